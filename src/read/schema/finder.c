#include "read/schema/finder.h"

#include "core/syntax/iri.h"
#include "net/file-stream.h"
#include "net/http.h"
#include "read/schema/detect.h"

#include <glib/gstdio.h>
#include <string.h>

static const char *const extensions[] = {"", ".shex", ".json", ".shexj", ".ttl"};

struct ImportFinder {
  const shex_schema_options *options;
  GHashTable
      *seen; /* from IRIs, and files by device and inode, to the base that they were read with */
};

/* The search for the text of one import. */
typedef struct {
  ImportFinder *finder;
  const char *iri;
  Text **text;
  Origin *found;
} ImportSearch;

void origin_clear(Origin *origin) {
  g_clear_pointer(&origin->base, g_free);
  g_clear_pointer(&origin->path, g_free);
}

ImportFinder *finder_new(const shex_schema_options *options) {
  ImportFinder *finder = g_new(ImportFinder, 1);
  *finder = (ImportFinder){options, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
  return finder;
}

void finder_free(ImportFinder *finder) {
  if (finder)
    g_hash_table_unref(finder->seen);
  g_free(finder);
}

/* NULL for all but a regular file: a device or a pipe could block for ever. */
static char *file_identity(const char *path) {
  GStatBuf status;
  if (!path || g_stat(path, &status) != 0 || !S_ISREG(status.st_mode))
    return NULL;
  return g_strdup_printf("%ju %ju", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino);
}

/* Takes `key`, which may be NULL. */
static void remember(ImportFinder *finder, char *key, const char *base) {
  if (key && !g_hash_table_contains(finder->seen, key))
    g_hash_table_insert(finder->seen, key,
                        g_strndup(base ? base : "", base ? strcspn(base, "#") : 0));
  else
    g_free(key);
}

void finder_note(ImportFinder *finder, const Origin *origin) {
  remember(finder, file_identity(origin->path), origin->base);
  if (origin->base)
    remember(finder, g_strndup(origin->base, strcspn(origin->base, "#")), origin->base);
}

/* Whether `key`, which may be NULL, names a schema that has been read. */
static bool is_seen(ImportSearch search, const char *key) {
  const char *base = key ? g_hash_table_lookup(search.finder->seen, key) : NULL;
  if (base)
    search.found->base = g_strdup(base);
  return base != NULL;
}

/* Whether any spelling has been read: a.json and a.shex are one schema. */
static bool was_read(ImportSearch search, const char *name, bool is_path) {
  for (size_t i = 0; i < G_N_ELEMENTS(extensions); i++) {
    g_autofree char *spelling = g_strconcat(name, extensions[i], NULL);
    g_autofree char *key = is_path ? file_identity(spelling) : g_strdup(spelling);
    if (is_seen(search, key))
      return true;
  }
  return false;
}

/* The path with the first extension that names a file, or NULL. */
static char *complete_path(const char *path) {
  for (size_t i = 0; path && i < G_N_ELEMENTS(extensions); i++) {
    g_autofree char *candidate = g_strconcat(path, extensions[i], NULL);
    if (g_file_test(candidate, G_FILE_TEST_IS_REGULAR))
      return g_steal_pointer(&candidate);
  }
  return NULL;
}

static bool open_file(ImportSearch search, const char *path, GError **error) {
  if (was_read(search, path, true))
    return true;
  char *complete = complete_path(path);
  if (!complete)
    return fail(error, SHEX_CODE_IO, "there is no file %s, with or without an extension", path);
  *search.found = (Origin){g_strdup(search.iri), complete, false};
  *search.text = text_open(complete, error);
  return *search.text;
}

/* The file for what follows a prefix, or NULL if that would lead out of `directory`. */
static char *path_below(const char *directory, const char *rest) {
  g_autofree char *relative = g_uri_unescape_string(rest, NULL);
  g_autofree char *framed = g_strconcat("/", relative, "/", NULL);
  if (!relative || strstr(framed, "/../"))
    return NULL;
  const bool here = strcmp(directory, ".") == 0 && relative[0] != '/' && relative[0] != '-';
  return here ? g_steal_pointer(&relative)
              : g_build_filename(*directory ? directory : ".", relative, NULL);
}

static bool is_file_map(const ImportMap *map) {
  return g_file_test(map->directory, G_FILE_TEST_IS_REGULAR);
}

/* A map to a file is for its one IRI. */
static const ImportMap *longest_map(const shex_schema_options *options, const char *iri) {
  const ImportMap *best = NULL;
  for (size_t i = 0; i < options->import_maps.count; i++) {
    const ImportMap *map = &options->import_maps.items[i];
    if (g_str_has_prefix(iri, map->prefix) &&
        (!best || strlen(map->prefix) > strlen(best->prefix)) &&
        (!iri[strlen(map->prefix)] || !is_file_map(map)))
      best = map;
  }
  return best;
}

/* A copy of a published schema finds its neighbours beside it, whatever its base says. */
static char *path_beside(const char *importer, const char *base, const char *iri) {
  const char *slash = importer && base ? strrchr(base, '/') : NULL;
  if (!slash || strncmp(iri, base, (size_t)(slash + 1 - base)) != 0)
    return NULL;
  g_autofree char *directory = g_path_get_dirname(importer);
  g_autofree char *path = path_below(directory, iri + (slash + 1 - base));
  g_autofree char *complete = complete_path(path);
  return complete ? g_steal_pointer(&path) : NULL;
}

static bool open_url(ImportSearch search, GError **error) {
  if (!search.finder->options->allow_net)
    return fail_advising(error, SHEX_CODE_NETWORK_FORBIDDEN, NULL, "the network is not allowed",
                         "use ", "shex_schema_options_add_import_map", " or ",
                         "shex_schema_options_set_allow_net");
  g_auto(HttpReply) reply = {0};
  g_autoptr(GError) failure = NULL;
  bool missing = false;
  if (!http_get(search.iri, SCHEMA_MEDIA_TYPES, &reply, &missing, &failure)) {
    g_autofree char *with_extension = g_strconcat(search.iri, ".shex", NULL);
    http_reply_clear(&reply);
    if (!missing || g_str_has_suffix(search.iri, ".shex") ||
        !http_get(with_extension, SCHEMA_MEDIA_TYPES, &reply, NULL, NULL))
      return fail_with(error, error_copy_diagnostics(failure));
  }
  if (is_seen(search, reply.url))
    return true;
  *search.found = (Origin){iri_without_credentials(search.iri), NULL, true};
  remember(search.finder, g_strdup(reply.url), search.found->base);
  *search.text = http_reply_to_text(&reply, search.found->base, error);
  return *search.text;
}

static bool open_file_iri(ImportSearch search, const Origin *importer, GError **error) {
  if (importer->remote)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "a schema from the network may not import a local file");
  g_autofree char *host = NULL;
  g_autofree char *path = g_filename_from_uri(search.iri, &host, NULL);
  if (!path || (host && strcmp(host, "localhost") != 0))
    return fail(error, SHEX_CODE_IO, "this is not the IRI of a local file");
  return open_file(search, path, error);
}

static bool open_anywhere(ImportSearch search, const Origin *importer, const char *importer_base,
                          GError **error) {
  const ImportMap *map = longest_map(search.finder->options, search.iri);
  if (map && is_file_map(map))
    return open_file(search, map->directory, error);
  if (map) {
    g_autofree char *path = path_below(map->directory, search.iri + strlen(map->prefix));
    return path ? open_file(search, path, error)
                : fail(error, SHEX_CODE_UNSUPPORTED, "it leads out of %s", map->directory);
  }
  const char *scheme = g_uri_peek_scheme(search.iri);
  if (g_strcmp0(scheme, "file") == 0)
    return open_file_iri(search, importer, error);
  g_autofree char *beside = path_beside(importer->path, importer->base, search.iri);
  if (!beside)
    beside = path_beside(importer->path, importer_base, search.iri);
  if (beside)
    return open_file(search, beside, error);
  if (g_strcmp0(scheme, "http") == 0 || g_strcmp0(scheme, "https") == 0)
    return open_url(search, error);
  if (scheme)
    return fail_advising(error, SHEX_CODE_UNSUPPORTED, NULL,
                         "only an import map can resolve this scheme", "use ",
                         "shex_schema_options_add_import_map");
  return fail_advising(error, SHEX_CODE_UNSUPPORTED, NULL,
                       "it is relative, and the schema has no base", "give it one with ",
                       "shex_schema_options_set_base");
}

/* Leaves the text unset if the application does not have the schema. */
static bool ask_handler(ImportSearch search, const Origin *importer, GError **error) {
  const shex_schema_options *options = search.finder->options;
  g_autoptr(GError) failure = NULL;
  g_autofree char *text =
      options->import ? options->import(search.iri, options->import_data, &failure) : NULL;
  if (failure)
    return fail_with(error, error_copy_diagnostics(failure));
  if (!text)
    return true;
  *search.found = (Origin){g_strdup(search.iri), NULL, importer->remote};
  *search.text = text_new(text, -1, search.iri, error);
  return *search.text;
}

bool finder_open(ImportFinder *finder, const char *iri, const Origin *importer,
                 const char *importer_base, Text **text, Origin *found, GError **error) {
  g_autofree char *name = g_strndup(iri, strcspn(iri, "#"));
  const ImportSearch search = {finder, name, text, found};
  if (g_hash_table_contains(finder->seen, name))
    return true;
  if (!was_read(search, name, false) &&
      !(ask_handler(search, importer, error) &&
        (*text || open_anywhere(search, importer, importer_base, error))))
    return false;
  finder_note(finder, found);
  remember(finder, g_steal_pointer(&name), found->base);
  return true;
}

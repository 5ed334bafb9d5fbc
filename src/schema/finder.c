#include "schema/finder.h"

#include "net/http.h"

#include <glib/gstdio.h>
#include <string.h>

#define ACCEPTED                                                                                   \
  "text/shex, application/shex+json, application/ld+json;q=0.8, text/turtle;q=0.7, */*;q=0.1"

static const char *const extensions[] = {"", ".shex", ".json", ".shexj", ".ttl"};

struct Finder {
  const shex_schema_options *options;
  GHashTable *seen; /* IRIs, and files by device and inode */
};

/* One import on its way to a text. */
typedef struct {
  Finder *finder;
  const char *iri;
  Text **text;
  Origin *found;
} Search;

void origin_clear(Origin *origin) {
  g_clear_pointer(&origin->base, g_free);
  g_clear_pointer(&origin->path, g_free);
}

Finder *finder_new(const shex_schema_options *options) {
  Finder *finder = g_new(Finder, 1);
  *finder = (Finder){options, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
  return finder;
}

void finder_free(Finder *finder) {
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

void finder_note(Finder *finder, const Origin *origin) {
  char *identity = file_identity(origin->path);
  if (identity)
    g_hash_table_add(finder->seen, identity);
  if (origin->base)
    g_hash_table_add(finder->seen, g_strndup(origin->base, strcspn(origin->base, "#")));
}

/* Whether any spelling has been read: a.json and a.shex are one schema. */
static bool was_read(const Finder *finder, const char *name, bool is_path) {
  for (size_t i = 0; i < G_N_ELEMENTS(extensions); i++) {
    g_autofree char *spelling = g_strconcat(name, extensions[i], NULL);
    g_autofree char *key = is_path ? file_identity(spelling) : g_strdup(spelling);
    if (key && g_hash_table_contains(finder->seen, key))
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

static bool open_file(Search search, const char *path, GError **error) {
  if (was_read(search.finder, path, true))
    return true;
  char *complete = complete_path(path);
  if (!complete)
    return fail(error, SHEX_ERROR_IO, "there is no file %s, with or without an extension", path);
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

static const ImportMap *longest_map(const shex_schema_options *options, const char *iri) {
  const ImportMap *best = NULL;
  for (size_t i = 0; i < options->import_maps.count; i++) {
    const ImportMap *map = &options->import_maps.items[i];
    if (g_str_has_prefix(iri, map->prefix) && (!best || strlen(map->prefix) > strlen(best->prefix)))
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

static bool open_url(Search search, GError **error) {
  if (!search.finder->options->allow_net)
    return fail(error, SHEX_ERROR_UNSUPPORTED,
                "the network is not allowed; use --import-map PREFIX=DIR or --allow-net");
  g_auto(HttpReply) reply = {0};
  g_autoptr(GError) failure = NULL;
  bool missing = false;
  if (!http_get(search.iri, ACCEPTED, &reply, &missing, &failure)) {
    g_autofree char *with_extension = g_strconcat(search.iri, ".shex", NULL);
    http_reply_clear(&reply);
    if (!missing || g_str_has_suffix(search.iri, ".shex") ||
        !http_get(with_extension, ACCEPTED, &reply, NULL, NULL))
      return fail(error, failure->code, "%s", failure->message);
  }
  if (g_hash_table_contains(search.finder->seen, reply.url))
    return true;
  g_hash_table_add(search.finder->seen, g_strdup(reply.url));
  *search.found = (Origin){g_strdup(search.iri), NULL, true};
  *search.text = text_new(reply.body->str, (gssize)reply.body->len, search.iri, error);
  return *search.text;
}

static bool open_file_iri(Search search, const Origin *importer, GError **error) {
  if (importer->remote)
    return fail(error, SHEX_ERROR_UNSUPPORTED,
                "a schema from the network may not import a local file");
  g_autofree char *host = NULL;
  g_autofree char *path = g_filename_from_uri(search.iri, &host, NULL);
  if (!path || (host && strcmp(host, "localhost") != 0))
    return fail(error, SHEX_ERROR_IO, "this is not the IRI of a local file");
  return open_file(search, path, error);
}

static bool open_anywhere(Search search, const Origin *importer, const char *importer_base,
                          GError **error) {
  const ImportMap *map = longest_map(search.finder->options, search.iri);
  if (map) {
    g_autofree char *path = path_below(map->directory, search.iri + strlen(map->prefix));
    return path ? open_file(search, path, error)
                : fail(error, SHEX_ERROR_UNSUPPORTED, "it leads out of %s", map->directory);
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
  return fail(error, SHEX_ERROR_UNSUPPORTED, "%s",
              scheme ? "only an import map can resolve this scheme; use --import-map PREFIX=DIR"
                     : "it is relative, and the schema has no base");
}

bool finder_open(Finder *finder, const char *iri, const Origin *importer, const char *importer_base,
                 Text **text, Origin *found, GError **error) {
  g_autofree char *name = g_strndup(iri, strcspn(iri, "#"));
  if (was_read(finder, name, false))
    return true;
  if (!open_anywhere((Search){finder, name, text, found}, importer, importer_base, error))
    return false;
  g_hash_table_add(finder->seen, g_steal_pointer(&name));
  finder_note(finder, found);
  return true;
}

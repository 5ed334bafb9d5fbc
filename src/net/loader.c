#include "net/loader.h"

#include "core/base/vector.h"
#include "core/syntax/iri.h"
#include "net/http.h"

#include <stdatomic.h>
#include <string.h>

typedef struct {
  char *prefix;
  char *path;
  bool is_file;
} Mapping;

struct shex_loader {
  gatomicrefcount references;
  VECTOR(Mapping) mappings;
  bool allow_net;
  _Atomic(LoaderCache *) cache;
};

shex_loader *shex_loader_new(void) {
  Loader *loader = g_new0(Loader, 1);
  g_atomic_ref_count_init(&loader->references);
  return loader;
}

shex_loader *shex_loader_ref(shex_loader *loader) {
  g_return_val_if_fail(loader, NULL);
  g_atomic_ref_count_inc(&loader->references);
  return loader;
}

void shex_loader_unref(shex_loader *loader) {
  if (!loader || !g_atomic_ref_count_dec(&loader->references))
    return;
  for (size_t i = 0; i < loader->mappings.count; i++) {
    g_free(loader->mappings.items[i].prefix);
    g_free(loader->mappings.items[i].path);
  }
  vector_clear(&loader->mappings);
  LoaderCache *cache = atomic_load(&loader->cache);
  if (cache)
    cache->free(cache);
  g_free(loader);
}

void shex_loader_add_import_map(shex_loader *loader, const char *prefix, const char *path) {
  g_return_if_fail(loader && prefix && path);
  const bool is_file = g_file_test(path, G_FILE_TEST_IS_REGULAR);
  vector_push(&loader->mappings,
              (Mapping){g_strdup(prefix), g_strdup(*path ? path : "."), is_file});
}

void shex_loader_set_allow_net(shex_loader *loader, bool allow) {
  g_return_if_fail(loader);
  loader->allow_net = allow;
}

LoaderCache *loader_cache(Loader *loader, LoaderCache *(*make)(void)) {
  LoaderCache *cache = atomic_load(&loader->cache);
  if (cache)
    return cache;
  LoaderCache *made = make();
  if (atomic_compare_exchange_strong(&loader->cache, &cache, made))
    return made;
  made->free(made);
  return cache;
}

bool is_web_url(const char *location) {
  return g_ascii_strncasecmp(location, "http://", strlen("http://")) == 0 ||
         g_ascii_strncasecmp(location, "https://", strlen("https://")) == 0;
}

static size_t length_without_slash(const char *iri) {
  return strlen(iri) - g_str_has_suffix(iri, "/");
}

static bool covers(const Mapping *mapping, const char *iri) {
  const size_t length = length_without_slash(mapping->prefix);
  if (length == length_without_slash(iri) && strncmp(iri, mapping->prefix, length) == 0)
    return true;
  return !mapping->is_file && g_str_has_prefix(iri, mapping->prefix);
}

static const Mapping *find_mapping(const Loader *loader, const char *iri) {
  const Mapping *best = NULL;
  for (size_t i = 0; loader && i < loader->mappings.count; i++) {
    const Mapping *mapping = &loader->mappings.items[i];
    if (covers(mapping, iri) && (!best || strlen(mapping->prefix) > strlen(best->prefix)))
      best = mapping;
  }
  return best;
}

/* Only a regular file will do, since a device or a pipe could block for ever. */
static Text *open_local(const char *path, const char *const *extensions, const char *iri,
                        GError **error) {
  g_autofree char *found = g_strdup(path);
  for (; !g_file_test(found, G_FILE_TEST_IS_REGULAR); extensions++) {
    if (!*extensions) {
      fail_in(error, SHEX_CODE_IO, iri, "there is no file %s", path);
      return NULL;
    }
    g_free(found);
    found = g_strconcat(path, *extensions, NULL);
  }
  Text *text = text_open(strcmp(found, "-") == 0 ? "./-" : found, error);
  if (text) {
    g_free(text->iri);
    text->iri = g_strdup(iri);
  }
  return text;
}

static Text *open_mapped(const Mapping *mapping, const char *iri, const char *const *extensions,
                         GError **error) {
  if (mapping->is_file)
    return open_local(mapping->path, extensions, iri, error);
  const char *rest = iri + MIN(strlen(mapping->prefix), strlen(iri));
  g_autofree char *relative = g_uri_unescape_string(rest, NULL);
  g_autofree char *framed = g_strconcat("/", relative, "/", NULL);
  if (!relative || strstr(framed, "/../")) {
    fail_in(error, SHEX_CODE_UNSUPPORTED, iri, "it leads out of %s", mapping->path);
    return NULL;
  }
  g_autofree char *path = g_build_filename(mapping->path, relative, NULL);
  return open_local(path, extensions, iri, error);
}

static Text *open_file_iri(const char *iri, bool is_remote, GError **error) {
  g_autofree char *host = NULL;
  g_autofree char *path = g_filename_from_uri(iri, &host, NULL);
  if (is_remote)
    fail_in(error, SHEX_CODE_UNSUPPORTED, iri,
            "a document from the network may not name a local file");
  else if (!path || (host && strcmp(host, "localhost") != 0))
    fail_in(error, SHEX_CODE_IO, iri, "this is not the IRI of a local file");
  else
    return open_local(path, (const char *[]){NULL}, iri, error);
  return NULL;
}

static Text *download(const Loader *loader, const char *url, const char *accept, GError **error) {
  g_autofree char *name = iri_without_credentials(url);
  if (!loader || !loader->allow_net) {
    fail_advising(error, SHEX_CODE_NETWORK_FORBIDDEN, name, "the network is not allowed",
                  "allow it with ", "shex_loader_set_allow_net", ", or name a local copy with ",
                  "shex_loader_add_import_map");
    return NULL;
  }
  g_auto(HttpReply) reply = {0};
  return http_get(url, accept, &reply, NULL, error) ? http_reply_to_text(&reply, name, error)
                                                    : NULL;
}

Text *loader_open_iri(const Loader *loader, const char *iri, const char *accept,
                      const char *const *extensions, bool is_remote, GError **error) {
  g_autofree char *name = g_strndup(iri, strcspn(iri, "#"));
  const Mapping *mapping = find_mapping(loader, name);
  if (mapping)
    return open_mapped(mapping, name, extensions, error);
  if (is_web_url(name))
    return download(loader, name, accept, error);
  if (g_strcmp0(g_uri_peek_scheme(name), "file") == 0)
    return open_file_iri(name, is_remote, error);
  fail_advising(error, SHEX_CODE_UNSUPPORTED, name, "this cannot be fetched",
                "name a local copy with ", "shex_loader_add_import_map");
  return NULL;
}

Text *loader_open(const Loader *loader, const char *location, const char *accept, GError **error) {
  if (!is_web_url(location))
    return text_open(location, error);
  return loader_open_iri(loader, location, accept, (const char *[]){NULL}, false, error);
}

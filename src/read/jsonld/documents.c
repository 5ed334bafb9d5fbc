#include "read/jsonld/documents.h"

#include "net/links.h"

#include <pthread.h>
#include <stdatomic.h>

#define ACCEPTED                                                                                   \
  JSONLD_MEDIA_TYPE ";profile=\"" JSONLD_CONTEXT_PROFILE "\", " JSONLD_MEDIA_TYPE                  \
                    ", application/json;q=0.9, */*;q=0.1"

/* A failure is remembered for a while, so that a run does not wait for it with every file. */
#define FAILURE_MICROSECONDS (300 * (gint64)G_USEC_PER_SEC)

typedef struct {
  ContextDocument document;
  Text *text, *script;
  JsonTree tree;
  GError *error;
  gint64 time;
  _Atomic(SharedContext *) shared;
} CachedContext;

typedef struct {
  LoaderCache cache;
  pthread_mutex_t lock; /* held while loading, so that threads do not fetch the same twice */
  GHashTable *entries;  /* by IRI */
} Documents;

static void free_entry(gpointer data) {
  CachedContext *entry = data;
  SharedContext *shared = atomic_load(&entry->shared);
  if (shared)
    shared->free(shared);
  json_tree_clear(&entry->tree);
  text_free(entry->text);
  text_free(entry->script);
  g_clear_error(&entry->error);
  g_free(entry);
}

static void free_documents(LoaderCache *cache) {
  Documents *documents = (Documents *)cache;
  g_hash_table_unref(documents->entries);
  pthread_mutex_destroy(&documents->lock);
  g_free(documents);
}

static LoaderCache *new_documents(void) {
  Documents *documents = g_new(Documents, 1);
  *documents = (Documents){{free_documents},
                           PTHREAD_MUTEX_INITIALIZER,
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_entry)};
  return &documents->cache;
}

bool is_json_media_type(const char *media_type) {
  return media_type &&
         (strcmp(media_type, "application/json") == 0 || g_str_has_suffix(media_type, "+json"));
}

char *jsonld_alternate(const Text *text) {
  if (is_json_media_type(text->media_type))
    return NULL;
  g_autoptr(GPtrArray) targets = links_find(text->links, "alternate", JSONLD_MEDIA_TYPE, text->iri);
  return targets->len ? g_strdup(targets->pdata[0]) : NULL;
}

bool find_linked_context(const Text *text, char **iri, GError **error) {
  *iri = NULL;
  if (!is_json_media_type(text->media_type) || strcmp(text->media_type, JSONLD_MEDIA_TYPE) == 0)
    return true;
  g_autoptr(GPtrArray) targets = links_find(text->links, JSONLD_CONTEXT_PROFILE, NULL, text->iri);
  if (targets->len > 1)
    return fail_in(error, SHEX_CODE_SYNTAX, text->name,
                   "the server names more than one context (multiple context link headers)");
  *iri = targets->len ? g_strdup(targets->pdata[0]) : NULL;
  return true;
}

static Text *open_text(const JsonLdOptions *options, const char *iri, bool is_remote,
                       GError **error) {
  static const char *const extensions[] = {".jsonld", ".json", NULL};
  g_autoptr(Text) text =
      loader_open_iri(options->loader, iri, ACCEPTED, extensions, is_remote, error);
  g_autofree char *alternate = text ? jsonld_alternate(text) : NULL;
  return alternate ? loader_open_iri(options->loader, alternate, ACCEPTED, extensions, true, error)
                   : g_steal_pointer(&text);
}

/* The content decides, since many servers give every file as text/plain. */
static bool read_entry(CachedContext *entry, const JsonLdOptions *options, const char *iri,
                       bool is_remote) {
  Text *text = entry->text = open_text(options, iri, is_remote, &entry->error);
  if (!text)
    return false;
  Script script = {text, location_at(text->name, 1, 1)};
  if (text->bytes[strspn(text->bytes, " \t\r\n")] == '<') {
    if (!options->find_context_script(text, &script, &entry->error))
      return false;
    entry->script = script.text;
  }
  if (!json_parse_data(&entry->tree, script.text, script.start, &entry->error))
    return false;
  entry->document = (ContextDocument){{text->name, text->iri, text->remote},
                                      json_member(entry->tree.values.items, "@context")};
  return true;
}

const ContextDocument *load_context_document(const JsonLdOptions *options, const char *iri,
                                             const JsonOrigin *referrer, GError **error) {
  Documents *documents = (Documents *)loader_cache(options->loader, new_documents);
  /* What a local document may read, one from the network may not: keep their entries apart. */
  const bool is_barred = referrer->is_remote && !is_web_url(iri);
  g_autofree char *key = g_strconcat(is_barred ? " " : "", iri, NULL);
  pthread_mutex_lock(&documents->lock);
  CachedContext *entry = g_hash_table_lookup(documents->entries, key);
  if (!entry || (entry->error && g_get_monotonic_time() - entry->time > FAILURE_MICROSECONDS)) {
    entry = g_new0(CachedContext, 1);
    read_entry(entry, options, iri, referrer->is_remote);
    entry->time = g_get_monotonic_time();
    g_hash_table_insert(documents->entries, g_steal_pointer(&key), entry);
  }
  const ContextDocument *document = entry->error ? NULL : &entry->document;
  if (!document)
    g_propagate_error(error, g_error_copy(entry->error));
  pthread_mutex_unlock(&documents->lock);
  return document;
}

const SharedContext *document_get_shared(const ContextDocument *document) {
  return atomic_load(&((CachedContext *)document)->shared);
}

const SharedContext *document_offer_shared(const ContextDocument *document, SharedContext *shared) {
  SharedContext *first = NULL;
  if (atomic_compare_exchange_strong(&((CachedContext *)document)->shared, &first, shared))
    return shared;
  shared->free(shared);
  return first;
}

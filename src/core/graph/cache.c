#include "core/graph/cache.h"

#include "core/graph/index.h"

#include <string.h>

/* What one node has going out, or coming in with one predicate. */
typedef struct {
  guint64 key; /* first, for g_int64_hash's sake */
  GList link;  /* in the order of last use, once it has been answered */
  Arc *arcs;
  uint32_t count;
  uint32_t last_batch; /* the number of batches fetched when it was last used */
  bool answered, complete;
  bool wanted, wanted_complete;
  const char *unknowable;
} CacheEntry;

struct Cache {
  Source *source;
  const TermIds *mentioned;
  GHashTable *entries;
  GHashTable *reasons; /* why a node is unknowable; it outlasts the node's entries */
  GQueue by_use;
  size_t size; /* arcs and entries */
  VECTOR(CacheEntry *) wanted;
  GPtrArray *retired; /* replaced arcs, which may be in use until the next trim */
  uint32_t batches;
};

static guint hash_entry(gconstpointer key) {
  return (guint)((*(const guint64 *)key * 0x9E3779B97F4A7C15U) >> 32);
}

static void free_entry(gpointer data) {
  CacheEntry *entry = data;
  g_free(entry->arcs);
  g_free(entry);
}

Cache *cache_new(Source *source, const TermIds *mentioned) {
  Cache *cache = g_new(Cache, 1);
  *cache = (Cache){.source = source,
                   .mentioned = mentioned,
                   .entries = g_hash_table_new_full(hash_entry, g_int64_equal, free_entry, NULL),
                   .reasons = g_hash_table_new(NULL, NULL),
                   .retired = g_ptr_array_new_with_free_func(g_free)};
  return cache;
}

void cache_free(Cache *cache) {
  if (!cache)
    return;
  g_hash_table_unref(cache->entries);
  g_hash_table_unref(cache->reasons);
  g_ptr_array_unref(cache->retired);
  vector_clear(&cache->wanted);
  g_free(cache);
}

static guint64 key_of(TermId node, TermId incoming_predicate) {
  return (guint64)node << 32 | incoming_predicate;
}

static Request request_of(const CacheEntry *entry) {
  const TermId predicate = (TermId)entry->key;
  const ArcScope outgoing = entry->wanted_complete ? ARCS_OUT : ARCS_MENTIONED;
  return (Request){(TermId)(entry->key >> 32), predicate ? ARCS_IN : outgoing, predicate};
}

static void drop_answer(Cache *cache, CacheEntry *entry) {
  if (!entry->answered)
    return;
  g_queue_unlink(&cache->by_use, &entry->link);
  cache->size -= (size_t)entry->count + 1;
  g_ptr_array_add(cache->retired, g_steal_pointer(&entry->arcs));
  entry->answered = false;
}

static void drop(Cache *cache, CacheEntry *entry) {
  drop_answer(cache, entry);
  if (!entry->wanted)
    g_hash_table_remove(cache->entries, entry);
}

static void store(Cache *cache, CacheEntry *entry, FetchedArcs *answer) {
  drop_answer(cache, entry);
  entry->count = (uint32_t)arcs_sort_by_ids(answer->arcs.items, answer->arcs.count);
  entry->arcs = g_memdup2(answer->arcs.items, entry->count * sizeof(Arc));
  entry->complete = entry->wanted_complete || answer->complete;
  entry->unknowable = answer->unknowable;
  entry->answered = true;
  entry->last_batch = cache->batches;
  g_queue_push_tail_link(&cache->by_use, &entry->link);
  cache->size += (size_t)entry->count + 1;
  if (answer->unknowable)
    g_hash_table_insert(cache->reasons, GUINT_TO_POINTER(request_of(entry).node),
                        (gpointer)answer->unknowable);
}

static bool fetch(Cache *cache, CacheEntry *const *entries, size_t count, GError **error) {
  g_autofree Request *requests = g_new(Request, count);
  g_autofree FetchedArcs *answers = g_new0(FetchedArcs, count);
  for (size_t i = 0; i < count; i++)
    requests[i] = request_of(entries[i]);
  Source *source = cache->source;
  const bool fetched =
      source->class->fetch(source, requests, answers, count, cache->mentioned, error);
  for (size_t i = 0; i < count; i++) {
    if (fetched)
      store(cache, entries[i], &answers[i]);
    vector_clear(&answers[i].arcs);
  }
  return fetched;
}

bool cache_flush(Cache *cache, GError **error) {
  const size_t step = MAX(cache->source->batch_size, 1);
  const size_t count = cache->wanted.count;
  bool fetched = true;
  cache->batches += count > 0;
  for (size_t at = 0; fetched && at < count; at += step)
    fetched = fetch(cache, cache->wanted.items + at, MIN(step, count - at), error);
  while (cache->wanted.count) {
    CacheEntry *entry = vector_pop(&cache->wanted);
    entry->wanted = entry->wanted_complete = false;
  }
  return fetched;
}

bool cache_batch_is_full(const Cache *cache) {
  return cache->wanted.count >= MAX(cache->source->batch_size, 1);
}

static CacheEntry *entry_for(Cache *cache, Request request) {
  const guint64 key = key_of(request.node, request.scope == ARCS_IN ? request.predicate : NO_TERM);
  CacheEntry *entry = g_hash_table_lookup(cache->entries, &key);
  if (!entry) {
    entry = g_new(CacheEntry, 1);
    *entry = (CacheEntry){.key = key, .link.data = entry};
    g_hash_table_add(cache->entries, entry);
  }
  return entry;
}

Fetch cache_arcs(Cache *cache, Request request, Arcs *arcs, GError **error) {
  CacheEntry *entry = entry_for(cache, request);
  if (!entry->answered || (request.scope == ARCS_OUT && !entry->complete)) {
    if (!entry->wanted)
      vector_push(&cache->wanted, entry);
    entry->wanted = true;
    entry->wanted_complete |= request.scope == ARCS_OUT;
    if (cache->source->batch_size > 1)
      return FETCH_PENDING;
    if (!cache_flush(cache, error))
      return FETCH_FAILED;
  }
  entry->last_batch = cache->batches;
  g_queue_unlink(&cache->by_use, &entry->link);
  g_queue_push_tail_link(&cache->by_use, &entry->link);
  *arcs = (Arcs){entry->arcs, entry->count};
  return entry->unknowable ? FETCH_UNKNOWABLE : FETCH_READY;
}

/* What the pairs waiting for a batch have used or asked for stays, whatever the limit: a pair that
 * needs two answers would otherwise lose each while it waits for the other. */
void cache_trim(Cache *cache, size_t limit) {
  while (cache->size > limit) {
    CacheEntry *oldest = cache->by_use.head->data;
    if (cache->source->batch_size > 1 && oldest->last_batch + 1 >= cache->batches)
      break;
    drop(cache, oldest);
  }
  if (cache->retired->len)
    g_ptr_array_set_size(cache->retired, 0);
}

const char *cache_why_unknowable(const Cache *cache, TermId node) {
  return g_hash_table_lookup(cache->reasons, GUINT_TO_POINTER(node));
}

void cache_forget_all(Cache *cache) {
  g_hash_table_remove_all(cache->entries);
  g_hash_table_remove_all(cache->reasons);
  g_queue_init(&cache->by_use);
  cache->size = cache->wanted.count = 0;
}

void cache_forget_triple(Cache *cache, Triple triple) {
  const guint64 keys[] = {key_of(triple.subject, NO_TERM), key_of(triple.object, triple.predicate)};
  for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
    CacheEntry *entry = g_hash_table_lookup(cache->entries, &keys[i]);
    if (entry)
      drop(cache, entry);
  }
}

#include "core/graph/lazy.h"

void lazy_set_source(Lazy *lazy, Source *source, const TermIds *mentioned) {
  cache_free(lazy->cache);
  lazy->whole_source = lazy->source;
  lazy->source = source;
  lazy->cache = cache_new(source, mentioned);
}

void lazy_clear(Lazy *lazy) {
  cache_free(lazy->cache);
  if (lazy->source)
    lazy->source->class->free(lazy->source);
  if (lazy->whole_source)
    lazy->whole_source->class->free(lazy->whole_source);
  g_clear_pointer(&lazy->stale, g_hash_table_unref);
}

static void drop_index(Lazy *lazy, Index *index) {
  index_clear(index);
  lazy->is_indexed = false;
  g_clear_pointer(&lazy->stale, g_hash_table_unref);
}

/* A few stale nodes are no reason for another pass, unless every node is wanted. */
bool lazy_expect(Lazy *lazy, Index *index, size_t nodes, GError **error) {
  Source *source = lazy->source;
  if (lazy_has_read_all(lazy) || (lazy->is_indexed && nodes < SIZE_MAX) ||
      !source->class->prefers_one_pass || !source->class->prefers_one_pass(source, nodes))
    return true;
  drop_index(lazy, index);
  Triples triples = {0};
  lazy->is_indexed = source->class->read_all(source, &triples, error);
  if (lazy->is_indexed)
    index_add(index, &triples, terms_count(graph_terms(source->graph)));
  vector_clear(&triples);
  return lazy->is_indexed;
}

void lazy_forget_all(Lazy *lazy, Index *index) {
  drop_index(lazy, index);
  cache_forget_all(lazy->cache);
}

void lazy_forget_triple(Lazy *lazy, Triple triple) {
  cache_forget_triple(lazy->cache, triple);
  if (!lazy->is_indexed)
    return;
  if (!lazy->stale)
    lazy->stale = g_hash_table_new(NULL, NULL);
  g_hash_table_add(lazy->stale, GUINT_TO_POINTER(triple.subject));
  g_hash_table_add(lazy->stale, GUINT_TO_POINTER(triple.object));
}

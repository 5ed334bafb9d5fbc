/* Reads a source as its arcs are needed.
 *
 * Questions go through a cache, node by node, until one pass over the source is cheaper. That pass
 * fills the graph's index. The nodes that change after it are stale, and go to the cache again. */
#ifndef SHEX_CORE_GRAPH_LAZY_H
#define SHEX_CORE_GRAPH_LAZY_H

#include "core/graph/cache.h"
#include "core/graph/index.h"

/* All zeroes, but for `cache_size`, where the graph has no source. */
typedef struct {
  Source *source;
  Source *whole_source; /* what `source` has some graphs of, after shex_graph_choose_graphs */
  Cache *cache;
  size_t cache_size;
  bool is_indexed;
  bool outgrows_cache; /* an attempt to index it for a query has found too many triples */
  GHashTable *stale;   /* or NULL */
} Lazy;

/* Takes `source`. One that was there before becomes the whole source. */
void lazy_set_source(Lazy *lazy, Source *source, const TermIds *mentioned);
void lazy_clear(Lazy *lazy);

/* Whether the index has the arcs of every node, or of this one. */
static inline bool lazy_has_read_all(const Lazy *lazy) {
  return !lazy->source || (lazy->is_indexed && !lazy->stale);
}

static inline bool lazy_has_read(const Lazy *lazy, TermId node) {
  return !lazy->source ||
         (lazy->is_indexed &&
          !(lazy->stale && g_hash_table_contains(lazy->stale, GUINT_TO_POINTER(node))));
}

/* Says that about so many nodes will be asked for, and makes the one pass if that is cheaper. */
bool lazy_expect(Lazy *lazy, Index *index, size_t nodes, GError **error);

/* As the graph's functions of these names. */
void lazy_forget_all(Lazy *lazy, Index *index);
void lazy_forget_triple(Lazy *lazy, Triple triple);

#endif

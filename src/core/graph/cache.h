/* A bounded cache of what a source has answered, and its batch of open requests. */
#ifndef SHEX_CORE_GRAPH_CACHE_H
#define SHEX_CORE_GRAPH_CACHE_H

#include "core/graph/source.h"

typedef struct Cache Cache;

/* Borrows both arguments. */
Cache *cache_new(Source *source, const TermIds *mentioned);
void cache_free(Cache *cache);

/* These are the graph functions of the same names. */
Fetch cache_arcs(Cache *cache, Request request, Arcs *arcs, GError **error);
bool cache_batch_is_full(const Cache *cache);
bool cache_flush(Cache *cache, GError **error);
void cache_trim(Cache *cache, size_t limit);
const char *cache_why_unknowable(const Cache *cache, TermId node);
void cache_forget_all(Cache *cache);
void cache_forget_triple(Cache *cache, Triple triple);

#endif

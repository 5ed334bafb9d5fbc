/* The work that is left in one stratum of the typing, and the order in which it is done. No order
 * changes a verdict; this one keeps repeated evaluations and cache misses few. */
#ifndef SHEX_CORE_VALIDATE_STRATUM_H
#define SHEX_CORE_VALIDATE_STRATUM_H

#include "core/graph/graph.h"
#include "core/validate/truth.h"

enum { WEIGHT_COUNT = 8 };

typedef struct {
  Numbers ids;
  size_t head;
} Queue;

/* All zeroes is a stratum with no work. */
typedef struct {
  Queue fetched; /* pairs that waited for arcs, which have now arrived */
  Queue near;    /* assumed by the latest pairs, so their data is likely to be in the cache */
  Queue fresh;
  Queue woken[WEIGHT_COUNT]; /* to be evaluated again, those with few arcs first: a node with many
                                then learns of many failures at once */
  Numbers waiting;           /* for arcs */
  Numbers blocked;           /* on pairs of lower strata */
  Numbers unsettled;         /* every such pair of the stratum, queued or not */
} Stratum;

void stratum_clear(Stratum *stratum);

/* The next pair to evaluate, after fetching a batch of arcs if that is due. NO_PAIR if the stratum
 * is done, or is blocked, or if the fetch failed. */
PairId stratum_take(Stratum *stratum, Graph *graph, GError **error);

/* Takes the pairs that are next, up to `most`, if there are at least `least` of one queue. Returns
 * how many; `*ids` is valid until a pair is queued. */
size_t stratum_take_many(Stratum *stratum, size_t least, size_t most, const PairId **ids);

/* Queues the blocked pairs again. Returns whether there were any. */
bool stratum_unblock(Stratum *stratum);

#endif

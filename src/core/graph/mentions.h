/* The predicates that the shapes have constraints on. A source may leave the others unread. */
#ifndef SHEX_CORE_GRAPH_MENTIONS_H
#define SHEX_CORE_GRAPH_MENTIONS_H

#include "core/graph/graph.h"

/* All zeroes at first. */
typedef struct {
  TermIds outgoing, incoming;
  GHashTable *outgoing_set;
} Mentions;

void mentions_clear(Mentions *mentions);

/* Each returns whether the predicate is new. */
bool mentions_add_outgoing(Mentions *mentions, TermId predicate);
bool mentions_add_incoming(Mentions *mentions, TermId predicate);

bool mentions_have_outgoing(const Mentions *mentions, TermId predicate);

#endif

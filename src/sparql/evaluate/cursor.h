/* The triples that match a pattern, one at a time: straight from an index, or from a list. */
#ifndef SHEX_SPARQL_EVALUATE_CURSOR_H
#define SHEX_SPARQL_EVALUATE_CURSOR_H

#include "core/graph/patterns.h"

/* All zeroes has no triples. */
typedef struct {
  const Triple *listed;
  size_t listed_left;
  Arcs arcs; /* those of `near` that are left */
  TermId near;
  TermId far;    /* the only value to give, or NO_TERM */
  bool incoming; /* `near` is the object */
  Index *index;
  TermId predicate;
  const TermId *subjects; /* whose arcs come next */
  size_t subjects_left;
} TripleCursor;

/* NO_TERM in the pattern matches anything. The index must stay as it is. */
TripleCursor cursor_in_index(Index *index, Triple pattern);

static inline TripleCursor cursor_in_list(const Triple *triples, size_t count) {
  return (TripleCursor){.listed = triples, .listed_left = count};
}

static inline bool cursor_next(TripleCursor *cursor, Triple *triple) {
  for (;;) {
    while (cursor->arcs.count) {
      const Arc arc = *cursor->arcs.items++;
      cursor->arcs.count--;
      if (cursor->far && arc.value != cursor->far)
        continue;
      *triple = cursor->incoming ? (Triple){arc.value, arc.predicate, cursor->near, 0}
                                 : (Triple){cursor->near, arc.predicate, arc.value, 0};
      return true;
    }
    if (!cursor->subjects_left)
      break;
    cursor->subjects_left--;
    cursor->near = *cursor->subjects++;
    cursor->arcs = index_outgoing(cursor->index, cursor->near, cursor->predicate);
  }
  if (!cursor->listed_left)
    return false;
  cursor->listed_left--;
  *triple = *cursor->listed++;
  return true;
}

#endif

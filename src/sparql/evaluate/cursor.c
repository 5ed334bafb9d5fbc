#include "sparql/evaluate/cursor.h"

/* Up to so many arcs, looking at each is quicker than any index. */
enum { FEW_ARCS = 32 };

static TripleCursor from_subject(Index *index, Triple pattern) {
  Arcs arcs = index_outgoing(index, pattern.subject, pattern.predicate);
  if (pattern.object && arcs.count > FEW_ARCS && pattern.predicate) {
    arcs = index_sorted(index, pattern.subject);
    const uint32_t first = sorted_arcs_find(arcs, pattern.predicate, pattern.object);
    const bool has_predicate =
        first < arcs.count && arcs.items[first].predicate == pattern.predicate;
    arcs = (Arcs){arcs.items + first, has_predicate};
  } else if (pattern.object && arcs.count > FEW_ARCS) {
    const Arcs incoming = index_incoming(index, pattern.object, NO_TERM);
    if (incoming.count < arcs.count)
      return (TripleCursor){.arcs = incoming, pattern.object, pattern.subject, true};
  }
  return (TripleCursor){.arcs = arcs, pattern.subject, pattern.object};
}

TripleCursor cursor_in_index(Index *index, Triple pattern) {
  if (pattern.subject)
    return from_subject(index, pattern);
  if (pattern.object)
    return (TripleCursor){.arcs = index_incoming(index, pattern.object, pattern.predicate),
                          .near = pattern.object,
                          .incoming = true};
  const TermIds *subjects = &index_count_predicate(index, pattern.predicate, false)->subjects;
  return (TripleCursor){.index = index, pattern.predicate, subjects->items, subjects->count};
}

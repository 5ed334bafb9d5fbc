#include "graph/index.h"

#include "base/pages.h"

#include <stdlib.h>

enum { FEW_ARCS = 24, SCANS_BEFORE_INDEXING = 8 };

static inline uint64_t arc_key(Arc arc) {
  return (uint64_t)arc.predicate << 32 | arc.value;
}

static int compare_arcs(const void *left, const void *right) {
  const Arc *a = left;
  const Arc *b = right;
  if (arc_key(*a) != arc_key(*b))
    return arc_key(*a) < arc_key(*b) ? -1 : 1;
  return (a->line > b->line) - (a->line < b->line);
}

static void sort_arcs(Arc *arcs, size_t count) {
  for (size_t i = 1; i < count; i++) {
    const Arc arc = arcs[i];
    if (arc_key(arcs[i - 1]) <= arc_key(arc))
      continue;
    if (count > FEW_ARCS) {
      qsort(arcs, count, sizeof *arcs, compare_arcs);
      return;
    }
    size_t at = i;
    for (; at > 0 && arc_key(arcs[at - 1]) > arc_key(arc); at--)
      arcs[at] = arcs[at - 1];
    arcs[at] = arc;
  }
}

/* `to` is not after `from`. */
static size_t copy_distinct(Arc *to, const Arc *from, size_t count) {
  size_t kept = 0;
  for (size_t i = 0; i < count; i++)
    if (!kept || arc_key(to[kept - 1]) != arc_key(from[i]))
      to[kept++] = from[i];
  return kept;
}

size_t arcs_normalize(Arc *arcs, size_t count) {
  sort_arcs(arcs, count);
  return copy_distinct(arcs, arcs, count);
}

static uint32_t first_not_before(Arcs arcs, uint64_t key) {
  uint32_t low = 0;
  for (uint32_t high = arcs.count; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    if (arc_key(arcs.items[middle]) < key)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

/* The run of arcs that have `predicate`; all of them for NO_TERM. */
static Arcs arcs_with(Arcs arcs, TermId predicate) {
  if (predicate == NO_TERM || !arcs.count)
    return arcs;
  const uint32_t first = first_not_before(arcs, (uint64_t)predicate << 32);
  return (Arcs){arcs.items + first,
                first_not_before(arcs, ((uint64_t)predicate + 1) << 32) - first};
}

static size_t starts_size(TermId nodes) {
  return ((size_t)nodes + 2) * sizeof(uint32_t);
}

static void adjacency_clear(Adjacency *adjacency) {
  pages_free(adjacency->starts, starts_size(adjacency->nodes));
  pages_free(adjacency->arcs, adjacency->room * sizeof(Arc));
  *adjacency = (Adjacency){0};
}

/* A counting sort by subject. If it `consumes` the triples, it frees their memory as it goes. */
static Adjacency group_by_subject(Triples *triples, TermId nodes, bool consumes) {
  enum { TRIPLES_PER_DISCARD = 1 << 17 };
  const size_t room = triples->count;
  uint32_t *starts = pages_new(starts_size(nodes));
  Arc *arcs = pages_new(room * sizeof(Arc));
  for (size_t i = 0; i < triples->count; i++)
    starts[triples->items[i].subject + 2]++;
  for (size_t node = 2; node < (size_t)nodes + 2; node++)
    starts[node] += starts[node - 1];
  for (size_t i = 0; i < triples->count; i++) {
    const Triple triple = triples->items[i];
    arcs[starts[triple.subject + 1]++] = (Arc){triple.predicate, triple.object, triple.line};
    if (consumes && i % TRIPLES_PER_DISCARD == 0)
      pages_discard(triples->items, i * sizeof triple);
  }
  if (consumes)
    vector_clear(triples);
  uint32_t kept = 0;
  for (TermId node = 0; node < nodes; node++) {
    Arc *first = arcs + starts[node];
    const size_t count = starts[node + 1] - starts[node];
    starts[node] = kept;
    sort_arcs(first, count);
    kept += (uint32_t)copy_distinct(arcs + kept, first, count);
  }
  starts[nodes] = kept;
  return (Adjacency){starts, arcs, nodes, room};
}

static void append_triples(const Adjacency *adjacency, bool reversed, Triples *triples) {
  for (TermId node = 0; node < adjacency->nodes; node++) {
    const Arcs arcs = adjacency_get(adjacency, node);
    for (uint32_t i = 0; i < arcs.count; i++) {
      const Arc arc = arcs.items[i];
      vector_push(triples, reversed ? (Triple){arc.value, arc.predicate, node, arc.line}
                                    : (Triple){node, arc.predicate, arc.value, arc.line});
    }
  }
}

void index_clear(Index *index) {
  adjacency_clear(&index->out);
  adjacency_clear(&index->in);
}

void index_add(Index *index, Triples *triples, TermId term_count) {
  append_triples(&index->out, false, triples);
  index_clear(index);
  index->out = group_by_subject(triples, term_count, true);
}

void index_rebuild(Index *index, Triples *triples, TermId term_count) {
  index_clear(index);
  index->out = group_by_subject(triples, term_count, false);
}

void index_append_triples(const Index *index, Triples *triples) {
  append_triples(&index->out, false, triples);
}

Arcs index_incoming(Index *index, TermId node, TermId predicate) {
  if (!index->in.starts) {
    Triples reversed = {0};
    append_triples(&index->out, true, &reversed);
    index->in = group_by_subject(&reversed, index->out.nodes, true);
  }
  return arcs_with(adjacency_get(&index->in, node), predicate);
}

static int compare_ids(const void *left, const void *right) {
  const TermId a = *(const TermId *)left;
  const TermId b = *(const TermId *)right;
  return (a > b) - (a < b);
}

static void append_values(Arcs arcs, TermIds *nodes) {
  const size_t first = nodes->count;
  vector_reserve(nodes, first + arcs.count);
  TermId *values = nodes->items + first;
  for (uint32_t i = 0; i < arcs.count; i++)
    values[i] = arcs.items[i].value;
  qsort(values, arcs.count, sizeof *values, compare_ids);
  for (uint32_t i = 0; i < arcs.count; i++)
    if (nodes->count == first || vector_last(nodes) != values[i])
      nodes->items[nodes->count++] = values[i];
}

static void scan(const Index *index, Pattern pattern, bool subjects, bool objects, TermIds *nodes) {
  const Adjacency *out = &index->out;
  bool *selected = pages_new(out->nodes * sizeof(bool));
  for (TermId node = 0; node < out->nodes; node++) {
    for (uint32_t i = out->starts[node]; i < out->starts[node + 1]; i++) {
      const Arc arc = out->arcs[i];
      if ((pattern.predicate && arc.predicate != pattern.predicate) ||
          (pattern.other && arc.value != pattern.other))
        continue;
      selected[node] |= subjects;
      selected[arc.value] |= objects;
    }
  }
  for (TermId node = 0; node < out->nodes; node++)
    if (selected[node])
      vector_push(nodes, node);
  pages_free(selected, out->nodes * sizeof(bool));
}

void index_select(Index *index, Pattern pattern, TermIds *nodes) {
  const bool subjects = pattern.focus == FOCUS_SUBJECT;
  if (pattern.other && !subjects)
    append_values(arcs_with(adjacency_get(&index->out, pattern.other), pattern.predicate), nodes);
  else if (pattern.other && (index->in.starts || ++index->scans > SCANS_BEFORE_INDEXING))
    append_values(index_incoming(index, pattern.other, pattern.predicate), nodes);
  else
    scan(index, pattern, subjects, !subjects, nodes);
}

void index_all_nodes(const Index *index, TermIds *nodes) {
  scan(index, (Pattern){0}, true, true, nodes);
}

#include "core/graph/adjacency.h"

#include "core/base/pages.h"

#include <stdlib.h>

/* For up to this many arcs, comparing every two is the quickest way to find repeats. */
enum { FEW_ARCS = 24, TRIPLES_PER_DISCARD = 1 << 17 };

static size_t starts_size(TermId nodes) {
  return ((size_t)nodes + 2) * sizeof(uint32_t);
}

void adjacency_clear(Adjacency *adjacency) {
  pages_free(adjacency->table.starts, starts_size(adjacency->table.nodes));
  pages_free(adjacency->table.arcs, adjacency->room * sizeof(Arc));
  vector_clear(&adjacency->subjects);
  vector_clear(&adjacency->ranks);
  *adjacency = (Adjacency){0};
}

static void add_rank(TermIds *ranks, TermId predicate, TermId *next_rank) {
  vector_extend(ranks, (size_t)predicate + 1);
  ranks->items[predicate] = (*next_rank)++;
}

/* Leaves the count of node n in starts[n + 2]. */
static void count_triples(Adjacency *adjacency, const Triples *triples) {
  TermIds ranks = {0};
  TermId next_rank = 0;
  while (next_rank < VOCABULARY_SIZE)
    add_rank(&ranks, next_rank, &next_rank);
  uint32_t *const counts = adjacency->table.starts + 2;
  const Triple *const end = triples->items + triples->count;
  for (const Triple *at = triples->items; at < end;) {
    const Triple *const first = at;
    do {
      if (G_UNLIKELY(at->predicate >= ranks.count || !ranks.items[at->predicate]))
        add_rank(&ranks, at->predicate, &next_rank);
    } while (++at < end && at->subject == first->subject);
    if (!counts[first->subject])
      vector_push(&adjacency->subjects, first->subject);
    counts[first->subject] += (uint32_t)(at - first);
  }
  adjacency->ranks = ranks;
}

/* A counting sort. */
static void place_triples(ArcTable table, Triples *triples, bool consumes) {
  uint32_t sum = 0;
  for (size_t node = 2; node < (size_t)table.nodes + 2; node++)
    table.starts[node] = sum += table.starts[node];
  const char *spent = (const char *)triples->items;
  for (size_t first = 0; first < triples->count; first += TRIPLES_PER_DISCARD) {
    const Triple *const end = triples->items + MIN(first + TRIPLES_PER_DISCARD, triples->count);
    for (const Triple *at = triples->items + first; at < end; at++)
      table.arcs[table.starts[at->subject + 1]++] = (Arc){at->predicate, at->object, at->line};
    if (consumes)
      spent = pages_discard(spent, (size_t)((const char *)end - spent));
  }
  if (consumes)
    vector_clear(triples);
}

static gint compare_ranks(gconstpointer left, gconstpointer right, gpointer ranks) {
  const TermId a = ((const TermId *)ranks)[((const Arc *)left)->predicate];
  const TermId b = ((const TermId *)ranks)[((const Arc *)right)->predicate];
  return (a > b) - (a < b);
}

/* The sort is stable. */
static void sort_by_rank(Arc *arcs, size_t count, TermId *ranks) {
  for (size_t i = 1; i < count; i++) {
    const Arc arc = arcs[i];
    if (ranks[arcs[i - 1].predicate] <= ranks[arc.predicate])
      continue;
    if (count > FEW_ARCS) {
      g_qsort_with_data(arcs, (gint)count, sizeof *arcs, compare_ranks, ranks);
      return;
    }
    size_t at = i;
    for (; at > 0 && ranks[arcs[at - 1].predicate] > ranks[arc.predicate]; at--)
      arcs[at] = arcs[at - 1];
    arcs[at] = arc;
  }
}

/* These two copy arcs that are sorted by rank, without their repeats. `to` is not after `from`. */

static size_t copy_few(Arc *to, const Arc *from, size_t count) {
  size_t kept = 0;
  for (size_t i = 0; i < count; i++) {
    const Arc arc = from[i];
    bool is_repeat = false;
    for (size_t j = kept; j > 0 && to[j - 1].predicate == arc.predicate; j--)
      is_repeat |= to[j - 1].value == arc.value;
    to[kept] = arc;
    kept += !is_repeat;
  }
  return kept;
}

/* `seen` has a bit for each node, and is all zeroes before and after. */
static size_t copy_many(Arc *to, const Arc *from, size_t count, uint8_t *seen) {
  size_t kept = 0;
  for (size_t i = 0; i < count;) {
    const size_t first = kept;
    for (const TermId predicate = from[i].predicate; i < count && from[i].predicate == predicate;
         i++) {
      const Arc arc = to[kept] = from[i];
      kept += !(seen[arc.value / 8] >> arc.value % 8 & 1);
      seen[arc.value / 8] |= 1U << arc.value % 8;
    }
    for (size_t j = first; j < kept; j++)
      seen[to[j].value / 8] = 0;
  }
  return kept;
}

/* Whether the arcs are in order and can be seen to have no repeats, as most are. */
static bool is_tidy(const Arc *arcs, size_t count, const TermId *ranks) {
  bool tidy = true;
  for (size_t i = 1; i < count; i++)
    tidy &= ((uint64_t)ranks[arcs[i - 1].predicate] << 32 | arcs[i - 1].value) <
            ((uint64_t)ranks[arcs[i].predicate] << 32 | arcs[i].value);
  return tidy;
}

static void tidy_arcs(ArcTable table, TermId *ranks) {
  g_autofree uint8_t *seen = g_malloc0(table.nodes / 8 + 1);
  uint32_t kept = 0;
  for (TermId node = 0; node < table.nodes; node++) {
    Arc *first = table.arcs + table.starts[node];
    Arc *to = table.arcs + kept;
    size_t count = table.starts[node + 1] - table.starts[node];
    table.starts[node] = kept;
    if (count && (to != first || !is_tidy(first, count, ranks))) {
      sort_by_rank(first, count, ranks);
      count = count <= FEW_ARCS ? copy_few(to, first, count) : copy_many(to, first, count, seen);
    }
    kept += (uint32_t)count;
  }
  table.starts[table.nodes] = kept;
}

Adjacency adjacency_new(Triples *triples, TermId nodes, bool consumes) {
  const ArcTable table = {pages_new(starts_size(nodes)), pages_new(triples->count * sizeof(Arc)),
                          nodes};
  Adjacency adjacency = {table, .room = triples->count};
  vector_reserve(triples, triples->count);
  count_triples(&adjacency, triples);
  place_triples(table, triples, consumes);
  tidy_arcs(table, adjacency.ranks.items);
  return adjacency;
}

static uint32_t first_from_rank(const Adjacency *adjacency, Arcs arcs, TermId rank) {
  uint32_t low = 0;
  for (uint32_t high = arcs.count; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    if (adjacency->ranks.items[arcs.items[middle].predicate] < rank)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

Arcs adjacency_get_with(const Adjacency *adjacency, TermId node, TermId predicate) {
  const Arcs arcs = adjacency_get(adjacency, node);
  if (predicate == NO_TERM || !arcs.count)
    return arcs;
  const TermId rank = predicate < adjacency->ranks.count ? adjacency->ranks.items[predicate] : 0;
  const uint32_t first = first_from_rank(adjacency, arcs, rank);
  return (Arcs){arcs.items + first, first_from_rank(adjacency, arcs, rank + 1) - first};
}

void adjacency_append_triples(const Adjacency *adjacency, bool reversed, Triples *triples) {
  for (size_t i = 0; i < adjacency->subjects.count; i++) {
    const TermId node = adjacency->subjects.items[i];
    const Arcs arcs = adjacency_get(adjacency, node);
    for (const Arc *arc = arcs.items; arc < arcs.items + arcs.count; arc++)
      vector_push(triples, reversed ? (Triple){arc->value, arc->predicate, node, arc->line}
                                    : (Triple){node, arc->predicate, arc->value, arc->line});
  }
}

static inline uint64_t arc_key(const Arc *arc) {
  return (uint64_t)arc->predicate << 32 | arc->value;
}

static int compare_arcs(const void *left, const void *right) {
  const Arc *a = left;
  const Arc *b = right;
  if (arc_key(a) != arc_key(b))
    return arc_key(a) < arc_key(b) ? -1 : 1;
  return (a->line > b->line) - (a->line < b->line);
}

size_t arcs_sort_by_ids(Arc *arcs, size_t count) {
  size_t kept = 1;
  while (kept < count && arc_key(&arcs[kept - 1]) < arc_key(&arcs[kept]))
    kept++;
  if (kept >= count)
    return count;
  qsort(arcs, count, sizeof *arcs, compare_arcs);
  kept = 1;
  for (size_t i = 1; i < count; i++)
    if (arc_key(&arcs[kept - 1]) != arc_key(&arcs[i]))
      arcs[kept++] = arcs[i];
  return kept;
}

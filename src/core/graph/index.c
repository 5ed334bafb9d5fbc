#include "core/graph/index.h"

#include "core/base/pages.h"

enum { SCANS_BEFORE_INDEXING = 8 };

void index_clear(Index *index) {
  adjacency_clear(&index->out);
  adjacency_clear(&index->in);
  adjacency_clear(&index->sorted);
  for (size_t i = 0; i < index->counts.count; i++)
    vector_clear(&index->counts.items[i].subjects);
  vector_clear(&index->counts);
}

void index_add(Index *index, Triples *triples, TermId term_count) {
  Triples all = {0};
  adjacency_append_triples(&index->out, false, &all);
  index_clear(index);
  if (all.count) {
    for (size_t i = 0; i < triples->count; i++)
      vector_push(&all, triples->items[i]);
    vector_clear(triples);
  }
  index->out = adjacency_new(all.count ? &all : triples, term_count, true);
}

void index_rebuild(Index *index, Triples *triples, TermId term_count) {
  index_clear(index);
  index->out = adjacency_new(triples, term_count, false);
}

void index_append_triples(const Index *index, Triples *triples) {
  adjacency_append_triples(&index->out, false, triples);
}

static Adjacency copy_of_outgoing(const Index *index, bool reversed) {
  Triples triples = {0};
  adjacency_append_triples(&index->out, reversed, &triples);
  return adjacency_new(&triples, index->out.table.nodes, true);
}

Arcs index_incoming(Index *index, TermId node, TermId predicate) {
  if (!index->in.table.starts)
    index->in = copy_of_outgoing(index, true);
  return adjacency_get_with(&index->in, node, predicate);
}

Arcs index_sorted(Index *index, TermId node) {
  Adjacency *sorted = &index->sorted;
  if (!sorted->table.starts) {
    *sorted = copy_of_outgoing(index, false);
    for (size_t i = 0; i < sorted->subjects.count; i++) {
      const uint32_t *start = &sorted->table.starts[sorted->subjects.items[i]];
      arcs_sort_by_ids(sorted->table.arcs + start[0], start[1] - start[0]);
    }
  }
  return adjacency_get(sorted, node);
}

uint32_t sorted_arcs_find(Arcs arcs, TermId predicate, TermId value) {
  uint32_t low = 0;
  for (uint32_t high = arcs.count; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    const Arc arc = arcs.items[middle];
    if (arc.predicate < predicate || (arc.predicate == predicate && arc.value < value))
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static void select_subjects(const Adjacency *out, Pattern pattern, TermIds *nodes) {
  for (size_t i = 0; i < out->subjects.count; i++) {
    const Arcs arcs = adjacency_get(out, out->subjects.items[i]);
    for (const Arc *arc = arcs.items; arc < arcs.items + arcs.count; arc++) {
      if ((!pattern.predicate || arc->predicate == pattern.predicate) &&
          (!pattern.other || arc->value == pattern.other)) {
        vector_push(nodes, out->subjects.items[i]);
        break;
      }
    }
  }
}

static void select_objects(const Adjacency *out, TermId predicate, TermIds *nodes) {
  bool *selected = pages_new(out->table.nodes * sizeof(bool));
  for (size_t i = 0; i < out->subjects.count; i++) {
    const Arcs arcs = adjacency_get_with(out, out->subjects.items[i], predicate);
    for (uint32_t j = 0; j < arcs.count; j++) {
      if (!selected[arcs.items[j].value])
        vector_push(nodes, arcs.items[j].value);
      selected[arcs.items[j].value] = true;
    }
  }
  pages_free(selected, out->table.nodes * sizeof(bool));
}

static void append_values(Arcs arcs, TermIds *nodes) {
  for (uint32_t i = 0; i < arcs.count; i++)
    vector_push(nodes, arcs.items[i].value);
}

/* For arcs of several predicates, whose values may repeat. */
static void append_distinct_values(Arcs arcs, TermIds *nodes) {
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  for (uint32_t i = 0; i < arcs.count; i++)
    if (g_hash_table_add(seen, GUINT_TO_POINTER(arcs.items[i].value)))
      vector_push(nodes, arcs.items[i].value);
}

void index_select(Index *index, Pattern pattern, TermIds *nodes) {
  const Adjacency *out = &index->out;
  void (*const append)(Arcs, TermIds *) =
      pattern.predicate ? append_values : append_distinct_values;
  if (pattern.focus == FOCUS_OBJECT && pattern.other)
    append(adjacency_get_with(out, pattern.other, pattern.predicate), nodes);
  else if (pattern.focus == FOCUS_OBJECT)
    select_objects(out, pattern.predicate, nodes);
  else if (pattern.other && (index->in.table.starts || ++index->scans > SCANS_BEFORE_INDEXING))
    append(index_incoming(index, pattern.other, pattern.predicate), nodes);
  else
    select_subjects(out, pattern, nodes);
}

void index_all_nodes(const Index *index, TermIds *nodes) {
  const Adjacency *out = &index->out;
  bool *is_value = pages_new(out->table.nodes * sizeof(bool));
  for (uint32_t i = 0; out->table.nodes && i < out->table.starts[out->table.nodes]; i++)
    is_value[out->table.arcs[i].value] = true;
  for (TermId node = 0; node < out->table.nodes; node++)
    if (is_value[node] || adjacency_get(out, node).count)
      vector_push(nodes, node);
  pages_free(is_value, out->table.nodes * sizeof(bool));
}

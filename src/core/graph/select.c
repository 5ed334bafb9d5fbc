#include "core/graph/graph-private.h"

#include <string.h>

static int compare_terms(const Term *a, const Term *b) {
  if (a == b)
    return 0;
  if (!a || !b)
    return a ? 1 : -1;
  if (a->kind != b->kind)
    return (int)a->kind - (int)b->kind;
  for (TriplePart part = 0; a->kind == TERM_TRIPLE && part < PART_COUNT; part++)
    if (term_part(a, part) != term_part(b, part))
      return compare_terms(term_part(a, part), term_part(b, part));
  const int order = memcmp(a->text, b->text, (size_t)MIN(a->length, b->length) + 1);
  if (order || a->length != b->length)
    return order ? order : (int)a->length - (int)b->length;
  return compare_terms(a->qualifier, b->qualifier);
}

static gint compare_by_text(gconstpointer left, gconstpointer right, gpointer terms) {
  return compare_terms(terms_get(terms, *(const TermId *)left),
                       terms_get(terms, *(const TermId *)right));
}

void sort_distinct(const Graph *graph, TermIds *nodes, size_t first) {
  const size_t count = nodes->count;
  if (count == first)
    return;
  g_qsort_with_data(nodes->items + first, (gint)(count - first), sizeof(TermId), compare_by_text,
                    graph_terms(graph));
  nodes->count = first + 1;
  for (size_t i = first + 1; i < count; i++)
    if (nodes->items[i] != vector_last(nodes))
      nodes->items[nodes->count++] = nodes->items[i];
}

void graph_filter_selections(Graph *graph, IriFilter *filter) {
  if (graph->lazy.source)
    graph->lazy.source->selection_filter = filter;
}

/* A filter keeps at least one arc of each subject, so all subjects can still be selected. */
static bool check_filter(const Graph *graph, Pattern pattern, GError **error) {
  const TripleFilter *filter = graph_filter(graph);
  const bool is_kept =
      filter && pattern.predicate
          ? filter->need(filter, terms_get(graph_terms(graph), pattern.predicate)) == NEED_ALL
          : pattern.focus == FOCUS_SUBJECT && !pattern.other;
  return is_kept || graph_require_whole(graph, "this pattern", error);
}

bool graph_select(Graph *graph, Pattern pattern, TermIds *nodes, GError **error) {
  const size_t first = nodes->count;
  if (!check_filter(graph, pattern, error) || !graph_expect(graph, SIZE_MAX, error))
    return false;
  if (graph_update_index(graph))
    index_select(&graph->index, pattern, nodes);
  else if (graph->lazy.source->class->select(graph->lazy.source, pattern, nodes, error))
    sort_distinct(graph, nodes, first);
  else
    return false;
  return !graph->slice || nodes->count == first ||
         slice_note_selection(graph, pattern, nodes->items + first, nodes->count - first, error);
}

bool graph_all_nodes(Graph *graph, TermIds *nodes, GError **error) {
  const size_t first = nodes->count;
  if (!graph_require_whole(graph, "listing the nodes", error) ||
      !graph_expect(graph, SIZE_MAX, error))
    return false;
  if (graph_update_index(graph)) {
    index_all_nodes(&graph->index, nodes);
    return true;
  }
  Source *source = graph->lazy.source;
  if (!source->class->select(source, (Pattern){.focus = FOCUS_SUBJECT}, nodes, error) ||
      !source->class->select(source, (Pattern){.focus = FOCUS_OBJECT}, nodes, error))
    return false;
  sort_distinct(graph, nodes, first);
  return true;
}

bool graph_runs_queries(const Graph *graph) {
  return graph->lazy.source && graph->lazy.source->class->query;
}

bool graph_query(Graph *graph, const char *query, TermIds *nodes, GError **error) {
  const size_t first = nodes->count;
  if (!graph->lazy.source->class->query(graph->lazy.source, query, nodes, error))
    return false;
  sort_distinct(graph, nodes, first);
  return true;
}

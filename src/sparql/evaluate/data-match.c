/* Finds triples and nodes in an active graph. */
#include "sparql/evaluate/cursor.h"
#include "sparql/evaluate/data.h"

static TermId translate(const Terms *from, Terms *to, TermId id) {
  return from == to || id == NO_TERM ? id : terms_import(to, terms_get(from, id))->id;
}

static Triple translate_triple(const Terms *from, Terms *to, Triple triple) {
  return (Triple){.subject = translate(from, to, triple.subject),
                  .predicate = translate(from, to, triple.predicate),
                  .object = translate(from, to, triple.object)};
}

static bool read_arcs(Graph *graph, Request request, Arcs *arcs, GError **error) {
  graph_trim(graph);
  const Fetch fetch = graph_arcs_now(graph, request, arcs, error);
  if (fetch == FETCH_UNKNOWABLE)
    fail(error, SHEX_CODE_UNSUPPORTED, "%s", graph_why_unknowable(graph, request.node));
  return fetch == FETCH_READY;
}

static bool match_subject(Graph *graph, Triple pattern, Triples *matches, GError **error) {
  Arcs arcs = {0};
  if (!read_arcs(graph, (Request){pattern.subject, ARCS_SORTED, NO_TERM}, &arcs, error))
    return false;
  for (uint32_t i = sorted_arcs_find(arcs, pattern.predicate, pattern.object); i < arcs.count;
       i++) {
    const Arc arc = arcs.items[i];
    if ((!pattern.predicate || arc.predicate == pattern.predicate) &&
        (!pattern.object || arc.value == pattern.object))
      vector_push(matches, (Triple){.subject = pattern.subject, arc.predicate, arc.value});
    else if (pattern.predicate)
      break;
  }
  return true;
}

static bool match_incoming(Graph *graph, Triple pattern, Triples *matches, GError **error) {
  Arcs arcs = {0};
  if (!read_arcs(graph, (Request){pattern.object, ARCS_IN, pattern.predicate}, &arcs, error))
    return false;
  for (uint32_t i = 0; i < arcs.count; i++) {
    pattern.subject = arcs.items[i].value;
    vector_push(matches, pattern);
  }
  return true;
}

static bool match_each_subject(Graph *graph, Triple pattern, Triples *matches, GError **error) {
  TermIds subjects = {0};
  bool read = graph_select(graph, (Pattern){FOCUS_SUBJECT, pattern.predicate, pattern.object},
                           &subjects, error) &&
              graph_expect(graph, subjects.count, error);
  for (size_t i = 0; read && i < subjects.count; i++) {
    pattern.subject = subjects.items[i];
    read = (i % READ_AHEAD_NODES ||
            graph_read_ahead(graph, subjects.items + i, MIN(subjects.count - i, READ_AHEAD_NODES),
                             error)) &&
           match_subject(graph, pattern, matches, error);
  }
  vector_clear(&subjects);
  return read;
}

/* In the graph's own ids. */
static bool match_in_part(Graph *graph, Triple pattern, Triples *matches, GError **error) {
  const bool is_scan = !pattern.subject && !(pattern.predicate && pattern.object);
  if (is_scan && !pattern.object && !graph_expect(graph, SIZE_MAX, error))
    return false;
  Index *index = graph_index_at_hand(graph);
  if (index) {
    TripleCursor cursor = cursor_in_index(index, pattern);
    for (Triple triple; cursor_next(&cursor, &triple);)
      vector_push(matches, triple);
    return true;
  }
  if (!is_scan)
    return (pattern.subject ? match_subject : match_incoming)(graph, pattern, matches, error);
  bool is_all = false;
  return graph_can_sample(graph) ? graph_sample(graph, pattern, SIZE_MAX, matches, &is_all, error)
                                 : match_each_subject(graph, pattern, matches, error);
}

static void drop_repeated_triples(Triples *triples, size_t first) {
  g_auto(RowSet) seen = {.rows.width = 3};
  size_t kept = first;
  for (size_t i = first; i < triples->count; i++) {
    const Triple triple = triples->items[i];
    if (row_set_add(&seen, (const TermId[]){triple.subject, triple.predicate, triple.object}))
      triples->items[kept++] = triple;
  }
  triples->count = kept;
}

/* For a graph that is not open; any other has no rows there. */
static TableCursor find_quads(QueryData *data, const ActiveGraph *graph, Triple pattern) {
  const TermId wanted[QUAD_WIDTH] = {graph->in_table, pattern.subject, pattern.predicate,
                                     pattern.object};
  return graph->in_table ? table_find(data->quads, wanted) : (TableCursor){0};
}

bool query_data_match(QueryData *data, const ActiveGraph *graph, Triple pattern, Triples *matches,
                      GError **error) {
  const size_t first = matches->count;
  TableCursor cursor = find_quads(data, graph, pattern);
  for (size_t row = 0; table_cursor_next(&cursor, &row);) {
    const TermId *quad = table_row(data->quads, row);
    vector_push(matches,
                (Triple){.subject = quad[QUAD_SUBJECT], quad[QUAD_PREDICATE], quad[QUAD_OBJECT]});
  }
  for (size_t part = 0; part < graph->parts.count; part++) {
    Terms *terms = graph_terms(graph->parts.items[part]);
    const size_t start = matches->count;
    if (!match_in_part(graph->parts.items[part], translate_triple(data->terms, terms, pattern),
                       matches, error))
      return false;
    for (size_t i = start; terms != data->terms && i < matches->count; i++)
      matches->items[i] = translate_triple(terms, data->terms, matches->items[i]);
  }
  if (graph->parts.count > 1)
    drop_repeated_triples(matches, first);
  return true;
}

bool query_data_nodes(QueryData *data, const ActiveGraph *graph, TermIds *nodes, GError **error) {
  g_auto(RowSet) seen = {.rows.width = 1};
  TableCursor cursor = find_quads(data, graph, (Triple){0});
  for (size_t row = 0; table_cursor_next(&cursor, &row);) {
    const TermId *quad = table_row(data->quads, row);
    if (row_set_add(&seen, &quad[QUAD_SUBJECT]))
      vector_push(nodes, quad[QUAD_SUBJECT]);
    if (row_set_add(&seen, &quad[QUAD_OBJECT]))
      vector_push(nodes, quad[QUAD_OBJECT]);
  }
  for (size_t part = 0; part < graph->parts.count; part++) {
    size_t kept = nodes->count;
    if (!graph_all_nodes(graph->parts.items[part], nodes, error))
      return false;
    for (size_t i = kept; i < nodes->count; i++) {
      const TermId node =
          translate(graph_terms(graph->parts.items[part]), data->terms, nodes->items[i]);
      if (graph->parts.count == 1 || row_set_add(&seen, &node))
        nodes->items[kept++] = node;
    }
    nodes->count = kept;
  }
  return true;
}

static bool part_has_node(Graph *graph, TermId node, bool *found, GError **error) {
  Arcs arcs = {0};
  TermIds subjects = {0};
  const bool read = read_arcs(graph, (Request){node, ARCS_OUT, NO_TERM}, &arcs, error) &&
                    (arcs.count || graph_select(graph, (Pattern){FOCUS_SUBJECT, NO_TERM, node},
                                                &subjects, error));
  *found = arcs.count || subjects.count;
  vector_clear(&subjects);
  return read;
}

bool query_data_has_node(QueryData *data, const ActiveGraph *graph, TermId node, bool *found,
                         GError **error) {
  *found = find_quads(data, graph, (Triple){.subject = node}).next ||
           find_quads(data, graph, (Triple){.object = node}).next;
  for (size_t i = 0; !*found && i < graph->parts.count; i++) {
    Graph *part = graph->parts.items[i];
    if (!part_has_node(part, translate(data->terms, graph_terms(part), node), found, error))
      return false;
  }
  return true;
}

#include "query/data.h"

#include "query/table.h"

static void active_graph_clear(ActiveGraph *graph) {
  for (size_t i = 0; i < graph->parts.count; i++)
    shex_graph_unref(graph->parts.items[i]);
  vector_clear(&graph->parts);
}

static void active_graph_free(void *graph) {
  if (graph)
    active_graph_clear(graph);
  g_free(graph);
}

static bool list_graphs(QueryData *data, TermIds *names, GError **error) {
  const TermIds *all = graph_list_graphs(data->whole, error);
  for (size_t i = 0; all && i < all->count; i++)
    if (all->items[i] != NO_TERM)
      vector_push(names, all->items[i]);
  return all != NULL;
}

static bool open_graph(QueryData *data, const Term *name, Graph **graph, GError **error) {
  if (!data->listed) {
    const TermIds *all = graph_list_graphs(data->whole, error);
    if (!all)
      return false;
    data->listed = g_hash_table_new(NULL, NULL);
    for (size_t i = 0; i < all->count; i++)
      g_hash_table_add(data->listed, GUINT_TO_POINTER(all->items[i]));
  }
  if (!g_hash_table_contains(data->listed, GUINT_TO_POINTER(name->id)))
    return true;
  *graph = shex_graph_new_for_graph(data->whole, name, error);
  return *graph != NULL;
}

QueryData *query_data_new(Graph *whole) {
  static const NamedGraphs GRAPHS = {list_graphs, open_graph};
  QueryData *data = g_new(QueryData, 1);
  *data = (QueryData){shex_graph_ref(whole), graph_terms(whole), graph_heeds_mentions(whole),
                      .source = &GRAPHS,
                      .named = g_hash_table_new_full(NULL, NULL, NULL, active_graph_free)};
  vector_push(&data->default_graph.parts, shex_graph_ref(whole));
  return data;
}

void query_data_free(QueryData *data) {
  if (!data)
    return;
  active_graph_clear(&data->default_graph);
  g_hash_table_unref(data->named);
  g_clear_pointer(&data->listed, g_hash_table_unref);
  vector_clear(&data->names);
  shex_graph_unref(data->whole);
  g_free(data);
}

bool query_data_set_default(QueryData *data, const TermIds *names, GError **error) {
  active_graph_clear(&data->default_graph);
  for (size_t i = 0; i < names->count; i++) {
    Graph *part =
        shex_graph_new_for_graph(data->whole, terms_get(data->terms, names->items[i]), error);
    if (!part)
      return false;
    vector_push(&data->default_graph.parts, part);
  }
  return true;
}

static void keep_named(QueryData *data, TermId name, Graph *graph) {
  ActiveGraph *active = graph ? g_new0(ActiveGraph, 1) : NULL;
  if (active)
    vector_push(&active->parts, graph);
  g_hash_table_insert(data->named, GUINT_TO_POINTER(name), active);
}

bool query_data_add_empty(QueryData *data, TermId name, GError **error) {
  const ActiveGraph *graph = NULL;
  if (!query_data_find_named(data, name, &graph, error))
    return false;
  if (!graph) {
    keep_named(data, name, shex_graph_new());
    vector_push(&data->names, name);
  }
  return true;
}

const TermIds *query_data_names(QueryData *data, GError **error) {
  if (!data->names_are_complete)
    data->names_are_complete = data->source->list(data, &data->names, error);
  return data->names_are_complete ? &data->names : NULL;
}

bool query_data_find_named(QueryData *data, TermId name, const ActiveGraph **graph,
                           GError **error) {
  if (data->source && !g_hash_table_contains(data->named, GUINT_TO_POINTER(name))) {
    Graph *opened = NULL;
    if (!data->source->open(data, terms_get(data->terms, name), &opened, error))
      return false;
    keep_named(data, name, opened);
  }
  *graph = g_hash_table_lookup(data->named, GUINT_TO_POINTER(name));
  return true;
}

/* Adds references to those of the graphs that exist, and their names. */
static bool open_all(QueryData *data, const TermIds *names, ActiveGraph *graphs, TermIds *found,
                     GError **error) {
  g_auto(RowSet) seen = {.rows.width = 1};
  for (size_t i = 0; i < names->count; i++) {
    const ActiveGraph *graph = NULL;
    if (!query_data_find_named(data, names->items[i], &graph, error))
      return false;
    if (!graph || !row_set_add(&seen, &names->items[i]))
      continue;
    vector_push(&graphs->parts, shex_graph_ref(graph->parts.items[0]));
    if (found)
      vector_push(found, names->items[i]);
  }
  return true;
}

bool query_data_restrict(QueryData *data, const TermIds *from, const TermIds *from_named,
                         GError **error) {
  ActiveGraph named = {0};
  active_graph_clear(&data->default_graph);
  data->names.count = 0;
  const bool opened = open_all(data, from, &data->default_graph, NULL, error) &&
                      open_all(data, from_named, &named, &data->names, error);
  g_hash_table_remove_all(data->named);
  for (size_t i = 0; i < named.parts.count; i++)
    keep_named(data, data->names.items[i], named.parts.items[i]);
  vector_clear(&named.parts);
  data->source = NULL;
  data->names_are_complete = true;
  return opened;
}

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
    fail(error, SHEX_ERROR_UNSUPPORTED, "%s", graph_why_unknowable(graph, request.node));
  return fetch == FETCH_READY;
}

static uint32_t first_arc_from(Arcs arcs, TermId predicate, TermId value) {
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

static bool match_subject(Graph *graph, Triple pattern, Triples *matches, GError **error) {
  Arcs arcs = {0};
  if (!read_arcs(graph, (Request){pattern.subject, ARCS_OUT, NO_TERM}, &arcs, error))
    return false;
  for (uint32_t i = first_arc_from(arcs, pattern.predicate, pattern.object); i < arcs.count; i++) {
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

/* In the graph's own ids. */
static bool match_in_part(Graph *graph, Triple pattern, Triples *matches, GError **error) {
  if (pattern.subject)
    return match_subject(graph, pattern, matches, error);
  if (pattern.predicate && pattern.object)
    return match_incoming(graph, pattern, matches, error);
  TermIds subjects = {0};
  bool read = graph_select(graph, (Pattern){FOCUS_SUBJECT, pattern.predicate, pattern.object},
                           &subjects, error) &&
              graph_expect(graph, subjects.count, error);
  for (size_t i = 0; read && i < subjects.count; i++) {
    pattern.subject = subjects.items[i];
    read = match_subject(graph, pattern, matches, error);
  }
  vector_clear(&subjects);
  return read;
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

bool query_data_match(QueryData *data, const ActiveGraph *graph, Triple pattern, Triples *matches,
                      GError **error) {
  const size_t first = matches->count;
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
  *found = false;
  for (size_t i = 0; !*found && i < graph->parts.count; i++) {
    Graph *part = graph->parts.items[i];
    if (!part_has_node(part, translate(data->terms, graph_terms(part), node), found, error))
      return false;
  }
  return true;
}

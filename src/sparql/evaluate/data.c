#include "sparql/evaluate/data.h"

#include "core/graph/named-graphs.h"
#include "core/graph/patterns.h"

static void active_graph_clear(ActiveGraph *graph) {
  for (size_t i = 0; i < graph->parts.count; i++)
    shex_graph_unref(graph->parts.items[i]);
  vector_clear(&graph->parts);
  graph->in_table = NO_TERM;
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

static void note_listed(QueryData *data, const TermIds *names) {
  for (size_t i = 0; i < names->count; i++)
    g_hash_table_add(data->listed, GUINT_TO_POINTER(names->items[i]));
}

static bool whole_has_graph(QueryData *data, const Term *name, bool *has_graph, GError **error) {
  *has_graph = g_hash_table_contains(data->listed, GUINT_TO_POINTER(name->id));
  if (*has_graph || data->has_listed_all)
    return true;
  if (graph_can_search_graphs(data->whole))
    return graph_search_name(data->whole, name, has_graph, error);
  const TermIds *all = graph_list_graphs(data->whole, error);
  if (!all)
    return false;
  note_listed(data, all);
  data->has_listed_all = true;
  *has_graph = g_hash_table_contains(data->listed, GUINT_TO_POINTER(name->id));
  return true;
}

static bool open_graph(QueryData *data, const Term *name, Graph **graph, GError **error) {
  bool has_graph = false;
  return whole_has_graph(data, name, &has_graph, error) &&
         (!has_graph || (*graph = shex_graph_new_for_graph(data->whole, name, error)));
}

QueryData *query_data_new(Graph *whole) {
  static const NamedGraphs GRAPHS = {list_graphs, open_graph};
  QueryData *data = g_new(QueryData, 1);
  *data = (QueryData){shex_graph_ref(whole),
                      graph_terms(whole),
                      graph_heeds_mentions(whole),
                      .source = g_memdup2(&GRAPHS, sizeof GRAPHS),
                      .named = g_hash_table_new_full(NULL, NULL, NULL, active_graph_free),
                      .listed = g_hash_table_new(NULL, NULL)};
  vector_push(&data->default_graph.parts, shex_graph_ref(whole));
  return data;
}

void query_data_free(QueryData *data) {
  if (!data)
    return;
  active_graph_clear(&data->default_graph);
  g_hash_table_unref(data->named);
  g_hash_table_unref(data->listed);
  vector_clear(&data->names);
  quad_table_release(data->quads);
  shex_graph_unref(data->whole);
  g_free(data->source);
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

static bool read_quads(QueryData *data, GError **error) {
  if (!data->quads)
    data->quads = quad_table_of(data->whole, error);
  return data->quads != NULL;
}

static bool has_quads_at_hand(QueryData *data) {
  return data->quads || (!graph_source(data->whole) && graph_index_at_hand(data->whole));
}

static bool find_in_table(QueryData *data, TermId name, GError **error) {
  if (!read_quads(data, error))
    return false;
  ActiveGraph *graph = NULL;
  if (table_find(data->quads, (const TermId[QUAD_WIDTH]){name}).next) {
    graph = g_new0(ActiveGraph, 1);
    graph->in_table = name;
  }
  g_hash_table_insert(data->named, GUINT_TO_POINTER(name), graph);
  return true;
}

static bool find_in_source(QueryData *data, TermId name, GError **error) {
  Graph *opened = NULL;
  if (!data->source->open(data, terms_get(data->terms, name), &opened, error))
    return false;
  keep_named(data, name, opened);
  return true;
}

bool query_data_find_named(QueryData *data, TermId name, const ActiveGraph **graph,
                           GError **error) {
  const bool is_known = !data->source || data->is_restricted ||
                        g_hash_table_contains(data->named, GUINT_TO_POINTER(name));
  const bool has_many = g_hash_table_size(data->named) >= FEW_GRAPHS;
  if (!is_known &&
      !(has_many || has_quads_at_hand(data) ? find_in_table : find_in_source)(data, name, error))
    return false;
  *graph = g_hash_table_lookup(data->named, GUINT_TO_POINTER(name));
  return true;
}

/* A few searches of a store cost less than listing its graphs. */
static bool search_names(QueryData *data, Triple pattern, TermIds *names, bool *is_all,
                         GError **error) {
  enum { MOST_SEARCHES = 256 };
  if (data->names_are_complete || !graph_can_search_graphs(data->whole) ||
      data->searches++ >= MOST_SEARCHES)
    return true;
  names->count = 0;
  if (!graph_search_graphs(data->whole, pattern, names, is_all, error))
    return false;
  note_listed(data, names);
  return true;
}

const TermIds *query_data_names_with(QueryData *data, Triple pattern, TermIds *room,
                                     GError **error) {
  if (!has_quads_at_hand(data)) {
    bool is_all = false;
    if (!search_names(data, pattern, room, &is_all, error))
      return NULL;
    const TermIds *names = is_all ? room : query_data_names(data, error);
    if (is_all || !names || names->count <= FEW_GRAPHS)
      return names;
  }
  if (!read_quads(data, error))
    return NULL;
  g_auto(RowSet) seen = {.rows.width = 1};
  const TermId wanted[QUAD_WIDTH] = {NO_TERM, pattern.subject, pattern.predicate, pattern.object};
  TableCursor cursor = table_find(data->quads, wanted);
  for (size_t row = 0; table_cursor_next(&cursor, &row);)
    row_set_add(&seen, &table_row(data->quads, row)[QUAD_GRAPH]);
  vector_assign(room, &seen.rows.cells);
  return room;
}

Graph *query_data_open(QueryData *data, const ActiveGraph *named, GError **error) {
  if (!named->in_table)
    return shex_graph_ref(named->parts.items[0]);
  if (!data->is_lazy)
    return shex_graph_new_for_graph(data->whole, terms_get(data->terms, named->in_table), error);
  Graph *graph = shex_graph_new();
  TableCursor cursor = table_find(data->quads, (const TermId[QUAD_WIDTH]){named->in_table});
  for (size_t row = 0; table_cursor_next(&cursor, &row);) {
    const Term *quad[QUAD_WIDTH] = {0};
    for (size_t i = QUAD_SUBJECT; i < QUAD_WIDTH; i++)
      quad[i] =
          terms_import(graph_terms(graph), terms_get(data->terms, table_row(data->quads, row)[i]));
    graph_add(graph, quad[QUAD_SUBJECT], quad[QUAD_PREDICATE], quad[QUAD_OBJECT]);
  }
  return graph;
}

static bool merge_into_default(QueryData *data, TermId name, bool is_alone, GError **error) {
  const ActiveGraph *named = NULL;
  if (!query_data_find_named(data, name, &named, error))
    return false;
  if (is_alone && named && named->in_table) {
    data->default_graph.in_table = name;
    return true;
  }
  Graph *part = named ? query_data_open(data, named, error) : NULL;
  if (part)
    vector_push(&data->default_graph.parts, part);
  return part || !named;
}

static gboolean is_left_out(gpointer name, gpointer graph G_GNUC_UNUSED, gpointer kept) {
  return !g_hash_table_contains(kept, name);
}

bool query_data_restrict(QueryData *data, const TermIds *from, const TermIds *from_named,
                         GError **error) {
  active_graph_clear(&data->default_graph);
  for (size_t i = 0; i < from->count; i++)
    if (!merge_into_default(data, from->items[i], from->count == 1, error))
      return false;
  g_autoptr(GHashTable) kept = g_hash_table_new(NULL, NULL);
  data->names.count = 0;
  for (size_t i = 0; i < from_named->count; i++) {
    const ActiveGraph *named = NULL;
    if (!query_data_find_named(data, from_named->items[i], &named, error))
      return false;
    if (named && g_hash_table_add(kept, GUINT_TO_POINTER(from_named->items[i])))
      vector_push(&data->names, from_named->items[i]);
  }
  g_hash_table_foreach_remove(data->named, is_left_out, kept);
  data->is_restricted = data->names_are_complete = true;
  return true;
}

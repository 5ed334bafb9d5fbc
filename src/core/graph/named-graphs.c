#include "core/graph/graph-private.h"
#include "core/syntax/iri.h"

#include <string.h>

#define DEFAULT_GRAPH "default"

static void drop_quad_table(GraphNames *names) {
  if (names->quad_table)
    names->quad_table->free(names->quad_table);
  names->quad_table = NULL;
}

void graph_names_clear(GraphNames *names) {
  drop_quad_table(names);
  g_clear_pointer(&names->chosen, g_hash_table_unref);
  vector_clear(&names->listed);
}

/* The name without the angle brackets that it may have. NULL if it is malformed. */
static char *plain_name(const char *name, GError **error) {
  const size_t length = strlen(name);
  const bool bracketed = name[0] == '<' && name[length - 1] == '>';
  g_autofree char *plain = bracketed ? g_strndup(name + 1, length - 2) : g_strdup(name);
  if (strcmp(name, DEFAULT_GRAPH) == 0 || g_str_has_prefix(name, "_:") ||
      iri_is_absolute(plain, strlen(plain)))
    return g_steal_pointer(&plain);
  fail(error, SHEX_CODE_SYNTAX,
       "'%s' names no graph: give an absolute IRI, a blank node's label, or '" DEFAULT_GRAPH "'",
       name);
  return NULL;
}

static const Term *term_for_name(Terms *terms, const char *name) {
  if (strcmp(name, DEFAULT_GRAPH) == 0)
    return NULL;
  return g_str_has_prefix(name, "_:") ? terms_blank(terms, name + 2, strlen(name + 2))
                                      : terms_iri(terms, name);
}

static Source *open_graphs(Source *source, const Term *const *names, size_t count, GError **error) {
  if (source->class->open_graphs)
    return source->class->open_graphs(source, names, count, error);
  fail(error, SHEX_CODE_UNSUPPORTED, "the graphs of this data cannot be told apart");
  return NULL;
}

static bool choose_in_source(Graph *graph, const GPtrArray *names, GError **error) {
  g_autofree const Term **terms = g_new(const Term *, names->len);
  for (guint i = 0; i < names->len; i++)
    terms[i] = term_for_name(graph_terms(graph), names->pdata[i]);
  Source *part = open_graphs(graph->lazy.source, terms, names->len, error);
  if (!part)
    return false;
  part->graph = graph;
  lazy_set_source(&graph->lazy, part, &graph->mentions.outgoing);
  graph_forget_all(graph);
  return true;
}

bool shex_graph_choose_graphs(shex_graph *graph, const char *const *names, GError **error) {
  g_return_val_if_fail(graph && names && names[0], false);
  g_return_val_if_fail(
      !graph->graph_names.chosen && !graph->lazy.whole_source && !graph->origins.terms_read, false);
  g_autoptr(GPtrArray) plain = g_ptr_array_new_with_free_func(g_free);
  for (; *names; names++) {
    char *name = plain_name(*names, error);
    if (!name)
      return false;
    g_ptr_array_add(plain, name);
  }
  if (graph->lazy.source && !choose_in_source(graph, plain, error))
    return false;
  graph->graph_names.chosen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  for (guint i = 0; i < plain->len; i++)
    g_hash_table_insert(graph->graph_names.chosen, g_strdup(plain->pdata[i]), g_new0(bool, 1));
  return true;
}

bool graph_is_chosen(Graph *graph, const Term *name) {
  if (!graph->graph_names.chosen)
    return true;
  g_autofree char *label =
      name && name->kind == TERM_BLANK ? g_strconcat("_:", name->text, NULL) : NULL;
  const char *key = name ? name->text : DEFAULT_GRAPH;
  bool *was_met = g_hash_table_lookup(graph->graph_names.chosen, label ? label : key);
  if (was_met)
    *was_met = true;
  return was_met != NULL;
}

/* Asks the store or endpoint whether it has a triple in that graph. */
static bool ask_source(Graph *graph, Source *source, const Term *name, bool *has_triples,
                       GError **error) {
  Source *part = open_graphs(source, &name, 1, error);
  if (!part)
    return false;
  part->graph = graph;
  const bool answered = part->class->has_triples(part, has_triples, error);
  part->class->free(part);
  return answered;
}

static bool check_chosen(Graph *graph, const char *name, GError **error) {
  bool *was_met = g_hash_table_lookup(graph->graph_names.chosen, name);
  if (graph->lazy.source && !ask_source(graph, graph->lazy.whole_source,
                                        term_for_name(graph_terms(graph), name), was_met, error))
    return false;
  if (*was_met)
    return true;
  if (strcmp(name, DEFAULT_GRAPH) == 0)
    return fail(error, SHEX_CODE_UNSUPPORTED, "the data has no triple in the default graph");
  return fail(error, SHEX_CODE_UNSUPPORTED, "the data has no graph named %s", name);
}

static gint compare_names(gconstpointer left, gconstpointer right) {
  return strcmp(left, right);
}

bool shex_graph_check_chosen_graphs(shex_graph *graph, GError **error) {
  g_return_val_if_fail(graph, false);
  g_autoptr(GList) names =
      graph->graph_names.chosen
          ? g_list_sort(g_hash_table_get_keys(graph->graph_names.chosen), compare_names)
          : NULL;
  for (const GList *name = names; name; name = name->next)
    if (!check_chosen(graph, name->data, error))
      return false;
  return true;
}

/* Whether a source's graphs are cut from one copy of all its quads. */
static bool copies_quads(Source *source) {
  const SourceClass *class = source->class;
  return class->read_quads && (!class->list_graphs || !class->prefers_one_pass ||
                               class->prefers_one_pass(source, SIZE_MAX));
}

static bool list_source(Graph *graph, GError **error) {
  Source *source = graph->lazy.source;
  dataset_clear(&graph->dataset);
  if (!copies_quads(source)) {
    if (source->class->list_graphs)
      return source->class->list_graphs(source, &graph->graph_names.listed, error);
    return fail(error, SHEX_CODE_UNSUPPORTED, "the graphs of this data cannot be listed");
  }
  DataQuads quads = {0};
  const bool read = source->class->read_quads(source, &quads, error);
  for (size_t i = 0; read && i < quads.count; i++) {
    const DataQuad quad = quads.items[i];
    dataset_add(&graph->dataset, quad.graph,
                (Triple){quad.subject, quad.predicate, quad.object, 0});
  }
  vector_clear(&quads);
  dataset_group(&graph->dataset, &graph->graph_names.listed);
  return read;
}

const TermIds *graph_list_graphs(Graph *graph, GError **error) {
  if (graph->graph_names.are_listed)
    return &graph->graph_names.listed;
  graph->graph_names.listed.count = 0;
  drop_quad_table(&graph->graph_names);
  if (!graph->lazy.source) {
    dataset_restore(&graph->dataset, &graph->index);
    dataset_group(&graph->dataset, &graph->graph_names.listed);
  } else if (list_source(graph, error)) {
    sort_distinct(graph, &graph->graph_names.listed, 0);
  } else {
    dataset_clear(&graph->dataset);
    return NULL;
  }
  graph->graph_names.are_listed = true;
  return &graph->graph_names.listed;
}

GraphAttachment **graph_quad_table(Graph *graph) {
  return &graph->graph_names.quad_table;
}

bool graph_can_search_graphs(const Graph *graph) {
  const Source *source = graph->lazy.source;
  return source && source->class->sample_graphs && !graph->graph_names.are_listed &&
         !graph->graph_names.chosen && !graph->whole;
}

bool graph_search_graphs(Graph *graph, Triple pattern, TermIds *names, bool *is_all,
                         GError **error) {
  enum { MOST_ROWS = 4096 };
  Source *source = graph->lazy.source;
  if (!source->class->sample_graphs(source, pattern, MOST_ROWS, names, is_all, error))
    return false;
  size_t named = 0;
  for (size_t i = 0; i < names->count; i++)
    if (names->items[i])
      names->items[named++] = names->items[i];
  names->count = named;
  sort_distinct(graph, names, 0);
  return true;
}

bool graph_search_name(Graph *graph, const Term *name, bool *has_triples, GError **error) {
  *has_triples = false;
  return name->kind > TERM_BLANK || ask_source(graph, graph->lazy.source, name, has_triples, error);
}

GPtrArray *shex_graph_list_graphs(shex_graph *graph, GError **error) {
  g_return_val_if_fail(graph, NULL);
  const TermIds *names = graph_list_graphs(graph, error);
  if (!names)
    return NULL;
  GPtrArray *terms = g_ptr_array_sized_new((guint)names->count);
  for (size_t i = 0; i < names->count; i++)
    g_ptr_array_add(terms, (gpointer)terms_get(graph_terms(graph), names->items[i]));
  return terms;
}

static TermId import_id(Graph *to, const Graph *from, TermId id) {
  return terms_import(graph_terms(to), terms_get(graph_terms(from), id))->id;
}

/* The copy has a dictionary of its own, since tables by term id would otherwise be as large for
 * each small graph as for the whole dataset. */
static Graph *copy_graph(const Graph *dataset, const Term *name) {
  Graph *graph = shex_graph_new();
  Triples *triples = &graph->dataset.triples;
  const Term *own_name = name ? terms_find_foreign(graph_terms(dataset), name) : NULL;
  if (own_name || !name)
    dataset_append_graph(&dataset->dataset, own_name ? own_name->id : NO_TERM, triples);
  for (size_t i = 0; i < triples->count; i++) {
    Triple *triple = &triples->items[i];
    triple->subject = import_id(graph, dataset, triple->subject);
    triple->predicate = import_id(graph, dataset, triple->predicate);
    triple->object = import_id(graph, dataset, triple->object);
  }
  graph->index.is_behind = true;
  graph->origins.terms_read =
      dataset->origins.terms_read ? terms_count(graph_terms(graph)) : NO_TERM;
  return graph;
}

static Graph *take_graph(Graph *dataset, const Term *name, GError **error) {
  Source *source = dataset->lazy.source;
  const bool is_copied = dataset->graph_names.are_listed && dataset->dataset.first_span;
  if (source && !is_copied && (source->class->open_graphs || !source->class->read_quads)) {
    Source *part = open_graphs(source, &name, 1, error);
    return part ? graph_new_for_source(part) : NULL;
  }
  return graph_list_graphs(dataset, error) ? copy_graph(dataset, name) : NULL;
}

shex_graph *shex_graph_new_for_graph(shex_graph *dataset, const shex_term *name, GError **error) {
  g_return_val_if_fail(dataset, NULL);
  Graph *graph = take_graph(dataset, name, error);
  if (graph) {
    graph->whole = shex_graph_ref(dataset);
    graph->lazy.cache_size = dataset->lazy.cache_size;
  }
  return graph;
}

/* Appends the triples of `part`, node by node, as quads of `graph`. */
static bool append_arcs(Graph *graph, Graph *part, TermId name, DataQuads *quads, GError **error) {
  TermIds subjects = {0};
  bool read = graph_select(part, (Pattern){.focus = FOCUS_SUBJECT}, &subjects, error);
  for (size_t i = 0; read && i < subjects.count; i++) {
    const TermId subject = subjects.items[i];
    Arcs arcs = {0};
    const Fetch fetch = graph_arcs_now(part, (Request){subject, ARCS_OUT, NO_TERM}, &arcs, error);
    if (fetch == FETCH_UNKNOWABLE)
      fail(error, SHEX_CODE_UNDECIDED, "%s", graph_why_unknowable(part, subject));
    read = fetch == FETCH_READY;
    for (uint32_t j = 0; read && j < arcs.count; j++)
      vector_push(quads, (DataQuad){import_id(graph, part, subject),
                                    import_id(graph, part, arcs.items[j].predicate),
                                    import_id(graph, part, arcs.items[j].value), name, 0});
    graph_trim(part);
  }
  vector_clear(&subjects);
  return read;
}

static bool append_source_quads(Graph *graph, DataQuads *quads, GError **error) {
  const SourceClass *class = graph->lazy.source->class;
  if (!class->list_graphs && !class->read_quads)
    return append_arcs(graph, graph, NO_TERM, quads, error);
  const TermIds *names = graph_list_graphs(graph, error);
  if (!names)
    return false;
  if (graph->dataset.first_span) {
    dataset_append_quads(&graph->dataset, quads);
    return true;
  }
  for (size_t i = 0; i < names->count; i++) {
    const TermId name = names->items[i];
    g_autoptr(shex_graph) part =
        shex_graph_new_for_graph(graph, terms_get(graph_terms(graph), name), error);
    if (!part || !append_arcs(graph, part, name, quads, error))
      return false;
  }
  return true;
}

bool graph_quads(Graph *graph, DataQuads *quads, GError **error) {
  if (graph->lazy.source)
    return append_source_quads(graph, quads, error);
  if (!graph_require_whole(graph, "listing the statements", error))
    return false;
  dataset_restore(&graph->dataset, &graph->index);
  dataset_append_quads(&graph->dataset, quads);
  return true;
}

bool shex_graph_foreach_quad(shex_graph *graph, shex_quad_func func, void *user_data,
                             GError **error) {
  g_return_val_if_fail(graph && func, false);
  const Terms *terms = graph_terms(graph);
  DataQuads quads = {0};
  bool going = graph_quads(graph, &quads, error);
  for (size_t i = 0; going && i < quads.count; i++) {
    const DataQuad quad = quads.items[i];
    going = func(terms_get(terms, quad.subject), terms_get(terms, quad.predicate),
                 terms_get(terms, quad.object), terms_get(terms, quad.graph), user_data, error);
  }
  vector_clear(&quads);
  return going;
}

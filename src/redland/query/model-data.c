#include "redland/query/model-data.h"

#include "redland/cleanup.h"
#include "redland/node.h"

#include "sparql/evaluate/table.h"

typedef struct {
  NamedGraphs graphs;
  librdf_model *model;
} ModelContexts;

static librdf_model *model_of(const QueryData *data) {
  return ((const ModelContexts *)data->source)->model;
}

static bool list_contexts(QueryData *data, TermIds *names, GError **error) {
  g_autoptr(librdf_iterator) contexts = librdf_model_get_contexts(model_of(data));
  if (!contexts)
    return fail(error, SHEX_CODE_IO, "the model's storage cannot list its contexts");
  g_auto(RowSet) seen = {.rows.width = 1};
  for (; !librdf_iterator_end(contexts); librdf_iterator_next(contexts)) {
    const librdf_node *context = librdf_iterator_get_object(contexts);
    const TermId name = context ? terms_from_node(data->terms, context)->id : NO_TERM;
    if (name && row_set_add(&seen, &name))
      vector_push(names, name);
  }
  return true;
}

static bool open_context(QueryData *data, const Term *name, Graph **graph, GError **error) {
  if (name->kind != TERM_IRI && name->kind != TERM_BLANK)
    return true;
  librdf_world *world = librdf_storage_get_world(librdf_model_get_storage(model_of(data)));
  g_autoptr(librdf_node) context = shex_term_to_node(name, world);
  g_autoptr(librdf_stream) stream = librdf_model_context_as_stream(model_of(data), context);
  if (!stream)
    return fail(error, SHEX_CODE_IO, "the model's storage cannot read the context %s", name->text);
  if (!librdf_stream_end(stream))
    *graph = shex_graph_new_for_model(model_of(data), context, SHEX_ACCESS_AUTO);
  return true;
}

QueryData *query_data_new_for_model(librdf_model *model) {
  const ModelContexts contexts = {{list_contexts, open_context}, model};
  g_autoptr(shex_graph) whole = shex_graph_new_for_model(model, NULL, SHEX_ACCESS_AUTO);
  QueryData *data = query_data_new(whole);
  g_free(data->source);
  data->source =
      librdf_model_supports_contexts(model) ? g_memdup2(&contexts, sizeof contexts) : NULL;
  data->names_are_complete = !data->source;
  return data;
}

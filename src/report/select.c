#include "report/select.h"

#include "core/graph/filter.h"
#include "sparql/selector.h"

static bool select_iri_subjects(Graph *graph, TermIds *nodes, GError **error) {
  const size_t first = nodes->count;
  if (!graph_select(graph, (Pattern){.focus = FOCUS_SUBJECT}, nodes, error))
    return false;
  const size_t end = nodes->count;
  nodes->count = first;
  for (size_t i = first; i < end; i++)
    if (terms_get(graph_terms(graph), nodes->items[i])->kind == TERM_IRI)
      nodes->items[nodes->count++] = nodes->items[i];
  return true;
}

bool association_select(const Association *association, shex_validator *validator, TermIds *nodes,
                        GError **error) {
  Graph *graph = validator_graph(validator);
  g_autoptr(GError) failure = NULL;
  switch (association->kind) {
  case SELECT_NODE:
    vector_push(nodes, association->node);
    return true;
  case SELECT_PATTERN:
    return graph_select(graph, association->pattern, nodes, error);
  case SELECT_IRI_SUBJECTS:
    return select_iri_subjects(graph, nodes, error);
  case SELECT_QUERY:
    break;
  }
  if (!graph_require_whole(graph, "a SPARQL selector", error))
    return false;
  return query_select(graph, schema_names(validator_schema(validator)), association->query, nodes,
                      &failure) ||
         fail_again(error, failure, *association->where);
}

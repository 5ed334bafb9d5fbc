#include "core/graph/graph-private.h"

#include <redland-shex/build.h>

const shex_term *shex_graph_make_iri(shex_graph *graph, const char *iri) {
  g_return_val_if_fail(graph_takes_triples(graph) && iri, NULL);
  return terms_iri(graph_terms(graph), iri);
}

const shex_term *shex_graph_make_blank(shex_graph *graph, const char *label) {
  g_return_val_if_fail(graph_takes_triples(graph) && label, NULL);
  return terms_intern(graph_terms(graph), TERM_BLANK, label, strlen(label), NULL);
}

const shex_term *shex_graph_make_literal(shex_graph *graph, const char *text, gssize length,
                                         const char *datatype, const char *language) {
  g_return_val_if_fail(graph_takes_triples(graph) && text && !(datatype && language), NULL);
  const Term *qualifier = terms_get(graph_terms(graph), XSD_STRING);
  if (datatype)
    qualifier = terms_get(
        graph_terms(graph),
        terms_written_datatype(graph_terms(graph), terms_iri(graph_terms(graph), datatype)->id));
  else if (language && *language)
    qualifier = terms_language(graph_terms(graph), language, strlen(language));
  return terms_intern(graph_terms(graph), TERM_LITERAL, text,
                      length < 0 ? strlen(text) : (size_t)length, qualifier);
}

static bool is_own(const Graph *graph, const Term *term) {
  return term && term->id < terms_count(graph_terms(graph)) &&
         terms_get(graph_terms(graph), term->id) == term;
}

void shex_graph_add(shex_graph *graph, const shex_term *subject, const shex_term *predicate,
                    const shex_term *object, const shex_term *name) {
  g_return_if_fail(graph_takes_triples(graph) && is_own(graph, subject) &&
                   is_own(graph, predicate) && is_own(graph, object) &&
                   (!name || is_own(graph, name)));
  if (!graph_is_chosen(graph, name))
    return;
  graph_add_quad(graph,
                 (DataQuad){subject->id, predicate->id, object->id, name ? name->id : NO_TERM, 0});
  graph->origins.terms_read = terms_count(graph_terms(graph));
}

void shex_graph_add_prefix(shex_graph *graph, const char *name, const char *iri) {
  g_return_if_fail(graph && name && iri);
  names_declare(graph->dictionary.names, name, strlen(name), iri);
}

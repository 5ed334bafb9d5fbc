/* Copies the triples of one graph into another, as a named graph. */
#include "core/graph/graph.h"

/* A blank node keeps its label unless another file has that. `copies` has the terms so far. */
static TermId copy_term(Terms *terms, const Term *term, TermId *copies) {
  if (copies[term->id])
    return copies[term->id];
  const Term *copy = NULL;
  if (term->kind == TERM_TRIPLE)
    copy = terms_triple(terms, copy_term(terms, term_part(term, PART_SUBJECT), copies),
                        copy_term(terms, term_part(term, PART_PREDICATE), copies),
                        copy_term(terms, term_part(term, PART_OBJECT), copies));
  else if (term->kind == TERM_BLANK && (term->anonymous || terms_find_foreign(terms, term)))
    copy = terms_anonymous(terms);
  else
    copy = terms_import(terms, term);
  copies[term->id] = copy->id;
  return copy->id;
}

bool graph_add_as_named(Graph *dataset, Graph *graph, TermId name, GError **error) {
  DataQuads quads = {0};
  const bool read = graph_quads(graph, &quads, error);
  Terms *terms = graph_terms(dataset);
  const Terms *own = graph_terms(graph);
  g_autofree TermId *copies = g_new0(TermId, terms_count(own));
  for (size_t i = 0; read && i < quads.count; i++) {
    DataQuad quad = {.graph = name};
    quad.subject = copy_term(terms, terms_get(own, quads.items[i].subject), copies);
    quad.predicate = copy_term(terms, terms_get(own, quads.items[i].predicate), copies);
    quad.object = copy_term(terms, terms_get(own, quads.items[i].object), copies);
    graph_add_quad(dataset, quad);
  }
  vector_clear(&quads);
  return read;
}

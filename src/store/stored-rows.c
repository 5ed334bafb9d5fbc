#include "store/stored-rows.h"

#include "store/database/stored-term.h"

#include <string.h>

G_STATIC_ASSERT((int)SUBJECT == (int)AT_SUBJECT && (int)PREDICATE == (int)AT_PREDICATE &&
                (int)OBJECT == (int)AT_OBJECT && (int)CONTEXT == (int)AT_CONTEXT);

static TermId spelling_of(Terms *terms, const StoredNode *node, const Term *term) {
  if (node->language && strcmp(node->language, term->qualifier->text) != 0)
    return terms_intern(terms, TERM_LANGUAGE, node->language, strlen(node->language), NULL)->id;
  return node->datatype && term->qualifier->id == XSD_STRING ? XSD_STRING : NO_TERM;
}

Quad quad_from_stored(Terms *terms, const StoredRow *row) {
  Quad quad = {0};
  for (QuadPart part = 0; part < QUAD_PARTS; part++) {
    const Term *term = terms_from_stored(terms, &row->nodes[part]);
    quad.parts[part] = term ? term->id : NO_TERM;
    if (term && part == OBJECT)
      quad.spelling = spelling_of(terms, &row->nodes[part], term);
  }
  return quad;
}

StoredNode stored_from_quad(const Terms *terms, Quad quad, QuadPart part) {
  StoredNode node = stored_from_term(terms_get(terms, quad.parts[part]));
  if (part == OBJECT && quad.spelling)
    *(node.language ? &node.language : &node.datatype) = terms_get(terms, quad.spelling)->text;
  return node;
}

#include "store/database/stored-term.h"

#include <string.h>

const Term *terms_from_stored(Terms *terms, const StoredNode *node) {
  if (!node->text)
    return NULL;
  const Term *qualifier = NULL;
  if (node->language)
    qualifier = terms_language(terms, node->language, strlen(node->language));
  else if (node->kind == TERM_LITERAL)
    qualifier = terms_get(
        terms, node->datatype ? terms_written_datatype(terms, terms_iri(terms, node->datatype)->id)
                              : XSD_STRING);
  return terms_intern(terms, node->kind, node->text, strlen(node->text), qualifier);
}

StoredNode stored_from_term(const Term *term) {
  if (!term)
    return (StoredNode){0};
  StoredNode node = {.kind = term->kind, .text = term->text};
  if (term->kind == TERM_LITERAL && term->qualifier->kind == TERM_LANGUAGE)
    node.language = term->qualifier->text;
  else if (term->kind == TERM_LITERAL && term->qualifier->id != XSD_STRING)
    node.datatype = term->qualifier->text;
  return node;
}

#include "redland/query/literal.h"

#include <string.h>

static const Term *terms_from_rasqal_uri(Terms *terms, raptor_uri *uri) {
  size_t length = 0;
  const unsigned char *text = raptor_uri_as_counted_string(uri, &length);
  return terms_intern(terms, TERM_IRI, (const char *)text, length, NULL);
}

const Term *terms_from_rasqal(Terms *terms, rasqal_literal *value) {
  if (value->type == RASQAL_LITERAL_URI)
    return terms_from_rasqal_uri(terms, value->value.uri);
  const char *text = (const char *)value->string;
  const size_t length = strlen(text);
  if (value->type == RASQAL_LITERAL_BLANK)
    return terms_blank(terms, text, length);
  const Term *qualifier = terms_get(terms, XSD_STRING);
  if (value->language && *value->language)
    qualifier = terms_language(terms, value->language, strlen(value->language));
  else if (value->datatype)
    qualifier = terms_from_rasqal_uri(terms, value->datatype);
  return terms_intern(terms, TERM_LITERAL, text, length, qualifier);
}

unsigned char *string_for_rasqal(const char *text) {
  const size_t size = strlen(text) + 1;
  unsigned char *copy = rasqal_alloc_memory(size);
  if (!copy)
    g_error("out of memory");
  return memcpy(copy, text, size);
}

static raptor_uri *term_to_uri(const Term *term, rasqal_world *world) {
  return raptor_new_uri_from_counted_string(rasqal_world_get_raptor(world),
                                            (const unsigned char *)term->text, term->length);
}

rasqal_literal *term_to_rasqal(const Term *term, rasqal_world *world) {
  if (term_needs_rdf12(term))
    return NULL;
  if (term->kind == TERM_IRI)
    return rasqal_new_uri_literal(world, term_to_uri(term, world));
  unsigned char *text = string_for_rasqal(term->text);
  if (term->kind == TERM_BLANK)
    return rasqal_new_simple_literal(world, RASQAL_LITERAL_BLANK, text);
  const Term *qualifier = term->qualifier;
  if (qualifier->kind == TERM_LANGUAGE)
    return rasqal_new_string_literal(world, text, (char *)string_for_rasqal(qualifier->text), NULL,
                                     NULL);
  raptor_uri *datatype = qualifier->id == XSD_STRING ? NULL : term_to_uri(qualifier, world);
  return rasqal_new_string_literal(world, text, NULL, datatype, NULL);
}

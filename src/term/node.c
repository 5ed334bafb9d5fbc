#include "term/node.h"

#include "base/redland.h"

#include <string.h>

static const Term *terms_from_uri(Terms *terms, raptor_uri *uri) {
  size_t length = 0;
  const unsigned char *text = raptor_uri_as_counted_string(uri, &length);
  return terms_intern(terms, TERM_IRI, (const char *)text, length, NULL);
}

static const Term *terms_from_literal(Terms *terms, const raptor_term_literal_value *literal) {
  const char *language = (const char *)literal->language;
  const Term *qualifier = terms_get(terms, XSD_STRING);
  if (language && *language)
    qualifier = terms_language(terms, language, strlen(language));
  else if (literal->datatype)
    qualifier = terms_from_uri(terms, literal->datatype);
  const char *text = literal->string ? (const char *)literal->string : "";
  return terms_intern(terms, TERM_LITERAL, text, literal->string_len, qualifier);
}

const Term *terms_from_node(Terms *terms, const raptor_term *node) {
  if (node->type == RAPTOR_TERM_TYPE_URI)
    return terms_from_uri(terms, node->value.uri);
  if (node->type == RAPTOR_TERM_TYPE_LITERAL)
    return terms_from_literal(terms, &node->value.literal);
  return terms_intern(terms, TERM_BLANK, (const char *)node->value.blank.string,
                      node->value.blank.string_len, NULL);
}

static librdf_node *literal_to_node(const Term *term, librdf_world *world) {
  const Term *qualifier = term->qualifier;
  const bool tagged = qualifier->kind == TERM_LANGUAGE;
  g_autoptr(librdf_uri) datatype = NULL;
  if (!tagged && qualifier->id != XSD_STRING)
    datatype = librdf_new_uri2(world, (const unsigned char *)qualifier->text, qualifier->length);
  return librdf_new_node_from_typed_counted_literal(world, (const unsigned char *)term->text,
                                                    term->length, tagged ? qualifier->text : NULL,
                                                    tagged ? qualifier->length : 0, datatype);
}

librdf_node *shex_term_to_node(const shex_term *term, librdf_world *world) {
  g_return_val_if_fail(term && world, NULL);
  const unsigned char *text = (const unsigned char *)term->text;
  if (term->kind == TERM_IRI)
    return librdf_new_node_from_counted_uri_string(world, text, term->length);
  if (term->kind == TERM_BLANK)
    return librdf_new_node_from_counted_blank_identifier(world, text, term->length);
  return literal_to_node(term, world);
}

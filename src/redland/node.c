#include "redland/node.h"

#include "core/base/error.h"
#include "redland/cleanup.h"

#include <string.h>

typedef struct {
  TermKind kind;
  const unsigned char *text;
  size_t length;
  const Term *qualifier;
} NodeFields;

static const Term *qualifier_of(Terms *terms, const raptor_term_literal_value *literal) {
  const char *language = (const char *)literal->language;
  if (language && *language)
    return terms_language(terms, language, strlen(language));
  return terms_get(
      terms,
      literal->datatype
          ? terms_written_datatype(
                terms, terms_iri(terms, (const char *)raptor_uri_as_string(literal->datatype))->id)
          : XSD_STRING);
}

static NodeFields parts_of(Terms *terms, const raptor_term *node) {
  if (node->type == RAPTOR_TERM_TYPE_URI) {
    NodeFields parts = {.kind = TERM_IRI};
    parts.text = raptor_uri_as_counted_string(node->value.uri, &parts.length);
    return parts;
  }
  if (node->type != RAPTOR_TERM_TYPE_LITERAL)
    return (NodeFields){TERM_BLANK, node->value.blank.string, node->value.blank.string_len, NULL};
  const raptor_term_literal_value *literal = &node->value.literal;
  return (NodeFields){TERM_LITERAL, literal->string ? literal->string : (const unsigned char *)"",
                      literal->string_len, qualifier_of(terms, literal)};
}

const Term *terms_from_node(Terms *terms, const raptor_term *node) {
  const NodeFields parts = parts_of(terms, node);
  if (parts.kind == TERM_BLANK)
    return terms_blank(terms, (const char *)parts.text, parts.length);
  return terms_intern(terms, parts.kind, (const char *)parts.text, parts.length, parts.qualifier);
}

void term_batch_add_node(TermBatch *batch, Terms *terms, const raptor_term *node) {
  const NodeFields parts = parts_of(terms, node);
  memcpy(term_batch_add(batch, parts.kind, parts.length), parts.text, parts.length);
  vector_last(&batch->terms).qualifier = parts.qualifier ? parts.qualifier->id : NO_TERM;
}

bool term_check_for_librdf(const Term *term, GError **error) {
  if (!term_needs_rdf12(term))
    return true;
  g_autofree char *text = shex_term_to_string(term);
  return fail(error, SHEX_CODE_UNSUPPORTED, "librdf cannot hold %.200s: it has no %s of RDF 1.2",
              text, term->kind == TERM_TRIPLE ? "triple terms" : "base directions");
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
  if (term_needs_rdf12(term))
    return NULL;
  if (term->kind == TERM_IRI)
    return librdf_new_node_from_counted_uri_string(world, text, term->length);
  if (term->kind == TERM_BLANK)
    return librdf_new_node_from_counted_blank_identifier(world, text, term->length);
  return literal_to_node(term, world);
}

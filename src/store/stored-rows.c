#include "store/stored-rows.h"

#include "redland/cleanup.h"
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

static librdf_node *node_from_stored(raptor_world *world, const StoredNode *node) {
  const unsigned char *text = (const unsigned char *)node->text;
  if (!text)
    return NULL;
  if (node->kind == TERM_IRI)
    return raptor_new_term_from_uri_string(world, text);
  if (node->kind == TERM_BLANK)
    return raptor_new_term_from_blank(world, text);
  g_autoptr(raptor_uri) datatype =
      node->datatype && !node->language
          ? raptor_new_uri(world, (const unsigned char *)node->datatype)
          : NULL;
  return raptor_new_term_from_literal(world, text, datatype, (const unsigned char *)node->language);
}

StatementRow row_from_stored(raptor_world *world, const StoredRow *row) {
  librdf_node *nodes[POSITIONS];
  for (Position position = 0; position < POSITIONS; position++)
    nodes[position] = node_from_stored(world, &row->nodes[position]);
  return (StatementRow){raptor_new_statement_from_nodes(
                            world, nodes[AT_SUBJECT], nodes[AT_PREDICATE], nodes[AT_OBJECT], NULL),
                        nodes[AT_CONTEXT]};
}

static const char *text_of_uri(raptor_uri *uri) {
  return uri ? (const char *)raptor_uri_as_string(uri) : NULL;
}

static StoredNode stored_from_node(const librdf_node *node) {
  if (!node)
    return (StoredNode){0};
  if (node->type == RAPTOR_TERM_TYPE_URI)
    return (StoredNode){.kind = TERM_IRI, .text = text_of_uri(node->value.uri)};
  if (node->type == RAPTOR_TERM_TYPE_BLANK)
    return (StoredNode){.kind = TERM_BLANK, .text = (const char *)node->value.blank.string};
  const raptor_term_literal_value *literal = &node->value.literal;
  return (StoredNode){TERM_LITERAL, literal->string ? (const char *)literal->string : "",
                      (const char *)literal->language, text_of_uri(literal->datatype), 0};
}

StoredRow stored_from_row(StatementRow row) {
  const librdf_statement given = row.statement ? *row.statement : (librdf_statement){0};
  return (StoredRow){{stored_from_node(given.subject), stored_from_node(given.predicate),
                      stored_from_node(given.object), stored_from_node(row.context)}};
}

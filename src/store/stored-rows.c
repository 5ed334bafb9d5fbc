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

RowQuery query_for_quad(const Terms *terms, Quad pattern, StoredNode nodes[QUAD_PARTS]) {
  RowQuery query = {.without_context = pattern.parts[CONTEXT] == DEFAULT_CONTEXT,
                    .positions = READ_QUAD};
  pattern.spelling = NO_TERM;
  for (QuadPart part = 0; part < QUAD_PARTS; part++) {
    if (!pattern.parts[part] || pattern.parts[part] == DEFAULT_CONTEXT)
      continue;
    nodes[part] = stored_from_quad(terms, pattern, part);
    query.allowed[part] = (NodeChoice){&nodes[part], 1};
  }
  return query;
}

typedef struct {
  Terms *terms;
  TermIds *ids;
} StoredContexts;

static bool add_context(const StoredRow *row, void *data, GError **error G_GNUC_UNUSED) {
  const StoredContexts *contexts = data;
  const Term *context = terms_from_stored(contexts->terms, &row->nodes[AT_CONTEXT]);
  if (context)
    vector_push(contexts->ids, context->id);
  return true;
}

bool database_list_contexts(Database *database, Terms *terms, TermIds *contexts, GError **error) {
  const RowQuery query = {.positions = 1U << AT_CONTEXT, .distinct = true, .needs_context = true};
  StoredContexts found = {terms, contexts};
  return database_read(database, &query, add_context, &found, error);
}

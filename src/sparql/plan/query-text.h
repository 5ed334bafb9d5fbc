/* The parts of a parsed query as short text, for people. */
#ifndef SHEX_SPARQL_PLAN_QUERY_TEXT_H
#define SHEX_SPARQL_PLAN_QUERY_TEXT_H

#include "sparql/parse/tree.h"

typedef struct {
  GString *out;
  const Query *query;
  const Names *fallback; /* prefixes that serve where the query has none; or NULL */
} QueryText;

void append_pattern_term(const QueryText *text, PatternTerm term);

/* For a triple pattern or a path. */
void append_pattern(const QueryText *text, const Element *element);

/* The group of an EXISTS is left out. */
void append_expression(const QueryText *text, const Expression *expression);

#endif

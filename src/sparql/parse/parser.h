/* What the files of the SPARQL parser share. After an error the parser stands at the end of the
 * text, so every loop ends, and the functions go on returning harmless values. */
#ifndef SHEX_SPARQL_PARSE_PARSER_H
#define SHEX_SPARQL_PARSE_PARSER_H

#include "sparql/parse/tokens.h"
#include "sparql/parse/tree.h"

/* They bound the depth of recursion in evaluation. */
enum { QUERY_MAX_ELEMENTS = 2000, QUERY_MAX_VARIABLES = 8000, QUERY_MAX_HEIGHT = 1000 };

typedef struct {
  Query *query;
  QueryTokens tokens;
  const QueryToken *token;
  const Names *fallback;
  GError *error;
  unsigned depth;
  unsigned tallest;      /* the greatest height of an expression so far */
  GHashTable *variables; /* of the SELECT being read, by name; a blank node's starts with "_:" */
  GHashTable *labels;    /* from a blank node's label to the basic graph pattern that has it */
  unsigned basic_pattern, basic_patterns; /* the number of the one being read, and the highest */
  unsigned sequence_parts;
  Select *aggregating; /* takes the aggregates; NULL where there can be none */
  bool in_template;
  bool in_service;
  unsigned template_blanks;
} SparqlParser;

#define parser_new(parser, Type) arena_new(&(parser)->query->arena, Type, 1)

#define list_add(parser, list, ...)                                                                \
  ((list)->items = list_make_room(&(parser)->query->arena, (list)->items, (list)->count,           \
                                  sizeof *(list)->items),                                          \
   (void)((list)->items[(list)->count] = __VA_ARGS__), (void)(list)->count++)

void *list_make_room(Arena *arena, void *items, size_t count, size_t item_size);

/* parser.c: tokens, errors and terms. */
void sparql_fail(SparqlParser *parser, shex_code code, const char *format, ...) G_GNUC_PRINTF(3, 4);
void sparql_expected(SparqlParser *parser, const char *what);
const QueryToken *sparql_take(SparqlParser *parser);
bool sparql_at(const SparqlParser *parser, const char *spelling);
bool sparql_accept(SparqlParser *parser, const char *spelling);
void sparql_expect(SparqlParser *parser, const char *spelling);

/* Whether more comes before the mark that closes a list. If not, it takes that mark. */
bool sparql_continues(SparqlParser *parser, const char *closing);

/* Each bracket is entered and left, to bound the nesting. */
void sparql_enter(SparqlParser *parser);
void sparql_leave(SparqlParser *parser);

bool sparql_at_iri(const SparqlParser *parser);
bool sparql_at_term(const SparqlParser *parser);
TermId parse_iri(SparqlParser *parser);
TermId parse_term(SparqlParser *parser); /* an IRI or a literal */
Variable parse_variable(SparqlParser *parser);
PatternTerm parse_variable_or_iri(SparqlParser *parser);

/* `name` is NULL for a new variable that the text cannot name. */
Variable sparql_variable(SparqlParser *parser, const char *name);
const char *sparql_variable_name(const SparqlParser *parser, Variable variable);

/* parse-expressions.c */
const Expression *parse_expression(SparqlParser *parser);
const Expression *parse_constraint(SparqlParser *parser); /* in brackets, or a call */
bool sparql_at_constraint(const SparqlParser *parser);
const Expression *variable_expression(SparqlParser *parser, Variable variable);

/* parse-triples.c: a subject with its predicates and objects. A template has no group. */
void parse_triples(SparqlParser *parser, Group *group);

/* parse-patterns.c */
const Group *parse_group(SparqlParser *parser);
Element *parse_values(SparqlParser *parser);

/* parse-query.c: BASE and PREFIX. */
void parse_prologue(SparqlParser *parser);

/* projection.c: checks a SELECT clause against its grouping, and completes both. */
void project(SparqlParser *parser, Select *select, Variable variable);
void project_all(SparqlParser *parser, Select *select);
void check_projection(SparqlParser *parser, const Select *select);
void sample_ungrouped(SparqlParser *parser, Select *select);

/* parse-query.c: from SELECT to the closing brace, which it leaves. */
Element *parse_subquery(SparqlParser *parser);

/* scope.c: builds groups, and works out what they do with variables. */
Element *element_new(SparqlParser *parser, ElementKind kind);
Group *group_new(SparqlParser *parser);
void group_add(SparqlParser *parser, Group *group, Element *element);
void group_add_filter(SparqlParser *parser, Group *group, const Expression *condition);
void group_use_filters(SparqlParser *parser, Group *group);
const Group *group_finish(SparqlParser *parser, Group *group);

/* Those of a set that have a name, in the order of their first appearance. */
VariableList named_variables(SparqlParser *parser, VariableSet set);

#endif

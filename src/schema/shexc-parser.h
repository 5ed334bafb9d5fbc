/* What the parts of the ShExC parser share. */
#ifndef SHEX_SCHEMA_SHEXC_PARSER_H
#define SHEX_SCHEMA_SHEXC_PARSER_H

#include "schema/tree.h"
#include "syntax/reader.h"

#include <string.h>

/* A function that fails returns NULL or false, with the error in the lexer. */
typedef struct {
  Reader reader;
  Lexer *lexer;
  const Token *token;
  Document *document;
  int depth; /* of brackets */
} Parser;

/* Where the token is, with the document's own copy of the file name. */
static inline Location parser_location(Parser *parser) {
  Location where = lexer_location(parser->lexer);
  where.file = parser->document->file;
  return where;
}

/* The first character after the token that is not white space. */
static inline char parser_peek(const Parser *parser) {
  return parser->lexer->cursor[strspn(parser->lexer->cursor, " \t\r\n")];
}

/* What follows an inline expression belongs to the triple constraint around it. */
typedef enum { PLACE_OWN, PLACE_INLINE } Place;

/* shexc-shapes.c */
ShapeExpr *parse_shape_expr(Parser *parser, Place place);
const Term *parse_label(Parser *parser, const char *what);
bool parser_open(Parser *parser); /* moves past an opening bracket */
bool parser_close(Parser *parser, int bracket, const char *what);

/* shexc-triples.c */
TripleExpr *parse_triple_expr(Parser *parser);
bool parser_at_predicate(const Parser *parser);
bool parser_at_cardinality_brace(const Parser *parser);

/* shexc-constraints.c */
bool parser_at_nonliteral_constraint(const Parser *parser);
bool parser_at_node_constraint(const Parser *parser);
ShapeExpr *parse_node_constraint(Parser *parser);

/* shexc-extras.c */
bool parse_annotations(Parser *parser, Annotations *annotations);
bool parse_actions(Parser *parser, SemActs *actions);
bool parse_pattern(Parser *parser, NodeConstraint *constraint);

/* shexc-hints.c: "expected WHAT, found ...", with a hint if the mistake is a common one. */
typedef enum {
  EXPECTING_STATEMENT,
  EXPECTING_SHAPE_EXPR,
  EXPECTING_BRACE,
  EXPECTING_TRIPLE_EXPR,
  EXPECTING_CLOSER,
  EXPECTING_VALUE
} Expecting;
bool parser_expected(Parser *parser, Expecting expecting, const char *what);

#endif

/* What the parts of the ShExC parser share. */
#ifndef SHEX_CORE_SCHEMA_SHEXC_PARSER_H
#define SHEX_CORE_SCHEMA_SHEXC_PARSER_H

#include "core/base/problems.h"
#include "core/schema/tree.h"
#include "core/syntax/reader.h"

#include <string.h>

/* Where some things that were just read stand in the text. Hints go by what the token follows. */
typedef struct {
  char separator;              /* the last ';', ',' or '|' between triple expressions */
  const char *after_separator; /* where the token after it starts, and so on */
  const char *junction;        /* the last "AND" or "OR" */
  const char *after_junction;
  const char *predicate, *after_predicate;
  uint32_t predicate_line;
  const char *datatype, *after_datatype;
  uint32_t datatype_line;
  const char *after_label, *after_include;
} Recent;

/* A function that fails returns NULL or false, with the error in the lexer. */
typedef struct {
  Reader reader;
  Lexer *lexer;
  const Token *token;
  Document *document;
  int depth; /* of brackets */
  Recent recent;
  Problems problems; /* the errors that it has gone on after */
  bool is_lost;      /* it has found no place to go on */
} ShexcParser;

/* Where the token is, with the document's own copy of the file name. */
static inline Location parser_location(ShexcParser *parser) {
  Location where = lexer_location(parser->lexer);
  where.file = parser->document->file;
  return where;
}

/* The first character after the token that is not white space. */
static inline char parser_peek(const ShexcParser *parser) {
  return parser->lexer->cursor[strspn(parser->lexer->cursor, " \t\r\n")];
}

/* What follows an inline expression belongs to the triple constraint around it. */
typedef enum { PLACE_OWN, PLACE_INLINE } Placement;

/* shexc-shapes.c */
ShapeExpr *parse_shape_expr(ShexcParser *parser, Placement place);
const Term *parse_label(ShexcParser *parser, const char *what);
bool parser_open(ShexcParser *parser); /* moves past an opening bracket */

/* shexc-triples.c */
TripleExpr *parse_triple_expr(ShexcParser *parser);
bool parser_at_predicate(const ShexcParser *parser);
bool parser_at_cardinality_brace(const ShexcParser *parser);

/* shexc-constraints.c */
bool parser_at_nonliteral_constraint(const ShexcParser *parser);
bool parser_at_node_constraint(const ShexcParser *parser);
ShapeExpr *parse_node_constraint(ShexcParser *parser);

/* shexc-extras.c */
bool parse_annotations(ShexcParser *parser, Annotations *annotations);
bool parse_actions(ShexcParser *parser, SemActs *actions);
bool parse_pattern(ShexcParser *parser, NodeConstraint *constraint);

/* shexc-recover.c: each keeps the lexer's error and goes on, or returns false. The first goes to
 * the next triple expression of the shape that opens at `brace`, or to its closing brace. */
bool recover_in_shape(ShexcParser *parser, const char *brace);
bool recover_after_statement(ShexcParser *parser, const char *statement);

/* shexc-hints.c: "expected WHAT, found ...", with a hint if the mistake is a common one. */
typedef enum {
  EXPECTING_STATEMENT,
  EXPECTING_SHAPE_EXPR,
  EXPECTING_BRACE,
  EXPECTING_TRIPLE_EXPR,
  EXPECTING_CLOSER,      /* of a triple expression */
  EXPECTING_PARENTHESIS, /* after a shape expression */
  EXPECTING_VALUE
} Expecting;
bool parser_expected(ShexcParser *parser, Expecting expecting, const char *what);

/* shexc-shapes.c: moves past a closing parenthesis, or else as parser_expected. */
bool parser_close(ShexcParser *parser, Expecting expecting, const char *what);

#endif

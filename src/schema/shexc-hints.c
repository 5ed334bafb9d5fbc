/* ShExC: what people meant by their most common mistakes. */
#include "base/nearest.h"
#include "schema/shexc-parser.h"

static const char *const keywords[] = {
    "ABSTRACT",  "AND",          "BASE",           "BNODE",        "CLOSED",
    "EXTENDS",   "EXTERNAL",     "EXTRA",          "IMPORT",       "IRI",
    "LENGTH",    "LITERAL",      "FRACTIONDIGITS", "MAXEXCLUSIVE", "MAXINCLUSIVE",
    "MAXLENGTH", "MINEXCLUSIVE", "MININCLUSIVE",   "MINLENGTH",    "NONLITERAL",
    "NOT",       "OR",           "PREFIX",         "START",        "TOTALDIGITS"};

static const struct {
  const char *word, *hint;
} foreign_words[] = {
    {"PATTERN", "write a pattern between slashes, as in /^a+$/"},
    {"RESTRICTS", "RESTRICTS is not supported; write EXTENDS @<Parent> { } AND { ... }"},
    {"VIRTUAL", "write ABSTRACT"},
    {"URI", "write IRI"},
    {"EXTERNAL", "EXTERNAL stands alone after a shape's label"},
    {"ABSTRACT", "ABSTRACT goes before a shape's label"}};

static char *hint_for_word(const Parser *parser, Expecting expecting) {
  for (size_t i = 0; i < G_N_ELEMENTS(foreign_words); i++)
    if (lexer_at_keyword(parser->lexer, foreign_words[i].word))
      return g_strdup(foreign_words[i].hint);
  if (lexer_at_word(parser->lexer, "A"))
    return g_strdup("'a' is written in lower case");
  if (expecting == EXPECTING_VALUE)
    return g_strdup("a string needs quotes, and an IRI a prefix or < >");
  g_autofree char *word = g_ascii_strup(parser->token->text, (gssize)parser->token->length);
  Nearest nearest = {.wanted = word};
  for (size_t i = 0; i < G_N_ELEMENTS(keywords); i++) {
    if (strcmp(word, keywords[i]) == 0)
      return NULL;
    if (strlen(word) > 2)
      nearest_offer(&nearest, keywords[i]);
  }
  return nearest.best ? g_strdup_printf("did you mean %s?", nearest.best)
                      : g_strdup("a name needs a prefix, as in ex:name, or < >");
}

static const char *hint_after_constraint(const Parser *parser) {
  switch (parser->token->kind) {
  case '.':
    return "a triple constraint ends in ';', not '.'";
  case '*':
  case '+':
  case '?':
    return "a cardinality comes once, after the whole value and before any annotation";
  case '@':
  case '[':
  case '{':
    return "join the parts of a value with AND or OR";
  case TOKEN_END:
    return "a closing bracket is missing";
  default:
    return parser_at_predicate(parser) ? "is a ';' missing before it?" : NULL;
  }
}

static const char *hint_for_shape_expr(const Parser *parser) {
  const int kind = parser->token->kind;
  if (lexer_at_literal(parser->lexer))
    return "a value belongs in [ ]";
  if (kind < TOKEN_ERROR && kind != TOKEN_END && strchr(";}*+?{|", kind))
    return "write '.' to allow any value";
  if (kind == TOKEN_LANGUAGE)
    return "a label needs a prefix or < >, as in @<S>, and a language belongs in [ ]";
  if (kind == TOKEN_BLANK)
    return "a reference starts with '@'";
  return kind == '=' ? "no '=' follows a shape's label" : NULL;
}

static const char *hint_for_statement(const Parser *parser) {
  const Token *token = parser->token;
  if (token->kind == TOKEN_LANGUAGE && token->length >= 4 &&
      (strncmp(token->text, "pref", 4) == 0 || strncmp(token->text, "base", 4) == 0))
    return "ShExC has PREFIX and BASE, with no '@' before them and no '.' after";
  if (token->kind == '.' || token->kind == ';' || token->kind == ',')
    return "no punctuation ends a directive or a declaration";
  if (token->kind == '{')
    return "a datatype or value set needs AND before a shape, and a reference needs '@'";
  if (token->kind == TOKEN_ANNOTATION)
    return "a comment starts with '#'";
  return token->kind == '%' ? "start actions come before the first declaration" : NULL;
}

static const char *hint_for_value(const Parser *parser) {
  const int kind = parser->token->kind;
  if (kind == ',' || kind == '|')
    return "separate values with spaces";
  if (kind == '-')
    return "only a stem, which ends in '~', can have exclusions";
  if (kind == '@')
    return "a reference belongs outside [ ]";
  return kind == TOKEN_BLANK ? "a value set cannot hold a blank node" : NULL;
}

static const char *hint_for_punctuation(const Parser *parser, Expecting expecting) {
  if (parser->token->kind == '~' && expecting != EXPECTING_VALUE)
    return "a stem belongs in a value set, as in [ <http://example.org/>~ ]";
  if (parser->token->kind == '!')
    return "write NOT before a value, or the cardinality {0} to forbid a triple";
  switch (expecting) {
  case EXPECTING_STATEMENT:
    return hint_for_statement(parser);
  case EXPECTING_SHAPE_EXPR:
    return hint_for_shape_expr(parser);
  case EXPECTING_BRACE:
    if (lexer_at_iri(parser->lexer))
      return "each parent needs its own EXTENDS, and a shape needs braces, even empty ones";
    return parser->token->kind == ',' || parser->token->kind == '@'
               ? "repeat EXTENDS for each parent, and list EXTRA predicates without commas"
               : "a shape needs braces, even empty ones";
  case EXPECTING_TRIPLE_EXPR:
    return parser->token->kind == '@' ? "to build on another shape, write EXTENDS before the '{'"
                                      : NULL;
  case EXPECTING_CLOSER:
    return hint_after_constraint(parser);
  default:
    return hint_for_value(parser);
  }
}

bool parser_expected(Parser *parser, Expecting expecting, const char *what) {
  Lexer *lexer = parser->lexer;
  if (lexer->error)
    return false;
  const bool is_word =
      parser->token->kind == TOKEN_WORD && !lexer_at_literal(lexer) && !lexer_at_word(lexer, "a");
  g_autofree char *hint = is_word ? hint_for_word(parser, expecting)
                                  : g_strdup(hint_for_punctuation(parser, expecting));
  lexer_expected(lexer, what);
  if (hint && lexer->error) {
    /* The hint goes at the end of the first line, above the excerpt. */
    char *message = lexer->error->message;
    const int line = (int)strcspn(message, "\n");
    lexer->error->message = g_strdup_printf("%.*s; %s%s", line, message, hint, message + line);
    g_free(message);
  }
  return false;
}

/* ShExC: what people meant by their most common mistakes. */
#include "core/base/nearest.h"
#include "core/schema/shexc-parser.h"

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
    {"ABSTRACT", "ABSTRACT goes before a shape's label"},
    {"CLOSED", "CLOSED goes before the shape's '{'"},
    {"EXTRA", "EXTRA and its predicates go before the shape's '{'"},
    {"EXTENDS", "EXTENDS and its parent go before the shape's '{'"},
    {"OPTIONAL", "write the cardinality '?' after the value"}};

#define OR_FOR_BAR "between values, write OR in place of '|'"

/* Whether the token can start a value, and is no name, which could as well be a predicate. */
static bool at_value(const ShexcParser *parser) {
  const int kind = parser->token->kind;
  return kind == '@' || kind == '{' || kind == '.' || lexer_at_keyword(parser->lexer, "NOT") ||
         (parser_at_node_constraint(parser) && !lexer_at_iri(parser->lexer));
}

static bool is_one_of(int kind, const char *characters) {
  return kind > TOKEN_END && kind < TOKEN_ERROR && strchr(characters, kind);
}

/* Whether a name is followed by what only a declaration has. */
static bool at_declaration(ShexcParser *parser) {
  const char *next = parser->lexer->cursor + strspn(parser->lexer->cursor, " \t\r\n");
  return lexer_location(parser->lexer).column == 1 &&
         (lexer_at_keyword(parser->lexer, "ABSTRACT") ||
          (lexer_at_iri(parser->lexer) &&
           (*next == '{' || g_ascii_strncasecmp(next, "EXT", 3) == 0 ||
            g_ascii_strncasecmp(next, "CLOSED", 6) == 0)));
}

/* A name that was read as a datatype, with a value after it, was probably a predicate. */
static const char *hint_after_datatype(const ShexcParser *parser) {
  const Recent *recent = &parser->recent;
  const bool has_value = at_value(parser) || (lexer_at_iri(parser->lexer) &&
                                              parser->token->line == recent->datatype_line);
  if (recent->after_datatype != parser->token->start || !has_value)
    return NULL;
  if (recent->datatype == recent->after_junction &&
      (at_value(parser) || strchr(";|})*+?", parser_peek(parser))))
    return *recent->junction == 'O' ? "between triple constraints, write '|' in place of OR"
                                    : "between triple constraints, write ';' in place of AND";
  if (recent->datatype == recent->after_predicate && recent->datatype_line > recent->predicate_line)
    return "the predicate on the line before has no value; write '. ;' after it to allow any";
  return NULL;
}

static const char *hint_for_separator(char separator) {
  return separator == '|' ? OR_FOR_BAR : "between values, write OR in place of ','";
}

/* Mistakes between values and between triple constraints, which each have their own operators. */
static const char *hint_for_operator(ShexcParser *parser, Expecting expecting) {
  const Recent *recent = &parser->recent;
  const Token *token = parser->token;
  const bool in_triples = expecting == EXPECTING_CLOSER || expecting == EXPECTING_TRIPLE_EXPR;
  if (in_triples && lexer_at_keyword(parser->lexer, "OR"))
    return "between triple constraints, write '|' in place of OR";
  if (in_triples && lexer_at_keyword(parser->lexer, "AND"))
    return "between triple constraints, one ';' stands in place of AND";
  if (expecting == EXPECTING_TRIPLE_EXPR && token->start == recent->after_separator &&
      recent->separator != ';' && at_value(parser))
    return hint_for_separator(recent->separator);
  if (expecting == EXPECTING_SHAPE_EXPR && token->start == recent->after_predicate &&
      recent->predicate == recent->after_separator && recent->separator != ';' &&
      is_one_of(token->kind, ";,}|)*+?"))
    return recent->separator == '|' ? OR_FOR_BAR "; or write '.' here, if that name is a predicate"
                                    : "between values, write OR in place of ','; or write '.' "
                                      "here, if that name is a predicate";
  if (token->kind == '|' &&
      (expecting == EXPECTING_STATEMENT || expecting == EXPECTING_PARENTHESIS))
    return "between shape expressions, write OR in place of '|'";
  if (expecting == EXPECTING_CLOSER && at_declaration(parser))
    return "is a '}' missing before it?";
  return expecting == EXPECTING_CLOSER ? hint_after_datatype(parser) : NULL;
}

/* Whether a predicate follows the two slashes, and not the words of a comment. */
static bool starts_annotation(const ShexcParser *parser) {
  const char *next = parser->lexer->cursor + strspn(parser->lexer->cursor, " \t");
  const size_t word = strcspn(next, ": \t\r\n");
  return *next == '<' || (next[word] == ':' && next[word + 1] != '/' && next[word + 1] != ' ');
}

static const char *hint_for_annotation(const ShexcParser *parser, Expecting expecting) {
  if (!starts_annotation(parser))
    return "a comment starts with '#'";
  if (expecting == EXPECTING_STATEMENT)
    return "an annotation goes after a shape's closing '}' or a triple constraint, and nowhere "
           "else";
  if (expecting == EXPECTING_BRACE || parser->token->start == parser->recent.after_label)
    return "a shape's annotation goes after its closing '}'";
  return "an annotation goes after the value and cardinality of its triple constraint, before the "
         "';'";
}

static char *hint_for_word(const ShexcParser *parser, Expecting expecting) {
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

static const char *hint_after_constraint(const ShexcParser *parser) {
  switch (parser->token->kind) {
  case '.':
    return "a triple constraint ends in ';', not '.'";
  case '*':
  case '+':
  case '?':
    if (parser->token->start == parser->recent.after_include)
      return "an include has no cardinality; put it in parentheses, as in (&:e)*";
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

static const char *hint_for_shape_expr(const ShexcParser *parser) {
  const int kind = parser->token->kind;
  if (lexer_at_literal(parser->lexer))
    return "a value belongs in [ ]";
  const char next = parser->lexer->cursor[strspn(parser->lexer->cursor, " \t")];
  if (is_one_of(kind, "*+?") && !strchr(";,|})#/%\r\n", next))
    return "a cardinality goes after the value";
  if (parser->token->start == parser->recent.after_junction && is_one_of(kind, ";}*+?|)"))
    return "AND and OR need an expression on both sides";
  if (is_one_of(kind, ";}*+?{|)"))
    return "write '.' to allow any value";
  if (kind == TOKEN_LANGUAGE)
    return "a label needs a prefix or < >, as in @<S>, and a language belongs in [ ]";
  if (kind == TOKEN_BLANK)
    return "a reference starts with '@'";
  return kind == '=' ? "no '=' follows a shape's label" : NULL;
}

static const char *hint_for_statement(const ShexcParser *parser) {
  const Token *token = parser->token;
  if (token->kind == TOKEN_LANGUAGE && token->length >= 4 &&
      (strncmp(token->text, "pref", 4) == 0 || strncmp(token->text, "base", 4) == 0))
    return "ShExC has PREFIX and BASE, with no '@' before them and no '.' after";
  if (token->kind == '.' || token->kind == ';' || token->kind == ',')
    return "no punctuation ends a directive or a declaration";
  if (token->kind == '{')
    return "a datatype or value set needs AND before a shape, and a reference needs '@'";
  if (is_one_of(token->kind, "*+?"))
    return "a cardinality belongs to a triple constraint, not to a declaration";
  return token->kind == '%' ? "start actions come before the first declaration" : NULL;
}

static const char *hint_for_value(const ShexcParser *parser) {
  const int kind = parser->token->kind;
  if (kind == ',' || kind == '|')
    return "separate values with spaces";
  if (kind == '-')
    return "only a stem, which ends in '~', can have exclusions";
  if (kind == '@')
    return "a reference belongs outside [ ]";
  return kind == TOKEN_BLANK ? "a value set cannot hold a blank node" : NULL;
}

static const char *hint_for_punctuation(const ShexcParser *parser, Expecting expecting) {
  if (parser->token->kind == '~' && expecting != EXPECTING_VALUE)
    return "a stem belongs in a value set, as in [ <http://example.org/>~ ]";
  if (parser->token->kind == TOKEN_ANNOTATION)
    return hint_for_annotation(parser, expecting);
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
  case EXPECTING_PARENTHESIS:
    return parser->token->kind == TOKEN_END ? "a closing bracket is missing" : NULL;
  case EXPECTING_TRIPLE_EXPR:
    if (is_one_of(parser->token->kind, ";,"))
      return "drop this separator";
    if (is_one_of(parser->token->kind, "*+?"))
      return "a cardinality goes after the value, before the ';'";
    return parser->token->kind == '@' ? "to build on another shape, write EXTENDS before the '{'"
                                      : NULL;
  case EXPECTING_CLOSER:
    return hint_after_constraint(parser);
  default:
    return hint_for_value(parser);
  }
}

bool parser_expected(ShexcParser *parser, Expecting expecting, const char *what) {
  Lexer *lexer = parser->lexer;
  if (lexer->error)
    return false;
  const bool is_word =
      parser->token->kind == TOKEN_WORD && !lexer_at_literal(lexer) && !lexer_at_word(lexer, "a");
  g_autofree char *hint = g_strdup(hint_for_operator(parser, expecting));
  if (!hint)
    hint = is_word ? hint_for_word(parser, expecting)
                   : g_strdup(hint_for_punctuation(parser, expecting));
  lexer_expected(lexer, what);
  error_add_hint(lexer->error, hint);
  return false;
}

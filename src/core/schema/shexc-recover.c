/* ShExC: going on after an error, so that one run reports all the errors that it can. The text is
 * skipped by characters, since the tokens there may be what is wrong. Where it is unclear how to go
 * on, more is skipped: a missed error costs less than a false one. */
#include "core/schema/shexc-parser.h"

enum { MOST_ERRORS = 20 };

static const char *end_of_line(const char *at) {
  return at + strcspn(at, "\r\n");
}

static const char *skip_string(const char *at) {
  const bool is_long = at[1] == *at && at[2] == *at;
  const size_t quotes = is_long ? 3 : 1;
  for (const char *end = at + quotes; *end && (is_long || !strchr("\r\n", *end)); end++) {
    if (strncmp(end, at, quotes) == 0)
      return end + quotes;
    end += *end == '\\' && end[1];
  }
  return at + 1;
}

/* Past one character, or past a whole comment, IRI, string or pattern. */
static const char *skip_piece(const char *at) {
  if (*at == '#')
    return end_of_line(at);
  if ((*at == '\\' && at[1]) || (*at == '/' && at[1] == '/'))
    return at + 2;
  if (*at == '"' || *at == '\'' || *at == '/')
    return skip_string(at);
  const char *close = *at == '<' ? at + 1 + strcspn(at + 1, "<> \t\r\n") : at;
  return *close == '>' ? close + 1 : at + 1;
}

/* The undeclared prefix at `at`, if there is one, is reported only once. */
static void declare_if_unknown(ShexcParser *parser, const char *at) {
  const size_t length = strcspn(at, ": \t\r\n<>\"'");
  if (at[length] == ':' && !names_find(parser->document->names, at, length))
    names_declare(parser->document->names, at, length, "urn:x-undeclared:");
}

/* Keeps the lexer's error, and goes on at `at`, which is not before the token. */
static void resume(ShexcParser *parser, const char *at) {
  Lexer *lexer = parser->lexer;
  if (error_is(lexer->error, SHEX_CODE_UNDECLARED_PREFIX))
    declare_if_unknown(parser, lexer->token.start);
  problems_take_error(&parser->problems, g_steal_pointer(&lexer->error));
  lexer->cursor = lexer->token.start;
  lexer->line = lexer->token.line;
  lexer_resume(lexer, at);
}

static bool can_go_on(const ShexcParser *parser) {
  const GError *error = parser->lexer->error;
  return error && error->code == SHEX_ERROR_SYNTAX && !parser->is_lost &&
         parser->problems.count + 1 < MOST_ERRORS;
}

bool recover_in_shape(ShexcParser *parser, const char *brace) {
  const char *error = parser->token->start;
  int braces = 0;
  int others = 0;
  for (const char *at = brace + 1; can_go_on(parser) && *at && braces >= 0; at = skip_piece(at)) {
    braces += (*at == '{') - (*at == '}');
    others += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
    if (at >= error && (braces < 0 || (*at == ';' && !braces && others <= 0))) {
      resume(parser, at + (*at == ';'));
      return true;
    }
  }
  parser->is_lost = true;
  return false;
}

static bool starts_with_word(const char *at, const char *word) {
  return g_ascii_strncasecmp(at, word, strlen(word)) == 0 && strchr(" \t=<", at[strlen(word)]);
}

static bool looks_like_statement(const char *at) {
  static const char *const keywords[] = {"PREFIX", "@prefix", "BASE",
                                         "IMPORT", "START",   "ABSTRACT"};
  for (size_t i = 0; i < G_N_ELEMENTS(keywords); i++)
    if (starts_with_word(at, keywords[i]))
      return true;
  return *at == '<' ||
         ((g_ascii_isalpha(*at) || *at == '_' || *at == ':') && at[strcspn(at, ": \t\r\n")] == ':');
}

static size_t column_of(const ShexcParser *parser, const char *at) {
  const char *start = at;
  while (start > parser->lexer->text->bytes && !strchr("\r\n", start[-1]))
    start--;
  return (size_t)(at - start);
}

/* A prefix counts as declared even if its directive is wrong. */
static void declare_prefix_of(ShexcParser *parser, const char *statement) {
  if (!starts_with_word(statement + (*statement == '@'), "PREFIX"))
    return;
  const char *name = statement + strcspn(statement, " \t=<");
  name += strspn(name, " \t");
  const size_t length = strcspn(name, ": \t\r\n<");
  if (!names_find(parser->document->names, name, length))
    names_declare(parser->document->names, name, length, "urn:x-undeclared:");
}

bool recover_after_statement(ShexcParser *parser, const char *statement) {
  if (!can_go_on(parser))
    return false;
  const size_t column = column_of(parser, statement);
  int depth = 0;
  for (const char *at = statement; *at; at = skip_piece(at)) {
    depth += (strchr("{([", *at) != NULL) - (strchr("})]", *at) != NULL);
    const size_t indent = *at == '\n' || *at == '\r' ? strspn(at + 1, " \t") : SIZE_MAX;
    if (indent <= column && depth <= 0 && at >= parser->token->start &&
        looks_like_statement(at + 1 + indent)) {
      declare_prefix_of(parser, statement);
      resume(parser, at);
      return true;
    }
  }
  return false;
}

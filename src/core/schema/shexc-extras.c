/* ShExC: annotations, and the two things with lexical rules of their own: code and patterns. */
#include "core/base/limits.h"
#include "core/schema/shexc-parser.h"
#include "core/schema/shexc-pattern.h"

bool parse_annotations(ShexcParser *parser, Annotations *annotations) {
  Lexer *lexer = parser->lexer;
  while (lexer_accept(lexer, TOKEN_ANNOTATION)) {
    if (!parser_at_predicate(parser))
      return lexer_expected(lexer, "an annotation's predicate (a comment starts with '#')");
    Annotation annotation = {reader_predicate(&parser->reader), NULL};
    if (lexer_at_iri(lexer))
      annotation.object = reader_iri(&parser->reader);
    else if (lexer_at_literal(lexer))
      annotation.object = reader_literal(&parser->reader);
    if (!annotation.predicate || !annotation.object)
      return lexer_expected(lexer, "an IRI or a literal");
    list_push(parser->document, annotations, annotation);
  }
  return true;
}

/* Fails at a place after the token. */
static bool fail_inside(ShexcParser *parser, const char *at, const char *problem) {
  Lexer *lexer = parser->lexer;
  for (; lexer->token.start < at; lexer->token.start++)
    lexer->token.line += ends_line(lexer->token.start);
  return lexer_fail(lexer, SHEX_CODE_SYNTAX, "%s", problem);
}

/* Appends the character of a \u or \U escape, and returns what follows it. */
static const char *take_uchar(ShexcParser *parser, const char *escape, GString *out) {
  gunichar character = 0;
  const size_t length = decode_uchar(escape, &character);
  if (!length) {
    fail_inside(parser, escape, "expected a character as \\uXXXX or \\UXXXXXXXX");
    return NULL;
  }
  g_string_append_unichar(out, character);
  return escape + length;
}

static const Term *make_string(ShexcParser *parser, const GString *text) {
  if (text->len <= LIMIT_TOKEN_BYTES)
    return terms_literal(parser->document->terms, text->str, text->len, XSD_STRING);
  lexer_fail(parser->lexer, SHEX_CODE_LIMIT, "this is longer than the limit of %d MiB",
             LIMIT_TOKEN_BYTES >> 20);
  return NULL;
}

/* A '%' or '\' that the grammar would have escaped is taken as it stands. */
static const Term *parse_code(ShexcParser *parser) {
  Lexer *lexer = parser->lexer;
  g_autoptr(GString) code = g_string_new(NULL);
  const char *at = lexer->cursor;
  while (at && at < lexer->end && !(at[0] == '%' && at[1] == '}')) {
    if (at[0] == '\\' && (at[1] == 'u' || at[1] == 'U')) {
      at = take_uchar(parser, at, code);
    } else {
      at += at[0] == '\\' && (at[1] == '%' || at[1] == '\\');
      g_string_append_c(code, *at++);
    }
  }
  if (!at || at >= lexer->end) {
    lexer_fail(lexer, SHEX_CODE_SYNTAX, "this code has no closing '%%}'");
    return NULL;
  }
  const Term *result = make_string(parser, code);
  lexer_resume(lexer, at + 2);
  return result;
}

bool parse_actions(ShexcParser *parser, SemActs *actions) {
  while (parser->token->kind == '%') {
    SemAct action = {.where = parser_location(parser)};
    lexer_next(parser->lexer);
    if (!lexer_at_iri(parser->lexer))
      return lexer_expected(parser->lexer, "the IRI of an extension");
    action.name = reader_iri(&parser->reader);
    if (parser->token->kind == '{')
      action.code = parse_code(parser);
    if (!action.code && !lexer_expect(parser->lexer, '%', "'{ code %}' or '%'"))
      return false;
    list_push(parser->document, actions, action);
  }
  return true;
}

static const char *advice_for_escape(char escaped) {
  if (g_ascii_isdigit(escaped))
    return "ShExC has no back-references in a pattern, and no octal escapes; ShExJ has the former";
  if (g_ascii_isalpha(escaped))
    return "ShExC has no such escape in a pattern; it has \\d, \\s, \\w, \\p{..}, \\n, \\r, \\t "
           "and \\uXXXX";
  return "this character needs no escape in a pattern; drop the backslash";
}

static const char *take_pattern_escape(ShexcParser *parser, const char *escape, GString *out) {
  if (escape[1] == 'u' || escape[1] == 'U')
    return take_uchar(parser, escape, out);
  if (escape[1] != '/' && !is_pattern_escape(escape[1])) {
    fail_inside(parser, escape, advice_for_escape(escape[1]));
    return NULL;
  }
  if (escape[1] != '/')
    g_string_append_c(out, '\\');
  g_string_append_c(out, escape[1]);
  return escape + 2;
}

bool parse_pattern(ShexcParser *parser, NodeConstraint *constraint) {
  Lexer *lexer = parser->lexer;
  if (constraint->pattern)
    return lexer_fail(lexer, SHEX_CODE_SYNTAX, "a second pattern needs AND before it");
  g_autoptr(GString) pattern = g_string_new(NULL);
  const char *at = lexer->cursor;
  while (at && at < lexer->end && *at != '/' && *at != '\n' && *at != '\r') {
    if (*at == '\\')
      at = take_pattern_escape(parser, at, pattern);
    else
      g_string_append_c(pattern, *at++);
  }
  if (!at || *at != '/')
    return lexer_fail(lexer, SHEX_CODE_SYNTAX, "this pattern has no closing '/' on its line");
  constraint->pattern = make_string(parser, pattern);
  const size_t flags = strspn(++at, PATTERN_FLAGS);
  if (g_ascii_islower(at[flags]) && !g_str_has_prefix(at + flags, "and") &&
      !g_str_has_prefix(at + flags, "or"))
    return fail_inside(parser, at + flags,
                       "a pattern's flags are s, m, i, x and q; inside it, write '/' as '\\/'");
  if (flags)
    constraint->flags = terms_literal(parser->document->terms, at, flags, XSD_STRING);
  lexer_resume(lexer, at + flags);
  return constraint->pattern;
}

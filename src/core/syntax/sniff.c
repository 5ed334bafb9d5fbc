#include "core/syntax/sniff.h"

#include "core/syntax/reader.h"

#include <string.h>

enum { MARKUP_REACH = 1024, TOKEN_REACH = 64 << 10 };

/* What a text starts with: nothing, PREFIX and its kin, or @prefix and its kin. */
typedef enum { DIRECTIVES_NONE, DIRECTIVES_OF_ANY, DIRECTIVES_OF_TURTLE } Directives;

static const char *skip_space(const char *at) {
  return at + strspn(at, " \t\r\n");
}

static bool is_binary(const Text *text) {
  for (size_t i = 0; i < MIN(text->length, 8); i++)
    if ((unsigned char)text->bytes[i] < '\t' || text->bytes[i] == 0x1A)
      return true;
  enum { TAR_MARK = 257 };
  return g_str_has_prefix(text->bytes, "%PDF-") ||
         (text->length > TAR_MARK && !text->bytes[TAR_MARK - 1] &&
          g_str_has_prefix(text->bytes + TAR_MARK, "ustar"));
}

static bool is_json(const char *start) {
  const char *next = *start ? skip_space(start + 1) : start;
  if (*start == '{')
    return *next == '"' || *next == '}';
  return *start == '[' &&
         (*next == '{' || *next == '"' || (*next == ']' && !*skip_space(next + 1)));
}

/* A tag is told from an IRI by the space before its attributes. */
static Content sniff_markup(const char *start) {
  g_autofree char *head = g_ascii_strdown(start, (gssize)strnlen(start, MARKUP_REACH));
  const size_t name = strcspn(head, " \t\r\n>/");
  const char *attribute = skip_space(head + name);
  const bool tag = attribute > head + name && attribute[strcspn(attribute, "=>")] == '=';
  if (!tag && !g_str_has_prefix(head, "<!") && !g_str_has_prefix(head, "<?xml") &&
      !g_str_has_prefix(head, "<html>"))
    return CONTENT_UNKNOWN;
  return strstr(head, "<html") || strstr(head, "<!doctype html") ? CONTENT_HTML : CONTENT_XML;
}

static bool skip_directive(Lexer *lexer) {
  const Token *token = &lexer->token;
  const bool with_at_sign = token->kind == TOKEN_LANGUAGE;
  if (!with_at_sign && !lexer_at_keyword(lexer, "PREFIX") && !lexer_at_keyword(lexer, "BASE") &&
      !lexer_at_keyword(lexer, "VERSION"))
    return false;
  lexer_next(lexer);
  if (lexer_accept(lexer, TOKEN_STRING)) {
    lexer_accept(lexer, '.');
    return true;
  }
  lexer_accept(lexer, TOKEN_PNAME);
  lexer_accept(lexer, TOKEN_IRI);
  lexer_accept(lexer, '.');
  return true;
}

static bool skip_resource(Lexer *lexer) {
  return lexer_accept(lexer, TOKEN_IRI) || lexer_accept(lexer, TOKEN_PNAME) ||
         lexer_accept(lexer, TOKEN_BLANK);
}

static bool skip_literal(Lexer *lexer) {
  if (!lexer_at_literal(lexer))
    return false;
  lexer_next(lexer);
  if (!lexer_accept(lexer, TOKEN_LANGUAGE) && lexer_accept(lexer, TOKEN_DATATYPE))
    skip_resource(lexer);
  return true;
}

static bool skip_verb(Lexer *lexer) {
  return lexer_at_word(lexer, "a") ? lexer_accept(lexer, TOKEN_WORD) : skip_resource(lexer);
}

static bool at_turtle_bracket(const Lexer *lexer) {
  const int kind = lexer->token.kind;
  return kind == '[' || kind == '(' || kind == TOKEN_TRIPLE_OPEN || kind == TOKEN_REIFIED_OPEN;
}

/* "<S> <datatype> <T> ..." is how a schema may start, too. */
static Content sniff_after_verb(Lexer *lexer) {
  if (at_turtle_bracket(lexer))
    return CONTENT_TURTLE;
  const bool literal = skip_literal(lexer);
  if (!literal && !skip_resource(lexer))
    return CONTENT_SHEXC;
  const bool graph = skip_resource(lexer);
  const int kind = lexer->token.kind;
  if (graph && kind == '.')
    return CONTENT_NQUADS;
  const bool annotated = kind == '~' || (kind == '{' && *lexer->cursor == '|');
  return literal || annotated || kind == '.' || kind == ';' || kind == ',' ? CONTENT_TURTLE
                                                                           : CONTENT_SHEXC;
}

/* "<g> { <s> <p> <o>" is TriG, where "<S> { <p> <datatype>" is ShExC. So is
 * "<S> { <p> <datatype> <q>", which lacks a semicolon, unless it follows Turtle's @prefix. */
static Content sniff_in_braces(Lexer *lexer, Directives directives) {
  if (!skip_resource(lexer) || !skip_verb(lexer))
    return CONTENT_SHEXC;
  if (at_turtle_bracket(lexer))
    return CONTENT_TRIG;
  const bool triple = skip_literal(lexer) || skip_resource(lexer);
  const int kind = lexer->token.kind;
  const bool ends = kind == '.' || kind == ';' || kind == ',' || kind == '}';
  return triple && (ends || directives == DIRECTIVES_OF_TURTLE) ? CONTENT_TRIG : CONTENT_SHEXC;
}

static Content sniff_after_name(Lexer *lexer, Directives directives) {
  const Token *token = &lexer->token;
  if (token->kind == '@' || token->kind == TOKEN_LANGUAGE)
    return directives || token->spaced ? CONTENT_SHEXC : CONTENT_SHAPE_MAP;
  if (lexer_accept(lexer, '{'))
    return sniff_in_braces(lexer, directives);
  if (lexer_at_word(lexer, "a"))
    return CONTENT_TURTLE;
  if (token->kind == TOKEN_END || token->kind == TOKEN_ERROR)
    return CONTENT_UNKNOWN;
  return skip_resource(lexer) ? sniff_after_verb(lexer) : CONTENT_SHEXC;
}

static Content sniff_tokens(Lexer *lexer) {
  const Directives first =
      lexer->token.kind == TOKEN_LANGUAGE ? DIRECTIVES_OF_TURTLE : DIRECTIVES_OF_ANY;
  Directives directives = DIRECTIVES_NONE;
  while (skip_directive(lexer))
    directives = first;
  const int kind = lexer->token.kind;
  if (at_turtle_bracket(lexer))
    return CONTENT_TURTLE;
  if (lexer_at_keyword(lexer, "GRAPH") || (kind == '{' && directives))
    return CONTENT_TRIG;
  if (kind == '{' || lexer_at_keyword(lexer, "SPARQL"))
    return CONTENT_SHAPE_MAP;
  if (kind == '%' || lexer_at_keyword(lexer, "IMPORT") || lexer_at_keyword(lexer, "START") ||
      lexer_at_keyword(lexer, "ABSTRACT"))
    return CONTENT_SHEXC;
  return skip_resource(lexer) ? sniff_after_name(lexer, directives) : CONTENT_UNKNOWN;
}

Content text_sniff(const Text *text) {
  const char *start = skip_space(text->bytes);
  if (is_binary(text))
    return CONTENT_BINARY;
  if (is_json(start))
    return CONTENT_JSON;
  const Content markup = *start == '<' ? sniff_markup(start) : CONTENT_UNKNOWN;
  /* <html> is a relative IRI too. */
  if (markup != CONTENT_UNKNOWN && !g_str_has_prefix(start, "<html>"))
    return markup;
  g_autoptr(Text) head = text_new(text->bytes, (gssize)MIN(text->length, TOKEN_REACH), "", NULL);
  if (!head)
    return CONTENT_BINARY;
  g_auto(Lexer) lexer = {0};
  lexer_init(&lexer, head, DIALECT_MAP);
  const Content content = sniff_tokens(&lexer);
  return markup != CONTENT_UNKNOWN && content != CONTENT_TURTLE ? markup : content;
}

const char *content_describe(Content content) {
  static const char *const words[] = {[CONTENT_UNKNOWN] = "text",
                                      [CONTENT_TURTLE] = "RDF data in Turtle",
                                      [CONTENT_NQUADS] = "RDF data in N-Quads",
                                      [CONTENT_TRIG] = "RDF data in TriG",
                                      [CONTENT_SHEXC] = "a ShEx schema",
                                      [CONTENT_SHAPE_MAP] = "a shape map",
                                      [CONTENT_JSON] = "JSON",
                                      [CONTENT_XML] = "XML",
                                      [CONTENT_HTML] = "an HTML page",
                                      [CONTENT_BINARY] = "a binary file"};
  return words[content];
}

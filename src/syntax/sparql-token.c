#include "syntax/sparql-token.h"

#include "syntax/lexer.h"

#include <string.h>

static bool is_letter(char c) {
  return g_ascii_isalpha(c) || c == '\\' || (unsigned char)c >= 0x80;
}

static bool is_variable_character(char c) {
  return is_letter(c) || g_ascii_isdigit(c) || c == '_';
}

static const char *skip_space(const char *at) {
  while (g_ascii_isspace(*at) || *at == '\v' || *at == '#')
    at += *at == '#' ? strcspn(at, "\r\n") : 1;
  return at;
}

/* A name may hold dots, but not end in one. */
static const char *skip_name(const char *at) {
  const char *end = at;
  if (!is_variable_character(*at))
    return at;
  for (; is_variable_character(*at) || *at == '-' || *at == '.'; at++)
    if (*at != '.')
      end = at + 1;
  return end;
}

static const char *skip_string(const char *at) {
  const char quotes[] = {*at, *at, *at, '\0'};
  const size_t width = g_str_has_prefix(at, quotes) ? 3 : 1;
  for (at += width; *at; at += at[0] == '\\' && at[1] ? 2 : 1)
    if (strncmp(at, quotes, width) == 0)
      return at + width;
  return at;
}

static const char *skip_variable(const char *at) {
  while (is_variable_character(*at))
    at++;
  return at;
}

static const char *skip_language(const char *at) {
  while (g_ascii_isalnum(*at) || *at == '-' || *at == '_')
    at++;
  return at;
}

static SparqlToken name_token(const char *start) {
  const char *colon = skip_name(start);
  if (*colon == ':')
    return (SparqlToken){SPARQL_PNAME, start, skip_name(colon + 1)};
  return (SparqlToken){SPARQL_WORD, start, skip_variable(start)};
}

SparqlToken sparql_token(const char *text) {
  const char *start = skip_space(text);
  const char first = *start;
  if (!first)
    return (SparqlToken){SPARQL_END, start, start};
  if (first == '"' || first == '\'')
    return (SparqlToken){SPARQL_VALUE, start, skip_string(start)};
  if (first == '?' || first == '$')
    return (SparqlToken){SPARQL_VALUE, start, skip_variable(start + 1)};
  if (first == '@')
    return (SparqlToken){SPARQL_VALUE, start, skip_language(start + 1)};
  if (first == '_' && start[1] == ':')
    return (SparqlToken){SPARQL_VALUE, start, skip_name(start + 2)};
  if (is_letter(first) || first == ':')
    return name_token(start);
  const char *closing = first == '<' && !strchr("<= ", start[1]) ? strchr(start, '>') : NULL;
  if (closing)
    return (SparqlToken){SPARQL_IRI, start, closing + 1};
  return (SparqlToken){SPARQL_MARK, start, start + 1};
}

bool sparql_token_is_keyword(SparqlToken token, const char *keyword) {
  const size_t length = strlen(keyword);
  return token.kind == SPARQL_WORD && (size_t)(token.end - token.start) == length &&
         g_ascii_strncasecmp(token.start, keyword, length) == 0;
}

bool sparql_token_is_mark(SparqlToken token, char mark) {
  return token.kind == SPARQL_MARK && *token.start == mark;
}

char *sparql_token_prefix(SparqlToken token) {
  return g_strndup(token.start, strcspn(token.start, ":"));
}

static bool check_escapes_in(SparqlToken token, GError **error) {
  for (const char *at = token.start; at < token.end; at++) {
    if (*at != '\\' || g_ascii_tolower(*++at) != 'u')
      continue;
    gunichar character = 0;
    if (!decode_uchar(at - 1, &character))
      return fail(error, SHEX_ERROR_SYNTAX,
                  "bad escape in the query: only \\uXXXX and \\UXXXXXXXX of a character");
    if (!character)
      return fail(error, SHEX_ERROR_UNSUPPORTED, "rasqal cannot read a query that holds \\u0000");
  }
  return true;
}

bool sparql_check_escapes(const char *text, GError **error) {
  for (SparqlToken token = sparql_token(text); token.kind != SPARQL_END;
       token = sparql_token(token.end))
    if (!check_escapes_in(token, error))
      return false;
  return true;
}

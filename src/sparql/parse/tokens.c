/* IRIs, names, strings and numbers are as in Turtle, so Turtle's scanner reads them. */
#include "sparql/parse/tokens.h"

#include "core/syntax/scan.h"

typedef struct {
  QueryTokens *tokens;
  Lexer lexer;
} Scan;

static const char *add_token(Scan *scan, QueryTokenKind kind, const char *start, const char *text,
                             size_t length) {
  QueryTokens *tokens = scan->tokens;
  vector_push(&tokens->list, (QueryToken){kind, arena_string(&tokens->arena, text, length), length,
                                          (size_t)(start - tokens->text->bytes)});
  return text + length;
}

/* Comments may also be as in C, which rasqal allows. */
static const char *skip_space(const char *at) {
  for (;;) {
    const char *closing = at[0] == '/' && at[1] == '*' ? strstr(at + 2, "*/") : NULL;
    if (closing)
      at = closing + 2;
    else if (g_ascii_isspace(*at) || *at == '#')
      at += *at == '#' ? strcspn(at, "\r\n") : 1;
    else
      return at;
  }
}

static size_t variable_length(const char *name) {
  size_t length = 0;
  while (g_ascii_isalnum(name[length]) || name[length] == '_' || (signed char)name[length] < 0)
    length++;
  return length;
}

/* A few functions have digits or underscores in their names, but "LIMIT5" is two tokens. */
static size_t word_length(const char *word, size_t letters) {
  static const char *const STEMS[] = {"MD", "SHA", "GROUP", "ENCODE"};
  for (size_t i = 0; i < G_N_ELEMENTS(STEMS); i++)
    if (letters == strlen(STEMS[i]) && g_ascii_strncasecmp(word, STEMS[i], letters) == 0)
      return variable_length(word);
  return letters;
}

static const char *scan_mark(Scan *scan, const char *at) {
  static const char *const PAIRS[] = {"||", "&&", "!=", "<=", ">=", "^^"};
  size_t length = 1;
  for (size_t i = 0; i < G_N_ELEMENTS(PAIRS); i++)
    length += strncmp(at, PAIRS[i], 2) == 0;
  return add_token(scan, QUERY_TOKEN_MARK, at, at, length);
}

static QueryTokenKind kind_of(int turtle_kind) {
  static const struct {
    int turtle;
    QueryTokenKind query;
  } KINDS[] = {{TOKEN_IRI, QUERY_TOKEN_IRI},           {TOKEN_PNAME, QUERY_TOKEN_PNAME},
               {TOKEN_BLANK, QUERY_TOKEN_BLANK},       {TOKEN_STRING, QUERY_TOKEN_STRING},
               {TOKEN_LANGUAGE, QUERY_TOKEN_LANGUAGE}, {TOKEN_INTEGER, QUERY_TOKEN_INTEGER},
               {TOKEN_DECIMAL, QUERY_TOKEN_DECIMAL},   {TOKEN_DOUBLE, QUERY_TOKEN_DOUBLE},
               {TOKEN_WORD, QUERY_TOKEN_WORD},         {TOKEN_ERROR, QUERY_TOKEN_BAD}};
  for (size_t i = 0; i < G_N_ELEMENTS(KINDS); i++)
    if (KINDS[i].turtle == turtle_kind)
      return KINDS[i].query;
  return QUERY_TOKEN_MARK;
}

/* Adds the token at `at`, and returns where it ends. */
static const char *scan_one(Scan *scan, const char *at) {
  if ((*at == '?' || *at == '$') && variable_length(at + 1))
    return add_token(scan, QUERY_TOKEN_VARIABLE, at, at + 1, variable_length(at + 1));
  if (g_ascii_ispunct(*at) && !strchr("<\"'@_:.+-", *at))
    return scan_mark(scan, at);
  scan->lexer.problem = NULL;
  const char *end = scan_token(&scan->lexer, at);
  const Token *token = &scan->lexer.token;
  const QueryTokenKind kind = kind_of(token->kind);
  if (kind == QUERY_TOKEN_MARK || (kind == QUERY_TOKEN_BAD && *at == '<'))
    return g_ascii_ispunct(*at) ? scan_mark(scan, at) : end;
  if (kind == QUERY_TOKEN_WORD)
    return add_token(scan, kind, at, at, word_length(at, token->length));
  if (kind == QUERY_TOKEN_BAD) {
    const char *problem = scan->lexer.problem ? scan->lexer.problem : "a misplaced character";
    add_token(scan, kind, at, problem, strlen(problem));
    return MAX(end, at + 1);
  }
  add_token(scan, kind, at, token->text, token->length);
  return end;
}

bool query_tokens_read(QueryTokens *tokens, const char *query, GError **error) {
  *tokens = (QueryTokens){.text = text_new(query, -1, "query", error)};
  if (!tokens->text || !text_read_all(tokens->text, error))
    return false;
  Scan scan = {.tokens = tokens};
  lexer_init(&scan.lexer, tokens->text, DIALECT_TURTLE);
  const char *at = skip_space(tokens->text->bytes);
  while (*at)
    at = skip_space(scan_one(&scan, at));
  add_token(&scan, QUERY_TOKEN_END, at, at, 0);
  lexer_clear(&scan.lexer);
  return true;
}

void query_tokens_clear(QueryTokens *tokens) {
  g_clear_pointer(&tokens->text, text_free);
  arena_clear(&tokens->arena);
  vector_clear(&tokens->list);
}

bool query_token_is(const QueryToken *token, const char *spelling) {
  return (token->kind == QUERY_TOKEN_WORD || token->kind == QUERY_TOKEN_MARK) &&
         g_ascii_strcasecmp(token->text, spelling) == 0;
}

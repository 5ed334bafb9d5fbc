#include "sparql/mend.h"

#include "base/vector.h"
#include "syntax/sparql-token.h"

/* Expressions read variables, which rasqal does not set for the rows of VALUES or of a subquery
 * unless they pass through a join. This joins with anything and changes nothing. */
#define NEUTRAL_PATTERN "{FILTER(true)}"

typedef struct {
  GString *out;
  const char *copied;
  VECTOR(bool) groups; /* for each open brace, whether it holds a subquery */
} Mending;

static void insert_at(Mending *mending, const char *position, const char *text) {
  g_string_append_len(mending->out, mending->copied, position - mending->copied);
  g_string_append(mending->out, text);
  mending->copied = position;
}

static bool is_variable(SparqlToken token) {
  return token.kind == SPARQL_VALUE && (*token.start == '?' || *token.start == '$');
}

/* A number comes as marks and words with no space between them. */
static bool continues_value(SparqlToken previous, SparqlToken token) {
  if (*token.start == '@' || *token.start == '^' || *previous.start == '^')
    return true;
  return previous.end == token.start &&
         (previous.kind == SPARQL_MARK || previous.kind == SPARQL_WORD) &&
         (token.kind == SPARQL_MARK || token.kind == SPARQL_WORD);
}

static bool ends_block(SparqlToken token) {
  return token.kind == SPARQL_END || sparql_token_is_mark(token, '}');
}

/* rasqal takes "VALUES ?v { a b }" for one row, so it becomes "VALUES (?v) { (a) (b) }". */
static void bracket_values(Mending *mending, SparqlToken variable) {
  const SparqlToken brace = sparql_token(variable.end);
  if (!sparql_token_is_mark(brace, '{'))
    return;
  insert_at(mending, variable.start, "(");
  insert_at(mending, variable.end, ")");
  for (SparqlToken token = sparql_token(brace.end); !ends_block(token);) {
    insert_at(mending, token.start, "(");
    SparqlToken last = token;
    for (token = sparql_token(last.end); !ends_block(token) && continues_value(last, token);
         token = sparql_token(last.end))
      last = token;
    insert_at(mending, last.end, ")");
  }
}

/* Returns the end of the block. */
static SparqlToken mend_values(Mending *mending, SparqlToken keyword) {
  SparqlToken token = sparql_token(keyword.end);
  if (is_variable(token))
    bracket_values(mending, token);
  while (!ends_block(token))
    token = sparql_token(token.end);
  if (mending->groups.count && !vector_last(&mending->groups))
    insert_at(mending, token.end, NEUTRAL_PATTERN);
  return token;
}

char *mend_query(const char *text, bool *leaves_values) {
  Mending mending = {g_string_new(NULL), text, {0}};
  for (SparqlToken token = sparql_token(text); token.kind != SPARQL_END;
       token = sparql_token(token.end)) {
    if (sparql_token_is_keyword(token, "UNION")) {
      *leaves_values |= mending.out->len > (size_t)(mending.copied - text);
    } else if (sparql_token_is_keyword(token, "VALUES")) {
      token = mend_values(&mending, token);
    } else if (sparql_token_is_mark(token, '{')) {
      vector_push(&mending.groups, sparql_token_is_keyword(sparql_token(token.end), "SELECT"));
      insert_at(&mending, token.end, vector_last(&mending.groups) ? "{" : "");
    } else if (sparql_token_is_mark(token, '}') && mending.groups.count) {
      insert_at(&mending, token.end, vector_pop(&mending.groups) ? NEUTRAL_PATTERN "}" : "");
    }
  }
  vector_clear(&mending.groups);
  return g_string_free(g_string_append(mending.out, mending.copied), FALSE);
}

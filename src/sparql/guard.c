#include "sparql/guard.h"

#include "base/vector.h"
#include "sparql/bridge.h"
#include "sparql/mend.h"
#include "syntax/iri.h"
#include "syntax/lexer.h"
#include "syntax/names.h"
#include "syntax/sparql-token.h"

#include <string.h>

/* What the text between a pair of braces is at the moment. Only among triples is a name before a
 * bracket not a call, but a predicate before a collection. */
typedef enum { IN_TRIPLES, IN_CONSTRAINT, IN_SELECT, IN_SUBQUERY_MODIFIERS } Context;

typedef struct {
  Context context;
  unsigned brackets;
} Level;

typedef struct {
  Guarded guarded;
  GString *out;
  const char *copied; /* the text is in `out` up to here */
  Names *names;
  VECTOR(Level) levels;
} Scan;

bool is_shex_function(const char *iri) {
  return iri && (g_str_has_prefix(iri, SHEX_NAMESPACE) ||
                 g_str_equal(iri, W3C_SHEX_NAMESPACE "conforms") ||
                 g_str_equal(iri, W3C_SHEX_NAMESPACE "reason"));
}

static char *unescape(const char *start, const char *end) {
  GString *out = g_string_new(NULL);
  while (start < end) {
    gunichar character = 0;
    const size_t length = *start == '\\' ? decode_uchar(start, &character) : 0;
    if (length)
      g_string_append_unichar(out, character);
    else
      g_string_append_c(out, *start);
    start += MAX(length, 1);
  }
  return g_string_free(out, FALSE);
}

/* The IRI that a token stands for, or NULL. */
static char *expand(const Scan *scan, SparqlToken token) {
  if (token.kind == SPARQL_IRI) {
    g_autofree char *reference = unescape(token.start + 1, token.end - 1);
    GString *iri = g_string_new(NULL);
    iri_resolve(iri, names_get_base(scan->names), reference, strlen(reference));
    return g_string_free(iri, FALSE);
  }
  if (token.kind != SPARQL_PNAME)
    return NULL;
  g_autofree char *name = unescape(token.start, token.end);
  const size_t colon = strcspn(name, ":");
  const Prefix *prefix = names_find(scan->names, name, colon);
  return prefix ? g_strconcat(prefix->iri, name + colon + 1, NULL) : NULL;
}

static void read_prefix(Scan *scan, SparqlToken name) {
  g_autofree char *iri = name.kind == SPARQL_PNAME ? expand(scan, sparql_token(name.end)) : NULL;
  if (!iri)
    return;
  g_autofree char *prefix = unescape(name.start, name.end);
  names_declare(scan->names, prefix, strcspn(prefix, ":"), iri);
}

/* rasqal needs no space between keywords, so a word may hold several. */
static void read_word(Scan *scan, SparqlToken token) {
  Level *level = &vector_last(&scan->levels);
  g_autofree char *word = g_ascii_strup(token.start, token.end - token.start);
  if (g_str_equal(word, "PREFIX")) {
    read_prefix(scan, sparql_token(token.end));
  } else if (g_str_equal(word, "BASE")) {
    g_autofree char *base = expand(scan, sparql_token(token.end));
    names_set_base(scan->names, base);
  } else if (level->context == IN_TRIPLES && strstr(word, "SELECT")) {
    level->context = IN_SELECT;
  } else if (level->context == IN_TRIPLES &&
             (strstr(word, "FILTER") || strstr(word, "BIND") || strstr(word, "LET"))) {
    level->context = IN_CONSTRAINT;
  }
}

static void read_mark(Scan *scan, char mark) {
  Level *level = &vector_last(&scan->levels);
  const bool nested = scan->levels.count > 1;
  if (mark == '(') {
    level->brackets++;
  } else if (mark == ')' && level->brackets) {
    if (--level->brackets == 0 && level->context == IN_CONSTRAINT)
      level->context = IN_TRIPLES;
  } else if (mark == '{') {
    if (nested && level->context == IN_SELECT)
      level->context = IN_SUBQUERY_MODIFIERS;
    vector_push(&scan->levels, (Level){IN_TRIPLES, 0});
  } else if (mark == '}' && nested) {
    scan->levels.count--;
  }
}

static void read_name(Scan *scan, SparqlToken name) {
  const Context context = vector_last(&scan->levels).context;
  const SparqlToken bracket = sparql_token(name.end);
  if (context == IN_TRIPLES || !sparql_token_is_mark(bracket, '('))
    return;
  g_autofree char *iri = expand(scan, name);
  if (!is_shex_function(iri))
    return;
  scan->guarded.calls++;
  scan->guarded.select_calls += context == IN_SELECT;
  scan->guarded.modifier_calls += context == IN_SUBQUERY_MODIFIERS;
  g_string_append_len(scan->out, scan->copied, bracket.end - scan->copied);
  g_string_append(scan->out, BRIDGE_GUARD);
  if (!sparql_token_is_mark(sparql_token(bracket.end), ')'))
    g_string_append_c(scan->out, ',');
  scan->copied = bracket.end;
}

Guarded guard_calls(const char *text, raptor_uri *base) {
  g_autoptr(Names) names = names_new(base ? (const char *)raptor_uri_as_string(base) : NULL);
  Scan scan = {.out = g_string_new(NULL), .copied = text, .names = names};
  vector_push(&scan.levels, (Level){IN_SELECT, 0});
  for (SparqlToken token = sparql_token(text); token.kind != SPARQL_END;
       token = sparql_token(token.end)) {
    if (token.kind == SPARQL_WORD)
      read_word(&scan, token);
    else if (token.kind == SPARQL_MARK)
      read_mark(&scan, *token.start);
    else if (token.kind != SPARQL_VALUE)
      read_name(&scan, token);
  }
  vector_clear(&scan.levels);
  g_autofree char *guarded = g_string_free(g_string_append(scan.out, scan.copied), FALSE);
  scan.guarded.text = scan.guarded.calls ? mend_query(guarded, &scan.guarded.leaves_values)
                                         : g_steal_pointer(&guarded);
  return scan.guarded;
}

void guarded_clear(Guarded *guarded) {
  g_clear_pointer(&guarded->text, g_free);
}

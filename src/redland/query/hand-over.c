#include "redland/query/hand-over.h"

#include "core/syntax/iri.h"
#include "core/syntax/lexer.h"
#include "redland/query/routes.h"
#include "sparql/names.h"
#include "sparql/parse/tokens.h"

static bool uses_shex(const Query *query) {
  for (size_t i = 0; i < query->extension_calls.count; i++)
    if (is_shex_name(query_constant(query, query->extension_calls.items[i]->slot.constant)->text))
      return true;
  for (size_t i = 0; i < query->predicates.count; i++)
    if (is_conforms_to(query, query->predicates.items[i]))
      return true;
  return !check_places_of_names(query, NULL);
}

/* Empty for a token that is no IRI. */
static void expand(const Names *names, const QueryToken *token, GString *iri) {
  const size_t colon = strcspn(token->text, ":");
  const Prefix *prefix =
      token->kind == QUERY_TOKEN_PNAME ? names_find(names, token->text, colon) : NULL;
  if (token->kind == QUERY_TOKEN_IRI)
    iri_resolve(iri, names_get_base(names), token->text, token->length);
  else
    g_string_printf(iri, "%s%s", prefix ? prefix->iri : "", prefix ? token->text + colon + 1 : "");
}

/* For a text that is not SPARQL 1.1, and which rasqal might run all the same. */
static bool mentions_shex(const char *text, raptor_uri *base) {
  g_autofree char *valid = g_utf8_make_valid(text, -1);
  g_auto(QueryTokens) tokens = {0};
  if (!query_tokens_read(&tokens, valid, NULL))
    return strstr(text, SHEX_NAMESPACE) != NULL;
  g_autoptr(Names) names = names_new(base ? (const char *)raptor_uri_as_string(base) : NULL);
  g_autoptr(GString) iri = g_string_new(NULL);
  bool declares_ours = false;
  bool has_escapes = false;
  for (const QueryToken *token = tokens.list.items; token->kind != QUERY_TOKEN_END; token++) {
    if (query_token_is(token, "PREFIX") && token[1].kind == QUERY_TOKEN_PNAME &&
        token[2].kind == QUERY_TOKEN_IRI) {
      expand(names, &token[2], iri);
      names_declare(names, token[1].text, strcspn(token[1].text, ":"), iri->str);
      declares_ours |= is_shex_name(iri->str);
      token += 2;
      continue;
    }
    expand(names, token, iri);
    if (token > tokens.list.items && query_token_is(token - 1, "BASE"))
      names_set_base(names, iri->str);
    else if (is_shex_name(iri->str))
      return true;
    has_escapes |= query_token_is(token, "\\");
  }
  return declares_ours && has_escapes;
}

bool shex_sparql_is_needed(const char *text, raptor_uri *base) {
  g_return_val_if_fail(text, false);
  g_autoptr(Query) query = parse_as_for_rasqal(text, base, NULL);
  return query ? uses_shex(query) : mentions_shex(text, base);
}

static bool has_nul(const Query *query) {
  for (TermId id = 1; id < terms_count(query->constants); id++)
    if (strlen(query_constant(query, id)->text) != query_constant(query, id)->length)
      return true;
  return false;
}

bool check_escapes_for_rasqal(const char *text, GError **error) {
  g_autoptr(Query) query = query_parse(text, NULL, NULL, NULL);
  if (query && !has_nul(query))
    return true;
  for (const char *at = text; (at = strchr(at, '\\')) && at[1]; at += 2) {
    gunichar character = 1;
    if (g_ascii_tolower(at[1]) == 'u' && !decode_uchar(at, &character))
      return fail(error, SHEX_CODE_SYNTAX,
                  "bad escape in the query: only \\uXXXX and \\UXXXXXXXX of a character");
    if (!character)
      return fail(error, SHEX_CODE_UNSUPPORTED, "rasqal cannot read a query that holds \\u0000");
  }
  return true;
}

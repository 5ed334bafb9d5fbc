#include "sparql/names.h"

#include "core/syntax/iri.h"
#include "core/syntax/lexer.h"
#include "redland/query/routes.h"
#include "sparql/parse/tokens.h"

#include <redland-shex/sparql.h>

/* People mistake the W3C's namespace for ours, and must not get rasqal's silent false. */
static bool is_shex_name(const char *iri) {
  static const char *const MISTAKEN[] = {"conforms", "reason",     "conformsIn",
                                         "reasonIn", "conformsTo", NULL};
  return g_str_has_prefix(iri, SHEX_NAMESPACE) ||
         (g_str_has_prefix(iri, W3C_SHEX_NAMESPACE) &&
          g_strv_contains(MISTAKEN, iri + strlen(W3C_SHEX_NAMESPACE)));
}

static const char *remote_shex_name(const Query *query) {
  for (size_t i = 0; i < query->remote_iris.count; i++) {
    const char *iri = query_constant(query, query->remote_iris.items[i])->text;
    if (is_shex_name(iri))
      return iri;
  }
  return NULL;
}

static bool is_conforms_to(const Query *query, TermId constant) {
  return constant && g_str_equal(query_constant(query, constant)->text, CONFORMS_TO_IRI);
}

static bool is_predicate(const Query *query, Variable variable) {
  for (size_t i = 0; i < query->elements.count; i++)
    if (query->elements.items[i]->triple.slots[SLOT_PREDICATE].variable == variable)
      return true;
  return false;
}

/* Whether VALUES or BIND gives shex:conformsTo to a variable that stands for a predicate. */
static bool binds_conforms_to(const Query *query) {
  for (size_t i = 0; i < query->elements.count; i++) {
    const Element *element = query->elements.items[i];
    if (element->kind == ELEMENT_BIND &&
        is_conforms_to(query, element->expression->slot.constant) &&
        is_predicate(query, element->target.variable))
      return true;
    for (size_t cell = 0; cell < element->cells.count; cell++)
      if (is_conforms_to(query, element->cells.items[cell]) &&
          is_predicate(query, element->columns.items[cell % element->columns.count]))
        return true;
  }
  return false;
}

bool check_places_of_names(const Query *query, GError **error) {
  const char *remote = remote_shex_name(query);
  if (remote)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "<%s> inside SERVICE would go to the other server; move it outside", remote);
  return !binds_conforms_to(query) ||
         fail(error, SHEX_CODE_UNSUPPORTED,
              "<" CONFORMS_TO_IRI
              "> cannot come from a variable; write it in the pattern, with UNION or '|'");
}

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

#include "sparql/selector.h"

#include "core/base/escape.h"
#include "sparql/evaluate/answer.h"
#include "sparql/parse/tokens.h"

/* The data's prefixes and base, then those prefixes of `fallback` that the data lacks. */
static Names *selector_names(const Graph *graph, const Names *fallback) {
  Names *names = names_new(names_get_base(graph_names(graph)));
  names_merge(names, graph_names(graph));
  if (fallback)
    names_merge(names, fallback);
  return names;
}

/* Declares each prefix that the tokens use and do not declare. */
static void declare_prefixes(GString *out, const QueryTokens *tokens, const Names *names) {
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < tokens->list.count; i++) {
    const QueryToken *token = &tokens->list.items[i];
    const Prefix *prefix = token->kind == QUERY_TOKEN_PNAME
                               ? names_find(names, token->text, strcspn(token->text, ":"))
                               : NULL;
    if (!prefix || !g_hash_table_add(seen, (gpointer)prefix) ||
        (i > 0 && query_token_is(token - 1, "PREFIX")))
      continue;
    g_string_append_printf(out, "PREFIX %s: ", prefix->name);
    append_iri(out, prefix->iri, prefix->iri_length);
    g_string_append_c(out, ' ');
  }
}

/* A server may give the columns of SELECT * in any order, so they are spelt out. A text that only
 * the server understands stays as it is. */
static void append_with_columns(GString *out, const char *text, size_t start, const Names *names) {
  g_autoptr(Query) query = query_parse(text, NULL, names, NULL);
  if (query && query->star_offset && query->select.projection.count) {
    g_string_append_len(out, text + start, (gssize)(query->star_offset - start));
    for (size_t i = 0; i < query->select.projection.count; i++)
      g_string_append_printf(out, " ?%s ",
                             query->variable_names.items[query->select.projection.items[i]]);
    start = query->star_offset + 1;
  }
  g_string_append_printf(out, "%s\n", text + start);
}

static bool select_in_source(Graph *graph, const Names *names, const char *query, TermIds *nodes,
                             GError **error) {
  g_auto(QueryTokens) tokens = {0};
  if (!query_tokens_read(&tokens, query, error))
    return false;
  const QueryToken *first = tokens.list.items;
  const bool has_base = query_token_is(first, "BASE") && first[1].kind == QUERY_TOKEN_IRI;
  const size_t start = first[has_base ? 2 : 0].offset;
  g_autoptr(GString) text = g_string_new_len(tokens.text->bytes, (gssize)start);
  declare_prefixes(text, &tokens, names);
  append_with_columns(text, tokens.text->bytes, start, names);
  return graph_query(graph, text->str, nodes, error);
}

static bool check_selector(const Query *query, GError **error) {
  if (query->form != FORM_SELECT)
    return fail(error, SHEX_CODE_SYNTAX, "a SPARQL selector must be a SELECT query");
  if (query->from.count || query->from_named.count || query->has_services)
    return fail(error, SHEX_CODE_SYNTAX,
                "a SPARQL selector runs on the data alone: it cannot use FROM or SERVICE");
  if (query->extension_calls.count)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "a SPARQL selector cannot call extension functions, such as <%s>; use those of "
                "SPARQL 1.1",
                query_constant(query, query->extension_calls.items[0]->slot.constant)->text);
  for (size_t i = 0; i < query->predicates.count; i++)
    if (g_str_equal(query_constant(query, query->predicates.items[i])->text,
                    SHEX_NAMESPACE "conformsTo"))
      return fail(error, SHEX_CODE_UNSUPPORTED,
                  "a SPARQL selector cannot use <" SHEX_NAMESPACE
                  "conformsTo>; validate against a shape such as (NOT @:A) OR @:B");
  return true;
}

static bool select_here(Graph *graph, const Names *names, const char *text, TermIds *nodes,
                        GError **error) {
  g_autoptr(Query) query = query_parse(text, names_get_base(names), names, error);
  if (!query) {
    shex_error_wrap(error, "in the SPARQL selector");
    return false;
  }
  g_autoptr(QueryData) data = query_data_new(graph);
  const AnswerOptions options = {.range = query->select.range};
  g_auto(Table) answer = {0};
  if (!check_selector(query, error) || !query_answer(query, data, &options, &answer, error))
    return false;
  g_auto(RowSet) seen = {.rows.width = 1};
  for (size_t i = 0; answer.width && i < answer.count; i++) {
    const TermId *first = table_row(&answer, i);
    if (*first && row_set_add(&seen, first))
      vector_push(nodes, *first);
  }
  return true;
}

bool query_select(Graph *graph, const Names *fallback, const char *query, TermIds *nodes,
                  GError **error) {
  g_autoptr(Names) names = selector_names(graph, fallback);
  return (graph_runs_queries(graph) ? select_in_source : select_here)(graph, names, query, nodes,
                                                                      error);
}

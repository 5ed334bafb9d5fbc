#include "shapemap/query.h"

#include "base/escape.h"
#include "base/redland.h"
#include "shapemap/triples.h"
#include "syntax/sparql-token.h"

#include <string.h>

/* Where PREFIX declarations can go: rasqal wants BASE first. */
static const char *after_base(const char *query) {
  const SparqlToken first = sparql_token(query);
  return sparql_token_is_keyword(first, "BASE") ? sparql_token(first.end).end : query;
}

/* The query with a declaration of each prefix that it uses and lacks. Its lines stay the same. */
static char *declare_prefixes(const char *query, const Names *names, const Names *fallback) {
  const char *body = after_base(query);
  GString *text = g_string_new_len(query, body - query);
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  SparqlToken previous = {0};
  for (SparqlToken token = sparql_token(body); token.kind != SPARQL_END;
       previous = token, token = sparql_token(token.end)) {
    if (token.kind != SPARQL_PNAME)
      continue;
    char *name = sparql_token_prefix(token);
    const Prefix *prefix = names_find(names, name, strlen(name));
    if (!prefix && fallback)
      prefix = names_find(fallback, name, strlen(name));
    if (!g_hash_table_add(seen, name) || !prefix || sparql_token_is_keyword(previous, "PREFIX"))
      continue;
    g_string_append_printf(text, "PREFIX %s: ", prefix->name);
    append_iri(text, prefix->iri, prefix->iri_length);
    g_string_append_c(text, ' ');
  }
  /* rasqal needs a line end after a comment. */
  g_string_append_printf(text, "%s\n", body);
  return g_string_free(text, FALSE);
}

static void keep_first_error(void *user_data, raptor_log_message *message) {
  GError **error = user_data;
  if (*error)
    return;
  if (message->level >= RAPTOR_LOG_LEVEL_ERROR)
    fail(error, SHEX_ERROR_SYNTAX, "in the SPARQL selector: %s", message->text);
  else if (g_str_has_prefix(message->text, RASQAL_NO_FUNCTIONS_WARNING))
    fail(error, SHEX_ERROR_UNSUPPORTED, "a SPARQL selector cannot call extension functions");
}

static int is_service(rasqal_query *query G_GNUC_UNUSED, rasqal_graph_pattern *pattern,
                      void *user_data G_GNUC_UNUSED) {
  return rasqal_graph_pattern_get_operator(pattern) == RASQAL_GRAPH_PATTERN_OPERATOR_SERVICE;
}

/* Why a prepared query cannot be a selector, or NULL. */
static const char *objection_to(rasqal_query *query) {
  if (rasqal_query_get_verb(query) != RASQAL_QUERY_VERB_SELECT)
    return "a SPARQL selector must be a SELECT query";
  if (rasqal_query_get_data_graph(query, 0) ||
      rasqal_query_graph_pattern_visit2(query, is_service, NULL))
    return "a SPARQL selector runs on the data alone: it cannot use FROM or SERVICE";
  return NULL;
}

/* Fails by setting `error`, which must not be NULL. */
static void run_in_rasqal(Graph *graph, const char *text, TermIds *nodes, GError **error) {
  if (!sparql_check_escapes(text, error))
    return;
  g_autoptr(rasqal_world) world = rasqal_new_world();
  if (!world || rasqal_world_open(world)) {
    fail(error, SHEX_ERROR_IO, "cannot start rasqal");
    return;
  }
  rasqal_world_set_log_handler(world, error, keep_first_error);
  g_autoptr(GraphTriples) triples = graph_triples_new(graph, world, error);
  const unsigned char *base = (const unsigned char *)names_get_base(graph_names(graph));
  g_autoptr(raptor_uri) base_uri =
      base ? raptor_new_uri(rasqal_world_get_raptor(world), base) : NULL;
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  const char *objection = rasqal_query_prepare(query, (const unsigned char *)text, base_uri)
                              ? "the SPARQL selector is malformed"
                              : objection_to(query);
  g_autoptr(rasqal_query_results) results = objection ? NULL : rasqal_query_execute(query);
  if (!results && !*error)
    fail(error, SHEX_ERROR_SYNTAX, "%s",
         objection ? objection : "rasqal cannot run the SPARQL selector");
  for (; !*error && !rasqal_query_results_finished(results); rasqal_query_results_next(results)) {
    rasqal_literal *value = rasqal_query_results_get_binding_value(results, 0);
    if (value)
      graph_triples_resolve(triples, value, nodes);
  }
}

/* Keeps the first of each node from `start` on. */
static void drop_repeats(TermIds *nodes, size_t start) {
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  size_t kept = start;
  for (size_t i = start; i < nodes->count; i++)
    if (g_hash_table_add(seen, GUINT_TO_POINTER(nodes->items[i])))
      nodes->items[kept++] = nodes->items[i];
  nodes->count = kept;
}

bool query_select(Graph *graph, const Names *fallback, const char *query, TermIds *nodes,
                  GError **error) {
  g_autofree char *text = declare_prefixes(query, graph_names(graph), fallback);
  if (graph_runs_queries(graph))
    return graph_query(graph, text, nodes, error);
  const size_t start = nodes->count;
  GError *failure = NULL;
  run_in_rasqal(graph, text, nodes, &failure);
  if (failure) {
    g_propagate_error(error, failure);
    return false;
  }
  drop_repeats(nodes, start);
  return true;
}

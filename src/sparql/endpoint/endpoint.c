#include "sparql/endpoint/endpoint.h"

#include <string.h>

#define BLANK_GRAPH_NAME "SPARQL cannot ask for a graph that a blank node names"

char *endpoint_pattern(const Endpoint *self, const ArcQuery *arc_query) {
  GString *where = g_string_new(NULL);
  append_arc_query_triples(where, graph_terms(self->source.graph), arc_query);
  return g_string_free(where, FALSE);
}

bool endpoint_read_pages(Endpoint *self, RemotePattern selection, const char *far, Triples *rows,
                         bool *omits_blanks, GError **error) {
  RowsOutcome outcome = sparql_read_pages(self->client, selection, rows, error);
  *omits_blanks = outcome == ROWS_CUT;
  if (*omits_blanks) {
    g_autofree char *where = g_strdup_printf("%s FILTER(!isBlank(%s)) ", selection.where, far);
    selection.where = where;
    outcome = sparql_read_pages(self->client, selection, rows, error);
  }
  if (outcome == ROWS_CUT)
    fail_in(error, SHEX_CODE_IO, sparql_client_name(self->client),
            "the reply has blank nodes that were not asked for");
  return outcome == ROWS_WHOLE;
}

bool endpoint_fail_on_row(const Endpoint *self, GError **error) {
  return fail_in(error, SHEX_CODE_IO, sparql_client_name(self->client),
                 "the reply has a row that does not answer the query");
}

static bool read_all_rows(Endpoint *self, RemotePattern selection, const char *far, Triples *rows,
                          bool *omits_blanks, GError **error) {
  size_t total;
  const RowsOutcome outcome = sparql_read_reply(self->client, selection, rows, &total, error);
  *omits_blanks = false;
  return outcome == ROWS_WHOLE ||
         (outcome == ROWS_CUT &&
          endpoint_read_pages(self, selection, far, rows, omits_blanks, error));
}

static bool read_pattern_once(Endpoint *self, const ArcQuery *arc_query, Triples *rows,
                              bool *omits_blanks, GError **error) {
  const bool by_literal =
      arc_query->count && endpoint_term(self, arc_query->nodes[0])->kind == TERM_LITERAL;
  const char *far = arc_query->incoming ? "?s" : "?o";
  g_autofree char *where = endpoint_pattern(self, arc_query);
  return read_all_rows(self, (RemotePattern){by_literal ? "?s ?o" : far, where, NULL}, far, rows,
                       omits_blanks, error);
}

/* If the server refuses the best way to look the node up, this tries a second way, and leaves the
 * one that it used in `arc_query`. */
static bool read_pattern(Endpoint *self, ArcQuery *arc_query, Triples *rows, bool *omits_blanks,
                         GError **error) {
  const Term *node = arc_query->count ? endpoint_term(self, arc_query->nodes[0]) : NULL;
  if (node)
    arc_query->lookup = best_lookup(node, connections_lead_to_virtuoso(self->connections));
  g_autoptr(GError) failure = NULL;
  if (read_pattern_once(self, arc_query, rows, omits_blanks, &failure))
    return true;
  if (node && arc_query->lookup < LOOKUP_BY_TEXT &&
      sparql_client_failure_kind(self->client) != FAILURE_OF_CONNECTION) {
    arc_query->lookup = fallback_lookup(node);
    if (read_pattern_once(self, arc_query, rows, omits_blanks, NULL))
      return true;
  }
  g_propagate_error(error, g_steal_pointer(&failure));
  return false;
}

static bool endpoint_select(Source *source, Pattern pattern, TermIds *nodes, GError **error) {
  Endpoint *self = (Endpoint *)source;
  ArcQuery arc_query = arc_query_of_pattern(&pattern);
  if (pattern.other && endpoint_term(self, pattern.other)->kind == TERM_TRIPLE)
    return fail_in(error, SHEX_CODE_UNSUPPORTED, sparql_client_name(self->client),
                   "an endpoint cannot be asked about a triple term");
  if (pattern.other && !endpoint_can_name(self, pattern.other))
    return fail_in(error, SHEX_CODE_UNSUPPORTED, sparql_client_name(self->client),
                   "a map cannot name an endpoint's blank node");
  const bool by_literal = pattern.other && endpoint_term(self, pattern.other)->kind == TERM_LITERAL;
  if (by_literal && !arc_query.incoming)
    return true;
  g_auto(Triples) rows = {0};
  bool has_blanks;
  if (!read_pattern(self, &arc_query, &rows, &has_blanks, error))
    return false;
  for (size_t index = 0; index < rows.count; index++) {
    const TermId node = far_end(&arc_query, rows.items[index]);
    if (!node)
      return endpoint_fail_on_row(self, error);
    if (!endpoint_can_name(self, node))
      has_blanks = true;
    else if (!by_literal || rows.items[index].object == pattern.other)
      vector_push(nodes, node);
  }
  return !has_blanks || blanks_select(self->blanks, &arc_query, nodes, error);
}

/* The selector's first column alone, as ?o. */
static char *pattern_of_query(Endpoint *self, const QueryParts *parts, GError **error) {
  g_autofree char *variable = sparql_first_variable(self->client, parts, error);
  if (!variable)
    return NULL;
  g_autofree char *column =
      strcmp(variable + 1, "o") == 0 ? g_strdup("?o") : g_strdup_printf("(%s AS ?o)", variable);
  return g_strdup_printf(
      "{ SELECT %s WHERE { { SELECT %s WHERE { { %s } FILTER(BOUND(%s)) } } } } ", column, variable,
      parts->body, variable);
}

static bool endpoint_query(Source *source, const char *query, TermIds *nodes, GError **error) {
  Endpoint *self = (Endpoint *)source;
  g_auto(QueryParts) parts = {0};
  if (!split_query(query, &parts, error))
    return false;
  g_autofree char *where = pattern_of_query(self, &parts, error);
  g_auto(Triples) rows = {0};
  bool omits_blanks;
  if (!where ||
      !read_all_rows(self, (RemotePattern){"?o", where, &parts}, "?o", &rows, &omits_blanks, error))
    return false;
  for (size_t index = 0; index < rows.count; index++) {
    if (!rows.items[index].object)
      return endpoint_fail_on_row(self, error);
    vector_push(nodes, rows.items[index].object);
  }
  return !omits_blanks ||
         fail_in(error, SHEX_CODE_LIMIT, sparql_client_name(self->client),
                 "the SPARQL selector has blank nodes, and more rows than one reply holds");
}

static bool endpoint_has_triples(Source *source, bool *has_triples, GError **error) {
  return sparql_has_match(((Endpoint *)source)->client, "?s ?p ?o ", has_triples, error);
}

/* Many servers show the merge of their named graphs as the default graph. Then that is no graph of
 * its own. */
static bool has_own_default_graph(Endpoint *self, bool has_named, bool *has_default,
                                  GError **error) {
  SparqlClient *client = self->client;
  if (!endpoint_has_triples(&self->source, has_default, error))
    return false;
  if (!*has_default || !has_named)
    return true;
  return sparql_has_match(client, "GRAPH ?g { ?s ?p ?o } FILTER NOT EXISTS { ?s ?p ?o } ",
                          has_default, error) &&
         (*has_default ||
          sparql_has_match(client, "?s ?p ?o FILTER NOT EXISTS { GRAPH ?g { ?s ?p ?o } } ",
                           has_default, error));
}

static bool endpoint_list_graphs(Source *source, TermIds *names, GError **error) {
  Endpoint *self = (Endpoint *)source;
  for (char **graph = self->default_graphs; *graph; graph++)
    vector_push(names, terms_iri(graph_terms(source->graph), *graph)->id);
  if (*self->default_graphs)
    return true;
  g_auto(Triples) rows = {0};
  bool has_blanks;
  if (!read_all_rows(self, (RemotePattern){"?s", "GRAPH ?s { ?x ?y ?z } ", NULL}, "?s", &rows,
                     &has_blanks, error))
    return false;
  for (size_t index = 0; index < rows.count; index++) {
    if (!rows.items[index].subject)
      return endpoint_fail_on_row(self, error);
    vector_push(names, rows.items[index].subject);
  }
  if (has_blanks)
    return fail_in(error, SHEX_CODE_UNSUPPORTED, sparql_client_name(self->client),
                   BLANK_GRAPH_NAME);
  bool has_default;
  if (!has_own_default_graph(self, rows.count > 0, &has_default, error))
    return false;
  if (has_default)
    vector_push(names, NO_TERM);
  return true;
}

static void endpoint_free(Source *source) {
  Endpoint *self = (Endpoint *)source;
  blanks_free(self->blanks);
  sparql_client_free(self->client);
  connections_unref(self->connections);
  g_strfreev(self->default_graphs);
  g_string_chunk_free(self->causes);
  g_free(self);
}

static Source *endpoint_open_graphs(Source *source, const Term *const *names, size_t count,
                                    GError **error);

/* `clauses` is empty, or names the same graphs as `default_graphs`, which ends in NULL. */
static Source *endpoint_new(Connections *connections, char **default_graphs, const char *clauses) {
  static const SourceClass class = {.fetch = endpoint_fetch,
                                    .select = endpoint_select,
                                    .query = endpoint_query,
                                    .list_graphs = endpoint_list_graphs,
                                    .open_graphs = endpoint_open_graphs,
                                    .has_triples = endpoint_has_triples,
                                    .free = endpoint_free};
  g_autoptr(GString) parameters = g_string_new(NULL);
  for (char **graph = default_graphs; !*clauses && *graph; graph++) {
    g_string_append(parameters, "default-graph-uri=");
    g_string_append_c(g_string_append_uri_escaped(parameters, *graph, NULL, false), '&');
  }
  Endpoint *self = g_new(Endpoint, 1);
  *self = (Endpoint){
      .source = {.class = &class, .batch_size = ARC_QUERY_NODES * connections_count(connections)},
      .connections = connections_ref(connections),
      .default_graphs = g_strdupv(default_graphs),
      .nodes_per_query = ARC_QUERY_NODES,
      .causes = g_string_chunk_new(0)};
  self->client =
      sparql_client_new(&self->source, connections, (DatasetText){parameters->str, clauses});
  self->blanks = blanks_new(&self->source, self->client);
  return &self->source;
}

/* The graphs are named in the query where they can be, since some servers ignore the protocol's
 * parameters. */
static Source *endpoint_open_graphs(Source *source, const Term *const *names, size_t count,
                                    GError **error) {
  const Endpoint *self = (const Endpoint *)source;
  if (count == 1 && !names[0])
    return endpoint_new(self->connections, self->default_graphs, "");
  g_autofree char **graphs = g_new0(char *, count + 1);
  g_autoptr(GString) clauses = g_string_new(NULL);
  bool all_fit = true;
  for (size_t index = 0; index < count; index++) {
    if (!names[index] || names[index]->kind != TERM_IRI) {
      fail_in(error, SHEX_CODE_UNSUPPORTED, sparql_client_name(self->client), "%s",
              names[index] ? BLANK_GRAPH_NAME
                           : "SPARQL cannot merge the default graph with named ones");
      return NULL;
    }
    graphs[index] = (char *)names[index]->text;
    all_fit &= fits_angle_brackets(names[index]);
    g_string_append_printf(clauses, "FROM <%s> FROM NAMED <%s> ", graphs[index], graphs[index]);
  }
  return endpoint_new(self->connections, graphs, all_fit ? clauses->str : "");
}

shex_graph *shex_graph_new_for_endpoint(const char *url, const shex_endpoint_options *options,
                                        GError **error) {
  g_return_val_if_fail(url, NULL);
  g_autoptr(shex_endpoint_options) defaults = shex_endpoint_options_new();
  options = options ? options : defaults;
  Connections *connections = connections_new(url, options, error);
  if (!connections)
    return NULL;
  Source *source = endpoint_new(connections, (char **)options->default_graphs->data, "");
  connections_unref(connections);
  return graph_new_for_source(source);
}

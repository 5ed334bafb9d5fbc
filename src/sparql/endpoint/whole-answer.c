#include "sparql/endpoint/whole-answer.h"

#include "sparql/endpoint/endpoint.h"

/* No server's limit on rows is taken to be lower. */
enum { LEAST_ROW_LIMIT = 10 };

typedef struct {
  Connections *connections;
  const char *parameters;
  gint64 deadline;
} Destination;

static void send_query(Destination to, const char *query, Exchange *exchange) {
  GString *form = g_string_append(g_string_new(to.parameters), "query=");
  exchange->form = g_string_free(g_string_append_uri_escaped(form, query, NULL, false), FALSE);
  connections_run(to.connections, exchange, 1, to.deadline);
}

static bool count_rows(Destination to, const char *query, guint64 *count, GError **error) {
  g_auto(QueryParts) parts = {0};
  if (!split_query(query, &parts, error))
    return false;
  g_autofree char *text = g_strdup_printf("%sSELECT (COUNT(*) AS ?rows__) %s WHERE { { %s\n} }",
                                          parts.prologue, parts.dataset, parts.body);
  g_auto(Exchange) exchange = {0};
  send_query(to, text, &exchange);
  if (exchange.error)
    return fail_because(error, exchange.error, (Location){0},
                        "cannot tell whether the reply is whole");
  return (exchange.results.cells.count == 1 &&
          g_ascii_string_to_unsigned(exchange.results.cells.items[0].text, 10, 0, G_MAXUINT64,
                                     count, NULL)) ||
         fail_in(error, SHEX_CODE_IO, connections_name(to.connections),
                 "the endpoint did not count the rows of a query, so its reply may be cut short");
}

/* Not every server says that it has cut a reply, so it is asked to count the rows. */
static void ask_for_all(Destination to, const char *query, Exchange *exchange) {
  send_query(to, query, exchange);
  const size_t rows = exchange->results.rows;
  guint64 count = 0;
  if (!exchange->error && (exchange->may_be_cut || rows >= LEAST_ROW_LIMIT) &&
      count_rows(to, query, &count, &exchange->error) && count > rows)
    fail_in(&exchange->error, SHEX_CODE_LIMIT, connections_name(to.connections),
            "the endpoint cut its reply at %zu of %" G_GUINT64_FORMAT
            " rows; ask for fewer, or for pages with ORDER BY, LIMIT and OFFSET",
            rows, count);
}

void ask_service(const char *url, const char *query, gint64 deadline, Exchange *exchange) {
  g_autoptr(shex_endpoint_options) options = shex_endpoint_options_new();
  Connections *connections = connections_new(url, options, &exchange->error);
  if (!connections)
    return;
  ask_for_all((Destination){connections, "", deadline}, query, exchange);
  connections_unref(connections);
}

bool graph_is_whole_endpoint(const Graph *graph) {
  const Source *source = graph_source(graph);
  return source && source->class->fetch == endpoint_fetch &&
         !*sparql_client_dataset(((const Endpoint *)source)->client).clauses;
}

void ask_graph_endpoint(const Graph *graph, const char *query, Exchange *exchange) {
  const Endpoint *endpoint = (const Endpoint *)graph_source(graph);
  const char *parameters = sparql_client_dataset(endpoint->client).parameters;
  ask_for_all((Destination){endpoint->connections, parameters, graph_deadline(graph)}, query,
              exchange);
}

#include "sparql/endpoint/sparql-client.h"

#include "sparql/endpoint/sparql-terms.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ROWS = 100000 }; /* in one reply, whatever the server would allow */
enum { FEW_ROWS = 500 };     /* counting so few costs little */

typedef enum { NODE_IDS_UNTRIED, NODE_IDS_HOLD, NODE_IDS_DO_NOT_HOLD } NodeIds;

/* What a query asks for beside its rows. Each about doubles the server's work. */
typedef struct {
  bool count;
  bool exact_text;
} Extras;

struct SparqlClient {
  Source *source;
  Connections *connections;
  char *parameters, *clauses;
  NodeIds node_ids;
  GHashTable *named_blanks;
  uint64_t rows_read;
  FailureKind failure_kind;
  size_t longest_reply; /* in rows; the server's limit is no lower */
  bool needs_exact_text;
  VECTOR(Exchange) ahead;
  Extras extras_ahead;
};

SparqlClient *sparql_client_new(Source *source, Connections *connections, DatasetText dataset) {
  SparqlClient *client = g_new(SparqlClient, 1);
  *client = (SparqlClient){.source = source,
                           .connections = connections_ref(connections),
                           .parameters = g_strdup(dataset.parameters),
                           .clauses = g_strdup(dataset.clauses),
                           .named_blanks = g_hash_table_new(NULL, NULL)};
  return client;
}

void sparql_client_free(SparqlClient *client) {
  sparql_read_ahead(client, NULL, 0);
  vector_clear(&client->ahead);
  connections_unref(client->connections);
  g_free(client->parameters);
  g_free(client->clauses);
  g_hash_table_unref(client->named_blanks);
  g_free(client);
}

const char *sparql_client_name(const SparqlClient *client) {
  return connections_name(client->connections);
}

DatasetText sparql_client_dataset(const SparqlClient *client) {
  return (DatasetText){client->parameters, client->clauses};
}

FailureKind sparql_client_failure_kind(const SparqlClient *client) {
  return client->failure_kind;
}

bool sparql_can_name(const SparqlClient *client, const Term *node) {
  return node->kind != TERM_BLANK || g_hash_table_contains(client->named_blanks, node);
}

static char *form_of(const SparqlClient *client, const char *query) {
  GString *form = g_string_append(g_string_new(client->parameters), "query=");
  return g_string_free(g_string_append_uri_escaped(form, query, NULL, false), FALSE);
}

/* Takes the results or the error of an exchange that has run. */
static bool take_results(SparqlClient *client, Exchange *exchange, Results *results,
                         GError **error) {
  client->failure_kind = exchange->error ? exchange->failure_kind : FAILURE_OF_CONNECTION;
  if (exchange->error) {
    g_propagate_error(error, g_steal_pointer(&exchange->error));
    return false;
  }
  results_clear(results);
  *results = exchange->results;
  exchange->results = (Results){0};
  client->rows_read += results->rows;
  client->longest_reply = MAX(client->longest_reply, results->rows);
  return graph_progress(client->source->graph, SHEX_PHASE_READING, client->rows_read, error);
}

G_GNUC_PRINTF(4, 5)
static bool ask(SparqlClient *client, Results *results, GError **error, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *query = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_auto(Exchange) exchange = {.form = form_of(client, query)};
  connections_run(client->connections, &exchange, 1, graph_deadline(client->source->graph));
  return take_results(client, &exchange, results, error);
}

/* A blank node's label that looks like Virtuoso's is trusted only after a query for that label has
 * returned the same node. */
static bool try_node_id(SparqlClient *client, const char *label, GError **error) {
  g_auto(Results) results = {0};
  if (!ask(client, &results, error,
           "SELECT ?b %s WHERE { { VALUES ?b { <%s> <%s> } ?s ?p ?b } UNION "
           "{ VALUES ?b { <%s> <%s> } ?b ?p ?o } } LIMIT 1",
           client->clauses, label, label, label, label))
    return false;
  const Cell *cell = results.cells.items;
  const bool holds =
      results.cells.count == 1 && has_node_id(cell) && strcmp(cell->text, label) == 0;
  client->node_ids = holds ? NODE_IDS_HOLD : NODE_IDS_DO_NOT_HOLD;
  return true;
}

static bool add_rows(SparqlClient *client, const Results *results, Triples *rows, GError **error) {
  for (size_t index = 0; client->node_ids == NODE_IDS_UNTRIED && index < results->cells.count;
       index++) {
    const Cell *cell = &results->cells.items[index];
    if (has_node_id(cell) && !try_node_id(client, cell->text, error))
      return false;
  }
  read_triples(results, graph_terms(client->source->graph),
               client->node_ids == NODE_IDS_HOLD ? client->named_blanks : NULL, rows);
  return true;
}

static bool find_count(const Results *results, size_t *count) {
  for (size_t index = 0; index < results->cells.count; index++) {
    const Cell *cell = &results->cells.items[index];
    guint64 number;
    if (strcmp(cell->variable, "count") == 0 &&
        g_ascii_string_to_unsigned(cell->text, 10, 0, G_MAXSIZE, &number, NULL)) {
      *count = number;
      return true;
    }
  }
  return false;
}

static const char *dataset_of(const SparqlClient *client, const QueryParts *around) {
  return around && !*client->clauses ? around->dataset : client->clauses;
}

/* A query up to its WHERE. */
static char *head_of(const SparqlClient *client, RemotePattern selection, const char *columns,
                     const char *more) {
  return g_strdup_printf("%sSELECT %s %s %s", selection.around ? selection.around->prologue : "",
                         columns, more, dataset_of(client, selection.around));
}

static const char *exact_column(RemotePattern selection) {
  return strstr(selection.variables, "?o") ? EXACT_TEXT_COLUMN : "";
}

static char *rows_of(RemotePattern selection) {
  return g_strdup_printf("SELECT DISTINCT %s WHERE { %s}", selection.variables, selection.where);
}

/* Not every server says that it has cut a reply. So the query also asks for a row with the count of
 * the other rows: a cut reply lacks that row, or has fewer rows than it says. */
static char *form_for_reply(const SparqlClient *client, RemotePattern selection, Extras extras) {
  g_autofree char *more = g_strconcat(extras.exact_text ? exact_column(selection) : "",
                                      extras.count ? " ?count" : "", NULL);
  g_autofree char *head = head_of(client, selection, selection.variables, more);
  g_autofree char *inner = rows_of(selection);
  g_autofree char *count =
      g_strdup_printf("{ SELECT (COUNT(*) AS ?count) WHERE { { %s } } } UNION ", inner);
  g_autofree char *query = g_strdup_printf("%s WHERE { %s{ %s } } LIMIT %d", head,
                                           extras.count ? count : "", inner, MOST_ROWS);
  return form_of(client, query);
}

/* A reply that is shorter than an earlier one has not met the limit, and so needs no count. */
static Extras usual_extras(const SparqlClient *client) {
  return (Extras){client->longest_reply < FEW_ROWS, client->needs_exact_text};
}

void sparql_read_ahead(SparqlClient *client, const RemotePattern *selections, size_t count) {
  while (client->ahead.count)
    exchange_clear(&vector_pop(&client->ahead));
  client->extras_ahead = usual_extras(client);
  for (size_t index = 0; index < count; index++)
    vector_push(&client->ahead, (Exchange){.form = form_for_reply(client, selections[index],
                                                                  client->extras_ahead)});
  if (count)
    connections_run(client->connections, client->ahead.items, count,
                    graph_deadline(client->source->graph));
}

/* Moves the exchange that was run ahead for a selection, if there is one, to `exchange`. */
static bool take_read_ahead(SparqlClient *client, RemotePattern selection, Exchange *exchange) {
  g_autofree char *form =
      client->ahead.count ? form_for_reply(client, selection, client->extras_ahead) : NULL;
  for (size_t index = 0; index < client->ahead.count; index++)
    if (strcmp(client->ahead.items[index].form, form) == 0) {
      *exchange = client->ahead.items[index];
      client->ahead.items[index] = vector_pop(&client->ahead);
      return true;
    }
  return false;
}

/* Asks until the results have all the extras that they turn out to need, and tells which. */
static bool ask_for_reply(SparqlClient *client, RemotePattern selection, Results *results,
                          Extras *extras, GError **error) {
  g_auto(Exchange) exchange = {0};
  *extras =
      take_read_ahead(client, selection, &exchange) ? client->extras_ahead : usual_extras(client);
  for (;; exchange_clear(&exchange)) {
    if (!exchange.form) {
      exchange.form = form_for_reply(client, selection, *extras);
      connections_run(client->connections, &exchange, 1, graph_deadline(client->source->graph));
    }
    const size_t longest_before = client->longest_reply;
    if (!take_results(client, &exchange, results, error))
      return false;
    const bool lacks_count = !extras->count && results->rows >= longest_before;
    const bool lacks_text = !extras->exact_text && needs_exact_text(results);
    if (!lacks_count && !lacks_text)
      return true;
    client->needs_exact_text |= lacks_text;
    *extras = (Extras){extras->count || lacks_count, client->needs_exact_text};
  }
}

RowsOutcome sparql_read_reply(SparqlClient *client, RemotePattern selection, Triples *rows,
                              size_t *total, GError **error) {
  g_auto(Results) results = {0};
  Extras extras;
  rows->count = *total = 0;
  if (!ask_for_reply(client, selection, &results, &extras, error) ||
      !add_rows(client, &results, rows, error))
    return ROWS_FAILED;
  if (!extras.count)
    *total = rows->count;
  return !extras.count || (find_count(&results, total) && rows->count == *total) ? ROWS_WHOLE
                                                                                 : ROWS_CUT;
}

static int compare_rows(const void *a, const void *b) {
  return memcmp(a, b, sizeof(Triple));
}

static size_t count_distinct(Triples *rows) {
  if (rows->count > 0)
    qsort(rows->items, rows->count, sizeof(Triple), compare_rows);
  size_t count = 0;
  for (size_t index = 0; index < rows->count; index++)
    count += index == 0 || compare_rows(&rows->items[index - 1], &rows->items[index]) != 0;
  return count;
}

static bool can_name_all(const SparqlClient *client, const Triples *rows, size_t first) {
  const Terms *terms = graph_terms(client->source->graph);
  for (size_t index = first; index < rows->count; index++) {
    const TermId ends[] = {rows->items[index].subject, rows->items[index].object};
    for (size_t end = 0; end < G_N_ELEMENTS(ends); end++)
      if (ends[end] && !sparql_can_name(client, terms_get(terms, ends[end])))
        return false;
  }
  return true;
}

static bool count_rows(SparqlClient *client, RemotePattern selection, size_t *total,
                       GError **error) {
  g_autofree char *head = head_of(client, selection, "(COUNT(*) AS ?count)", "");
  g_autofree char *inner = rows_of(selection);
  g_auto(Results) results = {0};
  return ask(client, &results, error, "%s WHERE { { %s } }", head, inner) &&
         (find_count(&results, total) || fail_in(error, SHEX_CODE_IO, sparql_client_name(client),
                                                 "the endpoint did not count the rows of a query"));
}

/* The order stands in a subquery, since Virtuoso sorts no more than 10,000 rows for an OFFSET. No
 * server has to keep that order, so the pages count only if they add up. */
RowsOutcome sparql_read_pages(SparqlClient *client, RemotePattern selection, Triples *rows,
                              GError **error) {
  g_autofree char *head = head_of(client, selection, selection.variables, exact_column(selection));
  g_autofree char *inner = rows_of(selection);
  size_t total = 0;
  if (!count_rows(client, selection, &total, error))
    return ROWS_FAILED;
  for (rows->count = 0; rows->count < total;) {
    const size_t offset = rows->count;
    g_auto(Results) results = {0};
    if (!ask(client, &results, error, "%s WHERE { { %s ORDER BY %s } } OFFSET %zu LIMIT %d", head,
             inner, selection.variables, offset, MOST_ROWS) ||
        !add_rows(client, &results, rows, error))
      return ROWS_FAILED;
    if (!can_name_all(client, rows, offset))
      return ROWS_CUT;
    if (rows->count == offset)
      break;
  }
  const size_t distinct = count_distinct(rows);
  if (distinct == total)
    return ROWS_WHOLE;
  client->failure_kind = FAILURE_OF_CONNECTION;
  fail_in(error, SHEX_CODE_IO, sparql_client_name(client),
          "the endpoint cuts its results short, and paging gave %zu of %zu rows; is the data "
          "changing?",
          distinct, total);
  return ROWS_FAILED;
}

bool sparql_has_match(SparqlClient *client, const char *where, bool *has_match, GError **error) {
  g_auto(Results) results = {0};
  const bool answered =
      ask(client, &results, error, "SELECT ?p %s WHERE { %s} LIMIT 1", client->clauses, where);
  *has_match = results.rows > 0;
  return answered;
}

/* The server tells which variables SELECT * has, but may list them in any order. */
char *sparql_first_variable(SparqlClient *client, const QueryParts *query, GError **error) {
  if (query->first_variable)
    return g_strdup(query->first_variable);
  g_auto(Results) results = {0};
  if (!ask(client, &results, error, "%sSELECT * %s WHERE { { %s } } LIMIT 1", query->prologue,
           dataset_of(client, query), query->body))
    return NULL;
  char *variable =
      first_used_variable(query->body, results.variables.items, results.variables.count);
  if (!variable)
    fail(error, SHEX_CODE_SYNTAX, "the SPARQL selector has no variable");
  return variable;
}

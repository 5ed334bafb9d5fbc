#include "remote/sparql-client.h"

#include "net/http.h"
#include "remote/sparql-terms.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ROWS = 100000 }; /* in one reply, whatever the server would allow */

typedef enum { NODE_IDS_UNTRIED, NODE_IDS_HOLD, NODE_IDS_DO_NOT_HOLD } NodeIds;

struct SparqlClient {
  Source *source;
  HttpClient *http;
  char *dataset;
  NodeIds node_ids;
  GHashTable *named_blanks;
  uint64_t rows_read;
};

SparqlClient *sparql_client_new(Source *source, const char *url,
                                const shex_endpoint_options *options, GError **error) {
  const HttpOptions http_options = {.user_agent = options->user_agent,
                                    .user = options->user,
                                    .password = options->password,
                                    .token = options->token,
                                    .reads_netrc = true,
                                    .timeout_ms = options->timeout_ms,
                                    .retries = options->retries};
  HttpClient *http = http_client_new(url, &http_options, error);
  if (!http)
    return NULL;
  SparqlClient *client = g_new(SparqlClient, 1);
  *client = (SparqlClient){.source = source,
                           .http = http,
                           .dataset = g_strdup(options->dataset->str),
                           .named_blanks = g_hash_table_new(NULL, NULL)};
  return client;
}

void sparql_client_free(SparqlClient *client) {
  if (!client)
    return;
  http_client_free(client->http);
  g_free(client->dataset);
  g_hash_table_unref(client->named_blanks);
  g_free(client);
}

const char *sparql_client_name(const SparqlClient *client) {
  return http_client_name(client->http);
}

bool sparql_can_name(const SparqlClient *client, const Term *node) {
  return node->kind != TERM_BLANK || g_hash_table_contains(client->named_blanks, node);
}

static bool read_results(const SparqlClient *client, const HttpReply *reply, Results *results,
                         GError **error) {
  /* Virtuoso answers a query that ran out of time with what it has, and status 200. */
  g_autofree char *state = http_reply_header(reply, "X-SQL-State");
  if (g_strcmp0(state, "S1TAT") == 0)
    return fail(error, SHEX_ERROR_IO, "%s: the endpoint ran out of time, and its reply is partial",
                sparql_client_name(client));
  g_autofree char *server = http_reply_header(reply, "Server");
  results->is_from_virtuoso = server && g_str_has_prefix(server, "Virtuoso");
  const bool is_xml = reply->body->str[strspn(reply->body->str, " \t\r\n")] == '<';
  return (is_xml ? results_read_xml : results_read_json)(results, reply->body) ||
         fail(error, SHEX_ERROR_IO, "%s: the reply (%s) is not a whole document of SPARQL results",
              sparql_client_name(client), *reply->content_type ? reply->content_type : "no type");
}

G_GNUC_PRINTF(4, 5)
static bool ask(SparqlClient *client, Results *results, GError **error, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *query = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_autoptr(GString) form = g_string_append(g_string_new(client->dataset), "query=");
  g_string_append_uri_escaped(form, query, NULL, false);
  g_auto(HttpReply) reply = {0};
  if (!http_client_send(client->http, RESULTS_MEDIA_TYPES, form->str, &reply, error) ||
      !read_results(client, &reply, results, error))
    return false;
  client->rows_read += results->rows;
  return graph_progress(client->source->graph, SHEX_PHASE_READING, client->rows_read, error);
}

/* Labels like Virtuoso's are trusted only once one of them has led back to itself. */
static bool try_node_id(SparqlClient *client, const char *label, GError **error) {
  g_auto(Results) results = {0};
  if (!ask(client, &results, error,
           "SELECT ?b WHERE { { VALUES ?b { <%s> <%s> } ?s ?p ?b } UNION "
           "{ VALUES ?b { <%s> <%s> } ?b ?p ?o } } LIMIT 1",
           label, label, label, label))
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

/* A query up to its WHERE. */
static char *head_of(Selection selection, const char *variables, const char *more) {
  const QueryParts *around = selection.around;
  return g_strdup_printf("%sSELECT %s %s %s %s", around ? around->prologue : "", variables,
                         strstr(variables, "?o") ? EXACT_TEXT_COLUMN : "", more,
                         around ? around->dataset : "");
}

static char *rows_of(Selection selection) {
  return g_strdup_printf("SELECT DISTINCT %s WHERE { %s}", selection.variables, selection.where);
}

/* No header or status tells of a row limit on every server. A row with the count of the others
 * does: a cut reply lacks either it or some of them. */
Rows sparql_read_reply(SparqlClient *client, Selection selection, Triples *rows, size_t *total,
                       GError **error) {
  g_autofree char *head = head_of(selection, selection.variables, "?count");
  g_autofree char *inner = rows_of(selection);
  g_auto(Results) results = {0};
  rows->count = *total = 0;
  if (!ask(client, &results, error,
           "%s WHERE { { SELECT (COUNT(*) AS ?count) WHERE { { %s } } } UNION { %s } } LIMIT %d",
           head, inner, inner, MOST_ROWS) ||
      !add_rows(client, &results, rows, error))
    return ROWS_FAILED;
  return find_count(&results, total) && rows->count == *total ? ROWS_WHOLE : ROWS_CUT;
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

static bool count_rows(SparqlClient *client, Selection selection, size_t *total, GError **error) {
  g_autofree char *head = head_of(selection, "", "(COUNT(*) AS ?count)");
  g_autofree char *inner = rows_of(selection);
  g_auto(Results) results = {0};
  return ask(client, &results, error, "%s WHERE { { %s } }", head, inner) &&
         (find_count(&results, total) ||
          fail(error, SHEX_ERROR_IO, "%s: the endpoint did not count the rows of a query",
               sparql_client_name(client)));
}

/* The order stands in a subquery, since Virtuoso sorts no more than 10,000 rows for an OFFSET. No
 * server has to keep that order, so the pages count only if they add up. */
Rows sparql_read_pages(SparqlClient *client, Selection selection, Triples *rows, GError **error) {
  g_autofree char *head = head_of(selection, selection.variables, "");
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
  fail(error, SHEX_ERROR_IO,
       "%s: the endpoint cuts its results short, and paging gave %zu of %zu rows; is the data "
       "changing?",
       sparql_client_name(client), distinct, total);
  return ROWS_FAILED;
}

char *sparql_first_variable(SparqlClient *client, const QueryParts *query, GError **error) {
  if (query->first_variable)
    return g_strdup(query->first_variable);
  g_auto(Results) results = {0};
  if (!ask(client, &results, error, "%sSELECT * %s WHERE { { %s } } LIMIT 1", query->prologue,
           query->dataset, query->body))
    return NULL;
  if (!results.first_variable)
    fail(error, SHEX_ERROR_SYNTAX, "the SPARQL selector has no variable");
  return results.first_variable ? g_strconcat("?", results.first_variable, NULL) : NULL;
}

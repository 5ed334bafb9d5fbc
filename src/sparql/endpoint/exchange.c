#include "sparql/endpoint/exchange.h"

#include "core/base/error.h"
#include "net/http.h"

#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

#define JSON_FIRST "application/sparql-results+json, application/sparql-results+xml;q=0.8"
#define XML_FIRST "application/sparql-results+xml, application/sparql-results+json;q=0.8"

struct Connections {
  VECTOR(HttpClient *) clients;
  bool is_virtuoso;
  bool needs_json;
};

void exchange_clear(Exchange *exchange) {
  g_free(exchange->form);
  results_clear(&exchange->results);
  g_clear_error(&exchange->error);
  *exchange = (Exchange){0};
}

/* A client connects only when it is first used. */
Connections *connections_new(const char *url, const shex_endpoint_options *options,
                             GError **error) {
  const HttpOptions http_options = {.user_agent = options->user_agent,
                                    .user = options->user,
                                    .password = options->password,
                                    .token = options->token,
                                    .reads_netrc = true,
                                    .timeout_ms = options->timeout_ms,
                                    .retries = options->retries};
  Connections *connections = g_rc_box_new0(Connections);
  while (connections && connections->clients.count < options->requests) {
    HttpClient *client = http_client_new(url, &http_options, error);
    if (client)
      vector_push(&connections->clients, client);
    else
      g_clear_pointer(&connections, connections_unref);
  }
  return connections;
}

Connections *connections_ref(Connections *connections) {
  return g_rc_box_acquire(connections);
}

static void connections_clear(void *data) {
  Connections *connections = data;
  while (connections->clients.count)
    http_client_free(vector_pop(&connections->clients));
  vector_clear(&connections->clients);
}

void connections_unref(Connections *connections) {
  g_rc_box_release_full(connections, connections_clear);
}

const char *connections_name(const Connections *connections) {
  return http_client_name(connections->clients.items[0]);
}

size_t connections_count(const Connections *connections) {
  return connections->clients.count;
}

bool connections_lead_to_virtuoso(const Connections *connections) {
  return connections->is_virtuoso;
}

static FailureKind kind_of_failure(long status) {
  if (status == 400 || status == 413 || status == 414 || status == 422)
    return FAILURE_OF_SYNTAX;
  return status == 500 ? FAILURE_OF_ANSWER : FAILURE_OF_CONNECTION;
}

static bool is_xml(const HttpReply *reply) {
  return reply->body->str[strspn(reply->body->str, " \t\r\n")] == '<';
}

static bool read_reply(const HttpClient *client, const HttpReply *reply, Exchange *exchange) {
  static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";
  if (g_str_has_prefix(reply->body->str, BYTE_ORDER_MARK))
    g_string_erase(reply->body, 0, sizeof BYTE_ORDER_MARK - 1);
  /* Virtuoso answers a query that ran out of time with what it has, and status 200. */
  g_autofree char *state = http_reply_header(reply, "X-SQL-State");
  if (g_strcmp0(state, "S1TAT") == 0)
    return fail(&exchange->error, SHEX_CODE_IO,
                "%s: the endpoint ran out of time, and its reply is partial",
                http_client_name(client));
  g_autofree char *most_rows = http_reply_header(reply, "X-SPARQL-MaxRows");
  exchange->may_be_cut = most_rows != NULL;
  g_autofree char *server = http_reply_header(reply, "Server");
  exchange->results.is_from_virtuoso |= server && g_str_has_prefix(server, "Virtuoso");
  exchange->failure_kind = FAILURE_OF_ANSWER;
  return (is_xml(reply) ? results_read_xml : results_read_json)(&exchange->results, reply->body) ||
         fail(&exchange->error, SHEX_CODE_IO,
              "%s: the reply (%s) is not a whole document of SPARQL results",
              http_client_name(client), *reply->content_type ? reply->content_type : "no type");
}

/* Virtuoso's XML leaves a carriage return unescaped, escapes an XML literal twice, and encodes a
 * datatype that is not ASCII twice. */
static bool xml_is_faithful(const HttpReply *reply, const Exchange *exchange) {
  if (exchange->error || strchr(reply->body->str, '\r') || strstr(reply->body->str, "<![CDATA["))
    return false;
  for (size_t index = 0; index < exchange->results.cells.count; index++) {
    const Cell *cell = &exchange->results.cells.items[index];
    if (cell->kind == TERM_TRIPLE || (cell->datatype && !g_str_is_ascii(cell->datatype)))
      return false;
  }
  return true;
}

/* Virtuoso writes XML three times as fast as JSON. */
static void run_exchange(const Connections *connections, HttpClient *client, Exchange *exchange) {
  const bool prefers_xml =
      connections->is_virtuoso && !connections->needs_json && !exchange->needs_json;
  g_auto(HttpReply) reply = {0};
  exchange->results.is_from_virtuoso = connections->is_virtuoso;
  exchange->failure_kind = FAILURE_OF_CONNECTION;
  if (!http_client_send(client, prefers_xml ? XML_FIRST : JSON_FIRST, exchange->form, &reply,
                        &exchange->error)) {
    exchange->failure_kind = kind_of_failure(http_client_status(client));
    return;
  }
  read_reply(client, &reply, exchange);
  if (!prefers_xml || !is_xml(&reply) || xml_is_faithful(&reply, exchange))
    return;
  results_clear(&exchange->results);
  g_clear_error(&exchange->error);
  exchange->needs_json = true;
  run_exchange(connections, client, exchange);
}

typedef struct {
  const Connections *connections;
  Exchange *exchanges;
  size_t count;
  atomic_size_t next_exchange, next_client;
} Work;

static void *work_through(void *data) {
  Work *work = data;
  HttpClient *client = work->connections->clients.items[work->next_client++];
  for (size_t index; (index = work->next_exchange++) < work->count;)
    run_exchange(work->connections, client, &work->exchanges[index]);
  return NULL;
}

/* If a thread cannot be had, the others do its share. */
void connections_run(Connections *connections, Exchange *exchanges, size_t count, gint64 deadline) {
  for (size_t index = 0; index < connections->clients.count; index++)
    http_client_set_deadline(connections->clients.items[index], deadline);
  Work work = {connections, exchanges, count, 0, 0};
  const size_t workers = MIN(count, connections->clients.count);
  g_autofree pthread_t *threads = g_new(pthread_t, workers);
  /* GLib makes a lock for the first GError, in a way that ThreadSanitizer takes for a race. */
  g_error_free(g_error_new_literal(SHEX_ERROR, SHEX_ERROR_IO, ""));
  size_t started = 0;
  while (started + 1 < workers && pthread_create(&threads[started], NULL, work_through, &work) == 0)
    started++;
  work_through(&work);
  while (started)
    pthread_join(threads[--started], NULL);
  for (size_t index = 0; index < count; index++) {
    connections->is_virtuoso |= exchanges[index].results.is_from_virtuoso;
    connections->needs_json |= exchanges[index].needs_json;
  }
}

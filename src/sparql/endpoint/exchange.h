/* Sends queries to an endpoint and reads the replies, several at once if that is allowed. */
#ifndef SHEX_SPARQL_ENDPOINT_EXCHANGE_H
#define SHEX_SPARQL_ENDPOINT_EXCHANGE_H

#include "sparql/endpoint/endpoint-options.h"
#include "sparql/results/results.h"

typedef enum {
  FAILURE_OF_CONNECTION, /* or of credentials, or of load: another query would fare no better */
  FAILURE_OF_SYNTAX,     /* the server refused the query */
  FAILURE_OF_ANSWER      /* the server failed on the query, or its reply makes no sense */
} FailureKind;

/* One request. All zeroes at first, but for the form. */
typedef struct {
  char *form;
  Results results;
  GError *error;            /* NULL if the results are whole */
  FailureKind failure_kind; /* with an error */
  bool may_be_cut;          /* a header says that the reply has met the server's limit on rows */
  bool needs_json;          /* Virtuoso's XML could not be trusted with these results */
} Exchange;

void exchange_clear(Exchange *exchange);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Exchange, exchange_clear)

typedef struct Connections Connections;

Connections *connections_new(const char *url, const shex_endpoint_options *options, GError **error);
Connections *connections_ref(Connections *connections);
void connections_unref(Connections *connections);

/* The URL, for messages. */
const char *connections_name(const Connections *connections);

/* How many requests may be in flight. */
size_t connections_count(const Connections *connections);

/* Whether some reply has shown that the server is Virtuoso. */
bool connections_lead_to_virtuoso(const Connections *connections);

/* Gives each exchange its results or its error. Any threads have ended when it returns. `deadline`
 * is as for graph_deadline. */
void connections_run(Connections *connections, Exchange *exchanges, size_t count, gint64 deadline);

#endif

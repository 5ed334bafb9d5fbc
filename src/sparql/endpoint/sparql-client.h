/* Asks an endpoint for rows, and detects a reply that the server has cut short. */
#ifndef SHEX_SPARQL_ENDPOINT_SPARQL_CLIENT_H
#define SHEX_SPARQL_ENDPOINT_SPARQL_CLIENT_H

#include "sparql/endpoint/exchange.h"
#include "sparql/endpoint/selector-text.h"
#include "sparql/endpoint/sparql-text.h"

typedef struct SparqlClient SparqlClient;

/* The graphs that queries read. */
typedef struct {
  const char *parameters; /* of the protocol, each followed by "&" */
  const char *clauses;    /* FROM and FROM NAMED, which take the place of a selector's own */
} DatasetText;

/* Terms go into the graph of `source`. It takes a reference to `connections`. */
SparqlClient *sparql_client_new(Source *source, Connections *connections, DatasetText dataset);
void sparql_client_free(SparqlClient *client);

/* The URL, for messages. */
const char *sparql_client_name(const SparqlClient *client);

DatasetText sparql_client_dataset(const SparqlClient *client);

/* What kind the latest failure was. */
FailureKind sparql_client_failure_kind(const SparqlClient *client);

/* Whether a query can name the node. A blank node whose label means nothing outside its reply
 * becomes a new anonymous term in each reply. */
bool sparql_can_name(const SparqlClient *client, const Term *node);

/* The distinct rows of a pattern. The values of ?s, ?p and ?o make a row's triple. */
typedef struct {
  const char *variables; /* some of those three */
  const char *where;
  const QueryParts *around; /* the user's query that `where` holds, or NULL */
} RemotePattern;

typedef enum {
  ROWS_FAILED, /* the error is set */
  ROWS_WHOLE,
  ROWS_CUT
} RowsOutcome;

/* Replaces `rows` with what one reply holds. `total` is how many there are in all, or 0 if a cut
 * reply does not say. */
RowsOutcome sparql_read_reply(SparqlClient *client, RemotePattern selection, Triples *rows,
                              size_t *total, GError **error);

/* Sends the queries of several such calls together, and keeps the replies for those calls. It drops
 * the replies that it kept before. */
void sparql_read_ahead(SparqlClient *client, const RemotePattern *selections, size_t count);

/* Replaces `rows` with those of as many replies as it takes. Gives ROWS_CUT if there is a blank
 * node that cannot be named, since no two pages would agree on it. */
RowsOutcome sparql_read_pages(SparqlClient *client, RemotePattern selection, Triples *rows,
                              GError **error);

/* Whether a pattern has any match. */
bool sparql_has_match(SparqlClient *client, const char *where, bool *has_match, GError **error);

/* The name of the first column of a user's query, with its "?". */
char *sparql_first_variable(SparqlClient *client, const QueryParts *query, GError **error);

#endif

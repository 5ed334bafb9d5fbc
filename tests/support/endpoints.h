/* A graph on an endpoint that plays back replies. In their JSON, ' stands for ". */
#ifndef TESTS_ENDPOINTS_H
#define TESTS_ENDPOINTS_H

#include "core/graph/graph.h"
#include "server.h"

#include <redland-shex/remote.h>

#define IRI(text) "{'type':'uri','value':'" text "'}"
#define BLANK(label) "{'type':'bnode','value':'" label "'}"
#define STRING(text) "{'type':'literal','value':'" text "'}"
#define TYPED(type, text, name)                                                                    \
  "{'type':'" type "','value':'" text "','datatype':'" XSD_NAMESPACE name "'}"
#define COUNT(number) "{'count':" STRING(#number) "}"
#define ROW(subject, object) "{'s':" subject ",'p':" IRI("x:p") ",'o':" object "}"
#define A IRI("x:a")

typedef struct {
  Server *server;
  Graph *graph;
  Terms *terms;
} MockEndpoint;

/* `options` may be NULL. */
MockEndpoint open_endpoint(const shex_endpoint_options *options);
void close_endpoint(MockEndpoint *endpoint);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MockEndpoint, close_endpoint)

/* Queues a reply. `rows` has commas between its rows. */
void reply_rows(MockEndpoint endpoint, const char *rows);

Request out_of(MockEndpoint endpoint, const char *iri);

/* The read must succeed. */
Arcs read_arcs(MockEndpoint endpoint, Request request);

/* Reading the arcs of <x:a> must fail, with this in its message. */
void assert_read_fails(MockEndpoint endpoint, const char *message);

/* `expected` has the values in N-Triples, with XML Schema's namespace left out. */
void assert_values(MockEndpoint endpoint, Arcs arcs, const char *expected);

#endif

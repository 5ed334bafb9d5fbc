/* A SPARQL endpoint as a source: its state, for endpoint.c and endpoint-arcs.c. */
#ifndef SHEX_SPARQL_ENDPOINT_ENDPOINT_H
#define SHEX_SPARQL_ENDPOINT_ENDPOINT_H

#include "sparql/endpoint/blanks.h"

typedef struct {
  Source source;
  Connections *connections;
  char **default_graphs; /* from the options */
  SparqlClient *client;
  Blanks *blanks;
  size_t nodes_per_query;     /* as many as the server's row limit seems to allow */
  size_t row_limit;           /* 0 until a reply is cut */
  GStringChunk *causes;       /* why nodes are unknowable */
  const char *failed_search;  /* the cause, once a search of all triples for an IRI has failed */
  unsigned failures_in_a_row; /* of nodes that were asked for alone */
} Endpoint;

static inline void clear_triples(Triples *triples) {
  vector_clear(triples);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Triples, clear_triples)

static inline const Term *endpoint_term(const Endpoint *self, TermId id) {
  return terms_get(graph_terms(self->source.graph), id);
}

static inline bool endpoint_can_name(const Endpoint *self, TermId id) {
  return sparql_can_name(self->client, endpoint_term(self, id));
}

/* The pattern for an arc query's triples, with ?s, ?p and ?o. */
char *endpoint_pattern(const Endpoint *self, const ArcQuery *arc_query);

/* Pages through the rows. If blank nodes at `far` prevent that, it leaves them out, and says so. */
bool endpoint_read_pages(Endpoint *self, RemotePattern selection, const char *far, Triples *rows,
                         bool *omits_blanks, GError **error);

/* Sets the error for a row that does not answer its query, and returns false. */
bool endpoint_fail_on_row(const Endpoint *self, GError **error);

/* SourceClass.fetch. */
bool endpoint_fetch(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                    const TermIds *mentioned, GError **error);

#endif

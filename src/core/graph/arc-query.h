/* Requests and patterns in the one form that a query is written from. */
#ifndef SHEX_CORE_GRAPH_ARC_QUERY_H
#define SHEX_CORE_GRAPH_ARC_QUERY_H

#include "core/graph/source.h"

enum { ARC_QUERY_NODES = 500 }; /* the batch size */

/* How a SPARQL query finds the nodes of an arc query. The last two make the server look through all
 * the triples, or all with the arc query's predicate. */
typedef enum {
  LOOKUP_LISTED,
  LOOKUP_EVERY_CASE,  /* listed, with each spelling of the language tag */
  LOOKUP_BY_FUNCTION, /* one IRI that cannot be listed, made by IRI() */
  LOOKUP_BY_TEXT,     /* IRIs, or literals */
  LOOKUP_BY_DATATYPE  /* literals of one datatype */
} Lookup;

/* The triples that have one of `nodes` at their near end. */
typedef struct {
  bool incoming;         /* the near end is the object */
  const TermId *nodes;   /* ascending */
  size_t count;          /* 0 for any node */
  TermId predicate;      /* or NO_TERM */
  const TermIds *only;   /* if not NULL, the predicates that are needed; others may come too */
  FetchedArcs **answers; /* one for each node; NULL in a pattern */
  Lookup lookup;
} ArcQuery;

static inline TermId near_end(const ArcQuery *arc_query, Triple triple) {
  return arc_query->incoming ? triple.object : triple.subject;
}

static inline TermId far_end(const ArcQuery *arc_query, Triple triple) {
  return arc_query->incoming ? triple.subject : triple.object;
}

/* The arc query whose far ends are the pattern's nodes. It points into `pattern`. */
ArcQuery arc_query_of_pattern(const Pattern *pattern);

/* So many of the arc query's nodes from `first` on, or as many as there are. */
ArcQuery arc_query_part(const ArcQuery *arc_query, size_t first, size_t count);

/* The position of `node` in the arc query, or -1. */
ptrdiff_t arc_query_find(const ArcQuery *arc_query, TermId node);

/* How a source answers requests. Nodes share an arc query only if they are of the same group. */
typedef struct {
  uint64_t (*group_of)(Source *source, const Term *node);
  bool (*answer)(Source *source, const ArcQuery *arc_query, GError **error);
} ArcQueryReader;

/* SourceClass.fetch, in as few arc queries as the requests allow. */
bool fetch_by_arc_queries(const ArcQueryReader *reader, Source *source, const Request *requests,
                          FetchedArcs *answers, size_t count, const TermIds *mentioned,
                          GError **error);

#endif

/* Requests and patterns in the one form that a query is written from. */
#ifndef SHEX_REMOTE_STAR_H
#define SHEX_REMOTE_STAR_H

#include "graph/source.h"

enum { STAR_NODES = 500 }; /* the batch size */

/* How a SPARQL query finds the nodes of a star. The last two make the server look through all the
 * triples, or all with the star's predicate. */
typedef enum {
  LOOKUP_LISTED,
  LOOKUP_EVERY_CASE,  /* listed, with each spelling of the language tag */
  LOOKUP_BY_FUNCTION, /* one IRI that cannot be listed, made by IRI() */
  LOOKUP_BY_TEXT,     /* IRIs, or literals */
  LOOKUP_BY_DATATYPE  /* literals of one datatype */
} Lookup;

/* The triples that have one of `nodes` at their near end. */
typedef struct {
  bool incoming;       /* the near end is the object */
  const TermId *nodes; /* ascending */
  size_t count;        /* 0 for any node */
  TermId predicate;    /* or NO_TERM */
  const TermIds *only; /* if not NULL, the predicates that are needed; others may come too */
  Answer **answers;    /* one for each node; NULL in a pattern */
  Lookup lookup;
} Star;

static inline TermId near_end(const Star *star, Triple triple) {
  return star->incoming ? triple.object : triple.subject;
}

static inline TermId far_end(const Star *star, Triple triple) {
  return star->incoming ? triple.subject : triple.object;
}

/* The star whose far ends are the pattern's nodes. It points into `pattern`. */
Star star_of_pattern(const Pattern *pattern);

/* So many of the star's nodes from `first` on, or as many as there are. */
Star star_part(const Star *star, size_t first, size_t count);

/* The position of `node` in the star, or -1. */
ptrdiff_t star_find(const Star *star, TermId node);

/* How a source answers requests. Nodes share a star only if they are of the same group. */
typedef struct {
  uint64_t (*group_of)(Source *source, const Term *node);
  bool (*answer)(Source *source, const Star *star, GError **error);
} StarReader;

/* SourceClass.fetch, in as few stars as the requests allow. */
bool fetch_by_stars(const StarReader *reader, Source *source, const Request *requests,
                    Answer *answers, size_t count, const TermIds *mentioned, GError **error);

#endif

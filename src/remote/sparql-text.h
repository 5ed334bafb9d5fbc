/* Writes terms and stars into SPARQL, so that no term can be read as anything else. */
#ifndef SHEX_REMOTE_SPARQL_TEXT_H
#define SHEX_REMOTE_SPARQL_TEXT_H

#include "remote/star.h"

/* Virtuoso's blank nodes go by IRIs that start with this, and are given the rest as a label. */
#define NODE_ID_PREFIX "nodeID://"

/* Whether a node can stand in a VALUES list. Any other needs a star of its own. */
bool is_listable(const Term *node);

/* Appends a filter that `variable` is one of `predicates`. */
void append_predicate_filter(GString *out, const Terms *terms, const char *variable,
                             const TermIds *predicates);

/* Appends a pattern for the star's triples. Its blank nodes must be Virtuoso's. A literal may also
 * match others of the same value or text. */
void append_star(GString *out, const Terms *terms, const Star *star, const char *near,
                 const char *predicate, const char *far);

/* The same with ?s, ?p and ?o. */
void append_star_triples(GString *out, const Terms *terms, const Star *star);

/* A SELECT query, in the parts that let another query be built around it. */
typedef struct {
  char *prologue;       /* BASE and PREFIX */
  char *dataset;        /* FROM */
  char *body;           /* all else, fit for a subquery */
  char *first_variable; /* with its "?" or "$"; NULL for SELECT * */
} QueryParts;

void query_parts_clear(QueryParts *parts);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QueryParts, query_parts_clear)

/* Fails if the query is not a SELECT, so that no update is ever sent. */
bool split_query(const char *query, QueryParts *parts, GError **error);

#endif

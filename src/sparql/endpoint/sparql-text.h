/* Writes terms and arc queries into SPARQL, so that no term can be read as anything else. */
#ifndef SHEX_SPARQL_ENDPOINT_SPARQL_TEXT_H
#define SHEX_SPARQL_ENDPOINT_SPARQL_TEXT_H

#include "core/graph/arc-query.h"

/* Virtuoso's blank nodes go by IRIs that start with this, and are given the rest as a label. */
#define NODE_ID_PREFIX "nodeID://"

/* Whether every server takes the IRI as it is between angle brackets. */
bool fits_angle_brackets(const Term *iri);

/* How to ask for a node, which is no triple term; and how, if a server has failed on that. The
 * second way is not for a blank node. */
Lookup best_lookup(const Term *node, bool on_virtuoso);
Lookup fallback_lookup(const Term *node);

/* Appends a filter that `variable` is one of `predicates`. */
void append_predicate_filter(GString *out, const Terms *terms, const char *variable,
                             const TermIds *predicates);

/* Appends a pattern for the arc query's triples. Its blank nodes must be Virtuoso's. A literal may
 * also match others of the same value, text or datatype. */
void append_arc_query(GString *out, const Terms *terms, const ArcQuery *arc_query, const char *near,
                      const char *predicate, const char *far);

/* The same with ?s, ?p and ?o. */
void append_arc_query_triples(GString *out, const Terms *terms, const ArcQuery *arc_query);

#endif

/* Statements in the canonical form of RDF 1.2 N-Quads, which always reads back. */
#ifndef SHEX_CORE_GRAPH_NQUADS_WRITE_H
#define SHEX_CORE_GRAPH_NQUADS_WRITE_H

#include "core/graph/graph.h"

/* Appends one line. `graph` may be NULL. A blank node label that N-Quads cannot hold is escaped.
 * Fails for a term that has no spelling there: a relative IRI, a malformed language tag, or text
 * that is not UTF-8. */
bool append_quad(GString *out, const Term *subject, const Term *predicate, const Term *object,
                 const Term *graph, GError **error);

/* The same for one term. */
bool append_canonical_term(GString *out, const Term *term, GError **error);

/* Why N-Triples allows no literal with this datatype or language, or NULL if it does. */
const char *ntriples_qualifier_problem(const Term *qualifier);

#endif

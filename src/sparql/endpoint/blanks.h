/* Blank nodes that no query can name.
 *
 * Their labels hold within one reply, so they are read together with the triples that lead to them
 * from a named node, and with all the blank nodes that they lead to in turn. Such a reading is
 * kept: another would give other terms. A blank node that two replies hold becomes two terms with
 * the same neighbourhood, which no shape can tell apart. */
#ifndef SHEX_SPARQL_ENDPOINT_BLANKS_H
#define SHEX_SPARQL_ENDPOINT_BLANKS_H

#include "sparql/endpoint/sparql-client.h"

typedef struct Blanks Blanks;

/* Borrows its arguments. */
Blanks *blanks_new(Source *source, SparqlClient *client);
void blanks_free(Blanks *blanks);

/* Adds the arcs to blank nodes to the answers of an arc query of named nodes. */
bool blanks_add_arcs(Blanks *blanks, const ArcQuery *arc_query, GError **error);

/* Appends the blank nodes at the far end of a pattern's arc query. */
bool blanks_select(Blanks *blanks, const ArcQuery *arc_query, TermIds *nodes, GError **error);

/* Answers an arc query of blank nodes from what was read with them. */
void blanks_answer(const Blanks *blanks, const ArcQuery *arc_query);

#endif

/* Terms from librdf nodes, which are raptor terms. */
#ifndef SHEX_REDLAND_NODE_H
#define SHEX_REDLAND_NODE_H

#include "core/term/batch.h"

/* The term for a node, added if it is new. "x" and "x"^^xsd:string give the same. */
const Term *terms_from_node(Terms *terms, const raptor_term *node);

/* The same, but the term waits in `batch`. */
void term_batch_add_node(TermBatch *batch, Terms *terms, const raptor_term *node);

/* Fails, with the reason, for a term for which shex_term_to_node gives NULL. */
bool term_check_for_librdf(const Term *term, GError **error);

#endif

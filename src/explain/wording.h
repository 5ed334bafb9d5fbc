/* Faults in words. */
#ifndef SHEX_EXPLAIN_WORDING_H
#define SHEX_EXPLAIN_WORDING_H

#include "explain/fault.h"
#include "explain/violation.h"

/* Appends a term in the schema's prefixes, or else the data's. */
void append_name(GString *out, const Inspector *inspector, const Term *term);
void append_predicate(GString *out, const Inspector *inspector, const Term *predicate,
                      bool inverse);

/* `times` is how often a link's predicate is followed. */
Violation *word_fault(Inspector *inspector, const Fault *fault, uint32_t times);

Violation *word_undecided(Inspector *inspector, const UndecidedCause *cause);

#endif

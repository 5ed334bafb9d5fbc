/* Faults in words. */
#ifndef SHEX_EXPLAIN_WORDING_H
#define SHEX_EXPLAIN_WORDING_H

#include "explain/fault.h"
#include "explain/violation.h"

/* Appends a term in the schema's prefixes, or else the data's. */
void append_name(GString *out, const Validator *validator, const Term *term);
void append_predicate(GString *out, const Validator *validator, const Term *predicate,
                      bool inverse);

/* `times` is how often a link's predicate is followed. */
Violation *word_fault(Validator *validator, const Fault *fault, uint32_t times);

Violation *word_undecided(Validator *validator, const UndecidedCause *cause);

#endif

/* Faults in words. */
#ifndef SHEX_CORE_EXPLAIN_WORDING_H
#define SHEX_CORE_EXPLAIN_WORDING_H

#include "core/explain/fault.h"
#include "core/explain/violation.h"

/* Appends a term in the schema's prefixes, or else the data's. */
void append_name(GString *out, const Inspector *inspector, const Term *term);
void append_predicate(GString *out, const Inspector *inspector, const Term *predicate,
                      bool inverse);

/* `times` is how often a link's predicate is followed. */
Violation *word_fault(Inspector *inspector, const Fault *fault, uint32_t times);

/* Added to a line that names a node without triples. */
#define HAS_NO_TRIPLES ", and has no triples"

/* The first line of a reason: the pair and its verdict. */
Violation *word_pair(Inspector *inspector, TermId node, GoalId goal, Truth verdict);

/* The whole reason of a pair with an UNDEFINED_GOAL. */
Violation *word_undefined_goal(Inspector *inspector, TermId node, GoalId goal);

Violation *word_undecided(Inspector *inspector, const UndecidedCause *cause);
Violation *word_start_action(Inspector *inspector, TermId node, const SemAct *action);

#endif

/* Enters the faults of one graph in a table of causes, each triple or node once. */
#ifndef SHEX_CORE_EXPLAIN_CAUSE_COUNTER_H
#define SHEX_CORE_EXPLAIN_CAUSE_COUNTER_H

#include "core/explain/cause-table.h"
#include "core/explain/fault.h"
#include "core/explain/violation.h"

typedef struct CauseCounter CauseCounter;

/* `graph` may be NULL, and names the graph in examples. */
CauseCounter *cause_counter_new(Inspector *inspector, CauseTable *table, const char *graph);
void cause_counter_free(CauseCounter *counter);

/* Each of these returns the number of the cause. */

/* A link counts as a fault of its own here: it leads to a node that has no triples. `via` may be
 * NULL, and is a link to the fault's node, by which an example shows a node that has no name. */
uint32_t count_fault(CauseCounter *counter, const Fault *fault, const Fault *via);

/* For what is no fault of the data: a limit, or a start action. */
uint32_t count_violation(CauseCounter *counter, const Violation *violation, const char *title);

/* For a pair that conforms against its map's expectation. */
uint32_t count_conformance(CauseCounter *counter, TermId node, GoalId goal);

#endif

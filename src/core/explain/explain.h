/* Reasons, found by a second look at a pair that failed. */
#ifndef SHEX_CORE_EXPLAIN_EXPLAIN_H
#define SHEX_CORE_EXPLAIN_EXPLAIN_H

#include "core/validate/validator.h"

#include <redland-shex/violation.h>

/* Marks what stands in for a goal where a map names a label that the schema lacks. The other bits
 * are the label's id in the graph's dictionary. Such a pair is undecided, and is never asked. */
#define UNDEFINED_GOAL 0x80000000U

/* As shex_validator_explain. */
shex_violation *explain_pair(shex_validator *validator, TermId node, GoalId goal, GError **error);

#endif

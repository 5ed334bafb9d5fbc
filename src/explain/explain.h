/* Reasons, found by a second look at a pair that failed. */
#ifndef SHEX_EXPLAIN_EXPLAIN_H
#define SHEX_EXPLAIN_EXPLAIN_H

#include "validate/validator.h"

#include <redland-shex/violation.h>

/* As shex_validator_explain. */
shex_violation *explain_pair(shex_validator *validator, TermId node, GoalId goal, GError **error);

#endif

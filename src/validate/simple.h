/* The matcher for a plan that `is_simple`. */
#ifndef SHEX_VALIDATE_SIMPLE_H
#define SHEX_VALIDATE_SIMPLE_H

#include "validate/evaluator.h"

/* As match_plan, on all of a node's triples. */
Truth match_simple_plan(Evaluator *evaluator, const ShapePlan *plan, TermId node);

#endif

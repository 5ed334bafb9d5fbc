/* The matcher for a plan that `is_simple`. */
#ifndef SHEX_CORE_VALIDATE_SIMPLE_H
#define SHEX_CORE_VALIDATE_SIMPLE_H

#include "core/validate/evaluator.h"

/* As match_plan, on all of a node's triples. */
Truth match_simple_plan(Evaluator *evaluator, const ShapePlan *plan, TermId node);

#endif

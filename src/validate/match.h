/* Matching a node's triples against a shape, by counting. */
#ifndef SHEX_VALIDATE_MATCH_H
#define SHEX_VALIDATE_MATCH_H

#include "validate/evaluator.h"

Truth match_plan(Evaluator *evaluator, const ShapePlan *plan, Focus focus);

/* Appends every triple of `node` that can matter to the plan, each as an item of its own. */
Truth read_items(Evaluator *evaluator, const ShapePlan *plan, TermId node, Items *items);

#endif

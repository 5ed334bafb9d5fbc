/* Matching a node's triples against a shape, by counting. */
#ifndef SHEX_CORE_VALIDATE_MATCH_H
#define SHEX_CORE_VALIDATE_MATCH_H

#include "core/validate/evaluator.h"

/* Whether the focus satisfies a shape, leaving its semantic actions aside (rules 17 and 18). */
Truth match_shape(Evaluator *evaluator, const Expr *shape, Focus focus);

/* The same with a given plan of the shape. */
Truth match_plan(Evaluator *evaluator, const ShapePlan *plan, Focus focus);

/* Appends every triple of `node` that can matter to the plan, each as an item of its own. */
Truth read_items(Evaluator *evaluator, const ShapePlan *plan, TermId node, Items *items);

/* Adds a triple that satisfies some constraint of `slot` to its class, and returns the class. */
uint32_t classify_item(Evaluator *evaluator, Tally *tally, const Slot *slot, const Item *item);

/* Runs the semantic actions of the tally's groups, then searches for a division. */
Truth search_tally(Evaluator *evaluator, Tally *tally);

#endif

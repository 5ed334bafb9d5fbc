/* Matching a node's triples against a shape, by counting. */
#ifndef SHEX_VALIDATE_MATCH_H
#define SHEX_VALIDATE_MATCH_H

#include "validate/engine.h"

Truth match_plan(Validator *validator, const ShapePlan *plan, Focus focus);

/* Appends every triple of `node` that the plan could have a say in, each as an item of its own. */
Truth read_items(Validator *validator, const ShapePlan *plan, TermId node, Items *items);

static inline bool item_faces(const Item *item, const Clause *constraint) {
  return constraint->source->inverse ? item->incoming : item->outgoing;
}

static inline bool is_mentioned(const Slot *slot, const Item *item) {
  return slot && ((item->outgoing && slot->forward) || (item->incoming && slot->inverse));
}

/* Whether a triple that satisfies no constraint may stay. `slot` may be NULL. */
static inline bool may_be_left_over(const ShapePlan *plan, const Slot *slot, const Item *item) {
  return (slot && slot->extra) || (!is_mentioned(slot, item) && !(plan->closed && item->outgoing));
}

#endif

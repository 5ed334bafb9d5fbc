/* Plans cut down to the predicates of one node, so that the node costs what its own triples need,
 * however large the shape is with all that it inherits. */
#ifndef SHEX_CORE_COMPILE_NARROW_H
#define SHEX_CORE_COMPILE_NARROW_H

#include "core/compile/plan.h"

/* Whether a shape's whole plan is worth making: it inherits little, or narrowing it has by now
 * cost as much. */
bool whole_plan_is_due(const Schema *schema, const Expr *shape);

/* The shape's whole plan if that is the better one for any node: it is small, or has nothing that
 * needs a search. Otherwise NULL. */
static inline const ShapePlan *whole_plan(const Schema *schema, const Expr *shape) {
  const ShapePlan *plan = shape->plan;
  if (G_UNLIKELY(!plan) && whole_plan_is_due(schema, shape))
    plan = shape_plan(schema, shape);
  return plan && (plan_size(plan) <= schema->small_plan ||
                  (!plan->groups.count && !plan->restrictions.count))
             ? plan
             : NULL;
}

/* A plan that gives the verdict of the shape's whole plan on any triples whose outgoing predicates
 * are among `predicates`, as far as the schema has them. The caller frees it. `*work` grows by the
 * steps and ancestors that were looked at. */
ShapePlan *narrow_plan(const Schema *schema, const Expr *shape, const Numbers *predicates,
                       uint64_t *work);

void clause_index_free(ClauseIndex *index);

#endif

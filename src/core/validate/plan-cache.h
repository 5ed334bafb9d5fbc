/* The narrowed plans that an evaluator has made, since many nodes have the same predicates. */
#ifndef SHEX_CORE_VALIDATE_PLAN_CACHE_H
#define SHEX_CORE_VALIDATE_PLAN_CACHE_H

#include "core/validate/item.h"

typedef struct Evaluator Evaluator;
typedef struct PlanCache PlanCache;

/* A plan that the cache keeps at least until it is returned. */
typedef struct {
  const ShapePlan *plan;
  uint32_t *borrowers; /* NULL for a plan that the schema keeps */
} PlanLoan;

/* The shape's plan, narrowed to the predicates of the focus. Returns false if the evaluation cannot
 * go on: it has no arcs yet, or no steps left. */
bool borrow_narrowed_plan(Evaluator *evaluator, const Expr *shape, Focus focus, PlanLoan *loan);

static inline void return_plan(PlanLoan loan) {
  if (loan.borrowers)
    --*loan.borrowers;
}

void plan_cache_free(PlanCache *cache);

#endif

/* A shape flattened for matching: its own triple expression and each ancestor's, once. */
#ifndef SHEX_CORE_COMPILE_PLAN_H
#define SHEX_CORE_COMPILE_PLAN_H

#include "core/base/id-table.h"
#include "core/compile/compiled.h"
#include "core/compile/range.h"

#define NO_STEP UINT32_MAX

/* A triple constraint (a leaf) or a group. Steps are in preorder, and a shape is all of its
 * top-level steps together. */
typedef struct {
  TripleExprKind kind;
  uint32_t end;  /* the step after its last descendant */
  uint32_t top;  /* the top-level step that it is in, or is */
  uint32_t part; /* 0 for the shape's own, then one for each ancestor */
  Range repeat;
  Range size;           /* how many triples one repetition takes */
  const Clause *clause; /* NULL only for a stand-in in a narrowed plan */
} Step;

typedef VECTOR(Step) Steps;

/* All that the plan says of one predicate. */
typedef struct {
  TermId predicate; /* in the schema's dictionary */
  bool forward, inverse, extra;
  bool watched;                /* some restriction may care who gets these triples */
  LIST(uint32_t) leaves;       /* those of one view together */
  LIST(const Clause *) probes; /* the restrictions' constraints on the predicate */
} Slot;

/* The shape's own triple expression, or an ancestor's. */
typedef struct {
  const Disjunct *ancestor; /* NULL for the shape's own part */
  uint32_t view;            /* equal for the parts that the same restrictions see */
} Part;

typedef VECTOR(Part) Parts;

/* What follows an ancestor's main shape. */
typedef struct {
  LabelId label;
  Exprs conjuncts;
  const bool *sees;    /* by part */
  const bool *watches; /* by slot */
} Restriction;

struct ShapePlan {
  Arena arena;
  const Expr *shape;
  LIST(Step) steps;
  LIST(Part) parts;
  LIST(Slot) slots;
  LIST(Restriction) restrictions;
  LIST(uint32_t) groups; /* the top-level steps that are not leaves */
  LIST(uint32_t) inverse_slots;
  uint32_t required_leaves; /* how many top-level leaves need a triple */
  bool closed, reads_outgoing, has_group_actions;
  bool is_simple; /* it has only outgoing leaves, each with a predicate of its own */

  IdTable table; /* from predicates to slots, plus 1 */
};

/* A shape's plan. It is made when first needed, since all the plans of a deep hierarchy together
 * grow with its square. */
const ShapePlan *shape_plan(const Schema *schema, const Expr *shape);

/* Whether the schema keeps so many plans that this shape's should not be made just for a look. */
bool plan_is_rationed(const Schema *schema, const Expr *shape);

/* A plan of the shape that has copies of the given steps and parts. The caller frees it. */
ShapePlan *plan_new_from_steps(const Schema *schema, const Expr *shape, const Steps *steps,
                               const Parts *parts);

/* The steps and slots of a triple expression alone, with no shape. The caller frees it. */
ShapePlan *plan_new_for_clause(const Clause *clause);

void plan_free(ShapePlan *plan);

static inline size_t plan_size(const ShapePlan *plan) {
  return plan->steps.count + plan->parts.count;
}

/* Fills in the restrictions, views and probes of a plan that has its steps and slots. */
void plan_add_restrictions(ShapePlan *plan, const Schema *schema);

static inline uint32_t *plan_table_entry(const ShapePlan *plan, TermId predicate) {
  uint32_t *entry = id_table_first(plan->table, predicate);
  while (*entry && plan->slots.items[*entry - 1].predicate != predicate)
    entry = id_table_next(plan->table, entry);
  return entry;
}

static inline Slot *plan_find_slot(const ShapePlan *plan, TermId predicate) {
  const uint32_t entry = *plan_table_entry(plan, predicate);
  return entry ? &plan->slots.items[entry - 1] : NULL;
}

static inline bool plan_is_top_leaf(const ShapePlan *plan, uint32_t step) {
  return plan->steps.items[step].top == step && plan->steps.items[step].kind == TRIPLE_CONSTRAINT;
}

#endif

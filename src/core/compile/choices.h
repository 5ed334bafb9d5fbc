/* The ways in which a goal can hold, and a filter for when they are many. */
#ifndef SHEX_CORE_COMPILE_CHOICES_H
#define SHEX_CORE_COMPILE_CHOICES_H

#include "core/compile/compiled.h"

typedef struct {
  const Expr *expr;
  LabelId label; /* whose definition it is, or is an operand of; NO_LABEL in other goals */
} Choice;

typedef struct ChoiceFilter ChoiceFilter;

/* The goal holds if any of them does. */
struct Choices {
  VECTOR(Choice) list;
  Numbers descendants; /* by choice: the label through which the goal has it, or NO_LABEL */
  GHashTable
      *partial; /* from a LabelId to its descendant_expr, where that may be a part; or NULL */
  Arena arena;  /* for the expressions that no definition has as they are */
  ChoiceFilter *filter; /* NULL where they are few */
};

/* Made when first needed, as a plan is. */
const Choices *goal_choices(const Schema *schema, GoalId goal);

#define NO_CHOICE UINT32_MAX

/* The descendant that a choice of a label, or of a START that names one, stands for. NO_LABEL for
 * the label's own definition, and in other goals. */
LabelId choice_descendant(const Schema *schema, GoalId goal, uint32_t choice);

/* The expression by which `descendant` makes a node conform to `ancestor`, which may be the same
 * label: its definition, or of an OR the operands that descend from the ancestor. */
const Expr *descendant_expr(const Schema *schema, LabelId ancestor, LabelId descendant);

void choices_free(Choices *choices);

#endif

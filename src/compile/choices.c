#include "compile/choices.h"

#include "compile/choice-filter.h"
#include "compile/hierarchy.h"

#include <stdatomic.h>

enum { FEWEST_TO_FILTER = 6 };

typedef struct {
  const Schema *schema;
  Choices *choices;
  GHashTable *seen; /* labels */
} Collector;

static void add_definition(Collector *collector, LabelId id, bool with_references);

/* With `with_references`, an operand that is a reference gives way to the definitions behind it,
 * so that the filter sees them. */
static void add_operands(Collector *collector, const Expr *expr, LabelId label,
                         bool with_references) {
  if (expr->kind == EXPR_OR) {
    for (size_t i = 0; i < expr->operands.count; i++)
      add_operands(collector, expr->operands.items[i], label, with_references);
  } else if (expr->kind == EXPR_REFERENCE && with_references) {
    Numbers descendants = {0};
    hierarchy_descendants(collector->schema, expr->goal, &descendants);
    for (size_t i = 0; i < descendants.count; i++)
      add_definition(collector, descendants.items[i], false);
    vector_clear(&descendants);
  } else {
    vector_push(&collector->choices->list, (Choice){expr, label});
  }
}

static void add_definition(Collector *collector, LabelId id, bool with_references) {
  const Label *label = &collector->schema->labels.items[id];
  if (!label->declaration->abstract && g_hash_table_add(collector->seen, GUINT_TO_POINTER(id)))
    add_operands(collector, label->definition, id,
                 with_references && label->definition->kind == EXPR_OR);
}

static Choices *choices_new(const Schema *schema, GoalId goal) {
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  Collector collector = {schema, g_new0(Choices, 1), seen};
  Numbers labels = {0};
  if (goal >= start_goal(schema))
    add_operands(&collector, schema->goals.items[goal].expr, NO_LABEL, true);
  else if (goal >= schema->labels.count)
    vector_push(&labels, goal - (GoalId)schema->labels.count);
  else
    hierarchy_descendants(schema, goal, &labels);
  for (size_t i = 0; i < labels.count; i++)
    add_definition(&collector, labels.items[i], true);
  vector_clear(&labels);
  if (collector.choices->list.count >= FEWEST_TO_FILTER)
    collector.choices->filter = choice_filter_new(schema, collector.choices);
  return collector.choices;
}

const Choices *goal_choices(const Schema *schema, GoalId goal) {
  Choices *known = schema->goals.items[goal].choices;
  if (G_LIKELY(known))
    return known;
  Choices *made = choices_new(schema, goal);
  if (atomic_compare_exchange_strong(&schema->goals.items[goal].choices, &known, made))
    return made;
  choices_free(made);
  return known;
}

void choices_free(Choices *choices) {
  if (!choices)
    return;
  choice_filter_free(choices->filter);
  vector_clear(&choices->list);
  g_free(choices);
}

const Expr *descendant_expr(const Schema *schema, LabelId ancestor G_GNUC_UNUSED,
                            LabelId descendant) {
  return schema->labels.items[descendant].definition;
}

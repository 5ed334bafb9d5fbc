#include "core/compile/choices.h"

#include "core/compile/choice-filter.h"
#include "core/compile/hierarchy.h"
#include "core/schema/tree.h"

#include <stdatomic.h>

enum { FEWEST_TO_FILTER = 6 };

typedef struct {
  const Schema *schema;
  Choices *choices;
  GHashTable *seen; /* the disjuncts' expressions, and the variants, that were added */
  LabelId referrer; /* whose reference is being followed, or NO_LABEL */
} ChoiceCollector;

static void add_label(ChoiceCollector *collector, LabelId id, bool with_references);

/* With `with_references`, an operand that is a reference gives way to the definitions behind it,
 * so that the filter sees them. */
static void add_operands(ChoiceCollector *collector, const Expr *expr, LabelId label,
                         bool with_references) {
  if (expr->kind == EXPR_OR) {
    for (size_t i = 0; i < expr->operands.count; i++)
      add_operands(collector, expr->operands.items[i], label, with_references);
  } else if (expr->kind == EXPR_REFERENCE && with_references) {
    collector->referrer = label;
    add_label(collector, expr->goal, false);
    collector->referrer = NO_LABEL;
  } else if (g_hash_table_add(collector->seen, (gpointer)expr)) {
    vector_push(&collector->choices->list, (Choice){expr, label});
    vector_push(&collector->choices->descendants,
                collector->referrer != NO_LABEL ? collector->referrer : label);
  }
}

/* The disjunct with one variant in the place of its main shape. */
static const Expr *with_variant(Arena *arena, const Disjunct *disjunct, Expr *variant) {
  const Exprs restrictions = disjunct->restrictions;
  if (!restrictions.count)
    return variant;
  Expr *all = arena_copy(arena, disjunct->expr, sizeof(Expr));
  all->operands = (Exprs){arena_new(arena, Expr *, restrictions.count + 1), restrictions.count + 1};
  all->operands.items[0] = variant;
  for (size_t i = 0; i < restrictions.count; i++)
    all->operands.items[i + 1] = restrictions.items[i];
  return all;
}

/* A variant is a descendant of `ancestor` only if the operands that it picked lead there. One that
 * is undefined may be. */
static void add_variants(ChoiceCollector *collector, const Disjunct *disjunct, LabelId ancestor) {
  const Exprs variants = disjunct->main->operands;
  for (size_t i = 0; i < variants.count; i++) {
    Expr *variant = variants.items[i];
    if (variant->kind != EXPR_SHAPE ||
        hierarchy_descends_from(collector->schema, variant, ancestor))
      add_operands(collector, with_variant(&collector->choices->arena, disjunct, variant),
                   disjunct->label, false);
  }
}

static void add_disjunct(ChoiceCollector *collector, const Disjunct *disjunct, LabelId asked,
                         bool with_references) {
  const Label *label = &collector->schema->labels.items[disjunct->label];
  if (label->declaration->abstract)
    return;
  if (disjunct->label != asked && disjunct->main->kind == EXPR_OR)
    add_variants(collector, disjunct, asked);
  else
    add_operands(collector, disjunct->expr, disjunct->label,
                 with_references && label->disjuncts.count > 1);
}

static void add_label(ChoiceCollector *collector, LabelId id, bool with_references) {
  Disjuncts descendants = {0};
  hierarchy_descendants(collector->schema, id, &descendants);
  for (size_t i = 0; i < descendants.count; i++)
    add_disjunct(collector, descendants.items[i], id, with_references);
  vector_clear(&descendants);
}

static void add_own_definition(ChoiceCollector *collector, LabelId id) {
  const Label *label = &collector->schema->labels.items[id];
  for (size_t i = 0; i < label->disjuncts.count; i++)
    add_disjunct(collector, &label->disjuncts.items[i], id, true);
}

/* Gives each descendant with an OR in or above it the OR of its choices. */
static void join_partial_descendants(const Schema *schema, Choices *choices, LabelId asked) {
  for (size_t i = 0; i < choices->list.count; i++) {
    const Choice choice = choices->list.items[i];
    const Label *label = &schema->labels.items[choice.label];
    if (choice.label == asked || !label->varies)
      continue;
    if (!choices->partial)
      choices->partial = g_hash_table_new(NULL, NULL);
    Expr *any = g_hash_table_lookup(choices->partial, GUINT_TO_POINTER(choice.label));
    if (!any) {
      any = arena_new(&choices->arena, Expr, 1);
      *any = (Expr){.kind = EXPR_OR, .owner = choice.label, .source = label->definition->source};
      g_hash_table_insert(choices->partial, GUINT_TO_POINTER(choice.label), any);
    }
    any->operands.items =
        list_grow(&choices->arena, any->operands.items, any->operands.count, sizeof(Expr *));
    any->operands.items[any->operands.count++] = (Expr *)choice.expr;
  }
}

static Choices *choices_new(const Schema *schema, GoalId goal) {
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  ChoiceCollector collector = {schema, g_new0(Choices, 1), seen, NO_LABEL};
  if (goal >= start_goal(schema))
    add_operands(&collector, schema->goals.items[goal].expr, NO_LABEL, true);
  else if (goal >= schema->labels.count)
    add_own_definition(&collector, goal - (GoalId)schema->labels.count);
  else
    add_label(&collector, goal, true);
  if (goal < schema->labels.count)
    join_partial_descendants(schema, collector.choices, goal);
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
  vector_clear(&choices->descendants);
  g_clear_pointer(&choices->partial, g_hash_table_unref);
  arena_clear(&choices->arena);
  g_free(choices);
}

LabelId choice_descendant(const Schema *schema, GoalId goal, uint32_t choice) {
  const Expr *start = schema->goals.items[goal].expr;
  const GoalId asked = start && start->kind == EXPR_REFERENCE ? start->goal : goal;
  const LabelId label = goal_choices(schema, goal)->descendants.items[choice];
  return asked < schema->labels.count && label != asked ? label : NO_LABEL;
}

const Expr *descendant_expr(const Schema *schema, LabelId ancestor, LabelId descendant) {
  GHashTable *partial = ancestor == descendant ? NULL : goal_choices(schema, ancestor)->partial;
  const Expr *any = partial ? g_hash_table_lookup(partial, GUINT_TO_POINTER(descendant)) : NULL;
  if (!any)
    return schema->labels.items[descendant].definition;
  return any->operands.count == 1 ? any->operands.items[0] : any;
}

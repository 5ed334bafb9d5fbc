#include "store/check/dependents.h"

#include "core/compile/choices.h"

struct Dependents {
  VECTOR(GoalIds) of_predicate; /* at twice its id, and after that for its inverse */
  GoalIds of_any_arc;
  VECTOR(Referrers) of_goal;
};

/* A walk over the goals that can be reached, and over all that each asks of its own node. */
typedef struct {
  Dependents *dependents;
  const Schema *schema;
  Terms *terms;
  bool *is_reached; /* by goal */
  GoalIds goals_left;
  GoalId goal; /* the one in hand */
  GHashTable *seen;
  VECTOR(const Expr *) exprs_left;
} SchemaWalk;

static size_t predicate_index(TermId predicate, bool inverse) {
  return (size_t)predicate * 2 + inverse;
}

static void reach_goal(SchemaWalk *walk, GoalId goal) {
  if (!walk->is_reached[goal])
    vector_push(&walk->goals_left, goal);
  walk->is_reached[goal] = true;
}

static void reach_expr(SchemaWalk *walk, const Expr *expr) {
  if (expr && g_hash_table_add(walk->seen, (gpointer)expr))
    vector_push(&walk->exprs_left, expr);
}

static void reach_choices(SchemaWalk *walk, GoalId goal) {
  const Choices *choices = goal_choices(walk->schema, goal);
  for (size_t i = 0; i < choices->list.count; i++)
    reach_expr(walk, choices->list.items[i].expr);
}

static void add_goal(GoalIds *goals, GoalId goal) {
  if (!goals->count || vector_last(goals) != goal)
    vector_push(goals, goal);
}

static void add_referrer(Referrers *referrers, Referrer referrer) {
  for (size_t i = referrers->count; i-- > 0 && referrers->items[i].goal == referrer.goal;)
    if (referrers->items[i].predicate == referrer.predicate &&
        referrers->items[i].inverse == referrer.inverse)
      return;
  vector_push(referrers, referrer);
}

static bool has_operands(const Expr *expr) {
  return expr->kind == EXPR_OR || expr->kind == EXPR_AND || expr->kind == EXPR_NOT;
}

static bool names_goal(const Expr *expr) {
  return (expr->kind == EXPR_REFERENCE || expr->kind == EXPR_NESTED) && !expr->direct;
}

/* In a triple's value, every shape is a goal of its own. */
static void visit_value(SchemaWalk *walk, const Expr *value, Referrer referrer) {
  g_assert(value->kind != EXPR_SHAPE);
  for (size_t i = 0; has_operands(value) && i < value->operands.count; i++)
    visit_value(walk, value->operands.items[i], referrer);
  if (!names_goal(value))
    return;
  add_referrer(&walk->dependents->of_goal.items[value->goal], referrer);
  reach_goal(walk, value->goal);
}

static void visit_constraint(SchemaWalk *walk, const Clause *constraint) {
  const TripleExpr *source = constraint->source;
  const Referrer referrer = {walk->goal, terms_import(walk->terms, source->predicate)->id,
                             source->inverse};
  const size_t index = predicate_index(referrer.predicate, referrer.inverse);
  vector_extend(&walk->dependents->of_predicate, index + 1);
  add_goal(&walk->dependents->of_predicate.items[index], walk->goal);
  if (constraint->value)
    visit_value(walk, constraint->value, referrer);
}

/* A parent's whole definition has all that a shape inherits from it. */
static void visit_shape(SchemaWalk *walk, const Expr *shape) {
  Clauses constraints = {0};
  clause_constraints(shape->clause, &constraints);
  for (size_t i = 0; i < constraints.count; i++)
    visit_constraint(walk, constraints.items[i]);
  vector_clear(&constraints);
  if (shape->source->shape.closed)
    add_goal(&walk->dependents->of_any_arc, walk->goal);
  for (size_t i = 0; i < shape->extends.count; i++)
    reach_expr(walk, walk->schema->labels.items[shape->extends.items[i]].definition);
}

/* A reference that stays at the node counts as part of the goal. Its own verdict would not do,
 * since a restriction evaluates it on only some of the node's triples. */
static void visit_goal(SchemaWalk *walk, GoalId goal) {
  walk->goal = goal;
  g_hash_table_remove_all(walk->seen);
  reach_choices(walk, goal);
  while (walk->exprs_left.count) {
    const Expr *expr = vector_pop(&walk->exprs_left);
    for (size_t i = 0; has_operands(expr) && i < expr->operands.count; i++)
      reach_expr(walk, expr->operands.items[i]);
    if (names_goal(expr))
      reach_choices(walk, expr->goal);
    else if (expr->kind == EXPR_SHAPE)
      visit_shape(walk, expr);
  }
}

Dependents *dependents_new(const shex_schema *schema, const Targets *targets, Terms *terms) {
  Dependents *dependents = g_new0(Dependents, 1);
  vector_extend(&dependents->of_goal, schema->goals.count);
  g_autofree bool *is_reached = g_new0(bool, schema->goals.count + 1);
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  SchemaWalk walk = {dependents, schema, terms, is_reached, .seen = seen};
  for (size_t i = 0; i < targets->count; i++)
    reach_goal(&walk, targets->items[i].goal);
  while (walk.goals_left.count)
    visit_goal(&walk, vector_pop(&walk.goals_left));
  vector_clear(&walk.goals_left);
  vector_clear(&walk.exprs_left);
  return dependents;
}

void dependents_free(Dependents *dependents) {
  if (!dependents)
    return;
  for (size_t i = 0; i < dependents->of_predicate.count; i++)
    vector_clear(&dependents->of_predicate.items[i]);
  for (size_t i = 0; i < dependents->of_goal.count; i++)
    vector_clear(&dependents->of_goal.items[i]);
  vector_clear(&dependents->of_predicate);
  vector_clear(&dependents->of_any_arc);
  vector_clear(&dependents->of_goal);
  g_free(dependents);
}

const GoalIds *dependents_of_predicate(const Dependents *dependents, TermId predicate,
                                       bool inverse) {
  static const GoalIds none = {0};
  const size_t index = predicate_index(predicate, inverse);
  return index < dependents->of_predicate.count ? &dependents->of_predicate.items[index] : &none;
}

const GoalIds *dependents_of_any_arc(const Dependents *dependents) {
  return &dependents->of_any_arc;
}

const Referrers *dependents_of_goal(const Dependents *dependents, GoalId goal) {
  return &dependents->of_goal.items[goal];
}

#include "core/explain/closeness.h"

#include "core/explain/node-class.h"

#include <limits.h>

/* Scores for each triple. A listed value, as of rdf:type, says most about what was meant. */
enum {
  LISTED_VALUE = 10,
  GOOD_VALUE = 4,
  UNSEEN_VALUE = 3,
  NEAR_VALUE = 2, /* of a related datatype, or failing only a facet */
  BAD_VALUE = 1,
  MISSING = -2,
  UNWANTED = -3,
  UNLISTED_VALUE = -6,
  LITERAL_FOR_SHAPE = -5,
  FARTHEST = -1000 /* as of a NOT: in "NOT guard OR shape", the shape is what to show */
};

enum { MOST_ARCS_SCORED = 256, MOST_TIES = 8, MANY_CHOICES = 32, EFFORT = 64 };

typedef struct {
  Inspector *inspector;
  TermId node;
  Arc arcs[MOST_ARCS_SCORED];
  uint32_t count;
  bool looks_at_values;
  int effort; /* how many more references to follow */
} Scorer;

static bool schema_mentions(const Scorer *scorer, TermId predicate) {
  const Schema *schema = inspector_schema(scorer->inspector);
  const Term *own =
      terms_find_foreign(schema->document->terms, inspector_term(scorer->inspector, predicate));
  return own && schema->use_of[own->id];
}

/* A graph may lack arcs that the schema does not mention (core/graph/filter.h). So that the score
 * does not depend on that, those come last, and only one of each predicate. */
static void take_arcs(Scorer *scorer, Arcs arcs, bool mentioned) {
  bool takes = false;
  for (uint32_t i = 0; i < arcs.count && scorer->count < MOST_ARCS_SCORED; i++) {
    const bool is_first = !i || arcs.items[i].predicate != arcs.items[i - 1].predicate;
    if (is_first)
      takes = schema_mentions(scorer, arcs.items[i].predicate) == mentioned;
    if (takes && (mentioned || is_first))
      scorer->arcs[scorer->count++] = arcs.items[i];
  }
}

static void scorer_init(Scorer *scorer, Inspector *inspector, TermId node, bool looks_at_values) {
  Arcs arcs = {0};
  inspector_arcs(inspector, (Request){node, ARCS_MENTIONED, NO_TERM}, &arcs);
  scorer->inspector = inspector;
  scorer->node = node;
  scorer->count = 0;
  scorer->looks_at_values = looks_at_values;
  scorer->effort = EFFORT;
  take_arcs(scorer, arcs, true);
  take_arcs(scorer, arcs, false);
}

static int score_expr(Scorer *scorer, const Expr *expr);

static bool is_calendar_datatype(TermId datatype) {
  return datatype >= XSD_DATE_TIME && datatype <= XSD_G_DAY;
}

/* Whether the node has the datatype that is asked for or a related one, as xsd:integer for xsd:int.
 */
static bool has_near_datatype(const Scorer *scorer, const Expr *expr, TermId node) {
  const Term *wanted = expr->source->constraint->datatype;
  const Term *term = inspector_term(scorer->inspector, node);
  if (!wanted || term->kind != TERM_LITERAL)
    return false;
  const TermId found = term_datatype(term);
  return term_equal(wanted, term->qualifier) ||
         (is_numeric_datatype(found) && is_numeric_datatype(wanted->id)) ||
         (is_calendar_datatype(found) && is_calendar_datatype(wanted->id));
}

static int score_node_test(const Scorer *scorer, const Expr *expr, TermId value) {
  const NodeOutcome outcome = inspector_test_node(scorer->inspector, expr, value);
  if (lists_values(expr))
    return outcome == NODE_PASSES ? LISTED_VALUE : UNLISTED_VALUE;
  if (outcome == NODE_PASSES)
    return GOOD_VALUE;
  return outcome == NODE_FAILS_FACET || has_near_datatype(scorer, expr, value) ? NEAR_VALUE
                                                                               : BAD_VALUE;
}

static int score_value(const Scorer *scorer, const Clause *constraint, TermId value) {
  const Expr *expr = constraint->value;
  if (expr && expr->kind == EXPR_REFERENCE && expr->direct)
    expr = expr->direct;
  if (!expr)
    return GOOD_VALUE;
  if (expr->kind == EXPR_NODE)
    return score_node_test(scorer, expr, value);
  /* A class that is tested by a shape says as much as one that is listed. */
  if (is_class_predicate(constraint->source->predicate) && !constraint->source->inverse)
    return inspector_truth(scorer->inspector, expr, (Focus){value, NULL}) == TRUTH_YES
               ? LISTED_VALUE
               : UNLISTED_VALUE;
  if (!scorer->looks_at_values)
    return UNSEEN_VALUE;
  Scorer inner;
  scorer_init(&inner, scorer->inspector, value, false);
  const int score = score_expr(&inner, expr);
  return UNSEEN_VALUE + CLAMP(score, UNLISTED_VALUE, LISTED_VALUE * 2);
}

/* `*required` loses the constraints that these arcs could satisfy. */
static int score_run(const Scorer *scorer, const ShapePlan *plan, Arcs run, int64_t *required) {
  const Slot *slot = inspector_slot(scorer->inspector, plan, run.items->predicate);
  if (!slot || !slot->forward)
    return plan->closed && !slot ? UNWANTED : 0;
  int64_t room = 0;
  int64_t needed = 0;
  for (size_t i = 0; i < slot->leaves.count; i++) {
    const bool top = plan_is_top_leaf(plan, slot->leaves.items[i]);
    const Range repeat = plan->steps.items[slot->leaves.items[i]].repeat;
    room = count_add(room, top ? repeat.high : UNBOUNDED);
    needed += top && repeat.low;
  }
  *required -= MIN(needed, run.count);
  int score = run.count > room && !slot->extra ? UNWANTED * (int)(run.count - room) : 0;
  for (uint32_t i = 0; i < run.count; i++) {
    int best = slot->extra ? 0 : INT_MIN;
    for (size_t j = 0; j < slot->leaves.count && best < LISTED_VALUE; j++) {
      const int own =
          score_value(scorer, plan->steps.items[slot->leaves.items[j]].clause, run.items[i].value);
      best = MAX(best, own);
    }
    score += best;
  }
  return score;
}

static int score_shape(const Scorer *scorer, const Expr *shape) {
  if (inspector_term(scorer->inspector, scorer->node)->kind == TERM_LITERAL)
    return LITERAL_FOR_SHAPE;
  if (plan_is_rationed(inspector_schema(scorer->inspector), shape))
    return FARTHEST;
  const ShapePlan *plan = shape_plan(inspector_schema(scorer->inspector), shape);
  int64_t required = plan->required_leaves;
  int score = 0;
  for (uint32_t first = 0, end = 0; first < scorer->count; first = end) {
    while (end < scorer->count && scorer->arcs[end].predicate == scorer->arcs[first].predicate)
      end++;
    score += score_run(scorer, plan, (Arcs){scorer->arcs + first, end - first}, &required);
  }
  return score + MISSING * (int)MIN(required, MOST_ARCS_SCORED);
}

/* A label that can hold by itself stands for its descendants. */
static int score_reference(Scorer *scorer, LabelId id) {
  const Schema *schema = inspector_schema(scorer->inspector);
  const Label *label = &schema->labels.items[id];
  if (scorer->effort-- <= 0)
    return 0;
  if (!label->declaration->abstract)
    return score_expr(scorer, label->definition);
  const Choices *choices = goal_choices(schema, id);
  int best = FARTHEST;
  for (size_t i = 0; i < MIN(choices->list.count, MANY_CHOICES); i++) {
    const int score = score_expr(scorer, choices->list.items[i].expr);
    best = MAX(best, score);
  }
  return best;
}

static int score_operands(Scorer *scorer, const Expr *expr) {
  int total = expr->kind == EXPR_AND ? 0 : FARTHEST;
  for (size_t i = 0; i < expr->operands.count; i++) {
    const Expr *operand = expr->operands.items[i];
    const int score = operand->kind == EXPR_NOT ? 0 : score_expr(scorer, operand);
    total = expr->kind == EXPR_AND ? CLAMP(total + score, -INT_MAX / 4, INT_MAX / 4)
                                   : MAX(total, score);
  }
  return total;
}

static int score_node(const Scorer *scorer, const Expr *expr) {
  static const int by_outcome[] = {
      [NODE_PASSES] = 2,           [NODE_UNDECIDED] = 0,       [NODE_FAILS_FACET] = -1,
      [NODE_FAILS_VALUE_SET] = -2, [NODE_FAILS_DATATYPE] = -3, [NODE_FAILS_KIND] = -4};
  const NodeOutcome outcome = inspector_test_node(scorer->inspector, expr, scorer->node);
  return by_outcome[outcome] +
         (outcome == NODE_FAILS_DATATYPE && has_near_datatype(scorer, expr, scorer->node));
}

static int score_expr(Scorer *scorer, const Expr *expr) {
  switch (expr->kind) {
  case EXPR_OR:
  case EXPR_AND:
    return score_operands(scorer, expr);
  case EXPR_NOT:
    return FARTHEST;
  case EXPR_NODE:
    return score_node(scorer, expr);
  case EXPR_SHAPE:
    return score_shape(scorer, expr);
  case EXPR_REFERENCE:
    return score_reference(scorer, expr->goal);
  case EXPR_NESTED:
    return score_expr(scorer, inspector_schema(scorer->inspector)->goals.items[expr->goal].expr);
  case EXPR_EXTERNAL:
    break;
  }
  return 0;
}

int closeness(Inspector *inspector, const Expr *expr, TermId node) {
  Scorer scorer;
  scorer_init(&scorer, inspector, node, false);
  return score_expr(&scorer, expr);
}

/* The best so far, all with one score. A look at the values decides among them. */
typedef struct {
  Scorer scorer;
  Choice ties[MOST_TIES];
  size_t count;
  int score;
} Contest;

static void enter(Contest *contest, Choice choice) {
  contest->scorer.effort = EFFORT;
  const int score = score_expr(&contest->scorer, choice.expr);
  if (!contest->count || score > contest->score) {
    contest->count = 0;
    contest->score = score;
  }
  if (score == contest->score && contest->count < MOST_TIES)
    contest->ties[contest->count++] = choice;
}

static Choice winner(Contest *contest) {
  const size_t count = contest->count;
  if (count > 1) {
    contest->count = 0;
    contest->scorer.looks_at_values = true;
    for (size_t i = 0; i < count; i++)
      enter(contest, contest->ties[i]);
  }
  return count ? contest->ties[0] : (Choice){NULL, NO_LABEL};
}

const Expr *nearest_operand(Inspector *inspector, const Expr *any, TermId node) {
  Contest contest;
  contest.count = 0;
  scorer_init(&contest.scorer, inspector, node, false);
  for (size_t i = 0; i < any->operands.count; i++)
    enter(&contest, (Choice){any->operands.items[i], NO_LABEL});
  return winner(&contest).expr;
}

LabelId nearest_descendant(Inspector *inspector, LabelId label, TermId node) {
  const Label *own = &inspector_schema(inspector)->labels.items[label];
  if (!own->children.count)
    return own->declaration->abstract ? NO_LABEL : label;
  const Choices *choices = goal_choices(inspector_schema(inspector), label);
  const size_t count = choices->list.count;
  Contest contest;
  contest.count = 0;
  scorer_init(&contest.scorer, inspector, node, false);
  const Bits *likely =
      count > MANY_CHOICES ? inspector_filter_choices(inspector, choices->filter, node) : NULL;
  if (next_choice(likely, 0, count) == count)
    likely = NULL;
  for (size_t i = next_choice(likely, 0, count); i < count; i = next_choice(likely, i + 1, count))
    enter(&contest, choices->list.items[i]);
  return winner(&contest).label;
}

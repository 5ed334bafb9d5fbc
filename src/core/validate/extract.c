/* Collects triples so that some pairs keep their verdicts in every graph between those triples and
 * the whole. It must be every such graph, since other pairs add triples of their own.
 *
 * An expression that holds is kept holding by one witness: the triples that constraints took, with
 * their values kept holding, and the EXTRA triples, with their values kept failing. The pairs that
 * are kept so form a correct typing of the smaller graph (the paper's Definition 4).
 *
 * An expression that fails is kept failing by all that fails in it, since two failures may each
 * rest on the other, and any one reason might lead only round that cycle. The exception is a reason
 * that looks at no other pair, which is enough by itself.
 *
 * Each pair is walked once, from a list, so the work is linear and the stack follows the schema. */
#include "core/graph/filter.h"
#include "core/validate/inspector.h"
#include "core/validate/pairs.h"
#include "core/validate/triple-set.h"
#include "core/validate/witness.h"

#include <errno.h>

enum { PAIRS_PER_REPORT = 1 << 10, WRITTEN_AT_ONCE = 1 << 16 };

struct shex_extract {
  shex_validator *validator;
  Inspector *inspector;
  Pairs pairs;   /* whose verdicts are kept, in the order found */
  PairId walked; /* the last of those that is done */
  TripleSet triples;
};

typedef shex_extract Extract;

static void keep_expr(Extract *extract, const Expr *expr, Focus focus, bool holds);

static void keep_triple(Extract *extract, TermId node, const Item *item) {
  const Arc arc = item->arc;
  triple_set_add(&extract->triples, item->outgoing ? (IdTriple){{node, arc.predicate, arc.value}}
                                                   : (IdTriple){{arc.value, arc.predicate, node}});
}

/* Whether the expression, which may be NULL, has the same truth for a node in every graph. */
static bool reads_no_triples(const Expr *expr) {
  return !expr || expr->kind == EXPR_NODE ||
         ((expr->kind == EXPR_REFERENCE || expr->kind == EXPR_NESTED) && expr->direct);
}

/* Keeps a triple's value failing a constraint, if it does; with `or_holding`, as it is. */
static void keep_test(Extract *extract, const Clause *constraint, const Item *item,
                      bool or_holding) {
  if (!item_faces(item, constraint) || reads_no_triples(constraint->value))
    return;
  const Focus value = {item->arc.value, NULL};
  const Truth truth = inspector_truth(extract->inspector, constraint->value, value);
  if (truth == TRUTH_NO || (truth == TRUTH_YES && or_holding))
    keep_expr(extract, constraint->value, value, truth == TRUTH_YES);
}

static void keep_tests(Extract *extract, const ShapePlan *plan, const Candidacy *entry,
                       bool or_holding) {
  for (size_t i = 0; i < entry->slot->leaves.count; i++)
    keep_test(extract, plan->steps.items[entry->slot->leaves.items[i]].clause, &entry->item,
              or_holding);
}

static void keep_holding_shape(Extract *extract, const Expr *shape, Focus focus) {
  g_auto(Division) division = {0};
  if (!inspector_divide(extract->inspector, shape, focus, &division))
    return;
  const ShapePlan *plan = division.loan.plan;
  for (size_t i = 0; i < division.entries.count; i++) {
    const Candidacy *entry = &division.entries.items[i];
    const uint32_t leaf = division.leaves.items[i];
    if (!is_mentioned(entry->slot, &entry->item))
      continue;
    keep_triple(extract, focus.node, &entry->item);
    if (leaf == NO_STEP)
      keep_tests(extract, plan, entry, false);
    else if (plan->steps.items[leaf].clause->value)
      keep_expr(extract, plan->steps.items[leaf].clause->value,
                (Focus){entry->item.arc.value, NULL}, true);
  }
  Items share = {0};
  for (size_t i = 0; i < plan->restrictions.count; i++) {
    const Restriction *restriction = &plan->restrictions.items[i];
    division_share(&division, restriction, &share);
    for (size_t j = 0; j < restriction->conjuncts.count; j++)
      keep_expr(extract, restriction->conjuncts.items[j], (Focus){focus.node, &share}, true);
  }
  vector_clear(&share);
}

/* Whether a required constraint has no triple with its predicate, as it has not in any subgraph. */
static bool lacks_required_predicate(const Division *division) {
  const ShapePlan *plan = division->loan.plan;
  g_autofree bool *present = g_new0(bool, plan->slots.count + 1);
  uint32_t possible = 0;
  for (size_t i = 0; i < division->entries.count; i++) {
    const Slot *slot = division->entries.items[i].slot;
    if (!slot || present[slot - plan->slots.items])
      continue;
    present[slot - plan->slots.items] = true;
    for (size_t j = 0; j < slot->leaves.count; j++)
      possible += plan_is_top_leaf(plan, slot->leaves.items[j]) &&
                  plan->steps.items[slot->leaves.items[j]].repeat.low;
  }
  return possible < plan->required_leaves;
}

/* Whether the triple fails the shape in any graph that has it. */
static bool is_fatal(const ShapePlan *plan, const Candidacy *entry) {
  if (entry->count || may_be_left_over(plan, entry->slot, &entry->item))
    return false;
  for (size_t i = 0; entry->slot && i < entry->slot->leaves.count; i++) {
    const Clause *constraint = plan->steps.items[entry->slot->leaves.items[i]].clause;
    if (item_faces(&entry->item, constraint) && !reads_no_triples(constraint->value))
      return false;
  }
  return true;
}

/* A value that stops holding could help the shape only under EXTRA, or in a restriction. What a
 * restriction makes of any share follows from the probes. */
static void keep_failing_shape(Extract *extract, const Expr *shape, Focus focus) {
  g_auto(Division) division = {0};
  if (!inspector_list_triples(extract->inspector, shape, focus, &division) ||
      lacks_required_predicate(&division))
    return;
  const ShapePlan *plan = division.loan.plan;
  const Entries *entries = &division.entries;
  for (size_t i = 0; i < entries->count; i++) {
    if (is_fatal(plan, &entries->items[i])) {
      keep_triple(extract, focus.node, &entries->items[i].item);
      return;
    }
  }
  for (size_t i = 0; i < entries->count; i++) {
    const Candidacy *entry = &entries->items[i];
    if (!is_mentioned(entry->slot, &entry->item))
      continue;
    keep_triple(extract, focus.node, &entry->item);
    keep_tests(extract, plan, entry, entry->slot->extra || entry->slot->watched);
    for (size_t j = 0; j < entry->slot->probes.count; j++)
      keep_test(extract, entry->slot->probes.items[j], &entry->item, true);
  }
}

static void keep_goal(Extract *extract, GoalId goal, Focus focus, bool holds) {
  const Choices *choices = goal_choices(inspector_schema(extract->inspector), goal);
  const uint32_t choice =
      holds ? inspector_holding_choice(extract->inspector, goal, focus) : NO_CHOICE;
  if (choice != NO_CHOICE)
    keep_expr(extract, choices->list.items[choice].expr, focus, true);
  for (size_t i = 0; !holds && i < choices->list.count; i++)
    keep_expr(extract, choices->list.items[i].expr, focus, false);
}

static bool fails(const Extract *extract, const Expr *expr, Focus focus) {
  return inspector_truth(extract->inspector, expr, focus) == TRUTH_NO;
}

static void keep_failing_conjuncts(Extract *extract, Exprs conjuncts, Focus focus) {
  for (size_t i = 0; i < conjuncts.count; i++)
    if (reads_no_triples(conjuncts.items[i]) && fails(extract, conjuncts.items[i], focus))
      return;
  for (size_t i = 0; i < conjuncts.count; i++)
    if (fails(extract, conjuncts.items[i], focus))
      keep_expr(extract, conjuncts.items[i], focus, false);
}

static void keep_junction(Extract *extract, const Expr *expr, Focus focus, bool holds) {
  if (holds == (expr->kind == EXPR_AND)) {
    for (size_t i = 0; i < expr->operands.count; i++)
      keep_expr(extract, expr->operands.items[i], focus, holds);
  } else if (holds) {
    keep_expr(extract, inspector_holding_operand(extract->inspector, expr, focus), focus, true);
  } else {
    keep_failing_conjuncts(extract, expr->operands, focus);
  }
}

/* `holds` is the truth that the expression has now. */
static void keep_expr(Extract *extract, const Expr *expr, Focus focus, bool holds) {
  if (reads_no_triples(expr) || expr->kind == EXPR_EXTERNAL ||
      inspector_has_failed(extract->inspector))
    return;
  if (expr->kind == EXPR_NOT)
    keep_expr(extract, expr->operands.items[0], focus, !holds);
  else if (expr->kind == EXPR_AND || expr->kind == EXPR_OR)
    keep_junction(extract, expr, focus, holds);
  else if (expr->kind == EXPR_SHAPE)
    (holds ? keep_holding_shape : keep_failing_shape)(extract, expr, focus);
  else if (focus.share)
    keep_goal(extract, expr->goal, focus, holds);
  else
    pairs_add_if_new(&extract->pairs, focus.node, expr->goal);
}

bool extract_add_pairs(shex_extract *extract, const Question *pairs, size_t count, GError **error) {
  const Graph *graph = validator_graph(extract->validator);
  if (graph_filter(graph) && graph_filter(graph)->shortens_values)
    return fail(error, SHEX_CODE_UNSUPPORTED, "an extract needs SHEX_KEEP_WHOLE_VALUES");
  Inspector *inspector = extract->inspector = inspector_start(extract->validator);
  for (size_t i = 0; i < count; i++)
    if (pairs[i].status == SHEX_STATUS_CONFORMANT)
      pairs_add_if_new(&extract->pairs, pairs[i].node, pairs[i].goal);
  while (extract->walked + 1 < extract->pairs.all.count && !inspector_has_failed(inspector)) {
    const Pair pair = *pairs_get(&extract->pairs, ++extract->walked);
    const Truth truth = inspector_verdict(inspector, pair.node, pair.goal);
    if (truth != TRUTH_MAYBE)
      keep_goal(extract, pair.goal, (Focus){pair.node, NULL}, truth == TRUTH_YES);
    graph_trim(inspector_graph(inspector));
    if (extract->walked % PAIRS_PER_REPORT == 0)
      inspector_report_progress(inspector);
  }
  return inspector_finish(inspector, error);
}

shex_extract *shex_extract_new(shex_validator *validator) {
  g_return_val_if_fail(validator, NULL);
  Extract *extract = g_new0(Extract, 1);
  extract->validator = validator;
  return extract;
}

void shex_extract_free(shex_extract *extract) {
  if (!extract)
    return;
  pairs_clear(&extract->pairs);
  triple_set_clear(&extract->triples);
  g_free(extract);
}

shex_validator *extract_validator(const shex_extract *extract) {
  return extract->validator;
}

size_t shex_extract_get_count(shex_extract *extract) {
  g_return_val_if_fail(extract, 0);
  return extract->triples.all.count;
}

void shex_extract_get_triple(shex_extract *extract, size_t index, const shex_term **subject,
                             const shex_term **predicate, const shex_term **object) {
  g_return_if_fail(extract && subject && predicate && object);
  g_return_if_fail(index < extract->triples.all.count);
  const Terms *terms = graph_terms(validator_graph(extract->validator));
  const TermId *ids = extract->triples.all.items[index].ids;
  *subject = terms_get(terms, ids[0]);
  *predicate = terms_get(terms, ids[1]);
  *object = terms_get(terms, ids[2]);
}

bool shex_extract_write(shex_extract *extract, FILE *stream, GError **error) {
  g_return_val_if_fail(extract && stream, false);
  const Terms *terms = graph_terms(validator_graph(extract->validator));
  const size_t count = shex_extract_get_count(extract);
  g_autoptr(GString) out = g_string_new(NULL);
  bool written = true;
  for (size_t i = 0; written && i < count; i++) {
    for (size_t part = 0; part < 3; part++) {
      append_term(out, terms_get(terms, extract->triples.all.items[i].ids[part]));
      g_string_append(out, part < 2 ? " " : " .\n");
    }
    if (out->len >= WRITTEN_AT_ONCE || i + 1 == count) {
      written = fwrite(out->str, 1, out->len, stream) == out->len;
      g_string_truncate(out, 0);
    }
  }
  return (written && fflush(stream) == 0) ||
         fail(error, SHEX_CODE_IO, "cannot write the extract: %s", g_strerror(errno));
}

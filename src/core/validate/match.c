/* Rules 17 and 18 of the paper: whether a node's triples can be divided among a shape and its
 * ancestors. A triple expression cannot tell apart two triples that satisfy the same constraints,
 * so the matcher counts triples, and never tries them one by one.
 *
 * It tests each triple against the constraints on its predicate. Those that it satisfies are its
 * candidates, and they put it in one of three states:
 *
 *   LEFT OVER   It has no candidate. That fails the shape unless may_be_left_over.
 *   COUNTED     It has one, and no restriction looks at its predicate. That leaf's count grows.
 *   IN A CLASS  Otherwise. It joins the triples with its signature: its candidates, and the results
 *               of the probes, which are the tests that any restriction could make of it.
 *
 * Then the counts decide: at once in a flat plan (flat.c), or else by a search (search.c). Most
 * plans give no triple a choice, and simple.c does all this for them without a tally.
 *
 * Invariants. Builds with SHEX_CHECK_INVARIANTS assert them.
 *
 *   M1  A triple with a candidate is counted once or is in one class, and is never left over. Rule
 *       17 demands that, and docs/semantics.md extends it to the ancestors' constraints.
 *
 *   M2  `counted` lists just the leaves whose count is not 0, so a tally is reset in the time that
 *       it was filled in, however large its plan.
 *
 *   M3  The triples of a class have the same candidates and look the same to every restriction. So
 *       only their number matters, and one of them stands for all.
 *
 *   M4  TRUTH_YES and TRUTH_NO are right whatever an undecided test turns out to be, and for every
 *       count in an item's range. An undecided test is taken to pass. A further candidate can only
 *       help, so a failure stands, but not where passing can cause a failure: under EXTRA, where
 *       the triple could have been left over, or before a restriction.
 *
 * The early failures are sound since counts only grow: no later triple makes a triple allowed that
 * was not, or brings a top-level leaf back under its maximum. It ends since each triple is tested
 * once against each of finitely many constraints, and the search ends (branch.c). */
#include "core/validate/match.h"

#include "core/base/debug.h"
#include "core/compile/narrow.h"
#include "core/validate/flat.h"
#include "core/validate/plan-cache.h"
#include "core/validate/search.h"
#include "core/validate/simple.h"

typedef struct {
  Evaluator *evaluator;
  const ShapePlan *plan;
  Tally *tally;
  bool optimistic; /* an undecided value was taken to pass, so only a failure is certain (M4) */
  bool uncertain;  /* that was where passing can cause a failure, so neither verdict is certain */
  bool partial;    /* an item is not allowed, but its range of counts starts at 0 */
  int64_t with_candidates; /* triples, at the least; counted only for M1 */
  bool unread;             /* some arcs could not be had */
  const Truth *guess;      /* what an undecided test is taken to give, in a check of M4; or NULL */
  Items *items;            /* where to put the triples, if they are only being read */
} Matcher;

static inline Truth test(Matcher *matcher, const Slot *slot, const Clause *constraint,
                         const Item *item) {
  if (!item_faces(item, constraint))
    return TRUTH_NO;
  const Truth truth =
      evaluate_constraint(matcher->evaluator, constraint, matcher->tally->node, &item->arc);
  if (G_UNLIKELY(truth == TRUTH_MAYBE)) {
    if (CHECKS_INVARIANTS && matcher->guess)
      return *matcher->guess;
    matcher->optimistic = true;
    matcher->uncertain |= slot->watched || may_be_left_over(matcher->plan, slot, item);
  }
  return truth;
}

static inline bool leave_over(Matcher *matcher, const Slot *slot, const Item *item) {
  if (may_be_left_over(matcher->plan, slot, item))
    return true;
  matcher->partial = true;
  return item->count.low == 0;
}

static inline bool count_at(Matcher *matcher, uint32_t leaf, const Item *item) {
  Tally *tally = matcher->tally;
  const Step *step = &matcher->plan->steps.items[leaf];
  matcher->with_candidates += CHECKS_INVARIANTS * item->count.low;
  tally_count(tally, leaf, (uint32_t)item->count.low);
  return step->top != leaf || tally->counts.items[leaf] <= step->repeat.high || matcher->uncertain;
}

/* Starts a signature with the leaves that the triple satisfies, and returns how many. */
static inline size_t push_candidates(Matcher *matcher, const Slot *slot, const Item *item) {
  Numbers *signatures = &matcher->tally->signatures;
  const size_t first = signatures->count;
  for (size_t i = 0; i < slot->leaves.count; i++)
    if (test(matcher, slot, matcher->plan->steps.items[slot->leaves.items[i]].clause, item))
      vector_push(signatures, slot->leaves.items[i]);
  return signatures->count - first;
}

/* Ends the signature with all that a restriction can find out about the triple (M3). */
static inline uint32_t add_to_class(Matcher *matcher, const Slot *slot, const Item *item,
                                    size_t candidates) {
  Numbers *signatures = &matcher->tally->signatures;
  const size_t first = signatures->count - candidates;
  if (slot->watched)
    vector_push(signatures, item->outgoing * 2U + item->incoming);
  for (size_t i = 0; i < slot->probes.count; i++) {
    const Truth truth = test(matcher, slot, slot->probes.items[i], item);
    vector_push(signatures, truth);
  }
  matcher->with_candidates += CHECKS_INVARIANTS * item->count.low;
  return tally_classify(matcher->tally, item, slot, first, candidates);
}

uint32_t classify_item(Evaluator *evaluator, Tally *tally, const Slot *slot, const Item *item) {
  Matcher matcher = {.evaluator = evaluator, .plan = tally->plan, .tally = tally};
  const size_t candidates = push_candidates(&matcher, slot, item);
  return candidates ? add_to_class(&matcher, slot, item, candidates) : NO_CLASS;
}

static bool admit_among_many(Matcher *matcher, const Slot *slot, const Item *item) {
  const size_t candidates = push_candidates(matcher, slot, item);
  if (!candidates)
    return leave_over(matcher, slot, item);
  if (candidates == 1 && !slot->watched && item->count.low == item->count.high)
    return count_at(matcher, vector_pop(&matcher->tally->signatures), item);
  add_to_class(matcher, slot, item, candidates);
  return true;
}

/* Returns false if the triples fail the shape, whatever the others are. */
__attribute__((always_inline)) static inline bool admit(Matcher *matcher, const Slot *slot,
                                                        const Item *item) {
  if (G_UNLIKELY(matcher->items)) {
    vector_push(matcher->items, *item);
    return true;
  }
  if (!slot)
    return leave_over(matcher, slot, item);
  matcher->evaluator->now.arcs_read++;
  if (slot->leaves.count != 1 || slot->watched || item->count.low != item->count.high)
    return admit_among_many(matcher, slot, item);
  const uint32_t leaf = slot->leaves.items[0];
  return test(matcher, slot, matcher->plan->steps.items[leaf].clause, item)
             ? count_at(matcher, leaf, item)
             : leave_over(matcher, slot, item);
}

static inline const Slot *slot_of(Matcher *matcher, const Arc *arc) {
  return plan_find_slot(matcher->plan, schema_id(matcher->evaluator, arc->predicate));
}

static inline Arcs read_arcs(Matcher *matcher, Request request) {
  Arcs arcs;
  if (evaluation_read(matcher->evaluator, request, &arcs) == TRUTH_YES)
    return arcs;
  matcher->unread = true;
  return (Arcs){0};
}

static bool admit_outgoing(Matcher *matcher, TermId node) {
  const Arcs arcs = read_arcs(
      matcher, (Request){node, matcher->plan->closed ? ARCS_OUT : ARCS_MENTIONED, NO_TERM});
  fetch_values_ahead(matcher->evaluator, arcs);
  for (uint32_t i = 0; i < arcs.count; i++) {
    const Arc *arc = &arcs.items[i];
    const Slot *slot = slot_of(matcher, arc);
    const bool loop = arc->value == node;
    /* A triple from the node to itself is taken once, among the incoming ones if those are read. */
    if (!(loop && slot && slot->inverse) &&
        !admit(matcher, slot, &(Item){*arc, true, loop, {1, 1}}))
      return false;
  }
  return true;
}

static bool admit_incoming(Matcher *matcher, TermId node, const Slot *slot) {
  const Evaluator *evaluator = matcher->evaluator;
  const Term *own = terms_get(evaluator->schema->document->terms, slot->predicate);
  /* A tentative evaluation is on a graph in memory, which has no arcs with a predicate that it does
   * not know. */
  const Term *predicate = evaluator->now.is_tentative ? terms_find_foreign(evaluator->terms, own)
                                                      : terms_import(evaluator->terms, own);
  if (!predicate)
    return true;
  const Arcs arcs = read_arcs(matcher, (Request){node, ARCS_IN, predicate->id});
  for (uint32_t i = 0; i < arcs.count; i++)
    if (!admit(matcher, slot, &(Item){arcs.items[i], arcs.items[i].value == node, true, {1, 1}}))
      return false;
  return true;
}

static bool is_probe(const Slot *slot, const Clause *constraint) {
  for (size_t i = 0; i < slot->probes.count; i++)
    if (slot->probes.items[i] == constraint)
      return true;
  return false;
}

/* Invariant M3: each test that this plan makes of a class's one triple was made of all its triples,
 * when the outer plan put them in classes. */
static bool tests_only_probes(Matcher *matcher, const Item *item) {
  const ShapePlan *outer = matcher->evaluator->now.classed_by;
  const Slot *slot = slot_of(matcher, &item->arc);
  if (!outer || !slot)
    return true;
  const Slot *classed = plan_find_slot(outer, slot->predicate);
  bool all = classed && classed->watched;
  for (size_t i = 0; all && i < slot->leaves.count; i++)
    all = is_probe(classed, matcher->plan->steps.items[slot->leaves.items[i]].clause);
  for (size_t i = 0; all && i < slot->probes.count; i++)
    all = is_probe(classed, slot->probes.items[i]);
  return all;
}

static bool admit_share(Matcher *matcher, const Items *share) {
  for (size_t i = 0; i < share->count; i++) {
    const Item *item = &share->items[i];
    assert_invariant("M3", tests_only_probes(matcher, item));
    if (!admit(matcher, slot_of(matcher, &item->arc), item))
      return false;
  }
  return true;
}

static bool admit_all(Matcher *matcher, Focus focus) {
  const ShapePlan *plan = matcher->plan;
  if (focus.share)
    return admit_share(matcher, focus.share);
  if (plan->reads_outgoing && !admit_outgoing(matcher, focus.node))
    return false;
  for (size_t i = 0; i < plan->inverse_slots.count; i++)
    if (!admit_incoming(matcher, focus.node, &plan->slots.items[plan->inverse_slots.items[i]]))
      return false;
  return true;
}

Truth read_items(Evaluator *evaluator, const ShapePlan *plan, TermId node, Items *items) {
  Matcher matcher = {.evaluator = evaluator, .plan = plan, .items = items};
  admit_all(&matcher, (Focus){node, NULL});
  return matcher.unread ? TRUTH_MAYBE : TRUTH_YES;
}

static bool has_candidate_in(const Tally *tally, uint32_t group) {
  const Range leaves = {group, (int64_t)tally->plan->steps.items[group].end - 1};
  for (size_t i = 0; i < tally->counted.count; i++)
    if (range_has(leaves, tally->counted.items[i]))
      return true;
  for (size_t index = 0; index < tally->classes.count; index++) {
    const Class *class = &tally->classes.items[index];
    for (uint32_t i = 0; i < class->candidates; i++)
      if (range_has(leaves, tally->signatures.items[class->first + i]))
        return true;
  }
  return false;
}

/* The actions of a group that cannot match anyway are not run. */
static void run_group_actions(Evaluator *evaluator, Tally *tally) {
  for (uint32_t i = 0; i < tally->plan->steps.count; i++) {
    const Step *step = &tally->plan->steps.items[i];
    if (step->kind == TRIPLE_CONSTRAINT)
      continue;
    const SemActs *actions = &step->clause->source->actions;
    if (actions->count && (!step->repeat.low || !step->size.low || has_candidate_in(tally, i)) &&
        !actions_succeed(evaluator, actions, tally->node))
      vector_push(&tally->barred, i);
  }
}

Truth search_tally(Evaluator *evaluator, Tally *tally) {
  if (tally->plan->has_group_actions)
    run_group_actions(evaluator, tally);
  return search_division(evaluator, tally);
}

/* Some counts in the ranges match. This says whether all do, where that is easy to see: each class
 * has a top-level leaf to itself, which allows both ends of its range. */
static bool every_count_fits(const Tally *tally) {
  const ShapePlan *plan = tally->plan;
  for (size_t i = 0; i < tally->classes.count; i++) {
    const Class *class = &tally->classes.items[i];
    const uint32_t leaf = tally->signatures.items[class->first];
    const Range count = {tally->counts.items[leaf], tally->counts.items[leaf]};
    const Range total = range_add(count, class->item.count);
    if (plan->restrictions.count || class->candidates > 1 || !plan_is_top_leaf(plan, leaf) ||
        !range_has(plan->steps.items[leaf].repeat, total.low) ||
        !range_has(plan->steps.items[leaf].repeat, total.high))
      return false;
  }
  return !tally->by_signature; /* or else two classes might share a leaf */
}

static Truth match_narrowed(Evaluator *evaluator, const Expr *shape, Focus focus) {
  PlanLoan loan;
  if (!borrow_narrowed_plan(evaluator, shape, focus, &loan))
    return TRUTH_MAYBE;
  const Truth truth = match_plan(evaluator, loan.plan, focus);
  return_plan(loan);
  return truth;
}

static Truth match_counts(Evaluator *evaluator, Tally *tally, Focus focus) {
  const ShapePlan *plan = tally->plan;
  const bool flat = !plan->groups.count && !plan->restrictions.count && !tally->ranged;
  if (flat && !tally->classes.count)
    return flat_counts_fit(tally) ? TRUTH_YES : TRUTH_NO;
  if (flat && flat_first_deal_fits(tally))
    return TRUTH_YES;
  /* A search takes time for every step, so it pays to start again with fewer. */
  if (flat && plan == plan->shape->plan && plan_size(plan) > evaluator->schema->small_plan)
    return match_narrowed(evaluator, plan->shape, focus);
  const Truth truth = search_tally(evaluator, tally);
  return truth == TRUTH_YES && tally->ranged && !every_count_fits(tally) ? TRUTH_MAYBE : truth;
}

static Truth run_matcher(Matcher *matcher, Focus focus) {
  Evaluator *evaluator = matcher->evaluator;
  const uint32_t postponed = evaluation_postponed(evaluator);
  matcher->tally = tally_take(evaluator, matcher->plan, focus.node);
  Truth truth = TRUTH_MAYBE;
  if (!admit_all(matcher, focus))
    truth = TRUTH_NO;
  else if (!matcher->unread && !matcher->uncertain && evaluation_postponed(evaluator) == postponed)
    truth = match_counts(evaluator, matcher->tally, focus);
  assert_invariant("M1", tally_triple_count(matcher->tally) == matcher->with_candidates);
  tally_give_back(evaluator, matcher->tally);
  return truth == TRUTH_YES && (matcher->optimistic || matcher->partial) ? TRUTH_MAYBE : truth;
}

/* Matches again, with every undecided test giving `guess`, and every count at its high or its low
 * end. The evaluation is left as it was. */
static Truth match_with_guess(const Matcher *first, Focus focus, Truth guess, bool is_high) {
  Evaluator *evaluator = first->evaluator;
  const Evaluation before = evaluator->now;
  const size_t consulted = evaluator->consulted.count;
  const size_t needed = evaluator->needed.count;
  Items exact = {0};
  for (size_t i = 0; focus.share && i < focus.share->count; i++) {
    Item item = focus.share->items[i];
    item.count.low = item.count.high = is_high ? item.count.high : item.count.low;
    if (item.count.high)
      vector_push(&exact, item);
  }
  Matcher matcher = {.evaluator = evaluator, .plan = first->plan, .guess = &guess};
  const Truth truth = run_matcher(&matcher, (Focus){focus.node, focus.share ? &exact : NULL});
  vector_clear(&exact);
  evaluator->now = before;
  evaluator->consulted.count = consulted;
  evaluator->needed.count = needed;
  return truth;
}

static bool has_open_count(const Items *share) {
  for (size_t i = 0; share && i < share->count; i++)
    if (share->items[i].count.low < share->items[i].count.high)
      return true;
  return false;
}

/* Invariant M4, at the corners of what was left open. A second match may itself be undecided, but
 * never gives the other verdict. */
static bool stands_on_any_guess(const Matcher *matcher, Focus focus, Truth truth) {
  if (truth == TRUTH_MAYBE || (!matcher->optimistic && !has_open_count(focus.share)))
    return true;
  for (unsigned corner = 0; corner < 4; corner++) {
    const Truth other =
        match_with_guess(matcher, focus, corner & 1 ? TRUTH_YES : TRUTH_NO, corner & 2);
    if (other != truth && other != TRUTH_MAYBE)
      return false;
  }
  return true;
}

Truth match_plan(Evaluator *evaluator, const ShapePlan *plan, Focus focus) {
  Matcher matcher = {.evaluator = evaluator, .plan = plan};
  const Truth truth = run_matcher(&matcher, focus);
  assert_invariant("M4", stands_on_any_guess(&matcher, focus, truth));
  return truth;
}

Truth match_shape(Evaluator *evaluator, const Expr *shape, Focus focus) {
  const ShapePlan *plan = whole_plan(evaluator->schema, shape);
  if (plan && plan->is_simple && !focus.share)
    return match_simple_plan(evaluator, plan, focus.node);
  return G_LIKELY(plan) ? match_plan(evaluator, plan, focus)
                        : match_narrowed(evaluator, shape, focus);
}

/* The faults of a node against a shape: its triples one by one, then their counts, then the ways
 * to divide them. */
#include "core/explain/census.h"
#include "core/explain/closeness.h"

#include <limits.h>

enum { BONUS_FOR_NEED = 3, MOST_LEAVES_COMPARED = 64 };

static void take_census(Census *census, const Items *share) {
  inspector_list_entries(census->inquiry->inspector, census->plan,
                         (Focus){census->context.node, share}, &census->entries,
                         &census->candidates);
  pick_branches(census);
  for (size_t i = 0; i < census->entries.count; i++) {
    const Candidacy *entry = &census->entries.items[i];
    if (entry->slot)
      census->triples[entry->slot - census->plan->slots.items]++;
    for (uint32_t j = 0; j < entry->count; j++) {
      const uint32_t leaf = census->candidates.items[entry->first + j];
      StepCount *count = &census->steps[leaf];
      count->possible++;
      if (entry->count == 1 && count->sure++ == census->plan->steps.items[leaf].repeat.high)
        count->excess = entry;
    }
  }
}

Fault census_fault(Census *census, shex_violation_kind kind, uint32_t step,
                   const Candidacy *entry) {
  Fault fault = census->context;
  fault.kind = kind;
  fault.expr = census->plan->shape;
  if (step != NO_STEP) {
    fault.clause = census->plan->steps.items[step].clause;
    fault.inherited = census->plan->steps.items[step].part > 0;
    fault.inverse = fault.clause->source->inverse;
    fault.picked_by = census->steps[step].picked_by;
  }
  if (entry)
    fault.arc = entry->item.arc;
  if (fault.clause && fault.clause->kind == TRIPLE_CONSTRAINT)
    census->at_fault[plan_find_slot(census->plan, fault.clause->source->predicate->id) -
                     census->plan->slots.items] = true;
  return fault;
}

/* The constraint that a triple with a wrong value was probably meant for. */
static uint32_t nearest_leaf(const Census *census, const Candidacy *entry, uint32_t *faced) {
  uint32_t nearest = NO_STEP;
  int best = INT_MIN;
  unsigned compared = 0;
  const bool skips_ruled_out = has_open_leaf(census, entry); /* it may satisfy those */
  for (size_t i = 0; i < entry->slot->leaves.count; i++) {
    const uint32_t leaf = entry->slot->leaves.items[i];
    const Step *step = &census->plan->steps.items[leaf];
    if (!item_faces(&entry->item, step->clause))
      continue;
    ++*faced;
    if ((skips_ruled_out && census->steps[leaf].ruled_out) || ++compared > MOST_LEAVES_COMPARED)
      continue;
    int score = census->steps[leaf].possible < step->repeat.low ? BONUS_FOR_NEED : 0;
    if (entry->slot->leaves.count > 1 && step->clause->value)
      score += closeness(census->inquiry->inspector, step->clause->value, entry->item.arc.value);
    if (score > best) {
      best = score;
      nearest = leaf;
    }
  }
  return nearest;
}

static void diagnose_value(Census *census, const Candidacy *entry) {
  Inspector *inspector = census->inquiry->inspector;
  uint32_t faced = 0;
  const uint32_t leaf = nearest_leaf(census, entry, &faced);
  Fault fault = census_fault(census, SHEX_VIOLATION_ACTION, leaf, entry);
  const Clause *clause = fault.clause;
  census->steps[leaf].possible++;
  fault.alternatives = faced > 1 && !fault.picked_by.constraint ? faced : 0;
  if (clause->source->actions.count &&
      (!clause->value ||
       inspector_truth(inspector, clause->value, (Focus){fault.arc.value, NULL}))) {
    fault.action =
        inspector_failed_action(inspector, &clause->source->actions, fault.node, clause, fault.arc);
    inquiry_add(census->inquiry, fault);
  } else {
    diagnose_expr(census->inquiry, clause->value, fault, NULL);
  }
}

static void diagnose_entries(Census *census) {
  TermId last_unwanted = NO_TERM;
  for (size_t i = 0; i < census->entries.count; i++) {
    const Candidacy *entry = &census->entries.items[i];
    const Item item = entry->item;
    if (entry->count || may_be_left_over(census->plan, entry->slot, &item))
      continue;
    if (is_mentioned(entry->slot, &item)) {
      diagnose_value(census, entry);
    } else if (item.arc.predicate != last_unwanted) {
      last_unwanted = item.arc.predicate;
      inquiry_add(census->inquiry, census_fault(census, SHEX_VIOLATION_CLOSED, NO_STEP, entry));
    }
  }
}

/* Collects what a restriction sees. Returns false if that depends on how the triples are divided.
 */
static bool find_share(const Census *census, const Restriction *restriction, Items *share) {
  const ShapePlan *plan = census->plan;
  for (size_t i = 0; i < plan->slots.count; i++)
    if (restriction->watches[i] && census->at_fault[i])
      return false;
  for (size_t i = 0; i < census->entries.count; i++) {
    const Candidacy *entry = &census->entries.items[i];
    uint32_t seen = 0;
    if (!entry->count || !restriction->watches[entry->slot - plan->slots.items])
      continue;
    for (uint32_t j = 0; j < entry->count; j++)
      seen += restriction->sees[plan->steps.items[census->candidates.items[entry->first + j]].part];
    if (seen && seen < entry->count)
      return false;
    if (seen)
      vector_push(share, entry->item);
  }
  return true;
}

static Fault restriction_fault(Census *census, LabelId label, const Expr *conjunct) {
  Fault fault = census_fault(census, SHEX_VIOLATION_RESTRICTION, NO_STEP, NULL);
  fault.label = label;
  fault.expr = conjunct;
  return fault;
}

static void diagnose_forced_restriction(Census *census, const Restriction *restriction) {
  Inspector *inspector = census->inquiry->inspector;
  const Exprs conjuncts = restriction->conjuncts;
  const Fault context = fault_at(census->context.node);
  Items share = {0};
  const bool forced = find_share(census, restriction, &share);
  for (size_t i = 0; forced && i < conjuncts.count; i++) {
    if (inspector_truth(inspector, conjuncts.items[i], (Focus){context.node, &share}) != TRUTH_NO)
      continue;
    const Fault heading = restriction_fault(census, restriction->label, conjuncts.items[i]);
    inquiry_add_with_details(census->inquiry, heading, conjuncts.items[i], context, &share);
  }
  vector_clear(&share);
}

/* Whether the shape fails even with only `count` of its restrictions, from `first` on. */
static bool fails_with(const Census *census, const Items *share, size_t first, size_t count) {
  Inspector *inspector = census->inquiry->inspector;
  ShapePlan plan = *census->plan;
  plan.restrictions.items = count ? plan.restrictions.items + first : NULL;
  plan.restrictions.count = count;
  return inspector_match(inspector, &plan, (Focus){census->context.node, share}) == TRUTH_NO;
}

/* A fault on the triples of the first predicate that have a choice. */
static Fault contested_fault(Census *census, Fault fault) {
  const Candidacy *entries = census->entries.items;
  const Candidacy *contested = NULL;
  for (size_t i = 0; i < census->entries.count && !contested; i++)
    contested = entries[i].count > 1 ? &entries[i] : NULL;
  for (size_t i = 0; contested && i < census->entries.count; i++)
    fault.found += entries[i].slot == contested->slot && entries[i].count;
  if (contested)
    fault.clause = census->plan->steps.items[census->candidates.items[contested->first]].clause;
  return fault;
}

static bool diagnose_actions(Census *census, const SemActs *actions) {
  Fault fault = census_fault(census, SHEX_VIOLATION_ACTION, NO_STEP, NULL);
  if (actions->count)
    fault.action =
        inspector_failed_action(census->inquiry->inspector, actions, fault.node, NULL, (Arc){0});
  if (fault.action)
    inquiry_add(census->inquiry, fault);
  return fault.action != NULL;
}

/* What is left when no triple and no count is wrong by itself. */
static void diagnose_whole(Census *census, const Items *share) {
  const ShapePlan *plan = census->plan;
  for (size_t i = 0; plan->has_group_actions && i < plan->steps.count; i++)
    if (plan->steps.items[i].kind != TRIPLE_CONSTRAINT &&
        diagnose_actions(census, &plan->steps.items[i].clause->source->actions))
      return;
  if (plan->shape->source->actions.count &&
      !fails_with(census, share, 0, plan->restrictions.count) &&
      diagnose_actions(census, &plan->shape->source->actions))
    return;
  Fault fault = census_fault(census, SHEX_VIOLATION_PARTITION, NO_STEP, NULL);
  const bool divisible = plan->restrictions.count && !fails_with(census, share, 0, 0);
  fault.restricted = divisible;
  for (size_t i = 0; divisible && fault.label == NO_LABEL && i < plan->restrictions.count; i++) {
    const LabelId label = plan->restrictions.items[i].label;
    if (fails_with(census, share, i, 1))
      fault = restriction_fault(census, label, plan->restrictions.items[i].conjuncts.items[0]);
  }
  inquiry_add(census->inquiry, contested_fault(census, fault));
}

void diagnose_shape(Inquiry *inquiry, const Expr *shape, Fault context, const Items *share) {
  const ShapePlan *plan = shape_plan(inspector_schema(inquiry->inspector), shape);
  const size_t faults_before = inquiry->faults.count;
  Census census = {.inquiry = inquiry,
                   .plan = plan,
                   .context = context,
                   .steps = g_new0(StepCount, plan->steps.count + 1),
                   .triples = g_new0(uint32_t, plan->slots.count + 1),
                   .at_fault = g_new0(bool, plan->slots.count + 1)};
  take_census(&census, share);
  diagnose_entries(&census);
  diagnose_counts(&census);
  for (size_t i = 0; i < plan->restrictions.count; i++)
    diagnose_forced_restriction(&census, &plan->restrictions.items[i]);
  if (inquiry->faults.count == faults_before)
    diagnose_whole(&census, share);
  vector_clear(&census.entries);
  vector_clear(&census.candidates);
  g_free(census.steps);
  g_free(census.triples);
  g_free(census.at_fault);
}

/* Too few triples, too many, and groups that their counts do not fit. */
#include "core/explain/census.h"
#include "core/explain/closeness.h"
#include "core/explain/node-class.h"
#include "core/explain/wording.h"
#include "core/validate/intervals.h"

#include <limits.h>

enum { MOST_COUNTS_SHOWN = 8, MOST_MISSES_COMPARED = 32 };

static bool is_candidate(const Census *census, const Candidacy *entry, uint32_t leaf) {
  for (uint32_t i = 0; i < entry->count; i++)
    if (census->candidates.items[entry->first + i] == leaf)
      return true;
  return false;
}

/* Whether nothing else needs the triple, so that it may have been meant for another constraint. */
static bool is_spare(const Census *census, const Candidacy *entry) {
  if (!entry->count)
    return may_be_left_over(census->plan, entry->slot, &entry->item);
  const uint32_t leaf = census->candidates.items[entry->first];
  return census->steps[leaf].possible > census->plan->steps.items[leaf].repeat.low;
}

/* Of two classes that are as near, one that another constraint names was meant for that one. */
static int score_miss(const Census *census, const Clause *clause, TermId value) {
  Inquiry *inquiry = census->inquiry;
  return 2 * closeness(inquiry->inspector, clause->value, value) -
         (is_class_predicate(clause->source->predicate) &&
          is_listed_class(inquiry->classes, inquiry->inspector, value));
}

/* Also says why the nearest of the triples that do not match does not. */
static void add_missing(Census *census, uint32_t leaf) {
  Inspector *inspector = census->inquiry->inspector;
  Fault fault = census_fault(census, SHEX_VIOLATION_MISSING, leaf, NULL);
  const Clause *clause = fault.clause;
  const Candidacy *nearest = NULL;
  int best = INT_MIN;
  const Slot *slot = plan_find_slot(census->plan, clause->source->predicate->id);
  const bool has_misses = clause->value && census->triples[slot - census->plan->slots.items];
  for (size_t i = 0; has_misses && i < census->entries.count; i++) {
    const Candidacy *entry = &census->entries.items[i];
    if (entry->slot != slot || !item_faces(&entry->item, clause) ||
        is_candidate(census, entry, leaf) || ++fault.others > MOST_MISSES_COMPARED ||
        !is_spare(census, entry))
      continue;
    const int score = score_miss(census, clause, entry->item.arc.value);
    nearest = score > best ? entry : nearest;
    best = MAX(best, score);
  }
  fault.found = census->steps[leaf].possible;
  fault.expected = census->plan->steps.items[leaf].repeat;
  if (nearest && inspector_truth(inspector, clause->value,
                                 (Focus){nearest->item.arc.value, NULL}) == TRUTH_NO) {
    Fault context = census_fault(census, fault.kind, leaf, nearest);
    context.picked_by = (Pick){0};
    inquiry_add_with_details(census->inquiry, fault, clause->value, context, NULL);
  } else {
    inquiry_add(census->inquiry, fault);
  }
}

static void diagnose_leaf(Census *census, uint32_t leaf) {
  const StepCount count = census->steps[leaf];
  const Range repeat = census->plan->steps.items[leaf].repeat;
  if (count.possible < repeat.low) {
    add_missing(census, leaf);
  } else if (count.excess) {
    Fault fault = census_fault(census, SHEX_VIOLATION_EXCESS, leaf, count.excess);
    fault.found = count.sure;
    fault.expected = repeat;
    inquiry_add(census->inquiry, fault);
  }
}

static bool could_fit(const Census *census, uint32_t step, Bounds *bounds) {
  for (uint32_t i = step; i < census->plan->steps.items[step].end; i++) {
    bounds[i] = NO_BOUNDS;
    if (census->plan->steps.items[i].kind == TRIPLE_CONSTRAINT)
      bounds[i].repeated = (Range){census->steps[i].sure, census->steps[i].possible};
  }
  return narrow_to_once(census->plan, step, bounds);
}

/* The first leaf at or below `step` that has triples, or NO_STEP. */
static uint32_t first_used(const Census *census, uint32_t step, bool surely) {
  for (uint32_t i = step; i < census->plan->steps.items[step].end; i++)
    if (surely ? census->steps[i].sure : census->steps[i].possible)
      return i;
  return NO_STEP;
}

static void append_leaf_predicate(GString *out, const Census *census, uint32_t leaf) {
  const TripleExpr *source = census->plan->steps.items[leaf].clause->source;
  append_predicate(out, census->inquiry->inspector, source->predicate, source->inverse);
}

static void add_group_fault(Census *census, uint32_t group, GroupProblem problem,
                            const GString *detail) {
  Fault fault = census_fault(census, SHEX_VIOLATION_GROUP, group, NULL);
  fault.problem = problem;
  fault.detail = detail ? arena_string(census->inquiry->arena, detail->str, detail->len) : NULL;
  inquiry_add(census->inquiry, fault);
}

static void add_group_counts(Census *census, uint32_t group) {
  g_autoptr(GString) detail = g_string_new(NULL);
  size_t shown = 0;
  for (uint32_t i = group; i < census->plan->steps.items[group].end; i++) {
    if (census->plan->steps.items[i].kind != TRIPLE_CONSTRAINT || ++shown > MOST_COUNTS_SHOWN)
      continue;
    g_string_append_printf(detail, "%s%u ", shown > 1 ? ", " : "", census->steps[i].possible);
    append_leaf_predicate(detail, census, i);
  }
  g_string_append(detail, shown > MOST_COUNTS_SHOWN ? ", ..." : "");
  add_group_fault(census, group, GROUP_COUNTS, detail);
}

static void diagnose_step(Census *census, uint32_t step, Bounds *bounds);

static void diagnose_choice(Census *census, uint32_t group, Bounds *bounds) {
  const Step *steps = census->plan->steps.items;
  const bool surely = first_used(census, group, true) != NO_STEP;
  uint32_t chosen = NO_STEP;
  for (uint32_t child = group + 1; child < steps[group].end; child = steps[child].end) {
    const uint32_t leaf = first_used(census, child, surely);
    if (leaf != NO_STEP && chosen != NO_STEP && surely) {
      g_autoptr(GString) detail = g_string_new(NULL);
      append_leaf_predicate(detail, census, first_used(census, chosen, true));
      append_leaf_predicate(g_string_append(detail, " and "), census, leaf);
      add_group_fault(census, group, GROUP_TWO_CHOSEN, detail);
      return;
    }
    chosen = leaf != NO_STEP && chosen == NO_STEP ? child : chosen;
  }
  if (chosen == NO_STEP)
    add_group_fault(census, group, GROUP_NONE_CHOSEN, NULL);
  else
    diagnose_step(census, chosen, bounds);
}

/* For a step that is asked for once. */
static void diagnose_step(Census *census, uint32_t step, Bounds *bounds) {
  const Step *steps = census->plan->steps.items;
  if (steps[step].kind == TRIPLE_CONSTRAINT) {
    diagnose_leaf(census, step);
  } else if (could_fit(census, step, bounds)) {
    return;
  } else if (steps[step].repeat.high != 1 && first_used(census, step, false) != NO_STEP) {
    add_group_counts(census, step);
  } else if (steps[step].kind == TRIPLE_ONE_OF) {
    diagnose_choice(census, step, bounds);
  } else {
    for (uint32_t child = step + 1; child < steps[step].end; child = steps[child].end)
      diagnose_step(census, child, bounds);
  }
}

/* Constraints that share a predicate may each have enough triples alone, but not all at once. */
static void diagnose_total(Census *census, const Slot *slot) {
  Range expected = {0, 0};
  for (size_t i = 0; i < slot->leaves.count; i++)
    expected = range_add(expected, plan_is_top_leaf(census->plan, slot->leaves.items[i])
                                       ? census->plan->steps.items[slot->leaves.items[i]].repeat
                                       : ANY_COUNT);
  uint32_t found = 0;
  const Candidacy *excess = NULL;
  for (size_t i = 0; i < census->entries.count; i++) {
    const Candidacy *entry = &census->entries.items[i];
    if (entry->slot == slot && entry->count && found++ == expected.high)
      excess = entry;
  }
  if (range_has(expected, found))
    return;
  Fault fault = census_fault(census, excess ? SHEX_VIOLATION_EXCESS : SHEX_VIOLATION_MISSING,
                             slot->leaves.items[0], excess);
  fault.inherited = false;
  fault.shared_by = (uint32_t)slot->leaves.count;
  fault.found = found;
  fault.expected = expected;
  inquiry_add(census->inquiry, fault);
}

void diagnose_counts(Census *census) {
  const ShapePlan *plan = census->plan;
  g_autofree Bounds *bounds = g_new(Bounds, plan->steps.count);
  for (uint32_t top = 0; top < plan->steps.count; top = plan->steps.items[top].end)
    diagnose_step(census, top, bounds);
  for (size_t i = 0; i < plan->slots.count; i++) {
    const Slot *slot = &plan->slots.items[i];
    if (slot->leaves.count > 1 && !census->at_fault[i] && slot->forward != slot->inverse)
      diagnose_total(census, slot);
  }
}

/* Finds the branch of each choice that a node's triples commit it to, so that a reason speaks of
 * that branch alone. */
#include "core/explain/census.h"

/* The steps from `first` up to `end`: a group or a constraint, with all that is in it. */
typedef struct {
  uint32_t first, end;
} StepSpan;

static StepSpan span_of(const Census *census, uint32_t step) {
  return (StepSpan){step, census->plan->steps.items[step].end};
}

static bool span_has(StepSpan span, uint32_t step) {
  return step >= span.first && step < span.end;
}

static uint32_t candidates_in(const Census *census, const Candidacy *entry, StepSpan span) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < entry->count; i++)
    count += span_has(span, census->candidates.items[entry->first + i]);
  return count;
}

/* How many constraints of the span have the triple's predicate and direction. */
static uint32_t leaves_in(const Census *census, const Candidacy *entry, StepSpan span) {
  uint32_t count = 0;
  for (size_t i = 0; i < entry->slot->leaves.count; i++) {
    const uint32_t leaf = entry->slot->leaves.items[i];
    count +=
        span_has(span, leaf) && item_faces(&entry->item, census->plan->steps.items[leaf].clause);
  }
  return count;
}

static StepSpan branch_with(const Census *census, StepSpan choice, uint32_t leaf) {
  StepSpan branch = span_of(census, choice.first + 1);
  while (!span_has(branch, leaf))
    branch = span_of(census, branch.end);
  return branch;
}

/* The triple that says most clearly which branch was meant, or NULL. It fits that branch alone. A
 * listed value says most, and next a predicate that no other branch has. */
static const Candidacy *find_picker(const Census *census, StepSpan choice, StepSpan *picked) {
  const Candidacy *picker = NULL;
  int best = -1;
  for (size_t i = 0; i < census->entries.count; i++) {
    const Candidacy *entry = &census->entries.items[i];
    const uint32_t leaf = entry->count ? census->candidates.items[entry->first] : NO_STEP;
    if (!span_has(choice, leaf))
      continue;
    const StepSpan branch = branch_with(census, choice, leaf);
    const int score = 2 * lists_values(census->plan->steps.items[leaf].clause->value) +
                      (leaves_in(census, entry, branch) == leaves_in(census, entry, choice));
    if (score > best && candidates_in(census, entry, branch) == entry->count) {
      best = score;
      picker = entry;
      *picked = branch;
    }
  }
  return picker;
}

/* Takes the other branches from a triple's candidates. A triple that has no place in the picked
 * branch keeps one of them, and so shows that two branches are in use. */
static void leave_other_branches(Census *census, Candidacy *entry, StepSpan choice,
                                 StepSpan picked) {
  if (!entry->count)
    return;
  uint32_t *candidates = census->candidates.items + entry->first;
  uint32_t kept = 0;
  for (uint32_t i = 0; i < entry->count; i++)
    if (!span_has(choice, candidates[i]) || span_has(picked, candidates[i]))
      candidates[kept++] = candidates[i];
  const bool has_no_place = entry->slot->extra || !leaves_in(census, entry, picked);
  entry->count = kept ? kept : has_no_place;
}

static void pick_branch(Census *census, StepSpan choice) {
  StepSpan picked = {0};
  const Candidacy *picker = find_picker(census, choice, &picked);
  if (!picker)
    return;
  const Clause *picking = census->plan->steps.items[census->candidates.items[picker->first]].clause;
  for (size_t i = 0; i < census->entries.count; i++)
    leave_other_branches(census, &census->entries.items[i], choice, picked);
  for (uint32_t step = choice.first + 1; step < choice.end; step++) {
    StepCount *count = &census->steps[step];
    count->ruled_out = !span_has(picked, step);
    if (!count->ruled_out && census->plan->steps.items[step].clause != picking)
      count->picked_by = (Pick){picking, picker->item.arc.value};
  }
}

bool has_open_leaf(const Census *census, const Candidacy *entry) {
  for (size_t i = 0; i < entry->slot->leaves.count; i++) {
    const uint32_t leaf = entry->slot->leaves.items[i];
    if (!census->steps[leaf].ruled_out &&
        item_faces(&entry->item, census->plan->steps.items[leaf].clause))
      return true;
  }
  return false;
}

static void pick_outermost_first(Census *census) {
  for (uint32_t step = 0; step < census->plan->steps.count;) {
    const Step *own = &census->plan->steps.items[step];
    /* A choice that repeats may take another branch each time. */
    const bool passed_over = own->repeat.high != 1 || census->steps[step].ruled_out;
    if (!passed_over && own->kind == TRIPLE_ONE_OF)
      pick_branch(census, span_of(census, step));
    step = passed_over ? own->end : step + 1;
  }
}

void pick_branches(Census *census) {
  Entries *entries = &census->entries;
  g_autofree bool *had_candidates = g_new(bool, entries->count + 1);
  for (size_t i = 0; i < entries->count; i++)
    had_candidates[i] = entries->items[i].count > 0;
  pick_outermost_first(census);
  /* An inner choice may have ruled out the place that a triple had in an outer one's branch. */
  for (size_t i = 0; i < entries->count; i++)
    if (had_candidates[i] && !entries->items[i].count && !has_open_leaf(census, &entries->items[i]))
      entries->items[i].count = 1;
}

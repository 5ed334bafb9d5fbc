/* Splits a shape into problems that share no triples, so that their searches do not multiply. That
 * is sound since a shape is the EachOf of its top-level steps (rule 4), and only a class with
 * candidates in two of them, or a restriction, ties them together. A top-level step that no class
 * reaches needs no search at all. */
#include "core/validate/search-private.h"

#include <stdlib.h>

void search_free(Search *search) {
  if (!search)
    return;
  vector_clear(&search->steps);
  vector_clear(&search->decided);
  vector_clear(&search->bounds);
  vector_clear(&search->trial);
  vector_clear(&search->all_tops);
  vector_clear(&search->all_classes);
  vector_clear(&search->tops);
  vector_clear(&search->lots);
  vector_clear(&search->decisions);
  vector_clear(&search->failing);
  vector_clear(&search->seen);
  flow_clear(&search->flow);
  g_free(search);
}

/* The entry after the last step stands for the restrictions. */
static uint32_t restrictions_entry(const Search *search) {
  return (uint32_t)search->plan->steps.count;
}

static void reset_steps(Search *search) {
  const Step *steps = search->plan->steps.items;
  const size_t count = search->plan->steps.count;
  vector_extend(&search->steps, count + 1);
  vector_extend(&search->decided, count);
  vector_extend(&search->bounds, count);
  vector_extend(&search->trial, count);
  for (uint32_t i = 0; i <= count; i++)
    search->steps.items[i] = (StepState){.group = i};
  for (uint32_t i = 0; i < count; i++) {
    search->decided.items[i] = NO_BOUNDS;
    for (uint32_t child = i + 1; child < steps[i].end; child = steps[child].end)
      search->steps.items[child].parent = i;
  }
  for (size_t i = 0; i < search->tally->barred.count; i++)
    search->decided.items[search->tally->barred.items[i]].asked = (Range){0, 0};
}

static uint32_t group_of(Search *search, uint32_t top) {
  StepState *states = search->steps.items;
  while (states[top].group != top)
    top = states[top].group = states[states[top].group].group;
  return top;
}

static void offer_to_leaf(Search *search, const Class *class, uint32_t leaf) {
  StepState *states = search->steps.items;
  const uint32_t top = search->plan->steps.items[leaf].top;
  states[leaf].most += class->item.count.high;
  for (uint32_t step = leaf; !states[step].flexible; step = step == top ? top : states[step].parent)
    states[step].flexible = true;
}

static bool heeds_restrictions(const Search *search) {
  return search->plan->restrictions.count && !search->tally->ranged;
}

static void join_steps(Search *search) {
  const Tally *tally = search->tally;
  const Step *steps = search->plan->steps.items;
  for (size_t i = 0; i < tally->classes.count; i++) {
    const Class *class = &tally->classes.items[i];
    const uint32_t *leaves = tally->signatures.items + class->first;
    const bool watched = class->slot->watched && heeds_restrictions(search);
    const uint32_t group =
        group_of(search, watched ? restrictions_entry(search) : steps[leaves[0]].top);
    for (uint32_t j = 0; j < class->candidates; j++) {
      offer_to_leaf(search, class, leaves[j]);
      search->steps.items[group_of(search, steps[leaves[j]].top)].group = group;
    }
  }
}

static bool fixed_counts_fit(Search *search, uint32_t top) {
  const Step *steps = search->plan->steps.items;
  const uint32_t *counts = search->tally->counts.items;
  if (steps[top].kind == TRIPLE_CONSTRAINT)
    return range_has(steps[top].repeat, counts[top]);
  for (uint32_t i = top; i < steps[top].end; i++) {
    search->bounds.items[i] = search->decided.items[i];
    if (steps[i].kind == TRIPLE_CONSTRAINT)
      search->bounds.items[i].repeated = (Range){counts[i], counts[i]};
  }
  return narrow_to_once(search->plan, top, search->bounds.items);
}

static int compare_members(const void *left, const void *right) {
  const Member *a = left;
  const Member *b = right;
  if (a->group != b->group)
    return a->group < b->group ? -1 : 1;
  return (a->index > b->index) - (a->index < b->index);
}

static void sort_members(Members *members) {
  for (size_t i = 1; i < members->count; i++) {
    if (members->items[i - 1].group > members->items[i].group) {
      qsort(members->items, members->count, sizeof(Member), compare_members);
      return;
    }
  }
}

/* Returns false if a step that needs no search fails. */
static bool list_members(Search *search) {
  const Tally *tally = search->tally;
  const Step *steps = search->plan->steps.items;
  search->all_tops.count = search->all_classes.count = 0;
  for (uint32_t top = 0; top < search->plan->steps.count; top = steps[top].end) {
    if (search->steps.items[top].flexible)
      vector_push(&search->all_tops, (Member){group_of(search, top), top});
    else if (!fixed_counts_fit(search, top))
      return false;
  }
  for (uint32_t i = 0; i < tally->classes.count; i++) {
    const uint32_t leaf = tally->signatures.items[tally->classes.items[i].first];
    vector_push(&search->all_classes, (Member){group_of(search, steps[leaf].top), i});
  }
  sort_members(&search->all_tops);
  sort_members(&search->all_classes);
  return true;
}

static uint32_t view_of(const Search *search, uint32_t signature_entry) {
  const uint32_t leaf = search->tally->signatures.items[signature_entry];
  return search->plan->parts.items[search->plan->steps.items[leaf].part].view;
}

static void add_class(Search *search, uint32_t index) {
  const Class *class = &search->tally->classes.items[index];
  const bool by_view = search->restricted && class->slot->watched;
  search->triples += class->item.count.high;
  for (uint32_t at = class->first; at < class->first + class->candidates; at++) {
    if (at == class->first || (by_view && view_of(search, at) != view_of(search, at - 1)))
      vector_push(&search->lots,
                  (Lot){.class = index, .first = at, .allowed = {0, class->item.count.high}});
    vector_last(&search->lots).count++;
  }
}

static void add_top(Search *search, uint32_t top) {
  vector_push(&search->tops, top);
  for (uint32_t i = top; i < search->plan->steps.items[top].end; i++)
    search->triples += search->tally->counts.items[i];
}

typedef struct {
  size_t top, class;
} MemberCursor;

static Truth solve_group(Search *search, uint32_t group, MemberCursor *next) {
  const Members *tops = &search->all_tops;
  const Members *classes = &search->all_classes;
  search->tops.count = search->lots.count = 0;
  search->triples = 0;
  search->restricted =
      heeds_restrictions(search) && group == group_of(search, restrictions_entry(search));
  for (; next->top < tops->count && tops->items[next->top].group == group; next->top++)
    add_top(search, tops->items[next->top].index);
  for (; next->class < classes->count && classes->items[next->class].group == group; next->class ++)
    add_class(search, classes->items[next->class].index);
  const Truth truth = branch_and_bound(search);
  if (truth == TRUTH_YES && search->tally->keeps_portions)
    record_portions(search);
  return truth;
}

Truth search_division(Evaluator *evaluator, Tally *tally) {
  if (!tally->search)
    tally->search = g_new0(Search, 1);
  Search *search = tally->search;
  search->evaluator = evaluator;
  search->tally = tally;
  search->plan = tally->plan;
  reset_steps(search);
  join_steps(search);
  if (!list_members(search))
    return TRUTH_NO;
  Truth all = TRUTH_YES;
  bool restrictions_left = heeds_restrictions(search);
  MemberCursor next = {0, 0};
  /* The restrictions are a problem of their own if they see no triples. */
  while (all != TRUTH_NO && (next.top < search->all_tops.count || restrictions_left)) {
    const uint32_t group = next.top < search->all_tops.count
                               ? search->all_tops.items[next.top].group
                               : restrictions_entry(search);
    const Truth truth = solve_group(search, group, &next);
    all = MIN(all, truth);
    restrictions_left &= !search->restricted;
  }
  return all;
}

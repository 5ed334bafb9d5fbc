#include "core/validate/division.h"

#include "core/validate/match.h"
#include "core/validate/tally.h"

/* The triples of a class are alike, so they take its portions in any order. */
static void hand_out(Tally *tally, const uint32_t *classes, size_t count, uint32_t *leaves) {
  g_autofree size_t *next = g_new0(size_t, tally->classes.count + 1); /* by class: a portion */
  for (size_t i = tally->portions.count; i-- > 0;)
    next[tally->portions.items[i].class] = i;
  for (size_t i = 0; i < count; i++) {
    if (classes[i] == NO_CLASS)
      continue;
    Portion *portion = &tally->portions.items[next[classes[i]]];
    leaves[i] = portion->leaf;
    next[classes[i]] += --portion->count == 0;
  }
}

Truth divide_entries(Evaluator *evaluator, const ShapePlan *plan, TermId node,
                     const Entries *entries, uint32_t *leaves) {
  g_autofree uint32_t *classes = g_new(uint32_t, entries->count + 1);
  Tally *tally = tally_take(evaluator, plan, node);
  tally->keeps_portions = true;
  for (size_t i = 0; i < entries->count; i++) {
    const Candidacy *entry = &entries->items[i];
    classes[i] =
        entry->count ? classify_item(evaluator, tally, entry->slot, &entry->item) : NO_CLASS;
  }
  const Truth truth =
      evaluation_postponed(evaluator) ? TRUTH_MAYBE : search_tally(evaluator, tally);
  if (truth == TRUTH_YES)
    hand_out(tally, classes, entries->count, leaves);
  tally_give_back(evaluator, tally);
  return truth;
}

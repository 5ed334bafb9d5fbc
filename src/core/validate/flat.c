#include "core/validate/flat.h"

bool flat_counts_fit(const Tally *tally) {
  uint32_t satisfied = 0;
  for (size_t i = 0; i < tally->counted.count; i++) {
    const uint32_t leaf = tally->counted.items[i];
    const Range repeat = tally->plan->steps.items[leaf].repeat;
    if (!range_has(repeat, tally->counts.items[leaf]))
      return false;
    satisfied += repeat.low > 0;
  }
  return satisfied == tally->plan->required_leaves;
}

typedef enum { TO_MINIMUM, TO_MAXIMUM } Fill;

/* Returns how many of the `left` triples remain. */
static int64_t deal(Tally *tally, const Class *class, int64_t left, Fill fill) {
  for (uint32_t i = 0; i < class->candidates && left; i++) {
    const uint32_t leaf = tally->signatures.items[class->first + i];
    const Range repeat = tally->plan->steps.items[leaf].repeat;
    const int64_t room =
        (fill == TO_MINIMUM ? repeat.low : repeat.high) - tally->counts.items[leaf];
    if (room <= 0)
      continue;
    const Dealt dealt = {leaf, (uint32_t)MIN(left, room)};
    tally_count(tally, leaf, dealt.count);
    vector_push(&tally->dealt, dealt);
    left -= dealt.count;
  }
  return left;
}

bool flat_first_deal_fits(Tally *tally) {
  const size_t counted = tally->counted.count;
  bool fits = true;
  for (size_t i = 0; fits && i < tally->classes.count; i++) {
    const Class *class = &tally->classes.items[i];
    fits = !deal(tally, class, deal(tally, class, class->item.count.low, TO_MINIMUM), TO_MAXIMUM);
  }
  fits = fits && flat_counts_fit(tally);
  while (tally->dealt.count) {
    const Dealt dealt = vector_pop(&tally->dealt);
    tally->counts.items[dealt.leaf] -= dealt.count;
  }
  tally->counted.count = counted;
  return fits;
}

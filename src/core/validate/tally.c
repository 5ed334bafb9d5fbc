#include "core/validate/tally.h"

#include "core/base/debug.h"
#include "core/validate/search.h"

#include <string.h>

enum { FEW_CLASSES = 12 };

static size_t nonzero_counts(const Tally *tally) {
  size_t found = 0;
  for (size_t i = 0; i < tally->plan->steps.count; i++)
    found += tally->counts.items[i] > 0;
  return found;
}

int64_t tally_triple_count(const Tally *tally) {
  int64_t total = 0;
  for (size_t i = 0; i < tally->counted.count; i++)
    total += tally->counts.items[tally->counted.items[i]];
  for (size_t i = 0; i < tally->classes.count; i++)
    total += tally->classes.items[i].item.count.low;
  return total;
}

Tally *tally_take(Evaluator *evaluator, const ShapePlan *plan, TermId node) {
  Tally *tally =
      evaluator->spare_tallies.count ? vector_pop(&evaluator->spare_tallies) : g_new0(Tally, 1);
  tally->plan = plan;
  tally->node = node;
  vector_extend(&tally->counts, plan->steps.count);
  return tally;
}

void tally_give_back(Evaluator *evaluator, Tally *tally) {
  assert_invariant("M2", nonzero_counts(tally) == tally->counted.count);
  while (tally->counted.count)
    tally->counts.items[vector_pop(&tally->counted)] = 0;
  tally->classes.count = tally->signatures.count = tally->barred.count = tally->portions.count = 0;
  tally->ranged = tally->keeps_portions = false;
  g_clear_pointer(&tally->by_signature, g_hash_table_unref);
  vector_push(&evaluator->spare_tallies, tally);
}

void tally_free(Tally *tally) {
  vector_clear(&tally->counts);
  vector_clear(&tally->counted);
  vector_clear(&tally->classes);
  vector_clear(&tally->signatures);
  vector_clear(&tally->barred);
  vector_clear(&tally->dealt);
  vector_clear(&tally->portions);
  search_free(tally->search);
  g_free(tally);
}

static bool same_signature(const Tally *tally, const Class *a, const Class *b) {
  return a->length == b->length && a->candidates == b->candidates &&
         memcmp(tally->signatures.items + a->first, tally->signatures.items + b->first,
                a->length * sizeof(uint32_t)) == 0;
}

static gpointer hash_signature(const Tally *tally, const Class *class) {
  guint hash = class->candidates;
  for (uint32_t i = 0; i < class->length; i++)
    hash = (hash ^ hash >> 15 ^ tally->signatures.items[class->first + i]) * 0x9E3779B1U;
  return GUINT_TO_POINTER(hash);
}

/* Where two signatures share a hash, one of them may get several classes, which does no harm. */
static Class *find_class(Tally *tally, const Class *wanted) {
  for (size_t i = 0; i < MIN(tally->classes.count, FEW_CLASSES); i++)
    if (same_signature(tally, &tally->classes.items[i], wanted))
      return &tally->classes.items[i];
  if (tally->classes.count < FEW_CLASSES)
    return NULL;
  if (!tally->by_signature)
    tally->by_signature = g_hash_table_new(NULL, NULL);
  gpointer hash = hash_signature(tally, wanted);
  const size_t index = GPOINTER_TO_SIZE(g_hash_table_lookup(tally->by_signature, hash));
  if (index && same_signature(tally, &tally->classes.items[index], wanted))
    return &tally->classes.items[index];
  g_hash_table_insert(tally->by_signature, hash, GSIZE_TO_POINTER(tally->classes.count));
  return NULL;
}

static bool same_direction(const Item *a, const Item *b) {
  return a->outgoing == b->outgoing && a->incoming == b->incoming;
}

uint32_t tally_classify(Tally *tally, const Item *item, const Slot *slot, size_t first,
                        size_t candidates) {
  const Class class = {*item, slot, (uint32_t)first, (uint32_t)candidates,
                       (uint32_t)(tally->signatures.count - first)};
  Class *known = find_class(tally, &class);
  tally->ranged |= item->count.low < item->count.high;
  if (!known) {
    vector_push(&tally->classes, class);
    return (uint32_t)tally->classes.count - 1;
  }
  assert_invariant("M3",
                   known->slot == slot && (!slot->watched || same_direction(&known->item, item)));
  known->item.count = range_add(known->item.count, item->count);
  tally->signatures.count = first;
  return (uint32_t)(known - tally->classes.items);
}

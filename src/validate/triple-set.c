#include "validate/triple-set.h"

enum { DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS, FEWEST_TO_COMPACT = 1 << 20 };

/* Repeats are dropped now and then, so that memory follows the distinct triples. */
void triple_set_add(TripleSet *set, IdTriple triple) {
  vector_push(&set->all, triple);
  if (set->all.count >= set->sorted * 4 + FEWEST_TO_COMPACT)
    triple_set_sort(set);
}

/* One stable pass of a radix sort. Returns false, and moves nothing, if the digits are all alike.
 */
static bool sort_by_digit(const IdTriple *from, IdTriple *to, size_t count, size_t part,
                          unsigned shift) {
  size_t starts[DIGITS + 1] = {0};
  for (size_t i = 0; i < count; i++)
    if (++starts[(from[i].ids[part] >> shift) % DIGITS + 1] == count)
      return false;
  for (size_t digit = 1; digit < DIGITS; digit++)
    starts[digit] += starts[digit - 1];
  for (size_t i = 0; i < count; i++)
    to[starts[(from[i].ids[part] >> shift) % DIGITS]++] = from[i];
  return true;
}

void triple_set_sort(TripleSet *set) {
  const size_t count = set->all.count;
  if (set->sorted == count)
    return;
  g_autofree IdTriple *spare = g_new0(IdTriple, count);
  IdTriple *buffers[2] = {set->all.items, spare};
  size_t current = 0;
  for (size_t part = 3; part-- > 0;)
    for (unsigned shift = 0; shift < 32; shift += DIGIT_BITS)
      current ^= sort_by_digit(buffers[current], buffers[!current], count, part, shift);
  set->sorted = 0;
  for (size_t i = 0; i < count; i++)
    if (!i || memcmp(&buffers[current][i], &set->all.items[set->sorted - 1], sizeof(IdTriple)) != 0)
      set->all.items[set->sorted++] = buffers[current][i];
  set->all.count = set->sorted;
}

void triple_set_clear(TripleSet *set) {
  vector_clear(&set->all);
  set->sorted = 0;
}

#include "sparql/parse/variables.h"

#include <string.h>

static void widen(Arena *arena, VariableSet *set, uint32_t word_count) {
  if (word_count <= set->word_count)
    return;
  uint64_t *words = arena_new(arena, uint64_t, word_count);
  if (set->word_count)
    memcpy(words, set->words, set->word_count * sizeof *words);
  *set = (VariableSet){words, word_count};
}

static uint64_t word_at(VariableSet set, uint32_t index) {
  return index < set.word_count ? set.words[index] : 0;
}

void variables_add(Arena *arena, VariableSet *set, Variable variable) {
  if (variable == NO_VARIABLE)
    return;
  widen(arena, set, variable / 64 + 1);
  set->words[variable / 64] |= UINT64_C(1) << variable % 64;
}

void variables_add_except(Arena *arena, VariableSet *set, VariableSet more, VariableSet except) {
  widen(arena, set, more.word_count);
  for (uint32_t i = 0; i < more.word_count; i++)
    set->words[i] |= more.words[i] & ~word_at(except, i);
}

void variables_add_all(Arena *arena, VariableSet *set, VariableSet more) {
  variables_add_except(arena, set, more, (VariableSet){0});
}

void variables_keep_common(VariableSet *set, VariableSet other) {
  for (uint32_t i = 0; i < set->word_count; i++)
    set->words[i] &= word_at(other, i);
}

bool variables_overlap(VariableSet a, VariableSet b) {
  for (uint32_t i = 0; i < a.word_count; i++)
    if (a.words[i] & word_at(b, i))
      return true;
  return false;
}

Variable variables_next(VariableSet set, Variable previous) {
  for (Variable next = previous + 1; next / 64 < set.word_count; next = (next / 64 + 1) * 64) {
    const uint64_t rest = set.words[next / 64] >> next % 64;
    if (rest)
      return next + (Variable)__builtin_ctzll(rest);
  }
  return NO_VARIABLE;
}

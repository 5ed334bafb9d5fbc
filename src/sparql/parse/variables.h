/* The variables of a query, and sets of them. */
#ifndef SHEX_SPARQL_PARSE_VARIABLES_H
#define SHEX_SPARQL_PARSE_VARIABLES_H

#include "core/base/arena.h"

#include <stdbool.h>
#include <stdint.h>

/* Counts up from 1. A subquery has variables of its own, even where the names are the same. */
typedef uint32_t Variable;

enum { NO_VARIABLE = 0 };

/* All zeroes is the empty set. It grows in an arena, and a copy of the struct shares its bits. */
typedef struct {
  uint64_t *words;
  uint32_t word_count;
} VariableSet;

static inline bool variables_contain(VariableSet set, Variable variable) {
  return variable / 64 < set.word_count && set.words[variable / 64] >> variable % 64 & 1;
}

/* Adding NO_VARIABLE changes nothing. */
void variables_add(Arena *arena, VariableSet *set, Variable variable);
void variables_add_all(Arena *arena, VariableSet *set, VariableSet more);

/* Adds those of `more` that are not in `except`. */
void variables_add_except(Arena *arena, VariableSet *set, VariableSet more, VariableSet except);

/* Removes those that are not in `other`. */
void variables_keep_common(VariableSet *set, VariableSet other);

bool variables_overlap(VariableSet a, VariableSet b);

/* The least member above `previous`, or NO_VARIABLE. */
Variable variables_next(VariableSet set, Variable previous);

#define FOR_EACH_VARIABLE(name, set)                                                               \
  for (Variable name = variables_next(set, NO_VARIABLE); (name); (name) = variables_next(set, name))

#endif

/* Finds the name that a misspelt one probably meant. */
#ifndef SHEX_CORE_BASE_NEAREST_H
#define SHEX_CORE_BASE_NEAREST_H

#include <stdbool.h>
#include <stddef.h>

/* Set `wanted`, offer each candidate, then read `best`: NULL if none is close. */
typedef struct {
  const char *wanted;
  const char *best;
  size_t distance;
} Nearest;

/* Returns whether `candidate` became the best. */
bool nearest_offer(Nearest *nearest, const char *candidate);

#endif

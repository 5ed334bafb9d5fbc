/* How terms compare: in expressions, and in ORDER BY. */
#ifndef SHEX_SPARQL_FUNCTIONS_COMPARE_H
#define SHEX_SPARQL_FUNCTIONS_COMPARE_H

#include "sparql/functions/builtins.h"

/* SPARQL's "=". */
BooleanValue values_equal(const Term *a, const Term *b);

/* Whether "=" is true for no other term. */
bool equals_only_itself(const Term *term);

/* Equal values have the same hash `as_double`, unless one is a float: then they have the same
 * `as_float`. The two differ only for an integer or decimal that no float holds. Neither is 0. */
typedef struct {
  uint32_t as_double, as_float;
} ValueHashes;

ValueHashes value_hashes(const Term *term);

/* A term, with what makes sorting it quick. */
typedef struct {
  const Term *term; /* NULL for unbound */
  double magnitude;
  int family;
} SortKey;

SortKey sort_key(const Term *term);

/* Makes every `stride`th key quicker to compare with the others of those, and with no other key. */
void sort_keys_sharpen(SortKey *keys, size_t count, size_t stride);

/* A total order that agrees with "<" wherever that is defined. */
int sort_keys_compare(const SortKey *a, const SortKey *b);

#endif

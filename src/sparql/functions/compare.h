/* How terms compare: in expressions, and in ORDER BY. */
#ifndef SHEX_SPARQL_FUNCTIONS_COMPARE_H
#define SHEX_SPARQL_FUNCTIONS_COMPARE_H

#include "sparql/functions/builtins.h"

/* SPARQL's "=". */
BooleanValue values_equal(const Term *a, const Term *b);

/* A term, with what makes sorting it quick. */
typedef struct {
  const Term *term; /* NULL for unbound */
  double magnitude;
  int family;
} SortKey;

SortKey sort_key(const Term *term);

/* A total order that agrees with "<" wherever that is defined. */
int sort_keys_compare(const SortKey *a, const SortKey *b);

#endif

/* Distinct triples, in the order in which they were first added. */
#ifndef SHEX_CORE_VALIDATE_TRIPLE_SET_H
#define SHEX_CORE_VALIDATE_TRIPLE_SET_H

#include "core/term/terms.h"

typedef struct {
  TermId ids[3]; /* subject, predicate, object */
} IdTriple;

/* All zeroes is an empty set. */
typedef struct {
  VECTOR(IdTriple) all;
  VECTOR(uint32_t) table; /* an IdTable of places in `all`, plus 1 */
} TripleSet;

void triple_set_add(TripleSet *set, IdTriple triple);
void triple_set_clear(TripleSet *set);

#endif

/* Triples that are collected in any order and with repeats, and read sorted and distinct. */
#ifndef SHEX_VALIDATE_TRIPLE_SET_H
#define SHEX_VALIDATE_TRIPLE_SET_H

#include "term/terms.h"

typedef struct {
  TermId ids[3]; /* subject, predicate, object */
} IdTriple;

/* All zeroes is an empty set. */
typedef struct {
  VECTOR(IdTriple) all;
  size_t sorted; /* how many there were at the last sort */
} TripleSet;

void triple_set_add(TripleSet *set, IdTriple triple);

/* Sorts `all` by ids and drops its repeats, in linear time. */
void triple_set_sort(TripleSet *set);

void triple_set_clear(TripleSet *set);

#endif

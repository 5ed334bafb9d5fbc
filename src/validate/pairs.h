/* The pairs of a node and a goal that validation has reached, and their dependencies. */
#ifndef SHEX_VALIDATE_PAIRS_H
#define SHEX_VALIDATE_PAIRS_H

#include "validate/truth.h"

/* typing.c tells its states. */
typedef struct {
  TermId node;
  GoalId goal;
  PairId sibling;      /* the node's next pair */
  uint32_t dependents; /* its first Dependency, or 0 */
  union {
    uint32_t cursor; /* while the pair has not failed: the first choice that has not failed yet */
    uint32_t depth;  /* once it has: how many failed pairs lie between it and a fault */
  };
  uint8_t truth;  /* Truth */
  uint8_t weight; /* grows with the logarithm of the arcs that its evaluation reads */
  bool queued : 1;
  bool settled : 1;     /* its truth rests on no assumption */
  bool stale : 1;       /* it was undecided for an earlier question, and is to be tried again */
  bool deferred : 1;    /* it ran out of steps once under assumptions, and has had its second try */
  bool passed_over : 1; /* the choice at its cursor is undecided, and a later one was tried */
  bool reopened : 1;    /* it is in the typing's list of the pairs that a change restarted */
} Pair;

typedef struct {
  PairId dependent;
  uint32_t next;
} Dependency;

/* All zeroes is an empty table. */
typedef struct {
  VECTOR(Pair) all; /* by id */
  Numbers first;    /* by node */
  Numbers crowded;  /* an IdTable of the pairs that come after the first few of their node */
  size_t crowded_count;
  VECTOR(Dependency) dependencies;
  uint32_t spare_dependencies;
  size_t dependency_count;
  size_t distinct_dependencies; /* when repeats were last dropped */
} Pairs;

void pairs_clear(Pairs *pairs);

PairId pairs_find(const Pairs *pairs, TermId node, GoalId goal);

/* Adds a pair that pairs_find did not find. It moves the others in memory. */
PairId pairs_add(Pairs *pairs, TermId node, GoalId goal);

static inline Pair *pairs_get(const Pairs *pairs, PairId id) {
  return &pairs->all.items[id];
}

static inline PairId pairs_first_of(const Pairs *pairs, TermId node) {
  return node < pairs->first.count ? pairs->first.items[node] : NO_PAIR;
}

void pairs_add_dependent(Pairs *pairs, PairId id, PairId dependent);

/* Removes one of a pair's dependents and returns it; NO_PAIR if there are no more. */
PairId pairs_take_dependent(Pairs *pairs, PairId id);

/* Forgets all dependencies. Every pair must be settled, with `dependents` reset. */
void pairs_drop_dependencies(Pairs *pairs);

/* Drops repeated dependencies, if enough have been added to make that worth a pass. */
void pairs_tidy_dependencies(Pairs *pairs);

#endif

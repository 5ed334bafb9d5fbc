/* The pairs of a node and a goal that validation has reached, and their dependencies. */
#ifndef SHEX_CORE_VALIDATE_PAIRS_H
#define SHEX_CORE_VALIDATE_PAIRS_H

#include "core/validate/truth.h"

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

/* Adds a pair that pairs_find did not find. It moves the others in memory. */
PairId pairs_add(Pairs *pairs, TermId node, GoalId goal);

/* For use as a set. False if the pair was there already. */
bool pairs_add_if_new(Pairs *pairs, TermId node, GoalId goal);

static inline Pair *pairs_get(const Pairs *pairs, PairId id) {
  return &pairs->all.items[id];
}

static inline PairId pairs_first_of(const Pairs *pairs, TermId node) {
  return node < pairs->first.count ? pairs->first.items[node] : NO_PAIR;
}

/* Most nodes have a pair or two, which a short list finds without a cache miss. */
enum { LISTED_PAIRS = 4 };

/* The slow path of pairs_find. */
PairId pairs_find_crowded(const Pairs *pairs, TermId node, GoalId goal);

static inline PairId pairs_find(const Pairs *pairs, TermId node, GoalId goal) {
  PairId id = pairs_first_of(pairs, node);
  for (unsigned i = 0; id && i < LISTED_PAIRS; i++, id = pairs->all.items[id].sibling)
    if (pairs->all.items[id].goal == goal)
      return id;
  return id ? pairs_find_crowded(pairs, node, goal) : NO_PAIR;
}

/* The slow path of pairs_add_dependent. */
uint32_t pairs_new_dependency(Pairs *pairs);

/* A repeat does no harm but to take memory. One is dropped where that costs no cache miss. */
static inline void pairs_add_dependent(Pairs *pairs, PairId id, PairId dependent) {
  enum { RECENT = 1024 };
  Pair *pair = pairs_get(pairs, id);
  if (pair->dependents && pairs->dependencies.count - pair->dependents < RECENT &&
      pairs->dependencies.items[pair->dependents].dependent == dependent)
    return;
  const uint32_t entry =
      pairs->spare_dependencies ? pairs->spare_dependencies : pairs_new_dependency(pairs);
  pairs->spare_dependencies = pairs->dependencies.items[entry].next;
  pairs->dependencies.items[entry] = (Dependency){dependent, pair->dependents};
  pair->dependents = entry;
  pairs->dependency_count++;
}

/* Takes the dependency that `link` names out of its list, and returns its dependent. */
static inline PairId pairs_unlink_dependency(Pairs *pairs, uint32_t *link) {
  const uint32_t entry = *link;
  Dependency *dependency = &pairs->dependencies.items[entry];
  *link = dependency->next;
  dependency->next = pairs->spare_dependencies;
  pairs->spare_dependencies = entry;
  pairs->dependency_count--;
  return dependency->dependent;
}

/* Removes one of a pair's dependents and returns it; NO_PAIR if there are no more. */
static inline PairId pairs_take_dependent(Pairs *pairs, PairId id) {
  Pair *pair = pairs_get(pairs, id);
  return pair->dependents ? pairs_unlink_dependency(pairs, &pair->dependents) : NO_PAIR;
}

/* Forgets all dependencies. Every pair must be settled, with `dependents` reset. */
void pairs_drop_dependencies(Pairs *pairs);

/* Drops repeated dependencies, if enough have been added to make that worth a pass. */
void pairs_tidy_dependencies(Pairs *pairs);

#endif

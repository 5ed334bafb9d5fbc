/* What typing.c, which tells the states and moves pairs between them, shares with solve.c. */
#ifndef SHEX_CORE_VALIDATE_TYPING_PRIVATE_H
#define SHEX_CORE_VALIDATE_TYPING_PRIVATE_H

#include "core/validate/evaluator.h"
#include "core/validate/pairs.h"
#include "core/validate/stratum.h"

struct Typing {
  const Schema *schema;
  Graph *graph;
  Pairs pairs;
  VECTOR(Stratum) strata;
  GHashTable *causes; /* from each undecided pair to its UndecidedCause */
  Numbers undecided;  /* since the last question */
  Numbers reopened;
  bool tracking; /* dependencies are kept, for when the data changes */
  uint64_t evaluations;
  uint64_t version;
};

static inline uint32_t level_of(const Typing *typing, GoalId goal) {
  return typing->schema->goals.items[goal].stratum;
}

/* Makes `dependent` depend on these pairs, and demands those that are absent (T5). */
void typing_record_dependencies(Typing *typing, PairId dependent, const Consulted *pairs,
                                size_t count);

/* Each lowers a pair's truth (T1). Its dependents must be woken before the next evaluation. */
void typing_fail(Typing *typing, PairId id, uint32_t nearest_failure);
void typing_leave_undecided(Typing *typing, PairId id, UndecidedCause cause);

/* For pairs of one stratum. It overwrites `ids`. */
void typing_wake_dependents(Typing *typing, PairId *ids, size_t count);

#endif

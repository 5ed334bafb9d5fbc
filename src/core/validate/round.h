/* Evaluates many pairs at once, on the graph's threads, against a typing that stands still. The
 * outcomes do not depend on the number of threads. */
#ifndef SHEX_CORE_VALIDATE_ROUND_H
#define SHEX_CORE_VALIDATE_ROUND_H

#include "core/validate/evaluator.h"

/* More would not stay in the cache until they are applied. */
enum { LARGEST_ROUND = 2048 };

typedef enum {
  OUTCOME_HOLDS,
  OUTCOME_FAILS,
  OUTCOME_BLOCKED, /* on pairs of lower strata */
  OUTCOME_NONE     /* it is to be evaluated alone: a tentative evaluation did not decide it */
} OutcomeKind;

/* A pair to evaluate, and then what came of that. */
typedef struct {
  PairId id;
  TermId node;
  GoalId goal;
  uint32_t cursor;
  uint32_t nearest_failure, arcs_read; /* as in an Evaluation */
  uint32_t first, count;               /* see round_get_pairs */
  uint8_t kind;                        /* OutcomeKind */
  uint8_t member;
  bool passed_over;
} Outcome;

typedef struct Round Round;

/* Its evaluators are like `model`, which does the calling thread's share. */
Round *round_new(Evaluator *model);

/* Ends its threads. */
void round_free(Round *round);

/* Fills in the outcomes of pairs of one stratum. If the model gets an error, they mean nothing. */
void round_run(Round *round, uint32_t stratum, Outcome *outcomes, size_t count);

/* The `outcome->count` pairs that one that holds has consulted, or that one that is blocked needs.
 * Valid until the next run. */
const Consulted *round_get_pairs(const Round *round, const Outcome *outcome);

#endif

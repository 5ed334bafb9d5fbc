/* The maximal typing: a greatest fixpoint, reached on demand and stratum by stratum. */
#ifndef SHEX_VALIDATE_TYPING_H
#define SHEX_VALIDATE_TYPING_H

#include "compile/compiled.h"
#include "validate/pairs.h"
#include "validate/validator.h"

typedef shex_validator Validator;

enum { WEIGHT_COUNT = 8 };

typedef struct {
  Numbers ids;
  size_t head;
} Queue;

/* The work that is left in one stratum. */
typedef struct {
  Queue fetched; /* waited for arcs that have now arrived */
  Queue near;    /* assumed by the latest pairs, so their data is likely to be in the cache */
  Queue fresh;
  Queue woken[WEIGHT_COUNT]; /* the light go first, so that a hub is evaluated again only rarely */
  Numbers waiting;           /* for arcs */
  Numbers blocked;           /* on lower strata */
  Numbers unsettled;
} Stratum;

typedef enum {
  UNDECIDED_STEPS,
  UNDECIDED_DEPTH,
  UNDECIDED_PATTERN,
  UNDECIDED_EXTERNAL,
  UNDECIDED_SOURCE
} UndecidedKind;

/* The limit behind an undecided pair, and where it was reached. */
typedef struct {
  UndecidedKind kind;
  TermId node;
  const Expr *expr; /* NULL in UNDECIDED_SOURCE */
} UndecidedCause;

typedef struct {
  Pairs pairs;
  VECTOR(Stratum) strata;
  GHashTable *causes; /* from each undecided pair to its UndecidedCause */
  Numbers undecided;  /* since the last question */
  Numbers reopened;
  bool tracking; /* dependencies are kept, for when the data changes */
  uint64_t evaluations;
} Typing;

/* Forgets every pair. */
void typing_clear(Typing *typing);

/* The pair, which is queued if it is new or stale. */
PairId typing_demand(Validator *validator, TermId node, GoalId goal);

/* Settles every pair. After a failure there are none. */
bool typing_solve(Validator *validator, GError **error);

/* The truth of a pair, for the evaluation in progress, which now depends on it. */
Truth typing_consult(Validator *validator, TermId node, GoalId goal);

/* Makes what is undecided stale, so that it is not remembered as a verdict is. */
void typing_forget_undecided(Typing *typing);

/* Reopens the pairs of a node whose arcs changed, and the failures that rest on them. */
void typing_reopen_node(Validator *validator, TermId node);

const UndecidedCause *typing_why_undecided(const Typing *typing, PairId id);

#endif

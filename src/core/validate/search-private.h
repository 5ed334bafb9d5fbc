/* The state of a search, which its relaxation shares. */
#ifndef SHEX_CORE_VALIDATE_SEARCH_PRIVATE_H
#define SHEX_CORE_VALIDATE_SEARCH_PRIVATE_H

#include "core/validate/flow.h"
#include "core/validate/intervals.h"
#include "core/validate/search.h"

/* The triples of a class that go to leaves of one view. */
typedef struct {
  uint32_t class;
  uint32_t first, count; /* its leaves, in the tally's signatures */
  Range allowed;         /* by the decisions so far */
  int64_t amount;        /* in the last circulation */
  uint32_t pipe;
} Lot;

/* A range that was narrowed: to its lower half, and then to its upper one. */
typedef struct {
  Range *variable;
  Range whole;
  bool is_last; /* no other part of it is left to try */
} Decision;

typedef struct {
  uint32_t group; /* of a top-level step: union-find, over the classes that join steps */
  uint32_t parent;
  uint32_t vertex, pipe;
  int64_t most;  /* triples that classes can give to a leaf */
  bool flexible; /* some class can give to a leaf at or below it */
} StepState;

/* A top-level step or a class, and the independent problem that it is part of. */
typedef struct {
  uint32_t group, index;
} Member;

typedef VECTOR(Member) Members;

struct Search {
  Evaluator *evaluator;
  Tally *tally;
  const ShapePlan *plan;
  VECTOR(StepState) steps;
  VECTOR(Bounds) decided, bounds, trial; /* all by step */
  Members all_tops, all_classes;

  /* The problem at hand. */
  Numbers tops;
  VECTOR(Lot) lots; /* those of a class together */
  bool restricted;
  int64_t triples;
  VECTOR(Decision) decisions;
  Flow flow;
  Numbers failing; /* the restrictions that the last circulation does not satisfy */
  Items seen;
};

/* Whether the decisions leave a circulation of the triples through the steps. If so, `bounds` has
 * the ranges that follow from them, and each lot its amount. */
bool relaxation_holds(Search *search);

/* Appends to the tally's portions what the last circulation gives to each leaf. */
void record_portions(Search *search);

/* The first top-level step at hand that this circulation does not truly match, or NO_STEP. */
uint32_t first_mismatch(Search *search);

/* Whether the problem at hand has a solution. */
Truth branch_and_bound(Search *search);

#endif

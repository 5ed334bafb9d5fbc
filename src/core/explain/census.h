/* A failed shape's triples, each with the constraints that it satisfies. */
#ifndef SHEX_CORE_EXPLAIN_CENSUS_H
#define SHEX_CORE_EXPLAIN_CENSUS_H

#include "core/explain/fault.h"

/* A triple with a wrong value counts as possible for its nearest constraint, which is then not
 * reported as missing too. */
typedef struct {
  uint32_t sure, possible;
  const Candidacy *excess; /* the first beyond the maximum */
  Pick picked_by;          /* if the step is in the branch of a choice that the triples pick */
  bool ruled_out;          /* it is in another branch */
} StepCount;

typedef struct {
  Inquiry *inquiry;
  const ShapePlan *plan;
  Fault context;
  Entries entries;
  Numbers candidates;
  StepCount *steps;
  uint32_t *triples; /* by slot: how many have its predicate */
  bool *at_fault;    /* by slot */
} Census;

/* A fault on the constraint or group at `step`, and on a triple unless `entry` is NULL. */
Fault census_fault(Census *census, shex_violation_kind kind, uint32_t step, const Candidacy *entry);

/* Narrows the entries' candidates to the branches that they pick. Call it before counting. A triple
 * loses all of its candidates only if it has an open leaf, which it then fails. */
void pick_branches(Census *census);

/* Whether a constraint that is not ruled out has the triple's predicate and direction. */
bool has_open_leaf(const Census *census, const Candidacy *entry);

/* Adds the faults in how many triples each constraint and group has. */
void diagnose_counts(Census *census);

#endif

/* A failed shape's triples, each with the constraints that it satisfies. */
#ifndef SHEX_EXPLAIN_CENSUS_H
#define SHEX_EXPLAIN_CENSUS_H

#include "explain/fault.h"

/* A triple with a wrong value counts as possible for its nearest constraint, which is then not
 * reported as missing too. */
typedef struct {
  uint32_t sure, possible;
  const Entry *excess; /* the first beyond the maximum */
} LeafCount;

typedef struct {
  Inquiry *inquiry;
  const ShapePlan *plan;
  Fault context;
  Entries entries;
  Numbers candidates;
  LeafCount *leaves; /* by step */
  bool *at_fault;    /* by slot */
} Census;

/* A fault on the constraint or group at `step`, and on a triple unless `entry` is NULL. */
Fault census_fault(Census *census, shex_violation_kind kind, uint32_t step, const Entry *entry);

/* Adds the faults in how many triples each constraint and group has. */
void diagnose_counts(Census *census);

#endif

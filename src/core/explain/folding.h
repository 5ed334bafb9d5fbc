/* Chooses the faults of one node that a reason shows. Faults of one constraint that are alike fold
 * into the first of them, so that the limit on lines leaves room for different ones. */
#ifndef SHEX_CORE_EXPLAIN_FOLDING_H
#define SHEX_CORE_EXPLAIN_FOLDING_H

#include "core/explain/root-cause.h"

typedef struct {
  const Fault *fault;
  uint32_t alike; /* how many more faults fold into this one */
  bool folded;    /* it is one of those, and is left out of the text */
} ShownFault;

/* A heading is followed by its details, and a fault by the first few that fold into it. */
struct ShownFaults {
  LIST(ShownFault) faults;
  uint32_t omitted;
};

/* `diagnosis` has been traced to its root. The result lives as long as it does. */
const ShownFaults *shown_faults(Inspector *inspector, Diagnosis *diagnosis);

#endif

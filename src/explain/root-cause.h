/* The way from a failed pair to a root cause, found once for all who come by. */
#ifndef SHEX_EXPLAIN_ROOT_CAUSE_H
#define SHEX_EXPLAIN_ROOT_CAUSE_H

#include "explain/fault.h"

typedef struct Diagnosis Diagnosis;

/* Why a node fails an expression. */
struct Diagnosis {
  TermId node;
  const Expr *expr;
  LIST(Fault) faults; /* links come last, the nearest to a root cause first */
  uint32_t omitted;
  uint32_t visit;

  /* Set by trace_to_root. A root has a fault that is not a link. */
  Diagnosis *root;
  Diagnosis *next;   /* on the way there, or NULL */
  const Fault *link; /* to `next` */
  uint32_t distance;

  /* Along a list: the last of the steps that repeat `link`, and how many there are. */
  const Diagnosis *run_end;
  uint32_t run_length;
};

Diagnosis *diagnosis_of(Inspector *inspector, TermId node, const Expr *expr);

void trace_to_root(Inspector *inspector, Diagnosis *start);

#endif

/* The way from a failed pair to a root cause, found once for all who come by. */
#ifndef SHEX_CORE_EXPLAIN_ROOT_CAUSE_H
#define SHEX_CORE_EXPLAIN_ROOT_CAUSE_H

#include "core/explain/fault.h"

typedef struct Diagnosis Diagnosis;
typedef struct ShownFaults ShownFaults;

/* Why a node fails an expression. */
struct Diagnosis {
  NodeAndExpr of;
  LIST(Fault) faults;       /* links come last, the nearest to a root cause first */
  uint64_t signature;       /* equal where the same constraints fail in the same ways */
  const ShownFaults *shown; /* NULL until shown_faults is asked */
  uint32_t number;          /* counts from 0, in the order of discovery */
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

/* Memory that lives as long as the diagnoses. */
Arena *diagnoses_arena(Inspector *inspector);

/* Whether the node has no triples of its own, which is usually since it is misspelt. */
bool fails_for_having_no_triples(Inspector *inspector, const Diagnosis *diagnosis);

/* The link from a failed pair to the expression that best shows why: the goal's own, or that of
 * the nearest descendant. For an ABSTRACT label that has none, it is a fault and no link. */
Fault link_from_goal(Inspector *inspector, TermId node, GoalId goal);

#endif

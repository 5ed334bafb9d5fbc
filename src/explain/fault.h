/* What is wrong with one node, before it is put into words. */
#ifndef SHEX_EXPLAIN_FAULT_H
#define SHEX_EXPLAIN_FAULT_H

#include "validate/inspector.h"

#include <redland-shex/violation.h>

typedef enum { GROUP_COUNTS, GROUP_NONE_CHOSEN, GROUP_TWO_CHOSEN } GroupProblem;

/* A link is a fault that only points on: its node or value fails `expr` for reasons of its own. */
typedef struct {
  shex_violation_kind kind;
  TermId node;
  Arc arc; /* the offending triple, if `arc.value` is set */
  bool inverse;
  bool is_link;
  bool inherited;      /* `clause` is an ancestor's */
  bool in_restriction; /* it details the SHEX_VIOLATION_RESTRICTION before it */
  bool literal_for_shape;
  GroupProblem problem;
  const Expr *expr;
  const Clause *clause;
  const SemAct *action;
  LabelId label;         /* that `expr` defines or restricts, or NO_LABEL */
  LabelId asked;         /* the label that was asked for, if `label` is a descendant of it */
  uint32_t alternatives; /* of which this is the nearest, or 0 */
  PairId pair;           /* whose failure a link stands for, or NO_PAIR */
  uint32_t depth;        /* of a link's pair */
  uint32_t found;
  uint32_t others;    /* triples with the predicate that do not match */
  uint32_t shared_by; /* how many constraints `expected` is the sum of, or 0 */
  bool restricted;    /* a division exists, but none that suits all restrictions */
  Range expected;
  const char *detail; /* what was found, where that is more than a number */
} Fault;

typedef VECTOR(Fault) Faults;

/* The node that a fault's expression was tried on. */
static inline TermId fault_subject(const Fault *fault) {
  return fault->arc.value ? fault->arc.value : fault->node;
}

static inline bool same_predicate(const Fault *a, const Fault *b) {
  return a->arc.predicate == b->arc.predicate && a->inverse == b->inverse;
}

static inline Fault fault_at(TermId node) {
  return (Fault){.node = node, .label = NO_LABEL, .asked = NO_LABEL};
}

/* One node's faults, as they are found. */
typedef struct {
  Inspector *inspector;
  Arena *arena; /* for details */
  Faults faults;
  uint32_t local_count, link_count, omitted;
  uint32_t nesting;
} Inquiry;

enum { MOST_FAULTS_OF_A_NODE = 10 };

void inquiry_add(Inquiry *inquiry, Fault fault);

/* Whether there is room for faults of triples' values. If not, one is counted as omitted. */
bool inquiry_has_room(Inquiry *inquiry);

/* Adds why `expr` fails for the subject of `context`, which the faults are made from. */
void diagnose_expr(Inquiry *inquiry, const Expr *expr, Fault context, const Items *share);
void diagnose_shape(Inquiry *inquiry, const Expr *shape, Fault context, const Items *share);

#endif

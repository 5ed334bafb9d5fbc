/* What is wrong with one node, before it is put into words. */
#ifndef SHEX_CORE_EXPLAIN_FAULT_H
#define SHEX_CORE_EXPLAIN_FAULT_H

#include "core/validate/inspector.h"

#include <redland-shex/violation.h>

typedef enum { GROUP_COUNTS, GROUP_NONE_CHOSEN, GROUP_TWO_CHOSEN } GroupProblem;

/* The triple that commits a node to one branch of a choice. */
typedef struct {
  const Clause *constraint; /* NULL if there is none */
  TermId value;
} Pick;

/* A link is a fault that only points on: its node or value fails `expr` for reasons of its own. */
typedef struct {
  shex_violation_kind kind;
  TermId node;
  Arc arc; /* the offending triple, if `arc.value` is set */
  bool inverse;
  bool is_link;
  bool blames_link; /* the value fails `expr` by being a literal, or the wrong kind of node */
  bool malformed;   /* the literal has the right datatype, and a text that is not valid for it */
  bool inherited;   /* `clause` is an ancestor's */
  bool is_heading;  /* the faults after it, as far as their `level` is higher, say why */
  uint8_t level;    /* how many headings it is under */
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
  Pick picked_by;
  Arc other_class;    /* of the value, in a SHEX_VIOLATION_LINK */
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

/* Folds `value` into a signature. */
static inline uint64_t mix(uint64_t signature, uint64_t value) {
  return ((signature << 23 | signature >> 41) ^ value) * 0x9E3779B97F4A7C15U + 1;
}

/* Equal for the faults of one kind on one constraint. */
uint64_t fault_signature(const Fault *fault);

/* Whether `expr`, which may be NULL, is a value set. */
bool lists_values(const Expr *expr);

typedef struct {
  TermId node;
  const Expr *expr;
} NodeAndExpr;

/* A set of structs that start with a NodeAndExpr, which is their key. */
GHashTable *node_and_expr_set_new(void);

typedef struct NodeClasses NodeClasses;

/* All of one node's faults, as they are found. */
typedef struct {
  Inspector *inspector;
  NodeClasses *classes;
  Arena *arena; /* for the faults' texts */
  Faults faults;
  uint32_t nesting;
  uint8_t level;
} Inquiry;

void inquiry_add(Inquiry *inquiry, Fault fault);

/* Adds `heading`, and under it what diagnose_expr finds. */
void inquiry_add_with_details(Inquiry *inquiry, Fault heading, const Expr *expr, Fault context,
                              const Items *share);

/* Adds why `expr` fails for the subject of `context`, which the faults are made from. */
void diagnose_expr(Inquiry *inquiry, const Expr *expr, Fault context, const Items *share);
void diagnose_shape(Inquiry *inquiry, const Expr *shape, Fault context, const Items *share);

#endif

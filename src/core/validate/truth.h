/* What is known of a pair of a node and a goal. */
#ifndef SHEX_CORE_VALIDATE_TRUTH_H
#define SHEX_CORE_VALIDATE_TRUTH_H

#include "core/compile/compiled.h"

/* Ordered, so that AND is the minimum and OR the maximum. */
typedef enum { TRUTH_NO, TRUTH_MAYBE, TRUTH_YES } Truth;

typedef uint32_t PairId;
#define NO_PAIR 0

typedef enum {
  UNDECIDED_STEPS,
  UNDECIDED_DEPTH,
  UNDECIDED_PATTERN,
  UNDECIDED_EXTERNAL,
  UNDECIDED_SOURCE,
  UNDECIDED_UNDEFINED /* the label is `expr->undefined` */
} UndecidedKind;

/* The limit that left a pair undecided, and where it was reached. */
typedef struct {
  UndecidedKind kind;
  TermId node;
  const Expr *expr; /* NULL in UNDECIDED_SOURCE */
} UndecidedCause;

#endif

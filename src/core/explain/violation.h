/* The tree that a reason is. */
#ifndef SHEX_CORE_EXPLAIN_VIOLATION_H
#define SHEX_CORE_EXPLAIN_VIOLATION_H

#include "core/base/error.h"
#include "core/base/vector.h"
#include "core/compile/range.h"
#include "core/term/terms.h"

#include <redland-shex/violation.h>

struct shex_violation {
  shex_violation_kind kind;
  char *message;
  char *note; /* or NULL */
  const Term *node, *predicate, *value, *shape;
  uint32_t found; /* with `expected`, in a fault of counts */
  Range expected;
  uint32_t alike; /* how many more faults fold into this one's line */
  bool folded;    /* it is one of those */
  bool inverse;
  bool shows_location, shows_data_location; /* in its text, where a path stays short without */
  Location where, data_where;
  VECTOR(shex_violation *) causes;
};

typedef shex_violation Violation;

/* With its causes. Gives NULL for NULL. */
Violation *violation_copy(const Violation *violation);

/* Lengthens the message. */
void violation_append(Violation *violation, const char *words);

#endif

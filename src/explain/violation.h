/* The tree that a reason is. */
#ifndef SHEX_EXPLAIN_VIOLATION_H
#define SHEX_EXPLAIN_VIOLATION_H

#include "base/error.h"
#include "base/vector.h"
#include "term/terms.h"

#include <redland-shex/violation.h>

struct shex_violation {
  shex_violation_kind kind;
  char *message;
  const Term *node, *predicate, *value, *shape;
  bool inverse;
  bool shows_location, shows_data_location; /* in its text, where a path stays short without */
  Location where, data_where;
  VECTOR(shex_violation *) causes;
};

typedef shex_violation Violation;

/* With its causes. Gives NULL for NULL. */
Violation *violation_copy(const Violation *violation);

#endif

/* Labelled triple expressions, and what includes them. */
#ifndef SHEX_CORE_COMPILE_INCLUDES_H
#define SHEX_CORE_COMPILE_INCLUDES_H

#include "core/compile/compiled.h"

typedef VECTOR(Clause *) LabelledClauses;

/* Refuses a cycle of includes, and includes that expand beyond the limits. `labelled` has every
 * clause with a label. */
bool check_includes(const Schema *schema, const LabelledClauses *labelled, GError **error);

#endif

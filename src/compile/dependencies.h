/* The cycles that a schema may not have, and the strata that follow. */
#ifndef SHEX_COMPILE_DEPENDENCIES_H
#define SHEX_COMPILE_DEPENDENCIES_H

#include "compile/compiled.h"

/* Refuses a cycle of EXTENDS, and a cycle of references that passes no triple constraint. */
bool check_reference_cycles(const Schema *schema, GError **error);

/* Refuses a cycle through NOT or EXTRA, and gives each goal its stratum. */
bool stratify(Schema *schema, GError **error);

#endif

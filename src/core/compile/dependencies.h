/* The cycles that a schema may not have, and the strata that follow. */
#ifndef SHEX_CORE_COMPILE_DEPENDENCIES_H
#define SHEX_CORE_COMPILE_DEPENDENCIES_H

#include "core/compile/compiled.h"

/* Refuses a cycle of EXTENDS, and a cycle of references that passes no triple constraint. */
void check_reference_cycles(const Schema *schema, Problems *problems);

/* Refuses a cycle through NOT or EXTRA, gives each goal its stratum (Definition 7), and finds the
 * local goals. */
void stratify(Schema *schema, Problems *problems);

#endif

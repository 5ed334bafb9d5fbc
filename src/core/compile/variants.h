/* Shapes that extend an OR, or something undefined. */
#ifndef SHEX_CORE_COMPILE_VARIANTS_H
#define SHEX_CORE_COMPILE_VARIANTS_H

#include "core/compile/compiled.h"

/* Rewrites each shape that has an OR among its ancestors, in place, as the OR of its variants: one
 * shape for each way to pick a disjunct of every such ancestor. The matcher therefore never meets
 * an OR above it. A shape or variant that needs something undefined becomes that EXPR_EXTERNAL. */
void expand_variants(Schema *schema, Problems *problems);

#endif

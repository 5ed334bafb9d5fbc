/* What counts of triples say of the repetitions of a triple expression. */
#ifndef SHEX_CORE_VALIDATE_INTERVALS_H
#define SHEX_CORE_VALIDATE_INTERVALS_H

#include "core/compile/plan.h"

/* No leaf occurs twice in a plan. So for given counts at the leaves, the possible repetitions of
 * each step are a range with no gaps, and one pass up and one down find those ranges exactly. */
typedef struct {
  Range asked;    /* how often the group around it asks for the step */
  Range repeated; /* how often its body is matched then; for a leaf, its triples */
} Bounds;

#define NO_BOUNDS ((Bounds){ANY_COUNT, ANY_COUNT})

/* Narrows the bounds of the steps from `step` to its end, from the leaves up. `bounds` is indexed
 * by step. Returns whether the step can be asked for at all. */
bool narrow_upwards(const ShapePlan *plan, uint32_t step, Bounds *bounds);

/* The same for a top-level step, which is asked for once. */
bool narrow_to_once(const ShapePlan *plan, uint32_t top, Bounds *bounds);

/* Narrows them from the top down, to finite ranges: with `triples` to match, more repetitions
 * than that are needed only to reach a minimum. */
bool narrow_downwards(const ShapePlan *plan, uint32_t top, int64_t triples, Bounds *bounds);

#endif

/* Finds the pairs whose verdict a unit changes, without knowing any verdict beforehand.
 *
 * It starts at the ends of the changed triples, and compares each pair's verdict before the unit
 * with the one now. From a pair that differs it goes back along the arcs by which other pairs refer
 * to it, and it stops at a pair that does not.
 *
 * That misses nothing, even in a cycle. A pair that differs has failed at one of the two moments,
 * and a failure in a greatest fixpoint rests on a finite chain of earlier failures, or on verdicts
 * of a lower stratum. If the pair's own triples are the same, some pair on that chain differs too;
 * so a path of differing pairs leads from it to a changed triple. */
#ifndef SHEX_STORE_CHECK_WALK_BACK_H
#define SHEX_STORE_CHECK_WALK_BACK_H

#include "store/check/dependents.h"

/* Appends those pairs to `moved`, with any that are undecided. The views have the same context,
 * which `changed` are in. */
bool walk_back(const Dependents *dependents, const View *before, const View *now,
               const Quad *changed, size_t count, Questions *moved, GError **error);

#endif

/* The division behind a match: which constraint gets which triple. Verdicts need only to know that
 * there is one, so it is found again for those who ask. */
#ifndef SHEX_CORE_VALIDATE_DIVISION_H
#define SHEX_CORE_VALIDATE_DIVISION_H

#include "core/validate/evaluator.h"

/* Gives each entry that has candidates to one of them, so that the plan holds with its
 * restrictions. `leaves` has a leaf or NO_STEP for each entry, and keeps those that this does not
 * set. Anything but TRUTH_YES means that no such division was found. */
Truth divide_entries(Evaluator *evaluator, const ShapePlan *plan, TermId node,
                     const Entries *entries, uint32_t *leaves);

#endif

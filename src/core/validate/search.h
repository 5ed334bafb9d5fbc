/* Whether triples that have a choice can be divided among a shape's constraints. */
#ifndef SHEX_CORE_VALIDATE_SEARCH_H
#define SHEX_CORE_VALIDATE_SEARCH_H

#include "core/validate/tally.h"

/* Whether the tally's groups can match, its classes can be divided, and its plan's restrictions
 * hold for some such division. Top-level leaves that no class can go to are checked too. For a
 * ranged tally, whether some count could do, with the restrictions left out. */
Truth search_division(Evaluator *evaluator, Tally *tally);

void search_free(Search *search);

#endif

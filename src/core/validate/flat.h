/* Short cuts for a shape that has neither groups nor restrictions, and counts that are known. */
#ifndef SHEX_CORE_VALIDATE_FLAT_H
#define SHEX_CORE_VALIDATE_FLAT_H

#include "core/validate/tally.h"

/* Whether every leaf has an allowed count, leaving the classes aside. */
bool flat_counts_fit(const Tally *tally);

/* Whether dealing out the classes first come, first served gives a match. Another way may do so
 * where this does not. The tally is left as it was. */
bool flat_first_deal_fits(Tally *tally);

#endif

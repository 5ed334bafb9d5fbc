/* Finds the targets that a unit breaks by comparing the store before it with the store now. It
 * needs no verdicts from earlier units, so it reads only what the unit can affect. */
#ifndef SHEX_STORE_CHECK_CHECKER_H
#define SHEX_STORE_CHECK_CHECKER_H

#include "store/check/dependents.h"

#include <redland-shex/report.h>

/* A document is what is validated together: one context, or else the whole store. */
typedef struct {
  const Targets *targets;
  View *before, *now;
  bool by_context;
  Dependents *dependents; /* NULL until needed; the owner of the review frees it */
} Review;

/* Each adds pairs, with their reasons, to a report of the validator of `now`. The first adds the
 * targets that are in violation and were not before the unit, the second all that are. */
bool review_unit(Review *review, shex_report *broken, GError **error);
bool review_list_violations(Review *review, shex_report *report, GError **error);

#endif

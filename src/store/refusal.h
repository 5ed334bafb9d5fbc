/* The words in which a store says that a unit breaks some targets. */
#ifndef SHEX_STORE_REFUSAL_H
#define SHEX_STORE_REFUSAL_H

#include <redland-shex/report.h>

/* What a unit of work was. */
typedef enum {
  UNIT_STATEMENT,
  UNIT_CALL,
  UNIT_TRANSACTION,
  UNIT_GATHERED,
  UNIT_MIGRATION,
  UNIT_FORCED_MIGRATION /* it is accepted, whatever it breaks */
} Unit;

/* Each sets an error that lists the first targets of `broken` with their reasons, and returns
 * false. */
bool refuse_unit(const shex_report *broken, Unit unit, GError **error);
bool tell_of_acceptance(const shex_report *broken, GError **warning);

#endif

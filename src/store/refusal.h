/* The words in which a store says that a unit breaks some targets. */
#ifndef SHEX_STORE_REFUSAL_H
#define SHEX_STORE_REFUSAL_H

#include <redland-shex/report.h>

/* What a unit of work was. */
typedef enum { UNIT_STATEMENT, UNIT_CALL, UNIT_TRANSACTION } Unit;

/* Each gives a new string that lists the first targets of `broken`, with their reasons. */
char *describe_refusal(const shex_report *broken, Unit unit);
char *describe_acceptance(const shex_report *broken);

#endif

/* Finds the targets that a unit breaks, in a store that is whole in memory. The validator has a
 * verdict on every target and knows what each rests on, so it tells which of them a change moves.
 */
#ifndef SHEX_STORE_CHECK_WATCH_H
#define SHEX_STORE_CHECK_WATCH_H

#include "store/check/targets.h"

#include <redland-shex/report.h>

typedef struct Watch Watch;

/* Borrows its arguments. The view sees all contexts as they are now. */
Watch *watch_new(const Targets *targets, View *view);
void watch_free(Watch *watch);

/* Says that the view's validator has forgotten its verdicts. */
void watch_forget(Watch *watch);

/* Says that a triple has come or gone. The view must be told as well. */
void watch_note_change(Watch *watch, Quad triple);

/* Has the validator redo what the changes so far can affect. Call it before asking the validator.
 */
bool watch_settle(Watch *watch, GError **error);

/* Learns which targets are in violation before a unit. Call it before the unit's first change. */
bool watch_start_unit(Watch *watch, GError **error);

/* Adds to `broken` the targets that are in violation and were not before the unit. */
bool watch_check_unit(Watch *watch, shex_report *broken, GError **error);

/* Ends a unit that had changes: after its check, or after they were taken back. */
void watch_accept_unit(Watch *watch);
void watch_abandon_unit(Watch *watch);

/* Adds to `report` every target that is in violation now. */
bool watch_list_violations(Watch *watch, shex_report *report, GError **error);

#endif

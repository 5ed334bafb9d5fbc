/* What the files of the store's state machine share. */
#ifndef SHEX_STORE_STORE_PRIVATE_H
#define SHEX_STORE_STORE_PRIVATE_H

#include "store/store.h"

/* From store.c. */

void store_move_to(Store *store, StoreState state);
bool store_has_writes(const Store *store);
void store_finish_reading(const Store *store);

/* Drops what the workspace has read, and the changes. Writes over a database are done again. */
void store_forget(Store *store);

/* Gives the workspace the inner storage's statements, or the means to read them. */
bool store_fill(Store *store, GError **error);

bool store_set_rules(Store *store, Rules *rules, GError **error);

/* Replaces the workspace with an empty one, unless its ids or a report of it are in use. */
void store_renew_workspace(Store *store);

/* Moves to UNIT, whatever rules the program has brought. The second refuses rules that are not the
 * store's own. */
bool store_take_lock(Store *store, GError **error);
bool store_take_writers_lock(Store *store, GError **error);

/* From unit.c. */

/* Marks the open unit as one that will be refused. Takes `failure`, and gives the caller a copy. */
bool unit_fail(Store *store, GError *failure, GError **error);

/* Turns up to `most` of the writes that wait into changes. */
bool unit_apply_writes(Store *store, size_t most, GError **error);

void unit_clear(OpenUnit *unit);

/* From spill.c. */

bool unit_is_too_large(const Store *store);

/* Moves to SPILLED, and writes all that the open unit has in memory to the database. */
bool unit_spill(Store *store, GError **error);

/* Moves to SPILLED, and deletes every row. */
bool unit_clear_database(Store *store, GError **error);

/* Spills the rest, and puts the targets that the whole unit breaks in the last report. */
bool unit_audit(Store *store, GError **error);

#endif

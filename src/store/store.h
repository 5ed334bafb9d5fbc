/* A store that stays valid. Writes collect in the workspace as a unit of work, and the inner
 * storage, if there is one, gets a unit only when it has been accepted.
 *
 *     idle --store_begin--> in a unit --store_commit, store_rollback--> idle
 *
 * 1. Over a database, a unit holds the writers' lock from its start to its end, and a loan outside
 *    a unit holds a snapshot. Whichever starts first forgets the workspace's statements if another
 *    program has written since they were read.
 * 2. The workspace is replaced, and all ids with it, only while there is no loan and no change.
 * 3. Before the quads change, the workspace is replaced or the database is written, every open
 *    stream reads ahead to its end. */
#ifndef SHEX_STORE_STORE_H
#define SHEX_STORE_STORE_H

#include "redland/query/hook.h"
#include "redland/storage/streams.h"
#include "store/inner.h"
#include "store/refusal.h"
#include "store/writes.h"

typedef struct {
  librdf_world *world;
  StoreSettings *settings;
  Inner *inner; /* or NULL */
  unsigned opens;
  Streams streams;
  QueryHook *hook;
  shex_progress_func progress; /* or NULL */
  void *progress_data;

  Workspace *workspace;
  bool is_filled;     /* its contents have what the inner storage has, or can read it */
  bool lent_a_report; /* since the last write; the report needs the workspace's terms */
  unsigned loans;
  bool in_snapshot;

  bool in_unit;
  Writes waiting;       /* over a database, until what they need is read for all at once */
  GError *unit_failure; /* why the open unit will be refused, or NULL */
} Store;

/* Takes `settings` and `inner`, even if it fails. */
Store *store_new(librdf_storage *storage, StoreSettings *settings, Inner *inner, GError **error);
void store_free(Store *store);

/* They nest, since several models may share a storage. The last close ends any transaction. */
bool store_open(Store *store, librdf_model *model, GError **error);
bool store_close(Store *store);

/* Whether reads go to the inner storage, which they do unless the unit has writes. */
bool store_reads_inner(const Store *store);

/* Lends the workspace, up to date with the inner storage and the open unit, and with its views
 * ready for questions. Each loan that succeeds must be ended. They nest. */
Workspace *store_lend(Store *store, GError **error);
void store_end_loan(Store *store);

shex_report *store_violations(Store *store, GError **error);
bool store_refresh(Store *store, GError **error);
void store_set_progress(Store *store, shex_progress_func func, void *user_data);

/* A call that writes brackets its work with these. In between, the ids of the contents that the
 * first gives stay valid. */
Contents *store_start_call(Store *store);
void store_end_call(Store *store);

/* `handle` is librdf's, or NULL. */
bool store_begin(Store *store, void *handle, GError **error);

/* The writes of one call. */
typedef struct {
  WriteKind kind;
  const Quad *quads;
  size_t count;
  Unit unit; /* what it is called if it is a unit of its own */
} WriteCall;

/* Adds the writes to the open unit, which after a failure can only be refused; or else makes them a
 * unit. `removed_nothing`, which may be NULL, is set after a removal that librdf's own storage
 * would call a failure. */
bool store_call(Store *store, WriteCall call, bool *removed_nothing, GError **error);

/* Each ends the unit. If the commit fails, the store is as it was before the unit. */
bool store_commit(Store *store, Unit unit, GError **error);
void store_rollback(Store *store);

#endif

/* A store of quads that stays valid. store.c tells its states and invariants. */
#ifndef SHEX_STORE_STORE_H
#define SHEX_STORE_STORE_H

#include "store/inner.h"
#include "store/refusal.h"
#include "store/writes.h"

typedef enum { STORE_IDLE, STORE_SNAPSHOT, STORE_UNIT } StoreState;

/* A client that reads the store a little at a time, such as librdf's streams. It is the first
 * member of the client's own struct. */
typedef struct StoreClient StoreClient;
struct StoreClient {
  /* The statements are about to change: each open reader must read ahead to its end. */
  void (*finish_reading)(StoreClient *client);

  /* The workspace is about to be replaced: nothing may keep its ids or terms. */
  void (*release_terms)(StoreClient *client);
};

typedef struct {
  StoreSettings *settings;
  Inner *inner;        /* NULL for the built-in memory */
  StoreClient *client; /* or NULL */
  unsigned opens;
  Warnings *warnings;          /* for the client to pass on once its call is over */
  shex_progress_func progress; /* or NULL */
  void *progress_data;

  Workspace *workspace;
  bool is_filled;     /* its contents have what the inner storage has, or can read it */
  bool lent_a_report; /* since the last write; the report needs the workspace's terms */
  unsigned loans;

  StoreState state;
  Writes waiting;       /* over a database, until what they need is read for all at once */
  GError *unit_failure; /* why the open unit will be refused, or NULL */
} Store;

/* Takes `settings` and `inner`, even if it fails. */
Store *store_new(StoreSettings *settings, Inner *inner, GError **error);
void store_free(Store *store);

/* They nest, since several models may share a storage. The last close rolls back any unit. */
bool store_open(Store *store, GError **error);
bool store_close(Store *store);

/* Whether reads go to the inner storage, which they do unless the unit has writes. */
bool store_reads_inner(const Store *store);

/* Lends the workspace, up to date with the inner storage and the open unit, and with its views
 * ready for questions. Each loan that succeeds must be ended. They nest. */
Workspace *store_lend(Store *store, GError **error);
void store_end_loan(Store *store);

bool store_refresh(Store *store, GError **error);
void store_set_progress(Store *store, shex_progress_func func, void *user_data);

/* A call that writes brackets its work with these. In between, the ids of the dictionary that the
 * first gives stay valid. */
Terms *store_start_call(Store *store);
void store_end_call(Store *store);

bool store_begin(Store *store, GError **error);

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

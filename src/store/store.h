/* A store of quads that stays valid. store.c tells its states and invariants. */
#ifndef SHEX_STORE_STORE_H
#define SHEX_STORE_STORE_H

#include "store/check/audit.h"
#include "store/inner.h"
#include "store/own-rules.h"
#include "store/refusal.h"
#include "store/writes.h"

#include <redland-shex/store.h>
#include <unistd.h>

typedef enum { STORE_IDLE, STORE_SNAPSHOT, STORE_UNIT, STORE_SPILLED } StoreState;

/* A client that reads the store a little at a time, such as librdf's streams. It is the first
 * member of the client's own struct. */
typedef struct StoreClient StoreClient;
struct StoreClient {
  /* The statements are about to change: each open reader must read ahead to its end. */
  void (*finish_reading)(StoreClient *client);

  /* The workspace is about to be replaced: nothing may keep its ids or terms. */
  void (*release_terms)(StoreClient *client);
};

/* What a store knows of its open unit, beside the changes in the workspace. */
typedef struct {
  bool is_gathering; /* it ends at a sync, and takes the lock only when it must */
  pid_t gatherer;    /* the process whose writes have gathered */
  Writes writes;     /* over a database: all since the last spill, so that they can be done again */
  size_t applied;    /* so many of them are among the changes */
  GError *failure;   /* why it will be refused, or NULL */
  Findings *excused; /* the violations from before it, once an audit is to judge it; or NULL */
  bool has_target;   /* a triple that it adds selects a target */

  /* Of the graph that was written last, whose next part may follow. */
  uint64_t series;
  char *label_prefix;
  Terms *replaced; /* the subjects that it has replaced, or NULL */
} OpenUnit;

struct shex_store {
  StoreSettings *settings;
  Inner *inner;        /* NULL for the built-in memory */
  StoreClient *client; /* or NULL */
  unsigned opens;
  Warnings *warnings;        /* to be passed on once a call is over */
  shex_diagnostic_func warn; /* or NULL */
  void *warn_data;
  shex_loader *loader; /* for updates; or NULL */
  shex_reach reach;
  double query_seconds; /* the time limit of each query, or 0 */
  OwnRules own;
  bool rules_may_be_old; /* another program has written since they were read */

  Workspace *workspace;
  uint64_t workspaces; /* how many it has had */
  bool is_filled;      /* its contents have what the inner storage has, or can read it */
  bool lent_a_report;  /* since the last write; the report needs the workspace's terms */
  unsigned loans;      /* of the workspace, for questions */
  unsigned calls;      /* under way, which write and hold ids */

  StoreState state;
  OpenUnit unit;
};
typedef shex_store Store;

static inline bool store_is_over_database(const Store *store) {
  return store->settings->kind->is_database;
}

/* Whether a unit is open that a commit or a rollback will end. */
static inline bool store_in_transaction(const Store *store) {
  return store->state >= STORE_UNIT && !store->unit.is_gathering;
}

/* Takes `settings` and `inner`, even if it fails. */
Store *store_new(StoreSettings *settings, Inner *inner, GError **error);
void store_free(Store *store);

/* They nest, since several models may share a storage. The last close rolls back a transaction,
 * and commits the writes that have gathered. */
bool store_open(Store *store, GError **error);
bool store_close(Store *store, GError **error);

bool store_has_contexts(const Store *store);

/* Whether reads go to the inner storage, which they do unless writes are waiting in memory. */
bool store_reads_inner(const Store *store);

/* Lends the workspace, up to date with the inner storage and the open unit, and with its views
 * ready for questions. Each loan that succeeds must be ended. They nest. */
Workspace *store_lend(Store *store, GError **error);
void store_end_loan(Store *store);

bool store_refresh(Store *store, GError **error);

/* A call that writes brackets its work with these. In between, the ids of the dictionary that the
 * first gives stay valid. The second spills a unit that has grown too large, if the call has
 * `succeeded`, and returns whether both have. */
Terms *store_start_call(Store *store);
bool store_end_call(Store *store, bool succeeded, GError **error);

/* The writes of one call. */
typedef struct {
  WriteKind kind;
  const Quad *quads;
  size_t count;
  Unit unit; /* what it is called if it is a unit of its own */
} WriteCall;

/* Adds the writes to the open unit, which after a failure can only be refused; or else starts a
 * unit with them. `removed_nothing`, which may be NULL, is set after a removal that librdf's own
 * storage would call a failure. */
bool store_call(Store *store, WriteCall call, bool *removed_nothing, GError **error);

/* Starts a transaction, after a sync. */
bool store_begin(Store *store, GError **error);

/* Each ends the unit. If the commit fails, the store is as it was before the unit. */
bool store_commit(Store *store, Unit unit, GError **error);
void store_rollback(Store *store);

/* Commits the writes that have gathered, if there are any. They stay if the lock cannot be had. */
bool store_sync(Store *store, GError **error);

/* The same, and then has the inner storage write its files. */
bool store_save(Store *store, GError **error);

/* Writes that gathered before a fork are the parent's to commit. */
static inline bool store_owns_gathered_writes(const Store *store) {
  return store->unit.is_gathering && store->unit.gatherer == getpid();
}

typedef enum { JOIN_FAILED, JOINED_OPEN_UNIT, JOINED_OWN_UNIT } Joining;

/* Work that takes several calls brackets them with these. It joins the open transaction, or if it
 * `may_gather` the writes that gather, or else is a unit of its own. Work that has not `succeeded`
 * fails the unit that it has joined. */
Joining store_join_unit(Store *store, bool may_gather, GError **error);
bool store_leave_unit(Store *store, Joining joining, bool succeeded, GError **error);

#endif

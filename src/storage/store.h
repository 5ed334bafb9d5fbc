/* A store that stays valid. All its statements are in `quads`, with those of the open unit of work;
 * the inner storage, if there is one, gets a unit only when it has been accepted. */
#ifndef SHEX_STORAGE_STORE_H
#define SHEX_STORAGE_STORE_H

#include "sparql/model.h"
#include "storage/inner.h"
#include "storage/settings.h"
#include "storage/targets.h"

typedef struct {
  librdf_world *world;
  Settings *settings;
  Inner *inner; /* or NULL */
  unsigned opens;

  Quads *quads;
  bool loaded; /* `quads` has what the inner storage has */
  Graph *graph;
  Codec *codec;
  Streams streams;

  shex_validator *validator;
  bool validator_used; /* it has verdicts, and so must hear of changes */
  Targets *targets;    /* NULL without a map */
  bool has_baseline;   /* the targets know which violations the store had before the open unit */
  shex_report *last_report;
  QueryHook *hook;
  TermId warned_label;

  bool in_transaction;
  Changes changes; /* of the open unit, in order */
} Store;

/* Takes `settings` and `inner`, even if it fails. */
Store *store_new(librdf_storage *storage, Settings *settings, Inner *inner, GError **error);
void store_free(Store *store);

/* They nest, since several models may share a storage. The last close ends any transaction. */
bool store_open(Store *store, librdf_model *model, GError **error);
bool store_close(Store *store);

/* Whether reads go to the inner storage, which they do unless it lacks some changes. */
bool store_reads_inner(const Store *store);

/* The validator, up to date with the quads, and those with the inner storage. */
shex_validator *store_validator(Store *store, GError **error);

shex_report *store_violations(Store *store, GError **error);
bool store_refresh(Store *store, GError **error);

/* What a unit of work was, for the message of a refusal. */
typedef enum { UNIT_STATEMENT, UNIT_CALL, UNIT_TRANSACTION } Unit;

/* `handle` may be NULL. */
bool store_begin(Store *store, void *handle, GError **error);

/* Each call that writes starts with this, inside a unit. */
bool store_prepare_write(Store *store, GError **error);
void store_add(Store *store, Quad quad);
void store_remove(Store *store, Quad quad);
void store_remove_matches(Store *store, Quad pattern);
void store_rollback(Store *store);

/* Ends the unit. If it fails, the store is as it was before the unit. */
bool store_commit(Store *store, Unit unit, GError **error);

#endif

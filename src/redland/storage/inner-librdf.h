/* Any of Redland's storages as the inner one, through librdf. It is read whole, and is written
 * once a unit has been accepted. */
#ifndef SHEX_REDLAND_STORAGE_INNER_LIBRDF_H
#define SHEX_REDLAND_STORAGE_INNER_LIBRDF_H

#include "redland/storage/row-reader.h"
#include "store/inner.h"

typedef struct {
  Inner inner;
  librdf_storage *storage;
  librdf_model *model;     /* for the next open */
  void *handle;            /* librdf's, for the next transaction; or NULL */
  librdf_world *own_world; /* or NULL */
  char *complaint;         /* the first error that its own world has logged, or NULL */
  bool in_transaction;
  Codec *codec;       /* for the contents that it has filled */
  GHashTable *copies; /* from a Quad that it holds more than once to the number of extra copies */
} LibrdfInner;

/* `name` may be NULL. With a NULL `world`, it has one of its own. */
Inner *librdf_inner_new(librdf_world *world, const StoreSettings *settings, const char *name,
                        GError **error);
Inner *librdf_inner_clone(const Inner *inner, GError **error);

/* The statements of a storage that match. `options` and each member of `pattern` may be NULL. After
 * a failure, which librdf logs, it gives NULL. */
RowReader *row_reader_from_storage(librdf_storage *storage, StatementRow pattern,
                                   librdf_hash *options);

#endif

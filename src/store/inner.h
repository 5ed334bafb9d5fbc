/* The inner storage, which holds the triples: a database whose tables are used directly, or
 * whatever a client supplies, such as one of librdf's storages. */
#ifndef SHEX_STORE_INNER_H
#define SHEX_STORE_INNER_H

#include "store/contents.h"
#include "store/settings.h"
#include "store/warnings.h"

typedef struct Inner Inner;

typedef struct {
  bool (*open)(Inner *inner, GError **error);
  bool (*close)(Inner *inner, GError **error);
  void (*free)(Inner *inner);
  bool (*has_contexts)(const Inner *inner);

  /* Makes the accepted units last, in a storage that does not do so at each commit. */
  bool (*save)(Inner *inner, GError **error);

  /* Gives empty contents all the statements, or else the means to read them. */
  bool (*fill)(Inner *inner, Contents *contents, GError **error);

  /* Fails unless the quad would be read back as it is. */
  bool (*can_hold)(Inner *inner, Contents *contents, Quad quad, GError **error);

  /* As database_begin, where there are transactions. */
  bool (*begin)(Inner *inner, Access access, bool *changed, GError **error);

  /* Writes the net effect of the open unit, and ends the transaction. On failure it takes back what
   * it wrote. `contents` is NULL after ACCESS_READ. */
  bool (*commit)(Inner *inner, Contents *contents, GError **error);
  void (*rollback)(Inner *inner);
} InnerClass;

/* The first member of each kind's own struct. */
struct Inner {
  const InnerClass *class;
  const StoreSettings *settings; /* borrowed */
  char *name;
  Warnings *warnings; /* the store's */
};

/* SQLite or PostgreSQL. `name` may be NULL, which is an error. */
Inner *database_inner_new(const StoreSettings *settings, const char *name, GError **error);

/* Readies such an inner storage for a unit to be written in parts, in the open transaction. */
bool database_inner_prepare_spill(Inner *inner, GError **error);

/* The connection of such an inner storage. NULL, with an error, while it is closed. */
Database *inner_database(const Inner *inner, GError **error);

/* The error for InnerClass.can_hold. `what` is the kind of thing that cannot be held. */
bool inner_cannot_hold(const Inner *inner, const Contents *contents, Quad quad, const char *what,
                       GError **error);

#endif

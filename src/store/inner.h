/* The storage that holds the triples: a database whose tables are used directly
 * (inner-database.c), or any other of Redland's through librdf (inner-librdf.c). */
#ifndef SHEX_STORE_INNER_H
#define SHEX_STORE_INNER_H

#include "redland/storage/row-reader.h"
#include "store/contents.h"
#include "store/settings.h"

typedef struct Inner Inner;

/* A function that fails sets the error, unless librdf has logged one of its own. */
typedef struct {
  bool (*open)(Inner *inner, librdf_model *model, GError **error);
  bool (*close)(Inner *inner);
  Inner *(*clone)(const Inner *inner, GError **error);
  void (*free)(Inner *inner);

  /* The number of statements; negative if that is not known. */
  int (*size)(Inner *inner, GError **error);

  /* The statements that match, or NULL. `options` and each member of `pattern` may be NULL. */
  RowReader *(*find)(Inner *inner, StatementRow pattern, librdf_hash *options, GError **error);
  bool (*contains)(Inner *inner, librdf_statement *statement, GError **error);

  /* Appends a new node for each context. */
  bool (*list_contexts)(Inner *inner, GPtrArray *nodes, GError **error);

  /* Gives empty contents all the statements, or else the means to read them. */
  bool (*fill)(Inner *inner, Contents *contents, GError **error);

  /* Fails unless the quad would be read back as it is. */
  bool (*can_hold)(Inner *inner, Contents *contents, Quad quad, GError **error);

  /* As database_begin, where there are transactions. `handle` is librdf's, or NULL. */
  bool (*begin)(Inner *inner, Access access, void *handle, bool *changed, GError **error);

  /* Writes the net effect of the open unit, and ends the transaction. On failure it takes back what
   * it wrote. `contents` is NULL after ACCESS_READ. */
  bool (*commit)(Inner *inner, Contents *contents, GError **error);
  void (*rollback)(Inner *inner);
} InnerClass;

/* The first member of each kind's own struct. */
struct Inner {
  const InnerClass *class;
  librdf_world *world;
  const StoreSettings *settings; /* borrowed */
  char *name;
  librdf_storage *storage; /* NULL for a database */
};

/* `name` may be NULL. */
Inner *database_inner_new(librdf_world *world, const StoreSettings *settings, const char *name,
                          GError **error);
Inner *librdf_inner_new(librdf_world *world, const StoreSettings *settings, const char *name,
                        GError **error);

/* The error for InnerClass.can_hold. `what` is the kind of thing that cannot be held. */
bool inner_cannot_hold(const Inner *inner, const Contents *contents, Quad quad, const char *what,
                       GError **error);

#endif

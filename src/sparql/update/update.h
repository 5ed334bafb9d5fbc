/* Runs SPARQL 1.1 Update on whatever can be read as a graph and be written to.
 *
 * The default graph of an update is the statements that are in no named graph, as the standard has
 * it. The ShEx functions see the same data as they do in a query. */
#ifndef SHEX_SPARQL_UPDATE_UPDATE_H
#define SHEX_SPARQL_UPDATE_UPDATE_H

#include "sparql/shex-functions.h"
#include "sparql/update/operations.h"

typedef struct UpdateTarget UpdateTarget;

/* The first member of the target's own struct. Every function sees the writes before it. Nothing
 * is written while the data is lent. */
struct UpdateTarget {
  /* Returns all the data, which lasts until give_back, or NULL with the error set. `validator` is
   * NULL at first, and may be set to one of the default schema on that graph. */
  Graph *(*lend)(UpdateTarget *self, shex_validator **validator, GError **error);
  void (*give_back)(UpdateTarget *self);

  /* Optional: a literal of the lent graph as it was written, for as long as that graph lasts. */
  const Term *(*as_written)(UpdateTarget *self, const Term *literal);

  /* Adds or removes the statements of a graph of its own. Blank nodes keep their labels. Adding
   * what is there, or removing what is not, is no error. */
  bool (*add)(UpdateTarget *self, Graph *statements, GError **error);
  bool (*remove)(UpdateTarget *self, Graph *statements, GError **error);

  /* Removes all statements of these graphs, which are never GRAPHS_NAMED. */
  bool (*clear)(UpdateTarget *self, GraphSet graphs, GError **error);
};

typedef struct {
  /* For the ShEx functions. LOAD reads with its `data_loader`. */
  const shex_sparql *sparql;
  bool forbids_files;   /* LOAD may not read a file: IRI */
  bool allows_services; /* WHERE may have SERVICE */
} UpdateOptions;

/* Runs the operations in turn. After a failure some may have been applied, so the caller runs this
 * within one unit, and takes that back. */
bool update_run(const Update *update, UpdateTarget *target, const UpdateOptions *options,
                GError **error);

#endif

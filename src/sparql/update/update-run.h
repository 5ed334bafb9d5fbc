/* One run of an update, for the files that carry its operations out. */
#ifndef SHEX_SPARQL_UPDATE_UPDATE_RUN_H
#define SHEX_SPARQL_UPDATE_UPDATE_RUN_H

#include "sparql/update/update.h"

typedef struct {
  UpdateTarget *target;
  const UpdateOptions *options;
  char *label_prefix; /* of new blank nodes; NULL until there is one */
  uint64_t blank_count;
  GHashTable *created; /* the names of the graphs that CREATE has made */
} UpdateRun;

/* A blank node of `graph` whose label no store has. */
TermId update_new_blank(UpdateRun *run, Graph *graph);

/* The id in `graph` of a term of the lent data, with a literal spelt as it was written. */
TermId update_import(const UpdateRun *run, Graph *graph, const Term *term);

/* modify.c: INSERT and DELETE. */
bool update_modify(UpdateRun *run, const Operation *operation, GError **error);

#endif

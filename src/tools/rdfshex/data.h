/* Reading the data files that a subcommand is given. */
#ifndef SHEX_TOOLS_RDFSHEX_DATA_H
#define SHEX_TOOLS_RDFSHEX_DATA_H

#include "tools/rdfshex/progress.h"

/* Each may be NULL. */
typedef struct {
  char **graphs;
  const char *input, *base;
} DataChoice;

/* An empty graph that reads on all cores, and tells `progress` how it goes and what it warns of. */
shex_graph *data_new_graph(shex_loader *loader, Progress *progress);

/* Reads the chosen graphs of `paths`, which ends in NULL and is empty for a store or endpoint. A
 * chosen graph without triples is an error, unless that is allowed. */
bool data_read(shex_graph *graph, const char *const *paths, DataChoice choice, bool allows_empty,
               GError **error);

/* How many of `paths` name standard input. The list ends in NULL, or is NULL. */
unsigned count_standard_inputs(char **paths);

#endif

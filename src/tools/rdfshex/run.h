/* What validate, typing and extract have in common: from data to written reports. */
#ifndef SHEX_TOOLS_RDFSHEX_RUN_H
#define SHEX_TOOLS_RDFSHEX_RUN_H

#include "tools/rdfshex/remote.h"
#include "tools/rdfshex/schema-flags.h"
#include "tools/rdfshex/selection.h"

typedef struct {
  SchemaFlags schema_flags;
  RemoteFlags *remote;
  char **schemas;
  char **data;
  char **graphs;
  char *format, *input, *base, *jobs, *step_budget, *slice, *colour, *memory_limit, *context;
  gboolean each, each_graph, exact, witness, failures_only, allow_empty, keep_all;
  bool extracts; /* the output is triples, and no report */
} RunFlags;

/* Adds those that apply, which depends on `flags->extracts`. */
void run_flags_add(RunFlags *flags, GOptionContext *context);
void run_flags_clear(RunFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RunFlags, run_flags_clear)

typedef struct {
  shex_format format;
  shex_write_flags write_flags;
  uint64_t jobs, step_budget, memory_limit;
  unsigned threads_for_a_graph;
} RunSettings;

/* Reports what is wrong with the flags. `map_path` is NULL unless a map is read from a file. */
bool run_flags_check(const RunFlags *flags, const char *map_path, RunSettings *settings);

/* Validates the selection, or with NULL finds the typing. */
Exit run(const RunFlags *flags, RunSettings settings, const Selection *selection);

#endif

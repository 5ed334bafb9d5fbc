/* What load, update and migrate share: the flags that name a store, and the end of their unit. */
#ifndef SHEX_TOOLS_RDFSHEX_STORE_COMMAND_H
#define SHEX_TOOLS_RDFSHEX_STORE_COMMAND_H

#include "tools/rdfshex/progress.h"
#include "tools/rdfshex/schema-flags.h"

/* All zeroes at first. */
typedef struct {
  /* The flags. Some are lists, so that a repeated option is noticed and not lost. */
  SchemaFlags schema_flags;
  char **schemas, **map_files, **map_texts;
  char *storage, *storage_options, *name, *format_name;
  gboolean is_dry_run;

  shex_format format;
  Progress progress;
  shex_loader *loader;
  shex_schema *schema; /* NULL without -s */
  shex_map *map;       /* NULL without -m, and once the store has it */
  shex_store *store;   /* NULL until it is opened */
} StoreCommand;

void store_command_add_flags(StoreCommand *command, GOptionContext *context);
void store_command_clear(StoreCommand *command);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(StoreCommand, store_command_clear)

/* Checks the flags, and reads the schema and the map. `inputs` are the command's other files, or
 * NULL. Reports what is wrong. */
bool store_command_start(StoreCommand *command, char **inputs);

/* Opens the store with the schema and the map, and makes it if it is not there. The second is for a
 * migration, and leaves the map with the command. */
bool store_command_open(StoreCommand *command, GError **error);
bool store_command_open_to_migrate(StoreCommand *command, GError **error);

/* Whether the options say new='yes'. The store is not emptied when it is opened, since a refused
 * unit must leave it as it was. */
bool store_command_wants_empty(const StoreCommand *command);

/* Warns if the map selects nothing, in which case nothing is checked. */
bool store_command_check_targets(StoreCommand *command, GError **error);

/* Commits the open transaction, and has the store saved. */
bool store_command_commit(StoreCommand *command, GError **error);

/* Reports the outcome of the unit, which failed unless `error` is NULL. `done` is a word such as
 * "added". */
Exit store_command_finish(StoreCommand *command, const GError *error, const char *done);

/* Whether the error, which may be NULL, has this code. */
bool has_code(const GError *error, shex_code code);

#endif

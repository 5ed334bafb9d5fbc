/* The options that say how to load a schema. */
#ifndef SHEX_TOOLS_RDFSHEX_SCHEMA_FLAGS_H
#define SHEX_TOOLS_RDFSHEX_SCHEMA_FLAGS_H

#include "tools/rdfshex/command.h"

typedef struct {
  char *base;
  char **import_maps;
  gboolean allow_net, allow_undefined;
  char *externs;
  char *sem_acts;
} SchemaFlags;

void schema_flags_add(SchemaFlags *flags, GOptionContext *context);

/* Adds only the options that schema_flags_new_loader reads. */
void schema_flags_add_for_loader(SchemaFlags *flags, GOptionContext *context);

void schema_flags_clear(SchemaFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SchemaFlags, schema_flags_clear)

/* NULL, with a message, if a flag is wrong. */
shex_schema_options *schema_flags_new_options(const SchemaFlags *flags);

/* NULL, with a message, if the schema cannot be had. */
shex_schema *schema_flags_load(const SchemaFlags *flags, const char *path);

/* A loader with the same import maps and network. NULL, with a message, if a flag is wrong. */
shex_loader *schema_flags_new_loader(const SchemaFlags *flags);

#endif

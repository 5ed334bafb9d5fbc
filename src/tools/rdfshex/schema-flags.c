#include "tools/rdfshex/schema-flags.h"

#include <string.h>

void schema_flags_add_for_loader(SchemaFlags *flags, GOptionContext *context) {
  const GOptionEntry entries[] = {
      LIST_OPTION("import-map", 0, &flags->import_maps, "PREFIX=DIR",
                  "Read IRIs under PREFIX from DIR, or one IRI from a file"),
      FLAG_OPTION("allow-net", 0, &flags->allow_net,
                  "Let imports, contexts and URLs use the network"),
      {0}};
  g_option_context_add_main_entries(context, entries, NULL);
}

void schema_flags_add(SchemaFlags *flags, GOptionContext *context) {
  schema_flags_add_for_loader(flags, context);
  const GOptionEntry entries[] = {
      TEXT_OPTION("schema-base", 0, &flags->base, "IRI", "The schema's base (default: its file)"),
      FLAG_OPTION("allow-undefined", 0, &flags->allow_undefined,
                  "Leave undecided what depends on an undefined label"),
      TEXT_OPTION("externs", 0, &flags->externs, "FILE", "Definitions of EXTERNAL shapes"),
      TEXT_OPTION("sem-acts", 0, &flags->sem_acts, "FILE", "Code for actions that have none"),
      {0}};
  g_option_context_add_main_entries(context, entries, NULL);
}

void schema_flags_clear(SchemaFlags *flags) {
  g_free(flags->base);
  g_strfreev(flags->import_maps);
  g_free(flags->externs);
  g_free(flags->sem_acts);
}

/* The prefix of PREFIX=PATH, whose path starts at `*path`. Reports what is wrong. */
static char *split_mapping(const char *mapping, const char **path) {
  const char *equals = strrchr(mapping, '=');
  if (!equals || equals == mapping || !equals[1]) {
    usage_error("--import-map takes PREFIX=DIR or IRI=FILE, not '%s'", mapping);
    return NULL;
  }
  *path = equals + 1;
  return g_strndup(mapping, (gsize)(equals - mapping));
}

shex_loader *schema_flags_new_loader(const SchemaFlags *flags) {
  g_autoptr(shex_loader) loader = shex_loader_new();
  for (char **mapping = flags->import_maps; mapping && *mapping; mapping++) {
    const char *path = NULL;
    g_autofree char *prefix = split_mapping(*mapping, &path);
    if (!prefix)
      return NULL;
    shex_loader_add_import_map(loader, prefix, path);
  }
  shex_loader_set_allow_net(loader, flags->allow_net);
  return g_steal_pointer(&loader);
}

shex_schema_options *schema_flags_new_options(const SchemaFlags *flags) {
  g_autoptr(shex_schema_options) options = shex_schema_options_new();
  for (char **mapping = flags->import_maps; mapping && *mapping; mapping++) {
    const char *mapped = NULL;
    g_autofree char *prefix = split_mapping(*mapping, &mapped);
    if (!prefix)
      return NULL;
    shex_schema_options_add_import_map(options, prefix, mapped);
  }
  if (flags->base)
    shex_schema_options_set_base(options, flags->base);
  if (flags->externs)
    shex_schema_options_set_externs(options, flags->externs);
  if (flags->sem_acts)
    shex_schema_options_set_sem_acts(options, flags->sem_acts);
  shex_schema_options_set_allow_net(options, flags->allow_net);
  shex_schema_options_set_allow_undefined(options, flags->allow_undefined);
  return g_steal_pointer(&options);
}

shex_schema *schema_flags_load(const SchemaFlags *flags, const char *path) {
  g_autoptr(shex_schema_options) options = schema_flags_new_options(flags);
  if (!options)
    return NULL;
  g_autoptr(GError) error = NULL;
  shex_schema *schema = shex_schema_new_from_file(path, options, &error);
  if (!schema)
    report_error(error);
  return schema;
}

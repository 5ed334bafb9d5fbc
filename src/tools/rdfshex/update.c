/* The commands update and migrate. */
#include "tools/rdfshex/store-command.h"

#include <errno.h>
#include <string.h>

typedef struct {
  StoreCommand command;
  char **texts, **files, **operands;
  char *base;
  gboolean allows_violations;
  char *request; /* the text of the update; NULL if there is none */
} UpdateCommand;

static void update_command_clear(UpdateCommand *self) {
  store_command_clear(&self->command);
  g_strfreev(self->texts);
  g_strfreev(self->files);
  g_strfreev(self->operands);
  g_free(self->base);
  g_free(self->request);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(UpdateCommand, update_command_clear)

static bool read_file(UpdateCommand *self, const char *path, GError **error) {
  const bool is_input = strcmp(path, "-") == 0;
  FILE *stream = is_input ? stdin : fopen(path, "rb");
  g_autoptr(GString) text = g_string_new(NULL);
  char block[BUFSIZ];
  for (size_t length; stream && (length = fread(block, 1, sizeof block, stream));)
    g_string_append_len(text, block, (gssize)length);
  const bool is_read = stream && !ferror(stream);
  if (!is_read)
    shex_error_set(error, SHEX_CODE_IO, path, "%s", g_strerror(errno));
  else if (strlen(text->str) != text->len)
    shex_error_set(error, SHEX_CODE_SYNTAX, path, "an update is UTF-8 text, without a NUL");
  else
    self->request = g_string_free(g_steal_pointer(&text), FALSE);
  if (stream && !is_input)
    fclose(stream);
  return self->request != NULL;
}

/* The base is the file, or else the working folder, so that LOAD <x.ttl> finds what lies there. */
static bool read_request(UpdateCommand *self, GError **error) {
  const char *path = self->files && strcmp(self->files[0], "-") != 0 ? self->files[0] : NULL;
  g_autofree char *whole = g_canonicalize_filename(path ? path : ".", NULL);
  g_autofree char *place =
      g_strconcat(whole, path || g_str_has_suffix(whole, "/") ? "" : "/", NULL);
  if (!self->base)
    self->base = g_filename_to_uri(place, NULL, NULL);
  if (self->texts)
    self->request = g_strdup(self->texts[0]);
  return !self->files || read_file(self, self->files[0], error);
}

static guint count_requests(const UpdateCommand *self) {
  return (self->texts ? g_strv_length(self->texts) : 0) +
         (self->files ? g_strv_length(self->files) : 0);
}

static bool parse_flags(UpdateCommand *self, GOptionContext *context, int argc, char **argv) {
  const GOptionEntry entries[] = {
      LIST_OPTION("exec", 'e', &self->texts, "TEXT", "A SPARQL 1.1 update"),
      LIST_OPTION("query", 'q', &self->files, "FILE",
                  "The same in a file, or '-' for standard input"),
      TEXT_OPTION("base", 0, &self->base, "IRI",
                  "The update's base (default: its file, or this folder)"),
      {0}};
  store_command_add_flags(&self->command, context);
  g_option_context_add_main_entries(context, entries, NULL);
  if (!parse_options(context, argc, argv, &self->operands))
    return false;
  if (self->operands[0])
    usage_error("'%s' is no option; name the store with --into, and the update with -e or -q",
                self->operands[0]);
  else if (count_requests(self) > 1)
    usage_error("give one update, with -e or -q; ';' joins its operations");
  else if (store_command_wants_empty(&self->command))
    usage_error("new='yes' goes with load alone; the update CLEAR ALL empties a store");
  else
    return true;
  return false;
}

/* The library is given a text, and so does not know the name of its file. */
static Exit finish(UpdateCommand *self, GError **error, const char *done) {
  if (*error && self->files && self->request && self->command.store &&
      has_code(*error, SHEX_CODE_SYNTAX))
    shex_error_wrap(error, "%s", self->files[0]);
  return store_command_finish(&self->command, *error, done);
}

Exit command_update(int argc, char **argv) {
  g_auto(UpdateCommand) self = {0};
  StoreCommand *command = &self.command;
  g_autoptr(GOptionContext) context =
      g_option_context_new("[-s SCHEMA -m MAP] --storage NAME --into STORE (-e TEXT | -q FILE)");
  g_option_context_set_summary(
      context, "Runs a request of SPARQL 1.1 Update on a store as one unit, or else nothing of it "
               "if that would break a target. Exits with 1 if it is refused.");
  if (!parse_flags(&self, context, argc, argv))
    return EXIT_TROUBLE;
  if (!count_requests(&self))
    return usage_error("give the update with -e TEXT or -q FILE");
  if (!store_command_start(command, self.files))
    return EXIT_TROUBLE;
  g_autoptr(GError) error = NULL;
  if (read_request(&self, &error) && store_command_open(command, &error) &&
      shex_store_update(command->store, self.request, self.base, &error))
    shex_store_sync(command->store, &error);
  return finish(&self, &error, "changed");
}

static bool migrate(UpdateCommand *self, GError **error) {
  StoreCommand *command = &self->command;
  if (!read_request(self, error) || !store_command_open_to_migrate(command, error))
    return false;
  return shex_store_migrate(
      command->store, command->schema, g_steal_pointer(&command->map), self->request, self->base,
      self->allows_violations ? SHEX_MIGRATE_ALLOW_VIOLATIONS : SHEX_MIGRATE_DEFAULT, error);
}

Exit command_migrate(int argc, char **argv) {
  g_auto(UpdateCommand) self = {0};
  StoreCommand *command = &self.command;
  const GOptionEntry entries[] = {FLAG_OPTION("allow-violations", 0, &self.allows_violations,
                                              "Go ahead although some targets fail the new schema"),
                                  {0}};
  g_autoptr(GOptionContext) context =
      g_option_context_new("-s SCHEMA -m MAP --storage NAME --into STORE [-e TEXT | -q FILE]");
  g_option_context_set_summary(
      context,
      "Makes the schema and the map the store's own, after an update that repairs its data. "
      "Exits with 1 if a target would then be in violation.");
  g_option_context_add_main_entries(context, entries, NULL);
  if (!parse_flags(&self, context, argc, argv))
    return EXIT_TROUBLE;
  if (!command->schemas || !(command->map_files || command->map_texts))
    return usage_error("name the new schema with -s, and its targets with --map or --map-text");
  if (!store_command_start(command, self.files))
    return EXIT_TROUBLE;
  if (!command->format_name)
    command->format = SHEX_FORMAT_CAUSES;
  g_autoptr(GError) error = NULL;
  migrate(&self, &error);
  return finish(&self, &error, "migrated");
}

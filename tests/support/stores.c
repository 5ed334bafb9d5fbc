#include "stores.h"

#include "store/sqlite/sqlite-client.h"
#include "support.h"

#include <string.h>

const InnerKind INNER_KINDS[] = {
    [INNER_BUILT_IN] = {NULL, ""},
    [INNER_MEMORY] = {"memory", "contexts='yes'"},
    [INNER_BERKELEY_DB] = {"hashes", "hash-type='bdb',contexts='yes',write='yes'"},
    [INNER_SQLITE] = {"sqlite", "synchronous='off'"}};

char *new_inner_options(int kind) {
  const InnerKind *inner = &INNER_KINDS[kind];
  return inner->kind ? g_strdup_printf("storage='%s',new='yes',unsafe='yes',%s", inner->kind,
                                       inner->options)
                     : g_strdup("");
}

const char *postgresql_test_options(void) {
  return g_getenv("SHEX_TEST_POSTGRESQL");
}

void run_in_sqlite(const char *sql) {
  g_autofree char *path = scratch_path("db");
  g_autoptr(GError) error = NULL;
  SqliteClient *client =
      sqlite_client_new(path, DATABASE_EXISTING, DEFAULT_LOCK_TIMEOUT_MS, &error);
  ck_assert_msg(client && sqlite_client_run(client, sql, NULL, &error), "%s",
                error ? error->message : "");
  sqlite_client_free(client);
}

static int keep_message(void *user_data, librdf_log_message *message) {
  g_string_append_printf(user_data, "%s: %s\n",
                         message->level > LIBRDF_LOG_WARN ? "error" : "warning", message->message);
  return 1;
}

Fixture *fixture_new(void) {
  Fixture *fixture = g_new0(Fixture, 1);
  fixture->world = librdf_new_world();
  fixture->log = g_string_new(NULL);
  librdf_world_set_logger(fixture->world, fixture->log, keep_message);
  ck_assert(shex_storage_register(fixture->world));
  fixture->parser = librdf_new_parser(fixture->world, "turtle", NULL, NULL);
  return fixture;
}

Fixture fixture_beside(const Fixture *fixture) {
  return (Fixture){fixture->world, fixture->log, fixture->parser, NULL, NULL};
}

void fixture_close(Fixture *fixture) {
  g_clear_pointer(&fixture->model, librdf_free_model);
  g_clear_pointer(&fixture->storage, librdf_free_storage);
}

void fixture_free(Fixture *fixture) {
  fixture_close(fixture);
  librdf_free_parser(fixture->parser);
  librdf_free_world(fixture->world);
  g_string_free(fixture->log, TRUE);
  g_free(fixture);
}

bool fixture_open(Fixture *fixture, const char *kind, const char *options) {
  fixture_close(fixture);
  g_autofree char *name = scratch_path("db");
  fixture->storage = librdf_new_storage(fixture->world, kind, name, options);
  fixture->model =
      fixture->storage ? librdf_new_model(fixture->world, fixture->storage, NULL) : NULL;
  return fixture->model != NULL;
}

void fixture_open_shex(Fixture *fixture, const char *schema, const char *map, const char *options) {
  g_autofree char *schema_path = scratch_file("store.shex", schema);
  g_autofree char *map_path = map ? scratch_file("store.smap", map) : NULL;
  g_autoptr(GString) all = g_string_new(options);
  g_string_append_printf(all, ",schema='%s'", schema_path);
  if (map)
    g_string_append_printf(all, ",map='%s'", map_path);
  ck_assert_msg(fixture_open(fixture, "shex", all->str), "%.1500s", fixture->log->str);
}

librdf_stream *fixture_parse(const Fixture *fixture, const char *turtle) {
  g_autofree char *text = g_strconcat("@prefix : <x:> . @prefix shex: <" SHEX_NAMESPACE "> . "
                                      "@prefix xsd: <http://www.w3.org/2001/XMLSchema#> . ",
                                      turtle, g_str_has_suffix(turtle, "\n") ? "" : " .", NULL);
  g_autoptr(librdf_uri) base = librdf_new_uri(fixture->world, (const unsigned char *)"x:");
  librdf_stream *stream =
      librdf_parser_parse_string_as_stream(fixture->parser, (const unsigned char *)text, base);
  ck_assert(stream);
  return stream;
}

librdf_statement *fixture_statement(const Fixture *fixture, const char *turtle) {
  g_autoptr(librdf_stream) stream = fixture_parse(fixture, turtle);
  return librdf_new_statement_from_statement(librdf_stream_get_object(stream));
}

librdf_node *fixture_iri(const Fixture *fixture, const char *iri) {
  return iri ? librdf_new_node_from_uri_string(fixture->world, (const unsigned char *)iri) : NULL;
}

int fixture_add_all(const Fixture *fixture, const char *turtle) {
  g_autoptr(librdf_stream) stream = fixture_parse(fixture, turtle);
  return librdf_model_add_statements(fixture->model, stream);
}

int fixture_add(const Fixture *fixture, const char *turtle, const char *context) {
  g_autoptr(librdf_statement) statement = fixture_statement(fixture, turtle);
  g_autoptr(librdf_node) node = fixture_iri(fixture, context);
  return node ? librdf_model_context_add_statement(fixture->model, node, statement)
              : librdf_model_add_statement(fixture->model, statement);
}

int fixture_remove(const Fixture *fixture, const char *turtle, const char *context) {
  g_autoptr(librdf_statement) statement = fixture_statement(fixture, turtle);
  g_autoptr(librdf_node) node = fixture_iri(fixture, context);
  return node ? librdf_model_context_remove_statement(fixture->model, node, statement)
              : librdf_model_remove_statement(fixture->model, statement);
}

static int compare_lines(gconstpointer a, gconstpointer b) {
  return strcmp(*(char *const *)a, *(char *const *)b);
}

char *sorted_lines(GPtrArray *lines) {
  GString *text = g_string_new(NULL);
  g_ptr_array_sort(lines, compare_lines);
  for (guint i = 0; i < lines->len; i++)
    g_string_append_printf(text, "%s\n", (char *)lines->pdata[i]);
  g_ptr_array_set_free_func(lines, g_free);
  g_ptr_array_unref(lines);
  return g_string_free(text, FALSE);
}

char *stream_lines(librdf_stream *stream) {
  ck_assert(stream);
  GPtrArray *lines = g_ptr_array_new();
  for (; !librdf_stream_end(stream); librdf_stream_next(stream)) {
    const librdf_statement *statement = librdf_stream_get_object(stream);
    librdf_node *const nodes[] = {statement->subject, statement->predicate, statement->object,
                                  librdf_stream_get_context2(stream)};
    GString *line = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(nodes) && nodes[i]; i++) {
      unsigned char *text = raptor_term_to_string(nodes[i]);
      g_string_append_printf(line, "%s%s", i ? " " : "", text);
      raptor_free_memory(text);
    }
    g_ptr_array_add(lines, g_string_free(line, FALSE));
  }
  librdf_free_stream(stream);
  return sorted_lines(lines);
}

char *report_lines(const shex_report *report) {
  ck_assert(report);
  GPtrArray *lines = g_ptr_array_new();
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    g_autofree char *node = shex_term_to_string(shex_report_get_node(report, i));
    g_autofree char *label = shex_term_to_string(shex_report_get_label(report, i));
    g_ptr_array_add(lines, g_strconcat(node, "@", label, NULL));
  }
  return sorted_lines(lines);
}

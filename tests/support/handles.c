#include "handles.h"

#include "stores.h"
#include "support.h"

shex_schema *schema_of(const char *shexc) {
  g_autofree char *text = g_strconcat(TEST_PREFIXES, shexc, NULL);
  g_autoptr(GError) error = NULL;
  shex_schema *schema = shex_schema_new_from_string(text, -1, NULL, &error);
  assert_no_error(error);
  return schema;
}

shex_map *map_of(const char *text) {
  g_autoptr(GError) error = NULL;
  shex_map *map = shex_map_new_from_string(text, -1, &error);
  assert_no_error(error);
  return map;
}

char *database_options(const char *more) {
  const char *server = postgresql_test_options();
  return g_strdup_printf("storage='%s',create='yes',%s,%s", server ? "postgresql" : "sqlite",
                         server ? server : "synchronous='off'", more);
}

shex_store *handle_open(const char *options, const char *shexc, const char *map) {
  g_autofree char *name = scratch_path("db");
  g_autoptr(shex_schema) schema = shexc ? schema_of(shexc) : NULL;
  g_autoptr(GError) error = NULL;
  shex_store *store = shex_store_open(name, options, schema, map ? map_of(map) : NULL, &error);
  assert_no_error(error);
  return store;
}

const char *outcome_of(GError **error) {
  const char *code =
      *error ? shex_code_to_string(shex_diagnostic_get_code(shex_error_get_diagnostic(*error)))
             : "";
  g_clear_error(error);
  return code;
}

const char *handle_write(shex_store *store, shex_store_action action, const char *trig) {
  g_autofree char *text = g_strconcat(TEST_PREFIXES, trig, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  GError *error = NULL;
  shex_graph_keep_spelling(graph);
  shex_graph_read_string(graph, text, -1, "trig", NULL, &error);
  assert_no_error(error);
  const bool written = shex_store_write(store, action, graph, &error);
  ck_assert(written == !error);
  return outcome_of(&error);
}

const char *handle_update(shex_store *store, const char *text) {
  GError *error = NULL;
  const bool updated = shex_store_update(store, text, NULL, &error);
  ck_assert(updated == !error);
  return outcome_of(&error);
}

static bool add_line(const shex_term *subject, const shex_term *predicate, const shex_term *object,
                     const shex_term *graph, void *lines, GError **error G_GNUC_UNUSED) {
  const shex_term *const terms[] = {subject, predicate, object, graph};
  GString *line = g_string_new(NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(terms) && terms[i]; i++) {
    g_autofree char *text = shex_term_to_string(terms[i]);
    g_string_append_printf(line, "%s%s", i ? " " : "", text);
  }
  g_string_replace(line, "<http://www.w3.org/2001/XMLSchema#", "", 0);
  g_string_replace(line, "<x:", "", 0);
  g_string_replace(line, ">", "", 0);
  g_ptr_array_add(lines, g_string_free(line, FALSE));
  return true;
}

char *handle_lines(shex_store *store) {
  GPtrArray *lines = g_ptr_array_new();
  g_autoptr(GError) error = NULL;
  uint64_t count = 0;
  if (shex_store_foreach_quad(store, NULL, NULL, NULL, NULL, false, add_line, lines, &error))
    shex_store_count(store, &count, &error);
  assert_no_error(error);
  ck_assert_uint_eq(count, lines->len);
  return sorted_lines(lines);
}

void assert_holds(shex_store *store, const char *lines) {
  g_autofree char *found = handle_lines(store);
  ck_assert_str_eq(found, lines);
}

/* Errors and warnings as data. */
#include "support/support.h"

#include <redland-shex/shex.h>

#define PREFIXES "PREFIX : <http://e/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n"

/* "code severity line:column-column message | hint", with "<" before causes and "+" before related
 * places. */
static void append_fields(GString *out, const shex_diagnostic *list, const char *mark) {
  for (const shex_diagnostic *item = list; item; item = shex_diagnostic_get_next(item)) {
    unsigned line, column, end_line, end_column;
    shex_diagnostic_get_location(item, &line, &column);
    shex_diagnostic_get_end(item, &end_line, &end_column);
    ck_assert_uint_eq(line, end_line);
    g_autofree char *hint = shex_diagnostic_get_hint(item, NULL);
    g_string_append_printf(
        out, "%s%s %s %u:%u-%u %s%s%s\n", mark, shex_code_to_string(shex_diagnostic_get_code(item)),
        shex_severity_to_string(shex_diagnostic_get_severity(item)), line, column, end_column,
        shex_diagnostic_get_message(item), hint ? " | " : "", hint ? hint : "");
    append_fields(out, shex_diagnostic_get_related(item), "+ ");
    append_fields(out, shex_diagnostic_get_cause(item), "< ");
  }
}

static void assert_fields(const shex_diagnostic *list, const char *expected) {
  g_autoptr(GString) found = g_string_new(NULL);
  append_fields(found, list, "");
  ck_assert_str_eq(found->str, expected);
}

static const struct {
  const char *schema;
  shex_error_code error_code;
  const char *fields;
} BAD_SCHEMAS[] = {
    {":S { :p xs:int }", SHEX_ERROR_SYNTAX,
     "undeclared-prefix error 2:9-15 undeclared prefix 'xs:' | did you mean 'xsd:'?\n"},
    {":S { :é . ; ; :q . }\n:T { zzzz:p . }", SHEX_ERROR_SYNTAX,
     "syntax error 2:13-14 expected a predicate, found ';' | drop this separator\n"
     "undeclared-prefix error 3:6-12 undeclared prefix 'zzzz:'\n"},
    {":Person { :p @:Persn }", SHEX_ERROR_SCHEMA,
     "undefined-label error 2:14-21 undefined shape :Persn | did you mean :Person?\n"},
    {":Same {}\n:Same {}", SHEX_ERROR_SCHEMA,
     "duplicate-label error 3:1-6 :Same is defined twice | it is also in <schema>:2\n"
     "+ note info 2:1-6 the first definition\n"},
    {":A EXTENDS @:B {}\n:B EXTENDS @:A {}", SHEX_ERROR_SCHEMA,
     "cycle error 2:12-15 a cycle of EXTENDS: :A extends :B, which extends :A\n"
     "+ note info 3:12-15 a step of the cycle\n"},
    {":S /a(/", SHEX_ERROR_SCHEMA,
     "bad-pattern error 2:4-5 invalid pattern at its character 2: a \"(\" is not closed\n"},
    {"IMPORT <http://e/x>", SHEX_ERROR_UNSUPPORTED,
     "network-forbidden error 2:8-20 cannot import <http://e/x>\n"
     "< network-forbidden error 0:0-0 the network is not allowed | use "
     "shex_schema_options_add_import_map() or shex_schema_options_set_allow_net()\n"},
};

START_TEST(a_bad_schema_has_its_fields) {
  g_autofree char *text = g_strconcat(PREFIXES, BAD_SCHEMAS[_i].schema, NULL);
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(shex_schema_new_from_string(text, -1, NULL, &error));
  ck_assert(g_error_matches(error, SHEX_ERROR, (int)BAD_SCHEMAS[_i].error_code));
  g_autoptr(GError) copy = g_error_copy(error);
  g_clear_error(&error);
  assert_fields(shex_error_get_diagnostic(copy), BAD_SCHEMAS[_i].fields);
  g_autofree char *worded = shex_error_to_string(copy, NULL);
  ck_assert_str_eq(worded, copy->message);
}
END_TEST

/* A user's text that looks like a place, a hint or one of our functions stays as it is. */
START_TEST(only_hints_are_respelt) {
  static const char *const spellings[] = {"shex_loader_set_allow_net", "--net", NULL};
  const char *url = "http://e/a:1:2: b; shex_loader_set_allow_net()";
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_graph_read_file(graph, url, NULL, NULL, &error));
  unsigned line = 1;
  ck_assert_str_eq(shex_diagnostic_get_location(shex_error_get_diagnostic(error), &line, NULL),
                   url);
  ck_assert_uint_eq(line, 0);
  g_autofree char *worded = shex_error_to_string(error, spellings);
  ck_assert_str_eq(worded, "http://e/a:1:2: b; shex_loader_set_allow_net(): the network is not "
                           "allowed; allow it with --net, or name a local copy with "
                           "shex_loader_add_import_map()");
}
END_TEST

START_TEST(a_program_makes_its_own) {
  g_autoptr(GError) error = NULL;
  shex_error_set(&error, SHEX_CODE_NO_STORE, "a.db", "%s is missing; make %d", "x; y", 1);
  shex_error_wrap(&error, "step %d", 2);
  ck_assert(g_error_matches(error, SHEX_ERROR, SHEX_ERROR_IO));
  ck_assert_str_eq(error->message, "step 2: a.db: x; y is missing; make 1");
  assert_fields(shex_error_get_diagnostic(error),
                "no-store error 0:0-0 step 2\n< no-store error 0:0-0 x; y is missing | make 1\n");

  g_autoptr(GError) plain = g_error_new_literal(SHEX_ERROR, SHEX_ERROR_LIMIT, "plain");
  ck_assert_ptr_null(shex_error_get_diagnostic(plain));
  shex_error_wrap(&plain, "wrapped");
  assert_fields(shex_error_get_diagnostic(plain),
                "limit error 0:0-0 wrapped\n< limit error 0:0-0 plain\n");
  ck_assert_str_eq(g_quark_to_string(SHEX_ERROR), "shex-error-quark");
}
END_TEST

static void keep_fields(const shex_diagnostic *warning, void *fields) {
  append_fields(fields, warning, "");
}

START_TEST(warnings_have_fields) {
  g_autoptr(shex_schema) schema =
      shex_schema_new_from_string(PREFIXES ":S { :p xsd:integr }", -1, NULL, NULL);
  g_autoptr(shex_diagnostic) warnings = shex_schema_find_warnings(schema);
  assert_fields(warnings, "unknown-datatype warning 2:9-19 XML Schema has no datatype xsd:integr | "
                          "did you mean xsd:integer?\n");

  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GString) fields = g_string_new(NULL);
  shex_graph_set_diagnostic_handler(graph, keep_fields, fields);
  ck_assert(shex_graph_read_string(graph, "{\"unmapped\": 1}", -1, "jsonld", NULL, NULL));
  assert_contains(fields->str, "ignored-data warning 1:");
}
END_TEST

START_TEST(a_refused_write_has_a_code) {
  librdf_world *world = librdf_new_world();
  librdf_world_open(world);
  g_autoptr(shex_schema) schema =
      shex_schema_new_from_string(PREFIXES ":S { :p xsd:integer }", -1, NULL, NULL);
  shex_map *map = shex_map_new_from_string("{FOCUS :p _}@:S", -1, NULL);
  librdf_storage *storage = shex_storage_new(world, NULL, NULL, schema, map, NULL);
  librdf_model *model = librdf_new_model(world, storage, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(shex_graph_read_string(graph, PREFIXES ":n :p 'x' .", -1, NULL, NULL, NULL));
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_storage_add_graph(storage, graph, &error));
  ck_assert(g_error_matches(error, SHEX_ERROR, SHEX_ERROR_UNSUPPORTED));
  ck_assert_int_eq(shex_diagnostic_get_code(shex_error_get_diagnostic(error)),
                   SHEX_CODE_WRITE_REFUSED);
  librdf_free_model(model);
  librdf_free_storage(storage);
  librdf_free_world(world);
}
END_TEST

/* The header lists the codes in order, and each is named after its constant. */
START_TEST(every_code_has_its_name) {
  g_autofree char *path = source_path("src/redland-shex/diagnostic.h");
  g_autofree char *header = read_file(path);
  g_auto(GStrv) pieces = g_strsplit(header, "\n  SHEX_CODE_", -1);
  ck_assert_uint_gt(g_strv_length(pieces), SHEX_CODE_WRITE_REFUSED);
  for (guint i = 1; pieces[i]; i++) {
    g_autofree char *name = g_ascii_strdown(pieces[i], (gssize)strcspn(pieces[i], ", \n"));
    ck_assert_str_eq(shex_code_to_string((shex_code)(i - 1)), g_strdelimit(name, "_", '-'));
  }
}
END_TEST

int main(void) {
  TCase *cases = tcase_create("diagnostics");
  tcase_add_loop_test(cases, a_bad_schema_has_its_fields, 0, G_N_ELEMENTS(BAD_SCHEMAS));
  tcase_add_test(cases, only_hints_are_respelt);
  tcase_add_test(cases, a_program_makes_its_own);
  tcase_add_test(cases, warnings_have_fields);
  tcase_add_test(cases, a_refused_write_has_a_code);
  tcase_add_test(cases, every_code_has_its_name);
  return run_cases("diagnostics", cases);
}

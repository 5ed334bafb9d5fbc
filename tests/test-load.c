/* Imports, external shapes and the code of actions. */
#include "core/base/limits.h"
#include "core/compile/compiled.h"
#include "support/documents.h"
#include "support/server.h"
#include "support/support.h"

#include <string.h>
#include <sys/stat.h>

static shex_schema_options *options;

static void set_up(void) {
  options = shex_schema_options_new();
}

static void tear_down(void) {
  shex_schema_options_free(options);
}

static void put(const char *name, const char *text) {
  g_free(scratch_file(name, text));
}

static shex_schema *load(const char *name, GError **error) {
  g_autofree char *path = scratch_path(name);
  return shex_schema_new_from_file(path, options, error);
}

static void assert_labels(const shex_schema *schema, const char *expected) {
  const Document *document = schema->document;
  g_autoptr(GString) labels = g_string_new(NULL);
  for (size_t i = 0; i < document->declarations.count; i++)
    g_string_append_printf(labels, "%s%s", i ? " " : "",
                           document->declarations.items[i].label->text);
  ck_assert_str_eq(labels->str, expected);
}

static void assert_loads(const char *name, const char *labels) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) schema = load(name, &error);
  assert_no_error(error);
  assert_labels(schema, labels);
}

static void assert_refused(const char *name, shex_error_code code, const char *message) {
  g_autoptr(GError) error = NULL;
  ck_assert(!load(name, &error));
  assert_contains(error->message, message);
  ck_assert_int_eq(error->code, code);
}

static void map_imports(const char *prefix, const char *folder) {
  g_autofree char *directory = scratch_path(folder);
  shex_schema_options_add_import_map(options, prefix, directory);
}

START_TEST(circular_and_repeated_imports_count_once) {
  put("a.shex", "IMPORT <b> IMPORT <b.shex#part> IMPORT <d%20%C3%A9/c> IMPORT <a> <x:A> { }");
  put("b.shex", "IMPORT <a.shex> start = @<x:B> <x:B> { }");
  put("d é/c.json", "{\"type\": \"Schema\", \"imports\": [\"../link\"], \"shapes\": "
                    "[{\"type\": \"Shape\", \"id\": \"x:C\"}]}");
  g_auto(Run) link = run_shell("ln -s b.shex link.shex");
  ck_assert_int_eq(link.status, 0);
  g_autoptr(shex_schema) schema = load("a.shex", NULL);
  assert_labels(schema, "x:A x:B x:C");
  ck_assert(!schema->document->start);
  ck_assert(g_str_has_suffix(schema->document->declarations.items[2].where.file, "/d é/c.json"));
}
END_TEST

START_TEST(a_schema_in_two_syntaxes_counts_once) {
  put("a.json", "{\"type\": \"Schema\", \"imports\": [\"b\"], \"shapes\": "
                "[{\"type\": \"Shape\", \"id\": \"x:A\"}]}");
  put("a.shex", "IMPORT <b> <x:A> { }");
  put("b.shex", "IMPORT <a> <x:B> { }");
  assert_loads("a.json", "x:A x:B");
}
END_TEST

START_TEST(longest_import_map_wins_and_keeps_the_base) {
  put("a.shex", "IMPORT <http://e.example/v2/b> IMPORT <urn:lib:c>");
  put("old/v2/b.shex", "<#Old> { }");
  put("new/b.shex", "<#New> { }");
  put("old/c.shex", "<x:C> { }");
  map_imports("http://e.example/", "old");
  map_imports("http://e.example/v2", "new");
  map_imports("urn:lib:", "old");
  assert_loads("a.shex", "http://e.example/v2/b#New x:C");
}
END_TEST

START_TEST(an_import_works_under_each_spelling) {
  put("parts.shex", "<#Bolt> { $<#size> <x:size> . }");
  put("frame.shex", "IMPORT <parts> <#Nut> EXTENDS @<parts#Bolt> { &<parts#size> }");
  put("a.shex",
      _i ? "IMPORT <parts.shex> IMPORT <frame> <#Bike> @<parts.shex#Bolt>"
         : "IMPORT <parts> IMPORT <parts.shex> IMPORT <frame> <#Bike> @<parts.shex#Bolt>");
  g_autofree char *path = scratch_path("a.shex");
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) schema = shex_schema_new_from_file(path, options, &error);
  assert_no_error(error);
  ck_assert_uint_eq(shex_schema_get_label_count(schema), 3);
  const shex_declaration *bolt = shex_schema_find_declaration(schema, "<parts#Bolt>", NULL);
  ck_assert_ptr_eq(bolt, shex_schema_find_declaration(schema, "<parts.shex#Bolt>", NULL));
  g_autofree const shex_declaration **descendants = shex_declaration_get_descendants(bolt);
  ck_assert(descendants[0] && !descendants[1]);
}
END_TEST

static char *supply(const char *iri, void *calls, GError **error) {
  ++*(int *)calls;
  if (strcmp(iri, "urn:x:locked") == 0)
    g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_PERM, "it is locked");
  return strcmp(iri, "urn:x:b") == 0 ? g_strdup("IMPORT <urn:x:b> <x:B> { }") : NULL;
}

START_TEST(a_handler_supplies_imports) {
  int calls = 0;
  shex_schema_options_set_import_handler(options, supply, &calls, NULL);
  put("c.shex", "IMPORT <urn:x:b> <x:C> { }");
  put("a.shex", "IMPORT <urn:x:b> IMPORT <c>");
  assert_loads("a.shex", "x:B x:C");
  ck_assert_int_eq(calls, 2);
  put("a.shex", "IMPORT <urn:x:locked>");
  assert_refused("a.shex", SHEX_ERROR_IO, "1:8: cannot import <urn:x:locked>: it is locked");
  put("a.shex", "IMPORT <urn:x:other>");
  assert_refused("a.shex", SHEX_ERROR_UNSUPPORTED, "shex_schema_options_add_import_map()");
}
END_TEST

START_TEST(an_iri_is_mapped_to_one_file) {
  put("copy.txt", "<#S> { }");
  map_imports("http://example.org/E10", "copy.txt");
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) schema =
      shex_schema_new_from_file("http://example.org/E10", options, &error);
  assert_no_error(error);
  assert_labels(schema, "http://example.org/E10#S");
  ck_assert(!shex_schema_new_from_file("http://me:secret@example.org/E100", options, &error));
  assert_contains(error->message,
                  "cannot load <http://example.org/E100>: the network is not allowed");
}
END_TEST

START_TEST(import_map_is_not_left) {
  put("a.shex", _i ? "IMPORT <x:/%2e%2e/b>" : "IMPORT <x:/../b>");
  put("b.shex", "");
  put("lib/c.shex", "");
  map_imports("x:/", "lib");
  assert_refused("a.shex", SHEX_ERROR_UNSUPPORTED, "leads out of");
}
END_TEST

START_TEST(neighbour_is_found_under_another_base) {
  put("a.shex", _i ? "BASE <x://e/a> IMPORT <b>" : "IMPORT <b>");
  put("b.shex", "IMPORT <a.shex> <B> { }");
  shex_schema_options_set_base(options, _i ? NULL : "x://e/a");
  assert_loads("a.shex", "x://e/B");
}
END_TEST

START_TEST(failed_import_says_where_and_why) {
  put("a.shex", "\nIMPORT <b>");
  assert_refused("a.shex", SHEX_ERROR_IO, "a.shex:2:8: cannot import <file:");
  g_autofree char *pipe = scratch_path("b");
  ck_assert_int_eq(mkfifo(pipe, 0600), 0);
  assert_refused("a.shex", SHEX_ERROR_IO, "there is no file");
  put("b.shex", "<x:B> {");
  assert_refused("a.shex", SHEX_ERROR_SYNTAX, "b.shex:1:8: expected a predicate");
  put("b.shex", "%<x:act>%");
  assert_refused("a.shex", SHEX_ERROR_SCHEMA, "b.shex:1:1: only the main schema may have start");
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_schema_new_from_string("IMPORT <b>", -1, NULL, &error));
  assert_contains(error->message, "the schema has no base");
}
END_TEST

static void put_chain(int length, const char *in_each) {
  for (int i = 0; i <= length; i++) {
    g_autofree char *name = g_strdup_printf("%d.shex", i);
    g_autofree char *text = g_strdup_printf("IMPORT <%d> %s", MIN(i + 1, length), in_each);
    put(name, text);
  }
}

START_TEST(import_depth_is_limited) {
  put_chain(LIMIT_IMPORT_DEPTH, "");
  assert_loads("0.shex", "");
  put_chain(LIMIT_IMPORT_DEPTH + 1, "");
  assert_refused("0.shex", SHEX_ERROR_LIMIT, "64.shex:1:8: imports are nested deeper");
  g_autoptr(GString) all = g_string_new(NULL);
  for (int i = 0; i < 2 * LIMIT_IMPORT_DEPTH; i++)
    g_string_append_printf(all, "IMPORT <%d> ", i);
  put_chain(2 * LIMIT_IMPORT_DEPTH, all->str);
  assert_loads("0.shex", "");
}
END_TEST

START_TEST(externs_and_actions_are_filled_in) {
  put("a.shex", "%<x:a>% ABSTRACT <#E> EXTERNAL <#F> EXTERNAL\n"
                "<#S> { <x:p> . %<x:a>% %<x:a>{own%} %<x:b>% } %<x:a>%");
  g_autofree char *externs = scratch_file("other/e.shex", "<#Help> IRI <#E> { <x:p> @<#Help> }");
  g_autofree char *actions = scratch_file("other/code", "%<x:a>{given%}");
  shex_schema_options_set_base(options, "http://example.org/");
  shex_schema_options_set_externs(options, externs);
  shex_schema_options_set_sem_acts(options, actions);
  g_autoptr(shex_schema) schema = load("a.shex", NULL);
  g_autoptr(shex_document) expected = document_from_string(
      "BASE <http://example.org/> %<x:a>{given%} ABSTRACT <#E> { <x:p> @<#Help> } <#F> EXTERNAL "
      "<#S> { <x:p> . %<x:a>{given%} %<x:a>{own%} %<x:b>% } %<x:a>{given%} <#Help> IRI");
  assert_same_document(schema->document, expected);
  shex_schema_options_set_sem_acts(options, externs);
  assert_refused("a.shex", SHEX_ERROR_SYNTAX, "e.shex:1:1: a file of semantic actions holds only");
}
END_TEST

START_TEST(schema_is_loaded_by_iri) {
  put("lib/a.shex", "IMPORT <b> <A> { }");
  put("lib/b.shex", "IMPORT <a> <B> { }");
  map_imports("x://e/", "lib");
  g_autoptr(shex_schema) schema = shex_schema_new_from_iri("x://e/a", options, NULL);
  assert_labels(schema, "x://e/A x://e/B");
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_schema_new_from_iri("x://f/a", options, &error));
  assert_contains(error->message, "cannot load <x://f/a>: only an import map");
}
END_TEST

#ifdef HAVE_CURL
static void put_remote_import(const Server *server) {
  g_autofree char *root = g_uri_resolve_relative(server_url(server), "/", G_URI_FLAGS_NONE, NULL);
  g_autofree char *text = g_strdup_printf("IMPORT <%slib/b>", root);
  put("a.shex", text);
}

START_TEST(network_needs_leave) {
  g_autoptr(Server) server = server_new();
  put_remote_import(server);
  assert_refused("a.shex", SHEX_ERROR_UNSUPPORTED, "the network is not allowed");
  ck_assert_uint_eq(server_request_count(server), 0);

  shex_schema_options_set_allow_net(options, true);
  server_reply(server, 404, "", "");
  server_reply(server, 200, "", "IMPORT <c.shex> <x:B> { }");
  server_reply(server, 200, "", "IMPORT <b> IMPORT <b.shex> <x:C> { }");
  assert_loads("a.shex", "x:B x:C");
  ck_assert_uint_eq(server_request_count(server), 3);
  assert_contains(server_request(server, 1), "GET /lib/b.shex ");
  assert_contains(server_request(server, 2), "GET /lib/c.shex ");
}
END_TEST

START_TEST(remote_schema_is_held_in_check) {
  g_autoptr(Server) server = server_new();
  put_remote_import(server);
  shex_schema_options_set_allow_net(options, true);
  g_autofree char *local = scratch_file("local.shex", "<x:L> { }");
  g_autofree char *text = g_strdup_printf("IMPORT <FILE://%s>", local);
  server_reply(server, 200, "", text);
  assert_refused("a.shex", SHEX_ERROR_UNSUPPORTED, "may not import a local file");
  server_reply(server, 200, "", "<!DOCTYPE html><html>");
  assert_refused("a.shex", SHEX_ERROR_SYNTAX, "/lib/b:1:1: this is an HTML page");
  server_reply(server, 403, "", "");
  assert_refused("a.shex", SHEX_ERROR_IO, "403");
}
END_TEST
#endif

int main(void) {
  TCase *cases = tcase_create("load");
  tcase_add_checked_fixture(cases, set_up, tear_down);
  tcase_add_test(cases, circular_and_repeated_imports_count_once);
  tcase_add_test(cases, a_schema_in_two_syntaxes_counts_once);
  tcase_add_test(cases, longest_import_map_wins_and_keeps_the_base);
  tcase_add_loop_test(cases, an_import_works_under_each_spelling, 0, 2);
  tcase_add_test(cases, a_handler_supplies_imports);
  tcase_add_test(cases, an_iri_is_mapped_to_one_file);
  tcase_add_loop_test(cases, import_map_is_not_left, 0, 2);
  tcase_add_loop_test(cases, neighbour_is_found_under_another_base, 0, 2);
  tcase_add_test(cases, failed_import_says_where_and_why);
  tcase_add_test(cases, import_depth_is_limited);
  tcase_add_test(cases, externs_and_actions_are_filled_in);
  tcase_add_test(cases, schema_is_loaded_by_iri);
#ifdef HAVE_CURL
  tcase_add_test(cases, network_needs_leave);
  tcase_add_test(cases, remote_schema_is_held_in_check);
#endif
  return run_cases("load", cases);
}

/* The W3C's tests of JSON-LD to RDF, of JSON-LD in HTML, and of remote documents. */
#include "support/isomorphism.h"
#include "support/json-c.h"
#include "support/server.h"
#include "support/support.h"

#include <string.h>

#define PUBLISHED "https://w3c.github.io/json-ld-api/tests/"

/* Of the 467 tests to RDF, so many need JSON-LD 1.0 or generalized RDF. */
enum { TO_RDF_TESTS = 467, LEFT_OUT = 19, HTML_TESTS = 20, REMOTE_TESTS = 18 };

static GPtrArray *local_tests, *remote_tests;
static char *folder;

static const char *text_of(json_object *object, const char *name) {
  return json_object_get_string(json_object_object_get(object, name));
}

static const char *option_of(json_object *test, const char *name) {
  json_object *options = json_object_object_get(test, "option");
  return options ? text_of(options, name) : NULL;
}

static bool option_is(json_object *test, const char *name, const char *value) {
  return g_strcmp0(option_of(test, name), value) == 0;
}

static char *path_of(const char *relative) {
  g_autofree char *file = g_strndup(relative, strcspn(relative, "#"));
  return g_build_filename(folder, file, NULL);
}

/* Adds the tests of a type, and returns how many of them it left out. */
static int add_tests(GPtrArray *tests, const char *manifest, const char *type) {
  g_autofree char *path = path_of(manifest);
  g_autoptr(json_object) root = json_object_from_file(path);
  json_object *sequence = json_object_object_get(root, "sequence");
  int left_out = 0;
  for (size_t i = 0; i < json_object_array_length(sequence); i++) {
    json_object *test = json_object_array_get_idx(sequence, i);
    if (!strstr(text_of(test, "@type"), type))
      continue;
    if (option_is(test, "specVersion", "json-ld-1.0") ||
        option_is(test, "processingMode", "json-ld-1.0") ||
        option_is(test, "produceGeneralizedRdf", "true"))
      left_out++;
    else
      g_ptr_array_add(tests, json_object_get(test));
  }
  return left_out;
}

/* Returns whether the test has a result to compare. */
static bool check_error(json_object *test, const GError *error) {
  const char *code = text_of(test, "expectErrorCode");
  const char *name = text_of(test, "@id");
  ck_assert_msg(!error == !code, "%s: %s", name, error ? error->message : code);
  /* A document that cannot be had gets the message that any file would. */
  if (code && !(error->code == SHEX_ERROR_IO && strcmp(code, "loading document failed") == 0))
    ck_assert_msg(strstr(error->message, code), "%s: not %s: %s", name, code, error->message);
  return text_of(test, "expect") != NULL;
}

static void assert_result(json_object *test, Graph *graph, const char *text, const char *syntax) {
  g_autoptr(shex_graph) expected = shex_graph_new();
  g_autoptr(GError) error = NULL;
  shex_graph_read_string(expected, text, -1, syntax, NULL, &error);
  assert_no_error(error);
  g_autofree char *found = quads_text(graph);
  ck_assert_msg(are_isomorphic(graph, expected), "%s gives %.1500s", text_of(test, "@id"), found);
}

static void apply_options(json_object *test, Graph *graph) {
  if (option_is(test, "rdfDirection", "i18n-datatype"))
    shex_graph_set_direction_mode(graph, SHEX_DIRECTION_I18N_DATATYPE);
  if (option_is(test, "rdfDirection", "compound-literal"))
    shex_graph_set_direction_mode(graph, SHEX_DIRECTION_COMPOUND_LITERAL);
  g_autofree char *context = g_strconcat(PUBLISHED, option_of(test, "expandContext"), NULL);
  if (option_of(test, "expandContext"))
    shex_graph_set_jsonld_context(graph, context);
}

START_TEST(to_rdf) {
  json_object *test = local_tests->pdata[_i];
  g_autoptr(shex_loader) loader = shex_loader_new();
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_loader_add_import_map(loader, PUBLISHED, folder);
  shex_graph_set_loader(graph, loader);
  apply_options(test, graph);
  g_autofree char *url = g_strconcat(PUBLISHED, text_of(test, "input"), NULL);
  g_autoptr(GError) error = NULL;
  shex_graph_read_file(graph, url, option_is(test, "extractAllScripts", "true") ? "html" : "jsonld",
                       option_of(test, "base"), &error);
  if (!check_error(test, error))
    return;
  g_autofree char *path = path_of(text_of(test, "expect"));
  g_autofree char *expected = read_file(path);
  assert_result(test, graph, expected, "nquads");
}

static void queue_file(Server *server, const char *relative, const char *type, const char *more) {
  g_autofree char *path = path_of(relative);
  g_autofree char *body = NULL;
  if (!type && g_str_has_suffix(relative, ".html"))
    type = "text/html";
  else if (!type)
    type = g_str_has_suffix(relative, ".json") ? "application/json" : "application/ld+json";
  g_autofree char *headers = g_strdup_printf("Content-Type: %s\r\n%s", type, more);
  const bool exists = g_file_get_contents(path, &body, NULL, NULL);
  server_reply(server, exists ? 200 : 404, headers, exists ? body : "");
}

/* Queues the replies in the order in which a client would ask for them. */
static void queue_replies(Server *server, json_object *test) {
  const char *input = text_of(test, "input");
  json_object *options = json_object_object_get(test, "option");
  json_object *links = options ? json_object_object_get(options, "httpLink") : NULL;
  const bool has_several = json_object_is_type(links, json_type_array);
  g_autoptr(GString) headers = g_string_new(NULL);
  for (size_t i = 0; links && i < (has_several ? json_object_array_length(links) : 1); i++)
    g_string_append_printf(
        headers, "Link: %s\r\n",
        json_object_get_string(has_several ? json_object_array_get_idx(links, i) : links));
  if (option_of(test, "redirectTo")) {
    input = option_of(test, "redirectTo");
    g_autofree char *location = g_strdup_printf("Location: /%s\r\n", input);
    server_reply(server, json_object_get_int(json_object_object_get(options, "httpStatus")),
                 location, "");
  }
  queue_file(server, input, option_of(test, "contentType"), headers->str);
  const char *target = strchr(headers->str, '<');
  if (target) {
    g_autofree char *linked =
        g_strdup_printf("remote-doc/%.*s", (int)strcspn(target + 1, ">"), target + 1);
    queue_file(server, linked, NULL, "");
  }
}

START_TEST(remote_document) {
  json_object *test = remote_tests->pdata[_i];
  g_autoptr(Server) server = server_new();
  queue_replies(server, test);
  const char *any_url = server_url(server);
  g_autofree char *root = g_strndup(any_url, (size_t)(strrchr(any_url, '/') + 1 - any_url));
  g_autofree char *url = g_strconcat(root, text_of(test, "input"), NULL);
  g_autoptr(shex_loader) loader = shex_loader_new();
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_loader_set_allow_net(loader, true);
  shex_graph_set_loader(graph, loader);
  g_autoptr(GError) error = NULL;
  shex_graph_read_file(graph, url, NULL, NULL, &error);
  if (!check_error(test, error))
    return;
  g_autofree char *path = path_of(text_of(test, "expect"));
  g_autofree char *published = read_file(path);
  g_autoptr(GString) expected = g_string_new(published);
  g_string_replace(expected, PUBLISHED, root, 0);
  assert_result(test, graph, expected->str, "jsonld");
}

static void free_test(gpointer test) {
  json_object_put(test);
}

int main(void) {
  require_shared();
  g_autofree char *suite = folder = shared_path("suites/json-ld");
  g_autoptr(GPtrArray) local = local_tests = g_ptr_array_new_with_free_func(free_test);
  g_autoptr(GPtrArray) remote = remote_tests = g_ptr_array_new_with_free_func(free_test);
  const int left_out = add_tests(local, "toRdf-manifest.jsonld", "ToRDFTest") +
                       add_tests(local, "html-manifest.jsonld", "ToRDFTest") +
                       add_tests(remote, "remote-doc-manifest.jsonld", "ExpandTest");
  if (left_out != LEFT_OUT || local->len != TO_RDF_TESTS - LEFT_OUT + HTML_TESTS ||
      remote->len != REMOTE_TESTS)
    g_error("%s has %u, %u and %d other tests", suite, local->len, remote->len, left_out);
  TCase *cases = tcase_create("w3c");
  tcase_add_loop_test(cases, to_rdf, 0, (int)local->len);
#ifdef HAVE_CURL
  tcase_add_loop_test(cases, remote_document, 0, REMOTE_TESTS);
#else
  (void)remote_document;
#endif
  return run_cases_in_one_process("suite-jsonld", cases);
}

/* JSON-LD and web pages: what the public suites do not cover. */
#include "support/isomorphism.h"
#include "support/server.h"
#include "support/support.h"

#define TYPE "<" RDF_NAMESPACE "type>"
#define VOCAB "\"@context\": {\"@vocab\": \"x:\"}"
#define SCRIPT "<script type=application/ld+json>"

static void collect_warning(const char *message, void *out) {
  g_string_append_printf(out, "%s\n", message);
}

/* The warnings, and then the statements or the error. */
static char *outcome(const char *text, const char *syntax, shex_loader *loader) {
  GString *out = g_string_new(NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  shex_graph_set_loader(graph, loader);
  shex_graph_set_direction_mode(graph, SHEX_DIRECTION_RDF12);
  shex_graph_set_warning_handler(graph, collect_warning, out);
  shex_graph_read_string(graph, text, -1, syntax, "http://b/d", &error);
  g_autofree char *statements = quads_text(graph);
  return g_string_free(g_string_append(out, error ? error->message : statements), FALSE);
}

static const char *const CASES[][2] = {
    {"{\"@id\": \"x:a\",\n \"name\": 1, \"x:p\": {\"name\": 2}}",
     "<data>:2:2: warning: no context maps the key \"name\", so it is left out\n"
     "<x:a> <x:p> _:anon1 .\n"},
    {"{" VOCAB ", \"@id\": \"_:n\", \"p\": \"a\",\n\"p\": \"b\"}",
     "<data>:1:46: warning: the key \"p\" comes again in its object, so this one is left out\n"
     "_:n <x:p> \"b\" .\n"},
    {"{\"@id\": \"x:a b\", \"x:p\": 1}", "<data>:1:9: warning: \"x:a b\" is not a well-formed IRI, "
                                         "so the triples with it are left out\n"},
    {"{\"@id\": \"a\", \"x:p\": {\"@value\": \"\\ud83d\\ude00\\u0000\", \"@language\": \"AR\", "
     "\"@direction\": \"rtl\"}}",
     "<http://b/a> <x:p> \"\xF0\x9F\x98\x80\\u0000\"@ar--rtl .\n"},
    {"{\"@id\": \"a\", \"x:p\": 12345678901234567891}",
     "<http://b/a> <x:p> \"12345678901234567891\"^^<" XSD_NAMESPACE "integer> .\n"},
    {"{\"x:a\": {\"x:p\": [{\"type\": \"uri\", \"value\": \"x:b\"}]}}", "<x:a> <x:p> <x:b> .\n"},
    {"{\"x:\xC3\xA9\": 1,}",
     "<data>:1:11: JSON allows no comma before this\n  {\"x:\xC3\xA9\": 1,}\n            ^"},
    {"{\"@context\": \"https://schema.org\"}",
     "<data>:1:14: loading remote context failed: https://schema.org: the network is not allowed; "
     "allow it with shex_loader_set_allow_net(), or name a local copy with "
     "shex_loader_add_import_map()"},
    {"<!DOCTYPE html><p itemscope>",
     "<data>:1:16: this page has only microdata, which is not read; JSON-LD and RDFa are"},
    {"<!DOCTYPE html><p>text", "<data>: warning: this page has no JSON-LD and no RDFa\n"},
    {"<!DOCTYPE html>\n" SCRIPT
     "\n{\"@id\": \"\", \"x:p\": \"&lt;\", \"q\": 1}</script><p itemscope>",
     "<data>:3:28: warning: no context maps the key \"q\", so it is left out\n"
     "<data>:3:44: warning: the page's microdata is not read\n<http://b/d> <x:p> \"&lt;\" .\n"},
    {"<!DOCTYPE html><base href=/e/><div about=a typeof=schema:Thing lang=en>"
     "<p property=x:p>caf\xE9<p property=name><a rel=x:q href=b>",
     "<data>:1:92: warning: no vocab or prefix maps \"name\", so it is left out\n"
     "<http://b/e/a> " TYPE " <http://schema.org/Thing> .\n"
     "<http://b/e/a> <x:p> \"caf\xC3\xA9\"@en .\n<http://b/e/a> <x:q> <http://b/e/b> .\n"},
    {"<!DOCTYPE html><p about=a><time property=x:t>2020-02-03</time><i property=x:l inlist>1</i>",
     "<http://b/a> <x:t> \"2020-02-03\"^^<" XSD_NAMESPACE "date> .\n<http://b/a> <x:l> _:anon1 .\n"
     "_:anon1 <" RDF_NAMESPACE "first> \"1\" .\n"
     "_:anon1 <" RDF_NAMESPACE "rest> <" RDF_NAMESPACE "nil> .\n"},
    {"<!DOCTYPE html><p about=a rel=rdfa:copy resource=b>"
     "<p about=b typeof=rdfa:Pattern property=x:p content=1>",
     "<http://b/a> <x:p> \"1\" .\n"},
    {"<?xml version='1.0'?><html><p about='a'><b about='b'/><i property='x:p'>1</i></p></html>",
     "<http://b/a> <x:p> \"1\" .\n"}};

START_TEST(small_documents) {
  g_autofree char *found = outcome(CASES[_i][0], NULL, NULL);
  ck_assert_str_eq(found, CASES[_i][1]);
}

static const struct {
  const char *start, *repeated;
  int times;
  const char *end, *limit;
} TOO_MUCH[] = {{"[", "{\"x:p\":[", 100000, "", "nested deeper than the limit of 1000"},
                {"{\"@context\":[", "{},", 3000, "{}]}", "limit of 2000 in force"},
                {"<html a=b>", "<div>", 1500, "", "nested deeper than the limit of 1000"},
                {"<html a=b>", "<div></b>", 500000, "", "nested deeper than the limit of 1000"}};

START_TEST(limits) {
  g_autoptr(GString) text = g_string_new(TOO_MUCH[_i].start);
  for (int i = 0; i < TOO_MUCH[_i].times; i++)
    g_string_append(text, TOO_MUCH[_i].repeated);
  g_autofree char *found = outcome(g_string_append(text, TOO_MUCH[_i].end)->str, NULL, NULL);
  assert_contains(found, TOO_MUCH[_i].limit);
}

START_TEST(terms_that_wait_for_each_other) {
  g_autoptr(GString) text = g_string_new("{\"@context\":{");
  for (int i = 0; i < 50000; i++)
    g_string_append_printf(text, "\"t%d\":\"t%d:/\",", i, i + 1);
  g_autofree char *found = outcome(g_string_append(text, "\"t\":null}}")->str, NULL, NULL);
  assert_contains(found, "limit of 250 terms or contexts");
}

/* The reader gives up the JSON that it has converted, but a context that recurs is used again. */
START_TEST(long_list_with_contexts_far_apart) {
  enum { NODES = 120000, NODES_BETWEEN_CONTEXTS = 50000 };
  g_autofree char *path = scratch_file("far.jsonld", "{\"@context\": {\"p\": \"y:p\"}}");
  g_autofree char *context = g_strdup_printf(", \"@context\": \"file://%s\"", path);
  g_autoptr(GString) text = g_string_new("{\"@graph\": [");
  g_autoptr(GString) expected = g_string_new(NULL);
  for (int i = 0; i < NODES; i++) {
    const bool has_context = i % NODES_BETWEEN_CONTEXTS == NODES_BETWEEN_CONTEXTS / 3;
    g_string_append_printf(text, "%s{\"@id\": \"x:%d\", \"p\": \"v\"%s}", i ? "," : "", i,
                           has_context ? context : "");
    g_string_append_printf(expected, "<x:%d> <%s:p> \"v\" .\n", i, has_context ? "y" : "x");
  }
  g_autofree char *found = outcome(g_string_append(text, "], " VOCAB "}")->str, NULL, NULL);
  ck_assert(g_str_equal(found, expected->str));
}

START_TEST(reasons_give_json_lines) {
  g_free(scratch_file("s.shex", "start = { <x:age> MAXINCLUSIVE 150 }"));
  g_free(scratch_file("c.jsonld", "{\"@context\": {\"@vocab\": \"x:\", \"e\": \"http://e/\"}}"));
  g_free(scratch_file("d.json",
                      "{\"@context\": \"https://schema.org/\",\n\"@id\": \"e:a\",\n\"age\": 200}"));
  g_auto(Run) run = run_shell("rdfshex validate -s s.shex -n e:a "
                              "--import-map https://schema.org=c.jsonld d.json");
  assert_contains(run.out, "e:a does not conform");
  assert_contains(run.out, "[d.json:3]");
}

#ifdef HAVE_CURL
START_TEST(context_is_fetched_once) {
  g_autoptr(Server) server = server_new();
  server_reply(server, 200,
               "Content-Type: text/html\r\n"
               "Link: </c>; rel=\"alternate\"; type=\"application/ld+json\"\r\n",
               "<html>");
  server_reply(server, 200, "Content-Type: application/ld+json\r\n", "{" VOCAB "}");
  g_autoptr(shex_loader) loader = shex_loader_new();
  shex_loader_set_allow_net(loader, true);
  g_autofree char *text =
      g_strdup_printf("{\"@context\": \"%s\", \"@id\": \"a\", \"p\": \"1\"}", server_url(server));
  for (int i = 0; i < 2; i++) {
    g_autofree char *found = outcome(text, NULL, loader);
    ck_assert_str_eq(found, "<http://b/a> <x:p> \"1\" .\n");
  }
  ck_assert_uint_eq(server_request_count(server), 2);
}

START_TEST(download_cannot_name_a_local_file) {
  g_autofree char *path = scratch_file("c.jsonld", "{" VOCAB "}");
  g_autofree char *text = g_strdup_printf("{\"@context\": \"file://%s\"}", path);
  g_autoptr(Server) server = server_new();
  server_reply(server, 200, "Content-Type: application/ld+json\r\n", text);
  g_autoptr(shex_loader) loader = shex_loader_new();
  shex_loader_set_allow_net(loader, true);
  g_autofree char *local = outcome(text, NULL, loader);
  ck_assert_str_eq(local, "");
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  shex_graph_set_loader(graph, loader);
  ck_assert(!shex_graph_read_file(graph, server_url(server), NULL, NULL, &error));
  assert_contains(error->message, "may not name a local file");
}
#endif

int main(void) {
  TCase *cases = tcase_create("web-data");
  tcase_add_loop_test(cases, small_documents, 0, G_N_ELEMENTS(CASES));
  tcase_add_loop_test(cases, limits, 0, G_N_ELEMENTS(TOO_MUCH));
  tcase_add_test(cases, terms_that_wait_for_each_other);
  tcase_add_test(cases, long_list_with_contexts_far_apart);
  tcase_add_test(cases, reasons_give_json_lines);
#ifdef HAVE_CURL
  tcase_add_test(cases, context_is_fetched_once);
  tcase_add_test(cases, download_cannot_name_a_local_file);
#endif
  return run_cases_in_one_process("web-data", cases);
}

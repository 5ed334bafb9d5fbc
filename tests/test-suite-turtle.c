/* The W3C's tests of Turtle, TriG, N-Triples and N-Quads, for RDF 1.1 and 1.2, and of RDF/XML. */
#include "support/isomorphism.h"
#include "support/manifest.h"
#include "support/support.h"

#include <string.h>

static struct {
  const char *folder, *syntax;
  int count;
  Manifest *manifest;
} suites[] = {
    {"w3c/rdf-turtle", "turtle", 313, NULL},
    {"w3c/rdf-n-triples", "ntriples", 70, NULL},
    {"w3c/rdf-trig", "trig", 356, NULL},
    {"w3c/rdf-n-quads", "nquads", 87, NULL},
    {"w3c/rdf12/rdf-turtle/syntax", "turtle", 74, NULL},
    {"w3c/rdf12/rdf-turtle/eval", "turtle", 29, NULL},
    {"w3c/rdf12/rdf-trig/syntax", "trig", 35, NULL},
    {"w3c/rdf12/rdf-trig/eval", "trig", 25, NULL},
    {"w3c/rdf12/rdf-n-triples/syntax", "ntriples", 29, NULL},
    {"w3c/rdf12/rdf-n-triples/c14n", "ntriples", 41, NULL},
    {"w3c/rdf12/rdf-n-quads/syntax", "nquads", 27, NULL},
    {"w3c/rdf12/rdf-n-quads/c14n", "nquads", 41, NULL},
    {"w3c/rdf-xml", "rdfxml", 166, NULL},
};

static Graph *read_graph(const Manifest *manifest, const Term *file, const char *syntax,
                         GError **error) {
  g_autofree char *path = manifest_path(manifest, file);
  Graph *graph = shex_graph_new();
  shex_graph_read_file(graph, path, syntax, file->text, error);
  return graph;
}

static void assert_canonical(const Manifest *manifest, const Term *entry, Graph *graph) {
  g_autofree char *expected_path = manifest_path(manifest, manifest_get(manifest, entry, "result"));
  g_autofree char *expected = read_file(expected_path);
  g_autofree char *written = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&written, &length);
  ck_assert(shex_graph_write_nquads(graph, stream, NULL));
  fclose(stream);
  ck_assert_str_eq(written, expected);
}

static void run_entry(const Manifest *manifest, int index, const char *syntax) {
  const Term *entry = manifest_entry(manifest, index);
  const char *type = manifest_get(manifest, entry, "type")->text;
  const Term *action = manifest_get(manifest, entry, "action");
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_graph) graph = read_graph(manifest, action, syntax, &error);
  if (strstr(type, "Negative")) {
    ck_assert_msg(g_error_matches(error, SHEX_ERROR, SHEX_ERROR_SYNTAX), "%s", action->text);
    return;
  }
  assert_no_error(error);
  if (g_str_has_suffix(type, "PositiveSyntax"))
    return;
  if (g_str_has_suffix(type, "C14N")) {
    assert_canonical(manifest, entry, graph);
    return;
  }
  g_autoptr(shex_graph) expected =
      read_graph(manifest, manifest_get(manifest, entry, "result"), "nquads", &error);
  assert_no_error(error);
  g_autofree char *text = quads_text(graph);
  ck_assert_msg(are_isomorphic(graph, expected), "%s gives %.1500s", action->text, text);
}

START_TEST(entry) {
  size_t suite = 0;
  int index = _i;
  for (; index >= suites[suite].count; suite++)
    index -= suites[suite].count;
  run_entry(suites[suite].manifest, index, suites[suite].syntax);
}
END_TEST

START_TEST(isomorphism_tells_datasets_apart) {
  const char *const texts[] = {"_:a <x:p> _:b . _:b <x:p> _:a .", "_:c <x:p> _:d . _:d <x:p> _:c .",
                               "_:a <x:p> _:a . _:b <x:p> _:b .",
                               "_:a <x:p> _:b . _:b <x:p> _:a <x:g> ."};
  Graph *graphs[G_N_ELEMENTS(texts)];
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
    graphs[i] = shex_graph_new();
    ck_assert(shex_graph_read_string(graphs[i], texts[i], -1, "nquads", NULL, NULL));
  }
  ck_assert(are_isomorphic(graphs[0], graphs[1]));
  ck_assert(!are_isomorphic(graphs[0], graphs[2]));
  ck_assert(!are_isomorphic(graphs[0], graphs[3]));
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
    shex_graph_unref(graphs[i]);
}
END_TEST

int main(void) {
  require_shared();
  int total = 0;
  for (size_t i = 0; i < G_N_ELEMENTS(suites); i++) {
    suites[i].manifest = manifest_read(suites[i].folder, (size_t)suites[i].count);
    total += suites[i].count;
  }
  TCase *cases = tcase_create("w3c");
  tcase_add_loop_test(cases, entry, 0, total);
  tcase_add_test(cases, isomorphism_tells_datasets_apart);
  const int status = run_cases_in_one_process("suite-turtle", cases);
  for (size_t i = 0; i < G_N_ELEMENTS(suites); i++)
    manifest_free(suites[i].manifest);
  return status;
}

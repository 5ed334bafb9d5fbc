/* The W3C's tests of Turtle and N-Triples. */
#include "support/manifest.h"
#include "support/support.h"

#include <string.h>

enum { TURTLE_TESTS = 313, NTRIPLES_TESTS = 70 };

static Manifest *turtle_tests, *ntriples_tests;

typedef struct {
  const Term *terms[3];
  bool taken;
} Statement;

static GArray *statements_of(Graph *graph) {
  GArray *statements = g_array_new(FALSE, FALSE, sizeof(Statement));
  const Terms *terms = graph_terms(graph);
  for (TermId id = 1; id < terms_count(terms); id++) {
    Arcs arcs = {0};
    ck_assert(graph_arcs_now(graph, (Request){id, ARCS_OUT, NO_TERM}, &arcs, NULL) == FETCH_READY);
    for (uint32_t i = 0; i < arcs.count; i++) {
      const Statement statement = {{terms_get(terms, id), terms_get(terms, arcs.items[i].predicate),
                                    terms_get(terms, arcs.items[i].value)},
                                   false};
      g_array_append_val(statements, statement);
    }
  }
  return statements;
}

/* `pairs` holds the blank nodes matched so far: one of each graph in turn. */
static bool match_term(GPtrArray *pairs, const Term *a, const Term *b) {
  if (a->kind != TERM_BLANK || b->kind != TERM_BLANK)
    return term_equal(a, b);
  for (size_t i = 0; i < pairs->len; i += 2)
    if (pairs->pdata[i] == a || pairs->pdata[i + 1] == b)
      return pairs->pdata[i] == a && pairs->pdata[i + 1] == b;
  g_ptr_array_add(pairs, (gpointer)a);
  g_ptr_array_add(pairs, (gpointer)b);
  return true;
}

static bool match_from(const GArray *a, GArray *b, size_t index, GPtrArray *pairs) {
  if (index == a->len)
    return a->len == b->len;
  const Statement *wanted = &g_array_index(a, Statement, index);
  const int matched = (int)pairs->len;
  for (size_t i = 0; i < b->len; i++) {
    Statement *candidate = &g_array_index(b, Statement, i);
    if (candidate->taken)
      continue;
    candidate->taken = true;
    if (match_term(pairs, wanted->terms[0], candidate->terms[0]) &&
        match_term(pairs, wanted->terms[1], candidate->terms[1]) &&
        match_term(pairs, wanted->terms[2], candidate->terms[2]) &&
        match_from(a, b, index + 1, pairs))
      return true;
    candidate->taken = false;
    g_ptr_array_set_size(pairs, matched);
  }
  return false;
}

static bool are_isomorphic(Graph *a, Graph *b) {
  g_autoptr(GArray) a_statements = statements_of(a);
  g_autoptr(GArray) b_statements = statements_of(b);
  g_autoptr(GPtrArray) pairs = g_ptr_array_new();
  return match_from(a_statements, b_statements, 0, pairs);
}

static Graph *read_graph(const Manifest *manifest, const Term *file, const char *syntax,
                         GError **error) {
  g_autofree char *path = manifest_path(manifest, file);
  Graph *graph = shex_graph_new();
  shex_graph_read_file(graph, path, syntax, file->text, error);
  return graph;
}

static void run_entry(const Manifest *manifest, int index, const char *syntax) {
  const Term *entry = manifest_entry(manifest, index);
  const char *type = manifest_get(manifest, entry, "type")->text;
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_graph) graph =
      read_graph(manifest, manifest_get(manifest, entry, "action"), syntax, &error);
  if (strstr(type, "Negative")) {
    ck_assert_msg(g_error_matches(error, SHEX_ERROR, SHEX_ERROR_SYNTAX), "%s", entry->text);
    return;
  }
  assert_no_error(error);
  if (g_str_has_suffix(type, "PositiveSyntax"))
    return;
  g_autoptr(shex_graph) expected =
      read_graph(manifest, manifest_get(manifest, entry, "result"), "ntriples", &error);
  assert_no_error(error);
  ck_assert_msg(are_isomorphic(graph, expected), "%s gives another graph", entry->text);
}

START_TEST(turtle) {
  run_entry(turtle_tests, _i, "turtle");
}
END_TEST

START_TEST(ntriples) {
  run_entry(ntriples_tests, _i, "ntriples");
}
END_TEST

START_TEST(isomorphism_tells_graphs_apart) {
  const char *const texts[] = {"_:a <x:p> _:b . _:b <x:p> _:a .", "_:c <x:p> _:d . _:d <x:p> _:c .",
                               "_:a <x:p> _:a . _:b <x:p> _:b ."};
  Graph *graphs[G_N_ELEMENTS(texts)];
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
    graphs[i] = shex_graph_new();
    ck_assert(shex_graph_read_string(graphs[i], texts[i], -1, "turtle", NULL, NULL));
  }
  ck_assert(are_isomorphic(graphs[0], graphs[1]));
  ck_assert(!are_isomorphic(graphs[0], graphs[2]));
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
    shex_graph_unref(graphs[i]);
}
END_TEST

int main(void) {
  require_shared();
  turtle_tests = manifest_read("w3c/rdf-turtle", TURTLE_TESTS);
  ntriples_tests = manifest_read("w3c/rdf-n-triples", NTRIPLES_TESTS);
  TCase *cases = tcase_create("w3c");
  tcase_add_loop_test(cases, turtle, 0, TURTLE_TESTS);
  tcase_add_loop_test(cases, ntriples, 0, NTRIPLES_TESTS);
  tcase_add_test(cases, isomorphism_tells_graphs_apart);
  const int status = run_cases_in_one_process("suite-turtle", cases);
  manifest_free(turtle_tests);
  manifest_free(ntriples_tests);
  return status;
}

/* Node constraints as a schema writes them: outcomes, and the words for each failure. */
#include "support/support.h"

#include "core/constraint/node-test.h"
#include "core/graph/graph.h"
#include "core/schema/ast.h"
#include <redland-shex/document.h>

#include <string.h>

#define PREFIXES                                                                                   \
  "PREFIX : <http://example.org/> PREFIX xsd: <" XSD_NAMESPACE "> PREFIX rdf: <" RDF_NAMESPACE ">" \
  " "

/* The words are empty where the node passes. */
static const struct {
  const char *constraint, *node, *words;
} CASES[] = {
    {"IRI", ":a", ""},
    {"IRI", "[]", "is a blank node, expected an IRI"},
    {"BNODE", "1", "is a literal, expected a blank node"},
    {"LITERAL", ":a", "is an IRI, expected a literal"},
    {"NONLITERAL", "[]", ""},
    {"NONLITERAL", "''", "is a literal, expected an IRI or a blank node"},
    {"xsd:string", "'a'", ""},
    {"xsd:string", "'a'@en", "has a language tag, expected datatype xsd:string"},
    {"rdf:langString", "'a'@en", ""},
    {"rdf:dirLangString", "'a'@ar--rtl", ""},
    {"rdf:langString", "'a'@ar--rtl",
     "has a language tag and a base direction, expected datatype rdf:langString"},
    {"[@ar]", "'a'@ar--rtl", ""},
    {"[@ar~]", "'a'@ar-EG--rtl", ""},
    {"['a'@ar]", "'a'@ar--rtl", "is not in [\"a\"@ar]"},
    {"NONLITERAL", "<<( :s :p :o )>>", "is a triple term, expected an IRI or a blank node"},
    {"xsd:string", "<<( :s :p :o )>>",
     "is a triple term, expected a literal of datatype xsd:string"},
    {"MAXLENGTH 5", "<<( :s :p :o )>>",
     "is a triple term, expected an IRI, a blank node or a literal"},
    {"/^$/", "<<( :s :p :o )>>", "is a triple term, expected an IRI, a blank node or a literal"},
    {"[. - :a]", "<<( :s :p :o )>>",
     "is a triple term, expected an IRI, a blank node or a literal"},
    {"xsd:decimal", "1", "has datatype xsd:integer, expected xsd:decimal"},
    {"xsd:date", "'2023-02-29'^^xsd:date", "is not a valid xsd:date"},
    {":T", "'a'^^:T", ""},
    {":T", "'a'^^:U", "has datatype :U, expected :T"},
    {":T", ":T",
     "is an IRI, expected a literal of datatype :T; to ask for this IRI, the schema needs [:T]"},
    {"LENGTH 2", "'é𝒸'", ""},
    {"LENGTH 5", "'123'", "has length 3, expected 5"},
    {"MINLENGTH 3", "'é𝒸'", "has length 2, expected at least 3"},
    {"MAXLENGTH 2", "'é𝒸'", ""},
    {"IRI MAXLENGTH 19", ":a", "has length 20, expected at most 19"},
    {"MAXLENGTH 99999999999999999999999", "'a'", ""},
    {"MININCLUSIVE 1 MAXINCLUSIVE 1", "1.0", ""},
    {"MININCLUSIVE 1", "0.99999999999999999999", "is too small, expected at least 1"},
    {"MINEXCLUSIVE 1", "1e0", "is too small, expected more than 1"},
    {"MAXINCLUSIVE 130", "200", "is too large, expected at most 130"},
    {"MAXEXCLUSIVE 1e3", "'INF'^^xsd:float", "is too large, expected less than 1e3"},
    {"MAXINCLUSIVE 1", "'NaN'^^xsd:double", "is not a number, expected at most 1"},
    {"MAXINCLUSIVE 1", "'0'", "is not a number, expected at most 1"},
    {"MININCLUSIVE 1", "'300'^^xsd:byte", "is not a valid xsd:byte, expected at least 1"},
    {"TOTALDIGITS 3 FRACTIONDIGITS 1", "-0012.500", ""},
    {"TOTALDIGITS 2", "100", "has 3 digits, expected at most 2"},
    {"TOTALDIGITS 2", "0.001", "has 3 digits, expected at most 2"},
    {"TOTALDIGITS 2", "1e0", "is not an integer or a decimal, expected at most 2 digits"},
    {"FRACTIONDIGITS 0", "1.5", "has 1 fraction digit, expected at most 0"},
    {"/^a\\/b$/i", "'A/B'", ""},
    {"/^a\\/\\u0007$/i", "'a'", "does not match /^a\\/\\u0007$/i"},
    {"/^(a+)+$/", "'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!'",
     "reached the match limit of /^(a+)+$/"},
    {"/^(a+)+$/ LENGTH 1", "'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!'",
     "has length 41, expected 1"},
    {"[]", ":a", "is not in []"},
    {"[:a 1 'x'@en 'y']", "'x'@EN", ""},
    {"[:a 1 'x'@en 'y']", "'y'^^xsd:string", ""},
    {"[:a 1 'x'@en]", "01", "is not in [:a 1 \"x\"@en]"},
    {"[:a 'x'@en]", "'x'", "is not in [:a \"x\"@en]"},
    {"[:a]", "'http://example.org/a'", "is not in [:a]"},
    {"[1 2 3 4 5 6 'final']", "'Final'",
     "is not in [1 2 3 4 5 6 and 1 more]; the nearest is \"final\""},
    {"[:abc~ :a~ :ab~]", ":a", ""},
    {"[:a~]", "'http://example.org/ab'", "is not in [:a~]"},
    {"[:a~ - :ab - :ac~]", ":abc", ""},
    {"[:a~ - :ab - :ac~]", ":acd", "is excluded from [:a~ - :ab - :ac~]"},
    {"[:a~ - :ab :a~ - :ac]", ":ab", ""},
    {"['1'~]", "12", ""},
    {"[''~ - '12']", "12", "is excluded from [\"\"~ - \"12\"]"},
    {"[@en]", "'a'@en-GB", "is not in [@en]"},
    {"[@en~]", "'a'@en-GB", ""},
    {"[@en~]", "'a'@eng", "is not in [@en~]"},
    {"[@en~]", "'en'", "is not in [@en~]"},
    {"[@~]", "'a'", "is not in [@~]"},
    {"[@~ - @en]", "'a'@en-US", ""},
    {"[@~ - @en~]", "'a'@en-US", "is excluded from [@~ - @en~]"},
    {"[. - :a~]", "123", ""},
    {"[. - :a~]", ":ab", "is excluded from [. - :a~]"},
    {"[. - @en]", "''@en", "is excluded from [. - @en]"},
};

static Document *load_constraint(const char *constraint) {
  g_autofree char *text = g_strconcat(PREFIXES ":S ", constraint, NULL);
  g_autoptr(GError) error = NULL;
  Document *document = shex_document_new_from_string(text, -1, NULL, &error);
  assert_no_error(error);
  return document;
}

static const Term *read_node(Graph *graph, const char *node) {
  g_autofree char *turtle = g_strconcat(PREFIXES ":s :p ", node, " .", NULL);
  TermIds objects = {0};
  ck_assert(shex_graph_read_string(graph, turtle, -1, "turtle", "x:", NULL));
  ck_assert(graph_select(graph, (Pattern){.focus = FOCUS_OBJECT}, &objects, NULL));
  const Term *term = terms_get(graph_terms(graph), objects.items[0]);
  vector_clear(&objects);
  return term;
}

START_TEST(outcomes_and_words) {
  g_autoptr(shex_document) document = load_constraint(CASES[_i].constraint);
  g_autoptr(shex_graph) graph = shex_graph_new();
  const Term *node = read_node(graph, CASES[_i].node);
  NodeTest *test = node_test_new(document->declarations.items[0].expression, NULL);
  NodeTester *tester = node_tester_new();
  node_tester_set_budget(tester, 1000);
  g_autoptr(GString) words = g_string_new(NULL);
  const NodeOutcome outcome = node_test_explain(test, tester, node, document->names, words);
  ck_assert_str_eq(words->str, CASES[_i].words);
  ck_assert_int_eq(node_test_run(test, tester, node), outcome);
  ck_assert((outcome == NODE_PASSES) == (words->len == 0));
  ck_assert((outcome == NODE_UNDECIDED) == (strstr(words->str, "limit") != NULL));
  node_tester_free(tester);
  node_test_free(test);
}

START_TEST(a_large_value_set_has_just_its_values) {
  enum { VALUES = 20000 };
  g_autoptr(GString) set = g_string_new("[");
  for (int value = 0; value < VALUES; value += 2)
    g_string_append_printf(set, "<x:%d> <x:%d/>~ ", value, value);
  g_autoptr(shex_document) document = load_constraint(g_string_append_c(set, ']')->str);
  g_autoptr(Terms) terms = terms_new();
  NodeTest *test = node_test_new(document->declarations.items[0].expression, NULL);
  NodeTester *tester = node_tester_new();
  for (int value = 0; value < VALUES; value++) {
    g_autofree char *iri = g_strdup_printf("x:%d%s", value, value % 3 ? "" : "/below");
    if ((node_test_run(test, tester, terms_iri(terms, iri)) == NODE_PASSES) != (value % 2 == 0))
      ck_abort_msg("wrong about <%s>", iri);
  }
  node_tester_free(tester);
  node_test_free(test);
}

int main(void) {
  TCase *cases = tcase_create("node constraints");
  tcase_add_loop_test(cases, outcomes_and_words, 0, G_N_ELEMENTS(CASES));
  tcase_add_test(cases, a_large_value_set_has_just_its_values);
  return run_cases("node constraints", cases);
}

/* core/ by itself: this program has no reader of data, no network, no SPARQL and no Redland. */
#include "support/support.h"

#include "core/compile/compiled.h"
#include "core/explain/explain.h"
#include "core/schema/formats.h"

#include <redland-shex/build.h>

static shex_schema *compile_text(const char *shexc) {
  g_autoptr(GError) error = NULL;
  g_autoptr(Text) text = text_new(shexc, -1, "s.shex", &error);
  Document *document = document_new(text->name, "http://e/");
  shex_schema *schema =
      shexc_read(document, text, &error) ? schema_compile(document, false, &error) : NULL;
  assert_no_error(error);
  return schema;
}

START_TEST(validates_and_explains) {
  g_autoptr(shex_schema) schema = compile_text("ABSTRACT <A> { <p> . } <B> EXTENDS @<A> { <q> . }");
  g_autoptr(shex_graph) graph = shex_graph_new();
  const Term *whole = shex_graph_make_iri(graph, "http://e/whole");
  const Term *half = shex_graph_make_iri(graph, "http://e/half");
  shex_graph_add(graph, whole, shex_graph_make_iri(graph, "http://e/p"), half, NULL);
  shex_graph_add(graph, whole, shex_graph_make_iri(graph, "http://e/q"), half, NULL);
  shex_graph_add(graph, half, shex_graph_make_iri(graph, "http://e/p"), half, NULL);

  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  GoalId goal = 0;
  ck_assert(schema_find_goal(schema, "http://e/A", SHEX_MATCH_DESCENDANTS, &goal, NULL));
  Question questions[] = {{.node = whole->id, .goal = goal}, {.node = half->id, .goal = goal}};
  ck_assert(validator_ask(validator, questions, G_N_ELEMENTS(questions), NULL));
  ck_assert_int_eq(questions[0].status, SHEX_STATUS_CONFORMANT);
  ck_assert_int_eq(questions[1].status, SHEX_STATUS_NONCONFORMANT);

  g_autoptr(shex_violation) violation = explain_pair(validator, half->id, goal, NULL);
  g_autofree char *reason = shex_violation_to_string(violation);
  assert_contains(reason, "<q>");
}
END_TEST

int main(void) {
  TCase *cases = tcase_create("core");
  tcase_add_test(cases, validates_and_explains);
  return run_cases("core", cases);
}

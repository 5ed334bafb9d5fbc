/* Inputs on which a fuzzer once stopped. Some of them fail only under clang's UBSan. */
#include "redland/cleanup.h"
#include "support/documents.h"
#include "support/support.h"

#include <redland-shex/shex.h>

static const struct {
  const char *schema, *data, *map;
  size_t pairs, conformant;
} findings[] = {
    /* An offset was added to the null pointer of an empty array: of pairs, terms, arcs. */
    {":S { }", ":n :p 1 .", "{FOCUS :q _}@:S", 0, 0},
    {":S { }", "", ":n@:S", 1, 1},
    {":S { :p . } OR { :q . } OR { :r . }", ":m :p 1 .", ":n@:S", 1, 0}};

START_TEST(finding_gives_its_verdicts) {
  g_autofree char *schema_text = g_strconcat(TEST_PREFIXES, findings[_i].schema, NULL);
  g_autofree char *data_text = g_strconcat(TEST_PREFIXES, findings[_i].data, NULL);
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(schema_text, -1, NULL, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(shex_graph_read_string(graph, data_text, -1, "turtle", NULL, NULL));
  g_autoptr(shex_map) map = shex_map_new_from_string(findings[_i].map, -1, NULL);
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_report) report = shex_validator_validate(validator, map, &error);
  assert_no_error(error);
  ck_assert_uint_eq(shex_report_get_count(report), findings[_i].pairs);
  size_t conformant = 0;
  for (size_t i = 0; i < findings[_i].pairs; i++) {
    g_autoptr(shex_violation) violation = shex_report_explain(report, i, &error);
    assert_no_error(error);
    ck_assert(!violation == (shex_report_get_status(report, i) == SHEX_STATUS_CONFORMANT));
    conformant += !violation;
  }
  ck_assert_uint_eq(conformant, findings[_i].conformant);
}
END_TEST

/* rasqal's own lexer crashes on all but the harmless ones, which come first. */
enum { HARMLESS_QUERIES = 2 };
static const char *const queries[] = {
    "ASK { <x:s> <x:p> '\\\\u0000' }", "ASK { } # C:\\users\n",
    "ASK { ?s a\\u0000b:c ?o }",       "ASK { ?s a\\U00000000b:c ?o }",
    "ASK { ?s a\\u0MAXb:c ?o }",       "ASK { ?s a\\U0x000000b:c ?o }"};

START_TEST(bad_escapes_are_kept_from_rasqal) {
  g_autoptr(librdf_world) world = librdf_new_world();
  librdf_world_open(world);
  g_autoptr(librdf_storage) storage = librdf_new_storage(world, "memory", NULL, NULL);
  g_autoptr(librdf_model) model = librdf_new_model(world, storage, NULL);
  g_autoptr(rasqal_query) query = rasqal_new_query(librdf_world_get_rasqal(world), "sparql", NULL);
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  const bool harmless = _i < HARMLESS_QUERIES;
  ck_assert(shex_sparql_prepare(query, queries[_i], NULL, NULL) == harmless);
  g_autoptr(librdf_query_results) results =
      shex_sparql_query_model(sparql, model, queries[_i], NULL, NULL);
  ck_assert((results != NULL) == harmless);
}
END_TEST

int main(void) {
  TCase *cases = tcase_create("findings");
  tcase_add_loop_test(cases, finding_gives_its_verdicts, 0, G_N_ELEMENTS(findings));
  tcase_add_loop_test(cases, bad_escapes_are_kept_from_rasqal, 0, G_N_ELEMENTS(queries));
  return run_cases("findings", cases);
}

/* shexTest's validation tests through shex:conforms. */
#include "redland/cleanup.h"
#include "support/manifest.h"
#include "support/support.h"

#include <redland-shex/shex.h>

static Manifest *manifest;

/* A query cannot name a blank node, and takes one pair at a time. */
static bool fits_a_query(const ValidationCase *test) {
  return test->focus && test->focus->kind != TERM_BLANK && !test->externs;
}

static char *query_for(const ValidationCase *test) {
  GString *text = g_string_new("ASK { FILTER <" SHEX_NAMESPACE "conforms>(");
  append_term(text, test->focus);
  if (test->shape && test->shape->kind == TERM_BLANK)
    g_string_append_printf(text, ", '_:%s'", test->shape->text);
  else if (test->shape)
    append_term(g_string_append(text, ", "), test->shape);
  return g_string_free(g_string_append(text, ") }"), FALSE);
}

static bool ask(const ValidationCase *test) {
  g_autoptr(rasqal_world) world = rasqal_new_world();
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  g_autoptr(GError) error = NULL;
  g_autofree char *text = query_for(test);
  shex_sparql_prepare(query, text, NULL, &error);
  assert_no_error(error);

  raptor_world *raptor = rasqal_world_get_raptor(world);
  g_autofree char *path = manifest_path(manifest, test->data);
  raptor_iostream *file = raptor_new_iostream_from_filename(raptor, path);
  g_autoptr(raptor_uri) base = raptor_new_uri(raptor, (const unsigned char *)test->data->text);
  rasqal_query_add_data_graph(
      query, rasqal_new_data_graph_from_iostream(
                 world, file, base, NULL, RASQAL_DATA_GRAPH_BACKGROUND, NULL, "turtle", NULL));
  g_autoptr(shex_schema) schema = validation_case_schema(manifest, test);
  g_autoptr(shex_sparql) sparql = shex_sparql_new(schema);
  g_autoptr(rasqal_query_results) results = shex_sparql_execute(sparql, query, &error);
  raptor_free_iostream(file);
  ck_assert_msg(results, "%s: %.1000s", test->name, error ? error->message : "");
  return rasqal_query_results_get_boolean(results) > 0;
}

static GArray *fitting;

START_TEST(verdict_is_the_manifests) {
  const ValidationCase test = validation_case(manifest, g_array_index(fitting, size_t, _i));
  ck_assert_msg(ask(&test) == test.conforms, "%s: wrong verdict", test.name);
}

int main(void) {
  require_shared();
  manifest = manifest_read("shexTest/validation", VALIDATION_CASE_COUNT);
  fitting = g_array_new(FALSE, FALSE, sizeof(size_t));
  for (size_t i = 0; i < VALIDATION_CASE_COUNT; i++) {
    const ValidationCase test = validation_case(manifest, i);
    if (fits_a_query(&test))
      g_array_append_val(fitting, i);
  }
  TCase *cases = tcase_create("sparql");
  tcase_add_loop_test(cases, verdict_is_the_manifests, 0, (int)fitting->len);
  const int status = run_cases_in_one_process("suite-sparql", cases);
  g_array_unref(fitting);
  manifest_free(manifest);
  return status;
}

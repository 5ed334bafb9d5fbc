/* shexTest's validation tests, through the public API. */
#include "support/json-c.h"
#include "support/manifest.h"
#include "support/support.h"
#include "support/witness-checker.h"

#include <redland-shex/shex.h>

static Manifest *manifest;

static void record_print(const char *name, const char *text, void *printed) {
  g_string_append_printf(printed, "%s %s\n", name, text);
}

static shex_map *map_of(const ValidationCase *test, GError **error) {
  g_autofree char *path = manifest_path(manifest, test->map);
  if (path)
    return shex_map_new_from_file(path, error);
  g_autofree char *node = shex_term_to_string(test->focus);
  g_autofree char *label = test->shape ? shex_term_to_string(test->shape) : NULL;
  return shex_map_new_for_node(node, label, error);
}

static void check_reason(const ValidationCase *test, const shex_report *report, size_t index) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_violation) violation = shex_report_explain(report, index, &error);
  assert_no_error(error);
  const bool fails = shex_report_get_status(report, index) == SHEX_STATUS_NONCONFORMANT;
  ck_assert_msg(fails == (violation != NULL), "%s: the reason belies the verdict", test->name);
  if (violation)
    ck_assert_str_ne(shex_violation_get_message(violation), "");
}

static bool all_conform(const ValidationCase *test, const shex_report *report) {
  bool all = true;
  ck_assert_uint_gt(shex_report_get_count(report), 0);
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    ck_assert_int_ne(shex_report_get_status(report, i), SHEX_STATUS_UNDECIDED);
    check_reason(test, report, i);
    all &= shex_report_get_status(report, i) == SHEX_STATUS_CONFORMANT;
  }
  return all;
}

/* Only some entries say what is printed. */
static void check_printed(const ValidationCase *test, const char *printed) {
  g_autoptr(GPtrArray) results = manifest_get_list(manifest, test->entry, "extensionResults");
  g_autoptr(GString) expected = g_string_new(NULL);
  for (size_t i = 0; i < results->len; i++)
    record_print(manifest_get(manifest, results->pdata[i], "extension")->text,
                 manifest_get(manifest, results->pdata[i], "prints")->text, expected);
  if (results->len)
    ck_assert_str_eq(printed, expected->str);
}

static void check_result_map(const ValidationCase *test, const shex_report *report) {
  g_autofree char *path = manifest_path(manifest, test->result);
  g_autoptr(json_object) expected = json_object_from_file(path);
  g_autoptr(json_object) found = json_object_new_object();
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    const char *node = shex_report_get_node(report, i)->text;
    const bool conforms = shex_report_get_status(report, i) == SHEX_STATUS_CONFORMANT;
    json_object *pair = json_object_new_object();
    json_object_object_add(pair, "shape",
                           json_object_new_string(shex_report_get_label(report, i)->text));
    json_object_object_add(pair, "result", json_object_new_boolean(conforms));
    if (!json_object_object_get(found, node))
      json_object_object_add(found, node, json_object_new_array());
    json_object_array_add(json_object_object_get(found, node), pair);
  }
  ck_assert_msg(json_object_equal(found, expected), "%s: %s", test->name,
                json_object_to_json_string(found));
}

static void check_witnesses(const ValidationCase *test, shex_validator *validator,
                            const shex_report *report) {
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    ck_assert_msg(witness_fits_pair(validator, report, i), "%s: wrong witness", test->name);
    ck_assert_msg(shex_report_get_status(report, i) != SHEX_STATUS_CONFORMANT ||
                      pair_conforms_on_extract(validator, report, i, NULL),
                  "%s: wrong extract", test->name);
  }
}

START_TEST(verdict_is_the_manifests) {
  const ValidationCase test = validation_case(manifest, _i);
  g_autoptr(shex_schema) schema = validation_case_schema(manifest, &test);
  g_autoptr(shex_graph) graph = validation_case_data(manifest, &test);
  g_autoptr(GString) printed = g_string_new(NULL);
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  shex_validator_set_print_handler(validator, record_print, printed);
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_map) map = map_of(&test, &error);
  assert_no_error(error);
  g_autoptr(shex_report) report = shex_validator_validate(validator, map, &error);
  assert_no_error(error);
  ck_assert_msg(all_conform(&test, report) == test.conforms, "%s: wrong verdict", test.name);
  check_printed(&test, printed->str);
  if (test.result)
    check_result_map(&test, report);
  check_witnesses(&test, validator, report);
}
END_TEST

int main(void) {
  require_shared();
  manifest = manifest_read("shexTest/validation", VALIDATION_CASE_COUNT);
  TCase *cases = tcase_create("validation");
  tcase_add_loop_test(cases, verdict_is_the_manifests, 0, VALIDATION_CASE_COUNT);
  const int status = run_cases_in_one_process("suite-validation", cases);
  manifest_free(manifest);
  return status;
}

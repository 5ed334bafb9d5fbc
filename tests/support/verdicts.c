#include "verdicts.h"

#include "support.h"

shex_schema *try_schema(const char *text, GError **error) {
  g_autofree char *whole = g_strconcat(PREFIXES, text, NULL);
  return shex_schema_new_from_string(whole, -1, NULL, error);
}

shex_schema *schema_from(const char *text) {
  g_autoptr(GError) error = NULL;
  shex_schema *schema = try_schema(text, &error);
  assert_no_error(error);
  return schema;
}

shex_validator *validator_from(const char *schema, const char *turtle) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) compiled = schema_from(schema);
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autofree char *whole = g_strconcat(PREFIXES, turtle, NULL);
  shex_graph_read_string(graph, whole, -1, "turtle", NULL, &error);
  assert_no_error(error);
  return shex_validator_new(compiled, graph);
}

shex_report *report_from(shex_validator *validator, const char *map) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_map) parsed = shex_map_new_from_string(map, -1, &error);
  assert_no_error(error);
  shex_report *report = shex_validator_validate(validator, parsed, &error);
  assert_no_error(error);
  return report;
}

char *signs_of(const shex_report *report) {
  char *signs = g_malloc0(shex_report_get_count(report) + 1);
  for (size_t i = 0; i < shex_report_get_count(report); i++)
    signs[i] = "!+-?"[shex_report_get_status(report, i)];
  return signs;
}

static char *signs_with_reasons(shex_validator *validator, const char *map) {
  g_autoptr(shex_report) report = report_from(validator, map);
  char *signs = signs_of(report);
  for (size_t i = 0; signs[i]; i++) {
    g_autoptr(shex_violation) reason = shex_report_explain(report, i, NULL);
    ck_assert(signs[i] == '+' ? !reason : reason && shex_violation_get_cause_count(reason));
  }
  return signs;
}

void assert_signs(shex_validator *validator, const char *map, const char *signs) {
  g_autofree char *found = signs_with_reasons(validator, map);
  ck_assert_msg(g_str_equal(found, signs), "%.200s: found %.200s, expected %s", map, found, signs);
}

void assert_example(const Example *example) {
  g_autoptr(shex_validator) validator = validator_from(example->schema, example->data);
  g_autofree char *found = signs_with_reasons(validator, example->map);
  ck_assert_msg(g_str_equal(found, example->signs), "%s: found %s, expected %s", example->name,
                found, example->signs);
}

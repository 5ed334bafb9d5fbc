/* HL7 FHIR's examples against its 1,441 shapes. */
#include "support/support.h"
#include "support/verdicts.h"

enum { FILE_COUNT = 1104, MOST_LINES = 50 };

/* Checks the reason of each failure on the way. */
static const char *verdict_on(shex_schema *schema, const shex_map *map, const char *path) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  if (!shex_graph_read_file(graph, path, NULL, NULL, NULL))
    return "bad-turtle";
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  g_autoptr(shex_report) report = shex_validator_validate(validator, map, NULL);
  g_autofree char *signs = signs_of(report);
  ck_assert_msg(*signs && !strchr(signs, '?'), "%s: '%s'", path, signs);
  for (size_t i = 0; signs[i]; i++) {
    g_autoptr(shex_violation) reason = shex_report_explain(report, i, NULL);
    g_autofree char *text = reason ? shex_violation_to_string(reason) : g_strdup("");
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    ck_assert_msg(signs[i] == '+' ||
                      (strstr(text, "(fhir.shex:") && g_strv_length(lines) <= MOST_LINES),
                  "%s: %.1000s", path, text);
  }
  return strchr(signs, '-') ? "nonconformant" : "conformant";
}

static char **read_lines(char *path) {
  g_autofree char *own = path;
  g_autofree char *text = read_file(own);
  return g_strsplit(g_strchomp(text), "\n", -1);
}

START_TEST(verdicts_and_reasons) {
  g_autofree char *schema_path = shared_path("suites/fhir/fhir.shex");
  g_autofree char *map_path = source_path("tests/fhir/map.smap");
  g_autofree char *examples = shared_path("suites/fhir/examples");
  g_autoptr(shex_schema) schema = shex_schema_new_from_file(schema_path, NULL, NULL);
  g_autoptr(shex_map) map = shex_map_new_from_file(map_path, NULL);
  g_auto(GStrv) lines = read_lines(source_path("tests/fhir/expected.tsv"));
  ck_assert_uint_eq(g_strv_length(lines), FILE_COUNT);
  for (char **line = lines; *line; line++) {
    g_auto(GStrv) fields = g_strsplit(*line, "\t", -1);
    g_autofree char *path = g_build_filename(examples, fields[0], NULL);
    const char *found = verdict_on(schema, map, path);
    ck_assert_msg(g_str_equal(found, fields[1]), "%s: found %s, expected %s", fields[0], found,
                  fields[1]);
  }
}

int main(void) {
  require_shared();
  TCase *cases = tcase_create("fhir");
  tcase_add_test(cases, verdicts_and_reasons);
  return run_cases("fhir", cases);
}

/* The verdicts in the manifests of the paper's companion repository. */
#include "support/support.h"

enum { VERDICT_COUNT = 18 };

static GPtrArray *entries;

enum { FOLDER, SCHEMA, DATA, MAP, STATUS };

static void read_manifest(const char *relative) {
  g_autofree char *folder = shared_path(relative);
  g_autofree char *path = g_build_filename(folder, "manifest.yml", NULL);
  g_autofree char *text = read_file(path);
  g_autoptr(GRegex) entry =
      g_regex_new("schemaURL: (\\S+).*?dataURL: (\\S+).*?queryMap: \\|\\s+(\\S+).*?status: (\\w+)",
                  G_REGEX_DOTALL, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  for (g_regex_match(entry, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    char **fields = g_match_info_fetch_all(match);
    g_free(fields[FOLDER]);
    fields[FOLDER] = g_strdup(folder);
    g_ptr_array_add(entries, fields);
  }
}

START_TEST(verdicts) {
  ck_assert_uint_eq(entries->len, VERDICT_COUNT);
  char **entry = g_ptr_array_index(entries, _i);
  g_auto(Run) run = run_shell("cd '%s' && rdfshex validate -s %s -M '%s' -f tsv %s | cut -f3",
                              entry[FOLDER], entry[SCHEMA], entry[MAP], entry[DATA]);
  ck_assert_msg(g_str_equal(g_strchomp(run.out), entry[STATUS]), "%s: %s%s", entry[MAP], run.out,
                run.err);
}

START_TEST(circles_by_sparql) {
  g_autofree char *folder = shared_path("suites/companion/motivating_example");
  g_auto(Run) run = run_shell(
      "cd '%s' && roqet-shex -q --schema figures.shex -D figures.ttl -r csv -e 'PREFIX shex: "
      "<urn:x-shex:> SELECT ?f { ?f ?p ?o FILTER shex:conforms(?f, <http://example.org/Circle>) }'"
      "| tr -d '\\r' | sort -u",
      folder);
  ck_assert_str_eq(run.out, "f\nhttp://example.org/r1\nhttp://example.org/r2\n");
}

int main(void) {
  require_shared();
  g_autoptr(GPtrArray) found = entries = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
  read_manifest("suites/companion/motivating_example");
  read_manifest("suites/companion/other_examples");
  TCase *cases = tcase_create("companion");
  tcase_add_loop_test(cases, verdicts, 0, VERDICT_COUNT);
  tcase_add_test(cases, circles_by_sparql);
  return run_cases("companion", cases);
}

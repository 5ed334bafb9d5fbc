/* The folders of tests/cases, and the benchmark's workloads, through the command. */
#include "support/support.h"

#define VALIDATE "rdfshex validate -s schema.shex -m map.smap -f tsv data.ttl"

static GPtrArray *folders;

static void assert_expected_verdicts(const char *folder) {
  g_autofree char *path = g_build_filename(folder, "expected.tsv", NULL);
  g_autofree char *expected = read_file(path);
  g_auto(Run) run = run_shell("cd '%s' && " VALIDATE, folder);
  ck_assert_msg(g_str_equal(run.out, expected), "%s: %.500s%.500s", folder, run.err, run.out);
  ck_assert_int_eq(run.status, strstr(expected, "nonconformant") != NULL);
}

START_TEST(reported_cases) {
  const char *folder = g_ptr_array_index(folders, _i);
  g_autofree char *verdicts = g_build_filename(folder, "expected.tsv", NULL);
  if (g_file_test(verdicts, G_FILE_TEST_EXISTS)) {
    assert_expected_verdicts(folder);
    return;
  }
  g_auto(Run) run = run_shell("cd '%s' && " VALIDATE, folder);
  ck_assert_int_eq(run.status, 2);
  ck_assert_str_eq(run.out, "");
  assert_contains(run.err, "schema.shex:6:37: ");
  assert_contains(run.err, "a stem belongs in a value set");
}

static const char *const WORKLOADS[] = {"people 5000", "figures 5000", "chain 100000",
                                        "tangle 12",   "tangle 3000",  "bag 30000",
                                        "split 30000", "diamonds 30"};

/* The stack is far too small for a recursion that follows the data. */
START_TEST(workloads) {
  g_autofree char *script = source_path("bench/workloads.py");
  g_auto(Run) run = run_shell("python3 '%s' %s . && ulimit -s 512 && " VALIDATE " | sort >found &&"
                              "sort expected.tsv | cmp - found && wc -l <found",
                              script, WORKLOADS[_i]);
  ck_assert_msg(run.status == 0, "%s: %.500s%.500s", WORKLOADS[_i], run.out, run.err);
  ck_assert_int_ge(g_ascii_strtoll(run.out, NULL, 10), 2);
}

int main(void) {
  g_autofree char *root = source_path("tests/cases");
  g_autoptr(GDir) directory = g_dir_open(root, 0, NULL);
  g_autoptr(GPtrArray) found = folders = g_ptr_array_new_with_free_func(g_free);
  for (const char *name; (name = g_dir_read_name(directory));)
    if (!g_str_equal(name, "README"))
      g_ptr_array_add(folders, g_build_filename(root, name, NULL));
  g_assert(folders->len >= 8);
  TCase *cases = tcase_create("cases");
  tcase_add_loop_test(cases, reported_cases, 0, (int)folders->len);
  tcase_add_loop_test(cases, workloads, 0, G_N_ELEMENTS(WORKLOADS));
  return run_cases("cases", cases);
}

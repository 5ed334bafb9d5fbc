/* What release 0.1.0 wrote, in tests/compatibility, still opens: stores, and results as maps. */
#include "support/support.h"

static void copy_release_files(void) {
  g_autofree char *folder = source_path("tests/compatibility/0.1.0");
  g_auto(Run) run = run_shell("cp '%s'/* . && chmod u+w * && sqlite3 store.db <store.sql", folder);
  ck_assert_msg(run.status == 0, "%s", run.err);
}

static const char *const RESULTS[][2] = {{"results.json", "cat results.tsv"},
                                         {"results.shapemap", "cat results.tsv"},
                                         {"each.json", "head -n 1 results.tsv"},
                                         {"each.shapemap", "head -n 1 results.tsv"}};

/* Status 0 says that each verdict is the recorded one, failures included. */
START_TEST(results_read_back_as_maps) {
  copy_release_files();
  g_auto(Run) run =
      run_shell("rdfshex validate -s store.shex -m %s -f tsv store.ttl", RESULTS[_i][0]);
  g_auto(Run) recorded = run_shell("%s", RESULTS[_i][1]);
  ck_assert_str_eq(run.out, recorded.out);
  ck_assert_int_eq(run.status, 0);
}

static const char *const STORES[][2] = {{"sqlite", "store.db"}, {"file", "store.rdf"}};

static Run rdfproc(int store, const char *arguments) {
  return run_shell("with-storage rdfproc -q -s shex -t \"schema='store.shex',map='store.smap',"
                   "storage='%s'\" %s %s",
                   STORES[store][0], STORES[store][1], arguments);
}

#define WITHOUT_LABELS "| sed 's/_:[a-z0-9]*/_:/g' | LC_ALL=C sort"
#define ANN_KNOWS "add http://example.org/ann http://example.org/knows "

START_TEST(a_store_opens_whole) {
  copy_release_files();
  g_auto(Run) recorded = run_shell("cat store.nt " WITHOUT_LABELS);
  g_auto(Run) found = rdfproc(_i, "serialize ntriples " WITHOUT_LABELS);
  assert_contains(recorded.out, "\"Anne\"@fr");
  ck_assert_str_eq(found.out, recorded.out);
  g_auto(Run) run = run_shell("rdfshex validate -s store.shex -M '{FOCUS <http://example.org/name> "
                              "_}@:Person' -f tsv --storage %s %s | cut -f 3 | sort",
                              STORES[_i][0], STORES[_i][1]);
  ck_assert_str_eq(run.out, "conformant\nconformant\nnonconformant\n");
}

START_TEST(a_store_goes_on_being_kept_valid) {
  copy_release_files();
  g_auto(Run) refused = rdfproc(_i, ANN_KNOWS "http://example.org/cat");
  assert_contains(refused.err, "does not conform");
  g_auto(Run) taken = rdfproc(_i, ANN_KNOWS "http://example.org/ann");
  ck_assert_msg(taken.status == 0, "%s", taken.err);
  g_auto(Run) stock =
      run_shell("rdfproc -q -s %s %s serialize ntriples | grep -c .", STORES[_i][0], STORES[_i][1]);
  ck_assert_str_eq(stock.out, "11\n");
}

int main(void) {
  TCase *cases = tcase_create("compatibility");
  tcase_add_loop_test(cases, results_read_back_as_maps, 0, G_N_ELEMENTS(RESULTS));
  tcase_add_loop_test(cases, a_store_opens_whole, 0, G_N_ELEMENTS(STORES));
  tcase_add_loop_test(cases, a_store_goes_on_being_kept_valid, 0, G_N_ELEMENTS(STORES));
  return run_cases("compatibility", cases);
}

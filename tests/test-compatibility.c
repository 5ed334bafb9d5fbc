/* What each release wrote, in tests/compatibility, still opens: stores, and results as maps. */
#include "support/support.h"

static const char *const RELEASES[] = {"0.1.0", "0.2.0"};
enum { RELEASE_COUNT = G_N_ELEMENTS(RELEASES) };

/* The inputs are in the folder of the first release alone. Returns the rest of the case's number.
 */
static int copy_release_files(int number) {
  g_autofree char *folder = source_path("tests/compatibility");
  g_auto(Run) run = run_shell("for release in %s %s; do cp -f '%s'/$release/* .; done && "
                              "chmod u+w * && sqlite3 store.db <store.sql",
                              RELEASES[0], RELEASES[number % RELEASE_COUNT], folder);
  ck_assert_msg(run.status == 0, "%s", run.err);
  return number / RELEASE_COUNT;
}

static const char *const RESULTS[][2] = {{"results.json", "cat results.tsv"},
                                         {"results.shapemap", "cat results.tsv"},
                                         {"each.json", "head -n 1 results.tsv"},
                                         {"each.shapemap", "head -n 1 results.tsv"}};

/* Status 0 says that each verdict is the recorded one, failures included. */
START_TEST(results_read_back_as_maps) {
  const int result = copy_release_files(_i);
  g_auto(Run) run =
      run_shell("rdfshex validate -s store.shex -m %s -f tsv store.ttl", RESULTS[result][0]);
  g_auto(Run) recorded = run_shell("%s", RESULTS[result][1]);
  ck_assert_str_eq(run.out, recorded.out);
  ck_assert_int_eq(run.status, 0);
}

static const char *const STORES[][2] = {{"sqlite", "store.db"}, {"file", "store.rdf"}};

static Run rdfproc(int store, const char *arguments) {
  return run_shell("with-storage rdfproc -q -s shex -t \"schema='store.shex',map='store.smap',"
                   "storage='%s'\" %s %s",
                   STORES[store][0], STORES[store][1], arguments);
}

#define WITHOUT_LABELS "| sed 's/_:[a-z0-9_]*/_:/g' | LC_ALL=C sort"
#define ANN_KNOWS "add http://example.org/ann http://example.org/knows "

START_TEST(a_store_opens_whole) {
  const int store = copy_release_files(_i);
  g_auto(Run) recorded = run_shell("cat store.nt " WITHOUT_LABELS);
  g_auto(Run) found = rdfproc(store, "serialize ntriples " WITHOUT_LABELS);
  assert_contains(recorded.out, "\"Anne\"@fr");
  ck_assert_str_eq(found.out, recorded.out);
  g_auto(Run) run = run_shell("rdfshex validate -s store.shex -M '{FOCUS <http://example.org/name> "
                              "_}@:Person' -f tsv --storage %s %s | cut -f 3 | sort",
                              STORES[store][0], STORES[store][1]);
  ck_assert_str_eq(run.out, "conformant\nconformant\nnonconformant\n");
}

START_TEST(a_store_goes_on_being_kept_valid) {
  const int store = copy_release_files(_i);
  g_auto(Run) refused = rdfproc(store, ANN_KNOWS "http://example.org/cat");
  assert_contains(refused.err, "does not conform");
  g_auto(Run) taken = rdfproc(store, ANN_KNOWS "http://example.org/ann");
  ck_assert_msg(taken.status == 0, "%s", taken.err);
  g_auto(Run) stock = run_shell("rdfproc -q -s %s %s serialize ntriples | grep -c .",
                                STORES[store][0], STORES[store][1]);
  ck_assert_str_eq(stock.out, "11\n");
}

START_TEST(a_store_can_be_migrated) {
  copy_release_files(_i);
  g_auto(Run) migrated =
      run_shell("rdfshex migrate -s store.shex -m store.smap --storage sqlite --into store.db");
  ck_assert_msg(migrated.status == 0, "%s", migrated.err);
  g_auto(Run) recorded = run_shell("cat store.nt " WITHOUT_LABELS);
  g_auto(Run) found = run_shell("rdfproc -q -s sqlite store.db serialize ntriples " WITHOUT_LABELS);
  ck_assert_str_eq(found.out, recorded.out);
}

int main(void) {
  TCase *cases = tcase_create("compatibility");
  tcase_add_loop_test(cases, results_read_back_as_maps, 0, RELEASE_COUNT * G_N_ELEMENTS(RESULTS));
  tcase_add_loop_test(cases, a_store_opens_whole, 0, RELEASE_COUNT * G_N_ELEMENTS(STORES));
  tcase_add_loop_test(cases, a_store_goes_on_being_kept_valid, 0,
                      RELEASE_COUNT * G_N_ELEMENTS(STORES));
  tcase_add_loop_test(cases, a_store_can_be_migrated, 0, RELEASE_COUNT);
  return run_cases("compatibility", cases);
}

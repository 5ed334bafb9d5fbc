/* scripts/fetch-suites.py, on repositories that the test makes. */
#include "support/support.h"

/* Makes the repository `upstream` of what `script` writes, with the commit tagged "pinned". */
static void make_repository(const char *script) {
  g_auto(Run) run =
      run_shell("set -e; git init -q upstream; cd upstream; git config user.name tests\n"
                "git config user.email tests@example.org\n%s\n"
                "git add .; git commit -qm one; git tag pinned\n"
                "git rm -qr .; git commit -qm two",
                script);
  ck_assert_msg(run.status == 0, "%s", run.err);
}

static Run fetch(const char *suite, const char *commit) {
  g_autofree char *script = source_path("scripts/fetch-suites.py");
  return run_shell("python3 '%s' shared --only %s --url %s=upstream --commit %s=%s", script, suite,
                   suite, suite, commit);
}

static void assert_files(const char *files) {
  g_auto(Run) run = run_shell("cd shared/suites && find . -type f | LC_ALL=C sort");
  ck_assert_str_eq(run.out, files);
}

#define COMPANION                                                                                  \
  "mkdir motivating_example other_examples; touch LICENSE unrelated other_examples/b\n"            \
  "printf 'x\\r\\n' >motivating_example/a"

START_TEST(the_pinned_commit_is_laid_out_once) {
  make_repository(COMPANION);
  g_auto(Run) run = fetch("companion", "pinned");
  ck_assert_msg(run.status == 0, "%s", run.err);
  assert_files("./companion/LICENSE\n./companion/motivating_example/a\n"
               "./companion/other_examples/b\n");
  g_auto(Run) bytes = run_shell("cat shared/suites/companion/motivating_example/a");
  ck_assert_str_eq(bytes.out, "x\r\n");
  g_auto(Run) again = fetch("companion", "pinned");
  assert_contains(again.out, "already");
}

START_TEST(a_failure_leaves_nothing) {
  make_repository(COMPANION);
  g_auto(Run) run = fetch("companion", _i ? "HEAD" : "absent");
  assert_contains(run.err, "companion: not laid out");
  ck_assert_int_eq(run.status, 1);
  assert_files("");
}

START_TEST(fhir_gets_its_repairs_and_our_verdicts) {
  make_repository("mkdir -p perf/fhir/corpus/examples; cd perf/fhir/corpus\n"
                  "touch examples/account-example.ttl examples/unjudged.ttl\n"
                  "printf '%s\\n' 'PREFIX fhir: <http://hl7.org/fhir/>' '<Resource> CLOSED {' '}' "
                  "'<Resource> @<Id> OR' '  @<Meta>' '<Id> {fhir:l @<Absent>}' '<Meta> @<Xhtml>' "
                  "'<Base> {} <Uri> {} <Code> {} <Quantity> {}' >fhir.shex; cd ../../..");
  g_auto(Run) run = fetch("fhir", "pinned");
  ck_assert_msg(run.status == 0, "%s", run.err);
  assert_files("./fhir/examples/account-example.ttl\n./fhir/expected.tsv\n./fhir/fhir.shex\n"
               "./fhir/map.smap\n");
  g_auto(Run) check = run_shell("rdfshex check shared/suites/fhir/fhir.shex");
  ck_assert_msg(check.status == 0, "%s", check.err);
}

int main(void) {
  TCase *cases = tcase_create("fetch-suites");
  tcase_add_test(cases, the_pinned_commit_is_laid_out_once);
  tcase_add_loop_test(cases, a_failure_leaves_nothing, 0, 2);
  tcase_add_test(cases, fhir_gets_its_repairs_and_our_verdicts);
  return run_cases("fetch-suites", cases);
}

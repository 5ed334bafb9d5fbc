/* --each on several threads that share one schema, whose plans, sieves and patterns they make as
 * they go. CI also runs this under ThreadSanitizer. */
#include "support/support.h"
#include "support/verdicts.h"

enum { KINDS = 60, FILES = 240 };

static void write_schema(void) {
  g_autoptr(GString) schema = g_string_new(PREFIXES "ABSTRACT :Root { :id /^[a-z]+[0-9]*$/ } ");
  for (int i = 0; i < KINDS; i++)
    g_string_append_printf(schema,
                           ":K%d EXTENDS @:Root { a [:T%d] ; :part { :n /^%d$/ } * } AND "
                           "{ :id MINLENGTH 2 } :L%d EXTENDS @:K%d { :id . }\n",
                           i, i, i, i, i);
  g_free(scratch_file("s.shex", schema->str));
}

/* Of every four files, one conforms through a grandchild, one fails and one cannot be read. */
static void write_files(void) {
  static const char *const endings[] = {".", "; :id 0 .", "; :part [] .", "; :id ."};
  for (int i = 0; i < FILES; i++) {
    g_autofree char *name = g_strdup_printf("%03d.ttl", i);
    g_autofree char *text = g_strdup_printf(PREFIXES ":n a :T%d ; :id 'x%d' ; :part [ :n '%d' ] %s",
                                            i / 4, i, i / 4, endings[i % 4]);
    g_free(scratch_file(name, text));
  }
}

static const char *const FORMATS[] = {"text", "json", "junit"};

START_TEST(threads_change_no_output) {
  write_schema();
  write_files();
  g_auto(Run) run = run_shell(
      "for jobs in 1 8; do rdfshex validate -s s.shex -n :n -l :Root -f %s --each -j$jobs *.ttl"
      " >$jobs.out 2>$jobs.err; echo $?; done; cmp 1.out 8.out && diff 1.err 8.err &&"
      "grep -c 'ttl:1:' 8.err && grep -c ':n does not conform to :Root' 8.out",
      FORMATS[_i]);
  ck_assert_msg(g_str_equal(run.out, "2\n2\n60\n60\n"), "%.3000s", run.out);
}

int main(void) {
  TCase *cases = tcase_create("threads");
  tcase_add_loop_test(cases, threads_change_no_output, 0, G_N_ELEMENTS(FORMATS));
  return run_cases("threads", cases);
}

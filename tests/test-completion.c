/* Bash completion. */
#include "support/support.h"

/* A command, the words after it as bash splits them, and what the last one completes to. */
static const char *const completions[][3] = {
    {"rdfshex", "c", "check convert\n"},
    {"rdfshex", "validate --sch", "--schema --schema-base\n"},
    {"rdfshex", "convert --sch", "--schema-base\n"},
    {"rdfshex", "validate --endpoin", "--endpoint"},
    {"rdfshex", "validate -f j", "json junit\n"},
    {"rdfshex", "convert --to = d", "dot\n"},
    {"rdfshex", "convert --to =", "shexc shexj shexr dot\n"},
    {"rdfshex", "validate -s fig", "\n"},
    {"roqet-shex", "--ex", "--externs --exec\n"},
    {"roqet-shex", "-r c", "csv\n"}};

START_TEST(word_is_completed) {
  const char *command = completions[_i][0];
  g_autofree char *folder = source_path("completion");
  g_setenv("COMPLETIONS", folder, TRUE);
  g_auto(Run) run = run_shell(
      "bash -c '. \"$COMPLETIONS/$1\"; COMP_WORDS=(\"$@\") COMP_CWORD=$(($# - 1))\n"
      "\"_${1/-/_}\" \"$1\" \"${@: -1}\" \"${@: -2:1}\"; echo \"${COMPREPLY[*]}\"' - %s %s",
      command, completions[_i][1]);
  ck_assert_str_eq(run.err, "");
  ck_assert_msg(g_str_has_prefix(run.out, completions[_i][2]), "%s", run.out);
}
END_TEST

int main(void) {
  TCase *cases = tcase_create("completion");
  tcase_add_loop_test(cases, word_is_completed, 0, G_N_ELEMENTS(completions));
  return run_cases("completion", cases);
}

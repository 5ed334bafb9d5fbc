/* --each on several threads that share one schema, whose plans and patterns they make as they go;
 * and one graph that several threads read and validate. CI also runs this under ThreadSanitizer. */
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

static void append_times(GString *out, const char *text, int times) {
  while (times-- > 0)
    g_string_append(out, text);
}

/* Each statement spans many batches, and every triple has to reach its own subject. */
static void write_long_file(const char *ending) {
  enum { LONG = 12000 };
  g_free(scratch_file("s.shex", PREFIXES
                      "PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> "
                      "start = CLOSED { :wide LITERAL {12000} ; :list @:List ; :deep @:Deep ;"
                      " <x:last> [<x:n>] } :List [rdf:nil] OR CLOSED { rdf:rest @:List ;"
                      " rdf:first CLOSED { :v ['a'@en] ; :w [:n] } }"
                      " :Deep [0] OR CLOSED { :before [1] ; :deep @:Deep ; :after [2] }"));
  g_autoptr(GString) data = g_string_new(PREFIXES ":n :wide 0");
  for (int i = 1; i < LONG; i++)
    g_string_append_printf(data, ", '%d'^^:type%d\n", i, i % 5000);
  append_times(g_string_append(data, "; :list ("), "[ :v 'a'@EN ; :w :n ]\n", LONG);
  append_times(g_string_append(data, "); :deep "), "[ :before 1 ; :deep\n", LONG);
  append_times(g_string_append(data, "0"), " ; :after 2 ]\n", LONG);
  g_string_append(data, ". PREFIX old: <" EX "> :m :last :m . PREFIX : <x:> old:n :last :n ");
  g_free(scratch_file("long.ttl", g_string_append(data, ending)->str));
}

static const struct {
  const char *ending, *outcome;
} ENDINGS[] = {{".", "\tconformant\n0\n"},
               {"; :last :m .", "\tnonconformant\n1\n"},
               {"; :last .", "long.ttl:48000:"}};

START_TEST(a_long_file_is_read_alike_by_one_thread_and_two) {
  write_long_file(ENDINGS[_i].ending);
  g_auto(Run) run = run_shell(
      "for jobs in 1 2; do { rdfshex validate -s s.shex -n '<" EX "n>' -f tsv -j$jobs long.ttl"
      " --save-slice $jobs.nt; echo $?; cat $jobs.nt 2>/dev/null | cksum; } >$jobs.out 2>&1; done;"
      " cmp 1.out 2.out && cat 2.out");
  assert_contains(run.out, ENDINGS[_i].outcome);
}

/* Chunks of lines, a thread that decompresses, and the graphs of one dataset. */
static const char *const ON_QUADS[] = {"d.nq", "d.nq.gz", "--each-graph d.nq"};

START_TEST(quads_are_read_and_validated_alike_by_any_number_of_threads) {
  g_free(scratch_file("s.shex", "start = { <x:p> [1] }"));
  g_auto(Run) run = run_shell(
      "seq 60000 | awk '{ print \"<x:n\" $1 \"> <x:p> \\\"\" ($1 %% 9000 ? 1 : 2) \"\\\"^^<\" x "
      "\"> <x:g\" int($1 / 500) \"> .\" }' "
      "x=http://www.w3.org/2001/XMLSchema#integer >d.nq; gzip -k d.nq\n"
      "for jobs in 1 3; do rdfshex validate -s s.shex --failures-only -j$jobs %s >$jobs.out; done\n"
      "cmp 1.out 3.out && cat 3.out",
      ON_QUADS[_i]);
  ck_assert_str_eq(run.err, "");
  assert_contains(run.out, "59994 conformant, 6 nonconformant");
}

/* Each has what a round cannot do on any thread: lower strata, incoming arcs, actions, and pairs
 * that run out of steps or meet an undefined label. */
static const struct {
  const char *schema, *flags, *totals;
} IN_ROUNDS[] = {
    {":S { :id MAXEXCLUSIVE 9000 ; :near @:S * }", "", "8900 conformant, 100 nonconformant"},
    {":S { :near NOT @:Last + } :Last { :id [9000] }", "", "8998 conformant, 2 nonconformant"},
    {":S { ^:near @:T {2} ; ^:absent . ? } :T { :id MAXEXCLUSIVE 9000 }", "",
     "8998 conformant, 2 nonconformant"},
    {":S { :id [1 9000] %<http://shex.io/extensions/Test/>{ print(o) %} }", "",
     "2 conformant, 8998 nonconformant"},
    {":S { :id [1] } OR { :near @:Missing + }", "--allow-undefined",
     "1 conformant, 8999 undecided"},
    {":S { (:near . | :near IRI {2} | :near . ; :id .){2,3} }", "--step-budget 5",
     "9000 undecided"},
    {":S { (:near . | :near IRI {2} | :near . ; :id .){2,3} }", "--step-budget 2000",
     "9000 conformant"}};

START_TEST(one_graph_is_validated_alike_by_any_number_of_threads) {
  g_autofree char *schema = g_strconcat(PREFIXES, IN_ROUNDS[_i].schema, NULL);
  g_free(scratch_file("s.shex", schema));
  g_auto(Run) run =
      run_shell("seq 0 8999 | awk 'BEGIN { print \"PREFIX : <" EX ">\" } { ring = $1 - $1 %% 100;"
                " print \":n\" $1, \":id\", $1 + 1, \"; :near :n\" ring + ($1 + 1) %% 100,"
                " \", :n\" ring + ($1 + 7) %% 100, \".\" }' >d.ttl\n"
                "for jobs in 1 3; do rdfshex validate -s s.shex -l :S -j$jobs %s d.ttl >$jobs.out "
                "2>&1; done\n"
                "cmp 1.out 3.out && grep '^:S  ' 3.out",
                IN_ROUNDS[_i].flags);
  assert_contains(run.out, IN_ROUNDS[_i].totals);
}

int main(void) {
  TCase *cases = tcase_create("threads");
  tcase_add_loop_test(cases, threads_change_no_output, 0, G_N_ELEMENTS(FORMATS));
  tcase_add_loop_test(cases, a_long_file_is_read_alike_by_one_thread_and_two, 0,
                      G_N_ELEMENTS(ENDINGS));
  tcase_add_loop_test(cases, quads_are_read_and_validated_alike_by_any_number_of_threads, 0,
                      G_N_ELEMENTS(ON_QUADS));
  tcase_add_loop_test(cases, one_graph_is_validated_alike_by_any_number_of_threads, 0,
                      G_N_ELEMENTS(IN_ROUNDS));
  return run_cases("threads", cases);
}

/* rdfshex on many graphs, files and processes, and when memory runs out. */
#include "support/support.h"
#include "support/verdicts.h"

#define S "<" EX "S>\t"
#define N "<" EX "n>\t"

static Run rdfshex(const char *script) {
  g_free(
      scratch_file("s.shex", PREFIXES "start = @:S :S { :p IRI } :T EXTENDS @:S { :p LITERAL }"));
  g_free(scratch_file("d.trig",
                      PREFIXES ":about :q 1 .\nGRAPH :g { :n :p :x }\n_:h { :n :p :y, 1, 2 }"));
  g_free(scratch_file("t.ttl", PREFIXES ":n :p :x, 1 ."));
  return run_shell("V='rdfshex validate -s s.shex'; P='{FOCUS :p _}@:S'; %s", script);
}

static const struct {
  const char *script;
  int status;
  const char *out;
} RUNS[] = {
    {"$V -M \"$P\" -f tsv --graph " EX "g d.trig", 0, N S "conformant\n"},
    {"$V -M \"$P\" -f tsv --graph " EX "g --graph _:h d.trig", 1, N S "nonconformant\n"},
    {"$V -M \"$P\" -f tsv --each-graph d.trig", 1,
     N S "conformant\t<" EX "g>\n" N S "nonconformant\t_:h\n"},
    {"$V -M \"$P\" -f tsv --each --each-graph d.trig t.ttl", 1,
     N S "conformant\td.trig\t<" EX "g>\n" N S "nonconformant\td.trig\t_:h\n" N S
         "conformant\tt.ttl\tdefault\n"},
    {"$V -n :n -l :S --each-graph d.trig | grep graph", 0,
     "default graph: :n does not conform to :S, and has no triples\ngraph :g: :n conforms to :S\n"
     "graph _:h: :n does not conform to :S\n"},
    {"for f in json shapemap junit causes html; do $V -M \"$P\" --each-graph -f $f d.trig | "
     "grep -q _:h || echo $f; done",
     0, ""},
    {"for f in json shapemap; do $V -M \"$P\" --each-graph --graph _:h -f $f d.trig >map;"
     "$V -m map --graph _:h -f tsv d.trig; done",
     0, N S "nonconformant\n" N S "nonconformant\n"},
    {"rdfshex convert --to shexc --import-map https://x.example/=. https://x.example/s.shex | grep "
     "-c EXTENDS",
     0, "1\n"},
    {"echo 'PREFIX t: <http://shex.io/extensions/Test/> :P { :p . * %t:{ print(o) %} } %t:{ "
     "print(n) %}' >>s.shex;"
     "printf '%s\\n' ':m :p \"a\\\\b\", 2, \"c\"@en .' >>t.ttl; $V -n :m -l :P t.ttl 2>&1 "
     ">/dev/null",
     0, "a\\b\n\"2\"^^http://www.w3.org/2001/XMLSchema#integer\n\"c\"@en\n" EX "m\n"},
    {"rdfshex typing -s s.shex --each-graph -f tsv d.trig", 0, N S "conformant\t<" EX "g>\n"},
    {"$V -M ':n@:S, :n@START, :n@:T' --exact -f tsv t.ttl", 1,
     N S "nonconformant\n" N "START\tnonconformant\n" N "<" EX "T>\tconformant\n"},
    {"rdfshex typing -s s.shex --exact -f tsv t.ttl", 0, N "<" EX "T>\tconformant\n"},
    {"mkdir -p d/sub d/.git; ln -s .. d/sub/up; cp t.ttl d/b.ttl; gzip <t.ttl >d/sub/a.ttl.gz;"
     "echo junk | tee d/.git/x.ttl >d/notes.txt; echo '[{\"node\": \":n\", \"shape\": \":S\"}]' "
     ">d/map.json; $V -m d/map.json -f tsv --each d",
     0, N S "conformant\td/b.ttl\n" N S "conformant\td/sub/a.ttl.gz\n"},
    {"echo ':n@:S' >m; $V -m http://maps.example/m --import-map http://maps.example/=. -f tsv "
     "t.ttl",
     0, N S "conformant\n"},
    {"echo ':n :q <<( :a :b <<( _:c :d 1 )>> )>> .' >>t.ttl; for f in json shapemap; do "
     "$V -M '{_ :q FOCUS}@:S' -f $f t.ttl | $V -m - -f tsv t.ttl | cut -f 3; done",
     0, "nonconformant\nnonconformant\n"},
    {"$V -n :n --witness -f json t.ttl | python3 -c 'import json, sys\n"
     "for m in json.load(sys.stdin)[0][\"matches\"]: print(*map(m.get, (\"constraint\", "
     "\"ancestor\")))'",
     0, ":p IRI <" EX "S>\n:p LITERAL None\n"},
    {"for f in text junit; do $V -n :n --witness -f $f t.ttl | grep -c ':p LITERAL'; done", 0,
     "1\n1\n"},
    {"echo ':n :q 1 . :m :p 1, 2 .' >>t.ttl; rdfshex extract -s s.shex t.ttl >x.nt; echo $?; wc -l "
     "<x.nt;"
     "$V -f tsv x.nt",
     0, "1\n2\n" N "START\tconformant\n"},
    {"echo ':U { :p @:V * }' >>s.shex; $V -n :n -l :U --allow-undefined t.ttl | grep -c 'does not "
     "define: :V'",
     0, "1\n"},
    {"$V -M ':n@:U, :n@:S, :n@:U' --allow-undefined t.ttl | head -n 2; $V -n :n -l :U "
     "--allow-undefined -f causes t.ttl >x",
     3, ":n is undecided for :U, which the schema does not define\n:n conforms to :S as :T\n"},
    {"for i in 1 2 3; do $V -n :n --shard $i/3 -f tsv t.ttl || exit; done", 0,
     N "START\tconformant\n"},
};

START_TEST(runs) {
  g_auto(Run) run = rdfshex(RUNS[_i].script);
  ck_assert_msg(g_str_equal(run.out, RUNS[_i].out), "%s gave: %s%s", RUNS[_i].script, run.out,
                run.err);
  ck_assert_int_eq(run.status, RUNS[_i].status);
}

START_TEST(shards_are_even_and_together_one_run) {
  g_auto(Run) run = rdfshex(
      "seq -f ':n%g :p :x . [] :p 1 .' 1000 >>t.ttl; $V -M \"$P\" -f tsv t.ttl | sort >all\n"
      "for i in 1 2 3 4; do $V -M \"$P\" -f tsv --shard $i/4 t.ttl >part$i\n"
      "  test $(wc -l <part$i) -gt 400 || echo uneven; done; sort part? | cmp - all\n"
      "grep -o '^<[^>]*>' part2 | sed 's/$/@START/' | paste -sd , >map\n"
      "$V -m map -f tsv --shard 2/4 t.ttl | wc -l; grep -c '^<' part2");
  g_auto(GStrv) counts = g_strsplit(run.out, "\n", -1);
  ck_assert_msg(g_strv_length(counts) == 3 && g_str_equal(counts[0], counts[1]), "%s", run.out);
  ck_assert_str_eq(run.err, "");
}

START_TEST(blank_nodes_of_a_store_are_divided_too) {
  g_auto(Run) run =
      rdfshex("seq -f '_:b%g :p :x .' 200 >>t.ttl\n"
              "rdfshex load -s s.shex -M :z@!:S --storage sqlite --into db t.ttl\n"
              "for i in 1 2; do $V -M \"$P\" -f tsv --shard $i/2 --storage sqlite db >part$i\n"
              "test $(wc -l <part$i) -gt 70 || echo uneven; done; sort -u part? | wc -l; cat part? "
              "| wc -l");
  ck_assert_str_eq(run.out, "201\n201\n");
}

/* The last pair ends the run with an error, which the earlier rows do not wait for. */
START_TEST(rows_are_written_as_they_come) {
  g_auto(Run) run =
      rdfshex("echo ':E EXTERNAL :U { :p @:E * }' >>s.shex\n"
              "seq -f ':m%.0f :p :x .' 70000 >>t.ttl; $V -M \"$P\" -f shapemap t.ttl >map\n"
              "$V -m map -f tsv t.ttl | grep -c '\tconformant$'\n"
              "$V -M \"$P, :n@:U\" -f tsv t.ttl >rows; echo $?; wc -l <rows");
  ck_assert_str_eq(run.out, "70001\n2\n65536\n");
}

START_TEST(many_graphs_come_out_in_order) {
  g_auto(Run) run = rdfshex("seq -f ':g%g { :n :p :x }' 3000 >>d.trig\n"
                            "$V -M \"$P\" -f json --each-graph -j1 d.trig >one\n"
                            "$V -M \"$P\" -f json --each-graph -j4 d.trig | cmp - one; wc -l <one");
  ck_assert_str_eq(run.out, "3004\n");
}

static const char *const TROUBLES[][2] = {
    {"$V -M \"$P\" --graph " EX "typo d.trig", "typo"},
    {"rdfshex load -s s.shex -M :z@:S --storage sqlite --into db d.trig --graph " EX "g;"
     "$V -n :n --graph " EX "g --graph " EX "typo --storage sqlite db",
     "no graph named " EX "typo"},
    {"rdfshex load -s s.shex -M :z@:S --storage sqlite --into db d.trig --graph " EX "g;"
     "$V -n :n --graph default --storage sqlite db",
     "no triple in the default graph"},
    {": >empty; $V -n '<x:n>' --graph default --storage file --storage-options format=\\'turtle\\' "
     "empty",
     "no triple in the default graph"},
    {"rdfshex convert --to shexj http://127.0.0.1:1/s", "--allow-net"},
    {"$V -M '{FOCUS :none _}@:S' --each-graph d.trig", "nothing was selected"},
    {"$V -M '{FOCUS :none _}@:S' --shard 1/2 d.trig", "nothing was selected"},
    {"$V --each-graph --save-slice x d.trig", "does not go with"},
    {"$V --witness -f tsv t.ttl", "--witness needs"},
    {"$V --shard 0/2 t.ttl", "--shard takes I/N"},
    {"$V --shard 3/2 t.ttl", "--shard takes I/N"},
    {"mkdir d; $V d", "needs --each"},
    {"mkdir d; $V --each d", "d: no file in this folder"},
    {"$V http://127.0.0.1:1/d.ttl", "--allow-net"},
    {"$V -m http://127.0.0.1:1/m t.ttl", "--allow-net"},
    {"$V --memory-limit 12 t.ttl", "--memory-limit takes a size"},
    {"seq -f '<x:%.0f> <" EX "p> <x:o> .' 100000000 | $V --memory-limit 60M -",
     "out of memory at "},
};

START_TEST(troubles) {
  g_auto(Run) run = rdfshex(TROUBLES[_i][0]);
  assert_contains(run.err, TROUBLES[_i][1]);
  ck_assert_str_eq(run.out, "");
  ck_assert_int_eq(run.status, 2);
}

/* The sanitizers reserve terabytes of addresses, so they cannot run under such a limit. */
#if defined __has_feature
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED
#endif
#endif
#if !defined SANITIZED && !defined __SANITIZE_ADDRESS__ && !defined __SANITIZE_THREAD__
START_TEST(a_failed_allocation_is_explained) {
  g_auto(Run) run =
      rdfshex("seq -f '<x:%.0f> <" EX "p> <x:o> .' 100000000 | (ulimit -d 120000; $V -)");
  assert_contains(run.err, " MB, after reading ");
  assert_contains(run.err, "--storage");
  ck_assert_int_eq(run.status, 2);
}
#else
#define SANITIZED
#endif

int main(void) {
  TCase *cases = tcase_create("runs");
  tcase_add_loop_test(cases, runs, 0, G_N_ELEMENTS(RUNS));
  tcase_add_test(cases, shards_are_even_and_together_one_run);
  tcase_add_test(cases, blank_nodes_of_a_store_are_divided_too);
  tcase_add_test(cases, rows_are_written_as_they_come);
  tcase_add_test(cases, many_graphs_come_out_in_order);
  tcase_add_loop_test(cases, troubles, 0, G_N_ELEMENTS(TROUBLES));
#ifndef SANITIZED
  tcase_add_test(cases, a_failed_allocation_is_explained);
#endif
  return run_cases("runs", cases);
}

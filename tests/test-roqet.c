/* roqet-shex, and through it the system's roqet. */
#include "support/queries.h"
#include "support/support.h"

#include <string.h>

#define PEOPLE "--schema people.shex -q -D people.ttl -r csv"

static void write_inputs(const char *query) {
  g_autofree char *text = g_strconcat(QUERY_PREFIXES, query, NULL);
  g_free(scratch_file("people.shex", PEOPLE_SCHEMA));
  g_free(scratch_file("people.ttl", PEOPLE_DATA));
  g_free(scratch_file("query.rq", text));
}

static Run run_query(const char *options, const char *query) {
  write_inputs(query);
  return run_shell("roqet-shex %s query.rq", options);
}

static void assert_rows(const Run *run, const char *expected) {
  g_autofree char *rows = csv_rows(run->out);
  ck_assert_msg(run->status == 0 && !*run->err, "exit %d: %.1500s", run->status, run->err);
  ck_assert_str_eq(rows, expected);
}

static void assert_failure(const Run *run, const char *message) {
  assert_contains(run->err, "roqet-shex: ");
  assert_contains(run->err, message);
  ck_assert_str_eq(run->out, "");
  ck_assert_int_eq(run->status, 1);
}

START_TEST(answers) {
  g_auto(Run) run = run_query(PEOPLE, ANSWERED_QUERIES[_i].query);
  assert_rows(&run, ANSWERED_QUERIES[_i].expected);
}

START_TEST(fails) {
  g_auto(Run) run = run_query(PEOPLE, FAILING_QUERIES[_i].query);
  assert_failure(&run, FAILING_QUERIES[_i].expected);
}

#define EMPLOYEES "SELECT ?s { ?s :age ?unused FILTER shex:conforms(?s, :Employee) }"

static const struct {
  const char *options, *query, *message;
} BAD_RUNS[] = {
    {"-q -D people.ttl", EMPLOYEES, "--schema FILE"},
    {"-q -D people.ttl --schema absent.shex", EMPLOYEES, "absent.shex"},
    {"-q -D people.ttl --schema query.rq", EMPLOYEES, "query.rq:1:"},
    {"-E " PEOPLE, "SELECT ?s { ?s :likes ?l FILTER shex:conforms(?s, ?l) }", "Nothing"},
    {PEOPLE, "SELECT ?s { ?s ?p ?o FILTER shex:conforms(?s, :Person, <absent.shex>) }",
     "absent.shex"},
    {PEOPLE, "SELECT ?s { ?s ?p ?o FILTER shex:conforms(?s, :Person, 'people.shex') }", "an IRI"},
    {PEOPLE " -D absent.ttl", EMPLOYEES, "absent.ttl"},
    {PEOPLE " -D people.shex", EMPLOYEES, "people.shex:"},
    {"-q -p file:///absent", EMPLOYEES, "another server"},
    {PEOPLE " --step-budget=lots", EMPLOYEES, "takes a number"},
};

START_TEST(refuses_a_bad_run) {
  g_auto(Run) run = run_query(BAD_RUNS[_i].options, BAD_RUNS[_i].query);
  assert_failure(&run, BAD_RUNS[_i].message);
}

START_TEST(an_undecided_pair_fails_the_query) {
  g_free(scratch_file("hard.shex", "<x:S> { (<x:p> [1 2 3] ; <x:p> [1 2 4])+ }"));
  g_free(scratch_file("hard.ttl", "<x:n> <x:p> 1, 2, 3, 4 ."));
  const char *query = "SELECT DISTINCT ?s { ?s ?p ?o FILTER shex:conforms(?s, :S) }";
  g_auto(Run) patient = run_query("--schema hard.shex -q -D hard.ttl -r csv", query);
  assert_rows(&patient, "x:n");
  g_auto(Run) hasty = run_query("--step-budget 1 --schema hard.shex -q -D hard.ttl -r csv", query);
  assert_failure(&hasty, "undecided");
}

static const char *const GOOD_COMMANDS[] = {
    "roqet-shex " PEOPLE " query.rq",
    "roqet-shex -i sparql10 -qD people.ttl -r csv --schema=people.shex query.rq",
    "SHEX_SCHEMA=people.shex roqet-shex -q -D people.ttl -r csv -e \"$(cat query.rq)\"",
    "SHEX_SCHEMA=absent.shex roqet-shex " PEOPLE " - x: <query.rq",
    "roqet-shex --schema people.shex -q -F turtle -D - -r csv query.rq <people.ttl",
    "cp people.shex 'a b.shex' && roqet-shex -q -D people.ttl -r csv query.rq --schema 'a b.shex'",
    ("echo 'IMPORT <http://example.org/people.shex>' >main.shex && roqet-shex --schema main.shex "
     "--import-map http://example.org/=. -q -D people.ttl -r csv query.rq"),
};

START_TEST(takes_its_input_in_any_way) {
  write_inputs(EMPLOYEES);
  g_auto(Run) run = run_shell("%s", GOOD_COMMANDS[_i]);
  assert_rows(&run, "x:bob");
}

START_TEST(names_schemas_in_the_query) {
  g_free(scratch_file("other.shex", "<x:Person> { <x:likes> . }"));
  g_auto(Run) run = run_query("-q -D people.ttl -r csv",
                              "SELECT ?s (shex:conforms(?s, :Person, <people.shex>) AS ?a) "
                              "(shex:conforms(?s, :Person, <other.shex>) AS ?b) "
                              "{ ?s :age ?age FILTER (?age < 18) }");
  assert_rows(&run, "x:bob,true,false x:dan,false,true");
}

START_TEST(sees_all_graphs_together) {
  g_free(
      scratch_file("more.ttl", "<x:cat> <x:name> 'Cat' . _:b <x:name> 'B' ; <x:knows> <x:dan> ."));
  g_auto(Run) run = run_query(PEOPLE " -G more.ttl",
                              "SELECT ?n { GRAPH ?g { ?s :name ?n FILTER shex:conforms(?s) } }");
  assert_rows(&run, "Cat B");
}

START_TEST(keeps_graphs_and_their_blank_nodes_apart) {
  g_free(scratch_file("a.ttl", "_:b <x:name> 'A' ."));
  g_free(scratch_file("b.ttl", "_:b <x:name> 'B' . <x:cat> <x:name> 'Cat' ."));
  g_free(scratch_file("empty.ttl", ""));
  g_free(scratch_file("c.trig", "<x:g> { _:b <x:name> 'C' . <x:ann> <x:age> 1 }"));
  const char *options = PEOPLE " -G a.ttl -G b.ttl -G empty.ttl -D c.trig";
  g_auto(Run) named =
      run_query(options, "SELECT ?n { GRAPH ?g { ?s :name ?n } FILTER (shex:conformsIn(?g, ?s) && "
                         "shex:conforms(?s)) } ORDER BY ?n");
  assert_rows(&named, "A B C Cat");
  g_auto(Run) unnamed =
      run_query(options, "SELECT ?n { ?s :name ?n ; shex:conformsTo :Person } ORDER BY ?n");
  assert_rows(&unnamed, "Ann Anon Bob C Dan");
  g_auto(Run) alone = run_query(
      options,
      "SELECT (COUNT(*) AS ?n) { GRAPH ?g {} FILTER (!shex:conformsIn(?g, :ann, :Person)) }");
  assert_rows(&alone, "4");
}

START_TEST(numbers_keep_their_verdicts) {
  g_free(scratch_file("n.shex",
                      "PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> <x:Long> xsd:long "
                      "<x:S> { <x:i> xsd:integer ? ; <x:l> xsd:long * ; <x:d> xsd:decimal ? }"));
  g_free(scratch_file("n.ttl",
                      "@prefix : <x:> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> ."
                      ":a :i 8000000000 ; :n 1 . [ :d '8000000000'^^xsd:decimal ; :n 2 ] ."
                      ":c :i '8000000000'^^xsd:decimal ; :n 3 . :d :l 'x'^^xsd:long ; :n 4 ."
                      "[ :l '9000000000'^^xsd:long ; :n 5 ] ."));
  const char *options = "--schema n.shex -q -D n.ttl -r csv";
  g_auto(Run) nodes =
      run_query(options, "SELECT ?n { ?s :n ?n FILTER shex:conforms(?s, :S) } ORDER BY ?n");
  assert_rows(&nodes, "1 2 5");
  g_auto(Run) values = run_query(options, "SELECT ?v { ?s :l ?v FILTER shex:conforms(?v, :Long) }");
  assert_rows(&values, "9000000000");
}

START_TEST(asks_and_constructs) {
  const char *options = "--schema people.shex -q -D people.ttl";
  g_auto(Run) yes = run_query(options, "ASK { FILTER shex:conforms(:ann) }");
  assert_contains(yes.err, "boolean result: true");
  g_auto(Run) no = run_query(options, "ASK { ?s :likes ?o FILTER shex:conforms(?s) }");
  assert_contains(no.err, "boolean result: false");
  g_auto(Run) run = run_query(
      options, "CONSTRUCT { _:b :of ?s ; :age ?a } WHERE { ?s :age ?a FILTER shex:conforms(?s) }");
  g_auto(Run) stock = run_query(
      options,
      "CONSTRUCT { _:b :of ?s ; :age ?a } WHERE { ?s :age ?a FILTER (?a = 30 || ?a = 17) }");
  assert_contains(stock.out, "<x:of> <x:bob>");
  ck_assert_str_eq(run.out, stock.out);
  ck_assert_int_eq(run.status, 0);
}

START_TEST(agrees_with_rdfshex) {
  write_inputs("SELECT ?s ?l (IF(shex:conforms(?s, ?l), 'conformant', 'nonconformant') AS ?v) "
               "{ ?s :age ?age VALUES ?l { :Person :Employee :Adult } }");
  g_auto(Run) query =
      run_shell("roqet-shex " PEOPLE " -r tsv query.rq | sed 1d | tr -d '\"' | sort");
  g_auto(Run) command =
      run_shell("rdfshex validate -s people.shex -f tsv people.ttl -M '{FOCUS :age _}@:Person, "
                "{FOCUS :age _}@:Employee, {FOCUS :age _}@:Adult' | sort");
  assert_contains(command.out, "<x:bob>\t<x:Employee>\tconformant\n");
  ck_assert_str_eq(query.out, command.out);
}

static const char *const PLAIN_ARGUMENTS[] = {
    "-D people.ttl -r xml -e 'SELECT ?s (BNODE() AS ?b) { ?s ?p ?o }'",
    "-D people.ttl -d sparql -e 'PREFIX shex: <urn:x-shex:> SELECT * { ?s shex:conforms (1) }'",
    "-D people.ttl -W 50 -e 'SELECT * { ?s ?p ?o FILTER (<x:f>(1) || ?o = \"<urn:x-shex:f>(\") }'",
    "-D people.ttl -r turtle -e 'CONSTRUCT { [] ?p ?o } WHERE { ?s ?p ?o }'",
    "-e 'SELECT {'",
    "--version",
    "--no-such-option ''",
    "",
};

START_TEST(is_roqet_without_the_functions) {
  write_inputs("");
  g_auto(Run) stock = run_shell("roqet %s", PLAIN_ARGUMENTS[_i]);
  /* Any leaks here are roqet's own. */
  g_auto(Run) run = run_shell("ASAN_OPTIONS=detect_leaks=0 roqet-shex --schema absent.shex %s",
                              PLAIN_ARGUMENTS[_i]);
  ck_assert_str_eq(run.out, stock.out);
  ck_assert_str_eq(run.err, stock.err);
  ck_assert_int_eq(run.status, stock.status);
}

START_TEST(keeps_what_was_preloaded) {
  g_auto(Run) run = run_shell(
      "printf '#!/bin/sh\\n[ -n \"$ROQET_SHEX_PROBE\" ] && exec %%s \"$@\"\\necho \"$LD_PRELOAD\"' "
      "\"$(command -v roqet)\" >roqet && chmod +x roqet && "
      "PATH=$PWD:$PATH ASAN_OPTIONS=detect_leaks=0 LD_PRELOAD=libm.so.6 roqet-shex");
  assert_contains(run.out, "roqet-shex.so libm.so.6\n");
}

/* Runs a launcher whose module is `module`, in the scratch folder. */
static Run run_with_module(const char *prepare, const char *module) {
  write_inputs(EMPLOYEES);
  return run_shell(
      "launcher=$(command -v roqet-shex) && eval \"$(grep ^module= \"$launcher\")\" && %s"
      " && sed \"s|^module=.*|module='$PWD/%s'|\" \"$launcher\" >launcher"
      " && sh launcher " PEOPLE " query.rq",
      prepare, module);
}

START_TEST(says_if_the_module_did_not_load) {
  g_auto(Run) absent = run_with_module("true", "absent.so");
  assert_failure(&absent, "did not load");
  g_auto(Run) broken = run_with_module("echo text >broken.so", "broken.so");
  assert_failure(&broken, "did not load");
}

START_TEST(loads_a_module_from_any_folder) {
  g_auto(Run) run = run_with_module("mkdir 'a b:c' && cp \"$module\" 'a b:c/m.so'", "a b:c/m.so");
  assert_rows(&run, "x:bob");
}

int main(void) {
  TCase *cases = tcase_create("roqet");
  tcase_add_loop_test(cases, answers, 0, ANSWERED_QUERY_COUNT);
  tcase_add_loop_test(cases, fails, 0, FAILING_QUERY_COUNT);
  tcase_add_loop_test(cases, refuses_a_bad_run, 0, G_N_ELEMENTS(BAD_RUNS));
  tcase_add_test(cases, an_undecided_pair_fails_the_query);
  tcase_add_loop_test(cases, takes_its_input_in_any_way, 0, G_N_ELEMENTS(GOOD_COMMANDS));
  tcase_add_test(cases, names_schemas_in_the_query);
  tcase_add_test(cases, sees_all_graphs_together);
  tcase_add_test(cases, keeps_graphs_and_their_blank_nodes_apart);
  tcase_add_test(cases, numbers_keep_their_verdicts);
  tcase_add_test(cases, asks_and_constructs);
  tcase_add_test(cases, agrees_with_rdfshex);
  tcase_add_loop_test(cases, is_roqet_without_the_functions, 0, G_N_ELEMENTS(PLAIN_ARGUMENTS));
  tcase_add_test(cases, keeps_what_was_preloaded);
  tcase_add_test(cases, says_if_the_module_did_not_load);
  tcase_add_test(cases, loads_a_module_from_any_folder);
  return run_cases("roqet", cases);
}

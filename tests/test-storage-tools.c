/* The storage module in stock programs: rdfproc and Python's RDF module. */
#include "support/stores.h"
#include "support/support.h"

#include <string.h>

static char *write_inputs(int kind) {
  g_free(scratch_file("s.shex", "PREFIX : <x:> :Person { :name LITERAL ; :knows @:Person * }"));
  g_free(scratch_file("t.smap", "{FOCUS a :Person}@:Person"));
  g_free(scratch_file("good.ttl", "<x:ann> a <x:Person> ; <x:name> 'Ann' ."));
  g_free(scratch_file("bad.ttl", "<x:bob> <x:name> 'Bob' . <x:ann> <x:knows> <x:bob>, <x:cat> ."));
  const InnerKind *inner = &INNER_KINDS[kind];
  return g_strconcat("schema='s.shex',map='t.smap',unsafe='yes'", inner->kind ? ",storage='" : NULL,
                     inner->kind, "',", inner->options, NULL);
}

static Run rdfproc(const char *options, const char *arguments) {
  return run_shell("with-storage rdfproc -q -s shex -t \"%s\" %s", options, arguments);
}

START_TEST(rdfproc_refuses_and_says_why) {
  g_autofree char *options = write_inputs(_i);
  g_auto(Run) lone = rdfproc(options, "-n db parse good.ttl turtle");
  assert_contains(lone.err, "<x:ann>@<x:Person>");
  assert_contains(lone.err, "rdfproc -T");
  ck_assert_int_ne(lone.status, 0);
  g_auto(Run) whole = rdfproc(options, "-n -T db parse good.ttl turtle");
  ck_assert_str_eq(whole.err, "");
  ck_assert_int_eq(whole.status, 0);
}

START_TEST(rdfproc_keeps_a_store_valid) {
  g_autofree char *options = write_inputs(_i);
  g_auto(Run) good = rdfproc(options, "-n -T db parse good.ttl turtle");
  g_auto(Run) bad = rdfproc(options, "-T db parse bad.ttl turtle");
  assert_contains(bad.err, "refused a transaction");
  assert_contains(bad.err, ":cat");
  g_auto(Run) removal = rdfproc(options, "db remove x:ann x:name Ann");
  ck_assert_int_ne(removal.status, 0);
  g_auto(Run) stock = run_shell("rdfproc -q -s %s -t \"%s\" db serialize ntriples | sort",
                                INNER_KINDS[_i].kind, INNER_KINDS[_i].options);
  ck_assert_str_eq(stock.out,
                   "<x:ann> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <x:Person> .\n"
                   "<x:ann> <x:name> \"Ann\" .\n");
  g_auto(Run) found = rdfproc(options, "db find - urn:x-shex:conformsTo -");
  assert_contains(found.out, "<x:ann> <urn:x-shex:conformsTo> <x:Person>");
  g_auto(Run) query =
      rdfproc(options, "db query sparql - 'SELECT DISTINCT ?s "
                       "{ ?s ?p ?o FILTER <urn:x-shex:conforms>(?s, <x:Person>) }'");
  assert_contains(query.out, " s=<x:ann>]\n");
  g_auto(Run) constant = rdfproc(options, "db query sparql - 'SELECT ?n { ?s <x:name> ?n FILTER "
                                          "<urn:x-shex:conforms>(<x:ann>, <x:Person>) }'");
  ck_assert_str_eq(constant.err, "");
  assert_contains(constant.out, "Ann");
}

START_TEST(python_needs_only_the_options) {
  g_autofree char *options = write_inputs(_i);
  g_autofree char *script = source_path("tests/storage-in-python.py");
  /* Debian's module is for the system's Python, which need not be the first on the path. */
  g_auto(Run) run = run_shell("for python in python3 /usr/bin/python3; do\n"
                              "  $python -c 'import RDF' 2>/dev/null && break\n"
                              "done\n"
                              "with-storage $python '%s' \"%s,new='yes'\"",
                              script, options);
  ck_assert_msg(run.status == 0, "%.1500s", run.err);
  ck_assert_str_eq(run.out, "done\n");
}

static Run load(const char *arguments) {
  return run_shell("rdfshex load -s s.shex -m t.smap %s", arguments);
}

static void assert_store_size(const char *expected) {
  g_auto(Run) run = run_shell("rdfproc -q -s sqlite db size 2>&1");
  assert_contains(run.out, expected);
}

START_TEST(load_adds_all_or_nothing) {
  g_free(write_inputs(INNER_SQLITE));
  g_free(scratch_file("cat.ttl", "<x:cat> <x:name> 'Cat' . _:b <x:name> 'B' ."));
  g_auto(Run) good = load("--storage sqlite --into db good.ttl");
  ck_assert_msg(good.status == 0 && !*good.out && !*good.err, "%s%s", good.out, good.err);
  g_auto(Run) bad = load("--storage sqlite --into db bad.ttl");
  ck_assert_int_eq(bad.status, 1);
  assert_contains(bad.out, ":cat");
  assert_contains(bad.err, "db: refused, since 1 target would be in violation");
  g_auto(Run) tsv = load("--storage sqlite --into db -f tsv - <bad.ttl");
  ck_assert_str_eq(tsv.out, "<x:ann>\t<x:Person>\tnonconformant\n");
  assert_store_size("has 2 triples");
  g_auto(Run) together = load("--storage sqlite --into db -f json bad.ttl cat.ttl");
  ck_assert_msg(together.status == 0 && *together.out == '[', "%s", together.err);
  g_auto(Run) again =
      load("--storage shex --storage-options \"storage='sqlite'\" --into db cat.ttl");
  ck_assert_int_eq(again.status, 0);
  assert_store_size("has 8 triples"); /* the blank node is a new one */
}

START_TEST(load_keeps_graphs_as_contexts) {
  g_free(write_inputs(INNER_SQLITE));
  g_free(scratch_file("d.trig", "<x:g> { <x:a> a <x:Person> } <x:h> { <x:a> <x:name> 'A' }"));
  g_auto(Run) apart =
      load("--storage sqlite --storage-options \"scope='context'\" --into db -f tsv d.trig");
  ck_assert_str_eq(apart.out, "<x:a>\t<x:Person>\tnonconformant\t<x:g>\n");
  g_auto(Run) merged = load("--storage sqlite --into db d.trig");
  ck_assert_int_eq(merged.status, 0);
  g_auto(Run) contexts = run_shell("rdfproc -q -s sqlite db contexts");
  assert_contains(contexts.out, "x:h");
}

static const struct {
  const char *arguments, *message;
} LOAD_TROUBLES[] = {
    {"--storage sqlite good.ttl", "--into STORE"},
    {"--storage sqlite --into db", "name a data file"},
    {"--storage memory --into db good.ttl", "would keep nothing"},
    {"--storage papyrus --into db good.ttl", "papyrus"},
    {"--storage sqlite --into db good.ttl s.shex", "s.shex:1:"},
    {"--storage sqlite --into good.ttl good.ttl", "not a database"},
    {"--storage file --into t.smap good.ttl", "rdfshex: "},
    {"--storage sqlite --storage-options new=yes --into db good.ttl", "single quotes"}};

START_TEST(load_changes_nothing_after_trouble) {
  g_free(write_inputs(INNER_SQLITE));
  g_auto(Run) before = run_shell("cksum *");
  g_auto(Run) run = load(LOAD_TROUBLES[_i].arguments);
  ck_assert_int_eq(run.status, 2);
  assert_contains(run.err, LOAD_TROUBLES[_i].message);
  g_auto(Run) after = run_shell("cksum *");
  ck_assert_str_eq(after.out, before.out);
}

int main(void) {
  TCase *cases = tcase_create("tools");
  tcase_add_loop_test(cases, rdfproc_refuses_and_says_why, 0, INNER_KIND_COUNT);
  tcase_add_loop_test(cases, rdfproc_keeps_a_store_valid, INNER_BERKELEY_DB, INNER_KIND_COUNT);
  tcase_add_loop_test(cases, python_needs_only_the_options, 0, INNER_KIND_COUNT);
  tcase_add_test(cases, load_adds_all_or_nothing);
  tcase_add_test(cases, load_keeps_graphs_as_contexts);
  tcase_add_loop_test(cases, load_changes_nothing_after_trouble, 0, G_N_ELEMENTS(LOAD_TROUBLES));
  return run_cases("storage-tools", cases);
}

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
  g_auto(Run) folded = rdfproc(
      options, "db query sparql - 'ASK { FILTER <urn:x-shex:conforms>(<x:ann>, <x:Person>) }'");
  assert_contains(folded.err, "<urn:x-shex:conformsTo>");
  ck_assert_str_eq(folded.out, "");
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

int main(void) {
  TCase *cases = tcase_create("tools");
  tcase_add_loop_test(cases, rdfproc_refuses_and_says_why, 0, INNER_KIND_COUNT);
  tcase_add_loop_test(cases, rdfproc_keeps_a_store_valid, INNER_BERKELEY_DB, INNER_KIND_COUNT);
  tcase_add_loop_test(cases, python_needs_only_the_options, 0, INNER_KIND_COUNT);
  return run_cases("storage-tools", cases);
}

/* rdfshex: its selections, formats and exit codes. */
#include "support/support.h"
#include "support/verdicts.h"

#define GOOD "<" EX "good>\t<" EX "S>\tconformant"
#define BAD "<" EX "bad>\t<" EX "S>\tnonconformant"
#define REASON ":p \"<&\\u001B\\t>\" is a literal, expected an IRI (s.shex:2) [d.ttl:3]"

static Run rdfshex(const char *script) {
  g_free(scratch_file("s.shex", PREFIXES "\n:S { :p IRI }\n"));
  g_free(scratch_file("d.ttl", PREFIXES "\n:good :p :x .\n:bad :p '<&\\u001B\\t>' .\n[] :p 1 .\n"));
  g_free(scratch_file("good.ttl", PREFIXES ":good :p :x ."));
  return run_shell("V='rdfshex validate -s s.shex'; %s", script);
}

static const struct {
  const char *script;
  int status;
  const char *out;
} RUNS[] = {
    {"$V -n :good -l :S d.ttl", 0, ":good conforms to :S\n\n:S  1 conformant\n"},
    {"$V -l :S d.ttl", 1,
     ":good conforms to :S\n:bad does not conform to :S\n  " REASON
     "\n\n:S  1 conformant, 1 nonconformant\n"},
    {"echo ':T { :p . ? }' >>s.shex; $V -n :god -l :T d.ttl", 0,
     ":god conforms to :T (it is not in the data)\n\n:T  1 conformant\n"},
    {"$V -l :S --failures-only good.ttl", 0, ":S  1 conformant\n"},
    {"$V -M ':bad@!:S' d.ttl", 0,
     ":bad does not conform to :S, as expected\n\n:S  1 nonconformant\n"},
    {"$V -M ':good@!:S' --color=always d.ttl", 1,
     "\033[1;31m:good conforms to :S, but was expected not to\033[0m\n\n:S  1 conformant\n"},
    {"$V -l :S -f tsv d.ttl good.ttl", 1, GOOD "\n" BAD "\n"},
    {"$V -l :S -f tsv --each -j2 d.ttl good.ttl", 1,
     GOOD "\td.ttl\n" BAD "\td.ttl\n" GOOD "\tgood.ttl\n"},
    {"$V -l :S -f tsv --each absent.ttl good.ttl", 2, GOOD "\tgood.ttl\n"},
    {"echo 'start = @:S' >>s.shex; $V -f tsv good.ttl", 0, "<" EX "good>\tSTART\tconformant\n"},
    {"$V -M '{FOCUS :q _}@:S' --allow-empty -f json d.ttl", 0, "[\n]\n"},
    {"echo '<n> <p> <o> .' | $V -n '<n>' -l :S --base " EX " -f tsv -", 0,
     "<" EX "n>\t<" EX "S>\tconformant\n"},
    {"$V -l :S -f shapemap d.ttl", 1, "<" EX "good>@<" EX "S>,\n<" EX "bad>@!<" EX "S>\n"},
    {"for f in json shapemap; do $V -M '{FOCUS :p _}@:S' -f $f d.ttl | $V -m - --failures-only "
     "d.ttl;"
     "done",
     0, ":S  1 conformant, 2 nonconformant\n:S  1 conformant, 2 nonconformant\n"},
    {"$V -l :S -f json d.ttl | python3 -c 'import json, sys; good, bad = json.load(sys.stdin);"
     "v = bad[\"violations\"][0]; print(*good, bad[\"status\"], bad[\"reason\"].split(\"\\n\")[1],"
     "v[\"kind\"], v[\"predicate\"], v[\"location\"][\"line\"], v[\"dataLocation\"][\"line\"])'",
     0, "node shape status nonconformant   " REASON " node-kind <" EX "p> 2 3\n"},
    {"$V -l :S -f junit --each d.ttl absent.ttl | python3 -c 'import sys, xml.etree.ElementTree as "
     "E;"
     "r = E.parse(sys.stdin).getroot(); print(*[list(s.attrib.values()) for s in r]);"
     "print(r.find(\".//failure\").text)'",
     0,
     "['d.ttl', '2', '1', '0'] ['absent.ttl', '1', '0', '1']\n:bad does not conform to :S\n "
     " " REASON "\n"},
    {"cp good.ttl \"$(printf 'a\\tb')\"; $V -l :S -f tsv --each a?b", 0, GOOD "\ta\\tb\n"},
    {"rdfshex typing -s s.shex -f tsv good.ttl", 0, GOOD "\n"},
    {"echo ':good :other 1 .' >>d.ttl; $V -n :good -l :S --save-slice x.nt d.ttl >/dev/null; cat "
     "x.nt",
     0, "<" EX "good> <" EX "p> <" EX "x> .\n"},
    {"rdfshex check s.shex", 0, "s.shex: well defined, 1 shape\n"},
    {"rdfshex check absent.shex s.shex", 2, "s.shex: well defined, 1 shape\n"},
    {"for to in shexj shexr; do rdfshex convert s.shex --to $to >x && rdfshex validate -s x -l " EX
     "S -f tsv good.ttl; done",
     0, GOOD "\n" GOOD "\n"},
    {"echo 'PREFIX t: <http://shex.io/extensions/Test/> :T { :p . %t:{ print(o) %} }' >>s.shex;"
     "$V -l :T good.ttl 2>&1 >/dev/null",
     0, EX "x\n"},
    {"rdfshex --version", 0, "rdfshex " PACKAGE_VERSION "\n"},
    {"rdfshex help validate | grep -c -e --map-text", 0, "1\n"},
};

START_TEST(runs) {
  g_auto(Run) run = rdfshex(RUNS[_i].script);
  ck_assert_msg(g_str_equal(run.out, RUNS[_i].out), "%s gave: %s%s", RUNS[_i].script, run.out,
                run.err);
  ck_assert_int_eq(run.status, RUNS[_i].status);
}

static const char *const TROUBLES[][2] = {
    {"rdfshex", "Usage:"},
    {"rdfshex valid", "it is one of validate, typing, "},
    {"$V --nonsense d.ttl", "Try 'rdfshex validate --help'."},
    {"rdfshex validate d.ttl", "name the schema"},
    {"$V -l :S", "name a data file"},
    {"$V -s s.shex d.ttl", "name one schema"},
    {"$V d.ttl", "rdfshex: the schema has no start shape, so name one; its labels are :S\n"},
    {"$V -l :s -f tsv --each d.ttl good.ttl",
     "rdfshex: the schema has no shape :s; did you mean :S?\n"},
    {"$V -n ex:good -l :S d.ttl", "undeclared prefix 'ex:'"},
    {"$V -n '<a b>' -l :S d.ttl", "not a term"},
    {"$V -n :good -n :bad -l :S d.ttl", "select with one"},
    {"$V -M '{FOCUS :q _}@:S' d.ttl", "nothing was selected"},
    {"$V -l :S -f xml d.ttl", "--format cannot be 'xml'"},
    {"$V -l :S -j 0 d.ttl", "--jobs takes a whole number"},
    {"$V -m - -", "standard input can be read only once"},
    {"$V -l :S --save-slice ./d.ttl d.ttl", "would overwrite"},
    {"echo ':X EXTERNAL' >>s.shex; $V -l :X d.ttl", "s.shex:3:4: :X is EXTERNAL"},
    {"echo ':T { :q @:T OR NOT @:T }' >>s.shex; $V -l :S d.ttl",
     "s.shex:3:20: a cycle through NOT"},
    {"$V -l :S good.ttl >/dev/full", "cannot write the output: No space left on device"},
    {"rdfshex convert s.shex --to shexj >/dev/full", "cannot write the output"},
    {"rdfshex check s.shex >/dev/full", "cannot write the output"},
    {"printf ':T { :q \\033[31m }' >>s.shex; rdfshex check s.shex", "  :T { :q \\u001B[31m }\n"},
};

START_TEST(troubles) {
  g_auto(Run) run = rdfshex(TROUBLES[_i][0]);
  assert_contains(run.err, TROUBLES[_i][1]);
  ck_assert_str_eq(run.out, "");
  ck_assert_int_eq(run.status, 2);
}

/* The pause makes the run a long one. */
#define SLOW_RUN                                                                                   \
  "(echo 'PREFIX : <" EX                                                                           \
  ">'; sleep 1; seq -f ':n :q %g .' 70000) | $V -n :n -l :S --failures-only -"

START_TEST(colour_and_progress_are_for_terminals) {
  g_free(scratch_file("slow.sh", "V='rdfshex validate -s s.shex'; " SLOW_RUN));
  g_auto(Run) piped = rdfshex("TERM=xterm sh slow.sh 2>&1");
  ck_assert_ptr_null(strpbrk(piped.out, "\033\r"));
#define ON_TERMINAL "TERM=xterm python3 -c 'import pty; pty.spawn([\"sh\", \"slow.sh\"])'"
  g_auto(Run) shown = rdfshex("unset NO_COLOR; " ON_TERMINAL);
  assert_contains(shown.out, "\r\033[Kreading: ");
  ck_assert(g_regex_match_simple("[0-9]{4} triples\r\033\\[K\033\\[1;31m:n does not conform",
                                 shown.out, 0, 0));
  g_auto(Run) plain = rdfshex("NO_COLOR=1 " ON_TERMINAL);
  assert_contains(plain.out, "\033[K:n does not conform");
}

int main(void) {
  TCase *cases = tcase_create("command");
  tcase_add_loop_test(cases, runs, 0, G_N_ELEMENTS(RUNS));
  tcase_add_loop_test(cases, troubles, 0, G_N_ELEMENTS(TROUBLES));
  tcase_add_test(cases, colour_and_progress_are_for_terminals);
  return run_cases("command", cases);
}

/* Failures by root cause: as data, as text, and the bounds on a page. */
#include "support/support.h"
#include "support/verdicts.h"

static shex_causes *causes_from(const char *schema, const char *data, const char *map) {
  g_autoptr(shex_validator) validator = validator_from(schema, data);
  g_autoptr(shex_report) report = report_from(validator, map);
  shex_causes *causes = shex_causes_new();
  ck_assert(shex_causes_add(causes, report, NULL, NULL));
  return causes;
}

/* A line for each cause: its targets, those that have no other, its faults, and its title. */
static char *outline(const shex_causes *causes) {
  GString *out = g_string_new(NULL);
  for (size_t i = 0; i < shex_causes_get_count(causes); i++) {
    const shex_cause *cause = shex_causes_get(causes, i);
    g_string_append_printf(out, "%zu %zu %zu%c %s\n", shex_cause_get_target_count(cause),
                           shex_cause_get_sole_count(cause), shex_cause_get_fault_count(cause),
                           shex_cause_counts_triples(cause) ? 't' : 'n',
                           shex_cause_get_title(cause));
  }
  return g_string_free(out, FALSE);
}

#define PERSON ":S { :age xsd:integer ; :knows @:S * }"

static const char *const CASES[][4] = {
    /* :a has two causes through a cycle, which :b shares; :c and :d have one each. */
    {PERSON,
     ":a :age 'x' ; :knows :b . :b :age 1 ; :knows :a, :c . :c :knows :e . :d :age 'y' . :e :age 1 "
     ".",
     ":a@:S, :b@:S, :c@:S, :d@:S, :e@:S",
     "3 1 2t wrong datatype for :age xsd:integer in :S\n3 1 1n missing :age xsd:integer in :S\n"},
    /* More faults than a reason shows. */
    {":S { :p IRI * ; :q @:T * } :T { :v IRI }",
     ":a :p 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 ; :q [ :v 1 ], [ :v 1 ] .", ":a@:S",
     "1 0 12t wrong kind of term for :p IRI * in :S\n1 0 2t wrong kind of term for :v IRI in :T\n"},
    /* One triple fails an inherited constraint as two labels. */
    {":A { :p IRI } :B EXTENDS @:A { } :C EXTENDS @:A { }", ":n :p 1 .", ":n@:B, :n@:C",
     "2 2 1t wrong kind of term for :p IRI in :A\n"},
    /* What is missing under EXTRA is missing for a cause further on. */
    {":S EXTRA :p { :p @:T } :T EXTRA :q { :q [1] }", ":n :p :m . :m :q 2 .", ":n@:S",
     "1 1 1t value not listed in :q [1] in :T\n"},
    {":S { :p @:T } :T { :a . ; :b . }", ":n :p :typo .", ":n@:S",
     "1 1 1t link to a node without triples for :p @:T in :S\n"},
    {":S { :p xsd:date }", ":n :p 'x'^^xsd:date . :m :p 'x' .", ":n@:S, :m@:S",
     "1 1 1t malformed value for :p xsd:date in :S\n1 1 1t wrong datatype for :p xsd:date in :S\n"},
    {":S CLOSED { }", ":n :p 1, 2 ; :q 1 .", ":n@:S",
     "1 1 1n predicate not allowed by CLOSED in :S\n"},
    /* Each fails only by having too many spouses who would conform. */
    {":S { :spouse @:S ? }", ":a :spouse :b, :c . :b :spouse :a . :c :spouse :a .", ":a@:S, :b@:S",
     "2 2 1n too many triples for :spouse @:S ? in :S\n"},
    {PERSON, ":a :age 1 . :b :age 'x' .", ":a@!:S, :b@!:S",
     "1 1 1n conformance where the map expects none in :S\n"},
    {"ABSTRACT :S { }", "", ":n@:S", "1 1 1n ABSTRACT shape asked for: { } in :S\n"},
    {PERSON, ":a :age 1 .", ":a@:S", ""},
};

START_TEST(causes_are_counted) {
  g_autoptr(shex_causes) causes = causes_from(CASES[_i][0], CASES[_i][1], CASES[_i][2]);
  g_autofree char *found = outline(causes);
  ck_assert_str_eq(found, CASES[_i][3]);
}

/* Every node reaches the bad triple by 2^n paths. */
START_TEST(one_bad_triple_is_one_cause) {
  enum { LEVELS = 10000 };
  g_autoptr(GString) data = g_string_new(NULL);
  for (int i = 0; i < LEVELS; i++)
    g_string_append_printf(data,
                           ":a%d :age 1 ; :knows :a%d, :b%d . :b%d :age 1 ; :knows :a%d, :b%d .\n",
                           i, i + 1, i + 1, i, i + 1, i + 1);
  g_string_append_printf(data, ":a%d :age 'x' . :b%d :age 1 ; :knows :a0 .", LEVELS, LEVELS);
  g_autoptr(shex_causes) causes = causes_from(PERSON, data->str, "{FOCUS :age _}@:S");
  g_autofree char *found = outline(causes);
  ck_assert_str_eq(found, "20002 20002 1t wrong datatype for :age xsd:integer in :S\n");
}

START_TEST(a_cause_as_data) {
  g_autoptr(shex_causes) causes =
      causes_from("\n:S { :p IRI // <http://www.w3.org/ns/shacl#message> 'a link' }",
                  ":a :p 1 . :b :p 1 . :c :p 1 .\n:d :p 2 .", "{FOCUS :p _}@:S");
  const shex_cause *cause = shex_causes_get(causes, 0);
  unsigned line = 0;
  unsigned column = 0;
  ck_assert_uint_eq(shex_causes_get_target_count(causes), 4);
  ck_assert_int_eq(shex_cause_get_kind(cause), SHEX_VIOLATION_NODE_KIND);
  ck_assert_str_eq(shex_cause_get_shape(cause), "<" EX "S>");
  ck_assert_str_eq(shex_cause_get_note(cause), "a link");
  ck_assert_str_eq(shex_cause_get_location(cause, &line, &column), "<schema>");
  ck_assert(line == 2 && column == 6);
  ck_assert_uint_eq(shex_cause_get_example_count(cause), 3);
  ck_assert_str_eq(shex_cause_get_example_node(cause, 1), "<" EX "d>");
  ck_assert_str_eq(shex_cause_get_example_message(cause, 1), ":p 2 is a literal, expected an IRI");
  ck_assert_str_eq(shex_cause_get_example_location(cause, 1, &line), "<data>");
  ck_assert_uint_eq(line, 2);
}

static Run rdfshex(const char *script) {
  g_free(scratch_file("s.shex", PREFIXES "\n:S { :a IRI ; :b IRI ? ; :c IRI ? ; :d { :e . } ? }"));
  g_free(scratch_file("1.ttl", PREFIXES "\n:n :a 1 ; :b 1 .\n:m :a 2 ;\n:d [] ."));
  g_free(scratch_file("2.ttl", PREFIXES "\n:o :a 1 .\n:p :a :x ; :c 1 .\n:q :a :x ."));
  return run_shell("V='rdfshex validate -s s.shex -l :S'; %s", script);
}

START_TEST(causes_of_all_files_are_one_list) {
  g_auto(Run) run = rdfshex("$V --each -f causes 1.ttl absent.ttl 2.ttl");
  ck_assert_str_eq(run.out, "4 of 5 targets fail, for 4 causes. 1 file could not be validated.\n\n"
                            "1. wrong kind of term for :a IRI in :S (s.shex:2)\n"
                            "   3 targets, 1 with no other cause; 3 triples at fault\n"
                            "   - :n: :a 1 is a literal, expected an IRI [1.ttl:2]\n"
                            "   - :m: :a 2 is a literal, expected an IRI [1.ttl:3]\n"
                            "   - :o: :a 1 is a literal, expected an IRI [2.ttl:2]\n\n"
                            "2. wrong kind of term for :c IRI ? in :S (s.shex:2)\n"
                            "   1 target, 1 with no other cause; 1 triple at fault\n"
                            "   - :p: :c 1 is a literal, expected an IRI [2.ttl:3]\n\n"
                            "3. wrong kind of term for :b IRI ? in :S (s.shex:2)\n"
                            "   1 target, 0 with no other cause; 1 triple at fault\n"
                            "   - :n: :b 1 is a literal, expected an IRI [1.ttl:2]\n\n"
                            "4. missing :e . in :S (s.shex:2)\n"
                            "   1 target, 0 with no other cause; 1 node at fault\n"
                            "   - :d [...]: missing :e: found 0, expected 1 [1.ttl:4]\n");
  g_auto(Run) text = rdfshex("$V 1.ttl 2.ttl | tail -n 4 | cut -c 1-34");
  ck_assert_str_eq(text.out,
                   "The largest of 4 causes (the forma\n1. wrong kind of term for :a IRI i\n"
                   "2. wrong kind of term for :c IRI ?\n3. wrong kind of term for :b IRI ?\n");
}

START_TEST(counts_are_members_of_json) {
  g_auto(Run) run = rdfshex(
      "echo ':T { :a . {2,} ; :b IRI * }' >>s.shex; echo ':n :b 2 .' >>1.ttl\n"
      "rdfshex validate -s s.shex -n :n -l :T -f json 1.ttl | python3 -c 'import json, sys\n"
      "for v in json.load(sys.stdin)[0][\"violations\"]:\n"
      "  print(*map(v.get, (\"kind\", \"found\", \"expected\", \"alike\", \"folded\")))'");
  ck_assert_str_eq(run.out, "node-kind None None 1 None\nnode-kind None None None True\n"
                            "missing 1 {'min': 2, 'max': -1} None None\n");
}

/* A thousand causes, and text that grows sixfold when it is escaped. */
START_TEST(output_stays_small) {
  g_auto(Run) run =
      rdfshex("python3 - <<'EOF'\n"
              "prefix, long = 'PREFIX : <x:>\\n', '\"' * 300\n"
              "open('s.shex', 'w').write(prefix + ':S {' + ';\\n'.join(f':p{i} IRI ?' for i in "
              "range(1000)) + '}')\n"
              "open('d.ttl', 'w').write(prefix + ''.join(f\":n{i} :p{i // 12} '{i}{long}' .\\n\" "
              "for i in range(12000)))\n"
              "EOF\n"
              "$V -f html d.ttl >page; test $(wc -c <page) -lt 3000000 || echo large\n"
              "grep -o 'of [0-9]* [a-z]* are left out' page; $V -f causes d.ttl >text\n"
              "test $(wc -l <text) -le 300 || echo long; tail -n 1 text");
  ck_assert_str_eq(run.out, "of 1000 causes are left out\nof 12000 failures are left out\n"
                            "... and 875 more, of at most 12 targets each\n");
}

int main(void) {
  TCase *cases = tcase_create("causes");
  tcase_add_loop_test(cases, causes_are_counted, 0, G_N_ELEMENTS(CASES));
  tcase_add_test(cases, one_bad_triple_is_one_cause);
  tcase_add_test(cases, a_cause_as_data);
  tcase_add_test(cases, causes_of_all_files_are_one_list);
  tcase_add_test(cases, counts_are_members_of_json);
  tcase_add_test(cases, output_stays_small);
  return run_cases("causes", cases);
}

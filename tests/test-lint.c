/* Warnings of likely mistakes. */
#include "support/documents.h"
#include "support/support.h"

#include <redland-shex/schema.h>

static char **lint(const char *text) {
  g_autofree char *whole = g_strconcat(TEST_PREFIXES, text, NULL);
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(whole, -1, NULL, &error);
  assert_no_error(error);
  return shex_schema_lint(schema);
}

static const char *const mistakes[][2] = {
    {":A { :p . } :B EXTENDS @:A { } AND { :q . }",
     "<schema>:2:38: warning: :B restricts :q, which neither its own shape nor any ancestor has"},
    {":A { :p . } AND NOT { ^:p . } :B EXTENDS @:A { }", ":A restricts ^:p"},
    {":A { :p . } AND @:R :R { :q . } :B EXTENDS @:A { :q . }", "2:26: warning: :A restricts :q"},
    {":S CLOSED EXTRA :p :q { :p . }", "2:4: warning: this CLOSED shape admits any :q triple"},
    {":S MINLENGTH 3 MAXLENGTH 2", "no node can satisfy both MINLENGTH 3 and MAXLENGTH 2"},
    {":S LENGTH 3 MAXLENGTH 2 AND IRI", "both LENGTH 3 and MAXLENGTH 2"},
    {":S LENGTH 3 AND LENGTH 2", "both LENGTH 3 and LENGTH 2"},
    {":S MINEXCLUSIVE 1.0 MAXINCLUSIVE 1e0", "both MINEXCLUSIVE 1.0 and MAXINCLUSIVE 1e0"},
    {":S MININCLUSIVE 9007199254740993 MAXINCLUSIVE 9007199254740992", "both MININCLUSIVE"},
    {":S MININCLUSIVE 1 AND MININCLUSIVE 5 AND MAXINCLUSIVE 3", "both MININCLUSIVE 5 and"},
    {":S xsd:double TOTALDIGITS 3", "both xsd:double and TOTALDIGITS 3"},
    {":S xsd:date AND MININCLUSIVE 3", "both xsd:date and MININCLUSIVE 3"},
    {":S NONLITERAL AND IRI AND BNODE", "both IRI and BNODE"},
    {":S IRI AND xsd:anyURI", "both IRI and xsd:anyURI"},
    {":S xsd:int AND xsd:integer", "both xsd:int and xsd:integer"},
    {":S { :p :T } :T { }", ":T is read as a datatype here; write @:T to refer to the shape"},
    {":S xsd:datetime", "XML Schema has no datatype xsd:datetime; did you mean xsd:dateTime?"},
    {":A { } :S { :p EXTENDS @:A { } }",
     "2:24: warning: this EXTENDS takes the triples of :A, but makes no"},
    {":A { } :B { } :S EXTENDS @:A { } AND EXTENDS @:B { }",
     "triples of :B, but makes no descendant"},
    {":A { } :S IRI AND ({ } OR EXTENDS @:A { })", "makes no descendant"},
    {":A { $:e :p . } :S { (&:e)+ }", "an include with a cardinality of its own"},
    {":A { $:e :p . } :S { $:f (&:e) }", "an include with a label of its own"},
    {":S /a(?!b)/", "looks ahead or behind"},
    {":S [. - :a]",
     "admits literals and blank nodes too, as the specification says, but in shex.js only IRIs"},
    {":S [:a~ - :ab - :b]", "excluding :b does nothing, since it is not in :a~"},
    {":S ['ab' 'abc'] MAXLENGTH 2", "the listed value \"abc\" can never match: it has length 3"}};

START_TEST(mistake_gets_one_warning) {
  g_auto(GStrv) warnings = lint(mistakes[_i][0]);
  assert_contains(warnings[0], mistakes[_i][1]);
  ck_assert_pstr_eq(warnings[1], NULL);
}
END_TEST

static const char *const sound[] = {
    ":A { :p . } :B EXTENDS @:A { :q . } :C EXTENDS @:B { } AND { :p IRI ; :q IRI }",
    ":A { $:e :p . } :B { &:e } AND { :p IRI } :C EXTENDS @:B { }",
    ":A { :p . } :B EXTENDS @:A { } AND { :q . {0} }",
    ":S { :p . } AND { :q . }",
    ":A { :p . } :S EXTENDS @:A CLOSED EXTRA :p { }",
    ":S EXTRA :q { :p . }",
    ":S MININCLUSIVE 1 MAXINCLUSIVE 1.0 TOTALDIGITS 1 FRACTIONDIGITS 2",
    ":S MINLENGTH 3 OR MAXLENGTH 2",
    ":S xsd:QName OR :own OR (NONLITERAL AND IRI) OR (LITERAL AND xsd:int)",
    ":A { } :S { } OR IRI AND EXTENDS @:A { }",
    ":S IRI AND [. - :a]",
    ":S /a\\\\\\d(?:b)/",
    ":S LITERAL AND [:ab~ - :a~ @en~ - @en-us . - 'x']"};

START_TEST(sound_schema_gets_none) {
  g_auto(GStrv) warnings = lint(sound[_i]);
  ck_assert_pstr_eq(warnings[0], NULL);
}
END_TEST

int main(void) {
  TCase *cases = tcase_create("lint");
  tcase_add_loop_test(cases, mistake_gets_one_warning, 0, G_N_ELEMENTS(mistakes));
  tcase_add_loop_test(cases, sound_schema_gets_none, 0, G_N_ELEMENTS(sound));
  return run_cases("lint", cases);
}

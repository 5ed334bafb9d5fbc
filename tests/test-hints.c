/* Advice on mistakes in schemas: what it says, and that following it mends them. */
#include "support/support.h"
#include "support/verdicts.h"

#define OTHERS "\n:A { } :B { $:e :e . }"

/* The errors or else the warnings; empty for a sound schema. */
static char *complaints(const char *text) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) schema = try_schema(text, &error);
  if (!schema)
    return g_strdup(error->message);
  g_auto(GStrv) warnings = shex_schema_lint(schema);
  return g_strjoinv("\n", warnings);
}

static const struct {
  const char *wrong, *advice, *mended;
} SLIPS[] = {
    {":S { :p xsd:string | xsd:integer }", "write OR in place of '|'",
     ":S { :p xsd:string OR xsd:integer }"},
    {":S { :p @:A | @:B * }", "write OR in place of '|'", ":S { :p @:A OR @:B * }"},
    {":S { :p [1] | IRI }", "write OR in place of '|'", ":S { :p [1] OR IRI }"},
    {":S { :p (@:A | @:B) }", "write OR in place of '|'", ":S { :p (@:A OR @:B) }"},
    {":S @:A | @:B", "write OR in place of '|'", ":S @:A OR @:B"},
    {":S { :p @:A, @:B }", "write OR in place of ','", ":S { :p @:A OR @:B }"},
    {":S { :p IRI | xsd:int MININCLUSIVE 1 }", "is read as a predicate here; between the values",
     ":S { :p IRI OR xsd:int MININCLUSIVE 1 }"},
    {":S { :p . OR :q . }", "write '|' in place of OR", ":S { :p . | :q . }"},
    {":S { :p IRI OR :q xsd:string }", "write '|' in place of OR", ":S { :p IRI | :q xsd:string }"},
    {":S { :p IRI + OR :q . }", "write '|' in place of OR", ":S { :p IRI + | :q . }"},
    {":S { :p IRI AND :q @:A }", "write ';' in place of AND", ":S { :p IRI ; :q @:A }"},
    {":S { :p\n :q xsd:string }", "write '. ;' after it", ":S { :p . ;\n :q xsd:string }"},
    {":S { :p xsd:int\n :q xsd:string }", "is a ';' missing",
     ":S { :p xsd:int ;\n :q xsd:string }"},
    {":S { :p xsd:int\n:T { }", "is a '}' missing", ":S { :p xsd:int }\n:T { }"},
    {":S { :p * IRI }", "a cardinality goes after the value", ":S { :p IRI * }"},
    {":S { :p * ; :q . }", "write '.' to allow any value", ":S { :p . * ; :q . }"},
    {":S { :p IRI ; * }", "before the ';'", ":S { :p IRI * ; }"},
    {":S { :p . ; ; :q . }", "drop this separator", ":S { :p . ; :q . }"},
    {":S { :p . } CLOSED", "CLOSED goes before the shape's '{'", ":S CLOSED { :p . }"},
    {":S { EXTRA :p :p . }", "go before the shape's '{'", ":S EXTRA :p { :p . }"},
    {":S { a :Saw }", "write [:Saw]", ":S { a [:Saw] }"},
    {":S { :p <http://www.w3.org/2000/01/rdf-schema#Literal> }", "write LITERAL",
     ":S { :p LITERAL }"},
    {":S // :label 'x' { :p . }", "annotation goes after its closing '}'",
     ":S { :p . } // :label 'x'"},
    {":S CLOSED // :label 'x' { }", "annotation goes after its closing '}'",
     ":S CLOSED { } // :label 'x'"},
    {":S { // :label 'x' :p . }", "annotation goes after the value", ":S { :p . // :label 'x' }"},
    {":S { :p . ; // :label 'x' }", "before the ';'", ":S { :p . // :label 'x' ; }"},
    {":S { // the name\n :p . }", "a comment starts with '#'", ":S { # the name\n :p . }"},
    {":S /^\\\\p{L}+$/", "write one backslash", ":S /^\\p{L}+$/"},
    {":S /^\\\\d+$/", "write one backslash", ":S /^\\d+$/"},
    {":S /a\\:b/", "drop the backslash", ":S /a:b/"},
    {":S [:ok.~]", "escape it", ":S [:ok\\.~]"},
    {":S { :p [.] }", "write '.' without [ ]", ":S { :p . }"},
    {":S [. - :a]", "write 'IRI AND' before", ":S IRI AND [. - :a]"},
};

START_TEST(following_the_advice_mends_the_schema) {
  g_autofree char *wrong = g_strconcat(SLIPS[_i].wrong, OTHERS, NULL);
  g_autofree char *mended = g_strconcat(SLIPS[_i].mended, OTHERS, NULL);
  g_autofree char *before = complaints(wrong);
  g_autofree char *after = complaints(mended);
  assert_contains(before, SLIPS[_i].advice);
  ck_assert_msg(!strstr(before, "\n<schema>:"), "more than one complaint: %s", before);
  ck_assert_str_eq(after, "");
}

/* These load once they are mended, with a warning that other validators differ. */
static const char *const REWRITES[][3] = {
    {":S { &:e * } :B { $:e :e . }", "as in (&:e)*", ":S { (&:e)* } :B { $:e :e . }"},
    {":A { } :R { } :S EXTENDS @:A { } AND @:A", "write 'EXTENDS @:A { }' in place of '@:A'",
     ":A { } :S EXTENDS @:A { } AND EXTENDS @:A { }"}};

START_TEST(a_suggested_rewrite_loads) {
  g_autofree char *before = complaints(REWRITES[_i][0]);
  assert_contains(before, REWRITES[_i][1]);
  shex_schema_unref(schema_from(REWRITES[_i][2]));
}

static const char *const SHACL[] = {
    "PREFIX sh: <http://www.w3.org/ns/shacl#> <S> a sh:NodeShape .",
    "{ \"@context\": { \"sh\": \"http://www.w3.org/ns/shacl#\" }, \"@type\": \"sh:NodeShape\" }",
    "<?xml version='1.0'?><rdf:RDF xmlns:rdf='x:' xmlns:sh='http://www.w3.org/ns/shacl#'/>"};

START_TEST(shacl_is_named) {
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(shex_schema_new_from_string(SHACL[_i], -1, NULL, &error));
  assert_contains(error->message, "this is SHACL");
}

/* The lines of all the errors. */
static const char *const SEVERAL[][2] = {
    {":S {\n a:p . ;\n a:q . ;\n b:p .\n}", "2 4 "},
    {":S {\n :p IRI\n :q . ;\n :r 'x;}' ;\n :s { :t } ;\n :u /;}/\n}\n:T { :p }", "3 4 5 8 "},
    {"\n@prefix a: <x:> .\n:S CLOSD {\n :p . }\n:T { a:p . ; a:q }", "2 3 5 "},
    {":S { :p ( @:T ;\n :q . }\n:T { }\n:U { :p }", "1 4 "},
    {":S { :p .\n:T { :q . }\n:U { :q . }", "2 "},
    {":S { :p @:X }\n:T /(/\n:S { }", "3 1 2 "},
    {":N NOT { }\n:S EXTENDS @:N { }\n:T { :p NOT @:T }\n:U EXTRA :p { :p @:U }", "2 3 4 "}};

START_TEST(all_errors_are_reported) {
  g_autofree char *message = complaints(SEVERAL[_i][0]);
  g_autoptr(GString) lines = g_string_new(NULL);
  for (const char *at = message; (at = strstr(at, "<schema>:")); at++)
    if (at == message || at[-1] == '\n')
      g_string_append_printf(lines, "%ld ", strtol(at + strlen("<schema>:"), NULL, 10));
  ck_assert_msg(strcmp(lines->str, SEVERAL[_i][1]) == 0, "%s", message);
}

int main(void) {
  TCase *cases = tcase_create("hints");
  tcase_add_loop_test(cases, following_the_advice_mends_the_schema, 0, G_N_ELEMENTS(SLIPS));
  tcase_add_loop_test(cases, a_suggested_rewrite_loads, 0, G_N_ELEMENTS(REWRITES));
  tcase_add_loop_test(cases, shacl_is_named, 0, G_N_ELEMENTS(SHACL));
  tcase_add_loop_test(cases, all_errors_are_reported, 0, G_N_ELEMENTS(SEVERAL));
  return run_cases("hints", cases);
}

/* ShExC: what is accepted, how mistakes are reported, and how it is written. */
#include "core/base/limits.h"
#include "core/schema/describe.h"
#include "support/documents.h"
#include "support/support.h"

static const struct {
  const char *text, *message;
} mistakes[] = {
    {":S { :p <http://e/>~ * }", "2:20: expected ';', '|' or '}', found '~'; a stem belongs in a "
                                 "value set, as in [ <http://example.org/>~ ]\n"
                                 "  :S { :p <http://e/>~ * }\n"
                                 "                     ^"},
    {":S { :p . :q . }", "2:11: expected ';', '|' or '}', found ':q'; is a ';' missing"},
    {":S { :p IRI . }", "2:13: expected ';', '|' or '}', found '.'; a triple constraint ends in"},
    {":S { :p ; }", "2:9: expected a shape expression, found ';'; write '.' to allow any value"},
    {":S { :p {2} }", "2:9: expected a shape expression, found '{'; write '.'"},
    {":S { :p 'a' }", "a value belongs in [ ]"},
    {":S { :p @T }", "a label needs a prefix or < >"},
    {":S { :p [1, 2] }",
     "2:11: expected an IRI, a literal, a language or ']', found ','; separate"},
    {":S { :p [red] }", "a string needs quotes"},
    {":S { :p [:a - :b] }", "only a stem, which ends in '~', can have exclusions"},
    {":S { :p [:a~ - 'b'] }", "2:16: expected an IRI to exclude from these IRIs"},
    {":S { :p LITERAL MINLENGHT 3 }", "did you mean MINLENGTH?"},
    {":S { :p LITERAL PATTERN 'a' }", "write a pattern between slashes"},
    {":S { :p . ", "found the end of the text; a closing bracket is missing"},
    {":S { :p . {3,2} }", "2:14: the maximum is below the minimum"},
    {":S { :p . {,2} }", "2:12: expected a count, as in {2}, {0,3} or {1,*}"},
    {":S { :p xsd:date MININCLUSIVE 3 }", "2:18: MININCLUSIVE applies only to the numeric"},
    {":S MININCLUSIVE '2020-01-01'^^xsd:date", "2:17: expected a number"},
    {":S ['\xC3\xA9t\xE9']", "2:8: byte 0xE9 is not UTF-8"},
    {":S LENGTH -1", "2:11: expected a whole number"},
    {":S /a\\b/", "2:6: ShExC has no such escape in a pattern"},
    {":S /a/g", "2:7: a pattern's flags are"},
    {":S /a\n/", "2:4: this pattern has no closing '/'"},
    {":S { } %:x{\n\\u12 %}", "3:1: expected a character as"},
    {":S { } %:x{ 1 }", "2:11: this code has no closing '%}'"},
    {":S { } // a comment", "2:13: expected an IRI or a literal"},
    {":S EXTENDS @:A, @:B { }", "repeat EXTENDS for each parent"},
    {":S EXTENDS :A :B { }", "each parent needs its own EXTENDS"},
    {":S RESTRICTS @:A { }", "RESTRICTS is not supported"},
    {":S { } .", "no punctuation ends a directive or a declaration"},
    {"@prefix a: <x:> . :S { }", "2:1: expected a shape label or a directive, found '@prefix'; "
                                 "ShExC has PREFIX and BASE"},
    {"start = @:A\nstart = @:B", "3:1: the start shape is already set on line 2"},
    {":S { :p xds:int }", "2:9: undeclared prefix 'xds:'"}};

START_TEST(mistake_is_located_and_explained) {
  g_autofree char *text = g_strconcat(TEST_PREFIXES, mistakes[_i].text, NULL);
  g_autofree char *message = document_refusal(text, SHEX_ERROR_SYNTAX);
  assert_contains(message, mistakes[_i].message);
}
END_TEST

static const char *const synonyms[][2] = {
    {":S extends :A closed { }", ":S EXTENDS @:A CLOSED { }"},
    {"BASE <x://a/b/c?q> <S> { } BASE <d/> <S> { }", "<x://a/b/S> { } <x://a/b/d/S> { }"},
    {":S { :p ., :q . {2}, }", ":S { :p . ; :q . {2} }"},
    {":S &:A { }", ":S EXTENDS @:A { }"},
    {":S MININCLUSIVE '5'^^xsd:int", ":S MININCLUSIVE 5"},
    {":S MININCLUSIVE +05.0", ":S MININCLUSIVE .5e1"},
    {":S { :p . { 2 , * } }", ":S { :p .{2,} }"},
    {":S { :p IRI {1} }", ":S { :p IRI }"},
    {":S { (((:p .)))+ ; }", ":S { :p .+ }"},
    {":S { :p . %:a% }", ":S { :p . %<http://example.org/a> % }"},
    {":S { } %:a{ 5 % 2 \\n %}", ":S { } %:a{ 5 \\% 2 \\\\n %}"},
    {":S IRI { } AND @:T", ":S IRI AND { } AND @:T"},
    {":S { :p . ; | :q . ; }", ":S { :p . | :q . }"},
    {":S EXTRA :p :q { } :T { }", ":T . :S EXTRA :q EXTRA :p :q { }"}};

START_TEST(spellings_say_the_same) {
  g_autoptr(shex_document) a = document_from_shexc(synonyms[_i][0]);
  g_autoptr(shex_document) b = document_from_shexc(synonyms[_i][1]);
  assert_same_document(a, b);
}
END_TEST

static const char *const distinct[] = {":S { }",
                                       ":T { }",
                                       "ABSTRACT :S { }",
                                       ":S EXTERNAL",
                                       ":S CLOSED { }",
                                       ":S EXTRA :p { }",
                                       ":S EXTRA :p :q { }",
                                       ":S EXTENDS @:T { }",
                                       ":S { } // :a 1",
                                       ":S { } // :a 2",
                                       ":S { } %:a%",
                                       ":S { } %:a{%}",
                                       "start = @:S :S { }",
                                       "start = ({ } // :a :b) :S { }",
                                       "%:a% :S { }",
                                       "IMPORT <x:y> :S { }",
                                       ":S { :p . }",
                                       ":S { :p { } }",
                                       ":S { ^:p . }",
                                       ":S { :p .? }",
                                       ":S { :p .{0} }",
                                       ":S { :p .{6} }",
                                       ":S { (:p .{2}){3} }",
                                       ":S { $:e :p . }",
                                       ":S { $:e :q . }",
                                       ":S { &:e }",
                                       ":S { (&:e)+ }",
                                       ":S { ($:e :p .)+ }",
                                       ":S { $:e (:p .)+ }",
                                       ":S { $_:e ($:f :p .) }",
                                       ":S { :p . ; :q . ; :r . }",
                                       ":S { :p . ; (:q . ; :r .) }",
                                       ":S { :p . ; :q . | :r . }",
                                       ":S { :p . ; (:q . | :r .) }",
                                       ":S { :p . | (:q . | :r .) }",
                                       ":S { :p IRI // :a :b }",
                                       ":S { :p (IRI // :a :b) }",
                                       ":S { :p NOT ({ } %:a%) }",
                                       ":S NOT @:A",
                                       ":S NOT (NOT @:A)",
                                       ":S NOT (@:A AND @:B)",
                                       ":S @:A AND (@:B AND @:C)",
                                       ":S @:A AND (@:B OR @:C)",
                                       ":S @:A AND @:B OR @:C",
                                       ":S IRI",
                                       ":S xsd:string",
                                       ":S [ ]",
                                       ":S ['a']",
                                       ":S ['a'~]",
                                       ":S ['a'@en]",
                                       ":S ['a' @en]",
                                       ":S ['a\\u0000b']",
                                       ":S ['a\\u0000c']",
                                       ":S [@en~ - @en-us]",
                                       ":S [@en~ - @en-us~]",
                                       ":S [@~]",
                                       ":S [. - 'a']",
                                       ":S MININCLUSIVE 123456789012345678901234567890",
                                       ":S MININCLUSIVE 123456789012345678901234567891",
                                       ":S MININCLUSIVE -1.e3",
                                       ":S MININCLUSIVE 1.e3",
                                       ":S MAXINCLUSIVE 1.e3",
                                       ":S /\\d\\p{Lu}\\w/",
                                       ":S /\\d\\p{Lu}\\w/i",
                                       ":S /\\u002A\\u000A\\u005C1\\\\\\//"};

START_TEST(difference_is_kept_by_every_syntax) {
  g_autoptr(shex_document) document = document_from_shexc(distinct[_i]);
  assert_round_trips(document);
  for (int i = 0; i < _i; i++) {
    g_autoptr(shex_document) other = document_from_shexc(distinct[i]);
    ck_assert_msg(!shex_document_equal(document, other), "%s = %s", distinct[_i], distinct[i]);
    ck_assert(!shex_document_equal(other, document));
  }
}
END_TEST

START_TEST(output_is_tidy) {
  g_autoptr(shex_document) document = document_from_shexc(
      "BASE <http://b.example/s> import <parts> start=@<#S> abstract <#S> extends@:T closed extra a"
      "{a[:T];$:e(:p xsd:int mininclusive 1|^:q{:r@:T}){2,3};:s IRI*//:a 1//:b 'x'}");
  g_autofree char *text = document_text(document, SHEX_SYNTAX_SHEXC);
  ck_assert_str_eq(text, "PREFIX : <http://example.org/>\n"
                         "PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n"
                         "BASE <http://b.example/s>\n"
                         "\n"
                         "IMPORT <parts>\n"
                         "start = @<#S>\n"
                         "\n"
                         "ABSTRACT <#S> EXTENDS @:T CLOSED EXTRA a {\n"
                         "  a [:T] ;\n"
                         "  $:e (\n"
                         "    :p xsd:int MININCLUSIVE 1\n"
                         "    | ^:q { :r @:T }\n"
                         "  ) {2,3} ;\n"
                         "  :s IRI *\n"
                         "    // :a 1\n"
                         "    // :b \"x\"\n"
                         "}\n");
}
END_TEST

START_TEST(description_is_one_short_line) {
  g_autoptr(shex_document) document = document_from_shexc(
      ":S { $:e :p [1 2 3 4 5 6 7] OR NOT CLOSED { :q . } + // :a 1 ; (a . | &:f) }");
  const ShapeExpr *shape = document->declarations.items[0].expression;
  g_autoptr(GString) text = g_string_new(NULL);
  describe_triple_expr(text, document->names, shape->shape.expression);
  ck_assert_str_eq(text->str, ":p [1 2 3 4 5 6 ...] OR NOT CLOSED { ... } + ; ( a . | &:f )");
}
END_TEST

START_TEST(drawing_has_shapes_and_edges) {
  g_autoptr(shex_document) document = document_from_shexc(
      "ABSTRACT :A { :p ['<b>&\\\\N'] } :B EXTENDS @:A { :q @:A OR @:Elsewhere ; :q @:A }");
  g_autofree char *text = document_text(document, SHEX_SYNTAX_DOT);
  assert_contains(text, ":p [&quot;&lt;b&gt;&amp;\\\\\\\\N&quot;]");
  assert_contains(text, "[shape=box, style=dashed, label=<:Elsewhere>]");
  assert_contains(text, "arrowtail=empty");
  g_auto(GStrv) around_edges = g_strsplit(text, " -> ", 0);
  ck_assert_uint_eq(g_strv_length(around_edges), 3 + 1);
}
END_TEST

static const char *const nestings[][3] = {{"{ :p ", ".", " }"},
                                          {"NOT (", "NOT IRI", ")"},
                                          {"{ :a . | :b . ; :p IRI OR IRI AND NOT ", "IRI", " }"}};

static char *nest(int kind, int depth) {
  GString *text = g_string_new(TEST_PREFIXES ":S ");
  for (int i = 0; i < depth; i++)
    g_string_append(text, nestings[kind][0]);
  g_string_append(text, nestings[kind][1]);
  for (int i = 0; i < depth; i++)
    g_string_append(text, nestings[kind][2]);
  return g_string_free(text, FALSE);
}

START_TEST(nesting_is_limited) {
  g_autofree char *deepest = nest(_i, LIMIT_NESTING);
  g_autoptr(shex_document) document = document_from_string(deepest);
  g_autofree char *json = document_text(document, SHEX_SYNTAX_SHEXJ);
  g_autoptr(shex_document) again = document_from_string(json);
  assert_same_document(document, again);
  g_autofree char *too_deep = nest(_i, LIMIT_NESTING + 1);
  g_autofree char *message = document_refusal(too_deep, SHEX_ERROR_LIMIT);
  assert_contains(message, "nested deeper than the limit of 250");
}
END_TEST

static const char *const impostors[][2] = {
    {"<!DOCTYPE html>\n<html></html>", "this is an HTML page, not a schema"},
    {"<x:s> <x:p> <x:o> .", "this is RDF data, not a schema"},
    {"@prefix : <x:> . :s a :T ; :p 1 .", "this is RDF data, not a schema"},
    {"<x:s> a <x:T> ; <x:p> .", "looks like RDF data in Turtle"},
    {"<x:n>@<x:S>", "this is a shape map, not a schema"},
    {"<x:n>@<x:S>, <x:m>@<x:S>", "looks like a shape map"},
    {"[{\"node\": \"x:n\", \"shape\": \"x:S\"}]", "this is a shape map, not a schema"},
    {"{\"@context\": {}, \"@id\": \"x:s\"}", "this is JSON-LD data, not a schema"},
    {"<?xml version='1.0'?><a/>", "this is XML, not a schema"},
    {"PK\x03\x04", "this is a binary file, not a schema"}};

START_TEST(other_content_is_named) {
  g_autofree char *message = document_refusal(impostors[_i][0], SHEX_ERROR_SYNTAX);
  assert_contains(message, impostors[_i][1]);
}
END_TEST

int main(void) {
  TCase *cases = tcase_create("shexc");
  tcase_add_loop_test(cases, mistake_is_located_and_explained, 0, G_N_ELEMENTS(mistakes));
  tcase_add_loop_test(cases, spellings_say_the_same, 0, G_N_ELEMENTS(synonyms));
  tcase_add_loop_test(cases, difference_is_kept_by_every_syntax, 0, G_N_ELEMENTS(distinct));
  tcase_add_test(cases, output_is_tidy);
  tcase_add_test(cases, description_is_one_short_line);
  tcase_add_test(cases, drawing_has_shapes_and_edges);
  tcase_add_loop_test(cases, nesting_is_limited, 0, G_N_ELEMENTS(nestings));
  tcase_add_loop_test(cases, other_content_is_named, 0, G_N_ELEMENTS(impostors));
  return run_cases("shexc", cases);
}

/* ShExJ and ShExR: older forms, located errors, and structures that ShExC cannot have. */
#include "core/base/limits.h"
#include "redland/cleanup.h"
#include "support/documents.h"
#include "support/support.h"

#define SHEXR_PREFIXES                                                                             \
  "PREFIX sx: <http://www.w3.org/ns/shex#> PREFIX : <http://example.org/> "                        \
  "PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>\n"

/* A schema whose second line is `shapes`, with single quotes for double ones. */
static char *shexj(const char *shapes) {
  return g_strdelimit(g_strconcat("{'type': 'Schema', 'shapes': [\n", shapes, "]}", NULL), "'",
                      '"');
}

/* A schema whose third line says `definition` of :S. */
static char *shexr(const char *definition) {
  return g_strconcat(SHEXR_PREFIXES "[] a sx:Schema ; sx:shapes (:S) .\n:S ", definition, NULL);
}

#define SHAPE "{'id': 'x:S', 'type': 'Shape', "
#define CONSTRAINT "{'id': 'x:S', 'type': 'NodeConstraint', "
#define TRIPLE SHAPE "'expression': {'type': 'TripleConstraint', 'predicate': 'x:p', "

static const char *const json_mistakes[][2] = {
    {SHAPE "'closd': true}", "2:41: \"closd\" has no place here; did you mean \"closed\"?"},
    {SHAPE "'closed': 'yes'}", "2:42: expected true or false in \"closed\", found \"yes\""},
    {SHAPE "'closed': null}", "2:1: expected true or false in \"closed\", found null"},
    {SHAPE "'closed': true, 'closed': false}", "2:48: a member of this name"},
    {SHAPE "'closed': true, 'clos\\u0065d': false}", "is given twice"},
    {SHAPE "'closed\\u0000x': true}", "2:32: "},
    {SHAPE "'extra': 'x:p'}", "expected an array in \"extra\""},
    {SHAPE "'extra': ['a b']}", "expected an IRI in \"extra\", found \"a b\""},
    {SHAPE "'extends': [{'type': 'Shape'}]}", "expected the label of a declared shape"},
    {SHAPE "'expression': {'type': 'Each'}}",
     "a triple expression in \"expression\", found the type"},
    {SHAPE "'expression': {'type': 'EachOf', 'expressions': []}}", "\"expressions\" is empty"},
    {SHAPE "'closed': true,}", "2:47: malformed JSON"},
    {SHAPE "'closed': tru", "malformed JSON"},
    {CONSTRAINT "'values': [{'value': 'a\\ud800b'}]}", "half of a surrogate pair"},
    {CONSTRAINT "'values': [{'value': '\\uDE00'}]}", "half of a surrogate pair"},
    {TRIPLE "'min': 2}}", "\"max\" is below \"min\""},
    {TRIPLE "'max': 1.5}}", "expected a count"},
    {TRIPLE "'max': 99999999999999999999}}", "expected a count"},
    {TRIPLE "'valueExpr': {'type': 'ShapeExternal'}}}", "the whole of a declaration"},
    {CONSTRAINT "'length': -1}", "expected a whole number in \"length\", found -1"},
    {CONSTRAINT "'mininclusive': '1'}", "expected a number in \"mininclusive\""},
    {CONSTRAINT "'mininclusive': NaN}", "2:57: "},
    {CONSTRAINT "'nodeKind': 'IRI'}", "expected iri, bnode, literal or nonliteral"},
    {CONSTRAINT "'flags': 'i'}", "\"pattern\" is missing"},
    {CONSTRAINT "'values': [{'value': 'a', 'language': 'e n'}]}", "expected a language tag"},
    {CONSTRAINT "'values': [5]}", "expected an IRI, a literal, a language or a stem"},
    {"{'type': 'ShapeDecl', 'id': 'x:S'}", "2:1: \"shapeExpr\" is missing"},
    {"{'type': 'Shape'}", "2:1: \"id\" is missing"},
    {"{'type': 'Shape', 'id': '_:a b'}", "expected an IRI in \"id\""},
    {"'x:S'", "expected a declaration"}};

START_TEST(json_mistake_is_located) {
  g_autofree char *text = shexj(json_mistakes[_i][0]);
  g_autofree char *message = document_refusal(text, SHEX_ERROR_SYNTAX);
  assert_contains(message, json_mistakes[_i][1]);
}
END_TEST

static const char *const json_forms[][2] = {
    {SHAPE "'abstract': true, 'closed': true}", "ABSTRACT <x:S> CLOSED { }"},
    {"{'id': 'x:S', 'type': 'ShapeExternal'}", "<x:S> EXTERNAL"},
    {TRIPLE "'valueExpr': {'id': 'x:T', 'type': 'Shape'}}}", "<x:S> { <x:p> @<x:T> } <x:T> { }"},
    {TRIPLE "'valueExpr': {'type': 'ShapeExprRef', 'label': '_:b'}}}", "<x:S> { <x:p> @_:b }"},
    {CONSTRAINT "'maxinclusive': 18446744073709551617}", "<x:S> MAXINCLUSIVE 18446744073709551617"},
    {CONSTRAINT "'values': [{'value': 'a\\u0000b', 'language': 'EN'}]}", "<x:S> ['a\\u0000b'@en]"}};

START_TEST(json_form_is_read) {
  g_autofree char *text = shexj(json_forms[_i][0]);
  g_autoptr(shex_document) document = document_from_string(text);
  g_autoptr(shex_document) expected = document_from_string(json_forms[_i][1]);
  assert_same_document(document, expected);
}
END_TEST

static const char *const rephrased[][2] = {
    {CONSTRAINT "'nodeKind': 'literal', 'datatype': 'x:d', 'values': []}",
     "<x:S> LITERAL AND <x:d> AND []\n"},
    {"{'id': 'x:S', 'type': 'ShapeNot', 'shapeExpr': {'type': 'NodeConstraint', 'datatype': 'x:d', "
     "'length': 1, 'mininclusive': 2}}",
     "<x:S> NOT (<x:d> LENGTH 1 AND MININCLUSIVE 2)\n"},
    {CONSTRAINT "'pattern': '(a)\\\\1'}", "<x:S> /(a)\\u005C1/\n"},
    {CONSTRAINT "'datatype': 'http://www.w3.org/2001/XMLSchema#int'}",
     "PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n\n<x:S> xsd:int\n"},
    {CONSTRAINT "'pattern': ''}", "<x:S> /()/\n"}};

START_TEST(shexc_rephrases_what_it_has_no_form_for) {
  g_autofree char *text = shexj(rephrased[_i][0]);
  g_autoptr(shex_document) document = document_from_string(text);
  g_autofree char *compact = document_text(document, SHEX_SYNTAX_SHEXC);
  ck_assert_str_eq(compact, rephrased[_i][1]);
}
END_TEST

START_TEST(writer_refuses_what_it_cannot_express) {
  g_autofree char *text =
      shexj(CONSTRAINT "'values': [{'type': 'IriStemRange', 'stem': {'type': 'Wildcard'}}]}");
  g_autoptr(shex_document) document = document_from_string(_i ? "<x:S> { } <x:S> IRI" : text);
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_document_to_string(document, _i ? SHEX_SYNTAX_SHEXR : SHEX_SYNTAX_SHEXC, &error));
  ck_assert(g_error_matches(error, SHEX_ERROR, SHEX_ERROR_UNSUPPORTED));
}
END_TEST

START_TEST(json_output_keeps_numbers_and_hides_controls) {
  g_autoptr(shex_document) document = document_from_shexc(":S ['\\u009B'] MININCLUSIVE +01.50");
  g_autofree char *text = document_text(document, SHEX_SYNTAX_SHEXJ);
  assert_contains(text, "\"mininclusive\": 1.50,");
  assert_contains(text, "\"\\u009B\"");
}
END_TEST

START_TEST(each_declaration_tells_its_error) {
  g_autofree char *text = shexj("{'id': 'x:A', 'type': 'Shape', 'closd': true},"
                                "{'id': 'x:B', 'type': 'Shape'},"
                                "{'id': 'x:C', 'type': 'ShapeNot'}");
  g_autofree char *message = document_refusal(text, SHEX_ERROR_SYNTAX);
  g_auto(GStrv) lines = g_strsplit(message, "\n", -1);
  ck_assert_uint_eq(g_strv_length(lines), 2);
  assert_contains(lines[0], "closd");
  assert_contains(lines[1], "shapeExpr");
}
END_TEST

START_TEST(json_nesting_is_limited) {
  const int depth = _i ? 100000 : LIMIT_NESTING + 1;
  g_autoptr(GString) shapes = g_string_new("{'id': 'x:S', 'type': 'ShapeNot', 'shapeExpr': ");
  for (int i = 0; i < depth; i++)
    g_string_append(shapes, "{'type': 'ShapeNot', 'shapeExpr': ");
  g_string_append(shapes, "'x:T'");
  for (int i = 0; i <= depth; i++)
    g_string_append_c(shapes, '}');
  g_autofree char *text = shexj(shapes->str);
  g_autofree char *message = document_refusal(text, SHEX_ERROR_LIMIT);
  assert_contains(message, "nested deeper than the limit");
}
END_TEST

static const char *const rdf_mistakes[][2] = {
    {"a sx:Shape ;\n sx:closd true .", ":4: \"closd\" has no place here"},
    {"a sx:Shape ; sx:closed true, false .", ":3: sx:closed is given twice"},
    {"a sx:Shape, sx:ShapeOr .", ":S has two ShEx types"},
    {"a sx:NodeConstraint ; sx:datatype 'x:d' .",
     "expected an IRI in \"datatype\", found a literal"},
    {"a sx:ShapeNot ; sx:shapeExpr _:b . _:b a sx:ShapeNot ; sx:shapeExpr _:b .",
     "_:b contains itself"},
    {"a sx:NodeConstraint ; sx:values _:l . _:l rdf:first 1 ; rdf:rest _:l .",
     "_:l is a list that never ends"},
    {"a sx:NodeConstraint ; sx:values [ rdf:first 1 ] .", "is not a well-formed list"},
    {"a sx:Schema .", "more than one node has the type sx:Schema"},
    {"a sx:Shape ; sx:closed .", ":3:27: expected"}};

START_TEST(rdf_mistake_is_located) {
  g_autofree char *text = shexr(rdf_mistakes[_i][0]);
  g_autofree char *message = document_refusal(text, SHEX_ERROR_SYNTAX);
  assert_contains(message, rdf_mistakes[_i][1]);
}
END_TEST

static char *doubling_shexr(int levels, const char *second) {
  g_autoptr(GString) text = g_string_new("a sx:ShapeDecl ; sx:shapeExpr _:b0 .\n");
  for (int i = 0; i < levels; i++) {
    g_autofree char *next = g_strdup_printf("_:b%d", i + 1);
    g_string_append_printf(text, "_:b%d a sx:ShapeOr ; sx:shapeExprs (%s %s) .\n", i, next,
                           second ? second : next);
  }
  g_string_append_printf(text, "_:b%d a sx:Shape .", levels);
  return shexr(text->str);
}

START_TEST(shared_nodes_are_copied_within_limits) {
  g_autofree char *small = doubling_shexr(2, NULL);
  g_autoptr(shex_document) document = document_from_string(small);
  g_autoptr(shex_document) expected = document_from_shexc(":S (. OR .) OR (. OR .)");
  assert_same_document(document, expected);
  g_autofree char *wide = doubling_shexr(60, NULL);
  g_autofree char *wide_message = document_refusal(wide, SHEX_ERROR_LIMIT);
  assert_contains(wide_message, "shared expressions");
  g_autofree char *deep = doubling_shexr(20000, ":T");
  g_autofree char *deep_message = document_refusal(deep, SHEX_ERROR_LIMIT);
  assert_contains(deep_message, "nested deeper");
}
END_TEST

START_TEST(shared_list_is_copied_within_limits) {
  enum { SIDE = 1000 };
  g_autoptr(GString) definition = g_string_new("a sx:ShapeOr ; sx:shapeExprs (");
  for (int i = 0; i < SIDE; i++)
    g_string_append(definition, "[ a sx:NodeConstraint ; sx:values _:l ] ");
  g_string_append(definition, ") . _:l rdf:first 1 ; rdf:rest (");
  for (int i = 0; i < SIDE; i++)
    g_string_append(definition, "1 ");
  g_autofree char *text = shexr(g_string_append(definition, ") .")->str);
  g_autofree char *message = document_refusal(text, SHEX_ERROR_LIMIT);
  assert_contains(message, "shared expressions");
}
END_TEST

/* It is longer than libxml2 takes at once. */
START_TEST(rdf_xml_is_read) {
  g_autoptr(GString) text =
      g_string_new("<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' "
                   "xmlns='http://www.w3.org/ns/shex#'><Schema><shapes r:parseType='Collection'>"
                   "<Shape r:about='http://example.org/S'/></shapes></Schema>");
  while (text->len < 11 << 20)
    g_string_append_printf(text, "<r:Description r:about='x:filler'/>%500s", "");
  g_autoptr(shex_document) document = document_from_string(g_string_append(text, "</r:RDF>")->str);
  g_autoptr(shex_document) expected = document_from_shexc(":S { }");
  assert_same_document(document, expected);
}
END_TEST

START_TEST(model_is_read) {
  g_autoptr(shex_document) expected = document_from_shexc(
      "start = @:S :S EXTRA :p { $:e (:p [1 'a'@en :i~] ; :q @:T *) } :T EXTENDS @:S { &:e }");
  g_autofree char *text = document_text(expected, SHEX_SYNTAX_SHEXR);
  g_autoptr(librdf_world) world = librdf_new_world();
  librdf_world_open(world);
  g_autoptr(librdf_storage) storage = librdf_new_storage(world, "memory", NULL, NULL);
  g_autoptr(librdf_model) model = librdf_new_model(world, storage, NULL);
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_document_new_from_model(model, NULL, &error));
  assert_contains(error->message, "no node has the type sx:Schema");
  g_clear_error(&error);

  g_autoptr(librdf_parser) parser = librdf_new_parser(world, "turtle", NULL, NULL);
  g_autoptr(librdf_uri) base = librdf_new_uri(world, (const unsigned char *)"http://example.org/");
  ck_assert(!librdf_parser_parse_string_into_model(parser, (unsigned char *)text, base, model));
  g_autoptr(shex_document) document = shex_document_new_from_model(model, NULL, &error);
  assert_no_error(error);
  assert_same_document(document, expected);
}
END_TEST

#define WITH_CONTEXT(context, predicate)                                                           \
  "{\"@context\":" context ",\"type\":\"Schema\",\"start\":{\"type\":\"Shape\",\"expression\":"    \
  "{\"type\":\"TripleConstraint\",\"predicate\":\"" predicate "\"}}}"
#define SHEX_CONTEXT "\"http://www.w3.org/ns/shex.jsonld\""

static const char *const in_context[][2] = {
    {WITH_CONTEXT("[" SHEX_CONTEXT ",{\"ex\":\"http://example.org/\"}]", "ex:p"),
     "start = { :p . }"},
    {WITH_CONTEXT("{\"ex\":{\"@id\":\"http://example.org/\",\"@prefix\":true}}", "ex:p"),
     "start = { :p . }"},
    {WITH_CONTEXT("{\"@base\":\"http://example.org/\"}", "p"), "start = { :p . }"},
    {WITH_CONTEXT("{\"http\":\"x:y\"}", "http://example.org/p"), "start = { :p . }"},
    {WITH_CONTEXT(SHEX_CONTEXT, "rdf:type"), "start = { a . }"},
    {WITH_CONTEXT("[" SHEX_CONTEXT ",{\"rdf\":null}]", "rdf:type"), "start = { <rdf:type> . }"},
    {"# generated {\r\n\n  # twice\n" WITH_CONTEXT(SHEX_CONTEXT, "x:p"), "start = { <x:p> . }"}};

START_TEST(a_context_and_comments_are_understood) {
  g_autoptr(shex_document) json = document_from_string(in_context[_i][0]);
  g_autoptr(shex_document) compact = document_from_shexc(in_context[_i][1]);
  assert_same_document(json, compact);
  assert_round_trips(json);
}
END_TEST

int main(void) {
  TCase *cases = tcase_create("shexj");
  tcase_add_loop_test(cases, json_mistake_is_located, 0, G_N_ELEMENTS(json_mistakes));
  tcase_add_loop_test(cases, json_form_is_read, 0, G_N_ELEMENTS(json_forms));
  tcase_add_loop_test(cases, shexc_rephrases_what_it_has_no_form_for, 0, G_N_ELEMENTS(rephrased));
  tcase_add_loop_test(cases, writer_refuses_what_it_cannot_express, 0, 2);
  tcase_add_test(cases, json_output_keeps_numbers_and_hides_controls);
  tcase_add_test(cases, each_declaration_tells_its_error);
  tcase_add_loop_test(cases, json_nesting_is_limited, 0, 2);
  tcase_add_loop_test(cases, rdf_mistake_is_located, 0, G_N_ELEMENTS(rdf_mistakes));
  tcase_add_test(cases, shared_nodes_are_copied_within_limits);
  tcase_add_test(cases, shared_list_is_copied_within_limits);
  tcase_add_test(cases, rdf_xml_is_read);
  tcase_add_test(cases, model_is_read);
  tcase_add_loop_test(cases, a_context_and_comments_are_understood, 0, G_N_ELEMENTS(in_context));
  return run_cases("shexj", cases);
}

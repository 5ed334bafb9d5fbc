/* The options of a shex storage: what is warned of, what cannot be held, and scope='context'. */
#include "core/term/vocabulary.h"
#include "support/stores.h"
#include "support/support.h"

#include <redland-shex/shex.h>
#include <string.h>

static const char SCHEMA[] = "PREFIX : <x:> :Person { :name LITERAL } :Top { :title . }";
static const char MAP[] = "{FOCUS a :Person}@:Person";

static const struct {
  const char *options;
  bool has_map;
  const char *warning; /* or NULL */
} OPTIONS[] = {
    {"storge='sqlite'", true, "'storge' is unknown and has no effect; did you mean 'storage'?"},
    {"maps='m'", false, "did you mean 'map'?"},
    {"mode='enforce'", false, "nothing is checked without map="},
    {"hash-type='bdb'", true, "'hash-type' has no effect on the built-in memory"},
    {"cache-size='5'", true, "'cache-size' has no effect on the built-in memory"},
    {"storage='sqlite',new='yes',synchronus='off'", true, "did you mean 'synchronous'?"},
    {"storage='sqlite',new='yes',synchronous='never'", true, "'off', 'normal' or 'full'"},
    {"storage='sqlite',new='yes',contexts='no'", true,
     "contexts='no' has no effect on the storage"},
    {"storage='memory',contexts='1'", true, "it is 'yes' or 'no'"},
    {"storage='memory',scope='context'", true, "the storage has no contexts"},
    {"storage='file'", true, "cannot be made safe: it does not report a full disk"},
    {"storage='hashes',hash-type='bdb',new='yes'", true, "cannot be made safe"},
    {"storage='file',unsafe='yes',format='turtle'", true, NULL},
    {"storage='hashes',hash-type='memory',contexts='yes'", true, NULL},
    {"storage='sqlite',create='yes',contexts='yes',write='yes',scope='context'", true, NULL},
    {"new='yes',write='yes',contexts='yes',step-budget='9'", false, NULL}};

START_TEST(an_option_without_effect_gets_a_warning) {
  g_autoptr(Fixture) fixture = fixture_new();
  fixture_open_shex(fixture, SCHEMA, OPTIONS[_i].has_map ? MAP : NULL, OPTIONS[_i].options);
  if (OPTIONS[_i].warning)
    assert_contains(fixture->log->str, OPTIONS[_i].warning);
  ck_assert(g_str_has_prefix(fixture->log->str, "warning: shex: ") ==
            (OPTIONS[_i].warning != NULL));
  ck_assert(!fixture_add(fixture, ":a :p 1", NULL));
}

static const struct {
  const char *options, *triple, *refusal;
} UNFIT[] = {
    {"storage='file'", "<x:a> <http://e/1> 1 .", "what its syntax cannot express"},
    {"storage='file'", "<x:a> <http://e/p> '\\u0001' .", "what its syntax cannot express"},
    {"storage='file',format='turtle'", "<x:a> <http://e/1> '\\u0001', 'x'@en, [], true .", NULL},
    {"storage='file'", "[] <http://e/p> '', 'x'@en, <x:b>, 1.0 .", NULL},
    {"storage='hashes',hash-type='memory'", "<x:a> <x:p> '1'^^<" XSD_NAMESPACE "boolean> .",
     "a boolean"},
    {"storage='trees'", "<x:g> { <x:a> <x:p> 1 }", "a named graph"},
    {"", "<x:a> <x:p> <<( <x:a> <x:p> 1 )>> .", "a triple term"},
    {"", "<x:a> <x:p> 'x'@ar--rtl .", "a base direction"},
    {"", "<x:a> <urn:x-shex:conformsTo> <x:Top> .", "follows from the data"}};

START_TEST(what_would_not_be_read_back_is_refused) {
  g_autoptr(Fixture) fixture = fixture_new();
  fixture_open_shex(fixture, SCHEMA, MAP, UNFIT[_i].options);
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  ck_assert(shex_graph_read_string(graph, "<x:z> <http://e/p> 0 .", -1, "turtle", NULL, NULL));
  ck_assert(shex_graph_read_string(graph, UNFIT[_i].triple, -1, "trig", NULL, NULL));
  shex_storage_add_graph(fixture->storage, graph, &error);
  if (UNFIT[_i].refusal)
    assert_contains(error ? error->message : "", UNFIT[_i].refusal);
  else
    assert_no_error(error);
  ck_assert_int_eq(librdf_model_size(fixture->model), UNFIT[_i].refusal ? 0 : 5);
}

START_TEST(a_removal_returns_what_the_plain_storage_does) {
  g_autoptr(Fixture) fixture = fixture_new();
  const InnerKind *plain = &INNER_KINDS[_i == INNER_BUILT_IN ? INNER_MEMORY : _i];
  g_autofree char *plain_options = g_strconcat(plain->options, ",new='yes'", NULL);
  g_autofree char *options = new_inner_options(_i);
  g_autoptr(GString) outcomes = g_string_new(NULL);
  for (int is_plain = 0; is_plain < 2; is_plain++) {
    if (is_plain)
      ck_assert(fixture_open(fixture, plain->kind, plain_options));
    else
      fixture_open_shex(fixture, SCHEMA, MAP, options);
    ck_assert(!fixture_add(fixture, ":a :p 1", "x:g"));
    const char *const contexts[] = {"x:h", NULL, "x:g", "x:g"};
    for (size_t i = 0; i < G_N_ELEMENTS(contexts); i++)
      g_string_append_c(outcomes, fixture_remove(fixture, ":a :p 1", contexts[i]) ? 'f' : 's');
  }
  ck_assert_msg(!strncmp(outcomes->str, outcomes->str + outcomes->len / 2, outcomes->len / 2), "%s",
                outcomes->str);
}

START_TEST(each_context_is_a_document) {
  g_autoptr(Fixture) fixture = fixture_new();
  g_autofree char *inner = new_inner_options(_i);
  g_autofree char *options = g_strconcat(inner, ",scope='context'", NULL);
  fixture_open_shex(fixture, SCHEMA, "{FOCUS a :Person}@:Person, :doc@:Top", options);
  ck_assert(fixture_add(fixture, ":a :name 'A'", "x:g"));
  assert_contains(fixture->log->str, "<x:doc>@<x:Top> in <x:g>: ");
  const char *const contexts[] = {"x:g", "x:h", NULL};
  for (size_t i = 0; i < G_N_ELEMENTS(contexts); i++)
    ck_assert(!fixture_add(fixture, ":doc :title 'T'", contexts[i]));
  ck_assert(!fixture_add(fixture, ":a :name 'A'", "x:g") &&
            !fixture_add(fixture, ":a a :Person", "x:g"));
  ck_assert(fixture_add(fixture, ":a a :Person", "x:h"));
  const shex_report *report = shex_storage_get_last_report(fixture->storage);
  ck_assert_str_eq(shex_term_get_text(shex_report_get_graph(report, 0), NULL), "x:h");
  ck_assert(!fixture_add(fixture, ":a :name 'Another'", "x:h"));
  ck_assert(fixture_remove(fixture, ":doc :title 'T'", "x:h"));
  ck_assert(!fixture_remove(fixture, ":doc :title 'T'", NULL));
  g_autoptr(librdf_statement) pattern = fixture_statement(fixture, ":a shex:conformsTo :Person");
  g_autofree char *verdicts = stream_lines(librdf_model_find_statements(fixture->model, pattern));
  ck_assert_str_eq(verdicts, "<x:a> <urn:x-shex:conformsTo> <x:Person> <x:g>\n"
                             "<x:a> <urn:x-shex:conformsTo> <x:Person> <x:h>\n");
}

int main(void) {
  TCase *cases = tcase_create("options");
  tcase_add_loop_test(cases, an_option_without_effect_gets_a_warning, 0, G_N_ELEMENTS(OPTIONS));
  tcase_add_loop_test(cases, what_would_not_be_read_back_is_refused, 0, G_N_ELEMENTS(UNFIT));
  tcase_add_loop_test(cases, a_removal_returns_what_the_plain_storage_does, 0, INNER_KIND_COUNT);
  tcase_add_loop_test(cases, each_context_is_a_document, 0, INNER_KIND_COUNT);
  return run_cases("storage-options", cases);
}

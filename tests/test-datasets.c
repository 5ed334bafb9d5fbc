/* Named graphs and the terms of RDF 1.2, in files and in models. */
#include "core/base/limits.h"
#include "redland/cleanup.h"
#include "support/isomorphism.h"
#include "support/support.h"
#include "support/verdicts.h"

#define DATASET                                                                                    \
  "<x:a> <x:p> \"1\" <x:g> .\n<x:a> <x:p> \"2\" .\n<x:a> <x:p> \"3\" <x:h> .\n"                    \
  "<x:b> <x:p> \"4\" <x:g> .\n<x:a> <x:p> \"1\" <x:g> .\n<x:a> <x:p> \"1\" <x:h> .\n"

static shex_graph *read_into(shex_graph *graph, const char *text, const char *syntax) {
  g_autoptr(GError) error = NULL;
  shex_graph_read_string(graph, text, -1, syntax, NULL, &error);
  assert_no_error(error);
  return graph;
}

/* The last characters of the objects of <x:a> and <x:b>, in order. */
static void append_values(GString *out, Graph *graph) {
  char seen[] = "----";
  for (const char *const *iri = (const char *[]){"x:a", "x:b", NULL}; *iri; iri++) {
    Arcs arcs = {0};
    const Request request = {terms_iri(graph_terms(graph), *iri)->id, ARCS_OUT, NO_TERM};
    ck_assert(graph_arcs_now(graph, request, &arcs, NULL) == FETCH_READY);
    for (uint32_t i = 0; i < arcs.count; i++) {
      const char digit = terms_get(graph_terms(graph), arcs.items[i].value)->text[0];
      seen[digit - '1'] = digit;
    }
  }
  g_string_append(out, seen);
}

/* The values of the merge, then each graph's name and values. */
static void assert_graphs(Graph *dataset, const char *expected) {
  g_autoptr(GString) found = g_string_new(NULL);
  append_values(found, dataset);
  g_autoptr(GPtrArray) names = shex_graph_list_graphs(dataset, NULL);
  for (guint i = 0; i < names->len; i++) {
    const Term *name = names->pdata[i];
    g_autoptr(shex_graph) graph = shex_graph_new_for_graph(dataset, name, NULL);
    g_string_append_printf(found, " %s=", name ? name->text : "default");
    append_values(found, graph);
  }
  ck_assert_str_eq(found->str, expected);
}

static const struct {
  const char *names[3], *expected;
} CHOICES[] = {{{NULL}, "1234 default=-2-- x:g=1--4 x:h=1-3-"},
               {{"x:g", NULL}, "1--4 x:g=1--4"},
               {{"<x:h>", "default", NULL}, "123- default=-2-- x:h=1-3-"}};

START_TEST(graphs_of_a_file) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(!CHOICES[_i].names[0] || shex_graph_choose_graphs(graph, CHOICES[_i].names, NULL));
  assert_graphs(read_into(graph, DATASET, NULL), CHOICES[_i].expected);
  ck_assert(shex_graph_check_chosen_graphs(graph, NULL));
}

static bool add_to_model(const Term *subject, const Term *predicate, const Term *object,
                         const Term *name, void *model, GError **error G_GNUC_UNUSED) {
  librdf_world *world = librdf_storage_get_world(librdf_model_get_storage(model));
  g_autoptr(librdf_statement) statement = librdf_new_statement_from_nodes(
      world, shex_term_to_node(subject, world), shex_term_to_node(predicate, world),
      shex_term_to_node(object, world));
  g_autoptr(librdf_node) context = name ? shex_term_to_node(name, world) : NULL;
  return (context ? librdf_model_context_add_statement(model, context, statement)
                  : librdf_model_add_statement(model, statement)) == 0;
}

START_TEST(graphs_of_a_model) {
  g_autoptr(librdf_world) world = librdf_new_world();
  g_autoptr(librdf_storage) storage =
      librdf_new_storage(world, "hashes", "t", "hash-type='memory',contexts='yes'");
  g_autoptr(librdf_model) model = librdf_new_model(world, storage, NULL);
  g_autoptr(shex_graph) file = read_into(shex_graph_new(), DATASET, NULL);
  ck_assert(shex_graph_foreach_quad(file, add_to_model, model, NULL));
  for (shex_access access = SHEX_ACCESS_AUTO; access <= SHEX_ACCESS_BY_NODE; access++) {
    g_autoptr(shex_graph) graph = shex_graph_new_for_model(model, NULL, access);
    ck_assert(!CHOICES[_i].names[0] || shex_graph_choose_graphs(graph, CHOICES[_i].names, NULL));
    ck_assert(shex_graph_check_chosen_graphs(graph, NULL));
    assert_graphs(graph, CHOICES[_i].expected);
    ck_assert(CHOICES[_i].names[0] || are_isomorphic(graph, file));
  }
  g_autoptr(shex_graph) misspelt = shex_graph_new_for_model(model, NULL, SHEX_ACCESS_AUTO);
  ck_assert(shex_graph_choose_graphs(misspelt, (const char *[]){"x:g", "x:i", NULL}, NULL));
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_graph_check_chosen_graphs(misspelt, &error));
  assert_contains(error->message, "no graph named x:i");
}

START_TEST(named_graphs_come_after_a_question) {
  g_autoptr(shex_graph) graph = read_into(shex_graph_new(), "<x:a> <x:p> 2 .", NULL);
  g_autoptr(GString) values = g_string_new(NULL);
  append_values(values, graph);
  assert_graphs(read_into(graph, "<x:g> { <x:a> <x:p> 1 }", "trig"), "12-- default=-2-- x:g=1---");
  ck_assert(!shex_graph_read_string(graph, "<x:h> { <x:a> <x:p> 3 } !", -1, "trig", NULL, NULL));
  assert_graphs(read_into(graph, "<x:a> <x:p> 4 .", NULL), "12-4 default=-2-4 x:g=1---");
}

START_TEST(misspelt_graph_names) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(!shex_graph_choose_graphs(graph, (const char *[]){"g", NULL}, NULL));
  ck_assert(shex_graph_choose_graphs(graph, (const char *[]){"x:g", "x:i", NULL}, NULL));
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_graph_check_chosen_graphs(read_into(graph, DATASET, NULL), &error));
  assert_contains(error->message, "no graph named x:i");
}

/* An annotation needs the subject and object of a triple that an earlier batch has taken. */
START_TEST(annotations_across_batches) {
  g_autoptr(GString) trig = g_string_new("<x:g> { <x:s> <x:p> <<( <x:a> <x:b> 1 )>> ~ <x:r> {| ");
  for (int i = 0; i < 40000; i++)
    g_string_append_printf(trig, "<x:q> %d ; ", i);
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_graph_set_threads(graph, (unsigned)_i);
  g_autofree char *text =
      quads_text(read_into(graph, g_string_append(trig, "|} ~ <x:t> }")->str, "trig"));
  assert_contains(text, "<x:t> <" RDF_NAMESPACE "reifies> <<( <x:s> <x:p> <<( <x:a> <x:b> "
                        "\"1\"^^<" XSD_NAMESPACE "integer> )>> )>> <x:g> .\n");
}

START_TEST(triple_terms_nest_to_a_limit) {
  g_autoptr(GString) data = g_string_new("<x:s> <x:p> ");
  for (int i = 0; i < LIMIT_NESTING + 1; i++)
    g_string_append(data, "<<( <x:s> <x:p> ");
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  shex_graph_read_string(graph, data->str, -1, _i ? "turtle" : "ntriples", NULL, &error);
  ck_assert(g_error_matches(error, SHEX_ERROR, SHEX_ERROR_LIMIT));
}

START_TEST(terms_of_rdf12) {
  g_autoptr(librdf_world) world = librdf_new_world();
  g_autoptr(shex_graph) graph =
      read_into(shex_graph_new(), "<x:s> <x:p> <<( _:a <x:q> 'x'@AR--rtl )>> .", NULL);
  DataQuads quads = {0};
  ck_assert(graph_quads(graph, &quads, NULL));
  const Term *triple = terms_get(graph_terms(graph), quads.items[0].object);
  vector_clear(&quads);
  const Term *literal = shex_term_get_object(triple);
  ck_assert_int_eq(shex_term_get_kind(triple), SHEX_TERM_TRIPLE);
  ck_assert_str_eq(shex_term_get_text(shex_term_get_subject(triple), NULL), "a");
  ck_assert_str_eq(shex_term_get_text(shex_term_get_predicate(triple), NULL), "x:q");
  ck_assert_str_eq(shex_term_get_language(literal), "ar");
  ck_assert_str_eq(shex_term_get_direction(literal), "rtl");
  ck_assert_str_eq(shex_term_get_datatype(literal), RDF_NAMESPACE "dirLangString");
  ck_assert(!shex_term_to_node(triple, world) && !shex_term_to_node(literal, world));
}

START_TEST(anonymous_node_is_asked_about_again) {
  g_autoptr(librdf_world) world = librdf_new_world();
  g_autoptr(shex_validator) validator = validator_from(":S { :p . }", "[] :p 1 .");
  g_autoptr(shex_report) report = report_from(validator, "{FOCUS :p _}@:S");
  g_autoptr(librdf_node) node = shex_term_to_node(shex_report_get_node(report, 0), world);
  ck_assert_int_eq(shex_validator_check(validator, node, EX "S", SHEX_MATCH_DESCENDANTS, NULL),
                   SHEX_STATUS_CONFORMANT);
  ck_assert_str_eq(shex_term_get_text(shex_report_get_node(report, 0), NULL), "anon1");
}

int main(void) {
  TCase *cases = tcase_create("datasets");
  tcase_add_loop_test(cases, graphs_of_a_file, 0, G_N_ELEMENTS(CHOICES));
  tcase_add_loop_test(cases, graphs_of_a_model, 0, G_N_ELEMENTS(CHOICES));
  tcase_add_test(cases, named_graphs_come_after_a_question);
  tcase_add_test(cases, misspelt_graph_names);
  tcase_add_loop_test(cases, annotations_across_batches, 1, 3);
  tcase_add_loop_test(cases, triple_terms_nest_to_a_limit, 0, 2);
  tcase_add_test(cases, terms_of_rdf12);
  tcase_add_test(cases, anonymous_node_is_asked_about_again);
  return run_cases_in_one_process("datasets", cases);
}

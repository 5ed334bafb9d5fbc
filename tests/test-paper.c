/* The worked examples of "Shape Expressions with Inheritance" (Boneva et al., 2025). */
#include "support/support.h"
#include "support/verdicts.h"

#define VALUES ":even [2 4 6] :below5 [2 4] :above5 [6] "
#define SETS                                                                                       \
  ":m24 :p 2, 4 . :m246 :p 2, 4, 6 . :m2a :p 2, 'a' . :m24a :p 2, 4, 'a' . "                       \
  ":m24aq :p 2, 4, 'a' ; :q 2 ."

static const Example EXAMPLES[] = {
    {"a triple expression", VALUES ":e { :p @:even ; ( :p @:below5 * | :p xsd:string ) }", SETS,
     ":m24@:e, :m246@:e, :m2a@:e, :m24a@:e", "+++-"},
    {"EXTRA and CLOSED",
     VALUES ":plain { :p @:even ; :p @:below5 } :extra EXTRA :p { :p @:even ; :p @:below5 }"
            ":closed CLOSED EXTRA :p { :p @:even ; :p @:below5 }",
     SETS,
     ":m24@:plain, :m2a@:plain, :m246@:plain, :m24a@:extra, :m246@:extra, :m24aq@:extra,"
     ":m24aq@:closed",
     "+--+-+-"},
    {"Product by conjunction",
     ":Product { :review xsd:integer * } :MyProduct @:Product AND { :review xsd:string * }",
     ":both :review 5, 'good' . :text :review 'good' . :number :review 5 .",
     ":both@:MyProduct, :text@:MyProduct, :number@:MyProduct, :number@:Product", "---+"},
    {"Product by inheritance",
     ":Product { :review xsd:integer * } :MyProduct EXTENDS @:Product { :review xsd:string * }",
     ":both :review 5, 'good' . :odd :review 5, true .",
     ":both@:MyProduct, :both@:Product, :odd@:MyProduct", "++-"},
    {"Figure by conjunction", ":Figure { :coord IRI } :Circle @:Figure AND { :radius xsd:decimal }",
     ":c :coord :o ; :radius 1.0 . :r :radius 1.0 .", ":c@:Circle, :r@:Circle", "+-"},
    {"Client", ":Client { :email xsd:string } :MyClient EXTENDS @:Client { :email xsd:string }",
     ":one :email 'a' . :two :email 'a', 'b' . :three :email 'a', 'b', 'c' .",
     ":one@:Client, :one@:MyClient, :two@:MyClient, :two@:Client, :three@:Client", "+-++-"},
};

START_TEST(examples) {
  assert_example(&EXAMPLES[_i]);
}

static shex_status exactly(shex_validator *validator, const char *name, const char *label) {
  librdf_world *world = librdf_new_world();
  g_autofree char *iri = g_strconcat(EX, name, NULL);
  librdf_node *node = librdf_new_node_from_uri_string(world, (const unsigned char *)iri);
  const shex_status status = shex_validator_check(validator, node, label, SHEX_MATCH_EXACT, NULL);
  librdf_free_node(node);
  librdf_free_world(world);
  return status;
}

/* The paper prints x4 as extending x6, and x6 as extending x3; its text needs x3 and x5. */
START_TEST(x0_to_x6) {
  g_autoptr(shex_validator) validator =
      validator_from(VALUES ":x0 { :p @:even } :x1 EXTENDS @:x0 { :p @:even }"
                            ":x2 EXTENDS @:x1 { :p @:below5 }"
                            ":x3 EXTENDS @:x0 { :p @:even } AND { :p @:above5 * }"
                            ":x4 EXTENDS @:x3 { :p @:below5 } :x5 EXTENDS @:x0 EXTRA :p { }"
                            ":x6 EXTENDS @:x5 { :p @:even }",
                     SETS);
  assert_signs(validator, ":m24@:x1, :m246@:x2, :m24@:x2, :m24a@:x1, :m2a@:x5, :m24a@:x6, :m24@:x6",
               "++--+-+");
  assert_signs(validator, ":m24@:x3, :m246@:x3, :m2a@:x3, :m24a@:x3", "----");
  assert_signs(validator, ":m24@:x4, :m246@:x4, :m2a@:x4, :m24a@:x4", "----");
  ck_assert_int_eq(exactly(validator, "m246", ":x1"), SHEX_STATUS_NONCONFORMANT);
  assert_signs(validator, ":m246@:x1", "+");
}

static shex_validator *figures(void) {
  g_autofree char *schema_path = source_path("examples/figures.shex");
  g_autofree char *data_path = source_path("examples/figures.ttl");
  g_autofree char *schema = read_file(schema_path);
  g_autofree char *data = read_file(data_path);
  return validator_from(schema, data);
}

START_TEST(maximal_typing_of_figures_1_and_2) {
  g_autoptr(shex_validator) validator = figures();
  g_autoptr(shex_report) typing = shex_validator_get_typing(validator, NULL);
  g_autoptr(GString) found = g_string_new(NULL);
  for (size_t i = 0; i < shex_report_get_count(typing); i++)
    g_string_append_printf(found, "%s:%s ",
                           shex_term_get_text(shex_report_get_node(typing, i), NULL) + strlen(EX),
                           shex_term_get_text(shex_report_get_label(typing, i), NULL) + strlen(EX));
  ck_assert_str_eq(found->str, "f1:Figure f1:Circle f1:ColouredFigure f1:ColouredCircle c1:Coord "
                               "a1:Attribute a1:Radius a2:Attribute a2:Colour f2:Figure f2:Circle "
                               "c2:Coord a3:Attribute a3:Radius ");
}

START_TEST(hierarchy_of_figure_3) {
  g_autoptr(shex_validator) validator = figures();
  ck_assert_int_eq(exactly(validator, "f1", ":ColouredCircle"), SHEX_STATUS_CONFORMANT);
  ck_assert_int_eq(exactly(validator, "f1", ":Circle"), SHEX_STATUS_NONCONFORMANT);
  ck_assert_int_eq(exactly(validator, "f2", ":Circle"), SHEX_STATUS_CONFORMANT);
  ck_assert_int_eq(exactly(validator, "f2", ":Figure"), SHEX_STATUS_NONCONFORMANT);
  g_autoptr(shex_report) report = report_from(validator, ":f1@:Circle, :f2@:Circle");
  ck_assert_str_eq(shex_term_get_text(shex_report_get_descendant(report, 0), NULL),
                   EX "ColouredCircle");
  ck_assert_ptr_null(shex_report_get_descendant(report, 1));
}

START_TEST(three_dependency_schemas) {
  g_autoptr(shex_schema) first =
      schema_from(":y1 { :p @:y2 } AND { :q @:y3 } :y2 { :q @:y1 } :y3 EXTRA :r { :p @:y1 }");
  ck_assert_uint_eq(shex_schema_get_label_count(first), 3);
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(try_schema(
      ":y4 { :p @:y5 } OR { :q @:y6 } :y5 NOT { :q @:y4 } :y6 EXTRA :p { :p @:y4 }", &error));
  assert_contains(error->message, ":y5 refers under NOT to :y4, which refers to :y5");
  g_clear_error(&error);
  ck_assert_ptr_null(try_schema(
      ":x1 { :p @:y7 } :x2 EXTENDS @:x1 { :p @:y8 } :y7 NOT { :q @:x2 } :y8 IRI", &error));
  assert_contains(error->message,
                  ":y7 refers under NOT to :x2, which extends :x1, which refers to :y7");
}

int main(void) {
  TCase *cases = tcase_create("paper");
  tcase_add_loop_test(cases, examples, 0, G_N_ELEMENTS(EXAMPLES));
  tcase_add_test(cases, x0_to_x6);
  tcase_add_test(cases, maximal_typing_of_figures_1_and_2);
  tcase_add_test(cases, hierarchy_of_figure_3);
  tcase_add_test(cases, three_dependency_schemas);
  return run_cases("paper", cases);
}

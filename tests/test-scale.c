/* Inputs that must not hang: large ones get verdicts, and really hard ones are left undecided. */
#include "core/compile/compiled.h"
#include "core/validate/validator.h"
#include "support/support.h"
#include "support/verdicts.h"

/* Exact cover: each choice takes three values, and no value is left for another. With a fixed
 * seed, 200 random choices over 90 values are far beyond the search. */
static char *hard_schema(void) {
  GString *schema = g_string_new(":Hard { ");
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (int i = 0; i < 200; i++) {
    g_string_append(schema, "(");
    for (int j = 0; j < 3; j++)
      g_string_append_printf(schema, " :v [%d] ;", g_rand_int_range(random, 0, 90));
    g_string_append(schema, " )? ; ");
  }
  return g_string_free(g_string_append(schema,
                                       "} :Not NOT @:Hard :Via { :to @:Hard } "
                                       ":Either @:Hard OR { :v . + } :Both @:Hard AND { :w . }"
                                       ":Extra EXTRA :to { :to @:Hard ? }"),
                       FALSE);
}

static char *values(int count, const char *after) {
  GString *data = g_string_new(":n :v 0");
  for (int i = 1; i < count; i++)
    g_string_append_printf(data, ", %d", i);
  return g_string_free(g_string_append(g_string_append(data, " . "), after), FALSE);
}

static shex_validator *hard_validator(void) {
  g_autofree char *schema = hard_schema();
  g_autofree char *data = values(90, ":m :to :n .");
  return validator_from(schema, data);
}

START_TEST(undecided_spreads) {
  g_autoptr(shex_validator) validator = hard_validator();
  shex_validator_set_step_budget(validator, 1000000);
  assert_signs(validator, ":n@:Hard, :n@:Not, :m@:Via, :m@:Extra, :n@:Either, :n@:Both", "????+-");
  g_autoptr(shex_report) report = report_from(validator, ":m@!:Via");
  ck_assert(!shex_report_is_expected(report, 0));
  g_autoptr(shex_violation) reason = shex_report_explain(report, 0, NULL);
  g_autofree char *text = shex_violation_to_string(reason);
  ck_assert_str_eq(text, ":m is undecided for :Via\n"
                         "  :n needs more than the budget of 1000000 search steps (<schema>:1)");
}

START_TEST(the_default_budget_ends_a_hard_pair) {
  g_autofree char *body = hard_schema();
  g_autofree char *schema = g_strconcat(PREFIXES, body, NULL);
  g_autofree char *triples = values(90, "");
  g_autofree char *data = g_strconcat(PREFIXES, triples, NULL);
  g_free(scratch_file("hard.shex", schema));
  g_free(scratch_file("hard.ttl", data));
  g_auto(Run) run = run_shell("rdfshex validate -s hard.shex -n :n -l :Not -f tsv hard.ttl");
  ck_assert_str_eq(run.out, "<" EX "n>\t<" EX "Not>\tundecided\n");
  ck_assert_int_eq(run.status, 3);
}

START_TEST(undecided_is_not_remembered) {
  g_autofree char *data = values(101, ":m :to :n .");
  g_autoptr(shex_validator) validator =
      validator_from(":Pairs { ( :v . ; :v . )* } :Via { :to NOT @:Pairs }", data);
  shex_validator_set_step_budget(validator, 1);
  assert_signs(validator, ":m@:Via", "?");
  shex_validator_set_step_budget(validator, 0);
  assert_signs(validator, ":m@:Via, :n@:Pairs", "+-");
}

START_TEST(a_pattern_at_its_limit_is_undecided) {
  g_autoptr(shex_validator) validator =
      validator_from(":S { :p /^(a+)+(b|c)$/ } :T NOT @:S",
                     ":n :p 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!c' .");
  shex_validator_set_step_budget(validator, 1000000);
  assert_signs(validator, ":n@:S, :n@:T", "??");
}

static bool cancel(shex_phase phase, uint64_t done G_GNUC_UNUSED, void *calls) {
  ++*(int *)calls;
  return phase != SHEX_PHASE_VALIDATING;
}

START_TEST(a_search_can_be_cancelled) {
  g_autoptr(shex_validator) validator = hard_validator();
  g_autoptr(shex_map) map = shex_map_new_for_node(":n", ":Hard", NULL);
  g_autoptr(GError) error = NULL;
  int calls = 0;
  shex_validator_set_step_budget(validator, 0);
  shex_graph_set_progress(validator_graph(validator), cancel, &calls);
  ck_assert_ptr_null(shex_validator_validate(validator, map, &error));
  ck_assert_int_eq(error->code, SHEX_ERROR_CANCELLED);
  ck_assert_int_eq(calls, 1);
  assert_signs(validator, ":n@:Via", "-");
}

static const Example LARGE[] = {
    {"pairs", ":S { ( :v . ; :v . )+ } :T { ( :v . ; :v . ; :v . )+ }", NULL, ":n@:S, :n@:T", "-+"},
    {"a choice of pairs", ":S { ( :v . ; :v . | :v xsd:integer ; :v LITERAL )* }", NULL, ":n@:S",
     "-"},
    {"a counted choice", ":S { ( :v . | :v LITERAL | :v xsd:integer | :v MININCLUSIVE 5 ){20000} }",
     NULL, ":n@:S", "-"},
    {"a restriction with NOT",
     ":A { :v . {10000} } AND NOT EXTRA :v { :v MININCLUSIVE 10000 + } :B EXTENDS @:A { :v . * }"
     ":C { :v . {10001} } AND NOT EXTRA :v { :v MININCLUSIVE 10000 + } :D EXTENDS @:C { :v . * }",
     NULL, ":n@:B, :n@:D", "+-"},
    {"a restriction that counts",
     ":A { :v . * } AND { :v MAXEXCLUSIVE 7000 {5000} ; :v MININCLUSIVE 14000 {2,3} }"
     ":B EXTENDS @:A { :v . {14998} } :C EXTENDS @:A { :v . {14000} }",
     NULL, ":n@:B, :n@:C", "+-"},
};

START_TEST(many_values_of_one_predicate) {
  g_autofree char *data = values(20001, "");
  Example example = LARGE[_i];
  example.data = data;
  assert_example(&example);
}

/* Level i takes one value, and all down to it must be at most i: the pigeonhole principle. */
START_TEST(a_restriction_at_every_level) {
  enum { LEVELS = 40 };
  g_autoptr(GString) schema = g_string_new(":L0 { :v . } AND { :v [0] } ");
  for (int i = 1; i < LEVELS; i++)
    g_string_append_printf(schema, ":L%d EXTENDS @:L%d { :v . } AND { :v MAXINCLUSIVE %d * } ", i,
                           i - 1, i);
  g_string_append_printf(schema, ":S EXTENDS @:L%d { :v . }", LEVELS - 1);
  g_autoptr(GString) others = g_string_new(":m :v 0");
  for (int i = 1; i <= LEVELS; i++)
    g_string_append_printf(others, ", %d", i < LEVELS / 2 ? i : i + 1);
  g_autofree char *data = values(LEVELS + 1, g_string_append(others, " .")->str);
  g_autoptr(shex_validator) validator = validator_from(schema->str, data);
  assert_signs(validator, ":n@:S, :m@:S", "+-");
}

/* As the cells fail one after another, the hub that refers to all of them is not evaluated again
 * each time. */
START_TEST(a_hub_over_a_failing_chain) {
  enum { CELLS = 5000 };
  g_autoptr(GString) data = g_string_new(NULL);
  for (int i = 0; i < CELLS; i++)
    g_string_append_printf(data, ":hub :has :c%d . :c%d :next :c%d . ", i, i, i + 1);
  g_autoptr(shex_validator) validator =
      validator_from(":Hub { :has @:Cell * ; :has . * } :Cell { :next @:Cell }", data->str);
  assert_signs(validator, ":hub@:Hub", "+");
  ck_assert_uint_le(validator_evaluation_count(validator), (uint64_t)CELLS * 2 + 10);
}

static bool count_action(const shex_action *action G_GNUC_UNUSED, void *calls) {
  return ++*(int *)calls;
}

/* Each descendant would run its action before it looks at the triples. */
START_TEST(descendants_are_filtered) {
  g_autoptr(GString) schema = g_string_new("ABSTRACT :Root { } ");
  for (int i = 0; i < 300; i++)
    g_string_append_printf(schema, ":K%d IRI %%:count%% AND EXTENDS @:Root { %s } ", i,
                           i % 2 ? "a [:Odd]" : ":even .");
  g_string_append(schema, ":Last IRI %:count% AND EXTENDS @:Root { a [:Last] }");
  g_autoptr(shex_validator) validator = validator_from(schema->str, ":n a :Last .");
  int calls = 0;
  shex_validator_add_action_handler(validator, EX "count", count_action, &calls, NULL);
  assert_signs(validator, ":n@:Root", "+");
  ck_assert_int_eq(calls, 1);
}

START_TEST(a_deep_hierarchy) {
  enum { DEPTH = 20000 };
  g_autoptr(GString) schema = g_string_new(":S0 { :p . } :R0 { :p . } ");
  for (int i = 1; i <= DEPTH; i++)
    g_string_append_printf(schema, ":S%d EXTENDS @:S%d { } :R%d @:R%d ", i, i - 1, i, i - 1);
  g_autoptr(shex_validator) validator = validator_from(schema->str, ":n :p 1 . :m :p 1, 2 .");
  assert_signs(validator, ":n@:S20000, :m@:S20000, :n@:R20000, :m@:R20000", "+-+-");
  /* The plans of all the descendants together would take gigabytes. */
  shex_validator_set_step_budget(validator, 10000000);
  assert_signs(validator, ":n@:S0, :m@:S0, :m@:S19990", "+?-");
}

/* With the whole plan, each node would cost a search over all 15,000 steps: far beyond this budget.
 */
START_TEST(a_wide_choice_costs_what_the_node_has) {
  g_autoptr(GString) schema = g_string_new(":S { ( :p0 [1 2] ; :p0 [2 3]");
  for (int i = 1; i < 5000; i++)
    g_string_append_printf(schema, " | :p%d . ; :q%d .", i, i);
  g_autoptr(shex_validator) validator =
      validator_from(g_string_append(schema, " )+ }")->str,
                     ":a :p7 1 ; :q7 1 . :b :p7 1 ; :q8 1 . :c :p0 1, 2 . :d :p0 1, 2, 3 .");
  shex_validator_set_step_budget(validator, 10000);
  assert_signs(validator, ":a@:S, :b@:S, :c@:S, :d@:S, :e@:S", "+-+--");
}

START_TEST(a_deep_hierarchy_needs_no_plan_of_each_shape) {
  enum { DEPTH = 3000 };
  g_autoptr(GString) text = g_string_new(":S0 CLOSED { :p0 . } ");
  g_autoptr(GString) data = g_string_new(NULL);
  for (int i = 1; i < DEPTH; i++) {
    g_string_append_printf(text, ":S%d EXTENDS @:S%d CLOSED { :p%d [1] ? } ", i, i - 1, i);
    g_string_append_printf(data, ":n%d :p0 0 ; :p%d %d . ", i, i, i % 100 > 0);
  }
  g_autoptr(shex_validator) validator = validator_from(text->str, data->str);
  g_autoptr(shex_report) report = report_from(validator, "{FOCUS :p0 _}@:S0");
  g_autofree char *signs = signs_of(report);
  for (int i = 1; i < DEPTH; i++)
    ck_assert_int_eq(signs[i - 1], i % 100 ? '+' : '-');
  ck_assert_uint_lt(validator_schema(validator)->planned, (size_t)DEPTH * 20);
}

START_TEST(includes_that_double_are_refused) {
  g_autoptr(GString) schema = g_string_new(":S0 { $:t0 :p . } ");
  for (int i = 1; i < 80; i++)
    g_string_append_printf(schema, ":S%d { $:t%d ( &:t%d ; &:t%d ) } ", i, i, i - 1, i - 1);
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(try_schema(schema->str, &error));
  ck_assert_int_eq(error->code, SHEX_ERROR_LIMIT);
  assert_contains(error->message, "with its includes expanded");
}

int main(void) {
  TCase *cases = tcase_create("scale");
  tcase_add_test(cases, undecided_spreads);
  tcase_add_test(cases, the_default_budget_ends_a_hard_pair);
  tcase_add_test(cases, undecided_is_not_remembered);
  tcase_add_test(cases, a_pattern_at_its_limit_is_undecided);
  tcase_add_test(cases, a_search_can_be_cancelled);
  tcase_add_loop_test(cases, many_values_of_one_predicate, 0, G_N_ELEMENTS(LARGE));
  tcase_add_test(cases, a_restriction_at_every_level);
  tcase_add_test(cases, a_hub_over_a_failing_chain);
  tcase_add_test(cases, descendants_are_filtered);
  tcase_add_test(cases, a_deep_hierarchy);
  tcase_add_test(cases, a_wide_choice_costs_what_the_node_has);
  tcase_add_test(cases, a_deep_hierarchy_needs_no_plan_of_each_shape);
  tcase_add_test(cases, includes_that_double_are_refused);
  return run_cases("scale", cases);
}

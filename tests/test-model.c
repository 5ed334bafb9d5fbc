/* The C API on librdf models. */
#include "core/validate/validator.h"
#include "redland/cleanup.h"
#include "support/support.h"
#include "support/verdicts.h"

static librdf_world *world;
static librdf_storage *storage;
static librdf_model *model;

static void open_model(const char *name, const char *options) {
  world = librdf_new_world();
  librdf_world_open(world);
  storage = librdf_new_storage(world, name, "test", options);
  model = librdf_new_model(world, storage, NULL);
}

static void close_model(void) {
  g_clear_pointer(&model, librdf_free_model);
  g_clear_pointer(&storage, librdf_free_storage);
  g_clear_pointer(&world, librdf_free_world);
}

static librdf_node *iri(const char *name) {
  g_autofree char *text = g_strconcat(EX, name, NULL);
  return librdf_new_node_from_uri_string(world, (const unsigned char *)text);
}

static void add(const char *turtle, librdf_node *context) {
  g_autofree char *text = g_strconcat(PREFIXES, turtle, NULL);
  g_autoptr(librdf_parser) parser = librdf_new_parser(world, "turtle", NULL, NULL);
  g_autoptr(librdf_uri) base = librdf_new_uri(world, (const unsigned char *)EX);
  g_autoptr(librdf_stream) stream =
      librdf_parser_parse_string_as_stream(parser, (const unsigned char *)text, base);
  ck_assert_int_eq(context ? librdf_model_context_add_statements(model, context, stream)
                           : librdf_model_add_statements(model, stream),
                   0);
}

static shex_validator *validator_on(const char *schema, librdf_node *context, shex_access access) {
  g_autoptr(shex_schema) compiled = schema_from(schema);
  g_autoptr(shex_graph) graph = shex_graph_new_for_model(model, context, access);
  return shex_validator_new(compiled, graph);
}

static shex_status check(shex_validator *validator, const char *name, const char *label) {
  g_autoptr(librdf_node) node = iri(name);
  return shex_validator_check(validator, node, label, SHEX_MATCH_DESCENDANTS, NULL);
}

static const char *const STORAGES[][2] = {
    {"memory", NULL}, {"trees", NULL}, {"hashes", "hash-type='memory'"}};
static const shex_access ACCESSES[] = {SHEX_ACCESS_AUTO, SHEX_ACCESS_ONE_PASS, SHEX_ACCESS_BY_NODE};

START_TEST(every_storage_and_access) {
  open_model(STORAGES[_i / 3][0], STORAGES[_i / 3][1]);
  add(":a :name 'x', 'x'^^xsd:string ; :tag 'y'@en-GB ; :knows :b . :b :name 'x'^^xsd:string ;"
      ":knows :a, [ :name 'z' ] . :c :name 1 . :d :name 'd' ; :knows :c .",
      NULL);
  g_autoptr(shex_validator) validator = validator_on(
      ":P { :name xsd:string ; :knows @:P * } :Twice { ^:name . {2} } :Tag { ^:tag . }", NULL,
      ACCESSES[_i % 3]);
  shex_graph_set_cache_size(validator_graph(validator), 1);
  assert_signs(validator, ":a@:P, :c@:P, :d@:P, 'x'@:Twice, 'y'@EN-gb@:Tag, 'y'@:Tag", "+--++-");
  assert_signs(validator, "{FOCUS :name 'x'}@:P, {:b :knows FOCUS}@:Tag", "++--");
  g_autoptr(shex_report) typing = shex_validator_get_typing(validator, NULL);
  ck_assert_uint_eq(shex_report_get_count(typing), 5);
}

START_TEST(one_context) {
  open_model("hashes", "hash-type='memory',contexts='yes'");
  g_autoptr(librdf_node) first = iri("first");
  g_autoptr(librdf_node) second = iri("second");
  add(":n :p 1 . :m :p 1 .", first);
  add(":n :p 2 . :m :p 1 .", second);
  g_autoptr(shex_validator) part = validator_on(":S { :p . }", first, ACCESSES[_i]);
  g_autoptr(shex_validator) whole = validator_on(":S { :p . }", NULL, ACCESSES[_i]);
  assert_signs(part, ":n@:S, :m@:S", "++");
  assert_signs(whole, ":n@:S, :m@:S", "-+");
}

START_TEST(a_context_needs_a_storage_that_has_them) {
  open_model("trees", NULL);
  g_autoptr(librdf_node) node = iri("n");
  g_autoptr(shex_validator) validator = validator_on(":S { :p . }", node, SHEX_ACCESS_AUTO);
  g_autoptr(GError) error = NULL;
  ck_assert_int_eq(shex_validator_check(validator, node, ":S", SHEX_MATCH_EXACT, &error),
                   SHEX_STATUS_ERROR);
  assert_contains(error->message, "no contexts");
}

START_TEST(labels) {
  open_model("trees", NULL);
  g_autoptr(shex_validator) validator =
      validator_on("start = @:S :S IRI _:B BNODE", NULL, SHEX_ACCESS_AUTO);
  const char *const names[] = {":S", EX "S", "<" EX "S>", "START", NULL};
  for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
    ck_assert_int_eq(check(validator, "n", names[i]), SHEX_STATUS_CONFORMANT);
  ck_assert_int_eq(check(validator, "n", "_:B"), SHEX_STATUS_NONCONFORMANT);
  ck_assert_int_eq(check(validator, "n", ":Other"), SHEX_STATUS_ERROR);
  ck_assert_int_eq(check(validator, "n", ""), SHEX_STATUS_ERROR);
}

START_TEST(a_change_shows_after_a_refresh) {
  open_model("trees", NULL);
  g_autoptr(shex_validator) validator = validator_on(":S { :p . }", NULL, ACCESSES[_i]);
  ck_assert_int_eq(check(validator, "n", ":S"), SHEX_STATUS_NONCONFORMANT);
  add(":n :p 1 .", NULL);
  ck_assert_int_eq(check(validator, "n", ":S"), SHEX_STATUS_NONCONFORMANT);
  shex_validator_refresh(validator);
  ck_assert_int_eq(check(validator, "n", ":S"), SHEX_STATUS_CONFORMANT);
}

static void toggle_mark(shex_validator *validator, const char *name) {
  g_autoptr(librdf_statement) statement =
      librdf_new_statement_from_nodes(world, iri(name), iri("mark"), iri("x"));
  if (librdf_model_contains_statement(model, statement))
    librdf_model_remove_statement(model, statement);
  else
    librdf_model_add_statement(model, statement);
  shex_validator_note_change(validator, statement);
}

START_TEST(a_noted_change_redoes_what_it_touches) {
  enum { RING = 500 };
  open_model("trees", NULL);
  g_autoptr(GString) data = g_string_new(NULL);
  for (int i = 0; i < RING; i++)
    g_string_append_printf(data, ":r%d :next :r%d ; :mark :x . ", i, (i + 1) % RING);
  add(data->str, NULL);
  g_autoptr(shex_validator) validator = validator_on(
      ":S { :next @:S ; :mark . } :Broken { :next NOT @:S } :Marked { ^:mark . {500} }", NULL,
      ACCESSES[_i]);
  toggle_mark(validator, "r7");
  assert_signs(validator, ":r0@:S, :r0@:Broken, :x@:Marked", "-+-");
  toggle_mark(validator, "r7");
  assert_signs(validator, ":r0@:S, :r0@:Broken, :x@:Marked", "+-+");
  const uint64_t before = validator_evaluation_count(validator);
  toggle_mark(validator, "r9");
  toggle_mark(validator, "r9");
  assert_signs(validator, ":r0@:S", "+");
  ck_assert_uint_le(validator_evaluation_count(validator) - before, 2);
}

START_TEST(one_node_takes_no_pass) {
  open_model("trees", NULL);
  g_autoptr(GString) data = g_string_new(NULL);
  for (int i = 0; i < 1000; i++)
    g_string_append_printf(data, ":n%d :p %d . ", i, i);
  add(data->str, NULL);
  g_autoptr(shex_schema) schema = schema_from(":S { :p . }");
  g_autoptr(shex_validator) validator = shex_validator_new_for_model(schema, model, NULL);
  ck_assert_int_eq(check(validator, "n5", ":S"), SHEX_STATUS_CONFORMANT);
  ck_assert_uint_lt(terms_count(graph_terms(validator_graph(validator))), VOCABULARY_SIZE + 10);
}

static shex_status by_first_letter(const shex_term *node, const shex_term *label, void *calls,
                                   GError **error) {
  const char letter = shex_term_get_text(node, NULL)[strlen(EX)];
  g_string_append_c(calls, letter);
  ck_assert_str_eq(shex_term_get_text(label, NULL), EX "X");
  if (letter == 'e')
    g_set_error_literal(error, SHEX_ERROR, SHEX_ERROR_IO, "out of reach");
  const char *position = strchr("eynu", letter);
  return (shex_status)(strlen("eynu") - strlen(position));
}

START_TEST(external_shapes) {
  g_autoptr(GString) calls = g_string_new(NULL);
  g_autoptr(shex_validator) validator = validator_from(
      ":X EXTERNAL :S { :p NOT @:X }", ":a :p :y . :b :p :n . :c :p :u . :d :p :e .");
  shex_validator_set_external_handler(validator, by_first_letter, calls, NULL);
  assert_signs(validator, ":a@:S, :b@:S, :c@:S", "-+?");
  ck_assert_str_eq(calls->str, "ynu");
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_map) map = shex_map_new_for_node(":d", ":S", NULL);
  ck_assert_ptr_null(shex_validator_validate(validator, map, &error));
  ck_assert_str_eq(error->message, "out of reach");
  assert_signs(validator, ":b@:S", "+");
}

static bool log_action(const shex_action *action, void *log) {
  const shex_term *object = shex_action_get_object(action);
  const char *value = object ? shex_term_get_text(object, NULL) : "";
  g_string_append_printf(log, "%s%s ", shex_action_get_code(action), value);
  return !g_str_equal(value, "0") && !g_str_equal(shex_action_get_code(action), "no");
}

START_TEST(semantic_actions) {
  g_autoptr(GString) log = g_string_new(NULL);
  g_autoptr(shex_validator) validator =
      validator_from("%:log{start%} :S { :p . * %:log{p%} %:other% ; ( :q . ; :r . ? ) %<" EX
                     "log#x>{no%} | :z . }"
                     "%:log{shape%} :T { :p . * %:log{p%} } %:log{shape%}",
                     ":n :p 1, 2 . :m :p 0 . :o :q 1 .");
  shex_validator_add_action_handler(validator, EX "log", log_action, log, NULL);
  assert_signs(validator, ":n@:T, :m@:T, :o@:S", "+--");
  ck_assert_str_eq(log->str, "start p1 p2 shape p0 no ");
}

int main(void) {
  TCase *cases = tcase_create("model");
  tcase_add_checked_fixture(cases, NULL, close_model);
  tcase_add_loop_test(cases, every_storage_and_access, 0, 9);
  tcase_add_loop_test(cases, one_context, 0, 3);
  tcase_add_test(cases, a_context_needs_a_storage_that_has_them);
  tcase_add_test(cases, labels);
  tcase_add_loop_test(cases, a_change_shows_after_a_refresh, 0, 3);
  tcase_add_loop_test(cases, a_noted_change_redoes_what_it_touches, 0, 3);
  tcase_add_test(cases, one_node_takes_no_pass);
  tcase_add_test(cases, external_shapes);
  tcase_add_test(cases, semantic_actions);
  return run_cases("model", cases);
}

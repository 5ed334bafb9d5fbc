/* The shex storage through librdf's API. */
#include "redland/storage/methods.h"
#include "support/stores.h"
#include "support/support.h"

#include <glib/gstdio.h>

static const char SCHEMA[] = "PREFIX : <x:> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n"
                             ":Person { :name xsd:string ; :knows @:Person * ; :home @:Home ? }\n"
                             ":Home { :city . }\n";
static const char MAP[] = "{FOCUS a :Person}@:Person";

#define ANN ":ann a :Person ; :name 'Ann' ; :home :flat . :flat :city 'Rome'"

static Fixture *open_store(int kind, const char *more_options) {
  Fixture *fixture = fixture_new();
  g_autofree char *inner = new_inner_options(kind);
  g_autofree char *options = g_strconcat(inner, ",", more_options, NULL);
  fixture_open_shex(fixture, SCHEMA, MAP, options);
  return fixture;
}

static char *contents(const Fixture *fixture) {
  return stream_lines(librdf_model_as_stream(fixture->model));
}

/* Takes `text`. */
static void assert_text(char *text, const char *expected) {
  ck_assert_str_eq(text, expected);
  g_free(text);
}

static void assert_violations(const Fixture *fixture, const char *expected) {
  g_autoptr(shex_report) report = shex_storage_get_violations(fixture->storage, NULL);
  assert_text(report_lines(report), expected);
}

/* `pattern` is a triple in which :_ stands for any term. */
static librdf_stream *find(const Fixture *fixture, const char *pattern) {
  g_autoptr(librdf_statement) statement = fixture_statement(fixture, pattern);
  g_autoptr(librdf_node) any = fixture_iri(fixture, "x:_");
  librdf_node **const parts[] = {&statement->subject, &statement->predicate, &statement->object};
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
    if (librdf_node_equals(*parts[i], any))
      g_clear_pointer(parts[i], librdf_free_node);
  return librdf_model_find_statements(fixture->model, statement);
}

static bool contains(const Fixture *fixture, const char *triple) {
  g_autoptr(librdf_statement) statement = fixture_statement(fixture, triple);
  return librdf_model_contains_statement(fixture->model, statement) != 0;
}

START_TEST(refuses_a_unit_whole) {
  g_autoptr(Fixture) fixture = open_store(_i, "");
  ck_assert(!fixture_add_all(fixture, ANN));
  g_autofree char *before = contents(fixture);
  ck_assert_str_eq(fixture->log->str, "");

  ck_assert(fixture_add_all(fixture, ":bob a :Person ; :name 'Bob' . :cat a :Person ; :name 3"));
  assert_contains(fixture->log->str, "error: shex: refused a write that would leave 1 target");
  assert_contains(fixture->log->str, "<x:cat>@<x:Person>: ");
  assert_contains(fixture->log->str, "xsd:string");
  ck_assert(!strstr(fixture->log->str, "transaction"));

  ck_assert(fixture_remove(fixture, ":flat :city 'Rome'", NULL));
  assert_contains(fixture->log->str, "<x:ann>@<x:Person>: ");
  assert_contains(fixture->log->str, "in one transaction");

  ck_assert(!librdf_model_transaction_start(fixture->model));
  ck_assert(!fixture_add(fixture, ":ann :knows :nobody", "x:g"));
  ck_assert(librdf_model_transaction_commit(fixture->model));
  assert_text(contents(fixture), before);
  assert_violations(fixture, "");
}

START_TEST(a_transaction_sees_its_writes) {
  g_autoptr(Fixture) fixture = open_store(_i, "");
  ck_assert(!fixture_add_all(fixture, ANN));
  ck_assert(librdf_model_transaction_commit(fixture->model));
  ck_assert(!librdf_model_transaction_start(fixture->model));
  ck_assert(librdf_model_transaction_start(fixture->model));
  ck_assert(!fixture_remove(fixture, ":ann :name 'Ann'", NULL));
  ck_assert(!contains(fixture, ":ann :name 'Ann'"));
  ck_assert(!contains(fixture, ":ann shex:conformsTo :Person"));
  ck_assert_int_eq(librdf_model_size(fixture->model), 3);
  assert_violations(fixture, "<x:ann>@<x:Person>\n");
  ck_assert(!fixture_add(fixture, ":ann :name 'Anna'", "x:g"));
  assert_text(stream_lines(find(fixture, ":_ :name :_")), "<x:ann> <x:name> \"Anna\" <x:g>\n");
  g_autoptr(librdf_iterator) contexts = librdf_model_get_contexts(fixture->model);
  ck_assert(!librdf_model_transaction_commit(fixture->model));
  g_autoptr(librdf_node) context = fixture_iri(fixture, "x:g");
  ck_assert(librdf_node_equals(librdf_iterator_get_object(contexts), context));
  ck_assert(librdf_iterator_next(contexts));
  assert_text(stream_lines(find(fixture, ":_ :name :_")), "<x:ann> <x:name> \"Anna\" <x:g>\n");
  ck_assert(librdf_model_context_remove_statements(fixture->model, context));
  ck_assert(contains(fixture, ":ann shex:conformsTo :Person"));
}

static void open_plainly(Fixture *fixture, int kind, const char *more_options) {
  g_autofree char *options = g_strconcat(INNER_KINDS[kind].options, more_options, NULL);
  ck_assert(fixture_open(fixture, INNER_KINDS[kind].kind, options));
}

static void reopen(Fixture *fixture, int kind) {
  g_autofree char *options =
      g_strdup_printf("storage='%s',%s", INNER_KINDS[kind].kind, INNER_KINDS[kind].options);
  fixture_open_shex(fixture, SCHEMA, MAP, options);
}

START_TEST(keeps_nothing_of_its_own_in_the_store) {
  g_autoptr(Fixture) fixture = open_store(_i, "");
  ck_assert(!fixture_add_all(fixture, ANN));
  g_autofree char *committed = contents(fixture);
  ck_assert(!librdf_model_transaction_start(fixture->model));
  ck_assert(!fixture_add(fixture, ":never :committed 1", NULL));
  open_plainly(fixture, _i, "");
  assert_text(contents(fixture), committed);
}

START_TEST(old_violations_block_nothing) {
  g_autoptr(Fixture) fixture = fixture_new();
  open_plainly(fixture, _i, ",new='yes'");
  ck_assert(
      !fixture_add_all(fixture, ":a a :Person ; :name 'A' ; :knows :b . :b a :Person ; :knows :a"));
  /* Berkeley DB now holds this one twice. */
  ck_assert(!fixture_add(fixture, ":b :name 1", "x:g") &&
            !fixture_add(fixture, ":b :name 1", "x:g"));
  reopen(fixture, _i);
  assert_violations(fixture, "<x:a>@<x:Person>\n<x:b>@<x:Person>\n");
  ck_assert(!fixture_add(fixture, ":b :name 'B'", NULL));
  ck_assert(fixture_add_all(fixture, ":c a :Person ; :name 'C' ; :knows :a"));
  ck_assert(!fixture_remove(fixture, ":b :name 1", "x:g"));
  assert_violations(fixture, "");
  ck_assert(!contains(fixture, ":b :name 1"));
  ck_assert(fixture_remove(fixture, ":b :name 'B'", NULL));
}

static char *read_feature(const Fixture *fixture, const char *iri) {
  g_autoptr(librdf_uri) feature = librdf_new_uri(fixture->world, (const unsigned char *)iri);
  g_autoptr(librdf_node) value = librdf_model_get_feature(fixture->model, feature);
  return g_strdup((const char *)librdf_node_get_literal_value(value));
}

START_TEST(the_last_report_keeps_its_reasons) {
  g_autoptr(Fixture) fixture = open_store(INNER_BUILT_IN, "");
  ck_assert(!fixture_add_all(fixture, ANN));
  ck_assert(fixture_remove(fixture, ":flat :city 'Rome'", NULL));
  const shex_report *report = shex_storage_get_last_report(fixture->storage);
  assert_text(report_lines(report), "<x:ann>@<x:Person>\n");
  g_autoptr(shex_violation) violation = shex_report_explain(report, 0, NULL);
  g_autofree char *reason = shex_violation_to_string(violation);
  assert_contains(reason, ":city");
  g_autofree char *json = read_feature(fixture, SHEX_FEATURE_LAST_REPORT);
  assert_contains(json, "nonconformant");
  assert_contains(json, ":city");
  ck_assert(!fixture_add(fixture, ":ann :age 30", NULL));
  assert_text(report_lines(shex_storage_get_last_report(fixture->storage)), "");
}

START_TEST(report_mode_accepts_and_logs) {
  g_autoptr(Fixture) fixture = open_store(_i, "mode='report'");
  ck_assert(!fixture_add(fixture, ":ann a :Person", NULL));
  assert_contains(fixture->log->str, "warning: shex: accepted");
  assert_contains(fixture->log->str, "<x:ann>@<x:Person>: ");
  g_autofree char *json = read_feature(fixture, SHEX_FEATURE_VIOLATIONS);
  assert_contains(json, "x:ann");
  ck_assert(!fixture_add(fixture, ":ann :name 'Ann'", NULL));
  assert_violations(fixture, "");
}

START_TEST(an_undecided_target_is_refused) {
  g_autoptr(Fixture) fixture = fixture_new();
  const char *schema = "<x:S> { (<x:p> [1 2 3] ; <x:p> [1 2 4])+ }";
  fixture_open_shex(fixture, schema, "{FOCUS <x:p> _}@<x:S>", "");
  ck_assert(!fixture_add_all(fixture, ":n :p 1, 2, 3, 4"));
  fixture_open_shex(fixture, schema, "{FOCUS <x:p> _}@<x:S>", "step-budget='1'");
  ck_assert(fixture_add_all(fixture, ":n :p 1, 2, 3, 4"));
  ck_assert_int_eq(shex_report_get_status(shex_storage_get_last_report(fixture->storage), 0),
                   SHEX_STATUS_UNDECIDED);
  fixture_open_shex(fixture, schema, NULL, "step-budget='1'");
  ck_assert(!fixture_add_all(fixture, ":n :p 1, 2, 3, 4"));
  ck_assert(!find(fixture, ":n shex:conformsTo :_"));
  assert_contains(fixture->log->str, "error: shex: a verdict is undecided");
}

START_TEST(gives_back_what_was_put_in) {
  g_autoptr(Fixture) fixture = open_store(_i, "");
  ck_assert(!fixture_add_all(
      fixture, ":a a :Person ; :name 'A', 'A'^^xsd:string ; :says 'x'@en-GB, 'x'@en-gb"));
  assert_text(stream_lines(find(fixture, ":_ :says :_")),
              "<x:a> <x:says> \"x\"@en-GB\n<x:a> <x:says> \"x\"@en-gb\n");
  ck_assert(!fixture_remove(fixture, ":a :name 'A'", NULL));
  ck_assert(!contains(fixture, ":a :name 'A'") && !contains(fixture, ":a :says 'x'@EN-gb"));
  assert_text(stream_lines(find(fixture, ":_ :_ 'A'^^xsd:string")),
              "<x:a> <x:name> \"A\"^^<http://www.w3.org/2001/XMLSchema#string>\n");
  ck_assert(fixture_remove(fixture, ":a :name 'A'^^xsd:string", NULL));
}

START_TEST(a_stream_outlasts_writes) {
  g_autoptr(Fixture) fixture = open_store(_i, "");
  ck_assert(!fixture_add_all(fixture, ":a :p 1, 2, 3, 4, 5"));
  g_autofree char *before = contents(fixture);
  librdf_stream *idle = librdf_model_as_stream(fixture->model);
  g_autoptr(librdf_stream) stream = librdf_model_as_stream(fixture->model);
  for (; !librdf_stream_end(stream); librdf_stream_next(stream)) {
    ck_assert(!librdf_model_remove_statement(fixture->model, librdf_stream_get_object(stream)));
    ck_assert(!fixture_add(fixture, ":b :p 0", NULL));
  }
  assert_text(contents(fixture), "<x:b> <x:p> \"0\"^^<http://www.w3.org/2001/XMLSchema#integer>\n");
  g_autoptr(librdf_stream) own = librdf_model_as_stream(fixture->model);
  g_autoptr(librdf_node) context = fixture_iri(fixture, "x:copy");
  ck_assert(!librdf_model_context_add_statements(fixture->model, context, own));
  ck_assert(librdf_model_contains_context(fixture->model, context));
  fixture_close(fixture);
  assert_text(stream_lines(idle), before);
}

START_TEST(virtual_triples_are_only_asked_for) {
  g_autoptr(Fixture) fixture = open_store(_i, "");
  ck_assert(!fixture_add_all(fixture, ANN));
  g_autofree char *before = contents(fixture);
  assert_text(
      stream_lines(find(fixture, ":_ shex:conformsTo :_")),
      "<x:ann> <urn:x-shex:conformsTo> <x:Person>\n<x:flat> <urn:x-shex:conformsTo> <x:Home>\n");
  assert_text(stream_lines(find(fixture, ":flat shex:conformsTo :_")),
              "<x:flat> <urn:x-shex:conformsTo> <x:Home>\n");
  assert_text(stream_lines(find(fixture, ":_ :_ :Home")), "");
  assert_text(stream_lines(find(fixture, ":_ shex:conformsTo :Hone")), "");
  assert_contains(fixture->log->str, "warning: shex: nothing matches");
  ck_assert(fixture_add(fixture, ":ann shex:conformsTo :Person", NULL));
  ck_assert(fixture_remove(fixture, ":ann shex:conformsTo :Person", NULL));
  ck_assert(fixture_add_all(fixture, ":ann :age 30 ; shex:conformsTo :Home"));
  assert_contains(fixture->log->str, "cannot be written");
  assert_text(contents(fixture), before);
}

START_TEST(redoes_only_what_a_write_touches) {
  g_autoptr(Fixture) fixture = open_store(INNER_BUILT_IN, "");
  g_autoptr(GString) people = g_string_new(NULL);
  for (int i = 0; i < 300; i++)
    g_string_append_printf(people, ":p%d a :Person ; :name 'P' ; :knows :p%d .\n", i,
                           i - i % 3 + (i + 1) % 3);
  ck_assert(!fixture_add_all(fixture, people->str));
  const shex_validator *validator =
      instance_of(fixture->storage)->store->workspace->checker->union_view->validator;
  const uint64_t before = validator_evaluation_count(validator);
  ck_assert(!fixture_add_all(fixture, ":new a :Person ; :name 'N' ; :knows :p7"));
  ck_assert(fixture_remove(fixture, ":p7 :name 'P'", NULL));
  assert_text(report_lines(shex_storage_get_last_report(fixture->storage)),
              "<x:new>@<x:Person>\n<x:p6>@<x:Person>\n<x:p7>@<x:Person>\n<x:p8>@<x:Person>\n");
  ck_assert(!fixture_add(fixture, ":p100 :knows :p200", NULL));
  ck_assert_uint_gt(before, 299);
  ck_assert_uint_lt(validator_evaluation_count(validator) - before, 60);
}

START_TEST(notices_another_writer_to_sqlite) {
  g_autoptr(Fixture) fixture = open_store(INNER_SQLITE, "lock-timeout='0.05'");
  ck_assert(!fixture_add_all(fixture, ANN));
  Fixture other = fixture_beside(fixture);
  reopen(&other, INNER_SQLITE);
  ck_assert(!fixture_remove(&other, ":ann :home :flat", NULL));
  ck_assert(!fixture_remove(fixture, ":flat :city 'Rome'", NULL));
  ck_assert(fixture_add(&other, ":ann :home :flat", NULL));

  ck_assert(!librdf_model_transaction_start(other.model));
  ck_assert(fixture_add(fixture, ":ann :age 30", NULL));
  assert_contains(fixture->log->str, "has kept the store locked for 0.05 s");
  ck_assert(!shex_storage_refresh(other.storage, NULL));
  fixture_close(&other);
  ck_assert(!fixture_add(fixture, ":ann :age 30", NULL));
}

START_TEST(a_refresh_reads_the_inner_storage_again) {
  g_autoptr(Fixture) fixture = open_store(INNER_MEMORY, "");
  ck_assert(!fixture_add_all(fixture, ANN));
  g_autoptr(librdf_statement) name = fixture_statement(fixture, ":ann :name 'Ann'");
  librdf_storage_remove_statement(instance_inner_storage(instance_of(fixture->storage)), name);
  assert_violations(fixture, "");
  g_autoptr(librdf_uri) refresh =
      librdf_new_uri(fixture->world, (const unsigned char *)SHEX_FEATURE_REFRESH);
  ck_assert(!librdf_model_set_feature(fixture->model, refresh, name->object));
  assert_violations(fixture, "<x:ann>@<x:Person>\n");
}

START_TEST(a_failed_commit_leaves_the_store_as_it_was) {
  g_autoptr(Fixture) fixture = open_store(INNER_SQLITE, "lock-timeout='0.05'");
  ck_assert(!fixture_add_all(fixture, ANN));
  g_autofree char *before = contents(fixture);
  /* A reader's lock keeps SQLite from committing. */
  Fixture reader = fixture_beside(fixture);
  open_plainly(&reader, INNER_SQLITE, "");
  librdf_stream *stream = librdf_model_as_stream(reader.model);
  ck_assert(!librdf_stream_end(stream));
  ck_assert(fixture_add_all(fixture, ":bob a :Person ; :name 'Bob'"));
  assert_contains(fixture->log->str, "has kept the store locked");
  librdf_free_stream(stream);
  fixture_close(&reader);
  assert_text(contents(fixture), before);
  ck_assert(fixture_add(fixture, ":ann :knows :bob", NULL));
  ck_assert(!fixture_add_all(fixture, ":bob a :Person ; :name 'Bob'"));
}

START_TEST(a_clone_has_the_same_rules) {
  g_autoptr(Fixture) fixture = open_store(_i ? INNER_BERKELEY_DB : INNER_BUILT_IN, "");
  ck_assert(!fixture_add_all(fixture, ANN));
  Fixture clone = fixture_beside(fixture);
  clone.storage = librdf_new_storage_from_storage(fixture->storage);
  ck_assert_msg(clone.storage, "%s", fixture->log->str);
  clone.model = librdf_new_model(clone.world, clone.storage, NULL);
  fixture_close(fixture);
  ck_assert(fixture_add(&clone, ":bob a :Person", NULL));
  assert_text(contents(&clone), "");
  fixture_close(&clone);
}

static const struct {
  const char *options, *message;
} BAD_OPTIONS[] = {
    {"", "needs the option schema"},
    {"schema='absent.shex'", "absent.shex"},
    {"schema='bad'", "bad:1:"},
    {"schema='good.shex',map='absent.smap'", "absent.smap"},
    {"schema='good.shex',map='bad'", "bad:1:"},
    {"schema='good.shex',map='label.smap'", "Persen"},
    {"schema='good.shex',map='query.smap'", "SPARQL selector"},
    {"schema='good.shex',mode='warn'", "'enforce' or 'report'"},
    {"schema='good.shex',scope='graph'", "'union' or 'context'"},
    {"schema='good.shex',lock-timeout='soon'", "number of seconds"},
    {"schema='good.shex',step-budget='-1'", "step-budget is a number"},
    {"schema='good.shex',storage='absent'", "inner storage 'absent'"},
    {"schema='good.shex',storage='sqlite'", "new='yes'"},
    {"schema='good.shex',storage='hashes',hash-type='bdb',write='no'", "cannot open the hashes"},
};

START_TEST(a_bad_option_fails_the_open) {
  g_free(scratch_file("good.shex", SCHEMA));
  g_free(scratch_file("bad", "<x:S> }"));
  g_free(scratch_file("label.smap", ":a@:Persen"));
  g_free(scratch_file("query.smap", "SPARQL 'SELECT {'@:Person"));
  g_autofree char *folder = scratch_path(".");
  ck_assert(!g_chdir(folder));
  g_autoptr(Fixture) fixture = fixture_new();
  ck_assert(!fixture_open(fixture, "shex", BAD_OPTIONS[_i].options));
  assert_contains(fixture->log->str, "error: shex: ");
  assert_contains(fixture->log->str, BAD_OPTIONS[_i].message);
}

int main(void) {
  TCase *cases = tcase_create("storage");
  tcase_add_loop_test(cases, refuses_a_unit_whole, 0, INNER_KIND_COUNT);
  tcase_add_loop_test(cases, a_transaction_sees_its_writes, 0, INNER_KIND_COUNT);
  tcase_add_loop_test(cases, keeps_nothing_of_its_own_in_the_store, INNER_BERKELEY_DB,
                      INNER_KIND_COUNT);
  tcase_add_loop_test(cases, old_violations_block_nothing, INNER_BERKELEY_DB, INNER_KIND_COUNT);
  tcase_add_test(cases, the_last_report_keeps_its_reasons);
  tcase_add_loop_test(cases, report_mode_accepts_and_logs, 0, INNER_KIND_COUNT);
  tcase_add_test(cases, an_undecided_target_is_refused);
  tcase_add_loop_test(cases, gives_back_what_was_put_in, 0, INNER_KIND_COUNT);
  tcase_add_loop_test(cases, a_stream_outlasts_writes, 0, INNER_KIND_COUNT);
  tcase_add_loop_test(cases, virtual_triples_are_only_asked_for, 0, INNER_KIND_COUNT);
  tcase_add_test(cases, redoes_only_what_a_write_touches);
  tcase_add_test(cases, notices_another_writer_to_sqlite);
  tcase_add_test(cases, a_refresh_reads_the_inner_storage_again);
  tcase_add_test(cases, a_failed_commit_leaves_the_store_as_it_was);
  tcase_add_loop_test(cases, a_clone_has_the_same_rules, 0, 2);
  tcase_add_loop_test(cases, a_bad_option_fails_the_open, 0, G_N_ELEMENTS(BAD_OPTIONS));
  return run_cases("storage", cases);
}

/* A store with a schema of its own. */
#include "support/handles.h"
#include "support/stores.h"
#include "support/support.h"

#define OLD ":P { :name LITERAL }"
#define NEW ":P { :name LITERAL ; :mail . }"
#define MAP "{FOCUS :t _}@:P"
#define REPAIR "INSERT { ?s :mail 1 } WHERE { ?s :t ?t FILTER (!shex:conforms(?s, :P)) }"

static shex_store *open_with(const char *shexc, const char *map, const char *more) {
  g_autofree char *options = database_options(more);
  return handle_open(options, shexc, map);
}

static shex_store *open_with_ann(void) {
  shex_store *store = open_with(OLD, MAP, "");
  ck_assert_str_eq(handle_update(store, "INSERT DATA { :ann :t :T ; :name 'Ann' }"), "");
  return store;
}

static const char *migrate(shex_store *store, const char *shexc, const char *map,
                           const char *update, shex_migrate_flags flags) {
  g_autoptr(shex_schema) schema = schema_of(shexc);
  GError *error = NULL;
  const bool migrated = shex_store_migrate(store, schema, map_of(map), update, NULL, flags, &error);
  ck_assert(migrated == !error);
  return outcome_of(&error);
}

static const char *add_bob(shex_store *store, bool has_mail) {
  return handle_update(store, has_mail ? "INSERT DATA { :bob :t :T ; :name 'Bob' ; :mail 2 }"
                                       : "INSERT DATA { :bob :t :T ; :name 'Bob' }");
}

START_TEST(a_refused_migration_changes_nothing) {
  g_autoptr(shex_store) store = open_with_ann();
  ck_assert_str_eq(migrate(store, NEW, MAP, "INSERT DATA { :x :y :z }", 0), "write-refused");
  g_autofree char *broken = report_lines(shex_store_get_last_report(store));
  ck_assert_str_eq(broken, "<x:ann>@<x:P>\n");
  ck_assert_str_eq(migrate(store, NEW, "{FOCUS :t _}@:Q", NULL, 0), "label");
  shex_store_set_dry_run(store, true);
  ck_assert_str_eq(migrate(store, NEW, MAP, REPAIR, 0), "");
  shex_store_set_dry_run(store, false);
  assert_holds(store, "ann name \"Ann\"\nann t T\n");
  ck_assert_str_eq(add_bob(store, false), "");
  ck_assert(!shex_store_has_own_schema(store));
}

START_TEST(running_writers_notice_a_migration) {
  g_autoptr(shex_store) store = open_with_ann();
  ck_assert_str_eq(migrate(store, OLD, MAP, NULL, 0), "");
  g_autoptr(shex_store) follower = open_with(NULL, NULL, "");
  g_autoptr(shex_store) old = open_with(OLD, MAP, "");
  g_autoptr(shex_store) early = open_with(NEW, NULL, "");
  g_autoptr(shex_store) gatherer = open_with(NULL, NULL, "unit='sync'");
  ck_assert_str_eq(handle_update(old, "INSERT DATA { :x :y :z }"), "");
  ck_assert_str_eq(add_bob(early, true), "other-schema");
  ck_assert_str_eq(handle_write(gatherer, SHEX_STORE_ADD, ":cat :t :T ; :name 'Cat' ."), "");
  ck_assert_str_eq(migrate(store, NEW, MAP, REPAIR, 0), "");
  ck_assert(!shex_store_sync(gatherer, NULL));
  ck_assert_str_eq(add_bob(store, false), "write-refused");
  ck_assert_str_eq(add_bob(follower, false), "write-refused");
  ck_assert_str_eq(add_bob(early, false), "write-refused");
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_store_begin(old, &error));
  assert_contains(error->message, "rdfshex migrate");
  ck_assert_str_eq(add_bob(early, true), "");
  assert_holds(old, "ann mail \"1\"^^integer\nann name \"Ann\"\nann t T\nbob mail "
                    "\"2\"^^integer\nbob name \"Bob\"\nbob t T\nx y z\n");
}

static const struct {
  const char *shexc, *map, *options, *outcome;
} WRITERS[] = {{"PREFIX y: <x:> y:Q {} # other words\ny:P { y:name LITERAL }",
                "<x:a>@<x:Q>, {FOCUS y:t _}@y:P", "", ""},
               {NULL, MAP ", :a@:Q", "scope='union'", ""},
               {OLD ":Q { :p . ? }", NULL, "", "other-schema"},
               {NULL, MAP, "", "other-schema"},
               {NULL, MAP ", :a@!:Q", "", "other-schema"},
               {NULL, NULL, "scope='context'", "other-schema"}};

START_TEST(a_writer_must_bring_the_same_rules) {
  g_autoptr(shex_store) store = open_with_ann();
  ck_assert_str_eq(migrate(store, OLD ":Q {}", MAP ", :a@:Q", NULL, 0), "");
  g_autoptr(shex_store) writer = open_with(WRITERS[_i].shexc, WRITERS[_i].map, WRITERS[_i].options);
  ck_assert_str_eq(handle_write(writer, SHEX_STORE_ADD, ":x :y :z ."), WRITERS[_i].outcome);
}

START_TEST(violations_may_be_allowed) {
  g_autoptr(shex_store) store = open_with_ann();
  ck_assert_str_eq(migrate(store, NEW, MAP, NULL, SHEX_MIGRATE_ALLOW_VIOLATIONS), "");
  ck_assert_uint_eq(shex_report_get_count(shex_store_get_last_report(store)), 1);
  g_autoptr(shex_store) strict = open_with(NULL, NULL, "level='strict'");
  ck_assert_str_eq(handle_update(strict, "INSERT DATA { :ann :name 'Anne' }"), "write-refused");
  ck_assert_str_eq(handle_update(strict, "INSERT DATA { :x :knows :ann }"), "");
  ck_assert_str_eq(handle_update(store, "INSERT DATA { :ann :p 1 }"), "");
  ck_assert_str_eq(handle_update(strict, REPAIR), "");
}

static const char *const MAPS[] = {":a@:P", "{_ :t FOCUS}@START", "{:s :t FOCUS}@:P",
                                   "{FOCUS :t 'x\"'@en}@:P",
                                   "SPARQL 'SELECT ?n { ?n :t \"x\\\\\"\"@en }'@:P"};

START_TEST(every_kind_of_selector_is_kept) {
  g_autoptr(shex_store) store = open_with(OLD, NULL, "scope='context'");
  ck_assert_str_eq(migrate(store, "start = @:P " OLD, MAPS[_i], NULL, 0), "");
  g_autoptr(shex_store) follower = open_with(NULL, NULL, "");
  const char *data = ":g { :s :t :a . :a :t 'x\"'@en } :h { :a :name 'A' }";
  ck_assert_str_eq(handle_write(follower, SHEX_STORE_ADD, data), "write-refused");
  ck_assert(shex_report_has_graphs(shex_store_get_last_report(follower)));
}

static Run shell_with_store(const char *script) {
  g_autofree char *options = database_options("");
  return run_shell(
      "store() { command=$1; shift; rdfshex $command --storage shex --storage-options \"%s\" "
      "--into \"$PWD/db\" \"$@\"; }; options=\"%s\"\n%s",
      options, options, script);
}

START_TEST(the_store_needs_none_of_the_files) {
  g_free(scratch_file("s.shex",
                      "IMPORT <name.shex> IMPORT <http://e/name.shex> "
                      "<x:P> { <x:name> @<http://e/Name> ; <x:id> @<x:Id> ? } <x:Id> EXTERNAL"));
  g_free(scratch_file("name.shex", "<Name> LITERAL"));
  g_free(scratch_file("externs.shex", "<x:Id> IRI"));
  g_auto(Run) run = shell_with_store(
      "store migrate -s s.shex -M '{FOCUS <x:t> _}@<x:P>' --import-map http://e/=. --externs "
      "externs.shex &&"
      "rm *.shex && store update -e 'INSERT DATA { <x:a> <x:t> 1 ; <x:name> 2 ; <x:id> <x:i> }' &&"
      "{ store update -f tsv -e 'INSERT DATA { <x:b> <x:t> 1 ; <x:name> <x:n> . <x:c> <x:t> 1 ; "
      "<x:name> 2 ; <x:id> 3 }';"
      "echo $?; rdfshex validate -f tsv --storage shex --storage-options \"$options\" \"$PWD/db\";"
      "with-storage rdfproc -q -s shex -t \"$options\" \"$PWD/db\" add x:a x:name 3 2>&1 | grep -c "
      "refused; }");
  ck_assert_msg(g_str_equal(run.out, "<x:b>\t<x:P>\tnonconformant\n<x:c>\t<x:P>"
                                     "\tnonconformant\n1\n<x:a>\t<x:P>\tconformant\n1\n"),
                "%s%s", run.out, run.err);
}

START_TEST(plain_redland_reads_a_migrated_store) {
  g_autoptr(shex_store) store = open_with_ann();
  ck_assert_str_eq(migrate(store, OLD, MAP, NULL, 0), "");
  const char *server = postgresql_test_options();
  g_auto(Run) run =
      run_shell("rdfproc -q -s %s -t \"%s\" \"$PWD/db\" serialize ntriples | grep -c ann",
                server ? "postgresql" : "sqlite", server ? server : "");
  ck_assert_str_eq(run.out, "2\n");
}

START_TEST(a_later_format_is_refused_by_name) {
  g_autoptr(shex_store) store = open_with_ann();
  ck_assert_str_eq(migrate(store, OLD, MAP, NULL, 0), "");
  run_in_sqlite("UPDATE shex_store SET value = '3' WHERE name = 'format'");
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_store_begin(store, &error));
  assert_contains(error->message, "format version 3");
  ck_assert(!shex_store_begin(store, NULL));
  g_auto(Run) run = shell_with_store("store update -e 'CLEAR ALL';"
                                     "rdfshex validate --storage sqlite db");
  ck_assert_int_eq(run.status, 2);
  ck_assert_str_eq(run.out, "");
  assert_contains(run.err, "format version 3");
}

int main(void) {
  TCase *cases = tcase_create("migrate");
  tcase_add_test(cases, a_refused_migration_changes_nothing);
  tcase_add_test(cases, running_writers_notice_a_migration);
  tcase_add_loop_test(cases, a_writer_must_bring_the_same_rules, 0, G_N_ELEMENTS(WRITERS));
  tcase_add_test(cases, violations_may_be_allowed);
  tcase_add_loop_test(cases, every_kind_of_selector_is_kept, 0, G_N_ELEMENTS(MAPS));
  tcase_add_test(cases, the_store_needs_none_of_the_files);
  tcase_add_test(cases, plain_redland_reads_a_migrated_store);
  if (!postgresql_test_options())
    tcase_add_test(cases, a_later_format_is_refused_by_name);
  return run_cases("store-migrate", cases);
}

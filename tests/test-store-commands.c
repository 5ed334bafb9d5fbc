/* The commands that change a store: load with its flags, update and migrate. */
#include "support/support.h"

#define RULES "-s s.shex -m s.smap "
#define INTO " --storage sqlite --into db "
#define ANN "ann name \"Ann\"\nann type Person\n"

static void put(const char *name, const char *text) {
  g_free(scratch_file(name, text));
}

/* Returns what it printed, to both streams. */
static char *rdfshex(int status, const char *arguments) {
  g_auto(Run) run = run_shell("rdfshex %s 2>&1", arguments);
  ck_assert_msg(run.status == status, "%s: exit %d: %.1000s", arguments, run.status, run.out);
  return g_steal_pointer(&run.out);
}

static void assert_says(int status, const char *arguments, const char *part) {
  g_autofree char *out = rdfshex(status, arguments);
  assert_contains(out, part);
}

/* As plain Redland reads it. */
static void assert_holds(const char *lines) {
  g_auto(Run) run = run_shell("rdfproc -q -s sqlite db serialize ntriples | "
                              "sed 's/<x://g; s/<http[^#]*#//; s/>//g; s/ [.]$//' | LC_ALL=C sort");
  ck_assert_str_eq(run.out, lines);
}

static void set_up(void) {
  put("s.shex", "PREFIX : <x:> :Person { :name LITERAL }");
  put("aged.shex", "PREFIX : <x:> :Person { :name LITERAL ; :age . }");
  put("s.smap", "{FOCUS a :Person}@:Person");
  put("ann.ttl", "<x:ann> a <x:Person> ; <x:name> 'Ann' .");
  put("bob.ttl", "<x:bob> a <x:Person> .");
  g_free(rdfshex(0, "load " RULES INTO "ann.ttl"));
}

START_TEST(load_removes_and_replaces) {
  put("name.ttl", "<x:ann> <x:name> 'Ann' .");
  put("anne.ttl", "<x:ann> a <x:Person> ; <x:name> 'Anne'@fr-CA .");
  assert_says(1, "load " RULES INTO "--remove name.ttl", "missing :name");
  assert_says(1, "load " RULES INTO "anne.ttl", "too many :name");
  g_free(rdfshex(0, "load " RULES INTO "--replace anne.ttl"));
  g_auto(Run) tag = run_shell("sqlite3 db \"SELECT language FROM literals WHERE text = 'Anne'\"");
  ck_assert_str_eq(tag.out, "fr-CA\n");
  g_free(rdfshex(0, "load " RULES INTO "--remove anne.ttl"));
  assert_holds("");
  assert_says(2, "load " RULES INTO "--remove --replace anne.ttl", "--replace");
}

static const struct {
  int status;
  const char *arguments;
} WITHOUT_EFFECT[] = {
    {0, "load " RULES INTO "--dry-run --remove ann.ttl"},
    {1, "load " RULES INTO "--dry-run bob.ttl"},
    {1, "load " RULES INTO "--storage-options \"new='yes'\" bob.ttl"},
    {2, "load " RULES INTO "--storage-options \"new='yes'\" s.shex"},
    {0, "update " RULES INTO "--dry-run -e 'CLEAR ALL'"},
    {1, "update " RULES INTO "-e 'INSERT DATA { :c :p 1 } ; DELETE WHERE { ?s :name ?n }'"},
    {2, "update " RULES INTO "-e 'CLEAR ALL ; LOAD <absent.ttl>'"},
    {0, "migrate " RULES INTO "--dry-run -e 'CLEAR ALL'"},
    {1, "migrate -s aged.shex -m s.smap" INTO "-e 'INSERT DATA { :c :p 1 }'"}};

START_TEST(a_dry_run_or_a_refusal_changes_nothing) {
  g_free(rdfshex(WITHOUT_EFFECT[_i].status, WITHOUT_EFFECT[_i].arguments));
  assert_holds(ANN);
  assert_says(2, "load" INTO "ann.ttl", "no schema of its own");
}

START_TEST(a_dry_run_makes_no_store) {
  g_free(rdfshex(0, "load " RULES "--storage sqlite --into other --dry-run ann.ttl"));
  g_autofree char *path = scratch_path("other");
  ck_assert(!g_file_test(path, G_FILE_TEST_EXISTS));
}

START_TEST(a_map_that_selects_nothing_gets_a_warning) {
  assert_says(0, "load -s s.shex -M '{FOCUS a :Persn}@:Person'" INTO "bob.ttl", "selects no");
}

START_TEST(an_error_in_an_update_names_its_file) {
  put("u.ru", "INSERT DATA {\n:a :b }");
  assert_says(2, "update " RULES INTO "-q u.ru", "u.ru: <update>:2:7: ");
}

START_TEST(a_migrated_store_needs_no_schema) {
  assert_says(1, "migrate -s aged.shex -m s.smap" INTO, "missing :age");
  g_free(rdfshex(0, "migrate -s aged.shex -m s.smap" INTO
                    "-e 'INSERT { ?s :age \"?\" } WHERE { ?s a :Person }'"));
  assert_says(1, "load" INTO "bob.ttl", "missing :age");
  assert_says(2, "load " RULES INTO "bob.ttl", "migrate");
  g_free(rdfshex(0, "update" INTO
                    "-e 'DELETE { ?s :age ?a } INSERT { ?s :age \"5\" } WHERE { ?s :age ?a }'"));
  assert_says(0, "validate --storage sqlite db -f tsv", "<x:ann>\t<x:Person>\tconformant\n");
  assert_holds("ann age \"5\"\n" ANN);
}

/* The copies are of a store whose writer has begun to overwrite its file, and never ends. */
START_TEST(a_reader_rolls_back_what_a_killed_writer_left) {
  g_auto(Run) killed =
      run_shell("sqlite3 db 'PRAGMA cache_size = 1' BEGIN 'DELETE FROM triples' "
                "'CREATE TABLE t AS SELECT zeroblob(1000000)' "
                "'.system cp db hot; cp db-journal hot-journal' && test -s hot-journal");
  ck_assert_msg(killed.status == 0, "%s", killed.err);
  assert_says(0, "validate " RULES "--storage sqlite hot -f tsv",
              "<x:ann>\t<x:Person>\tconformant");
}

static Run add_with(const char *options, const char *triple) {
  return run_shell(
      "with-storage rdfproc -q -s shex -t \"map='s.smap',storage='sqlite',%s\" db add %s", options,
      triple);
}

START_TEST(strict_refuses_damage_to_a_broken_target) {
  g_auto(Run) strict = add_with("schema='aged.shex',level='strict'", "x:ann x:name Other");
  assert_contains(strict.err, "refused");
  g_auto(Run) moderate = add_with("schema='aged.shex'", "x:ann x:name Other");
  ck_assert_str_eq(moderate.err, "");
}

START_TEST(a_schema_is_read_with_its_options) {
  put("top.shex", "PREFIX : <x:> IMPORT <http://example.org/lib/part> IMPORT <x:more> :Person "
                  "@<Named> AND @:Outer :Outer EXTERNAL");
  put("parts/part.shex", "<http://example.org/base/Named> { <x:name> LITERAL }");
  put("more.shex", "<x:Unused> { }");
  put("outer.shex", "<x:Outer> { <x:age> . {0} }");
  static const char OPTIONS[] =
      "schema='top.shex',import-map='http://example.org/lib/=parts x:more=more.shex',"
      "externs='outer.shex',schema-base='http://example.org/base/'";
  g_auto(Run) taken = add_with(OPTIONS, "x:ann x:note fine");
  ck_assert_str_eq(taken.err, "");
  g_auto(Run) by_import = add_with(OPTIONS, "x:ann x:name Other");
  assert_contains(by_import.err, "too many :name");
  g_auto(Run) by_extern = add_with(OPTIONS, "x:ann x:age 5");
  assert_contains(by_extern.err, "too many :age");
}

int main(void) {
  TCase *cases = tcase_create("commands");
  tcase_add_checked_fixture(cases, set_up, NULL);
  tcase_add_test(cases, load_removes_and_replaces);
  tcase_add_loop_test(cases, a_dry_run_or_a_refusal_changes_nothing, 0,
                      G_N_ELEMENTS(WITHOUT_EFFECT));
  tcase_add_test(cases, a_dry_run_makes_no_store);
  tcase_add_test(cases, a_map_that_selects_nothing_gets_a_warning);
  tcase_add_test(cases, an_error_in_an_update_names_its_file);
  tcase_add_test(cases, a_migrated_store_needs_no_schema);
  tcase_add_test(cases, a_reader_rolls_back_what_a_killed_writer_left);
  tcase_add_test(cases, strict_refuses_damage_to_a_broken_target);
  tcase_add_test(cases, a_schema_is_read_with_its_options);
  return run_cases("store-commands", cases);
}

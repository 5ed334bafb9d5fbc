/* A store through its own handle: writes, updates, queries and large units. */
#include "support/handles.h"
#include "support/stores.h"
#include "support/support.h"

#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char SCHEMA[] = ":P { :name LITERAL ; :knows @:P * }";
static const char MAP[] = "{FOCUS :t _}@:P";

enum { IN_DATABASE, SPILLING, IN_MEMORY, IN_HASHES, PLACES };

static shex_store *open_in(int place, const char *more) {
  static const char *const OPTIONS[] = {[IN_DATABASE] = "",
                                        [SPILLING] = "unit-size='0'",
                                        [IN_MEMORY] = "",
                                        [IN_HASHES] =
                                            "storage='hashes',hash-type='memory',contexts='yes'"};
  g_autofree char *own = g_strconcat(OPTIONS[place], ",", more, NULL);
  g_autofree char *options = place <= SPILLING ? database_options(own) : g_strdup(own);
  return handle_open(options, SCHEMA, MAP);
}

#define assert_done(outcome) ck_assert_str_eq(outcome, "")
#define assert_refused(outcome) ck_assert_str_eq(outcome, "write-refused")

START_TEST(adds_removes_and_replaces) {
  g_autoptr(shex_store) store = open_in(_i, "");
  assert_done(
      handle_write(store, SHEX_STORE_ADD, ":a :t 1 ; :name 'A' . :g { :a :p :q } :b :p :a ."));
  assert_refused(handle_write(store, SHEX_STORE_REMOVE, ":a :name 'A' ."));
  ck_assert_uint_eq(shex_report_get_count(shex_store_get_last_report(store)), 1);
  assert_refused(handle_write(store, SHEX_STORE_REPLACE, ":a :t :T ."));
  assert_done(handle_write(store, SHEX_STORE_REPLACE, ":a :t :T ; :name 'B' ."));
  assert_holds(store, "a name \"B\"\na t T\nb p a\n");
  assert_done(handle_write(store, SHEX_STORE_REMOVE, ":b :p :a, :absent ."));
  assert_done(handle_write(store, SHEX_STORE_ADD_WITH_LABELS, "_:k :p :a ."));
  assert_holds(store, "_:k p a\na name \"B\"\na t T\n");
  ck_assert(shex_store_clear(store, NULL));
  assert_holds(store, "");
}

START_TEST(literals_keep_their_spelling) {
  g_autoptr(shex_store) store = open_in(_i, "");
  assert_done(handle_write(store, SHEX_STORE_ADD, ":a :p 'x'@en-GB, 'y'^^xsd:string, 'y' ."));
  assert_done(handle_write(store, SHEX_STORE_REMOVE, ":a :p 'y' ."));
  assert_done(handle_update(store, "INSERT { :b :p ?o, 'z'@de-CH } WHERE { :a :p ?o }"));
  assert_done(handle_update(store, "INSERT DATA { :b :p 'x'@EN-gb, 'y' }"));
  assert_holds(
      store,
      "a p \"x\"@en-GB\na p \"y\"^^string\nb p \"x\"@en-GB\nb p \"y\"^^string\nb p \"z\"@de-CH\n");
  g_autoptr(shex_answer) answer =
      shex_store_query(store, "SELECT ?o { :a :p ?o FILTER (LANG(?o)) }", NULL, NULL);
  ck_assert_str_eq(shex_term_get_language(shex_answer_get_term(answer, 0, 0)), "en-GB");
  assert_done(handle_write(store, SHEX_STORE_REMOVE, ":a :p 'x'@en-gb, 'y' ."));
  assert_done(handle_update(store, "DELETE DATA { :b :p 'x'@EN-GB, 'y' }"));
  assert_holds(store, "b p \"z\"@de-CH\n");
}

START_TEST(a_request_is_one_unit) {
  g_autoptr(shex_store) store = open_in(_i, "");
  assert_done(handle_update(store, "INSERT DATA { :a :t :T } ; INSERT { ?s :name 'A' } WHERE "
                                   "{ ?s :t ?t FILTER (!shex:conforms(?s, :P)) }"));
  assert_refused(handle_update(store, "INSERT DATA { :b :p :c } ; DELETE WHERE { ?s :name ?n }"));
  ck_assert_str_eq(handle_update(store, "INSERT DATA { :b :p :c } ; COPY :absent TO :g"), "label");
  ck_assert_str_eq(handle_update(store, "INSERT DATA { :b shex:conformsTo :P }"), "unsupported");
  ck_assert_str_eq(handle_update(store, "LOAD <file:///dev/null>"), "unsupported");
  assert_done(handle_update(
      store,
      "COPY DEFAULT TO :h ; INSERT DATA { :x :y :z } ; MOVE :h TO :g ; DELETE DATA { :a :t :T }"));
  assert_holds(store, "a name \"A\"\na name \"A\" g\na t T g\nx y z\n");
}

START_TEST(each_request_has_blank_nodes_of_its_own) {
  g_autoptr(shex_store) store = open_in(_i, "");
  for (int i = 0; i < 2; i++)
    assert_done(
        handle_update(store, "INSERT { ?b :p 1 ; :q [] } WHERE { BIND (BNODE('x') AS ?b) }"));
  g_autoptr(shex_answer) answer =
      shex_store_query(store, "SELECT ?b ?c { ?b :p 1 ; :q ?c }", NULL, NULL);
  ck_assert_uint_eq(shex_answer_get_row_count(answer), 2);
  ck_assert(shex_answer_get_term(answer, 0, 0) != shex_answer_get_term(answer, 1, 0));
  assert_done(handle_update(store, "DELETE WHERE { ?b :p 1 ; :q ?c }"));
  assert_holds(store, "");
}

START_TEST(a_failed_update_spoils_its_transaction) {
  g_autoptr(shex_store) store = open_in(_i, "");
  ck_assert(shex_store_begin(store, NULL));
  ck_assert_str_eq(handle_update(store, "INSERT DATA {"), "syntax");
  assert_done(handle_update(store, "INSERT DATA { :a :p :b }"));
  ck_assert(shex_store_commit(store, NULL));
  ck_assert(shex_store_begin(store, NULL));
  ck_assert_str_eq(handle_update(store, "CLEAR ALL ; COPY :absent TO :g"), "label");
  ck_assert(!shex_store_commit(store, NULL));
  assert_holds(store, "a p b\n");
}

START_TEST(a_dry_run_changes_nothing) {
  g_autoptr(shex_store) store = open_in(_i, "");
  shex_store_set_dry_run(store, true);
  assert_done(handle_write(store, SHEX_STORE_ADD, ":a :t :T ; :name 'A' ."));
  assert_refused(handle_update(store, "INSERT DATA { :b :t :T }"));
  assert_holds(store, "");
}

START_TEST(gathered_writes_are_one_unit) {
  g_autoptr(shex_store) store = open_in(_i, "unit='sync'");
  assert_done(handle_write(store, SHEX_STORE_ADD, ":a :t :T ."));
  assert_holds(store, "a t T\n");
  assert_done(handle_write(store, SHEX_STORE_ADD, ":a :name 'A' ."));
  ck_assert(shex_store_sync(store, NULL));
  assert_done(handle_write(store, SHEX_STORE_REMOVE, ":a :name 'A' ."));
  GError *error = NULL;
  ck_assert(!shex_store_begin(store, &error));
  assert_refused(outcome_of(&error));
  assert_holds(store, "a name \"A\"\na t T\n");
}

START_TEST(gathering_holds_no_lock_and_is_judged_on_what_others_wrote) {
  g_autoptr(shex_store) store = open_in(IN_DATABASE, "unit='sync'");
  g_autoptr(shex_store) other = open_in(IN_DATABASE, "lock-timeout='0'");
  assert_done(handle_write(store, SHEX_STORE_ADD, ":a :t :T ; :name 'A' ."));
  assert_holds(store, "a name \"A\"\na t T\n");
  assert_done(handle_write(other, SHEX_STORE_ADD, ":a :name 'B' ."));
  assert_holds(store, "a name \"A\"\na name \"B\"\na t T\n");
  ck_assert(!shex_store_sync(store, NULL));
  assert_holds(store, "a name \"B\"\n");
}

static const char *const LONG_DATA[][2] = {
    {"turtle",
     ":s%1$d :p [ :q ( 1 'x'@en-GB [ :r _:b%2$d ] ) ] . _:b%1$d :p :s%2$d, 'y'^^xsd:string .\n"},
    {"trig", ":g%2$d { :s%1$d :p _:b%2$d . [] :q %1$d }\n"},
    {"nquads", "_:b%1$d <x:p%2$d> \"%1$d\"@en-GB _:g .\n"},
    {"rdfxml", "<r:Description r:about='x:s%1$d'><p r:parseType='Resource'><q r:nodeID='b%2$d'/>"
               "<pad>%1$0300d</pad></p></r:Description>\n"}};

static char *long_text(int row) {
  enum { STATEMENTS = 6000, SHARED = 50 };
  const bool is_xml = g_str_equal(LONG_DATA[row][0], "rdfxml");
  GString *text = g_string_new(
      is_xml ? "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='x:'>"
      : g_str_equal(LONG_DATA[row][0], "nquads") ? ""
                                                 : TEST_PREFIXES "\n");
  for (int i = 0; i < STATEMENTS; i++) {
    g_autoptr(GString) line = g_string_new(LONG_DATA[row][1]);
    g_autofree char *number = g_strdup_printf("%d", i);
    g_autofree char *padded = g_strdup_printf("%0300d", i);
    g_autofree char *shared = g_strdup_printf("%d", i % SHARED);
    g_string_replace(line, "%1$d", number, 0);
    g_string_replace(line, "%1$0300d", padded, 0);
    g_string_replace(line, "%2$d", shared, 0);
    g_string_append(text, line->str);
  }
  return g_string_free(g_string_append(text, is_xml ? "</r:RDF>" : ""), FALSE);
}

typedef struct {
  shex_store *store;
  unsigned parts;
} PartWriter;

static bool write_part(shex_graph *graph, void *data, GError **error) {
  PartWriter *writer = data;
  writer->parts++;
  return shex_store_write(writer->store, SHEX_STORE_REPLACE, graph, error);
}

/* Reads the text twice, as two files. Returns the number of parts. */
static unsigned load_twice(shex_store *store, const char *syntax, const char *text,
                           size_t part_size) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  PartWriter writer = {store, 0};
  shex_graph_keep_spelling(graph);
  shex_graph_set_threads(graph, 2);
  if (part_size)
    shex_graph_read_in_parts(graph, part_size, write_part, &writer);
  if (shex_store_begin(store, &error) &&
      shex_graph_read_string(graph, text, -1, syntax, "x:", &error) &&
      shex_graph_read_string(graph, text, -1, syntax, "x:", &error) &&
      write_part(graph, &writer, &error))
    shex_store_commit(store, &error);
  assert_no_error(error);
  return writer.parts;
}

/* Under ASan, each strstr would measure all the rest of the text. */
static unsigned count_in(const char *text, const char *part) {
  unsigned count = 0;
  for (; *text; text++)
    count += *text == *part && strncmp(text, part, strlen(part)) == 0;
  return count;
}

/* A blank node that was split in two, or merged with another, changes these numbers. */
static char *census(shex_store *store) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_answer) answer =
      shex_store_query(store,
                       "SELECT ?degree (COUNT(*) AS ?n) { SELECT (COUNT(*) AS ?degree) { { ?b ?p "
                       "?o } UNION { ?s ?p ?b } "
                       "FILTER isBlank(?b) } GROUP BY ?b } GROUP BY ?degree ORDER BY ?degree",
                       NULL, &error);
  assert_no_error(error);
  g_autofree char *lines = handle_lines(store);
  GString *text = g_string_new(NULL);
  for (size_t row = 0; row < shex_answer_get_row_count(answer); row++)
    g_string_append_printf(text, "%s:%s ",
                           shex_term_get_text(shex_answer_get_term(answer, row, 0), NULL),
                           shex_term_get_text(shex_answer_get_term(answer, row, 1), NULL));
  g_string_append_printf(text, "%u %u %u", count_in(lines, "\n"), count_in(lines, "@en-GB"),
                         count_in(lines, "^^string"));
  return g_string_free(text, FALSE);
}

START_TEST(data_in_parts_is_the_same_data) {
  g_autofree char *text = long_text(_i);
  g_autoptr(shex_store) whole = open_in(IN_MEMORY, "");
  ck_assert_uint_eq(load_twice(whole, LONG_DATA[_i][0], text, 0), 1);
  g_autofree char *expected = census(whole);
  const bool has_blank_graph = g_str_equal(LONG_DATA[_i][0], "nquads"); /* SQLite cannot hold one */
  g_autoptr(shex_store) store =
      has_blank_graph ? open_in(IN_MEMORY, "") : open_in(IN_DATABASE, "unit-size='5000'");
  ck_assert_uint_ge(load_twice(store, LONG_DATA[_i][0], text, 1000), 3);
  g_autofree char *found = census(store);
  ck_assert_str_eq(found, expected);
}

/* There are more targets than one page of an audit, and than one of a cursor. */
START_TEST(a_large_unit_is_judged_as_a_small_one) {
  enum { PEOPLE = 9000 };
  g_autoptr(GString) people = g_string_new(":late :name 'L' . :old :t :T .");
  for (int i = 0; i < PEOPLE; i++)
    g_string_append_printf(people, ":p%d :t :T ; :name 'P' ; :knows :p%d .\n", i,
                           i - i % 3 + (i + 1) % 3);
  g_autoptr(shex_store) lenient = open_in(IN_DATABASE, "mode='report'");
  assert_done(handle_write(lenient, SHEX_STORE_ADD, ":old :t :T ."));
  g_autoptr(shex_store) store = open_in(IN_DATABASE, "unit-size='1000'");
  g_autofree char *faulty = g_strconcat(people->str, ":p8000 :name 'Q' .", NULL);
  assert_refused(handle_write(store, SHEX_STORE_ADD, faulty));
  g_autofree char *broken = report_lines(shex_store_get_last_report(store));
  ck_assert_str_eq(broken, "<x:p7998>@<x:P>\n<x:p7999>@<x:P>\n<x:p8000>@<x:P>\n");
  assert_holds(store, "old t T\n");
  assert_done(handle_write(store, SHEX_STORE_ADD, people->str));
  uint64_t count = 0;
  ck_assert(shex_store_count(lenient, &count, NULL));
  ck_assert_uint_eq(count, PEOPLE * 3 + 2);
}

START_TEST(odd_text_survives_a_large_batch) {
  g_autoptr(GString) data = g_string_new(NULL);
  for (int i = 0; i < 600; i++)
    g_string_append_printf(data, ":s :p \"\\\\N\\t'\\n\\r\\\\.é%d\", '' .", i);
  g_autoptr(shex_store) memory = open_in(IN_MEMORY, "");
  g_autoptr(shex_store) store = open_in(IN_DATABASE, "");
  assert_done(handle_write(store, SHEX_STORE_ADD, ":s :p \"\\\\N\\t'\\n\\r\\\\.é7\" ."));
  assert_done(handle_write(store, SHEX_STORE_ADD, data->str));
  assert_done(handle_write(memory, SHEX_STORE_ADD, data->str));
  g_autofree char *expected = handle_lines(memory);
  g_autofree char *found = handle_lines(store);
  ck_assert(strcmp(found, expected) == 0);
}

/* The child ends without exit(), so that it does not remove the scratch folder. */
static void run_in_child(shex_store *store, bool (*work)(shex_store *store)) {
  const pid_t child = fork();
  if (!child) {
    const bool worked = work(store);
    shex_store_free(store);
    _exit(!worked);
  }
  int status = -1;
  waitpid(child, &status, 0);
  ck_assert_int_eq(status, 0);
}

static bool can_write(shex_store *store) {
  return shex_store_update(store, "INSERT DATA { :child :p :o }", NULL, NULL);
}

static bool cannot_commit(shex_store *store) {
  return !shex_store_commit(store, NULL);
}

START_TEST(a_child_leaves_its_parents_connection_alone) {
  g_autoptr(shex_store) store = open_in(SPILLING, "");
  assert_done(handle_update(store, "INSERT DATA { :a :p :o }"));
  run_in_child(store, can_write);
  ck_assert(shex_store_begin(store, NULL));
  assert_done(handle_update(store, "INSERT DATA { :b :p :o }"));
  run_in_child(store, cannot_commit);
  ck_assert(shex_store_commit(store, NULL));
  assert_holds(store, "a p o\nb p o\nchild p o\n");
}

START_TEST(a_graph_that_keeps_spelling_is_not_validated) {
  g_autoptr(shex_schema) schema = schema_of(SCHEMA);
  g_autoptr(shex_map) map = map_of(":a@:P");
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_graph_keep_spelling(graph);
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  GError *error = NULL;
  ck_assert(!shex_validator_validate(validator, map, &error));
  ck_assert_str_eq(outcome_of(&error), "unsupported");
}

START_TEST(a_long_language_tag_is_refused) {
  g_autoptr(shex_store) store = open_in(_i, "");
  g_autoptr(GString) data = g_string_new(":a :p 'x'@en");
  while (data->len < 300)
    g_string_append(data, "-abcdefg");
  ck_assert_str_eq(handle_write(store, SHEX_STORE_ADD, g_string_append(data, " .")->str),
                   "unsupported");
  assert_holds(store, "");
}

int main(void) {
  TCase *cases = tcase_create("api");
  tcase_add_loop_test(cases, adds_removes_and_replaces, 0, PLACES);
  tcase_add_loop_test(cases, literals_keep_their_spelling, 0, PLACES);
  tcase_add_loop_test(cases, a_request_is_one_unit, 0, PLACES);
  tcase_add_loop_test(cases, each_request_has_blank_nodes_of_its_own, 0, PLACES);
  tcase_add_loop_test(cases, a_failed_update_spoils_its_transaction, 0, PLACES);
  tcase_add_loop_test(cases, a_dry_run_changes_nothing, 0, PLACES);
  tcase_add_loop_test(cases, gathered_writes_are_one_unit, 0, PLACES);
  tcase_add_test(cases, gathering_holds_no_lock_and_is_judged_on_what_others_wrote);
  tcase_add_loop_test(cases, data_in_parts_is_the_same_data, 0, G_N_ELEMENTS(LONG_DATA));
  tcase_add_test(cases, a_large_unit_is_judged_as_a_small_one);
  tcase_add_test(cases, odd_text_survives_a_large_batch);
  tcase_add_test(cases, a_child_leaves_its_parents_connection_alone);
  tcase_add_test(cases, a_graph_that_keeps_spelling_is_not_validated);
  tcase_add_loop_test(cases, a_long_language_tag_is_refused, 0, PLACES);
  return run_cases("store-api", cases);
}

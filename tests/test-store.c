/* Stores opened by name. tests/integration covers PostgreSQL. */
#include "core/term/vocabulary.h"
#include "support/sample.h"
#include "support/stores.h"
#include "support/support.h"

#include "redland/cleanup.h"

#include <glib/gstdio.h>
#include <redland-shex/shex.h>
#include <string.h>

#define PREFIXES "PREFIX : <" SAMPLE_NAMESPACE ">\n"
#define STRING_DATATYPE "<http://www.w3.org/2001/XMLSchema#string>"

static librdf_world *open_world(void) {
  librdf_world *world = librdf_new_world();
  librdf_world_open(world);
  return world;
}

static char *make_store(librdf_world *world, const char *kind, const char *turtle) {
  char *path = scratch_path("store");
  g_autoptr(librdf_storage) storage =
      librdf_new_storage(world, kind, path, "new='yes',synchronous='off'");
  ck_assert_msg(storage, "Redland has no %s storage", kind);
  g_autoptr(librdf_model) model = librdf_new_model(world, storage, NULL);
  g_autoptr(librdf_parser) parser = librdf_new_parser(world, "turtle", NULL, NULL);
  g_autoptr(librdf_uri) base = librdf_new_uri(world, (const unsigned char *)SAMPLE_NAMESPACE);
  librdf_model_transaction_start(model);
  ck_assert(
      !librdf_parser_parse_string_into_model(parser, (const unsigned char *)turtle, base, model));
  librdf_model_transaction_commit(model);
  return path;
}

static shex_graph *open_store(const char *kind, const char *path, const char *options) {
  g_autoptr(GError) error = NULL;
  shex_graph *graph = shex_graph_new_for_storage(kind, path, options, &error);
  assert_no_error(error);
  return graph;
}

static int compare_lines(gconstpointer a, gconstpointer b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* The sorted verdicts on `map`, or the typing. Stores rename blank nodes, so labels are left out.
 */
static char *verdicts(shex_schema *schema, shex_graph *graph, const char *map_text,
                      GError **error) {
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  g_autoptr(shex_map) map = map_text ? shex_map_new_from_string(map_text, -1, NULL) : NULL;
  g_autoptr(shex_report) report = map_text ? shex_validator_validate(validator, map, error)
                                           : shex_validator_get_typing(validator, error);
  if (!report)
    return NULL;
  g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
  for (size_t index = 0; index < shex_report_get_count(report); index++) {
    const shex_term *node = shex_report_get_node(report, index);
    const char *text =
        shex_term_get_kind(node) == SHEX_TERM_BLANK ? "_" : shex_term_get_text(node, NULL);
    const char *label = shex_term_get_text(shex_report_get_label(report, index), NULL);
    g_ptr_array_add(lines,
                    g_strjoin(" ", text, label,
                              shex_status_to_string(shex_report_get_status(report, index)), NULL));
  }
  g_ptr_array_sort(lines, compare_lines);
  g_ptr_array_add(lines, NULL);
  g_autofree char *joined = g_strjoinv("; ", (char **)lines->pdata);
  GString *text = g_string_new(joined);
  g_string_replace(text, SAMPLE_NAMESPACE, "", 0);
  return g_string_free(text, FALSE);
}

static void assert_verdicts(shex_schema *schema, shex_graph *graph, const char *map,
                            const char *expected) {
  g_autoptr(GError) error = NULL;
  g_autofree char *found = verdicts(schema, graph, map, &error);
  assert_no_error(error);
  ck_assert_str_eq(found, expected);
}

START_TEST(a_store_gives_the_typing_of_its_file) {
  g_autoptr(librdf_world) world = open_world();
  enum { COMPARISONS = 120, MOST_SAMPLES = 100 * COMPARISONS };
  const uint32_t first = first_seed();
  unsigned compared = 0;
  for (uint32_t seed = first; compared < COMPARISONS && seed - first < MOST_SAMPLES; seed++) {
    g_autoptr(Sample) sample = sample_new(seed);
    g_autofree char *shexc = sample_to_shexc(sample, NULL);
    g_autoptr(shex_schema) schema = shex_schema_new_from_string(shexc, -1, NULL, NULL);
    if (!schema)
      continue;
    g_autofree char *turtle = sample_to_turtle(sample, NULL);
    g_autoptr(shex_graph) file = shex_graph_new();
    ck_assert(shex_graph_read_string(file, turtle, -1, "turtle", SAMPLE_NAMESPACE, NULL));
    g_autofree char *expected = verdicts(schema, file, NULL, NULL);
    g_autofree char *path = make_store(world, "sqlite", turtle);
    g_autoptr(shex_graph) store = open_store("sqlite", path, NULL);
    shex_graph_set_cache_size(store, seed % 2 ? 1 : 1000);
    assert_verdicts(schema, store, NULL, expected);
    compared++;
  }
  ck_assert_uint_eq(compared, COMPARISONS);
}

START_TEST(literals_are_found_as_terms) {
  g_autoptr(librdf_world) world = open_world();
  g_autofree char *path = make_store(world, "sqlite",
                                     "@prefix : <" SAMPLE_NAMESPACE
                                     "> . :a :p \"it's\", \"\" . :b :p \"it's\"^^" STRING_DATATYPE
                                     " . :c :p \"it's\"@en-GB . :d :q \"it's\" .");
  g_autoptr(shex_schema) schema =
      shex_schema_new_from_string(PREFIXES ":One { :p . } :Twice { ^:p . {2} }", -1, NULL, NULL);
  g_autoptr(shex_graph) store = open_store("sqlite", path, NULL);
  assert_verdicts(schema, store, "{FOCUS :p \"it's\"}@:One",
                  "a One nonconformant; b One conformant");
  assert_verdicts(schema, store, "{FOCUS :p \"it's\"@EN-gb}@:One", "c One conformant");
  assert_verdicts(schema, store, "{:a :p FOCUS}@:Twice",
                  " Twice nonconformant; it's Twice conformant");
}

static GBytes *contents_of(const char *path) {
  char *bytes;
  gsize length;
  ck_assert(g_file_get_contents(path, &bytes, &length, NULL));
  return g_bytes_new_take(bytes, length);
}

static const struct {
  const char *made_as, *opened_as, *options;
} KINDS[] = {{"sqlite", "sqlite", "new='yes', write='yes'"},
             {"sqlite", "shex", "new='yes',storage='sqlite',schema='it\\'s.shex'"},
             {"file", "file", "new='yes'"}};

START_TEST(opening_changes_nothing) {
  g_autoptr(librdf_world) world = open_world();
  g_autofree char *path = make_store(world, KINDS[_i].made_as, "<a> <p> <b> .");
  g_autoptr(GBytes) before = contents_of(path);
  g_autoptr(shex_schema) schema =
      shex_schema_new_from_string(PREFIXES ":S { :p . }", -1, NULL, NULL);
  shex_graph *store = open_store(KINDS[_i].opened_as, path, KINDS[_i].options);
  assert_verdicts(schema, store, ":a@:S, :b@:S", "a S conformant; b S nonconformant");
  shex_graph_unref(store);
  g_autoptr(GBytes) after = contents_of(path);
  ck_assert(g_bytes_equal(before, after));
}

static const struct {
  const char *storage, *contents, *options, *message;
} REFUSED[] = {
    {"sqlite", NULL, "new='yes'", "No such file"},
    {"sqlite", "", "new='yes'", "no such table"},
    {"sqlite", "<a> <b> <c> . # not a database at all", NULL, "not a database"},
    {"sqlite", NULL, "new=yes", "\"new\" needs a value in single quotes"},
    {"sqlite", NULL, "new='yes", "\"new\" needs a value in single quotes"},
    {"file", NULL, "new='yes'", "No such file"},
    {"file", "<rdf:RDF", NULL, "store: "},
    {"hashes", NULL, "hash-type='bdb',new='yes'", "store"},
    {"hashes", NULL, "hash-type='memory'", "starts empty"},
    {"trees", NULL, NULL, "starts empty"},
    {"papyrus", NULL, NULL, "papyrus"},
};

START_TEST(what_is_not_a_store_is_refused_and_not_made) {
  const char *contents = REFUSED[_i].contents;
  g_autofree char *path = contents ? scratch_file("store", contents) : scratch_path("store");
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_graph_new_for_storage(REFUSED[_i].storage, path, REFUSED[_i].options, &error));
  assert_contains(error->message, REFUSED[_i].message);
  g_auto(Run) run = run_shell("ls; cat store* 2>/dev/null");
  g_autofree char *expected = contents ? g_strconcat("store\n", contents, NULL) : g_strdup("");
  ck_assert_str_eq(run.out, expected);
}

/* Each page of the file is overwritten in turn. */
START_TEST(damage_is_an_error_and_never_fewer_triples) {
  enum { PAGE = 4096, TRIPLES = 600 };
  g_autoptr(librdf_world) world = open_world();
  g_autoptr(GString) turtle = g_string_new(NULL);
  for (int index = 0; index < TRIPLES; index++)
    g_string_append_printf(turtle, "<a> <p> <o%d> .\n", index);
  g_autofree char *path = make_store(world, "sqlite", turtle->str);
  g_autofree char *shexc = g_strdup_printf(PREFIXES ":S { :p . {%d} }", TRIPLES);
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(shexc, -1, NULL, NULL);
  g_autoptr(GBytes) whole = contents_of(path);
  const size_t size = g_bytes_get_size(whole);
  unsigned errors = 0;
  for (size_t at = PAGE; at < size; at += PAGE) {
    g_autofree char *bytes = g_memdup2(g_bytes_get_data(whole, NULL), size);
    memset(bytes + at, 0, PAGE);
    g_autofree char *damaged = scratch_bytes("damaged", bytes, size);
    g_autoptr(shex_graph) store = open_store("sqlite", damaged, NULL);
    g_autoptr(GError) error = NULL;
    g_autofree char *found = verdicts(schema, store, ":a@:S", &error);
    errors += g_error_matches(error, SHEX_ERROR, SHEX_ERROR_IO);
    ck_assert(error || strcmp(found, "a S conformant") == 0);
  }
  ck_assert_uint_ge(errors, 3);
}

START_TEST(a_file_store_keeps_its_booleans) {
  g_autofree char *path = scratch_file("store", "<" SAMPLE_NAMESPACE "a> <" SAMPLE_NAMESPACE
                                                "p> 'yes'^^<" XSD_NAMESPACE "boolean> .");
  g_autoptr(shex_schema) schema =
      shex_schema_new_from_string(PREFIXES ":S { :p <" XSD_NAMESPACE "boolean> }", -1, NULL, NULL);
  g_autoptr(shex_graph) store = open_store("file", path, "format='turtle'");
  assert_verdicts(schema, store, "{FOCUS :p _}@:S", "a S nonconformant");
}

static const struct {
  const char *storage, *options;
} WITH_CONTEXTS[] = {{"sqlite", ""}, {"hashes", "hash-type='bdb',contexts='yes'"}};

START_TEST(the_contexts_of_a_store_are_its_graphs) {
  const char *storage = WITH_CONTEXTS[_i].storage;
  const char *options = WITH_CONTEXTS[_i].options;
  g_auto(Run) made = run_shell(
      "add() { rdfproc -q $1 -s %s -t \"%s\" store add " SAMPLE_NAMESPACE "a " SAMPLE_NAMESPACE
      "p $2 $3; }; add -n 1 x:g && add '' 2 x:h && add '' 3 x:h && add '' 4",
      storage, options);
  ck_assert_msg(made.status == 0, "%s", made.err);
  g_autofree char *path = scratch_path("store");
  g_autoptr(shex_schema) schema =
      shex_schema_new_from_string(PREFIXES ":One { :p . } :Two { :p . {2} }", -1, NULL, NULL);
  g_autoptr(shex_graph) merged = open_store(storage, path, options);
  ck_assert(
      shex_graph_choose_graphs(merged, (const char *const[]){"x:g", "default", "_:b", NULL}, NULL));
  assert_verdicts(schema, merged, "{FOCUS :p _}@:Two", "a Two conformant");
  g_autoptr(shex_graph) store = open_store(storage, path, options);
  g_autoptr(GPtrArray) names = shex_graph_list_graphs(store, NULL);
  ck_assert_uint_eq(names->len, 3);
  for (guint index = 0; index < names->len; index++) {
    g_autoptr(shex_graph) graph = shex_graph_new_for_graph(store, names->pdata[index], NULL);
    const bool has_two =
        names->pdata[index] && g_str_equal(shex_term_get_text(names->pdata[index], NULL), "x:h");
    assert_verdicts(schema, graph, ":a@:One", has_two ? "a One nonconformant" : "a One conformant");
  }
}

int main(void) {
  TCase *cases = tcase_create("store");
  tcase_add_test(cases, a_store_gives_the_typing_of_its_file);
  tcase_add_test(cases, literals_are_found_as_terms);
  tcase_add_loop_test(cases, opening_changes_nothing, 0, G_N_ELEMENTS(KINDS));
  tcase_add_loop_test(cases, what_is_not_a_store_is_refused_and_not_made, 0, G_N_ELEMENTS(REFUSED));
  tcase_add_test(cases, damage_is_an_error_and_never_fewer_triples);
  tcase_add_test(cases, a_file_store_keeps_its_booleans);
  tcase_add_loop_test(cases, the_contexts_of_a_store_are_its_graphs, 0,
                      G_N_ELEMENTS(WITH_CONTEXTS));
  return run_cases("store", cases);
}

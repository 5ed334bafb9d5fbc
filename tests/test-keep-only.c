/* A graph that keeps only what a schema and a map can see gives the same report as a whole one. */
#include "graph/graph.h"
#include "support/manifest.h"
#include "support/sample.h"
#include "support/support.h"
#include "support/verdicts.h"

enum { SAMPLES = 600, FHIR_STRIDE = 8 };

static Manifest *shex_tests;

typedef struct {
  shex_schema *schema;
  const shex_map *map;
  const char *path, *base;
} Job;

/* The report as text and as JSON, or the error. Adds the graph's number of terms to `terms`. */
static char *report_text(Job job, bool filters, size_t *terms) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  if (filters)
    shex_graph_keep_only(graph, job.schema, job.map);
  if (!shex_graph_read_file(graph, job.path, NULL, job.base, &error))
    return g_strdup(error->message);
  *terms += terms_count(graph_terms(graph));
  g_autoptr(shex_validator) validator = shex_validator_new(job.schema, graph);
  g_autoptr(shex_report) report = shex_validator_validate(validator, job.map, &error);
  assert_no_error(error);
  char *text = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&text, &length);
  for (int json = 0; json < 2; json++) {
    g_autoptr(shex_writer) writer =
        shex_writer_new(stream, json ? SHEX_FORMAT_JSON : SHEX_FORMAT_TEXT, SHEX_WRITE_DEFAULT);
    ck_assert(shex_writer_add(writer, 0, report, NULL, NULL) && shex_writer_finish(writer, NULL));
  }
  fclose(stream);
  return text;
}

/* Returns how many terms the filter has saved. */
static size_t compare(Job job) {
  size_t all = 0;
  size_t kept = 0;
  g_autofree char *expected = report_text(job, false, &all);
  g_autofree char *found = report_text(job, true, &kept);
  size_t same = 0;
  while (found[same] && found[same] == expected[same])
    same++;
  const size_t shown = same - MIN(same, 150);
  ck_assert_msg(found[same] == expected[same], "%s:\n%.400s\n%.400s", job.path, found + shown,
                expected + shown);
  return all - kept;
}

START_TEST(shex_test) {
  const ValidationCase test = validation_case(shex_tests, (size_t)_i);
  g_autofree char *map_path = manifest_path(shex_tests, test.map);
  g_autofree char *node = test.focus ? shex_term_to_string(test.focus) : NULL;
  g_autofree char *label = test.shape ? shex_term_to_string(test.shape) : NULL;
  g_autoptr(shex_map) map =
      map_path ? shex_map_new_from_file(map_path, NULL) : shex_map_new_for_node(node, label, NULL);
  g_autoptr(shex_schema) schema = validation_case_schema(shex_tests, &test);
  g_autofree char *path = manifest_path(shex_tests, test.data);
  compare((Job){schema, map, path, test.data->text});
}

START_TEST(fhir) {
  g_autofree char *folder = shared_path("suites/fhir");
  g_auto(Run) listing = run_shell("find '%s' -name '*.ttl' | sort", folder);
  g_auto(GStrv) paths = g_strsplit(g_strchomp(listing.out), "\n", -1);
  g_autofree char *schema_path = g_build_filename(folder, "fhir.shex", NULL);
  g_autofree char *map_path = g_build_filename(folder, "map.smap", NULL);
  g_autoptr(shex_schema) schema = shex_schema_new_from_file(schema_path, NULL, NULL);
  g_autoptr(shex_map) map = shex_map_new_from_file(map_path, NULL);
  const guint count = g_strv_length(paths);
  ck_assert_uint_gt(count, 1000);
  for (guint i = 0; i < count; i += g_getenv("SHEX_ALL_FHIR") ? 1 : FHIR_STRIDE)
    compare((Job){schema, map, paths[i], NULL});
}

/* Triples of predicates that no sample's schema has, with literals of their own. */
static void append_unseen(GString *data, GRand *random) {
  for (int i = g_rand_int_range(random, 0, 5); i > 0; i--) {
    const char *subject = sample_node((unsigned)g_rand_int_range(random, 0, SAMPLE_SUBJECTS));
    const char *object = sample_node((unsigned)g_rand_int_range(random, 0, SAMPLE_SUBJECTS));
    g_string_append_printf(data, "%s <x:u%d> 'u%zu', 'v%zu' ;\n <x:w> %s .\n", subject, i % 2,
                           data->len, data->len, object);
  }
}

START_TEST(random_schemas) {
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  size_t saved = 0;
  for (uint32_t seed = 0; seed < SAMPLES; seed++) {
    g_autoptr(Sample) sample = sample_new(seed);
    g_autofree char *shexc = sample_to_shexc(sample, NULL);
    g_autoptr(shex_schema) schema = shex_schema_new_from_string(shexc, -1, NULL, NULL);
    if (!schema)
      continue;
    g_autofree char *turtle = sample_to_turtle(sample, random);
    /* A literal that first occurs in a triple left out may change a reason's example (see
     * docs/data.md), so the sample's literals come first in triples that the map keeps. */
    g_autoptr(GString) data = g_string_new("<x:first> <x:w> 1, 2, 'a' .\n");
    append_unseen(data, random);
    append_unseen(g_string_append_c(g_string_append(data, turtle), '\n'), random);
    g_autoptr(GString) pairs = g_string_new("{FOCUS <x:w> _}@:S0");
    for (unsigned label = 0; label < sample->label_count; label++)
      for (unsigned node = 0; node < SAMPLE_SUBJECTS; node++)
        g_string_append_printf(pairs, ",%s@:S%u", sample_node(node), label);
    g_autoptr(shex_map) map = shex_map_new_from_string(pairs->str, -1, NULL);
    g_autofree char *path = scratch_file("d.ttl", data->str);
    saved += compare((Job){schema, map, path, NULL});
  }
  ck_assert_uint_gt(saved, SAMPLES);
}

START_TEST(long_ntriples) {
  enum { NODES = 2000, LABELS = 8 };
  g_autoptr(GString) data = g_string_new(NULL);
  for (int node = 0; node < NODES; node++) {
    for (int i = 0; i < LABELS; i++)
      g_string_append_printf(data, "<x:%d> <x:label> \"%d %d\"@en .\n", node, node, i);
    if (node % 100)
      g_string_append_printf(data, "<x:%d> <x:p> <x:%d> .\n", node, node - 1);
  }
  g_autofree char *path = scratch_file("d.nt", data->str);
  g_autoptr(shex_schema) schema =
      schema_from(_i ? "start = CLOSED { <x:p> IRI }" : "start = @:S :S { <x:p> @:S }");
  g_autoptr(shex_map) map = shex_map_new_from_string("{FOCUS <x:p> _}@START", -1, NULL);
  ck_assert_uint_ge(compare((Job){schema, map, path, NULL}), (size_t)NODES * (LABELS - 2));
}

START_TEST(other_questions_are_refused) {
  g_autoptr(shex_schema) schema = schema_from(":S { :p . }");
  g_autoptr(shex_map) map = shex_map_new_from_string(":n@:S", -1, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_graph_keep_only(graph, schema, map);
  ck_assert(shex_graph_read_string(graph, PREFIXES ":n :p 1 ; :q 2 .", -1, NULL, NULL, NULL));
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  const char *const others[] = {"{FOCUS :q 2}@:S", "SPARQL 'SELECT ?s { ?s ?p 2 }'@:S"};
  for (size_t i = 0; i < G_N_ELEMENTS(others); i++) {
    g_autoptr(shex_map) other = shex_map_new_from_string(others[i], -1, NULL);
    g_autoptr(GError) error = NULL;
    ck_assert(!shex_validator_validate(validator, other, &error));
    assert_contains(error->message, "has left out");
  }
  ck_assert(!shex_validator_get_typing(validator, NULL));
  ck_assert(!shex_graph_write_nquads(graph, stderr, NULL));
}

int main(void) {
  require_shared();
  g_autoptr(Manifest) manifest = shex_tests =
      manifest_read("shexTest/validation", VALIDATION_CASE_COUNT);
  TCase *cases = tcase_create("keep-only");
  tcase_add_loop_test(cases, shex_test, 0, VALIDATION_CASE_COUNT);
  tcase_add_test(cases, fhir);
  tcase_add_test(cases, random_schemas);
  tcase_add_loop_test(cases, long_ntriples, 0, 2);
  tcase_add_test(cases, other_questions_are_refused);
  return run_cases_in_one_process("keep-only", cases);
}

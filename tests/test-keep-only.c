/* A graph that keeps only what a schema and a map can see gives the same report as a whole one. */
#include "read/settings.h"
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
  const char *syntax;
  bool by_grammar;
  shex_keep keep;
} Job;

static void write_everything(const shex_report *report, shex_keep keep, FILE *stream) {
  static const shex_format formats[] = {SHEX_FORMAT_TEXT, SHEX_FORMAT_CAUSES, SHEX_FORMAT_HTML,
                                        SHEX_FORMAT_JUNIT, SHEX_FORMAT_JSON};
  for (size_t i = 0; i < G_N_ELEMENTS(formats) - (keep == SHEX_KEEP_SHORT_VALUES); i++) {
    g_autoptr(shex_writer) writer = shex_writer_new(stream, formats[i], SHEX_WRITE_DEFAULT);
    ck_assert(shex_writer_add(writer, 0, report, NULL, NULL) && shex_writer_finish(writer, NULL));
  }
  if (keep == SHEX_KEEP_SHORT_VALUES)
    return;
  g_autoptr(shex_extract) extract = shex_report_extract(report, NULL);
  ck_assert(extract && shex_extract_write(extract, stream, NULL));
}

static size_t dictionary_bytes(const Terms *terms) {
  size_t bytes = 0;
  for (TermId id = 1; id < terms_count(terms); id++)
    bytes += terms_get(terms, id)->length;
  return bytes;
}

/* The report in each format and the extract, or the error. Sets the size of the graph's terms. */
static char *report_text(Job job, bool filters, size_t *bytes) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  read_settings_of(graph)->uses_grammar_alone = job.by_grammar;
  if (filters)
    shex_graph_keep_only(graph, job.schema, job.map, job.keep);
  if (!shex_graph_read_file(graph, job.path, job.syntax, job.base, &error))
    return g_strdup(error->message);
  *bytes = dictionary_bytes(graph_terms(graph));
  g_autoptr(shex_validator) validator = shex_validator_new(job.schema, graph);
  g_autoptr(shex_report) report = shex_validator_validate(validator, job.map, &error);
  assert_no_error(error);
  char *text = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&text, &length);
  write_everything(report, job.keep, stream);
  fclose(stream);
  return text;
}

/* Returns how many bytes of terms the filter has saved. */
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
  return all - MIN(all, kept);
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
  compare((Job){schema, map, path, .base = test.data->text});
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
    compare((Job){schema, map, .path = paths[i]});
}

/* Triples of predicates that no sample's schema has. Their objects are terms that only they have,
 * and terms that the sample has too, which so come in another order. */
static void append_unseen(GString *data, GRand *random) {
  for (int i = g_rand_int_range(random, 0, 6); i > 0; i--) {
    const char *subject = sample_node((unsigned)g_rand_int_range(random, 0, SAMPLE_SUBJECTS));
    const char *object = sample_node((unsigned)g_rand_int_range(random, 0, SAMPLE_NODES));
    g_string_append_printf(data, "%s <x:u%d> \"u%zu\", %s, <x:v%zu>, :p%d ;\n <x:w> [], %s .\n",
                           i % 3 ? subject : "<x:other>", i % 2, data->len, object, data->len,
                           g_rand_int_range(random, 0, SAMPLE_PREDICATES), object);
  }
}

/* Half of the samples have all their triples on one line. */
static GString *sample_data(const Sample *sample, GRand *random) {
  g_autofree char *turtle = sample_to_turtle(sample, random);
  GString *data = g_string_new("@prefix : <" SAMPLE_NAMESPACE "> .\n");
  append_unseen(data, random);
  g_string_append(data, g_rand_boolean(random) ? g_strdelimit(turtle, "\n", ' ') : turtle);
  append_unseen(g_string_append_c(data, '\n'), random);
  return data;
}

static shex_map *sample_map(const Sample *sample, bool names_nodes) {
  g_autoptr(GString) pairs = g_string_new("{_ :p1 FOCUS}@:S0");
  for (unsigned label = 0; label < sample->label_count; label++) {
    g_string_append_printf(pairs, ",{FOCUS :p%u _}@:S%u", label % SAMPLE_PREDICATES, label);
    for (unsigned node = 0; names_nodes && node < SAMPLE_NODES; node++)
      g_string_append_printf(pairs, ",%s@:S%u", sample_node(node), label);
  }
  return shex_map_new_from_string(pairs->str, -1, NULL);
}

/* For the quick parser, the grammar, and a reader that works a triple at a time. */
START_TEST(random_schemas) {
  g_autoptr(GRand) random = g_rand_new_with_seed(first_seed() + 1);
  size_t saved = 0;
  for (uint32_t seed = SAMPLES * (uint32_t)_i; seed < SAMPLES * (_i + 1U); seed++) {
    g_autoptr(Sample) sample = sample_new(first_seed() + seed);
    g_autofree char *shexc = sample_to_shexc(sample, NULL);
    g_autoptr(shex_schema) schema = shex_schema_new_from_string(shexc, -1, NULL, NULL);
    if (!schema)
      continue;
    g_autoptr(GString) data = sample_data(sample, random);
    g_autoptr(shex_map) map = sample_map(sample, seed % 2);
    g_autofree char *path = scratch_file("d.ttl", data->str);
    saved += compare((Job){schema, map, path, .syntax = _i == 2 ? "raptor:turtle" : NULL,
                           .by_grammar = _i == 1});
  }
  ck_assert(_i == 2 || saved > SAMPLES);
}

static const char *const ON_DUMPS[] = {"start = @:S :S { <x:p> @:S }",
                                       "start = CLOSED { <x:p> IRI }"};

/* Its nodes have enough arcs to count as heavy, and to be evaluated in rounds. */
START_TEST(long_dump) {
  enum { NODES = 500, OTHERS = 40, TERM_BYTES = 7 };
  g_autoptr(GString) data = g_string_new(NULL);
  for (int node = 0; node < NODES; node++) {
    for (int i = 0; i < OTHERS; i++)
      g_string_append_printf(data,
                             i < OTHERS / 2 ? "<x:%d> <x:label> \"%04d %02d\"@en .\n"
                                            : "<x:%d> <x:see> <x:%03d%02d> .\n",
                             node, node, i);
    g_string_append_printf(data, "<x:%d> <x:see> <x:%d> .\n", node, node * 7 % NODES);
    if (node % 100)
      g_string_append_printf(data, "<x:%d> <x:p> <x:%d> .\n", node, node * 3 % NODES);
  }
  g_autofree char *path = scratch_file(_i / 2 ? "d.nt" : "d.ttl", data->str);
  g_autoptr(shex_schema) schema = schema_from(ON_DUMPS[_i % 2]);
  g_autoptr(shex_map) map = shex_map_new_from_string("{FOCUS <x:p> _}@START", -1, NULL);
  ck_assert_uint_ge(compare((Job){schema, map, .path = path}),
                    (size_t)NODES * (OTHERS - 3) * TERM_BYTES);
}

START_TEST(a_node_that_only_a_dropped_triple_has_is_in_the_data) {
  g_free(scratch_file("s.shex", PREFIXES ":S { :p . ? }"));
  g_free(scratch_file("d.ttl", PREFIXES "PREFIX e: <x:item_>\n:n :q 1, <x:item_a>, <x:b> .\n"));
  g_auto(Run) run = run_shell("rdfshex validate -s s.shex -M 'e:a@:S,e:c@:S' d.ttl");
  assert_contains(run.out, "e:a conforms to :S\ne:c conforms to :S (it is not in the data)\n");
}

/* :a has two values that differ only at their ends, :b one value twice, and :c a tested one. */
static char *write_long_values(size_t length) {
  g_autofree char *text = g_strnfill(length, 'v');
  g_autofree char *data =
      g_strdup_printf(PREFIXES "\n:a :p \"%s1\", \"%s2\" .\n:b :p \"%s3\" .\n:b :p '%s3' .\n"
                               ":c :p \"%s3\"@en ; :q \"%s3\" .\n",
                      text, text, text, text, text, text);
  return scratch_file("d.ttl", data);
}

START_TEST(long_values_under_a_dot_are_shortened) {
  enum { LONG = 1000 };
  g_autofree char *path = write_long_values(LONG);
  g_autoptr(shex_schema) schema = schema_from(":S { :p . ; :q /v3$/ ? }");
  g_autoptr(shex_map) map = shex_map_new_from_string(":a@!:S, :b@:S, :c@:S, :a@:S", -1, NULL);
  const Job job = {schema, map, path, .syntax = _i ? "raptor:turtle" : NULL,
                   .keep = SHEX_KEEP_SHORT_VALUES};
  const size_t saved = compare(job);
  ck_assert(_i || saved > LONG * 5 / 2);
}

START_TEST(other_questions_are_refused) {
  g_autoptr(shex_schema) schema = schema_from(":S { :p . }");
  g_autoptr(shex_map) map = shex_map_new_from_string(":n@:S", -1, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_graph_keep_only(graph, schema, map, SHEX_KEEP_WHOLE_VALUES);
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
  tcase_add_loop_test(cases, random_schemas, 0, 3);
  tcase_add_loop_test(cases, long_dump, 0, 4);
  tcase_add_test(cases, a_node_that_only_a_dropped_triple_has_is_in_the_data);
  tcase_add_loop_test(cases, long_values_under_a_dot_are_shortened, 0, 2);
  tcase_add_test(cases, other_questions_are_refused);
  return run_cases_in_one_process("keep-only", cases);
}

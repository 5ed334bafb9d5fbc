/* The engine against the reference evaluator, on random schemas and graphs. */
#include "support/reference.h"
#include "support/support.h"
#include "support/witness-checker.h"

#include "core/compile/compiled.h"
#include "core/validate/validator.h"
#include "redland/cleanup.h"
#include "redland/node.h"

#include <redland-shex/shex.h>
#include <string.h>

enum {
  SEEDS = 4000,
  BATCHES = 4,
  GRAPHS_PER_SCHEMA = 3,
  PAIRS_PER_EXTRACT = 5,
  MOST_PAIRS = SAMPLE_NODES * SAMPLE_LABELS
};

typedef struct {
  uint32_t seed;
  const Sample *sample;
  ReferenceTyping expected;
  GRand *shuffle;
  librdf_node *const *nodes;
  char *shexc, *turtle;
} Trial;

static void expect(const Trial *trial, bool holds, const char *what, unsigned node,
                   unsigned label) {
  if (holds)
    return;
  /* Check cuts long messages. */
  g_printerr("%s%s", trial->shexc, trial->turtle);
  ck_abort_msg("seed %u: %s for %s and :S%u, where the reference says %s (exactly: %s)",
               trial->seed, what, sample_node(node), label,
               has_bit(trial->expected.with_descendants[label], node) ? "yes" : "no",
               has_bit(trial->expected.exactly[label], node) ? "yes" : "no");
}

static void expect_no_error(const Trial *trial, const GError *error) {
  if (error)
    expect(trial, false, error->message, 0, 0);
}

static shex_status status_of(const Bits *typing, unsigned node, unsigned label) {
  return has_bit(typing[label], node) ? SHEX_STATUS_CONFORMANT : SHEX_STATUS_NONCONFORMANT;
}

/* Whether it comes down to more than "it does not conform". */
static bool is_reason(const shex_violation *violation) {
  if (!violation || !*shex_violation_get_message(violation))
    return false;
  const size_t causes = shex_violation_get_cause_count(violation);
  for (size_t index = 0; index < causes; index++)
    if (is_reason(shex_violation_get_cause(violation, index)))
      return true;
  const shex_violation_kind kind = shex_violation_get_kind(violation);
  return kind != SHEX_VIOLATION_SHAPE && kind != SHEX_VIOLATION_VALUE &&
         kind != SHEX_VIOLATION_OMITTED && (kind != SHEX_VIOLATION_ALTERNATIVE || causes == 0);
}

static void compare_pair(const Trial *trial, shex_validator *validator, unsigned node,
                         unsigned label, shex_match match) {
  const bool is_exact = match == SHEX_MATCH_EXACT;
  const shex_status expected =
      status_of(is_exact ? trial->expected.exactly : trial->expected.with_descendants, node, label);
  const char name[] = {':', 'S', (char)('0' + label), '\0'};
  g_autoptr(GError) error = NULL;
  const shex_status status =
      shex_validator_check(validator, trial->nodes[node], name, match, &error);
  expect_no_error(trial, error);
  expect(trial, status == expected, is_exact ? "a wrong exact verdict" : "a wrong verdict", node,
         label);
  g_autoptr(shex_violation) violation =
      shex_validator_explain(validator, trial->nodes[node], name, match, &error);
  expect_no_error(trial, error);
  expect(trial, status == SHEX_STATUS_CONFORMANT ? !violation : is_reason(violation),
         "a reason that is missing, empty or uncalled for", node, label);
}

static void compare_one_by_one(const Trial *trial, shex_validator *validator) {
  unsigned order[2 * MOST_PAIRS];
  const unsigned count = 2 * SAMPLE_NODES * trial->sample->label_count;
  sample_order(order, count, trial->shuffle);
  for (unsigned index = 0; index < count; index++)
    compare_pair(trial, validator, order[index] / 2 % SAMPLE_NODES, order[index] / 2 / SAMPLE_NODES,
                 order[index] % 2 ? SHEX_MATCH_EXACT : SHEX_MATCH_DESCENDANTS);
}

static unsigned node_at(const shex_report *report, size_t index) {
  g_autofree char *text = shex_term_to_string(shex_report_get_node(report, index));
  unsigned node = 0;
  while (node < SAMPLE_NODES - 1 && strcmp(sample_node(node), text) != 0)
    node++;
  return node;
}

static unsigned label_at(const shex_report *report, size_t index) {
  const char *iri = shex_term_get_text(shex_report_get_label(report, index), NULL);
  return (unsigned)(iri[strlen(iri) - 1] - '0');
}

/* Compares a report on `nodes` with the reference. A typing lists only the pairs that conform. */
static void compare_report(const Trial *trial, const shex_report *report, Bits nodes) {
  Bits conforming[SAMPLE_LABELS] = {0};
  for (size_t index = 0; index < shex_report_get_count(report); index++) {
    const unsigned node = node_at(report, index);
    const unsigned label = label_at(report, index);
    const shex_status status = shex_report_get_status(report, index);
    expect(trial, status == status_of(trial->expected.with_descendants, node, label),
           "a wrong verdict in a report", node, label);
    conforming[label] |= (Bits)(status == SHEX_STATUS_CONFORMANT) << node;
  }
  for (unsigned label = 0; label < trial->sample->label_count; label++) {
    const Bits wrong = conforming[label] ^ (trial->expected.with_descendants[label] & nodes);
    expect(trial, !wrong, "a pair too few or too many", (unsigned)g_bit_nth_lsf(wrong, -1), label);
  }
}

static void compare_by_map(const Trial *trial, shex_validator *validator) {
  unsigned order[MOST_PAIRS];
  const unsigned count = SAMPLE_NODES * trial->sample->label_count;
  sample_order(order, count, trial->shuffle);
  g_autoptr(GString) text = g_string_new(NULL);
  for (unsigned index = 0; index < count; index++)
    g_string_append_printf(text, "%s%s @:S%u", index ? ",\n" : "",
                           sample_node(order[index] % SAMPLE_NODES), order[index] / SAMPLE_NODES);
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_map) map = shex_map_new_from_string(text->str, -1, &error);
  expect_no_error(trial, error);
  g_autoptr(shex_report) report = shex_validator_validate(validator, map, &error);
  expect_no_error(trial, error);
  compare_report(trial, report, ~0U);
}

static Bits nodes_in_graph(const Sample *sample) {
  Bits nodes = 0;
  for (unsigned index = 0; index < sample->triple_count; index++)
    nodes |= 1U << sample->triples[index].subject | 1U << sample->triples[index].object;
  return nodes;
}

static void compare_typing(const Trial *trial, shex_validator *validator) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_report) report = shex_validator_get_typing(validator, &error);
  expect_no_error(trial, error);
  compare_report(trial, report, nodes_in_graph(trial->sample));
  for (size_t index = 0; index < shex_report_get_count(report); index++) {
    const unsigned node = node_at(report, index);
    const unsigned label = label_at(report, index);
    expect(trial, witness_fits_pair(validator, report, index), "a wrong witness", node, label);
    if ((trial->seed + index) % PAIRS_PER_EXTRACT == 0)
      expect(trial,
             pair_conforms_on_extract(validator, report, index, index % 2 ? trial->shuffle : NULL),
             "a wrong extract", node, label);
  }
}

static shex_validator *new_validator(const Trial *trial, shex_schema *schema) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_graph_read_string(graph, trial->turtle, -1, "turtle", SAMPLE_NAMESPACE, &error);
  expect_no_error(trial, error);
  return shex_validator_new(schema, graph);
}

/* A first question finds no index built and nothing remembered. */
static void compare_first_questions(const Trial *trial, shex_schema *schema) {
  for (unsigned label = 0; label < trial->sample->label_count; label++) {
    const unsigned triples = trial->sample->triple_count;
    const unsigned node =
        triples ? trial->sample->triples[(trial->seed + label) % triples].subject : 0;
    g_autoptr(shex_validator) validator = new_validator(trial, schema);
    compare_pair(trial, validator, node, label, SHEX_MATCH_DESCENDANTS);
  }
}

/* Each way of asking gets a new validator, and its own order of declarations and triples. */
static void compare_all_ways(Trial *trial) {
  static void (*const WAYS[])(const Trial *, shex_validator *) = {compare_typing, compare_by_map,
                                                                  compare_one_by_one};
  for (size_t way = 0; way < G_N_ELEMENTS(WAYS); way++) {
    g_autofree char *shexc = sample_to_shexc(trial->sample, way ? trial->shuffle : NULL);
    g_autofree char *turtle = sample_to_turtle(trial->sample, way ? trial->shuffle : NULL);
    trial->shexc = shexc;
    trial->turtle = turtle;
    g_autoptr(GError) error = NULL;
    g_autoptr(shex_schema) schema = shex_schema_new_from_string(shexc, -1, NULL, &error);
    expect_no_error(trial, error);
    /* No sample is large enough to have its plans narrowed otherwise. */
    if ((trial->seed + way) % 2)
      schema->small_plan = 0;
    /* Nor to be evaluated in rounds. */
    if ((trial->seed / 2 + way) % 2)
      schema->smallest_round = 1;
    g_autoptr(shex_validator) validator = new_validator(trial, schema);
    WAYS[way](trial, validator);
    compare_first_questions(trial, schema);
  }
}

/* How many verdicts were given and withheld, where a limit or an undefined label may interfere. */
typedef struct {
  unsigned decided, undecided;
} Outcomes;

/* Asks every pair, one at a time or all at once. Whatever is decided must be as the reference says.
 */
static void compare_decided(const Trial *trial, shex_validator *validator, Bits labels,
                            Outcomes *outcomes) {
  Question questions[2 * MOST_PAIRS];
  unsigned order[2 * MOST_PAIRS];
  const unsigned count = 2 * SAMPLE_NODES * trial->sample->label_count;
  sample_order(order, count, trial->shuffle);
  size_t asked = 0;
  for (unsigned index = 0; index < count; index++) {
    const unsigned label = order[index] / 2 / SAMPLE_NODES;
    if (!has_bit(labels, label))
      continue;
    order[asked] = order[index];
    const librdf_node *node = trial->nodes[order[index] / 2 % SAMPLE_NODES];
    const char name[] = {':', 'S', (char)('0' + label), '\0'};
    questions[asked].node = terms_from_node(graph_terms(validator_graph(validator)), node)->id;
    ck_assert(schema_find_goal(validator_schema(validator), name,
                               order[index] % 2 ? SHEX_MATCH_EXACT : SHEX_MATCH_DESCENDANTS,
                               &questions[asked++].goal, NULL));
  }
  const size_t at_once = g_rand_boolean(trial->shuffle) ? asked : 1;
  for (size_t index = 0; index < asked; index++) {
    g_autoptr(GError) error = NULL;
    if (index % at_once == 0)
      validator_ask(validator, questions + index, at_once, &error);
    expect_no_error(trial, error);
    const unsigned node = order[index] / 2 % SAMPLE_NODES;
    const unsigned label = order[index] / 2 / SAMPLE_NODES;
    const Bits *typing =
        order[index] % 2 ? trial->expected.exactly : trial->expected.with_descendants;
    const bool is_decided = questions[index].status != SHEX_STATUS_UNDECIDED;
    expect(trial, !is_decided || questions[index].status == status_of(typing, node, label),
           "a wrong verdict under a limit", node, label);
    outcomes->decided += is_decided;
    outcomes->undecided += !is_decided;
  }
}

/* A label that is outside every hierarchy, so that no other label changes its meaning when that one
 * loses its definition. Returns SAMPLE_LABELS if there is none. */
static unsigned label_to_hide(const Reference *reference, GRand *random) {
  const unsigned count = reference->sample->label_count;
  Bits related = reference->sample->abstract;
  for (unsigned label = 0; label < count; label++)
    related |= reference->ancestors[label] == 1U << label ? 0 : reference->ancestors[label];
  const unsigned start = (unsigned)g_rand_int_range(random, 0, (int)count);
  for (unsigned step = 0; step < count; step++)
    if (!has_bit(related, (start + step) % count))
      return (start + step) % count;
  return SAMPLE_LABELS;
}

static void remove_declaration(char *shexc, unsigned label) {
  const char start[] = {'\n', ':', 'S', (char)('0' + label), ' ', '\0'};
  char *line = strstr(shexc, start);
  if (line)
    line[1] = '#';
}

/* With a budget of few steps, or else with one label undefined. */
static void compare_limited(Trial *trial, const Reference *reference, bool hides,
                            Outcomes *outcomes) {
  const unsigned hidden = hides ? label_to_hide(reference, trial->shuffle) : SAMPLE_LABELS;
  g_autofree char *shexc = trial->shexc = sample_to_shexc(trial->sample, trial->shuffle);
  g_autofree char *turtle = trial->turtle = sample_to_turtle(trial->sample, trial->shuffle);
  remove_declaration(shexc, hidden);
  g_autoptr(shex_schema_options) options = shex_schema_options_new();
  shex_schema_options_set_allow_undefined(options, true);
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(shexc, -1, options, &error);
  expect_no_error(trial, error);
  if (g_rand_boolean(trial->shuffle))
    schema->smallest_round = 1;
  g_autoptr(shex_validator) validator = new_validator(trial, schema);
  if (!hides)
    shex_validator_set_step_budget(validator, 1ULL << g_rand_int_range(trial->shuffle, 0, 11));
  compare_decided(trial, validator, ~(1U << hidden), outcomes);
}

static void assert_refused(const Sample *sample, uint32_t seed) {
  g_autofree char *shexc = sample_to_shexc(sample, NULL);
  g_autoptr(GError) error = NULL;
  shex_schema_unref(shex_schema_new_from_string(shexc, -1, NULL, &error));
  if (!g_error_matches(error, SHEX_ERROR, SHEX_ERROR_SCHEMA)) {
    g_printerr("%s", shexc);
    ck_abort_msg("seed %u: the schema is not well defined, but: %s", seed,
                 error ? error->message : "it was accepted");
  }
}

static void compare_seed(uint32_t seed, librdf_node *const *nodes, Outcomes limited[2]) {
  g_autoptr(Sample) sample = sample_new(seed);
  g_autoptr(GRand) shuffle = g_rand_new_with_seed(~seed);
  Reference reference;
  if (!reference_init(&reference, sample)) {
    assert_refused(sample, seed);
    return;
  }
  for (unsigned graph = 0; graph < GRAPHS_PER_SCHEMA; graph++) {
    Trial trial = {seed, sample, reference_typing(&reference), shuffle, nodes, NULL, NULL};
    compare_all_ways(&trial);
    compare_limited(&trial, &reference, false, &limited[0]);
    compare_limited(&trial, &reference, true, &limited[1]);
    sample_draw_graph(sample, g_rand_int(shuffle));
  }
}

START_TEST(the_engine_agrees_with_the_reference) {
  g_autoptr(librdf_world) world = librdf_new_world();
  librdf_world_open(world);
  librdf_node *nodes[SAMPLE_NODES];
  for (unsigned node = 0; node < SAMPLE_NODES; node++)
    nodes[node] = node_from_text(world, sample_node(node));
  Outcomes limited[2] = {0};
  for (unsigned index = (unsigned)_i; index < seed_count(SEEDS); index += BATCHES)
    compare_seed(first_seed() + index, nodes, limited);
  for (size_t way = 0; seed_count(SEEDS) >= SEEDS && way < G_N_ELEMENTS(limited); way++)
    ck_assert_msg(limited[way].undecided >= 200 && limited[way].decided >= limited[way].undecided,
                  "%u verdicts, and %u undecided", limited[way].decided, limited[way].undecided);
  for (unsigned node = 0; node < SAMPLE_NODES; node++)
    librdf_free_node(nodes[node]);
}

/* Counts of pairs whose node has outgoing triples. */
typedef struct {
  unsigned pairs, conforming;
} Share;

static void add_to_share(Share *share, const Sample *sample, Bits conforming) {
  Bits subjects = 0;
  for (unsigned index = 0; index < sample->triple_count; index++)
    subjects |= 1U << sample->triples[index].subject;
  share->pairs += (unsigned)__builtin_popcount(subjects);
  share->conforming += (unsigned)__builtin_popcount(subjects & conforming);
}

/* The rarest kind has about 550 pairs, from any first seed. */
static void assert_balanced(Share share, const char *kind) {
  ck_assert_msg(share.pairs >= 300 && share.conforming >= share.pairs / 10 &&
                    share.conforming <= share.pairs * 9 / 10,
                "%u of %u pairs conform among %s", share.conforming, share.pairs, kind);
}

START_TEST(the_samples_are_varied) {

  unsigned well_defined = 0;
  Share all = {0};
  Share diamonds = {0};
  Share restricted = {0};
  Share recursive = {0};
  Share families = {0};
  Share choices = {0};
  for (uint32_t seed = 0; seed < SEEDS; seed++) {
    g_autoptr(Sample) sample = sample_new(first_seed() + seed);
    Reference reference;
    if (!reference_init(&reference, sample))
      continue;
    well_defined++;
    const ReferenceTyping typing = reference_typing(&reference);
    for (unsigned label = 0; label < sample->label_count; label++) {
      const SampleShape *main = reference_conjuncts(sample->definitions[label]).main;
      Bits reached = 0;
      add_to_share(&all, sample, typing.with_descendants[label]);
      if (__builtin_popcount(reference.providers[label]) >= 6)
        add_to_share(&families, sample, typing.with_descendants[label]);
      for (unsigned other = 0; other < label; other++) {
        const bool is_parent = main && has_bit(main->extends, other);
        if (is_parent && reached & reference.ancestors[other])
          add_to_share(&diamonds, sample, typing.exactly[label]);
        if (is_parent && sample->definitions[other]->kind == IS_OR)
          add_to_share(&choices, sample, typing.exactly[label]);
        if (is_parent && sample->definitions[other]->kind == IS_AND)
          add_to_share(&restricted, sample, typing.exactly[label]);
        if (!has_bit(reference.ancestors[label], other) &&
            reference.depends[label] == reference.depends[other])
          add_to_share(&recursive, sample, typing.exactly[label]);
        reached |= is_parent ? reference.ancestors[other] : 0;
      }
    }
  }
  ck_assert_uint_ge(well_defined, SEEDS * 2 / 5);
  ck_assert_uint_le(well_defined, SEEDS * 9 / 10);
  assert_balanced(all, "all");
  assert_balanced(families, "labels with many descendants");
  assert_balanced(choices, "children of an OR");
  assert_balanced(diamonds, "diamonds");
  assert_balanced(restricted, "children of a restricted shape");
  assert_balanced(recursive, "shapes that depend on each other");
}

/* What random samples have found, made small. In each, pairs fail through one another. */
static const struct {
  const char *shexc, *turtle;
} CIRCLES[] = {
    {"<S> { <p> @<S> ? }", "<a> <p> <a>, <b> ."},
    {"<S> { <p> @<S> ? }", "<a> <p> <b> . <b> <p> <a>, <c> ."},
    {"<S> { <p> @<S> OR { <p> LITERAL {2} } ? }", "<a> <p> <a>, <b> . <b> <p> <b> ."},
};

START_TEST(a_circle_of_failures_has_a_root_cause) {
  g_free(scratch_file("s.shex", CIRCLES[_i].shexc));
  g_free(scratch_file("d.ttl", CIRCLES[_i].turtle));
  g_auto(Run) run = run_shell("rdfshex validate -s s.shex -M '<a>@<S>' d.ttl");
  ck_assert_int_eq(run.status, 1);
  assert_contains(run.out, "found 2, expected at most 1");
}

int main(void) {

  TCase *cases = tcase_create("reference");
  tcase_add_test(cases, the_samples_are_varied);
  tcase_add_loop_test(cases, the_engine_agrees_with_the_reference, 0, BATCHES);
  tcase_add_loop_test(cases, a_circle_of_failures_has_a_root_cause, 0, G_N_ELEMENTS(CIRCLES));
  return run_cases("reference", cases);
}

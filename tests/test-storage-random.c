/* Random writes, commits and rollbacks on random schemas. After every step the store must agree
 * with a plain model of its contents, and with a validation of those from scratch. The schemas have
 * recursion, NOT, EXTRA, CLOSED, inheritance and inverse constraints. */
#include "support/sample.h"
#include "support/stores.h"
#include "support/support.h"

#include <redland-shex/shex.h>
#include <string.h>

enum { STEPS = 120, CONTEXTS = 3, MOST_STATEMENTS = 12, MOST_SCHEMAS = 200 };

/* The last object is the sample's "a" again, as librdf keeps it apart. */
enum { OBJECTS = SAMPLE_NODES + 1 };

typedef struct {
  unsigned subject, predicate, object, context; /* context 0 is none */
} Statement;

typedef struct {
  Statement items[STEPS];
  unsigned count;
} Contents;

typedef struct {
  int inner;
  bool by_context;
  unsigned schemas;
} Batch;

enum { INNER_POSTGRESQL = INNER_KIND_COUNT };

static const Batch BATCHES[] = {{INNER_BUILT_IN, false, 120},   {INNER_BUILT_IN, true, 60},
                                {INNER_MEMORY, false, 15},      {INNER_MEMORY, true, 15},
                                {INNER_BERKELEY_DB, false, 10}, {INNER_BERKELEY_DB, true, 10},
                                {INNER_SQLITE, false, 70},      {INNER_SQLITE, true, 40},
                                {INNER_POSTGRESQL, false, 8},   {INNER_POSTGRESQL, true, 6}};

enum { POSTGRESQL_BATCHES = 2 };

typedef struct {
  uint32_t seed;
  GRand *random;
  bool over_database;
  bool by_context;
  bool enforces, is_strict;
  bool spills;
  const char *shexc;
  bool curious; /* asks for the whole typing, so that the store keeps all of it up to date */
  Fixture *fixture;
  Fixture other; /* over a database: another writer, which checks nothing */
  shex_schema *schema;
  shex_map *map;
  Contents now, committed;
  bool in_transaction;
} Trial;

static struct { unsigned accepted, refused; } totals;

static unsigned below(const Trial *trial, unsigned limit) {
  return (unsigned)g_rand_int_range(trial->random, 0, (gint32)limit);
}

static const char *context_iri(unsigned context) {
  static const char *const iris[CONTEXTS] = {NULL, "x:g1", "x:g2"};
  return iris[context];
}

static const char *object_text(unsigned object) {
  return object < SAMPLE_NODES ? sample_node(object)
                               : "\"a\"^^<http://www.w3.org/2001/XMLSchema#string>";
}

static char *triple_text(Statement statement) {
  return g_strdup_printf("%s <" SAMPLE_NAMESPACE "p%u> %s", sample_node(statement.subject),
                         statement.predicate, object_text(statement.object));
}

static librdf_statement *new_statement(const Trial *trial, Statement statement) {
  librdf_world *world = trial->fixture->world;
  g_autofree char *predicate = g_strdup_printf("<" SAMPLE_NAMESPACE "p%u>", statement.predicate);
  return librdf_new_statement_from_nodes(
      world, node_from_text(world, sample_node(statement.subject)),
      node_from_text(world, predicate), node_from_text(world, object_text(statement.object)));
}

static char *contents_lines(const Contents *contents) {
  GPtrArray *lines = g_ptr_array_new();
  for (unsigned i = 0; i < contents->count; i++) {
    g_autofree char *triple = triple_text(contents->items[i]);
    const char *context = context_iri(contents->items[i].context);
    g_ptr_array_add(lines,
                    context ? g_strdup_printf("%s <%s>", triple, context) : g_strdup(triple));
  }
  return sorted_lines(lines);
}

/* NULL unless the context is a document. The whole store counts as context 0. */
static shex_validator *validator_from_scratch(const Trial *trial, const Contents *contents,
                                              unsigned context) {
  g_autoptr(GString) turtle = g_string_new(NULL);
  for (unsigned i = 0; i < contents->count; i++) {
    g_autofree char *triple = triple_text(contents->items[i]);
    if (!trial->by_context || contents->items[i].context == context)
      g_string_append_printf(turtle, "%s .\n", triple);
  }
  if (trial->by_context ? !turtle->len : context > 0)
    return NULL;
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(shex_graph_read_string(graph, turtle->str, -1, "turtle", NULL, NULL));
  return shex_validator_new(trial->schema, graph);
}

/* Adds a pair as its virtual triple, or else with its verdict. `graph` may be NULL. */
static void add_pair(GHashTable *pairs, const shex_report *report, size_t index, const char *graph,
                     bool as_triple) {
  g_autofree char *node = shex_term_to_string(shex_report_get_node(report, index));
  g_autofree char *label = shex_term_to_string(shex_report_get_label(report, index));
  g_autofree char *place = graph ? g_strdup_printf(" <%s>", graph) : g_strdup("");
  const char *status = shex_status_to_string(shex_report_get_status(report, index));
  g_hash_table_add(pairs, as_triple ? g_strdup_printf("%s <" SHEX_NAMESPACE "conformsTo> %s%s",
                                                      node, label, place)
                                    : g_strdup_printf("%s@%s %s%s", node, label, status, place));
}

static GHashTable *new_set(void) {
  return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

static GHashTable *violations_in(const shex_report *report) {
  GHashTable *pairs = new_set();
  ck_assert(report);
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    const shex_term *graph = shex_report_get_graph(report, i);
    add_pair(pairs, report, i, graph ? shex_term_get_text(graph, NULL) : NULL, false);
  }
  return pairs;
}

static GHashTable *violations_from_scratch(const Trial *trial, const Contents *contents) {
  GHashTable *pairs = new_set();
  for (unsigned context = 0; context < CONTEXTS; context++) {
    g_autoptr(shex_validator) validator = validator_from_scratch(trial, contents, context);
    g_autoptr(shex_report) report =
        validator ? shex_validator_validate(validator, trial->map, NULL) : NULL;
    for (size_t i = 0; validator && i < shex_report_get_count(report); i++)
      if (!shex_report_is_expected(report, i))
        add_pair(pairs, report, i, context_iri(context), false);
  }
  return pairs;
}

/* Takes the set. */
static char *set_lines(GHashTable *set) {
  GPtrArray *lines = g_ptr_array_new();
  GHashTableIter iterator;
  g_hash_table_iter_init(&iterator, set);
  for (gpointer line = NULL; g_hash_table_iter_next(&iterator, &line, NULL);)
    g_ptr_array_add(lines, g_strdup(line));
  g_hash_table_unref(set);
  return sorted_lines(lines);
}

/* Takes both texts. */
static void assert_same(const Trial *trial, const char *what, char *found, char *expected) {
  if (strcmp(found, expected) != 0)
    ck_abort_msg("seed %u, %s:\n%.1500s\nand not:\n%.1500s", trial->seed, what, found, expected);
  g_free(found);
  g_free(expected);
}

static void check_typing(const Trial *trial) {
  GHashTable *expected = new_set();
  for (unsigned context = 0; context < CONTEXTS; context++) {
    g_autoptr(shex_validator) validator = validator_from_scratch(trial, &trial->now, context);
    g_autoptr(shex_report) typing = validator ? shex_validator_get_typing(validator, NULL) : NULL;
    for (size_t i = 0; validator && i < shex_report_get_count(typing); i++)
      add_pair(expected, typing, i, context_iri(context), true);
  }
  g_autoptr(librdf_statement) pattern = librdf_new_statement_from_nodes(
      trial->fixture->world, NULL, fixture_iri(trial->fixture, SHEX_NAMESPACE "conformsTo"), NULL);
  assert_same(trial, "typing",
              stream_lines(librdf_model_find_statements(trial->fixture->model, pattern)),
              set_lines(expected));
}

static void check_counts(const Trial *trial) {
  ck_assert_int_eq(librdf_model_size(trial->fixture->model), trial->now.count);
  unsigned contexts = 0;
  for (unsigned i = 0; i < trial->now.count; i++)
    contexts |= 1U << trial->now.items[i].context;
  g_autoptr(librdf_iterator) listed = librdf_model_get_contexts(trial->fixture->model);
  unsigned count = 0;
  for (; !librdf_iterator_end(listed); librdf_iterator_next(listed))
    count++;
  ck_assert_uint_eq(count, (contexts >> 1 & 1) + (contexts >> 2 & 1));
}

static void check_state(const Trial *trial) {
  /* These questions would read all of a database, and leave nothing for a unit to find. */
  if (trial->over_database && !trial->curious && below(trial, 12))
    return;
  if (trial->over_database)
    check_counts(trial);
  assert_same(trial, "contents", stream_lines(librdf_model_as_stream(trial->fixture->model)),
              contents_lines(&trial->now));
  /* Asking brings the typing up to date, so some changes are left to pile up. */
  if (trial->in_transaction && !trial->curious)
    return;
  g_autoptr(shex_report) report = shex_storage_get_violations(trial->fixture->storage, NULL);
  assert_same(trial, "violations", set_lines(violations_in(report)),
              set_lines(violations_from_scratch(trial, &trial->now)));
  if (trial->curious)
    check_typing(trial);
}

static bool has_statement(const Contents *contents, Statement statement) {
  for (unsigned i = 0; i < contents->count; i++)
    if (memcmp(&contents->items[i], &statement, sizeof statement) == 0)
      return true;
  return false;
}

/* Whether a statement that `from` has and `to` lacks is one of the pair's node, in its document. */
static bool loses_triple(const Trial *trial, const Contents *from, const Contents *to,
                         const char *pair) {
  for (unsigned i = 0; i < from->count; i++) {
    const Statement lost = from->items[i];
    const char *context = context_iri(lost.context);
    g_autofree char *inverse = g_strdup_printf("^:p%u", lost.predicate);
    g_autofree char *subject = g_strconcat(sample_node(lost.subject), "@", NULL);
    g_autofree char *object =
        g_strconcat(lost.object < SAMPLE_NODES ? object_text(lost.object) : "\"a\"", "@<", NULL);
    if (!has_statement(to, lost) &&
        (!trial->by_context || (context ? strstr(pair, context) != NULL : !strstr(pair, "<x:g"))) &&
        (g_str_has_prefix(pair, subject) ||
         (strstr(trial->shexc, inverse) && g_str_has_prefix(pair, object))))
      return true;
  }
  return false;
}

static void drop_excused(const Trial *trial, GHashTable *broken, GHashTable *before) {
  GHashTableIter each;
  g_hash_table_iter_init(&each, before);
  for (gpointer pair = NULL; g_hash_table_iter_next(&each, &pair, NULL);)
    if (!trial->is_strict || !(loses_triple(trial, &trial->now, &trial->committed, pair) ||
                               loses_triple(trial, &trial->committed, &trial->now, pair)))
      g_hash_table_remove(broken, pair);
}

/* Checks how the store ended a unit, and ends it in the model. */
static void end_unit(Trial *trial, int status, bool fails_anyway) {
  g_autoptr(GHashTable) before = violations_from_scratch(trial, &trial->committed);
  GHashTable *broken = violations_from_scratch(trial, &trial->now);
  drop_excused(trial, broken, before);
  const bool refused = trial->enforces && g_hash_table_size(broken) > 0;
  assert_same(trial, "last report",
              set_lines(violations_in(shex_storage_get_last_report(trial->fixture->storage))),
              set_lines(broken));
  ck_assert_msg((refused || fails_anyway) == (status != 0), "seed %u: status %d", trial->seed,
                status);
  if (refused)
    trial->now = trial->committed;
  trial->committed = trial->now;
  trial->in_transaction = false;
  ++*(refused ? &totals.refused : &totals.accepted);
}

static bool matches(Statement a, Statement b, bool in_any_context) {
  return a.subject == b.subject && a.predicate == b.predicate && a.object == b.object &&
         (in_any_context || a.context == b.context);
}

static Statement draw_statement(const Trial *trial, unsigned percent_present) {
  Statement statement = {below(trial, SAMPLE_SUBJECTS), 0, 0, 0};
  statement.predicate = below(trial, SAMPLE_PREDICATES);
  statement.object = below(trial, below(trial, 2) ? SAMPLE_SUBJECTS : OBJECTS);
  if (trial->now.count && below(trial, 100) < percent_present)
    statement = trial->now.items[below(trial, trial->now.count)];
  if (below(trial, 4) == 0)
    statement.context = below(trial, CONTEXTS);
  return statement;
}

static int add(Trial *trial, librdf_model *model) {
  const Statement added = draw_statement(trial, 25);
  bool present = false;
  for (unsigned i = 0; i < trial->now.count; i++)
    present |= matches(trial->now.items[i], added, !added.context && !trial->by_context);
  if (!present)
    trial->now.items[trial->now.count++] = added;
  g_autoptr(librdf_statement) statement = new_statement(trial, added);
  g_autoptr(librdf_node) context = fixture_iri(trial->fixture, context_iri(added.context));
  return librdf_model_context_add_statement(model, context, statement);
}

/* Removing what is not there fails in memory and in `hashes`, and not in a database. */
static int remove_some(Trial *trial, librdf_model *model, bool *must_fail) {
  const Statement removed = draw_statement(trial, 90);
  const bool whole_context = removed.context && below(trial, 5) == 0;
  const bool everywhere = !removed.context && trial->over_database && !trial->by_context;
  const unsigned count = trial->now.count;
  for (unsigned i = trial->now.count; i--;)
    if (whole_context ? trial->now.items[i].context == removed.context
                      : matches(trial->now.items[i], removed, everywhere))
      trial->now.items[i] = trial->now.items[--trial->now.count];
  *must_fail = !trial->over_database && !whole_context && trial->now.count == count;
  g_autoptr(librdf_statement) statement = new_statement(trial, removed);
  g_autoptr(librdf_node) context = fixture_iri(trial->fixture, context_iri(removed.context));
  return whole_context ? librdf_model_context_remove_statements(model, context)
                       : librdf_model_context_remove_statement(model, context, statement);
}

static int write_something(Trial *trial, librdf_model *model, bool *must_fail) {
  const bool grow = below(trial, MOST_STATEMENTS * 3 / 2) >= trial->now.count;
  return grow ? add(trial, model) : remove_some(trial, model, must_fail);
}

static void take_step(Trial *trial) {
  librdf_model *model = trial->fixture->model;
  const unsigned choice = below(trial, 100);
  if (choice < 15 && !trial->in_transaction && trial->is_strict && trial->spills) {
    return; /* across two spills, a change that is taken back counts as one */
  }
  if (choice < 15 && !trial->in_transaction) {
    ck_assert(!librdf_model_transaction_start(model));
    trial->in_transaction = true;
  } else if (choice < 15) {
    end_unit(trial, librdf_model_transaction_commit(model), false);
  } else if (choice < 21 && trial->in_transaction) {
    ck_assert(!librdf_model_transaction_rollback(model));
    trial->now = trial->committed;
    trial->in_transaction = false;
  } else if (choice < 35 && !trial->in_transaction && trial->other.model) {
    bool must_fail = false;
    ck_assert(!write_something(trial, trial->other.model, &must_fail));
    trial->committed = trial->now;
  } else {
    bool must_fail = false;
    const int status = write_something(trial, model, &must_fail);
    if (trial->in_transaction)
      ck_assert_int_eq(status != 0, must_fail);
    else
      end_unit(trial, status, must_fail);
  }
}

static char *draw_map(const Trial *trial) {
  static const char *const selectors[] = {":n0",
                                          ":n1",
                                          "{FOCUS :p0 _}",
                                          "{FOCUS :p1 :n2}",
                                          "{_ :p2 FOCUS}",
                                          "{:n3 :p0 FOCUS}",
                                          "{FOCUS :p2 'a'}",
                                          "SPARQL 'SELECT ?n { ?n :p0 ?m . ?m :p1 ?o }'"};
  GString *map = g_string_new(NULL);
  for (unsigned i = below(trial, 3) + 1; i--;) {
    const char *selector = selectors[below(trial, G_N_ELEMENTS(selectors))];
    const unsigned label = below(trial, (unsigned)shex_schema_get_label_count(trial->schema));
    g_string_append_printf(map, "%s@%s:S%u%s", selector, below(trial, 5) ? "" : "!", label,
                           i ? ",\n" : "");
  }
  return g_string_free(map, FALSE);
}

/* Shapes whose verdicts rest mostly on those of their neighbours, which the samples' seldom do. */
static char *draw_linked_schema(GRand *random) {
  enum { LABELS = 3 };
  static const char *const REPEATS[] = {"*", "*", "?", "+"};
  GString *shexc = g_string_new("PREFIX : <" SAMPLE_NAMESPACE ">\n");
  for (int label = 0; label < LABELS; label++) {
    const int first = g_rand_int_range(random, 0, SAMPLE_PREDICATES);
    g_string_append_printf(shexc, ":S%d {", label);
    for (int constraint = 0; constraint < 2; constraint++) {
      const bool is_negated = label > 0 && g_rand_int_range(random, 0, 3) == 0;
      const char *direction = g_rand_boolean(random) ? "^" : "";
      const int value = g_rand_int_range(random, 0, label + !is_negated);
      const char *repeat = REPEATS[g_rand_int_range(random, 0, G_N_ELEMENTS(REPEATS))];
      g_string_append_printf(shexc, " %s:p%d %s@:S%d %s ;", direction,
                             (first + constraint) % SAMPLE_PREDICATES, is_negated ? "NOT " : "",
                             value, repeat);
    }
    g_string_append(shexc, " }\n");
  }
  return g_string_free(shexc, FALSE);
}

static char *inner_options(int inner, bool is_new) {
  if (inner == INNER_BUILT_IN)
    return g_strdup("");
  return g_strdup_printf(
      "storage='%s',new='%s',%s",
      inner == INNER_POSTGRESQL ? "postgresql" : INNER_KINDS[inner].kind, is_new ? "yes" : "no",
      inner == INNER_POSTGRESQL ? postgresql_test_options() : INNER_KINDS[inner].options);
}

static void open_stores(Trial *trial, int inner, const char *shexc, const char *map) {
  static const char *const CACHE_SIZES[] = {"0", "6", "1000"};
  const char *scope = trial->by_context ? "context" : "union";
  g_autofree char *anew = inner_options(inner, true);
  g_autofree char *options = g_strdup_printf("%s,scope='%s',mode='%s',cache-size='%s'", anew, scope,
                                             trial->enforces ? "enforce" : "report",
                                             CACHE_SIZES[below(trial, G_N_ELEMENTS(CACHE_SIZES))]);
  g_autofree char *all = g_strdup_printf("%s,level='%s',unit-size='%u'", options,
                                         trial->is_strict ? "strict" : "moderate",
                                         trial->spills ? below(trial, 3) : 1000);
  fixture_open_shex(trial->fixture, shexc, map, all);
  trial->other = fixture_beside(trial->fixture);
  if (!trial->over_database || below(trial, 2))
    return;
  g_autofree char *again = inner_options(inner, false);
  g_autofree char *other_options = g_strdup_printf("%s,scope='%s'", again, scope);
  fixture_open_shex(&trial->other, shexc, NULL, other_options);
}

static void run_trial(Fixture *fixture, Batch batch, uint32_t seed) {
  g_autoptr(Sample) sample = sample_new(seed);
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  g_autofree char *shexc = seed % 2 ? sample_to_shexc(sample, NULL) : draw_linked_schema(random);
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(shexc, -1, NULL, NULL);
  if (!schema)
    return;
  Trial trial = {seed,
                 random,
                 batch.inner >= INNER_SQLITE,
                 batch.by_context,
                 .fixture = fixture,
                 .schema = schema};
  trial.enforces = below(&trial, 3) > 0;
  trial.shexc = shexc;
  trial.is_strict = below(&trial, 4) == 0;
  trial.spills = trial.over_database && below(&trial, 3) == 0;
  trial.curious = below(&trial, trial.over_database ? 5 : 2) == 0;
  g_autofree char *map_text = draw_map(&trial);
  g_autoptr(shex_map) map = trial.map = shex_map_new_from_string(map_text, -1, NULL);
  open_stores(&trial, batch.inner, shexc, map_text);
  for (unsigned step = 0; step < STEPS; step++) {
    take_step(&trial);
    check_state(&trial);
  }
  check_typing(&trial);
  fixture_close(&trial.other);
  g_string_truncate(fixture->log, 0);
}

static bool has_seen_enough(void) {
  return totals.accepted > 100 && totals.refused > 2;
}

/* SHEX_RANDOM_SCALE multiplies the number of schemas, for a longer search. Where the seeds happen
 * to give few refusals, more schemas are drawn, up to a number that no sound store needs. */
START_TEST(agrees_with_a_fresh_validation) {
  const char *scale = g_getenv("SHEX_RANDOM_SCALE");
  const uint64_t schemas = BATCHES[_i].schemas * (scale ? g_ascii_strtoull(scale, NULL, 10) : 1);
  g_autoptr(Fixture) fixture = fixture_new();
  for (uint32_t i = 0; i < schemas || (i < MOST_SCHEMAS && !has_seen_enough()); i++)
    run_trial(fixture, BATCHES[_i], first_seed() + (uint32_t)_i * 1000000 + i);
  ck_assert_msg(has_seen_enough(), "%u units accepted and %u refused", totals.accepted,
                totals.refused);
}

int main(void) {
  TCase *cases = tcase_create("random");
  const int local = (int)G_N_ELEMENTS(BATCHES) - POSTGRESQL_BATCHES;
  const int first = postgresql_test_options() ? local : 0;
  tcase_add_loop_test(cases, agrees_with_a_fresh_validation, first,
                      first ? local + POSTGRESQL_BATCHES : local);
  return run_cases("storage-random", cases);
}

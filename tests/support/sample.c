#include "sample.h"

enum {
  MOST_DEGREE = 7, /* brute force tries every division of a node's triples */
  ALL_IRIS = 0x0F,
  BLANK = 0x10,
  ONE = 0x20,
  TWO = 0x40,
  LETTER = 0x80
};

/* Each schema draws its own odds, in percent, so that some are plain and some are thick with one
 * feature. */
typedef struct {
  Sample *sample;
  GRand *random;
  unsigned label;  /* the one being defined */
  Bits extendable; /* among the labels before it */
  unsigned predicates;
  int extension, restriction, negation, extra, inverse, recursion, grouping, choice;
} Generator;

/* Where an expression stands: how much deeper it may go, and whether in a triple constraint. */
typedef struct {
  int depth;
  bool is_value;
} Place;

static const struct {
  const char *text;
  Bits passing;
} NODE_TESTS[] = {
    {"IRI", ALL_IRIS},
    {"NONLITERAL", ALL_IRIS | BLANK},
    {"[:n0 :n1 :n2]", 0x07},
    {"[:n~ - :n0]", 0x0E},
    {"LITERAL", ONE | TWO | LETTER},
    {"[:n1 :n3 1 \"a\"]", 0x0A | ONE | LETTER},
    {"[:n0 :n2 1 2]", 0x05 | ONE | TWO},
    {"xsd:integer", ONE | TWO},
    {"MININCLUSIVE 2", TWO},
};

static unsigned below(GRand *random, unsigned count) {
  return (unsigned)g_rand_int_range(random, 0, (gint32)count);
}

static bool chance(const Generator *generator, int percent) {
  return (int)below(generator->random, 100) < percent;
}

static SampleShape *new_shape(Generator *generator, SampleShapeKind kind) {
  SampleShape *shape = g_new0(SampleShape, 1);
  g_ptr_array_add(generator->sample->parts, shape);
  shape->kind = kind;
  return shape;
}

static const SampleShape *new_reference(Generator *generator, unsigned label) {
  SampleShape *reference = new_shape(generator, IS_REFERENCE);
  reference->label = label;
  return reference;
}

static const SampleShape *draw_expression(Generator *generator, Place place);

static void draw_cardinality(Generator *generator, SampleGroup *group) {
  enum { ANY = SAMPLE_UNBOUNDED };
  static const int CARDINALITIES[][2] = {{1, 1},   {1, 1},   {1, 1},   {0, 1},   {0, 1},   {0, 1},
                                         {0, 1},   {0, ANY}, {0, ANY}, {0, ANY}, {0, ANY}, {0, ANY},
                                         {1, ANY}, {1, ANY}, {0, 2},   {0, 2},   {1, 2},   {1, 3},
                                         {2, 2},   {2, 3},   {2, ANY}, {0, 0}};
  const int *cardinality = CARDINALITIES[below(generator->random, G_N_ELEMENTS(CARDINALITIES))];
  group->min = cardinality[0];
  group->max = cardinality[1];
}

static const SampleGroup *draw_group(Generator *generator, int levels, int depth) {
  SampleGroup *group = g_new0(SampleGroup, 1);
  g_ptr_array_add(generator->sample->parts, group);
  draw_cardinality(generator, group);
  if (levels > 0 && chance(generator, generator->grouping)) {
    group->kind = chance(generator, 60) ? IS_EACH_OF : IS_ONE_OF;
    group->count = chance(generator, 70) ? 2 : 1 + 2 * below(generator->random, 2);
    if (chance(generator, 40))
      group->min = group->max = 1;
    for (unsigned index = 0; index < group->count; index++)
      group->operands[index] = draw_group(generator, levels - 1 - chance(generator, 40), depth);
    return group;
  }
  group->predicate = below(generator->random, generator->predicates);
  group->inverse = chance(generator, generator->inverse);
  if (chance(generator, 60))
    group->value = draw_expression(generator, (Place){depth - 1, true});
  return group;
}

/* Mostly an earlier label, which keeps most schemas well defined. */
static bool draw_label(Generator *generator, Place place, unsigned *label) {
  const bool is_free = chance(generator, place.is_value ? generator->recursion : 3);
  const unsigned count = is_free ? generator->sample->label_count : generator->label;
  if (count > 0)
    *label = below(generator->random, count);
  return count > 0;
}

static Bits draw_parents(Generator *generator) {
  Bits parents = 0;
  for (unsigned tries = 0; tries < 3 && generator->label > 0; tries++)
    if (!parents || chance(generator, 40))
      parents |= generator->extendable & 1U << below(generator->random, generator->label);
  return parents;
}

static SampleShape *draw_shape(Generator *generator, int depth, int extension) {
  SampleShape *shape = new_shape(generator, IS_SHAPE);
  shape->closed = chance(generator, 12);
  for (unsigned predicate = 0; predicate < SAMPLE_PREDICATES; predicate++)
    shape->extra |= (Bits)chance(generator, generator->extra) << predicate;
  if (chance(generator, extension))
    shape->extends = draw_parents(generator);
  if (chance(generator, 90))
    shape->body = draw_group(generator, depth + 1, depth);
  return shape;
}

static const SampleShape *draw_node_test(Generator *generator, Place place) {
  enum { TESTS_OF_SUBJECTS = 4 };
  const unsigned index =
      below(generator->random, place.is_value ? G_N_ELEMENTS(NODE_TESTS) : TESTS_OF_SUBJECTS);
  SampleShape *test = new_shape(generator, IS_NODE_TEST);
  test->test = NODE_TESTS[index].text;
  test->passing = NODE_TESTS[index].passing;
  return test;
}

static const SampleShape *draw_junction(Generator *generator, Place place, SampleShapeKind kind) {
  SampleShape *junction = new_shape(generator, kind);
  junction->count = kind == IS_NOT ? 1 : 2 + chance(generator, 15);
  for (unsigned index = 0; index < junction->count; index++)
    junction->operands[index] =
        draw_expression(generator, (Place){place.depth - 1, place.is_value});
  return junction;
}

static const SampleShape *draw_expression(Generator *generator, Place place) {
  if (place.depth >= 0 && chance(generator, generator->negation))
    return draw_junction(generator, place, IS_NOT);
  if (place.depth > 0 && chance(generator, 25))
    return draw_junction(generator, place, chance(generator, 65) ? IS_OR : IS_AND);
  unsigned label;
  if (chance(generator, place.is_value ? 45 : 25) && draw_label(generator, place, &label))
    return new_reference(generator, label);
  if (place.is_value ? place.depth >= 0 && chance(generator, 25) : chance(generator, 85))
    return draw_shape(generator, MIN(place.depth, 1), generator->extension / 5);
  return draw_node_test(generator, place);
}

static const SampleShape *draw_extendable(Generator *generator) {
  const Bits parents = chance(generator, 5) ? draw_parents(generator) : 0;
  const SampleShape *shape = parents
                                 ? new_reference(generator, (unsigned)g_bit_nth_msf(parents, -1))
                                 : draw_shape(generator, 2, generator->extension);
  if (!parents && !chance(generator, generator->restriction))
    return shape;
  SampleShape *conjunction = new_shape(generator, IS_AND);
  conjunction->count = 2 + chance(generator, 20);
  const unsigned position = parents || chance(generator, 85) ? 0 : 1;
  for (unsigned index = 0; index < conjunction->count; index++)
    conjunction->operands[index] =
        index == position ? shape : draw_expression(generator, (Place){1, false});
  return conjunction;
}

/* An OR that can be extended. */
static const SampleShape *draw_choice(Generator *generator) {
  SampleShape *choice = new_shape(generator, IS_OR);
  choice->count = 2 + chance(generator, 15);
  for (unsigned index = 0; index < choice->count; index++) {
    const Bits named = chance(generator, 20) ? draw_parents(generator) : 0;
    choice->operands[index] = named ? new_reference(generator, (unsigned)g_bit_nth_msf(named, -1))
                                    : draw_extendable(generator);
  }
  return choice;
}

static void draw_definition(Generator *generator) {
  Sample *sample = generator->sample;
  const SampleShape **definition = &sample->definitions[generator->label];
  if (chance(generator, 12)) {
    *definition =
        draw_junction(generator, (Place){2, false}, chance(generator, 70) ? IS_OR : IS_NOT);
    return;
  }
  *definition =
      chance(generator, generator->choice) ? draw_choice(generator) : draw_extendable(generator);
  generator->extendable |= 1U << generator->label;
  sample->abstract |= (Bits)chance(generator, 12) << generator->label;
}

static int draw_odds(GRand *random, int low, int middle, int high) {
  return (const int[]){low, middle, high}[below(random, 3)];
}

Sample *sample_new(uint32_t seed) {
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  Sample *sample = g_new0(Sample, 1);
  sample->parts = g_ptr_array_new_with_free_func(g_free);
  /* A label with many descendants takes another way through the engine. */
  const bool is_family = below(random, 5) == 0;
  sample->label_count = is_family ? SAMPLE_LABELS : 2 + below(random, SAMPLE_LABELS - 3);
  Generator generator = {.sample = sample, .random = random};
  generator.predicates = 1 + below(random, SAMPLE_PREDICATES);
  generator.extension = is_family ? 100 : draw_odds(random, 30, 70, 95);
  generator.restriction = draw_odds(random, 0, 35, 70);
  generator.negation = draw_odds(random, 0, 8, 20);
  generator.extra = draw_odds(random, 0, 0, 30);
  generator.inverse = draw_odds(random, 0, 10, 30);
  generator.grouping = draw_odds(random, 15, 40, 60);
  generator.recursion = generator.negation || generator.extra ? draw_odds(random, 0, 20, 50) : 90;
  generator.choice = draw_odds(random, 0, 0, 30);
  for (; generator.label < sample->label_count; generator.label++)
    draw_definition(&generator);
  sample_draw_graph(sample, g_rand_int(random));
  return sample;
}

void sample_free(Sample *sample) {
  if (!sample)
    return;
  g_ptr_array_unref(sample->parts);
  g_free(sample);
}

static bool has_room_for(const Sample *sample, SampleTriple triple) {
  unsigned degrees[SAMPLE_NODES] = {0};
  for (unsigned index = 0; index < sample->triple_count; index++) {
    const SampleTriple *other = &sample->triples[index];
    if (other->subject == triple.subject && other->predicate == triple.predicate &&
        other->object == triple.object)
      return false;
    degrees[other->subject]++;
    degrees[other->object] += other->object != other->subject;
  }
  return degrees[triple.subject] < MOST_DEGREE && degrees[triple.object] < MOST_DEGREE;
}

void sample_draw_graph(Sample *sample, uint32_t seed) {
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  const unsigned subjects = 2 + below(random, SAMPLE_SUBJECTS - 1);
  const unsigned predicates = 1 + below(random, SAMPLE_PREDICATES);
  sample->triple_count = 0;
  for (unsigned tries = 3 + below(random, SAMPLE_TRIPLES - 2); tries > 0; tries--) {
    SampleTriple triple;
    triple.subject = below(random, subjects);
    triple.predicate = below(random, predicates);
    triple.object = below(random, g_rand_boolean(random) ? subjects : SAMPLE_NODES);
    if (has_room_for(sample, triple))
      sample->triples[sample->triple_count++] = triple;
  }
}

/* The extension hierarchy and the dependency graph, and from them whether a schema is well defined.
 */
#include "reference.h"

typedef uint64_t Units;

typedef struct {
  Reference *reference;
  Units negative[REFERENCE_UNITS];
  Units unguarded[REFERENCE_UNITS]; /* what is asked of the same node */
  bool has_empty_reference;
} Analysis;

/* Where the walk over a unit's expression stands. */
typedef struct {
  unsigned unit;
  bool is_value, is_negated;
  bool is_negative; /* under EXTRA, or in a negated shape: no further NOT undoes that */
} Position;

static void add_conjuncts(Conjuncts *conjuncts, const SampleShape *shape) {
  if (shape->kind != IS_AND)
    conjuncts->restriction[conjuncts->count++] = shape;
  for (unsigned index = 0; shape->kind == IS_AND && index < shape->count; index++)
    add_conjuncts(conjuncts, shape->operands[index]);
}

Conjuncts reference_conjuncts(const SampleShape *definition) {
  Conjuncts all = {0};
  add_conjuncts(&all, definition);
  Conjuncts split = {0};
  for (unsigned index = 0; index < all.count; index++) {
    const SampleShape *shape = all.restriction[index];
    if (shape->kind == IS_SHAPE && (!split.main || (shape->extends && !split.main->extends)))
      split.main = shape;
  }
  for (unsigned index = 0; !split.main && !split.base && index < all.count; index++)
    if (all.restriction[index]->kind == IS_REFERENCE)
      split.base = all.restriction[index];
  for (unsigned index = 0; index < all.count; index++)
    if (all.restriction[index] != split.main && all.restriction[index] != split.base)
      split.restriction[split.count++] = all.restriction[index];
  return split;
}

const SampleGroup *reference_main_body(const Reference *reference, unsigned label) {
  const SampleShape *main = reference_conjuncts(reference->units[label]).main;
  return main ? main->body : NULL;
}

Bits reference_inherited(const Reference *reference, const SampleShape *shape) {
  Bits inherited = 0;
  for (unsigned label = 0; label < SAMPLE_LABELS; label++)
    if (has_bit(shape->extends, label))
      inherited |= reference->inherited[label];
  return inherited;
}

/* A sample's labels extend only earlier ones. */
static void find_hierarchy(Reference *reference) {
  const Sample *sample = reference->sample;
  for (unsigned label = 0; label < sample->label_count; label++) {
    const Conjuncts conjuncts = reference_conjuncts(sample->definitions[label]);
    reference->ancestors[label] = reference->inherited[label] = 1U << label;
    for (unsigned parent = 0; parent < label; parent++) {
      const bool extends = conjuncts.main && has_bit(conjuncts.main->extends, parent);
      if (extends)
        reference->ancestors[label] |= reference->ancestors[parent];
      if (extends || (conjuncts.base && conjuncts.base->label == parent))
        reference->inherited[label] |= reference->inherited[parent];
    }
    for (unsigned ancestor = 0; ancestor <= label; ancestor++) {
      if (!has_bit(reference->ancestors[label], ancestor))
        continue;
      reference->providers[ancestor] |= 1U << label & ~sample->abstract;
      reference->depends[ancestor] |= (Units)1 << label;
    }
  }
}

static void depend(Analysis *analysis, Position position, Units on) {
  analysis->reference->depends[position.unit] |= on;
  if (position.is_negated || position.is_negative)
    analysis->negative[position.unit] |= on;
}

static unsigned unit_of(Reference *reference, const SampleShape *shape) {
  unsigned unit = reference->sample->label_count;
  while (unit < reference->unit_count && reference->units[unit] != shape)
    unit++;
  g_assert(unit < REFERENCE_UNITS);
  reference->units[unit] = shape;
  reference->unit_count = MAX(reference->unit_count, unit + 1);
  return unit;
}

static void walk(Analysis *analysis, const SampleShape *shape, Position position);

/* Walks the values of the constraints on `predicates`. */
static void walk_values(Analysis *analysis, const SampleGroup *group, Bits predicates,
                        Position position) {
  position.is_value = true;
  position.is_negative |= position.is_negated;
  if (group && group->value && has_bit(predicates, group->predicate))
    walk(analysis, group->value, position);
  for (unsigned index = 0; group && index < group->count; index++)
    walk_values(analysis, group->operands[index], predicates, position);
}

static void walk_shape(Analysis *analysis, const SampleShape *shape, Position position) {
  const Reference *reference = analysis->reference;
  depend(analysis, position, shape->extends);
  analysis->unguarded[position.unit] |= shape->extends;
  walk_values(analysis, shape->body, ~0U, position);
  position.is_negative = true;
  walk_values(analysis, shape->body, shape->extra, position);
  for (unsigned label = 0; label < SAMPLE_LABELS; label++)
    if (has_bit(reference_inherited(reference, shape), label))
      walk_values(analysis, reference_main_body(reference, label), shape->extra, position);
}

static void walk(Analysis *analysis, const SampleShape *shape, Position position) {
  Reference *reference = analysis->reference;
  if (shape->kind == IS_REFERENCE) {
    depend(analysis, position, (Units)1 << shape->label);
    analysis->has_empty_reference |= !reference->providers[shape->label];
    for (unsigned label = 0; !position.is_value && label < SAMPLE_LABELS; label++)
      if (has_bit(reference->ancestors[label], shape->label))
        analysis->unguarded[position.unit] |= (Units)1 << label;
  } else if (shape->kind == IS_SHAPE && shape->extends && position.is_value) {
    depend(analysis, position, (Units)1 << unit_of(reference, shape));
  } else if (shape->kind == IS_SHAPE) {
    walk_shape(analysis, shape, position);
  }
  position.is_negated ^= shape->kind == IS_NOT;
  for (unsigned index = 0; index < shape->count; index++)
    walk(analysis, shape->operands[index], position);
}

static void close_transitively(Units *edges, unsigned count) {
  for (unsigned via = 0; via < count; via++)
    for (unsigned from = 0; from < count; from++)
      if (edges[from] >> via & 1)
        edges[from] |= edges[via];
}

bool reference_init(Reference *reference, const Sample *sample) {
  *reference = (Reference){.sample = sample, .unit_count = sample->label_count};
  Analysis analysis = {.reference = reference};
  for (unsigned label = 0; label < sample->label_count; label++)
    reference->units[label] = sample->definitions[label];
  find_hierarchy(reference);
  for (unsigned unit = 0; unit < reference->unit_count; unit++) {
    reference->depends[unit] |= (Units)1 << unit;
    walk(&analysis, reference->units[unit], (Position){.unit = unit});
  }
  close_transitively(reference->depends, reference->unit_count);
  close_transitively(analysis.unguarded, reference->unit_count);
  for (unsigned from = 0; from < reference->unit_count; from++) {
    if (analysis.unguarded[from] >> from & 1)
      return false;
    for (unsigned to = 0; to < reference->unit_count; to++)
      if (analysis.negative[from] >> to & 1 && reference->depends[to] >> from & 1)
        return false;
  }
  return !analysis.has_empty_reference;
}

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

static Bits parents_of(const SampleShape *operand) {
  const SampleShape *main = reference_conjuncts(operand).main;
  return main ? main->extends : 0;
}

Bits reference_bases(const SampleShape *operand) {
  const SampleShape *base = reference_conjuncts(operand).base;
  return base ? 1U << base->label : parents_of(operand);
}

static Units operands_of(const Reference *reference, Bits labels) {
  Units operands = 0;
  for (unsigned label = 0; label < reference->sample->label_count; label++)
    for (unsigned unit = reference->first_operand[label];
         has_bit(labels, label) && unit < reference->first_operand[label + 1]; unit++)
      operands |= (Units)1 << unit;
  return operands;
}

/* What can be extended in a sample inherits only from earlier labels. */
Bits reference_inherited(const Reference *reference, const SampleShape *shape) {
  Bits inherited = shape->extends;
  for (unsigned label = reference->sample->label_count; label-- > 0;)
    for (unsigned unit = reference->first_operand[label];
         has_bit(inherited, label) && unit < reference->first_operand[label + 1]; unit++)
      inherited |= reference_bases(reference->units[unit]);
  return inherited;
}

static void add_operands(Reference *reference, const SampleShape *shape) {
  g_assert(reference->unit_count < REFERENCE_UNITS);
  if (shape->kind != IS_OR)
    reference->units[reference->unit_count++] = shape;
  for (unsigned index = 0; shape->kind == IS_OR && index < shape->count; index++)
    add_operands(reference, shape->operands[index]);
}

/* A label depends on its own operands, and on those that descend from it. */
static void find_hierarchy(Analysis *analysis, unsigned label) {
  Reference *reference = analysis->reference;
  for (unsigned unit = reference->first_operand[label]; unit < reference->first_operand[label + 1];
       unit++) {
    Bits ancestors = 1U << label;
    for (unsigned parent = 0; parent < label; parent++)
      if (has_bit(parents_of(reference->units[unit]), parent))
        ancestors |= reference->ancestors[parent];
    reference->ancestors[label] |= ancestors;
    for (unsigned ancestor = 0; ancestor <= label; ancestor++) {
      if (!has_bit(ancestors, ancestor))
        continue;
      reference->providers[ancestor] |= 1U << label & ~reference->sample->abstract;
      reference->depends[ancestor] |= (Units)1 << unit;
      analysis->unguarded[ancestor] |= (Units)1 << unit;
    }
  }
}

static void depend(Analysis *analysis, Position position, Units on) {
  analysis->reference->depends[position.unit] |= on;
  if (position.is_negated || position.is_negative)
    analysis->negative[position.unit] |= on;
}

static unsigned unit_of(Reference *reference, const SampleShape *shape) {
  unsigned unit = reference->first_operand[reference->sample->label_count];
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
  analysis->unguarded[position.unit] |= operands_of(reference, shape->extends);
  walk_values(analysis, shape->body, ~0U, position);
  position.is_negative = true;
  walk_values(analysis, shape->body, shape->extra, position);
  const Units inherited = operands_of(reference, reference_inherited(reference, shape));
  for (unsigned unit = 0; unit < reference->unit_count; unit++) {
    const SampleShape *main =
        inherited >> unit & 1 ? reference_conjuncts(reference->units[unit]).main : NULL;
    walk_values(analysis, main ? main->body : NULL, shape->extra, position);
  }
}

static void walk(Analysis *analysis, const SampleShape *shape, Position position) {
  Reference *reference = analysis->reference;
  if (shape->kind == IS_REFERENCE) {
    depend(analysis, position, (Units)1 << shape->label);
    analysis->has_empty_reference |= !reference->providers[shape->label];
    analysis->unguarded[position.unit] |= (Units)!position.is_value << shape->label;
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
  reference->first_operand[0] = sample->label_count;
  for (unsigned label = 0; label < sample->label_count; label++) {
    add_operands(reference, sample->definitions[label]);
    reference->first_operand[label + 1] = reference->unit_count;
    find_hierarchy(&analysis, label);
  }
  for (unsigned unit = 0; unit < reference->unit_count; unit++) {
    reference->depends[unit] |= (Units)1 << unit;
    if (unit >= sample->label_count)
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

/* Satisfaction and the maximal typing. Sets of triples are divided in every possible way. */
#include "reference.h"

typedef struct {
  const Reference *reference;
  Bits holds[REFERENCE_UNITS]; /* the typing: the nodes that satisfy each unit's own expression */
  GHashTable *answers;         /* under this typing: see remembered() */
} Evaluator;

/* A node, and those of its triples that an expression sees. */
typedef struct {
  const Evaluator *evaluator;
  unsigned node;
  Bits triples;
  bool is_value; /* the expression stands in a triple constraint, and so reads the typing */
} Focus;

/* One attempt to divide triples between a shape and its ancestors. */
typedef struct {
  Focus focus;
  const SampleShape *shape;
  Bits inherited;
  Bits given[SAMPLE_LABELS];
} Division;

#define FOR_EACH_SUBSET(subset, set)                                                               \
  for (Bits subset = (set), more = true; more; more = (subset), (subset) = ((subset)-1) & (set))

static bool satisfies(Focus focus, const SampleShape *shape);

static Focus whole_neighbourhood(const Evaluator *evaluator, unsigned node, bool is_value) {
  const Sample *sample = evaluator->reference->sample;
  Focus focus = {evaluator, node, 0, is_value};
  for (unsigned index = 0; index < sample->triple_count; index++)
    if (sample->triples[index].subject == node || sample->triples[index].object == node)
      focus.triples |= 1U << index;
  return focus;
}

/* The triples with the predicate and direction of some constraint in `group`; with `and_value`,
 * those that match one in full. */
static Bits concerned(Focus focus, const SampleGroup *group, bool and_value) {
  const Sample *sample = focus.evaluator->reference->sample;
  Bits found = 0;
  for (unsigned index = 0; group && index < group->count; index++)
    found |= concerned(focus, group->operands[index], and_value);
  if (!group || group->kind != IS_CONSTRAINT)
    return found;
  for (unsigned index = 0; index < sample->triple_count; index++) {
    const SampleTriple triple = sample->triples[index];
    const unsigned near = group->inverse ? triple.object : triple.subject;
    const unsigned far = group->inverse ? triple.subject : triple.object;
    if (has_bit(focus.triples, index) && near == focus.node &&
        triple.predicate == group->predicate &&
        (!and_value || !group->value ||
         satisfies(whole_neighbourhood(focus.evaluator, far, true), group->value)))
      found |= 1U << index;
  }
  return found;
}

static Focus seeing(Focus focus, Bits triples) {
  focus.triples = triples;
  return focus;
}

static bool matches(Focus focus, const SampleGroup *group);

static bool matches_each_from(Focus focus, const SampleGroup *group, unsigned first) {
  if (first == group->count)
    return focus.triples == 0;
  const Bits possible = concerned(focus, group->operands[first], false);
  FOR_EACH_SUBSET(part, possible) {
    if (matches(seeing(focus, part), group->operands[first]) &&
        matches_each_from(seeing(focus, focus.triples & ~part), group, first + 1))
      return true;
  }
  return false;
}

static bool matches_once(Focus focus, const SampleGroup *group) {
  if (group->kind == IS_CONSTRAINT)
    return __builtin_popcount(focus.triples) == 1 && concerned(focus, group, true);
  if (group->kind == IS_EACH_OF)
    return matches_each_from(focus, group, 0);
  for (unsigned index = 0; index < group->count; index++)
    if (matches(focus, group->operands[index]))
      return true;
  return false;
}

/* The parts of a repetition have no order, so the next one is that with the first triple. */
static bool matches_repeatedly(Focus focus, const SampleGroup *group, int done) {
  if (focus.triples == 0)
    return done >= group->min || matches_once(focus, group);
  if (done == group->max)
    return false;
  const Bits first = focus.triples & -focus.triples;
  FOR_EACH_SUBSET(others, focus.triples & ~first) {
    if (matches_once(seeing(focus, first | others), group) &&
        matches_repeatedly(seeing(focus, focus.triples & ~first & ~others), group, done + 1))
      return true;
  }
  return false;
}

/* Table 1: whether the triples, all of them, satisfy a triple expression. */
static bool matches(Focus focus, const SampleGroup *group) {
  if (concerned(focus, group, false) != focus.triples)
    return false;
  return !group || matches_repeatedly(focus, group, 0);
}

static bool meets_restriction(const Division *division, unsigned label) {
  const Reference *reference = division->focus.evaluator->reference;
  const Conjuncts conjuncts = reference_conjuncts(reference->units[label]);
  Focus focus = seeing(division->focus, 0);
  for (unsigned ancestor = 0; ancestor <= label; ancestor++)
    if (has_bit(reference->inherited[label], ancestor))
      focus.triples |= division->given[ancestor];
  focus.is_value = false;
  for (unsigned index = 0; index < conjuncts.count; index++)
    if (!satisfies(focus, conjuncts.restriction[index]))
      return false;
  return true;
}

/* Rule 18: gives part of `left` to each ancestor from `label` on, and the rest to the shape. */
static bool divides(Division *division, unsigned label, Bits left) {
  const Focus focus = seeing(division->focus, left);
  if (label == SAMPLE_LABELS)
    return matches(focus, division->shape->body);
  if (!has_bit(division->inherited, label))
    return divides(division, label + 1, left);
  const SampleGroup *body = reference_main_body(focus.evaluator->reference, label);
  const Bits possible = concerned(focus, body, true);
  FOR_EACH_SUBSET(part, possible) {
    division->given[label] = part;
    if (matches(seeing(focus, part), body) && meets_restriction(division, label) &&
        divides(division, label + 1, left & ~part))
      return true;
  }
  return false;
}

/* Rule 17, over the shape's own constraints and those of its ancestors. */
static bool satisfies_shape(Focus focus, const SampleShape *shape) {
  const Reference *reference = focus.evaluator->reference;
  Division division = {focus, shape, reference_inherited(reference, shape), {0}};
  Bits mentioned = concerned(focus, shape->body, false);
  Bits matched = concerned(focus, shape->body, true);
  for (unsigned label = 0; label < SAMPLE_LABELS; label++) {
    if (!has_bit(division.inherited, label))
      continue;
    const SampleGroup *body = reference_main_body(reference, label);
    mentioned |= concerned(focus, body, false);
    matched |= concerned(focus, body, true);
  }
  for (unsigned index = 0; index < reference->sample->triple_count; index++) {
    const SampleTriple triple = reference->sample->triples[index];
    if (has_bit(focus.triples & ~matched, index) && !has_bit(shape->extra, triple.predicate) &&
        (has_bit(mentioned, index) || (shape->closed && triple.subject == focus.node)))
      return false;
  }
  return divides(&division, 0, matched);
}

/* Restrictions within restrictions would ask the same of the same triples for hours. */
static bool remembered(Focus focus, const SampleShape *shape) {
  GHashTable *answers = focus.evaluator->answers;
  const uintptr_t question[] = {(uintptr_t)shape, focus.node, focus.triples, focus.is_value};
  g_autoptr(GBytes) key = g_bytes_new(question, sizeof question);
  gpointer answer;
  if (!g_hash_table_lookup_extended(answers, key, NULL, &answer)) {
    answer = GINT_TO_POINTER(satisfies_shape(focus, shape));
    g_hash_table_insert(answers, g_steal_pointer(&key), answer);
  }
  return answer != NULL;
}

static bool satisfies_label(Focus focus, unsigned label) {
  const Reference *reference = focus.evaluator->reference;
  for (unsigned provider = 0; provider < SAMPLE_LABELS; provider++)
    if (has_bit(reference->providers[label], provider) &&
        (focus.is_value ? has_bit(focus.evaluator->holds[provider], focus.node)
                        : satisfies(focus, reference->units[provider])))
      return true;
  return false;
}

/* Tables 2 and 3. */
static bool satisfies(Focus focus, const SampleShape *shape) {
  const Reference *reference = focus.evaluator->reference;
  switch (shape->kind) {
  case IS_NODE_TEST:
    return has_bit(shape->passing, focus.node);
  case IS_REFERENCE:
    return satisfies_label(focus, shape->label);
  case IS_NOT:
    return !satisfies(focus, shape->operands[0]);
  case IS_SHAPE:
    for (unsigned unit = 0; focus.is_value && unit < reference->unit_count; unit++)
      if (reference->units[unit] == shape)
        return has_bit(focus.evaluator->holds[unit], focus.node);
    return remembered(focus, shape);
  default:
    for (unsigned index = 0; index < shape->count; index++)
      if (satisfies(focus, shape->operands[index]) == (shape->kind == IS_OR))
        return shape->kind == IS_OR;
    return shape->kind == IS_AND;
  }
}

/* Drops the pairs of one stratum that the typing does not bear out, and says if there were any. */
static bool refine(Evaluator *evaluator, int stratum) {
  const Reference *reference = evaluator->reference;
  bool changed = false;
  for (unsigned unit = 0; unit < reference->unit_count; unit++) {
    /* A unit depends on more units than does anything in a stratum below it. */
    if (__builtin_popcountll(reference->depends[unit]) != stratum)
      continue;
    for (unsigned node = 0; node < SAMPLE_NODES; node++) {
      if (has_bit(evaluator->holds[unit], node) &&
          !satisfies(whole_neighbourhood(evaluator, node, false), reference->units[unit])) {
        evaluator->holds[unit] &= ~(1U << node);
        g_hash_table_remove_all(evaluator->answers);
        changed = true;
      }
    }
  }
  return changed;
}

ReferenceTyping reference_typing(const Reference *reference) {
  g_autoptr(GHashTable) answers =
      g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
  Evaluator evaluator = {.reference = reference, .answers = answers};
  for (unsigned unit = 0; unit < reference->unit_count; unit++)
    evaluator.holds[unit] = (1U << SAMPLE_NODES) - 1;
  for (int stratum = 1; stratum <= (int)reference->unit_count;)
    stratum += !refine(&evaluator, stratum);
  ReferenceTyping typing = {0};
  for (unsigned label = 0; label < reference->sample->label_count; label++) {
    if (!has_bit(reference->sample->abstract, label))
      typing.exactly[label] = evaluator.holds[label];
    for (unsigned provider = 0; provider < SAMPLE_LABELS; provider++)
      if (has_bit(reference->providers[label], provider))
        typing.with_descendants[label] |= evaluator.holds[provider];
  }
  return typing;
}

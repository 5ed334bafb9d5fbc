/* Satisfaction and the maximal typing. Sets of triples are divided in every possible way. */
#include "reference.h"

typedef struct {
  const Reference *reference;
  Bits holds[REFERENCE_UNITS]; /* the typing: the nodes that satisfy each label and nested shape */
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
  const SampleShape *picked[SAMPLE_LABELS]; /* an operand of each label */
  Bits inherited;
  Bits given[SAMPLE_LABELS];
} Division;

#define FOR_EACH_SUBSET(subset, set)                                                               \
  for (Bits subset = (set), more = true; more; more = (subset), (subset) = ((subset)-1) & (set))

#define ANY_ANCESTOR SAMPLE_LABELS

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

/* `labels`, and what their picked operands inherit: with `by_extends`, only as descendants. */
static Bits with_ancestors(const Division *division, Bits labels, bool by_extends) {
  for (unsigned label = SAMPLE_LABELS; label-- > 0;)
    if (has_bit(labels, label) &&
        (!by_extends || reference_conjuncts(division->picked[label]).main))
      labels |= reference_bases(division->picked[label]);
  return labels;
}

static const SampleGroup *main_body(const Division *division, unsigned label) {
  const SampleShape *main = reference_conjuncts(division->picked[label]).main;
  return main ? main->body : NULL;
}

static bool satisfies_restriction(Focus focus, const Conjuncts *conjuncts) {
  for (unsigned index = 0; index < conjuncts->count; index++)
    if (!satisfies(focus, conjuncts->restriction[index]))
      return false;
  return true;
}

static bool meets_restriction(const Division *division, unsigned label) {
  const Conjuncts conjuncts = reference_conjuncts(division->picked[label]);
  const Bits seen = with_ancestors(division, 1U << label, false);
  Focus focus = seeing(division->focus, 0);
  for (unsigned ancestor = 0; ancestor <= label; ancestor++)
    if (has_bit(seen, ancestor))
      focus.triples |= division->given[ancestor];
  focus.is_value = false;
  return satisfies_restriction(focus, &conjuncts);
}

/* Rule 18: gives part of `left` to each ancestor from `label` on, and the rest to the shape. */
static bool divides(Division *division, unsigned label, Bits left) {
  const Focus focus = seeing(division->focus, left);
  if (label == SAMPLE_LABELS)
    return matches(focus, division->shape->body);
  if (!has_bit(division->inherited, label))
    return divides(division, label + 1, left);
  const SampleGroup *body = main_body(division, label);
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
static bool satisfies_with_picks(Division division) {
  const Focus focus = division.focus;
  const SampleShape *shape = division.shape;
  const Reference *reference = focus.evaluator->reference;
  division.inherited = with_ancestors(&division, shape->extends, false);
  Bits mentioned = concerned(focus, shape->body, false);
  Bits matched = concerned(focus, shape->body, true);
  for (unsigned label = 0; label < SAMPLE_LABELS; label++) {
    if (!has_bit(division.inherited, label))
      continue;
    const SampleGroup *body = main_body(&division, label);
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

/* Extending an OR is extending any one of its operands. This tries each, for the labels from
 * `label` on; unless it is ANY_ANCESTOR, the picks must make the shape a descendant of `ancestor`.
 */
static bool satisfies_shape(Division *division, unsigned label, unsigned ancestor) {
  const Reference *reference = division->focus.evaluator->reference;
  if (label == SAMPLE_LABELS)
    return (ancestor == ANY_ANCESTOR ||
            has_bit(with_ancestors(division, division->shape->extends, true), ancestor)) &&
           satisfies_with_picks(*division);
  if (!has_bit(division->inherited, label))
    return satisfies_shape(division, label + 1, ancestor);
  for (unsigned unit = reference->first_operand[label]; unit < reference->first_operand[label + 1];
       unit++) {
    division->picked[label] = reference->units[unit];
    if (satisfies_shape(division, label + 1, ancestor))
      return true;
  }
  return false;
}

/* Restrictions within restrictions would ask the same of the same triples for hours. */
static bool remembered(Focus focus, const SampleShape *shape, unsigned ancestor) {
  GHashTable *answers = focus.evaluator->answers;
  const uintptr_t question[] = {(uintptr_t)shape, focus.node, focus.triples, focus.is_value,
                                ancestor};
  g_autoptr(GBytes) key = g_bytes_new(question, sizeof question);
  gpointer answer;
  if (!g_hash_table_lookup_extended(answers, key, NULL, &answer)) {
    Division division = {.focus = focus,
                         .shape = shape,
                         .inherited = reference_inherited(focus.evaluator->reference, shape)};
    answer = GINT_TO_POINTER(satisfies_shape(&division, 0, ancestor));
    g_hash_table_insert(answers, g_steal_pointer(&key), answer);
  }
  return answer != NULL;
}

static bool satisfies_as_descendant(Focus focus, const SampleShape *operand, unsigned ancestor) {
  const Conjuncts conjuncts = reference_conjuncts(operand);
  return conjuncts.main && remembered(focus, conjuncts.main, ancestor) &&
         satisfies_restriction(focus, &conjuncts);
}

static bool satisfies_label(Focus focus, unsigned label) {
  const Reference *reference = focus.evaluator->reference;
  if (focus.is_value)
    return has_bit(focus.evaluator->holds[label], focus.node);
  for (unsigned provider = 0; provider < SAMPLE_LABELS; provider++) {
    if (!has_bit(reference->providers[label], provider))
      continue;
    for (unsigned unit = reference->first_operand[provider];
         unit < reference->first_operand[provider + 1]; unit++)
      if (provider == label ? satisfies(focus, reference->units[unit])
                            : satisfies_as_descendant(focus, reference->units[unit], label))
        return true;
  }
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
    return remembered(focus, shape, ANY_ANCESTOR);
  default:
    for (unsigned index = 0; index < shape->count; index++)
      if (satisfies(focus, shape->operands[index]) == (shape->kind == IS_OR))
        return shape->kind == IS_OR;
    return shape->kind == IS_AND;
  }
}

/* An operand has no place in the typing: only its label has. */
static bool unit_holds(const Evaluator *evaluator, unsigned unit, unsigned node) {
  const Reference *reference = evaluator->reference;
  const unsigned labels = reference->sample->label_count;
  const Focus focus = whole_neighbourhood(evaluator, node, false);
  if (unit < labels)
    return satisfies_label(focus, unit);
  return unit < reference->first_operand[labels] || satisfies(focus, reference->units[unit]);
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
      if (has_bit(evaluator->holds[unit], node) && !unit_holds(evaluator, unit, node)) {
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
    typing.with_descendants[label] = evaluator.holds[label];
    for (unsigned node = 0; !has_bit(reference->sample->abstract, label) && node < SAMPLE_NODES;
         node++)
      if (satisfies(whole_neighbourhood(&evaluator, node, false),
                    reference->sample->definitions[label]))
        typing.exactly[label] |= 1U << node;
  }
  return typing;
}

/* A choice has a shape that must hold for it to. An arc rules the choice out if that shape would
 * fail on it: its predicate is mentioned and its value is not listed, or the shape is CLOSED and
 * does not mention it. The choice is also ruled out without an arc for its key, which is one
 * required constraint. Both only ever drop a choice that would fail.
 *
 * What an ancestor says is entered once, for the set of all the choices that inherit from it. */
#include "core/compile/choice-filter.h"

#include "core/compile/hierarchy.h"

#include <string.h>

enum { WORD_BITS = 64, MOST_VALUES_LISTED = 16 };

/* What an arc does to the choices: one for its predicate, and one for each listed value. */
typedef struct {
  Bits *admits;
  Bits *unlocks;
  Bits *mentions;     /* of a predicate: the choices that have a say in it */
  GHashTable *values; /* of a predicate: from the term id of a value to its Entry */
} ArcEffect;

struct ChoiceFilter {
  Arena arena;
  const Terms *terms;
  size_t words;
  bool has_closed;
  Bits *all, *open, *unkeyed;
  GHashTable *predicates; /* from a term id to its Entry */
};

static void set_bit(Bits *bits, size_t choice) {
  bits[choice / WORD_BITS] |= (Bits)1 << choice % WORD_BITS;
}

static ArcEffect *entry_for(ChoiceFilter *filter, GHashTable **table, TermId id) {
  if (!*table)
    *table = g_hash_table_new(NULL, NULL);
  ArcEffect *entry = g_hash_table_lookup(*table, GUINT_TO_POINTER(id));
  if (!entry) {
    Bits *bits = arena_new(&filter->arena, Bits, filter->words * 3);
    entry = arena_new(&filter->arena, ArcEffect, 1);
    *entry = (ArcEffect){bits, bits + filter->words, bits + filter->words * 2, NULL};
    g_hash_table_insert(*table, GUINT_TO_POINTER(id), entry);
  }
  return entry;
}

/* The values of a constraint that lists them all, or NULL. */
static const NodeConstraint *listed_values(const Clause *constraint) {
  const Expr *value = constraint->value;
  if (value && value->kind == EXPR_REFERENCE)
    value = value->direct;
  if (!value || value->kind != EXPR_NODE)
    return NULL;
  const NodeConstraint *listed = value->source->constraint;
  if (!listed->has_values || listed->values.count > MOST_VALUES_LISTED)
    return NULL;
  for (size_t i = 0; i < listed->values.count; i++)
    if (listed->values.items[i].kind != VALUES_TERM)
      return NULL;
  return listed;
}

/* The choices that have a certain constraint: a bit set of them, or a single choice. */
typedef struct {
  const Bits *set;
  size_t choice;
} Holders;

static void add_holders(const ChoiceFilter *filter, Bits *bits, Holders holders) {
  if (!holders.set)
    set_bit(bits, holders.choice);
  for (size_t i = 0; holders.set && i < filter->words; i++)
    bits[i] |= holders.set[i];
}

/* Enters the holders for the predicate of `constraint`, or for each value that it lists. */
static void mark(ChoiceFilter *filter, const Clause *constraint, Holders holders, bool unlocks) {
  ArcEffect *entry = entry_for(filter, &filter->predicates, constraint->source->predicate->id);
  const NodeConstraint *listed = listed_values(constraint);
  if (!listed)
    add_holders(filter, unlocks ? entry->unlocks : entry->admits, holders);
  for (size_t i = 0; listed && i < listed->values.count; i++) {
    ArcEffect *value = entry_for(filter, &entry->values, listed->values.items[i].text->id);
    add_holders(filter, unlocks ? value->unlocks : value->admits, holders);
  }
}

static void mention(ChoiceFilter *filter, const Term *predicate, Holders holders, bool admits_all) {
  ArcEffect *entry = entry_for(filter, &filter->predicates, predicate->id);
  add_holders(filter, entry->mentions, holders);
  if (admits_all)
    add_holders(filter, entry->admits, holders);
}

/* `clause` may be NULL. */
static void add_constraints(ChoiceFilter *filter, const Clause *clause, Holders holders) {
  for (size_t i = 0; clause && i < clause->operands.count; i++)
    add_constraints(filter, clause->operands.items[i], holders);
  if (!clause || clause->kind != TRIPLE_CONSTRAINT)
    return;
  /* An inverse constraint may take an outgoing arc that is a loop. */
  mention(filter, clause->source->predicate, holders, clause->source->inverse);
  mark(filter, clause, holders, false);
}

/* A forward constraint that needs a triple whenever `clause` matches, or NULL. One with listed
 * values sets a shape apart best. */
static const Clause *required_constraint(const Clause *clause) {
  if (!clause || !clause->source->min ||
      (clause->kind == TRIPLE_ONE_OF && clause->operands.count > 1))
    return NULL;
  if (clause->kind == TRIPLE_CONSTRAINT)
    return clause->source->inverse ? NULL : clause;
  const Clause *first = NULL;
  for (size_t i = 0; i < clause->operands.count; i++) {
    const Clause *required = required_constraint(clause->operands.items[i]);
    if (required && listed_values(required))
      return required;
    first = first ? first : required;
  }
  return first;
}

/* What is known of an ancestor of the choices that have no OR above them. */
typedef struct {
  Bits *heirs; /* the choices that inherit from it */
  const Clause *key;
} AncestorFacts;

typedef struct {
  ChoiceFilter *filter;
  const Schema *schema;
  Arena scratch;
  Disjuncts by_rank;     /* the ancestors */
  GHashTable *ancestors; /* from a LabelId to its Ancestor */
} FilterBuilder;

static AncestorFacts *ancestor_of(const FilterBuilder *builder, LabelId label) {
  return g_hash_table_lookup(builder->ancestors, GUINT_TO_POINTER(label));
}

static const Clause *find_key(const FilterBuilder *builder, const Clause *clause, LabelIds bases) {
  const Clause *key = required_constraint(clause);
  for (size_t i = 0; !key && i < bases.count; i++)
    key = ancestor_of(builder, bases.items[i])->key;
  return key;
}

/* A shape that must hold for the expression to, or NULL. */
static const Expr *necessary_shape(const Expr *expr) {
  for (size_t i = 0; expr->kind == EXPR_AND && i < expr->operands.count; i++) {
    const Expr *shape = necessary_shape(expr->operands.items[i]);
    if (shape && !is_empty_shape(shape))
      return shape;
  }
  return expr->kind == EXPR_SHAPE ? expr : NULL;
}

static gint compare_ranks(gconstpointer left, gconstpointer right, gpointer schema) {
  const Label *labels = ((const Schema *)schema)->labels.items;
  const uint32_t a = labels[(*(const Disjunct *const *)left)->label].rank;
  const uint32_t b = labels[(*(const Disjunct *const *)right)->label].rank;
  return (a > b) - (a < b);
}

static void find_ancestors(FilterBuilder *builder, const Choices *choices) {
  Numbers bases = {0};
  for (size_t i = 0; i < choices->list.count; i++) {
    const Expr *shape = necessary_shape(choices->list.items[i].expr);
    for (size_t j = 0; shape && !shape->picks.count && j < shape->extends.count; j++)
      vector_push(&bases, shape->extends.items[j]);
  }
  Disjuncts *found = &builder->by_rank;
  hierarchy_ancestors(builder->schema, (LabelIds){bases.items, bases.count}, NO_PICKS, found);
  vector_clear(&bases);
  g_qsort_with_data(found->items, (gint)found->count, sizeof(const Disjunct *), compare_ranks,
                    (gpointer)builder->schema);
  for (size_t i = 0; i < found->count; i++) {
    const Disjunct *disjunct = found->items[i];
    AncestorFacts *ancestor = arena_new(&builder->scratch, AncestorFacts, 1);
    *ancestor = (AncestorFacts){arena_new(&builder->scratch, Bits, builder->filter->words),
                                find_key(builder, disjunct->clause, disjunct->bases)};
    g_hash_table_insert(builder->ancestors, GUINT_TO_POINTER(disjunct->label), ancestor);
  }
}

static void add_heirs(const FilterBuilder *builder, LabelIds bases, Holders heirs) {
  for (size_t i = 0; i < bases.count; i++)
    add_holders(builder->filter, ancestor_of(builder, bases.items[i])->heirs, heirs);
}

/* Variants of one shape have different ancestors, so each variant's are entered separately. */
static const Clause *add_variant(const FilterBuilder *builder, const Expr *shape, Holders choice) {
  const Clause *key = required_constraint(shape->clause);
  Disjuncts ancestors = {0};
  hierarchy_ancestors(builder->schema, shape->extends, shape->picks, &ancestors);
  for (size_t i = 0; i < ancestors.count; i++) {
    add_constraints(builder->filter, ancestors.items[i]->clause, choice);
    key = key ? key : required_constraint(ancestors.items[i]->clause);
  }
  vector_clear(&ancestors);
  return key;
}

/* Returns the shape's key, or NULL. */
static const Clause *add_shape(const FilterBuilder *builder, const Expr *shape, Holders choice) {
  const TermList extra = shape->source->shape.extra;
  for (size_t i = 0; i < extra.count; i++)
    mention(builder->filter, extra.items[i], choice, true);
  add_constraints(builder->filter, shape->clause, choice);
  if (shape->picks.count)
    return add_variant(builder, shape, choice);
  add_heirs(builder, shape->extends, choice);
  return find_key(builder, shape->clause, shape->extends);
}

static void add_choice(const FilterBuilder *builder, const Expr *shape, size_t choice) {
  ChoiceFilter *filter = builder->filter;
  const Clause *key = shape ? add_shape(builder, shape, (Holders){NULL, choice}) : NULL;
  set_bit(filter->all, choice);
  if (shape && shape->source->shape.closed)
    filter->has_closed = true;
  else
    set_bit(filter->open, choice);
  if (key)
    mark(filter, key, (Holders){NULL, choice}, true);
  else
    set_bit(filter->unkeyed, choice);
}

static void add_choices(ChoiceFilter *filter, const Schema *schema, const Choices *choices) {
  g_autoptr(GHashTable) ancestors = g_hash_table_new(NULL, NULL);
  FilterBuilder builder = {.filter = filter, .schema = schema, .ancestors = ancestors};
  find_ancestors(&builder, choices);
  for (size_t i = 0; i < choices->list.count; i++)
    add_choice(&builder, necessary_shape(choices->list.items[i].expr), i);
  while (builder.by_rank.count) {
    const Disjunct *disjunct = vector_pop(&builder.by_rank);
    const Holders heirs = {ancestor_of(&builder, disjunct->label)->heirs, 0};
    add_constraints(filter, disjunct->clause, heirs);
    add_heirs(&builder, disjunct->bases, heirs);
  }
  vector_clear(&builder.by_rank);
  arena_clear(&builder.scratch);
}

static void admit_in_open_shapes(gpointer key G_GNUC_UNUSED, gpointer value, gpointer data) {
  const ChoiceFilter *filter = data;
  ArcEffect *entry = value;
  for (size_t i = 0; i < filter->words; i++)
    entry->admits[i] |= filter->open[i] & ~entry->mentions[i];
}

ChoiceFilter *choice_filter_new(const Schema *schema, const Choices *choices) {
  ChoiceFilter *filter = g_new0(ChoiceFilter, 1);
  filter->terms = schema->document->terms;
  filter->words = (choices->list.count + WORD_BITS - 1) / WORD_BITS;
  filter->all = arena_new(&filter->arena, Bits, filter->words * 3);
  filter->open = filter->all + filter->words;
  filter->unkeyed = filter->open + filter->words;
  filter->predicates = g_hash_table_new(NULL, NULL);
  add_choices(filter, schema, choices);
  g_hash_table_foreach(filter->predicates, admit_in_open_shapes, filter);
  return filter;
}

static void free_values(gpointer key G_GNUC_UNUSED, gpointer value, gpointer data G_GNUC_UNUSED) {
  ArcEffect *entry = value;
  g_clear_pointer(&entry->values, g_hash_table_unref);
}

void choice_filter_free(ChoiceFilter *filter) {
  if (!filter)
    return;
  g_hash_table_foreach(filter->predicates, free_values, NULL);
  g_hash_table_unref(filter->predicates);
  arena_clear(&filter->arena);
  g_free(filter);
}

size_t choice_filter_words(const ChoiceFilter *filter) {
  return filter->words;
}

bool choice_filter_has_closed(const ChoiceFilter *filter) {
  return filter->has_closed;
}

void choice_filter_start(const ChoiceFilter *filter, ChoiceSets sets) {
  memcpy(sets.admitted, filter->all, filter->words * sizeof(Bits));
  memcpy(sets.unlocked, filter->unkeyed, filter->words * sizeof(Bits));
}

void choice_filter_apply(const ChoiceFilter *filter, ChoiceSets sets, TermId predicate,
                         const Term *value) {
  const ArcEffect *entry = g_hash_table_lookup(filter->predicates, GUINT_TO_POINTER(predicate));
  if (!entry) {
    for (size_t i = 0; i < filter->words; i++)
      sets.admitted[i] &= filter->open[i];
    return;
  }
  const Term *known = entry->values ? terms_find_foreign(filter->terms, value) : NULL;
  const ArcEffect *listed =
      known ? g_hash_table_lookup(entry->values, GUINT_TO_POINTER(known->id)) : NULL;
  if (!listed)
    listed = entry;
  for (size_t i = 0; i < filter->words; i++) {
    sets.admitted[i] &= entry->admits[i] | listed->admits[i];
    sets.unlocked[i] |= entry->unlocks[i] | listed->unlocks[i];
  }
}

size_t next_choice(const Bits *set, size_t from, size_t count) {
  for (; set && from < count; from = (from / WORD_BITS + 1) * WORD_BITS) {
    const Bits rest = set[from / WORD_BITS] >> from % WORD_BITS;
    if (rest)
      return from + (size_t)__builtin_ctzll(rest);
  }
  return MIN(from, count);
}

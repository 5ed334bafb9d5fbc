#include "compile/choice-filter.h"

#include "compile/plan.h"

#include <string.h>

enum { WORD_BITS = 64, MOST_VALUES_LISTED = 16 };

/* What an arc does to the choices: one for its predicate, and one for each listed value. */
typedef struct {
  Bits *admits;
  Bits *unlocks;
  Bits *mentions;     /* of a predicate: the choices that have a say in it */
  GHashTable *values; /* of a predicate: from the term id of a value to its Entry */
} Entry;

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

static Entry *entry_for(ChoiceFilter *filter, GHashTable **table, TermId id) {
  if (!*table)
    *table = g_hash_table_new(NULL, NULL);
  Entry *entry = g_hash_table_lookup(*table, GUINT_TO_POINTER(id));
  if (!entry) {
    Bits *bits = arena_new(&filter->arena, Bits, filter->words * 3);
    entry = arena_new(&filter->arena, Entry, 1);
    *entry = (Entry){bits, bits + filter->words, bits + filter->words * 2, NULL};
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

/* Sets the choice's bit for the predicate of `constraint`, or for each value that it lists. */
static void mark(ChoiceFilter *filter, const Clause *constraint, size_t choice, bool unlocks) {
  Entry *entry = entry_for(filter, &filter->predicates, constraint->source->predicate->id);
  const NodeConstraint *listed = listed_values(constraint);
  if (!listed)
    set_bit(unlocks ? entry->unlocks : entry->admits, choice);
  for (size_t i = 0; listed && i < listed->values.count; i++) {
    Entry *value = entry_for(filter, &entry->values, listed->values.items[i].text->id);
    set_bit(unlocks ? value->unlocks : value->admits, choice);
  }
}

static void add_slot(ChoiceFilter *filter, const ShapePlan *plan, const Slot *slot, size_t choice) {
  Entry *entry = entry_for(filter, &filter->predicates, slot->predicate);
  set_bit(entry->mentions, choice);
  /* An inverse constraint may take an outgoing arc that is a loop. */
  if (slot->extra || slot->inverse)
    set_bit(entry->admits, choice);
  for (size_t i = 0; i < slot->leaves.count; i++)
    mark(filter, plan->steps.items[slot->leaves.items[i]].clause, choice, false);
}

/* A required arc that sets the shape apart: from the nearest part that has any, and with listed
 * values if possible. */
static const Clause *find_key(const ShapePlan *plan) {
  const Step *key = NULL;
  for (uint32_t i = 0; i < plan->steps.count; i = plan->steps.items[i].end) {
    const Step *step = &plan->steps.items[i];
    if (key && (step->part > key->part || listed_values(key->clause)))
      break;
    if (step->kind == TRIPLE_CONSTRAINT && step->repeat.low && !step->clause->source->inverse &&
        (!key || listed_values(step->clause)))
      key = step;
  }
  return key ? key->clause : NULL;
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

static void add_choice(ChoiceFilter *filter, const ShapePlan *plan, size_t choice) {
  const Clause *key = plan ? find_key(plan) : NULL;
  set_bit(filter->all, choice);
  if (plan && plan->closed)
    filter->has_closed = true;
  else
    set_bit(filter->open, choice);
  if (key)
    mark(filter, key, choice, true);
  else
    set_bit(filter->unkeyed, choice);
  for (size_t i = 0; plan && i < plan->slots.count; i++)
    add_slot(filter, plan, &plan->slots.items[i], choice);
}

static void admit_in_open_shapes(gpointer key G_GNUC_UNUSED, gpointer value, gpointer data) {
  const ChoiceFilter *filter = data;
  Entry *entry = value;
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
  for (size_t i = 0; i < choices->list.count; i++) {
    const Expr *shape = necessary_shape(choices->list.items[i].expr);
    add_choice(filter, shape && !plan_is_rationed(schema, shape) ? shape_plan(schema, shape) : NULL,
               i);
  }
  g_hash_table_foreach(filter->predicates, admit_in_open_shapes, filter);
  return filter;
}

static void free_values(gpointer key G_GNUC_UNUSED, gpointer value, gpointer data G_GNUC_UNUSED) {
  Entry *entry = value;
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
  const Entry *entry = g_hash_table_lookup(filter->predicates, GUINT_TO_POINTER(predicate));
  if (!entry) {
    for (size_t i = 0; i < filter->words; i++)
      sets.admitted[i] &= filter->open[i];
    return;
  }
  const Term *known = entry->values ? terms_find_foreign(filter->terms, value) : NULL;
  const Entry *listed =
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

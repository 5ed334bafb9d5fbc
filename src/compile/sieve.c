#include "compile/sieve.h"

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

struct Sieve {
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

static Entry *entry_for(Sieve *sieve, GHashTable **table, TermId id) {
  if (!*table)
    *table = g_hash_table_new(NULL, NULL);
  Entry *entry = g_hash_table_lookup(*table, GUINT_TO_POINTER(id));
  if (!entry) {
    Bits *bits = arena_new(&sieve->arena, Bits, sieve->words * 3);
    entry = arena_new(&sieve->arena, Entry, 1);
    *entry = (Entry){bits, bits + sieve->words, bits + sieve->words * 2, NULL};
    g_hash_table_insert(*table, GUINT_TO_POINTER(id), entry);
  }
  return entry;
}

/* The values of a constraint that lists them all, or NULL. */
static const NodeConstraint *listed_values(const Rule *constraint) {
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
static void mark(Sieve *sieve, const Rule *constraint, size_t choice, bool unlocks) {
  Entry *entry = entry_for(sieve, &sieve->predicates, constraint->source->predicate->id);
  const NodeConstraint *listed = listed_values(constraint);
  if (!listed)
    set_bit(unlocks ? entry->unlocks : entry->admits, choice);
  for (size_t i = 0; listed && i < listed->values.count; i++) {
    Entry *value = entry_for(sieve, &entry->values, listed->values.items[i].text->id);
    set_bit(unlocks ? value->unlocks : value->admits, choice);
  }
}

static void add_slot(Sieve *sieve, const Plan *plan, const Slot *slot, size_t choice) {
  Entry *entry = entry_for(sieve, &sieve->predicates, slot->predicate);
  set_bit(entry->mentions, choice);
  /* An inverse constraint may take an outgoing arc that is a loop. */
  if (slot->extra || slot->inverse)
    set_bit(entry->admits, choice);
  for (size_t i = 0; i < slot->leaves.count; i++)
    mark(sieve, plan->steps.items[slot->leaves.items[i]].rule, choice, false);
}

/* A required arc that sets the shape apart: from the nearest part that has any, and with listed
 * values if possible. */
static const Rule *find_key(const Plan *plan) {
  const Step *key = NULL;
  for (uint32_t i = 0; i < plan->steps.count; i = plan->steps.items[i].end) {
    const Step *step = &plan->steps.items[i];
    if (key && (step->part > key->part || listed_values(key->rule)))
      break;
    if (step->kind == TRIPLE_CONSTRAINT && step->repeat.low && !step->rule->source->inverse &&
        (!key || listed_values(step->rule)))
      key = step;
  }
  return key ? key->rule : NULL;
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

static void add_choice(Sieve *sieve, const Plan *plan, size_t choice) {
  const Rule *key = plan ? find_key(plan) : NULL;
  set_bit(sieve->all, choice);
  if (plan && plan->closed)
    sieve->has_closed = true;
  else
    set_bit(sieve->open, choice);
  if (key)
    mark(sieve, key, choice, true);
  else
    set_bit(sieve->unkeyed, choice);
  for (size_t i = 0; plan && i < plan->slots.count; i++)
    add_slot(sieve, plan, &plan->slots.items[i], choice);
}

static void admit_in_open_shapes(gpointer key G_GNUC_UNUSED, gpointer value, gpointer data) {
  const Sieve *sieve = data;
  Entry *entry = value;
  for (size_t i = 0; i < sieve->words; i++)
    entry->admits[i] |= sieve->open[i] & ~entry->mentions[i];
}

Sieve *sieve_new(const Schema *schema, const Choices *choices) {
  Sieve *sieve = g_new0(Sieve, 1);
  sieve->terms = schema->document->terms;
  sieve->words = (choices->list.count + WORD_BITS - 1) / WORD_BITS;
  sieve->all = arena_new(&sieve->arena, Bits, sieve->words * 3);
  sieve->open = sieve->all + sieve->words;
  sieve->unkeyed = sieve->open + sieve->words;
  sieve->predicates = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < choices->list.count; i++) {
    const Expr *shape = necessary_shape(choices->list.items[i].expr);
    add_choice(sieve, shape && !plan_is_rationed(schema, shape) ? shape_plan(schema, shape) : NULL,
               i);
  }
  g_hash_table_foreach(sieve->predicates, admit_in_open_shapes, sieve);
  return sieve;
}

static void free_values(gpointer key G_GNUC_UNUSED, gpointer value, gpointer data G_GNUC_UNUSED) {
  Entry *entry = value;
  g_clear_pointer(&entry->values, g_hash_table_unref);
}

void sieve_free(Sieve *sieve) {
  if (!sieve)
    return;
  g_hash_table_foreach(sieve->predicates, free_values, NULL);
  g_hash_table_unref(sieve->predicates);
  arena_clear(&sieve->arena);
  g_free(sieve);
}

size_t sieve_words(const Sieve *sieve) {
  return sieve->words;
}

bool sieve_has_closed(const Sieve *sieve) {
  return sieve->has_closed;
}

void sieve_start(const Sieve *sieve, Sifting sifting) {
  memcpy(sifting.admitted, sieve->all, sieve->words * sizeof(Bits));
  memcpy(sifting.unlocked, sieve->unkeyed, sieve->words * sizeof(Bits));
}

void sieve_sift(const Sieve *sieve, Sifting sifting, TermId predicate, const Term *value) {
  const Entry *entry = g_hash_table_lookup(sieve->predicates, GUINT_TO_POINTER(predicate));
  if (!entry) {
    for (size_t i = 0; i < sieve->words; i++)
      sifting.admitted[i] &= sieve->open[i];
    return;
  }
  const Term *known = entry->values ? terms_find_foreign(sieve->terms, value) : NULL;
  const Entry *listed =
      known ? g_hash_table_lookup(entry->values, GUINT_TO_POINTER(known->id)) : NULL;
  if (!listed)
    listed = entry;
  for (size_t i = 0; i < sieve->words; i++) {
    sifting.admitted[i] &= entry->admits[i] | listed->admits[i];
    sifting.unlocked[i] |= entry->unlocks[i] | listed->unlocks[i];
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

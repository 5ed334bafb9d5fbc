#include "core/term/terms.h"

#include "core/base/pages.h"
#include "core/term/batch.h"

#include <string.h>

/* Anonymous nodes are labelled with this and a number from 1, and are not in the hash table. */
#define ANONYMOUS_PREFIX "anon"

enum { FIRST_SLOTS = 1024, LONGEST_TERM = (1 << 28) - 1, LABEL_SIZE = 32, USUAL_TERM_SIZE = 40 };

typedef struct TermSlot {
  uint32_t hash;
  TermId id;
} TermSlot;

typedef struct {
  TermKind kind;
  const char *text;
  size_t length;
  const Term *qualifier;
} TermKey;

/* What follows the empty text of a triple term. It holds ids, since an anonymous node may get
 * another Term when its label is taken. */
typedef struct {
  char empty_text;
  TermId ids[PART_COUNT];
  const Terms *terms;
} TripleParts;

static inline uint32_t qualify_hash(uint32_t text_hash, TermKind kind, TermId qualifier) {
  return text_hash + (qualifier + kind) * 0x9E3779B1U;
}

static inline uint32_t hash_key(TermKey key) {
  return qualify_hash(hash_bytes(key.text, key.length), key.kind,
                      key.qualifier ? key.qualifier->id : NO_TERM);
}

static inline TermSlot *find_slot(const Terms *terms, TermKey key, uint32_t hash) {
  for (size_t at = hash & terms->mask;; at = (at + 1) & terms->mask) {
    TermSlot *slot = &terms->slots[at];
    if (slot->id == NO_TERM)
      return slot;
    if (slot->hash != hash)
      continue;
    const Term *term = terms->by_id.items[slot->id];
    if (term->length == key.length && term->kind == key.kind && term->qualifier == key.qualifier &&
        same_bytes(term->text, key.text, key.length))
      return slot;
  }
}

/* A large table only doubles, since growing it to a wrongly guessed size would waste much memory.
 */
static size_t grown_size(const Terms *terms) {
  enum { GREATEST_FACTOR = 8, LARGEST_GUESS = 1 << 20 };
  const size_t size = terms->mask + 1;
  size_t factor = 2;
  while ((double)factor < terms->growth && factor < GREATEST_FACTOR &&
         size * factor < LARGEST_GUESS)
    factor *= 2;
  return size * factor;
}

G_GNUC_NO_INLINE static void grow_slots(Terms *terms) {
  const size_t mask = grown_size(terms) - 1;
  TermSlot *slots = pages_new((mask + 1) * sizeof(TermSlot));
  for (size_t old = 0; old <= terms->mask; old++) {
    const TermSlot slot = terms->slots[old];
    if (slot.id == NO_TERM)
      continue;
    size_t at = slot.hash & mask;
    while (slots[at].id != NO_TERM)
      at = (at + 1) & mask;
    slots[at] = slot;
  }
  pages_free(terms->slots, (terms->mask + 1) * sizeof(TermSlot));
  terms->slots = slots;
  terms->mask = mask;
}

static inline Term *new_term(Terms *terms, TermKey key, TermId id) {
  if (key.length > LONGEST_TERM || id == UINT32_MAX)
    g_error("more terms, or a longer one, than a dictionary can hold");
  Term *term = arena_alloc(&terms->arena,
                           sizeof *term + (key.length + 1) * (key.kind == TERM_LANGUAGE ? 2 : 1));
  *term = (Term){key.qualifier, id, (uint32_t)key.length, key.kind, false};
  copy_bytes(term->text, key.text, key.length);
  return term;
}

static inline void fill_slot(Terms *terms, TermSlot *slot, uint32_t hash, TermId id) {
  *slot = (TermSlot){hash, id};
  if (++terms->used > terms->mask / 8 * 5)
    grow_slots(terms);
}

static inline bool looks_anonymous(TermKey key) {
  const size_t prefix = strlen(ANONYMOUS_PREFIX);
  return key.kind == TERM_BLANK && key.length > prefix &&
         memcmp(key.text, ANONYMOUS_PREFIX, prefix) == 0;
}

static size_t number_in_label(TermKey key) {
  size_t number = 0;
  for (size_t at = strlen(ANONYMOUS_PREFIX);
       at < MIN(key.length, LABEL_SIZE / 2) && g_ascii_isdigit(key.text[at]); at++)
    number = number * 10 + (size_t)(key.text[at] - '0');
  return number;
}

static const Term *find_anonymous(const Terms *terms, TermKey key) {
  const size_t number = number_in_label(key);
  if (!number || number > terms->anonymous.count)
    return NULL;
  const Term *term = terms_get(terms, terms->anonymous.items[number - 1]);
  return term->length == key.length && memcmp(term->text, key.text, key.length) == 0 ? term : NULL;
}

static size_t write_label(char *label, size_t number) {
  size_t length = strlen(ANONYMOUS_PREFIX);
  memcpy(label, ANONYMOUS_PREFIX, length + 1);
  for (size_t rest = number; rest; rest /= 10)
    length++;
  for (size_t at = length; number; number /= 10)
    label[--at] = (char)('0' + number % 10);
  return length;
}

/* An anonymous node with a label that nobody has given. */
static const Term *label_anonymous(Terms *terms, size_t number) {
  char label[LABEL_SIZE];
  const size_t stem = write_label(label, number);
  TermKey key = {TERM_BLANK, label, stem, NULL};
  for (unsigned n = 1; terms->has_lookalikes && find_slot(terms, key, hash_key(key))->id; n++)
    key.length = stem + (size_t)g_snprintf(label + stem, sizeof label - stem, "_%u", n);
  Term *term = new_term(terms, key, terms->anonymous.items[number - 1]);
  term->anonymous = true;
  return term;
}

const Term *terms_anonymous(Terms *terms) {
  vector_push(&terms->anonymous, terms_count(terms));
  const Term *term = label_anonymous(terms, terms->anonymous.count);
  vector_push(&terms->by_id, term);
  return term;
}

G_GNUC_NO_INLINE static void make_way_for_label(Terms *terms, TermKey key) {
  terms->has_lookalikes = true;
  const Term *namesake = find_anonymous(terms, key);
  if (namesake)
    terms->by_id.items[namesake->id] = label_anonymous(terms, number_in_label(key));
}

static inline const Term *add_term(Terms *terms, TermKey key, TermSlot *slot, uint32_t hash) {
  const Term *term = new_term(terms, key, terms_count(terms));
  vector_push(&terms->by_id, term);
  fill_slot(terms, slot, hash, term->id);
  if (G_UNLIKELY(looks_anonymous(key)))
    make_way_for_label(terms, key);
  return term;
}

static inline const Term *intern(Terms *terms, TermKey key, uint32_t hash) {
  TermSlot *slot = find_slot(terms, key, hash);
  return slot->id ? terms->by_id.items[slot->id] : add_term(terms, key, slot, hash);
}

const Term *terms_intern(Terms *terms, TermKind kind, const char *text, size_t length,
                         const Term *qualifier) {
  const TermKey key = {kind, text, length, qualifier};
  return intern(terms, key, hash_key(key));
}

static inline TermKey key_of(const Terms *terms, const TermBatch *batch, const PendingTerm *term) {
  return (TermKey){term->kind, pending_text(batch, term), term->length,
                   terms->by_id.items[term->qualifier]};
}

const Term *terms_intern_last(Terms *terms, TermBatch *batch) {
  const PendingTerm *last = &vector_pop(&batch->terms);
  const TermKey key = key_of(terms, batch, last);
  if (!last->is_borrowed)
    batch->bytes.count = last->offset;
  return intern(terms, key, hash_key(key));
}

/* A look-up reads a slot, then an entry of `by_id`, then the term. Each pass fetches ahead what
 * the next one reads. */
static void intern_run(Terms *terms, const TermBatch *batch, PendingTerm *const *run,
                       size_t count) {
  uint32_t hashes[BATCH_TERMS];
  for (size_t i = 0; i < count; i++) {
    hashes[i] = qualify_hash(run[i]->hash, run[i]->kind, run[i]->qualifier);
    __builtin_prefetch(&terms->slots[hashes[i] & terms->mask]);
  }
  TermId likely[BATCH_TERMS];
  size_t known = 0;
  for (size_t i = 0; i < count; i++) {
    size_t at = hashes[i] & terms->mask;
    while (terms->slots[at].id && terms->slots[at].hash != hashes[i])
      at = (at + 1) & terms->mask;
    likely[known] = terms->slots[at].id;
    __builtin_prefetch(&terms->by_id.items[likely[known]]);
    known += likely[known] != NO_TERM;
  }
  for (size_t i = 0; i < known; i++) {
    const char *term = (const char *)terms->by_id.items[likely[i]];
    __builtin_prefetch(term);
    __builtin_prefetch(term + USUAL_TERM_SIZE);
  }
  for (size_t i = 0; i < count; i++)
    run[i]->id = run[i]->anonymous ? terms_anonymous(terms)->id
                                   : intern(terms, key_of(terms, batch, run[i]), hashes[i])->id;
}

void term_batch_hash(TermBatch *batch) {
  for (size_t i = 0; i < batch->terms.count; i++) {
    PendingTerm *term = &batch->terms.items[i];
    if (!term->is_skipped)
      term->hash = hash_bytes(pending_text(batch, term), term->length);
  }
  batch->is_hashed = true;
}

__attribute__((flatten)) void terms_intern_batch(Terms *terms, TermBatch *batch) {
  PendingTerm *run[BATCH_TERMS];
  if (!batch->is_hashed)
    term_batch_hash(batch);
  for (size_t at = 0; at < batch->terms.count;) {
    size_t count = 0;
    for (; at < batch->terms.count && count < BATCH_TERMS; at++) {
      run[count] = &batch->terms.items[at];
      count += !batch->terms.items[at].is_skipped;
    }
    intern_run(terms, batch, run, count);
  }
}

const Term *terms_find(const Terms *terms, TermKind kind, const char *text, size_t length,
                       const Term *qualifier) {
  const TermKey key = {kind, text, length, qualifier};
  const Term *term = terms->by_id.items[find_slot(terms, key, hash_key(key))->id];
  return !term && looks_anonymous(key) ? find_anonymous(terms, key) : term;
}

const Term *terms_blank(Terms *terms, const char *label, size_t length) {
  const Term *known = terms_find(terms, TERM_BLANK, label, length, NULL);
  return known ? known : terms_intern(terms, TERM_BLANK, label, length, NULL);
}

static TripleParts parts_of(const Term *triple) {
  TripleParts parts;
  memcpy(&parts, triple->text, sizeof parts);
  return parts;
}

const Term *term_part(const Term *triple, TriplePart part) {
  const TripleParts parts = parts_of(triple);
  return terms_get(parts.terms, parts.ids[part]);
}

static uint32_t hash_parts(const TermId ids[PART_COUNT]) {
  return hash_key((TermKey){TERM_TRIPLE, (const char *)ids, PART_COUNT * sizeof *ids, NULL});
}

static TermSlot *find_triple_slot(const Terms *terms, const TermId ids[PART_COUNT]) {
  const uint32_t hash = hash_parts(ids);
  for (size_t at = hash & terms->mask;; at = (at + 1) & terms->mask) {
    TermSlot *slot = &terms->slots[at];
    if (slot->id == NO_TERM)
      return slot;
    if (slot->hash != hash || terms_get(terms, slot->id)->kind != TERM_TRIPLE)
      continue;
    const TripleParts parts = parts_of(terms_get(terms, slot->id));
    if (memcmp(parts.ids, ids, sizeof parts.ids) == 0)
      return slot;
  }
}

const Term *terms_triple(Terms *terms, TermId subject, TermId predicate, TermId object) {
  const TripleParts parts = {.ids = {subject, predicate, object}, .terms = terms};
  TermSlot *slot = find_triple_slot(terms, parts.ids);
  if (slot->id)
    return terms_get(terms, slot->id);
  const TermKey key = {TERM_TRIPLE, (const char *)&parts, sizeof parts, NULL};
  Term *term = new_term(terms, key, terms_count(terms));
  term->length = 0;
  vector_push(&terms->by_id, term);
  fill_slot(terms, slot, hash_parts(parts.ids), term->id);
  return term;
}

static const Term *find_foreign_triple(const Terms *terms, const Term *foreign) {
  TermId ids[PART_COUNT];
  for (TriplePart part = 0; part < PART_COUNT; part++) {
    const Term *own = terms_find_foreign(terms, term_part(foreign, part));
    if (!own)
      return NULL;
    ids[part] = own->id;
  }
  return terms_get(terms, find_triple_slot(terms, ids)->id);
}

const Term *terms_find_foreign(const Terms *terms, const Term *foreign) {
  if (foreign->kind == TERM_TRIPLE)
    return find_foreign_triple(terms, foreign);
  const Term *qualifier = foreign->qualifier ? terms_find_foreign(terms, foreign->qualifier) : NULL;
  if (foreign->qualifier && !qualifier)
    return NULL;
  return terms_find(terms, foreign->kind, foreign->text, foreign->length, qualifier);
}

static const Term *import_blank(Terms *terms, const Term *foreign) {
  const TermId count = terms_count(terms);
  const Term *blank = terms_blank(terms, foreign->text, foreign->length);
  if (blank->id == count)
    ((Term *)blank)->anonymous = foreign->anonymous;
  return blank;
}

static const Term *import_triple(Terms *terms, const Term *foreign) {
  TermId ids[PART_COUNT];
  for (TriplePart part = 0; part < PART_COUNT; part++)
    ids[part] = terms_import(terms, term_part(foreign, part))->id;
  return terms_triple(terms, ids[PART_SUBJECT], ids[PART_PREDICATE], ids[PART_OBJECT]);
}

/* A language has room for its spelling after its text. That stays empty for lower case, and is
 * emptied again once a second spelling is seen. */
static const Term *intern_language(Terms *terms, const char *lower, const char *spelling,
                                   size_t length, const Term *direction) {
  const TermId count = terms_count(terms);
  const Term *language = terms_intern(terms, TERM_LANGUAGE, lower, length, direction);
  char *kept = (char *)language->text + length + 1;
  if (language->id == count && memcmp(lower, spelling, length) != 0)
    memcpy(kept, spelling, length);
  else if (*kept && memcmp(kept, spelling, length) != 0)
    *kept = '\0';
  return language;
}

const char *language_spelling(const Term *language) {
  const char *kept = language->text + language->length + 1;
  return *kept ? kept : language->text;
}

const Term *terms_import(Terms *terms, const Term *foreign) {
  if (foreign->kind == TERM_BLANK)
    return import_blank(terms, foreign);
  if (foreign->kind == TERM_TRIPLE)
    return import_triple(terms, foreign);
  const Term *qualifier = foreign->qualifier ? terms_import(terms, foreign->qualifier) : NULL;
  if (foreign->kind == TERM_LANGUAGE)
    return intern_language(terms, foreign->text, language_spelling(foreign), foreign->length,
                           qualifier);
  return terms_intern(terms, foreign->kind, foreign->text, foreign->length, qualifier);
}

const Term *terms_iri(Terms *terms, const char *iri) {
  return terms_intern(terms, TERM_IRI, iri, strlen(iri), NULL);
}

const Term *terms_literal(Terms *terms, const char *text, size_t length, KnownTerm datatype) {
  return terms_intern(terms, TERM_LITERAL, text, length, terms_get(terms, datatype));
}

const Term *terms_spelt_string(Terms *terms) {
  const Term *string = terms_get(terms, XSD_STRING);
  return terms_intern(terms, TERM_IRI, string->text, string->length, string);
}

const Term *terms_language(Terms *terms, const char *tag, size_t length) {
  enum { DIRECTION = sizeof "ltr" - 1, SUFFIX = sizeof "--ltr" - 1 };
  g_autofree char *lower = g_ascii_strdown(tag, (gssize)length);
  const char *text = terms->keeps_spelling ? tag : lower;
  length = strlen(lower);
  if (length <= SUFFIX || !(g_str_has_suffix(lower, "--ltr") || g_str_has_suffix(lower, "--rtl")))
    return intern_language(terms, text, tag, length, NULL);
  const Term *direction =
      terms_intern(terms, TERM_LANGUAGE, lower + length - DIRECTION, DIRECTION, NULL);
  return intern_language(terms, lower, tag, length - SUFFIX, direction);
}

#define RDF_IRI(name, local) RDF_NAMESPACE local,
#define XSD_IRI(name, local) XSD_NAMESPACE local,

Terms *terms_new(void) {
  static const char *const vocabulary[] = {VOCABULARY(RDF_IRI, XSD_IRI)};
  Terms *terms = g_new0(Terms, 1);
  terms->slots = pages_new(FIRST_SLOTS * sizeof(TermSlot));
  terms->mask = FIRST_SLOTS - 1;
  vector_push(&terms->by_id, NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(vocabulary); i++)
    terms_iri(terms, vocabulary[i]);
  return terms;
}

void terms_free(Terms *terms) {
  if (!terms)
    return;
  vector_clear(&terms->by_id);
  vector_clear(&terms->anonymous);
  pages_free(terms->slots, (terms->mask + 1) * sizeof(TermSlot));
  arena_clear(&terms->arena);
  g_free(terms);
}

/* GLib's shared generator would give the same numbers again after a fork. */
char *random_label_prefix(void) {
  g_autoptr(GRand) random = g_rand_new();
  const guint32 high = g_rand_int(random);
  return g_strdup_printf("b%08x%08x", high, g_rand_int(random));
}

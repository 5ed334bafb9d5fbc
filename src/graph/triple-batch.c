#include "graph/triple-batch.h"

static inline TermId word_id(const Interner *interner, TermRef word) {
  return word < VOCABULARY_SIZE ? word : interner->words.items[word - VOCABULARY_SIZE];
}

static inline TermId id_of(const Interner *interner, const TripleBatch *batch, TermRef ref) {
  const uint32_t kind = ref & REF_KIND;
  const uint32_t number = ref & ~REF_KIND;
  if (G_LIKELY(kind == REF_NODE))
    return batch->nodes.terms.items[number].id;
  if (kind == REF_WORD)
    return word_id(interner, ref);
  return kind == REF_CARRIED ? interner->carried.items[number]
                             : interner->triple_terms.items[number];
}

static inline Triple with_ids(const Interner *interner, const TripleBatch *batch, Triple triple) {
  const uint64_t line = interner->lines_before + triple.line;
  return (Triple){id_of(interner, batch, triple.subject), word_id(interner, triple.predicate),
                  id_of(interner, batch, triple.object), line <= UINT32_MAX ? (uint32_t)line : 0};
}

static PendingTerm *literal_at(const TripleBatch *batch, TermRef ref) {
  PendingTerm *term =
      (ref & REF_KIND) == REF_NODE ? &batch->nodes.terms.items[ref & ~REF_KIND] : NULL;
  return term && term->kind == TERM_LITERAL ? term : NULL;
}

static bool repeats_last(const TripleBatch *batch, size_t index) {
  const Triple *triple = &batch->triples.items[index];
  return index && triple->subject == triple[-1].subject &&
         triple->predicate == triple[-1].predicate && literal_at(batch, triple[-1].object);
}

static void keep_literal(const TripleBatch *batch, TermRef ref) {
  if (literal_at(batch, ref))
    literal_at(batch, ref)->is_skipped = false;
}

/* Marks the literals that the filter leaves out, so that they never enter the dictionary. */
static void skip_literals(Interner *interner, TripleBatch *batch) {
  const bool keeps_first = interner->reading->graph->filter->has_closed_shape;
  size_t run = 0;
  for (size_t i = 0; i < batch->triples.count; i++) {
    const Triple triple = batch->triples.items[i];
    bool starts_graph = false;
    for (; run < batch->runs.count && batch->runs.items[run].first <= i; run++)
      starts_graph = true;
    if (!reading_needs(interner->reading, word_id(interner, triple.predicate)) &&
        literal_at(batch, triple.object))
      literal_at(batch, triple.object)->is_skipped =
          !keeps_first || (!starts_graph && repeats_last(batch, i));
  }
  for (size_t i = 0; i < batch->triple_terms.count; i++)
    keep_literal(batch, batch->triple_terms.items[i].object);
  for (size_t i = 0; i < batch->carries.count; i++)
    keep_literal(batch, batch->carries.items[i].term);
}

static void intern_terms(Interner *interner, TripleBatch *batch) {
  Terms *terms = interner->reading->graph->terms;
  for (size_t i = 0; i < batch->new_words.count; i++)
    vector_push(&interner->words, terms_import(terms, batch->new_words.items[i])->id);
  PendingTerm *const pending = batch->nodes.terms.items;
  for (size_t i = 0; i < batch->nodes.terms.count; i++)
    pending[i].qualifier = word_id(interner, pending[i].qualifier);
  if (interner->reading->graph->filter)
    skip_literals(interner, batch);
  terms_intern_batch(terms, &batch->nodes);
  for (size_t i = 0; i < batch->nodes.terms.count; i++)
    if (pending[i].kind == TERM_BLANK)
      pending[i].id = reading_own_blank(interner->reading, pending[i].id);
  interner->triple_terms.count = 0;
  for (size_t i = 0; i < batch->triple_terms.count; i++) {
    const Triple parts = with_ids(interner, batch, batch->triple_terms.items[i]);
    vector_push(&interner->triple_terms,
                terms_triple(terms, parts.subject, parts.predicate, parts.object)->id);
  }
}

static void add_triples(Interner *interner, const TripleBatch *batch) {
  size_t next = 0;
  for (size_t run = 0; run <= batch->runs.count; run++) {
    const bool is_last = run == batch->runs.count;
    const size_t end = is_last ? batch->triples.count : batch->runs.items[run].first;
    for (; next < end; next++)
      reading_add(interner->reading, with_ids(interner, batch, batch->triples.items[next]));
    if (!is_last)
      reading_enter_graph(interner->reading, id_of(interner, batch, batch->runs.items[run].graph));
  }
}

static void fill_slots(Interner *interner, const TripleBatch *batch) {
  for (size_t i = 0; i < batch->carries.count; i++) {
    const Carry carry = batch->carries.items[i];
    vector_extend(&interner->carried, (size_t)carry.slot + 1);
    interner->carried.items[carry.slot] = id_of(interner, batch, carry.term);
  }
}

static void empty(TripleBatch *batch) {
  batch->new_words.count = batch->triples.count = batch->carries.count = 0;
  batch->triple_terms.count = batch->runs.count = 0;
  batch->nodes.terms.count = batch->nodes.bytes.count = 0;
}

void interner_add(Interner *interner, TripleBatch *batch) {
  if (!interner->error) {
    intern_terms(interner, batch);
    add_triples(interner, batch);
    fill_slots(interner, batch);
    reading_check_size(interner->reading, &interner->error);
  }
  empty(batch);
}

void interner_clear(Interner *interner) {
  vector_clear(&interner->words);
  vector_clear(&interner->carried);
  vector_clear(&interner->triple_terms);
  g_clear_error(&interner->error);
}

void triple_batch_move(TripleBatch *to, TripleBatch *from) {
  vector_assign(&to->new_words, &from->new_words);
  vector_assign(&to->nodes.terms, &from->nodes.terms);
  vector_assign(&to->nodes.bytes, &from->nodes.bytes);
  vector_assign(&to->triple_terms, &from->triple_terms);
  vector_assign(&to->triples, &from->triples);
  vector_assign(&to->runs, &from->runs);
  vector_assign(&to->carries, &from->carries);
  empty(from);
}

void triple_batch_clear(TripleBatch *batch) {
  vector_clear(&batch->new_words);
  term_batch_clear(&batch->nodes);
  vector_clear(&batch->triple_terms);
  vector_clear(&batch->triples);
  vector_clear(&batch->runs);
  vector_clear(&batch->carries);
}

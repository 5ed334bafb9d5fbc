#include "read/batch/triple-batch.h"

/* The graph's ids for the references of one batch. */
typedef struct {
  const TermId *words, *carried, *triple_terms;
  const PendingTerm *nodes;
} Ids;

static Ids ids_for(const Interner *interner, const TripleBatch *batch) {
  return (Ids){interner->words.items, interner->carried.items, interner->triple_terms.items,
               batch->nodes.terms.items};
}

static inline TermId id_of(Ids ids, TermRef ref) {
  const uint32_t kind = ref & REF_KIND;
  const uint32_t number = ref & ~REF_KIND;
  if (G_LIKELY(kind == REF_NODE))
    return ids.nodes[number].id;
  if (kind == REF_WORD)
    return ids.words[number];
  return kind == REF_CARRIED ? ids.carried[number] : ids.triple_terms[number];
}

/* Another interner may have ended the part, between two statements of this one. */
static void intern_words(Interner *interner, const TripleBatch *batch) {
  if (interner->part != graph_part(interner->reading->graph))
    interner->words.count = interner->carried.count = 0;
  interner->part = graph_part(interner->reading->graph);
  for (size_t i = 0; i < batch->new_words.count; i++)
    vector_push(&interner->own_words, batch->new_words.items[i]);
  while (interner->words.count < VOCABULARY_SIZE)
    vector_push(&interner->words, (TermId)interner->words.count);
  Terms *terms = interner->reading->sink.terms;
  for (size_t i = interner->words.count - VOCABULARY_SIZE; i < interner->own_words.count; i++) {
    const Term *word = interner->own_words.items[i];
    const Term *own = word->kind == TERM_LANGUAGE && !word->qualifier
                          ? terms_language(terms, language_spelling(word), word->length)
                          : terms_import(terms, word);
    vector_push(&interner->words, own->id);
  }
}

static void end_part_if_full(Interner *interner) {
  reading_end_part_if_full(interner->reading, &interner->carried, &interner->error);
  if (interner->part != graph_part(interner->reading->graph))
    interner->words.count = 0;
  interner->part = graph_part(interner->reading->graph);
}

static void intern_nodes(Interner *interner, TripleBatch *batch) {
  Terms *terms = interner->reading->sink.terms;
  intern_words(interner, batch);
  PendingTerm *const pending = batch->nodes.terms.items;
  const size_t count = batch->nodes.terms.count;
  bool has_blanks = false;
  for (size_t i = 0; i < count; i++) {
    pending[i].qualifier = interner->words.items[pending[i].qualifier];
    has_blanks |= pending[i].kind == TERM_BLANK;
  }
  terms_intern_batch(terms, &batch->nodes);
  for (size_t i = 0; has_blanks && i < count; i++)
    if (pending[i].kind == TERM_BLANK)
      pending[i].id = reading_own_blank(interner->reading, pending[i].id);
}

static void intern_triple_terms(Interner *interner, const TripleBatch *batch) {
  vector_extend(&interner->triple_terms, batch->triple_terms.count);
  const Ids ids = ids_for(interner, batch);
  for (size_t i = 0; i < batch->triple_terms.count; i++) {
    const Triple parts = batch->triple_terms.items[i];
    interner->triple_terms.items[i] =
        terms_triple(interner->reading->sink.terms, id_of(ids, parts.subject),
                     ids.words[parts.predicate], id_of(ids, parts.object))
            ->id;
  }
}

static void add_triples(const Interner *interner, TripleBatch *batch) {
  const Ids ids = ids_for(interner, batch);
  Triple *const triples = batch->triples.items;
  for (size_t i = 0; i < batch->triples.count; i++)
    triples[i] = (Triple){id_of(ids, triples[i].subject), ids.words[triples[i].predicate],
                          id_of(ids, triples[i].object), triples[i].line};
  size_t first = 0;
  for (size_t run = 0; run <= batch->runs.count; run++) {
    const bool is_last = run == batch->runs.count;
    const size_t end = is_last ? batch->triples.count : batch->runs.items[run].first;
    if (first < end && reading_wants_graph(interner->reading))
      reading_add(interner->reading, triples + first, end - first, interner->lines_before);
    if (!is_last)
      reading_enter_graph(interner->reading, id_of(ids, batch->runs.items[run].graph));
    first = end;
  }
}

static void fill_slots(Interner *interner, const TripleBatch *batch) {
  for (size_t i = 0; i < batch->carries.count; i++) {
    const Carry carry = batch->carries.items[i];
    vector_extend(&interner->carried, (size_t)carry.slot + 1);
    interner->carried.items[carry.slot] = id_of(ids_for(interner, batch), carry.term);
  }
}

void triple_batch_empty(TripleBatch *batch) {
  batch->new_words.count = batch->triples.count = batch->carries.count = 0;
  batch->triple_terms.count = batch->runs.count = 0;
  term_batch_empty(&batch->nodes);
}

void interner_add(Interner *interner, TripleBatch *batch) {
  if (!interner->error) {
    intern_nodes(interner, batch);
    intern_triple_terms(interner, batch);
    add_triples(interner, batch);
    fill_slots(interner, batch);
    if (reading_check_size(interner->reading, &interner->error))
      end_part_if_full(interner);
  }
  triple_batch_empty(batch);
}

void interner_clear(Interner *interner) {
  vector_clear(&interner->words);
  vector_clear(&interner->own_words);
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
  triple_batch_empty(from);
}

void triple_batch_clear(TripleBatch *batch) {
  vector_clear(&batch->new_words);
  term_batch_clear(&batch->nodes);
  vector_clear(&batch->triple_terms);
  vector_clear(&batch->triples);
  vector_clear(&batch->runs);
  vector_clear(&batch->carries);
}

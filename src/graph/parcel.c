#include "graph/parcel.h"

static inline TermId word_id(const Unpacker *unpacker, TermId word) {
  return word < VOCABULARY_SIZE ? word : unpacker->words.items[word - VOCABULARY_SIZE];
}

static inline TermId node_id(const Unpacker *unpacker, const Parcel *parcel, TermId node) {
  if (node & IN_BATCH)
    return parcel->batch.terms.items[node & ~IN_BATCH].id;
  return node & CARRIED ? unpacker->carried.items[node & ~CARRIED] : word_id(unpacker, node);
}

static void unpack_terms(Unpacker *unpacker, Parcel *parcel) {
  Terms *terms = unpacker->intake->graph->terms;
  for (size_t i = 0; i < parcel->new_words.count; i++)
    vector_push(&unpacker->words, terms_import(terms, parcel->new_words.items[i])->id);
  PendingTerm *const pending = parcel->batch.terms.items;
  for (size_t i = 0; i < parcel->batch.terms.count; i++)
    pending[i].qualifier = word_id(unpacker, pending[i].qualifier);
  terms_intern_batch(terms, &parcel->batch);
  for (size_t i = 0; i < parcel->batch.terms.count; i++)
    if (pending[i].kind == TERM_BLANK)
      pending[i].id = intake_own_blank(unpacker->intake, pending[i].id);
}

static void unpack_triples(Unpacker *unpacker, const Parcel *parcel) {
  for (size_t i = 0; i < parcel->triples.count; i++) {
    const Triple *triple = &parcel->triples.items[i];
    intake_add(unpacker->intake, (Triple){node_id(unpacker, parcel, triple->subject),
                                          word_id(unpacker, triple->predicate),
                                          node_id(unpacker, parcel, triple->object), triple->line});
  }
  for (size_t i = 0; i < parcel->carries.count; i++) {
    const Carry carry = parcel->carries.items[i];
    vector_extend(&unpacker->carried, (size_t)carry.depth + 1);
    unpacker->carried.items[carry.depth] = node_id(unpacker, parcel, carry.subject);
  }
}

static void empty(Parcel *parcel) {
  parcel->new_words.count = parcel->triples.count = parcel->carries.count = 0;
  parcel->batch.terms.count = parcel->batch.bytes.count = 0;
}

void unpack(Unpacker *unpacker, Parcel *parcel) {
  if (!unpacker->error) {
    unpack_terms(unpacker, parcel);
    unpack_triples(unpacker, parcel);
    intake_check_size(unpacker->intake, &unpacker->error);
  }
  empty(parcel);
}

void parcel_move(Parcel *to, Parcel *from) {
  vector_assign(&to->new_words, &from->new_words);
  vector_assign(&to->batch.terms, &from->batch.terms);
  vector_assign(&to->batch.bytes, &from->batch.bytes);
  vector_assign(&to->triples, &from->triples);
  vector_assign(&to->carries, &from->carries);
  empty(from);
}

void parcel_clear(Parcel *parcel) {
  vector_clear(&parcel->new_words);
  term_batch_clear(&parcel->batch);
  vector_clear(&parcel->triples);
  vector_clear(&parcel->carries);
}

void unpacker_clear(Unpacker *unpacker) {
  vector_clear(&unpacker->words);
  vector_clear(&unpacker->carried);
  g_clear_error(&unpacker->error);
}

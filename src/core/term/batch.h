/* Terms that wait to enter a dictionary together, which hides its cache misses. */
#ifndef SHEX_CORE_TERM_BATCH_H
#define SHEX_CORE_TERM_BATCH_H

#include "core/base/bytes.h"
#include "core/base/vector.h"
#include "core/term/terms.h"

/* Enough to overlap the misses, and few enough to stay in the first-level cache. */
enum { BATCH_TERMS = 128 };

typedef VECTOR(char) Bytes;

static inline void bytes_append(Bytes *bytes, const char *more, size_t length) {
  vector_reserve(bytes, bytes->count + length);
  if (length)
    memcpy(bytes->items + bytes->count, more, length);
  bytes->count += length;
}

typedef struct {
  size_t offset; /* of its text */
  uint32_t length;
  TermId qualifier;
  union {
    uint32_t hash; /* of its text, after term_batch_hash */
    TermId id;     /* after terms_intern_batch */
  };
  uint8_t kind;     /* TermKind */
  bool is_borrowed; /* its text is in the batch's `borrowed`, and not in its `bytes` */
  bool anonymous;   /* it stands for a new blank node */
  bool is_skipped;  /* it is not to be interned, and its id stays NO_TERM */
} PendingTerm;

/* All zeroes is an empty batch. */
typedef struct {
  VECTOR(PendingTerm) terms;
  Bytes bytes;
  const char *borrowed;
  bool is_hashed;
} TermBatch;

static inline const char *pending_text(const TermBatch *batch, const PendingTerm *term) {
  return (term->is_borrowed ? batch->borrowed : batch->bytes.items) + term->offset;
}

/* The part of interning that needs no dictionary, so that another thread may do it beforehand. */
void term_batch_hash(TermBatch *batch);

void terms_intern_batch(Terms *terms, TermBatch *batch);

/* Interns the last term of the batch, and takes it out. */
const Term *terms_intern_last(Terms *terms, TermBatch *batch);

/* Adds a term, and returns where to write its `length` bytes. */
static inline char *term_batch_add(TermBatch *batch, TermKind kind, size_t length) {
  const size_t offset = batch->bytes.count;
  vector_reserve(&batch->bytes, offset + length + 1); /* an empty text needs an address too */
  batch->bytes.count += length;
  vector_push(&batch->terms,
              (PendingTerm){.offset = offset, .length = (uint32_t)length, .kind = kind});
  return batch->bytes.items + offset;
}

/* Adds the IRI that a prefixed name stands for. */
static inline void term_batch_add_expanded(TermBatch *batch, const char *prefix,
                                           size_t prefix_length, const char *local, size_t length) {
  char *iri = term_batch_add(batch, TERM_IRI, prefix_length + length);
  copy_bytes(iri, prefix, prefix_length);
  copy_bytes(iri + prefix_length, local, length);
}

static inline void term_batch_empty(TermBatch *batch) {
  batch->terms.count = batch->bytes.count = 0;
  batch->is_hashed = false;
}

static inline void term_batch_clear(TermBatch *batch) {
  vector_clear(&batch->terms);
  vector_clear(&batch->bytes);
}

#endif

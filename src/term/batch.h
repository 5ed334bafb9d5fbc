/* Terms that wait to enter a dictionary together, which hides its cache misses. */
#ifndef SHEX_TERM_BATCH_H
#define SHEX_TERM_BATCH_H

#include "base/vector.h"
#include "term/terms.h"

/* Enough to overlap the misses, and few enough to stay in the first-level cache. */
enum { BATCH_TERMS = 128 };

typedef VECTOR(char) Bytes;

typedef struct {
  size_t offset; /* of its text, in the batch's bytes */
  uint32_t length;
  TermId qualifier;
  TermId id;       /* set by terms_intern_batch */
  uint8_t kind;    /* TermKind */
  bool anonymous;  /* it stands for a new blank node */
  bool is_skipped; /* it is not to be interned, and its id stays NO_TERM */
} PendingTerm;

/* All zeroes is an empty batch. */
typedef struct {
  VECTOR(PendingTerm) terms;
  Bytes bytes;
} TermBatch;

void terms_intern_batch(Terms *terms, TermBatch *batch);

/* Interns the last term of the batch, and takes it out. */
const Term *terms_intern_last(Terms *terms, TermBatch *batch);

/* Adds a term, and returns where to write its `length` bytes. */
static inline char *term_batch_add(TermBatch *batch, TermKind kind, size_t length) {
  const size_t offset = batch->bytes.count;
  vector_reserve(&batch->bytes, offset + length);
  batch->bytes.count += length;
  vector_push(&batch->terms,
              (PendingTerm){.offset = offset, .length = (uint32_t)length, .kind = kind});
  return batch->bytes.items + offset;
}

static inline void term_batch_clear(TermBatch *batch) {
  vector_clear(&batch->terms);
  vector_clear(&batch->bytes);
}

#endif

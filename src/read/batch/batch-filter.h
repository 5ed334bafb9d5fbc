/* Applies a graph's filter to a parser's batches, before their terms are interned. */
#ifndef SHEX_READ_BATCH_BATCH_FILTER_H
#define SHEX_READ_BATCH_BATCH_FILTER_H

#include "read/batch/triple-batch.h"

typedef struct {
  const TripleFilter *filter; /* NULL to keep everything */
  Needs needs;                /* by the parser's ids */
  TermId known;               /* `needs` has all ids below this */
  bool has_freed_nodes;       /* the batch at hand may have some that no triple uses now */
} BatchFilter;

/* Takes triples out, and marks the nodes that only those had as skipped. The object of a stand-in
 * becomes NO_TERM. `words` is the parser's dictionary. */
void batch_filter_apply(BatchFilter *self, const Terms *words, TripleBatch *batch);

/* Readies a batch for the interner: lists the words from `*words_sent` on, filters and hashes. */
void batch_finish(TripleBatch *batch, const Terms *words, TermId *words_sent, BatchFilter *filter);

void batch_filter_clear(BatchFilter *self);

#endif

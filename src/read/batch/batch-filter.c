#include "read/batch/batch-filter.h"

static PendingTerm *node_at(const TripleBatch *batch, TermRef ref) {
  return (ref & REF_KIND) == REF_NODE ? &batch->nodes.terms.items[ref & ~REF_KIND] : NULL;
}

static TermRef add_shortened(TermBatch *nodes, PendingTerm literal) {
  char text[SHORTENED_BYTES];
  const size_t length = shorten_value(pending_text(nodes, &literal), literal.length, text);
  memcpy(term_batch_add(nodes, TERM_LITERAL, length), text, length);
  vector_last(&nodes->terms).qualifier = literal.qualifier;
  return REF_NODE | (TermRef)(nodes->terms.count - 1);
}

/* For a triple of which less than all is needed. Returns whether anything of it stays. */
static bool reduce(BatchFilter *self, TripleBatch *batch, Need need, Triple last, Triple *triple) {
  const PendingTerm *object = node_at(batch, triple->object);
  if (!object || (need == NEED_IDENTITY && !is_worth_shortening(object->kind, object->length)))
    return true;
  if (need == NEED_IDENTITY) {
    triple->object = add_shortened(&batch->nodes, *object);
    self->has_freed_nodes = true;
    return true;
  }
  const Keeping keeping =
      filter_decide(self->filter, object->kind, pending_text(&batch->nodes, object), object->length,
                    last, *triple);
  if (keeping == KEEP_STAND_IN)
    triple->object = NO_TERM;
  self->has_freed_nodes |= keeping != KEEP_TRIPLE;
  return keeping != KEEP_NOTHING;
}

/* Moves the triples from `first` to `end`, which are of one graph, down to `kept`. Returns where
 * they then end. */
static size_t reduce_run(BatchFilter *self, TripleBatch *batch, size_t first, size_t end,
                         size_t kept) {
  Triple *const triples = batch->triples.items;
  const uint8_t *const needs = self->needs.items;
  const size_t start = kept;
  for (size_t i = first; i < end; i++) {
    const Need need = needs[triples[i].predicate];
    triples[kept] = triples[i];
    kept +=
        G_LIKELY(need == NEED_ALL) ||
        reduce(self, batch, need, kept > start ? triples[kept - 1] : (Triple){0}, &triples[kept]);
  }
  return kept;
}

static void reduce_triples(BatchFilter *self, TripleBatch *batch) {
  size_t first = 0;
  size_t kept = 0;
  for (size_t run = 0; run < batch->runs.count; run++) {
    const size_t end = batch->runs.items[run].first;
    kept = reduce_run(self, batch, first, end, kept);
    batch->runs.items[run].first = (uint32_t)kept;
    first = end;
  }
  batch->triples.count = reduce_run(self, batch, first, batch->triples.count, kept);
}

static void keep_node(const TripleBatch *batch, TermRef ref) {
  PendingTerm *node = node_at(batch, ref);
  if (node)
    node->is_skipped = false;
}

static void keep_nodes_of(const TripleBatch *batch, const Triples *triples) {
  for (size_t i = 0; i < triples->count; i++) {
    keep_node(batch, triples->items[i].subject);
    keep_node(batch, triples->items[i].object);
  }
}

/* A blank node always stays, so that those after it keep their labels. */
static void skip_unused_nodes(const TripleBatch *batch) {
  for (size_t i = 0; i < batch->nodes.terms.count; i++)
    batch->nodes.terms.items[i].is_skipped = batch->nodes.terms.items[i].kind != TERM_BLANK;
  keep_nodes_of(batch, &batch->triples);
  keep_nodes_of(batch, &batch->triple_terms);
  for (size_t i = 0; i < batch->runs.count; i++)
    keep_node(batch, batch->runs.items[i].graph);
  for (size_t i = 0; i < batch->carries.count; i++)
    keep_node(batch, batch->carries.items[i].term);
}

void batch_filter_apply(BatchFilter *self, const Terms *words, TripleBatch *batch) {
  if (!self->filter)
    return;
  for (TermId id = MAX(self->known, 1); id < terms_count(words); id++)
    filter_need(self->filter, &self->needs, words, id);
  self->known = terms_count(words);
  self->has_freed_nodes = false;
  reduce_triples(self, batch);
  if (self->has_freed_nodes)
    skip_unused_nodes(batch);
}

void batch_finish(TripleBatch *batch, const Terms *words, TermId *words_sent, BatchFilter *filter) {
  while (*words_sent < terms_count(words))
    vector_push(&batch->new_words, terms_get(words, (*words_sent)++));
  batch_filter_apply(filter, words, batch);
  term_batch_hash(&batch->nodes);
}

void batch_filter_clear(BatchFilter *self) {
  vector_clear(&self->needs);
}

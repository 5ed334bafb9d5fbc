/* Parsed triples whose terms are not yet in the graph's dictionary. A parser that makes batches
 * never touches the graph, so parsing and interning can run on different threads. */
#ifndef SHEX_READ_BATCH_TRIPLE_BATCH_H
#define SHEX_READ_BATCH_TRIPLE_BATCH_H

#include "core/graph/dataset.h"
#include "core/graph/parts.h"
#include "core/term/batch.h"

/* How a batch refers to a term. The two highest bits say what the others are a number of. */
typedef uint32_t TermRef;

#define REF_KIND 0xC0000000U
#define REF_WORD 0U             /* an id in the parser's dictionary of predicates and qualifiers */
#define REF_NODE 0x80000000U    /* a place in this batch's `nodes` */
#define REF_TRIPLE 0xC0000000U  /* a place in this batch's `triple_terms` */
#define REF_CARRIED 0x40000000U /* a slot that an earlier batch has filled */

/* Puts a term in a slot, for a statement that goes on in later batches. */
typedef struct {
  uint32_t slot;
  TermRef term;
} Carry;

/* All zeroes is an empty batch. Its triples and runs hold TermRefs in place of ids. */
typedef struct {
  VECTOR(const Term *) new_words; /* what the parser's dictionary has gained */
  TermBatch nodes;
  Triples triple_terms; /* each after its parts */
  Triples triples;
  GraphRuns runs; /* before the first, the graph is that of the previous batch's end */
  VECTOR(Carry) carries;
} TripleBatch;

/* Adds one parser's batches to a graph, and holds what they need of the earlier ones. */
typedef struct {
  Reading *reading;
  TermIds words;                  /* by the parser's id */
  VECTOR(const Term *) own_words; /* the parser's terms for those, but for the vocabulary */
  uint32_t part;                  /* of the graph, which all the ids here are of */
  TermIds carried;                /* by slot */
  uint64_t lines_before;          /* added to the lines of the batch */
  TermIds triple_terms;           /* of the present batch */
  GError *error;
} Interner;

/* Moves the triples into the graph and empties the batch. Fails by setting `interner->error`. */
void interner_add(Interner *interner, TripleBatch *batch);
void interner_clear(Interner *interner);

/* Copies the contents to an empty batch, and empties `from`. Filling memory that another core has
 * read is slow, unless it is done in one sweep. */
void triple_batch_move(TripleBatch *to, TripleBatch *from);

void triple_batch_empty(TripleBatch *batch);
void triple_batch_clear(TripleBatch *batch);

#endif

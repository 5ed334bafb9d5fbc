/* Takes a parser's batches to the graph, in order. For a long file, a second thread interns them
 * if the graph allows that. */
#ifndef SHEX_READ_TURTLE_BATCH_QUEUE_H
#define SHEX_READ_TURTLE_BATCH_QUEUE_H

#include "read/batch/triple-batch.h"

typedef struct BatchQueue BatchQueue;

/* Borrows the interner. */
BatchQueue *batch_queue_new(Interner *interner);

/* Takes what the batch holds, and leaves it empty. Returns false once interning has failed. */
bool batch_queue_push(BatchQueue *queue, TripleBatch *batch);

/* Waits until all is interned, and frees the queue. Until then, nothing else may use the graph. */
bool batch_queue_finish(BatchQueue *queue, GError **error);

#endif

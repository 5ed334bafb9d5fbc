/* Reads the usual statements at the start of a text, quickly and on all of the graph's threads. */
#ifndef SHEX_READ_BATCH_CHUNKS_H
#define SHEX_READ_BATCH_CHUNKS_H

#include "read/batch/chunk-format.h"

typedef struct Chunks Chunks;

/* Borrows both. */
Chunks *chunks_new(Reading *reading, ChunkFormat *format);
void chunks_free(Chunks *chunks);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Chunks, chunks_free)

typedef struct {
  uint64_t statements;
  uint64_t columns; /* that were taken off the line where it stopped */
  bool has_quads;
} ChunksRead;

/* How many statements to read in the slow way before chunks are tried again. It grows each time
 * that they stop early, since starting them has a cost. */
static inline uint64_t next_stint(uint64_t last, ChunksRead read) {
  enum { WORTH_A_START = 1000, GROWTH = 4 };
  return read.statements < WORTH_A_START ? last * GROWTH + 1 : 1;
}

/* Takes whole statements off the text's start, which is between two, and leaves the rest. */
bool chunks_read(Chunks *chunks, ChunksRead *result, GError **error);

#endif

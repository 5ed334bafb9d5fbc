/* Reads the usual statements at the start of a text, quickly and on all of the graph's threads. */
#ifndef SHEX_READ_BATCH_CHUNKS_H
#define SHEX_READ_BATCH_CHUNKS_H

#include "read/turtle/statements.h"

typedef struct Chunks Chunks;

Chunks *chunks_new(Reading *reading, Grammar grammar);
void chunks_free(Chunks *chunks);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Chunks, chunks_free)

typedef struct {
  uint64_t statements;
  bool has_quads;
} ChunksRead;

/* Takes whole lines off the text's start, which is between statements, and leaves the rest. */
bool chunks_read(Chunks *chunks, ChunksRead *result, GError **error);

#endif

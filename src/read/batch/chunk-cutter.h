/* Cuts a text into chunks, at the places that its syntax finds. */
#ifndef SHEX_READ_BATCH_CHUNK_CUTTER_H
#define SHEX_READ_BATCH_CHUNK_CUTTER_H

#include "core/syntax/runs.h"
#include "read/batch/chunk-format.h"

/* So many bytes after a chunk may be looked at. They are NUL. */
enum { CHUNK_PADDING = SCAN_AVX2 };

/* All zeroes but for its first two fields at first. */
typedef struct {
  Text *text;
  ChunkFormat *format;
  bool is_drained; /* there is no further chunk */
  size_t window_used;
  Bytes rest; /* what was read after the last chunk */
} ChunkCutter;

typedef struct {
  Bytes bytes;       /* perhaps none */
  uint64_t position; /* how many stored bytes had been used then; 0 if unknown */
} ChunkText;

void cutter_next(ChunkCutter *cutter, ChunkText *chunk);

/* Makes the text start with `unread`, and go on with what is in no chunk. The cutter then starts
 * again from there. */
void cutter_put_back(ChunkCutter *cutter, Bytes *unread);

void cutter_clear(ChunkCutter *cutter);

#endif

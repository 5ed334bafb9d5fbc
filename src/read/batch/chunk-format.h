/* What a syntax supplies, so that its text can be read in chunks. */
#ifndef SHEX_READ_BATCH_CHUNK_FORMAT_H
#define SHEX_READ_BATCH_CHUNK_FORMAT_H

#include "read/batch/triple-batch.h"

typedef struct {
  size_t length;  /* of what was read */
  uint32_t lines; /* how many line ends that has */

  size_t statements; /* how many triples it holds, with those that the filter left out */
  bool has_quads;
  uint32_t columns; /* its characters after the last line end */
} ParsedChunk;

typedef struct ChunkReader ChunkReader;

/* The first member of what one thread keeps from chunk to chunk. */
struct ChunkReader {
  /* Reads a chunk into an empty batch, and readies that for the interner. The batch's terms may
   * lie in the chunk, and its lines count from 1. It stops before what it cannot read. */
  ParsedChunk (*run)(ChunkReader *reader, const char *text, size_t length, TripleBatch *batch);

  void (*free)(ChunkReader *reader);
};

typedef struct ChunkFormat ChunkFormat;

/* The first member of the syntax's own struct. */
struct ChunkFormat {
  /* Is given the pieces of the text in order. Returns the last place in one where a chunk may end,
   * or NULL. */
  const char *(*find_end)(ChunkFormat *format, const char *piece, size_t length);

  ChunkReader *(*new_reader)(const ChunkFormat *format);
};

#endif

#include "read/batch/chunk-cutter.h"

/* A chunk and what is parsed from it stay in a core's own cache. */
enum { CHUNK_BYTES = 96 << 10, LONGEST_STATEMENT = 8 << 20 };

/* Appends the next CHUNK_BYTES of the text: first from its window, then from behind it. */
static void read_piece(ChunkCutter *cutter, ChunkText *chunk) {
  Text *text = cutter->text;
  Bytes *bytes = &chunk->bytes;
  size_t length = MIN(text->length - cutter->window_used, CHUNK_BYTES);
  bytes_append(bytes, text->bytes + cutter->window_used, length);
  cutter->window_used += length;
  if (length < CHUNK_BYTES && !text->complete) {
    vector_reserve(bytes, bytes->count + CHUNK_BYTES + CHUNK_PADDING);
    const size_t more = text_read_past_window(text, bytes->items + bytes->count,
                                              CHUNK_BYTES - length, &chunk->position);
    bytes->count += more;
    length += more;
  }
  cutter->is_drained = length < CHUNK_BYTES || bytes->count > LONGEST_STATEMENT;
}

void cutter_next(ChunkCutter *cutter, ChunkText *chunk) {
  Bytes *bytes = &chunk->bytes;
  bytes->count = 0;
  bytes_append(bytes, cutter->rest.items, cutter->rest.count);
  const char *end = NULL;
  while (!end && !cutter->is_drained) {
    const size_t before = bytes->count;
    read_piece(cutter, chunk);
    end = cutter->format->find_end(cutter->format, bytes->items + before, bytes->count - before);
  }
  const size_t length = end ? (size_t)(end - bytes->items) : 0;
  cutter->rest.count = 0;
  bytes_append(&cutter->rest, bytes->items + length, bytes->count - length);
  bytes->count = length;
  vector_reserve(bytes, length + CHUNK_PADDING);
  memset(bytes->items + length, 0, CHUNK_PADDING);
}

void cutter_put_back(ChunkCutter *cutter, Bytes *unread) {
  bytes_append(unread, cutter->rest.items, cutter->rest.count);
  text_put_back(cutter->text, cutter->window_used, unread->items, unread->count);
  cutter->window_used = cutter->rest.count = 0;
  cutter->is_drained = false;
}

void cutter_clear(ChunkCutter *cutter) {
  vector_clear(&cutter->rest);
}

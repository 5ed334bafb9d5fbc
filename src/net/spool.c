#include "net/spool.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

enum { PIECE_BYTES = 128 << 10 };

/* Its bytes are those of the file, then `held`, then those of the source. */
typedef struct {
  ByteStream stream;
  ByteStream *source;
  int file;
  off_t size, offset;
  char *held; /* the last piece that was looked at, so that a full disk loses nothing */
  size_t held_offset;
  BytesRead last; /* the read that gave it */
} Spool;

static ssize_t read_at(int descriptor, char *buffer, size_t size, off_t offset) {
  ssize_t count = 0;
  while ((count = pread(descriptor, buffer, size, offset)) < 0 && errno == EINTR)
    continue;
  return count;
}

void show_file(int descriptor, off_t offset, Viewer *viewer) {
  g_autofree char *piece = g_malloc(PIECE_BYTES);
  for (ssize_t count; (count = read_at(descriptor, piece, PIECE_BYTES, offset)) > 0;
       offset += count)
    if (!viewer->see(viewer, piece, (size_t)count))
      return;
}

static bool is_last_piece(BytesRead piece) {
  return piece.length < PIECE_BYTES || piece.problem;
}

static BytesRead read_spool(ByteStream *self, char *buffer, size_t size) {
  Spool *spool = (Spool *)self;
  size_t length = 0;
  while (length < size && spool->offset < spool->size) {
    const size_t wanted = MIN(size - length, (size_t)(spool->size - spool->offset));
    const ssize_t count = read_at(spool->file, buffer + length, wanted, spool->offset);
    if (count <= 0)
      return (BytesRead){length, "its temporary copy cannot be read", 0};
    length += (size_t)count;
    spool->offset += count;
  }
  const size_t held = MIN(size - length, spool->last.length - spool->held_offset);
  memcpy(buffer + length, spool->held + spool->held_offset, held);
  spool->held_offset += held;
  length += held;
  if (length == size) {
    const double share = (double)(spool->offset + 1) / (double)(spool->size + 1);
    return (BytesRead){length, NULL, (uint64_t)(share * (double)spool->last.position)};
  }
  if (is_last_piece(spool->last))
    return (BytesRead){length, spool->last.problem, spool->last.position};
  BytesRead rest = spool->source->read(spool->source, buffer + length, size - length);
  rest.length += length;
  return rest;
}

static void read_ahead(ByteStream *self) {
  ByteStream *source = ((Spool *)self)->source;
  source->read_ahead(source);
}

static void free_spool(ByteStream *self) {
  Spool *spool = (Spool *)self;
  spool->source->free(spool->source);
  close(spool->file);
  g_free(spool->held);
  g_free(spool);
}

ByteStream *spool_preview(ByteStream *source, Viewer *viewer) {
  g_autofree char *path = NULL;
  const int file = g_file_open_tmp("redland-shex-XXXXXX", &path, NULL);
  if (file < 0)
    return source;
  g_unlink(path);
  Spool *spool = g_new(Spool, 1);
  *spool = (Spool){{read_spool, read_ahead, spool_preview, free_spool},
                   source,
                   file,
                   .held = g_malloc(PIECE_BYTES)};
  for (;; spool->size += PIECE_BYTES) {
    spool->last = source->read(source, spool->held, PIECE_BYTES);
    if (!viewer->see(viewer, spool->held, spool->last.length) || is_last_piece(spool->last) ||
        write(file, spool->held, PIECE_BYTES) != PIECE_BYTES)
      return &spool->stream;
  }
}

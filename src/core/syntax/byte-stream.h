/* Where the bytes of a long text come from. net/file-stream.c has files and downloads. */
#ifndef SHEX_CORE_SYNTAX_BYTE_STREAM_H
#define SHEX_CORE_SYNTAX_BYTE_STREAM_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct ByteStream ByteStream;

/* What one read gave. */
typedef struct {
  size_t length;       /* less than was asked for only at the end, or at a problem */
  const char *problem; /* why nothing can be read after these bytes, or NULL; the stream owns it */
  uint64_t position;   /* how many stored bytes have been used in all */
} BytesRead;

/* Is shown bytes, piece by piece. It is the first member of the viewer's own struct. */
typedef struct Viewer Viewer;

struct Viewer {
  bool (*see)(Viewer *viewer, const char *piece, size_t length); /* false if it has seen enough */
};

/* The first member of each stream's own struct. */
struct ByteStream {
  BytesRead (*read)(ByteStream *stream, char *buffer, size_t size);

  /* From now on, the stream may prepare its bytes on a thread of its own. */
  void (*read_ahead)(ByteStream *stream);

  /* Shows the viewer the bytes that are still to be read, as far as it can. Returns the stream to
   * go on with, which may have taken this one's place. */
  ByteStream *(*preview)(ByteStream *stream, Viewer *viewer);

  void (*free)(ByteStream *stream);
};

#endif

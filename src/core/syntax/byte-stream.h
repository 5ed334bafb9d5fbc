/* Where the bytes of a long text come from. net/file-stream.c has files and downloads. */
#ifndef SHEX_CORE_SYNTAX_BYTE_STREAM_H
#define SHEX_CORE_SYNTAX_BYTE_STREAM_H

#include <glib.h>
#include <stdint.h>

typedef struct ByteStream ByteStream;

/* What one read gave. */
typedef struct {
  size_t length;       /* less than was asked for only at the end, or at a problem */
  const char *problem; /* why nothing can be read after these bytes, or NULL; the stream owns it */
  uint64_t position;   /* how many stored bytes have been used in all */
} BytesRead;

/* The first member of each stream's own struct. */
struct ByteStream {
  BytesRead (*read)(ByteStream *stream, char *buffer, size_t size);

  /* From now on, the stream may prepare its bytes on a thread of its own. */
  void (*read_ahead)(ByteStream *stream);

  void (*free)(ByteStream *stream);
};

#endif

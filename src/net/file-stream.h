/* The bytes of a file or download, decompressed if they start as a compressed file does. */
#ifndef SHEX_NET_FILE_STREAM_H
#define SHEX_NET_FILE_STREAM_H

#include "core/base/error.h"

typedef struct ByteStream ByteStream;

/* Each takes what it is given. */
ByteStream *byte_stream_new(int descriptor);
ByteStream *byte_stream_new_for_bytes(GString *bytes);

void byte_stream_free(ByteStream *stream);

/* From now on, decompresses on a thread of its own. It does nothing for a plain file. */
void byte_stream_read_ahead(ByteStream *stream);

/* What one read gave. */
typedef struct {
  size_t length;       /* less than was asked for only at the end, or at a problem */
  const char *problem; /* why nothing can be read after these bytes, or NULL; the stream owns it */
  uint64_t position;   /* how many stored bytes have been used in all */
} BytesRead;

BytesRead byte_stream_read(ByteStream *stream, char *buffer, size_t size);

#endif

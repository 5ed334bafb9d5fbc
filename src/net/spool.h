/* A stream that has been looked at, and is read again from a temporary file. */
#ifndef SHEX_NET_SPOOL_H
#define SHEX_NET_SPOOL_H

#include "core/syntax/byte-stream.h"

#include <sys/types.h>

/* ByteStream's `preview` for a stream that can be read only once. */
ByteStream *spool_preview(ByteStream *source, Viewer *viewer);

/* Shows the viewer an open file from `offset` on.  */
void show_file(int descriptor, off_t offset, Viewer *viewer);

#endif

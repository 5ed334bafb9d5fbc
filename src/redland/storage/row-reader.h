/* Where the rows of a stream come from. */
#ifndef SHEX_REDLAND_STORAGE_ROW_READER_H
#define SHEX_REDLAND_STORAGE_ROW_READER_H

#include "redland/storage/codec.h"

/* The first member of each kind's own struct. */
typedef struct RowReader RowReader;
struct RowReader {
  bool (*next)(RowReader *reader,
               StatementRow *row); /* gives the caller a row of its own, or false at the end */
  void (*free)(RowReader *reader);
  /* Optional: rows come without their contexts, and this gives that of the latest. */
  librdf_node *(*context)(RowReader *reader);
  GError *failure;  /* why it has ended early, for the stream to take; or NULL */
  bool needs_terms; /* it holds ids of the store's dictionary */
};

/* The next row, with its context. */
bool row_reader_next_whole(RowReader *reader, StatementRow *row);

/* `pattern` is what the cursor searches for, or NULL. */
RowReader *row_reader_from_cursor(Codec *codec, QuadCursor cursor, librdf_statement *pattern);

/* Takes the items of `quads`. If there are none, `codec` may be NULL. */
RowReader *row_reader_from_list(Codec *codec, QuadList quads);

/* Takes the stream. */
RowReader *row_reader_from_stream(librdf_stream *stream);

#endif

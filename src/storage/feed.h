/* Where the rows of a stream come from. */
#ifndef SHEX_STORAGE_FEED_H
#define SHEX_STORAGE_FEED_H

#include "storage/codec.h"

/* The first member of each kind's own struct. */
typedef struct Feed Feed;
struct Feed {
  bool (*next)(Feed *feed, Row *row); /* gives the caller a row of its own, or false at the end */
  void (*free)(Feed *feed);
  /* Optional: rows come without their contexts, and this gives that of the latest. */
  librdf_node *(*context)(Feed *feed);
  bool needs_terms; /* it holds ids of the store's dictionary */
};

/* The next row, with its context. */
bool feed_next_whole(Feed *feed, Row *row);

/* `pattern` is what the cursor searches for, or NULL. */
Feed *feed_from_cursor(Codec *codec, QuadCursor cursor, librdf_statement *pattern);

/* Takes the items of `quads`. If there are none, `codec` may be NULL. */
Feed *feed_from_list(Codec *codec, QuadList quads);

/* Takes the stream. */
Feed *feed_from_stream(librdf_stream *stream);

#endif

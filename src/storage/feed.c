#include "storage/feed.h"

#include "base/redland.h"

bool feed_next_whole(Feed *feed, Row *row) {
  if (!feed->next(feed, row))
    return false;
  if (feed->context)
    row->context = feed->context(feed);
  return true;
}

typedef struct {
  Feed feed;
  Codec *codec;
  QuadCursor cursor;
  librdf_statement *pattern;
} CursorFeed;

static bool cursor_feed_next(Feed *feed, Row *row) {
  CursorFeed *self = (CursorFeed *)feed;
  Quad quad;
  if (!quad_cursor_next(&self->cursor, &quad))
    return false;
  *row = codec_decode(self->codec, quad, self->pattern);
  return true;
}

static void cursor_feed_free(Feed *feed) {
  g_clear_pointer(&((CursorFeed *)feed)->pattern, librdf_free_statement);
  g_free(feed);
}

Feed *feed_from_cursor(Codec *codec, QuadCursor cursor, librdf_statement *pattern) {
  CursorFeed *self = g_new(CursorFeed, 1);
  *self = (CursorFeed){{cursor_feed_next, cursor_feed_free, NULL, true},
                       codec,
                       cursor,
                       pattern ? librdf_new_statement_from_statement(pattern) : NULL};
  return &self->feed;
}

typedef struct {
  Feed feed;
  Codec *codec;
  QuadList quads;
  size_t next;
} ListFeed;

static bool list_feed_next(Feed *feed, Row *row) {
  ListFeed *self = (ListFeed *)feed;
  if (self->next == self->quads.count)
    return false;
  *row = codec_decode(self->codec, self->quads.items[self->next++], NULL);
  return true;
}

static void list_feed_free(Feed *feed) {
  vector_clear(&((ListFeed *)feed)->quads);
  g_free(feed);
}

Feed *feed_from_list(Codec *codec, QuadList quads) {
  ListFeed *self = g_new(ListFeed, 1);
  *self = (ListFeed){{list_feed_next, list_feed_free, NULL, true}, codec, quads, 0};
  return &self->feed;
}

typedef struct {
  Feed feed;
  librdf_stream *stream;
  bool started;
} StreamFeed;

static bool stream_feed_next(Feed *feed, Row *row) {
  StreamFeed *self = (StreamFeed *)feed;
  if (self->started)
    librdf_stream_next(self->stream);
  self->started = true;
  librdf_statement *statement =
      librdf_stream_end(self->stream) ? NULL : librdf_stream_get_object(self->stream);
  *row = (Row){statement ? librdf_new_statement_from_statement(statement) : NULL, NULL};
  return statement != NULL;
}

/* Only on request, since `hashes` leaks a node each time that it is asked. */
static librdf_node *stream_feed_context(Feed *feed) {
  librdf_node *context = librdf_stream_get_context2(((StreamFeed *)feed)->stream);
  return context ? librdf_new_node_from_node(context) : NULL;
}

static void stream_feed_free(Feed *feed) {
  StreamFeed *self = (StreamFeed *)feed;
  librdf_free_stream(self->stream);
  g_free(self);
}

Feed *feed_from_stream(librdf_stream *stream) {
  StreamFeed *self = g_new(StreamFeed, 1);
  *self = (StreamFeed){{stream_feed_next, stream_feed_free, stream_feed_context, false},
                       .stream = stream};
  return &self->feed;
}

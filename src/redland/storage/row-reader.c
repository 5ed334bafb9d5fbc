#include "redland/storage/row-reader.h"

#include "redland/cleanup.h"

bool row_reader_next_whole(RowReader *reader, StatementRow *row) {
  if (!reader->next(reader, row))
    return false;
  if (reader->context)
    row->context = reader->context(reader);
  return true;
}

typedef struct {
  RowReader reader;
  Codec *codec;
  QuadCursor cursor;
  librdf_statement *pattern;
} CursorReader;

static bool cursor_reader_next(RowReader *reader, StatementRow *row) {
  CursorReader *self = (CursorReader *)reader;
  Quad quad;
  if (!quad_cursor_next(&self->cursor, &quad))
    return false;
  *row = codec_decode(self->codec, quad, self->pattern);
  return true;
}

static void cursor_reader_free(RowReader *reader) {
  g_clear_pointer(&((CursorReader *)reader)->pattern, librdf_free_statement);
  g_free(reader);
}

RowReader *row_reader_from_cursor(Codec *codec, QuadCursor cursor, librdf_statement *pattern) {
  CursorReader *self = g_new(CursorReader, 1);
  *self = (CursorReader){{cursor_reader_next, cursor_reader_free, NULL, NULL, true},
                         codec,
                         cursor,
                         pattern ? librdf_new_statement_from_statement(pattern) : NULL};
  return &self->reader;
}

typedef struct {
  RowReader reader;
  Codec *codec;
  QuadList quads;
  size_t next;
} ListReader;

static bool list_reader_next(RowReader *reader, StatementRow *row) {
  ListReader *self = (ListReader *)reader;
  if (self->next == self->quads.count)
    return false;
  *row = codec_decode(self->codec, self->quads.items[self->next++], NULL);
  return true;
}

static void list_reader_free(RowReader *reader) {
  vector_clear(&((ListReader *)reader)->quads);
  g_free(reader);
}

RowReader *row_reader_from_list(Codec *codec, QuadList quads) {
  ListReader *self = g_new(ListReader, 1);
  *self = (ListReader){{list_reader_next, list_reader_free, NULL, NULL, true}, codec, quads, 0};
  return &self->reader;
}

typedef struct {
  RowReader reader;
  librdf_stream *stream;
  bool started;
} StreamReader;

static bool stream_reader_next(RowReader *reader, StatementRow *row) {
  StreamReader *self = (StreamReader *)reader;
  if (self->started)
    librdf_stream_next(self->stream);
  self->started = true;
  librdf_statement *statement =
      librdf_stream_end(self->stream) ? NULL : librdf_stream_get_object(self->stream);
  *row = (StatementRow){statement ? librdf_new_statement_from_statement(statement) : NULL, NULL};
  return statement != NULL;
}

/* The context is fetched only on request, since `hashes` leaks a node each time. */
static librdf_node *stream_reader_context(RowReader *reader) {
  librdf_node *context = librdf_stream_get_context2(((StreamReader *)reader)->stream);
  return context ? librdf_new_node_from_node(context) : NULL;
}

static void stream_reader_free(RowReader *reader) {
  StreamReader *self = (StreamReader *)reader;
  librdf_free_stream(self->stream);
  g_free(self);
}

RowReader *row_reader_from_stream(librdf_stream *stream) {
  StreamReader *self = g_new(StreamReader, 1);
  *self =
      (StreamReader){{stream_reader_next, stream_reader_free, stream_reader_context, NULL, false},
                     .stream = stream};
  return &self->reader;
}

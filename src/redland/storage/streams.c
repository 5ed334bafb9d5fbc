#include "redland/storage/streams.h"

typedef struct {
  Streams *streams;
  GList link; /* in streams->attached, while there is a reader */
  RowReader *reader;
  StatementRow current; /* empty at the end */
  VECTOR(StatementRow) ahead;
  size_t next_ahead;
  GError
      *failure; /* of its reader. It is logged when the host gets there, and not during a write */
} Stream;

static void drop_reader(Stream *stream) {
  if (!stream->reader)
    return;
  g_queue_unlink(&stream->streams->attached, &stream->link);
  stream->failure = g_steal_pointer(&stream->reader->failure);
  stream->reader->free(stream->reader);
  stream->reader = NULL;
}

static int stream_is_end(void *data) {
  return !((const Stream *)data)->current.statement;
}

static int stream_next(void *data) {
  Stream *stream = data;
  row_clear(&stream->current);
  if (stream->next_ahead < stream->ahead.count)
    stream->current = stream->ahead.items[stream->next_ahead++];
  else if (stream->reader && !stream->reader->next(stream->reader, &stream->current))
    drop_reader(stream);
  if (stream_is_end(stream) && stream->failure) {
    g_autoptr(GError) failure = g_steal_pointer(&stream->failure);
    librdf_log(librdf_storage_get_world(stream->streams->storage), 0, LIBRDF_LOG_ERROR,
               LIBRDF_FROM_STORAGE, NULL, "shex: a stream ends early: %s", failure->message);
  }
  return stream_is_end(stream);
}

static librdf_node *current_context(Stream *stream) {
  if (!stream->current.context && stream->reader && stream->reader->context)
    stream->current.context = stream->reader->context(stream->reader);
  return stream->current.context;
}

static void *stream_get(void *data, int wanted) {
  Stream *stream = data;
  if (wanted == LIBRDF_STREAM_GET_METHOD_GET_OBJECT)
    return stream->current.statement;
  return wanted == LIBRDF_STREAM_GET_METHOD_GET_CONTEXT ? current_context(stream) : NULL;
}

static void stream_free(void *data) {
  Stream *stream = data;
  drop_reader(stream);
  row_clear(&stream->current);
  while (stream->next_ahead < stream->ahead.count)
    row_clear(&stream->ahead.items[stream->next_ahead++]);
  vector_clear(&stream->ahead);
  g_clear_error(&stream->failure);
  librdf_storage_remove_reference(stream->streams->storage);
  g_free(stream);
}

librdf_stream *streams_open(Streams *streams, RowReader *reader) {
  if (!reader)
    return NULL;
  Stream *stream = g_new(Stream, 1);
  *stream = (Stream){streams, {.data = stream}, .reader = reader};
  g_queue_push_tail_link(&streams->attached, &stream->link);
  librdf_storage_add_reference(streams->storage);
  stream_next(stream);
  return librdf_new_stream(librdf_storage_get_world(streams->storage), stream, stream_is_end,
                           stream_next, stream_get, stream_free);
}

static void read_ahead(Stream *stream) {
  current_context(stream);
  for (StatementRow row = {0}; row_reader_next_whole(stream->reader, &row);)
    vector_push(&stream->ahead, row);
  drop_reader(stream);
}

void streams_detach(Streams *streams) {
  while (streams->attached.head)
    read_ahead(streams->attached.head->data);
}

void streams_detach_from_terms(Streams *streams) {
  for (GList *link = streams->attached.head, *next = NULL; link; link = next) {
    Stream *stream = link->data;
    next = link->next;
    if (stream->reader->needs_terms)
      read_ahead(stream);
  }
}

typedef struct {
  GPtrArray *nodes;
  guint at;
} NodeIterator;

static int iterator_is_end(void *data) {
  const NodeIterator *iterator = data;
  return iterator->at >= iterator->nodes->len;
}

static int iterator_next(void *data) {
  ((NodeIterator *)data)->at++;
  return iterator_is_end(data);
}

static void *iterator_get(void *data, int wanted) {
  const NodeIterator *iterator = data;
  if (wanted != LIBRDF_ITERATOR_GET_METHOD_GET_OBJECT || iterator_is_end(data))
    return NULL;
  return g_ptr_array_index(iterator->nodes, iterator->at);
}

static void iterator_free(void *data) {
  g_ptr_array_unref(((NodeIterator *)data)->nodes);
  g_free(data);
}

librdf_iterator *iterator_from_nodes(librdf_world *world, GPtrArray *nodes) {
  NodeIterator *iterator = g_new(NodeIterator, 1);
  *iterator = (NodeIterator){nodes, 0};
  return librdf_new_iterator(world, iterator, iterator_is_end, iterator_next, iterator_get,
                             iterator_free);
}

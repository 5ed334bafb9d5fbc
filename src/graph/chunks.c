/* Reads N-Triples and N-Quads in chunks of whole lines, on several threads.
 *
 * Each thread takes the next chunk, parses it alone, and then waits for its turn to add it to the
 * graph. Chunks are cut and added in the same way for any number of threads, so the result is the
 * same. At the first line that the line parser does not take, the unread text goes back into the
 * Text, for the grammar to go on with. */
#include "graph/line-parser.h"

#include <pthread.h>

/* A chunk stays in a core's own cache from its reading to its interning. */
enum {
  CHUNK_BYTES = 192 << 10,
  LONGEST_LINE = 8 << 20,
  CHUNKS_BEFORE_THREADS = 2,
  MOST_THREADS = 64
};

typedef struct {
  Reading *reading;
  bool takes_quads;

  pthread_mutex_t input_lock; /* for the text, and these */
  size_t window_used;
  Bytes partial_line; /* what followed the last chunk */
  size_t taken;       /* chunks */
  bool is_drained;

  pthread_mutex_t turn_lock;
  pthread_cond_t turn_changed;
  size_t turn;

  /* The rest, and the graph, belong to the thread whose turn it is. */
  LinesRead result;
  uint64_t position;
  size_t unreported; /* statements */
  bool has_stopped;
  Bytes unread;
  GError *error;
} Chunks;

typedef struct {
  Chunks *chunks;
  pthread_t thread;
  bool reports; /* it is the caller's thread */
  LineParser *parser;
  Interner interner;
  TripleBatch batch;
  size_t number, length; /* of its chunk */
  uint64_t position;
} Worker;

static void append_bytes(Bytes *bytes, const char *more, size_t length) {
  vector_reserve(bytes, bytes->count + length + LINE_PADDING);
  if (length)
    memcpy(bytes->items + bytes->count, more, length);
  bytes->count += length;
}

/* Appends the next piece of the text: first from its window, then from behind it. */
static void read_piece(Worker *worker, Bytes *bytes) {
  Chunks *chunks = worker->chunks;
  Text *text = chunks->reading->text;
  const size_t held = MIN(text->length - chunks->window_used, CHUNK_BYTES);
  append_bytes(bytes, text->bytes + chunks->window_used, held);
  chunks->window_used += held;
  if (held || text->complete) {
    chunks->is_drained = text->complete && chunks->window_used == text->length;
    return;
  }
  vector_reserve(bytes, bytes->count + CHUNK_BYTES + LINE_PADDING);
  const size_t length =
      text_read_past_window(text, bytes->items + bytes->count, CHUNK_BYTES, &worker->position);
  bytes->count += length;
  chunks->is_drained = length < CHUNK_BYTES;
}

static bool take_chunk(Worker *worker) {
  Chunks *chunks = worker->chunks;
  Bytes *bytes = &worker->batch.nodes.bytes;
  pthread_mutex_lock(&chunks->input_lock);
  const bool has_more = !chunks->is_drained;
  if (has_more) {
    append_bytes(bytes, chunks->partial_line.items, chunks->partial_line.count);
    const char *line_end = NULL;
    while (!line_end && !chunks->is_drained) {
      const size_t before = bytes->count;
      read_piece(worker, bytes);
      line_end = memrchr(bytes->items + before, '\n', bytes->count - before);
      chunks->is_drained |= bytes->count > LONGEST_LINE;
    }
    worker->length = line_end ? (size_t)(line_end + 1 - bytes->items) : 0;
    worker->number = chunks->taken++;
    chunks->partial_line.count = 0;
    append_bytes(&chunks->partial_line, bytes->items + worker->length,
                 bytes->count - worker->length);
    memset(bytes->items + worker->length, 0, LINE_PADDING);
    bytes->count = worker->length + LINE_PADDING;
  }
  pthread_mutex_unlock(&chunks->input_lock);
  return has_more;
}

static void report(Chunks *chunks) {
  Reading *reading = chunks->reading;
  reading->text->stored_read = MAX(reading->text->stored_read, chunks->position);
  if (!chunks->error)
    graph_count_read(reading->graph, chunks->unreported, &chunks->error);
  chunks->unreported = 0;
}

static void add_chunk(Worker *worker, ParsedLines parsed) {
  Chunks *chunks = worker->chunks;
  const char *bytes = worker->batch.nodes.bytes.items;
  if (chunks->has_stopped) {
    append_bytes(&chunks->unread, bytes, worker->length);
    return;
  }
  append_bytes(&chunks->unread, bytes + parsed.length, worker->length - parsed.length);
  worker->interner.lines_before = chunks->result.lines;
  interner_add(&worker->interner, &worker->batch);
  chunks->error = g_steal_pointer(&worker->interner.error);
  chunks->result.lines += parsed.lines;
  chunks->result.has_quads |= parsed.has_quads;
  chunks->unreported += parsed.statements;
  chunks->position = worker->position;
  if (worker->reports)
    report(chunks);
  chunks->has_stopped = chunks->error || parsed.length < worker->length;
}

/* Returns whether there may be more to do. */
static bool do_chunk(Worker *worker) {
  Chunks *chunks = worker->chunks;
  if (!take_chunk(worker))
    return false;
  const ParsedLines parsed = line_parser_run(worker->parser, &worker->batch, worker->length);
  pthread_mutex_lock(&chunks->turn_lock);
  while (chunks->turn != worker->number)
    pthread_cond_wait(&chunks->turn_changed, &chunks->turn_lock);
  pthread_mutex_unlock(&chunks->turn_lock);
  add_chunk(worker, parsed);
  const bool goes_on = !chunks->has_stopped;
  pthread_mutex_lock(&chunks->turn_lock);
  chunks->turn++;
  pthread_cond_broadcast(&chunks->turn_changed);
  pthread_mutex_unlock(&chunks->turn_lock);
  return goes_on;
}

static Worker worker_for(Chunks *chunks) {
  return (Worker){.chunks = chunks,
                  .parser = line_parser_new(chunks->reading->graph->filter, chunks->takes_quads),
                  .interner = {.reading = chunks->reading}};
}

static void worker_clear(Worker *worker) {
  line_parser_free(worker->parser);
  interner_clear(&worker->interner);
  triple_batch_clear(&worker->batch);
}

static void *work(void *worker) {
  while (do_chunk(worker))
    continue;
  return NULL;
}

/* If a thread cannot be had, the others do its share. */
static void work_with_threads(Worker *own) {
  const size_t wanted = CLAMP(own->chunks->reading->graph->threads, 1, MOST_THREADS) - 1;
  g_autofree Worker *others = g_new(Worker, wanted);
  size_t count = 0;
  for (; count < wanted; count++) {
    others[count] = worker_for(own->chunks);
    if (pthread_create(&others[count].thread, NULL, work, &others[count]) != 0) {
      worker_clear(&others[count]);
      break;
    }
  }
  work(own);
  while (count--) {
    pthread_join(others[count].thread, NULL);
    worker_clear(&others[count]);
  }
}

bool read_lines(Reading *reading, bool takes_quads, LinesRead *result, GError **error) {
  Chunks chunks = {.reading = reading,
                   .takes_quads = takes_quads,
                   .input_lock = PTHREAD_MUTEX_INITIALIZER,
                   .turn_lock = PTHREAD_MUTEX_INITIALIZER,
                   .turn_changed = PTHREAD_COND_INITIALIZER};
  Worker own = worker_for(&chunks);
  own.reports = true;
  bool goes_on = true;
  for (size_t i = 0; goes_on && i < CHUNKS_BEFORE_THREADS; i++)
    goes_on = do_chunk(&own);
  if (goes_on && !chunks.is_drained)
    work_with_threads(&own);
  report(&chunks);
  append_bytes(&chunks.unread, chunks.partial_line.items, chunks.partial_line.count);
  text_put_back(reading->text, chunks.window_used, chunks.unread.items, chunks.unread.count);
  *result = chunks.result;
  worker_clear(&own);
  vector_clear(&chunks.partial_line);
  vector_clear(&chunks.unread);
  pthread_cond_destroy(&chunks.turn_changed);
  if (chunks.error)
    g_propagate_error(error, chunks.error);
  return !chunks.error;
}

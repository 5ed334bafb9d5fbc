/* Reads a text in chunks of whole statements, on several threads.
 *
 * Any thread may take the next chunk and parse it. The caller's thread alone adds the parsed chunks
 * to the graph, in their order, which keeps the dictionary in one core's cache. It parses only when
 * it has none to add. Chunks are cut and added in the same way for any number of threads, so the
 * result is the same. At the first statement that the quick parser does not take, the unread text
 * goes back into the Text, and what other threads made of it is thrown away. */
#include "read/batch/chunks.h"

#include "core/base/turns.h"
#include "read/batch/chunk-cutter.h"

enum { CHUNKS_BEFORE_THREADS = 2, MOST_THREADS = 64, CHUNKS_FOR_A_THREAD = 2 };

/* A thread with its reader. The interner is the caller's to use. */
typedef struct {
  Chunks *chunks;
  pthread_t thread;
  ChunkReader *reader;
  Interner interner;
  bool has_lost_words; /* in a chunk that was thrown away, so that its interner lacks them */
} Worker;

/* One buffer of the ring. Chunk n uses the buffer at n modulo the size of the ring. */
typedef struct {
  Turns parsings; /* one is passed for each chunk that is ready here */
  Worker *worker;
  ChunkText text;
  TripleBatch batch;
  ParsedChunk parsed;
} ChunkBuffer;

struct Chunks {
  Reading *reading;
  Worker own;
  ChunkBuffer *places;
  size_t place_count;

  pthread_mutex_t input_lock; /* for the cutter, and `taken` */
  ChunkCutter cutter;
  size_t taken;
  Turns additions; /* one is passed for each chunk whose place is free again */

  /* The rest belongs to the caller's thread. */
  size_t added;
  ChunksRead result;
  bool has_stopped;
  Bytes unread;
  GError *error;
};

static ChunkBuffer *place_of(const Chunks *chunks, size_t number) {
  return &chunks->places[number % chunks->place_count];
}

typedef enum { CHUNK_PARSED, NO_PLACE_IS_FREE, NO_TEXT_IS_LEFT } ChunkOutcome;

/* Sets `*number` to that of the chunk that it took, or could not take. */
static ChunkOutcome parse_next(Worker *worker, size_t *number) {
  Chunks *chunks = worker->chunks;
  pthread_mutex_lock(&chunks->input_lock);
  *number = chunks->taken;
  ChunkBuffer *place = place_of(chunks, *number);
  ChunkOutcome attempt = chunks->cutter.is_drained ? NO_TEXT_IS_LEFT : NO_PLACE_IS_FREE;
  if (!chunks->cutter.is_drained &&
      *number < turns_passed(&chunks->additions) + chunks->place_count) {
    cutter_next(&chunks->cutter, &place->text);
    chunks->taken++;
    attempt = CHUNK_PARSED;
  }
  pthread_mutex_unlock(&chunks->input_lock);
  if (attempt == CHUNK_PARSED) {
    place->worker = worker;
    place->parsed = worker->reader->run(worker->reader, place->text.bytes.items,
                                        place->text.bytes.count, &place->batch);
    turns_pass(&place->parsings);
  }
  return attempt;
}

static void *help(void *data) {
  Worker *worker = data;
  Chunks *chunks = worker->chunks;
  size_t number = 0;
  for (ChunkOutcome attempt; (attempt = parse_next(worker, &number)) != NO_TEXT_IS_LEFT;)
    if (attempt == NO_PLACE_IS_FREE)
      turns_wait(&chunks->additions, number + 1 - chunks->place_count);
  return NULL;
}

static void add_to_graph(Chunks *chunks, ChunkBuffer *place) {
  Reading *reading = chunks->reading;
  Interner *interner = &place->worker->interner;
  interner->lines_before = reading->lines_read;
  interner_add(interner, &place->batch);
  if (place->text.position)
    terms_expect_growth(reading->sink.terms,
                        (double)reading->text->stored_size / (double)place->text.position);
  chunks->error = g_steal_pointer(&interner->error);
  chunks->result.statements += place->parsed.statements;
  chunks->result.has_quads |= place->parsed.has_quads;
  chunks->result.columns =
      (place->parsed.lines ? 0 : chunks->result.columns) + place->parsed.columns;
  reading->lines_read += place->parsed.lines;
  reading->text->stored_read = MAX(reading->text->stored_read, place->text.position);
  if (!chunks->error)
    graph_count_read(reading->graph, place->parsed.statements, &chunks->error);
}

static void stop(Chunks *chunks) {
  chunks->has_stopped = true;
  pthread_mutex_lock(&chunks->input_lock);
  chunks->cutter.is_drained = true;
  pthread_mutex_unlock(&chunks->input_lock);
}

static void add_next(Chunks *chunks) {
  ChunkBuffer *place = place_of(chunks, chunks->added);
  const Bytes *text = &place->text.bytes;
  turns_wait(&place->parsings, chunks->added / chunks->place_count + 1);
  const size_t used = chunks->has_stopped ? 0 : place->parsed.length;
  place->worker->has_lost_words |= chunks->has_stopped;
  if (chunks->has_stopped)
    triple_batch_empty(&place->batch);
  else
    add_to_graph(chunks, place);
  bytes_append(&chunks->unread, text->items + used, text->count - used);
  if (chunks->error || used < text->count)
    stop(chunks);
  chunks->added++;
  turns_pass(&chunks->additions);
}

/* The caller's work, until so many chunks have been added. Returns whether there is more. */
static bool work_until(Chunks *chunks, size_t added) {
  while (chunks->added < added) {
    ChunkBuffer *next = place_of(chunks, chunks->added);
    size_t number = 0;
    const bool is_ready = turns_passed(&next->parsings) > chunks->added / chunks->place_count;
    if (!is_ready && parse_next(&chunks->own, &number) == CHUNK_PARSED)
      continue;
    if (!is_ready && number == chunks->added)
      return false;
    add_next(chunks);
  }
  return true;
}

static Worker worker_for(Chunks *chunks) {
  return (Worker){.chunks = chunks,
                  .reader = chunks->cutter.format->new_reader(chunks->cutter.format),
                  .interner = {.reading = chunks->reading}};
}

static void worker_clear(Worker *worker) {
  worker->reader->free(worker->reader);
  interner_clear(&worker->interner);
}

static size_t thread_count(const Reading *reading) {
  return CLAMP(graph_threads(reading->graph), 1, MOST_THREADS);
}

/* If a thread cannot be had, the others do its share. */
static void work_with_helpers(Chunks *chunks) {
  const size_t wanted = thread_count(chunks->reading) - 1;
  g_autofree Worker *helpers = g_new(Worker, wanted);
  size_t count = 0;
  for (; count < wanted; count++) {
    helpers[count] = worker_for(chunks);
    if (pthread_create(&helpers[count].thread, NULL, help, &helpers[count]) != 0) {
      worker_clear(&helpers[count]);
      break;
    }
  }
  work_until(chunks, SIZE_MAX);
  while (count--) {
    pthread_join(helpers[count].thread, NULL);
    worker_clear(&helpers[count]);
  }
}

Chunks *chunks_new(Reading *reading, ChunkFormat *format) {
  const size_t threads = thread_count(reading);
  Chunks *chunks = g_new(Chunks, 1);
  *chunks = (Chunks){.reading = reading,
                     .place_count = threads > 1 ? threads * CHUNKS_FOR_A_THREAD : 1,
                     .input_lock = PTHREAD_MUTEX_INITIALIZER,
                     .cutter = {.text = reading->text, .format = format},
                     .additions = TURNS_INITIALIZER};
  chunks->places = g_new(ChunkBuffer, chunks->place_count);
  for (size_t i = 0; i < chunks->place_count; i++)
    chunks->places[i] = (ChunkBuffer){.parsings = TURNS_INITIALIZER};
  chunks->own = worker_for(chunks);
  return chunks;
}

void chunks_free(Chunks *chunks) {
  for (size_t i = 0; i < chunks->place_count; i++) {
    turns_clear(&chunks->places[i].parsings);
    vector_clear(&chunks->places[i].text.bytes);
    triple_batch_clear(&chunks->places[i].batch);
  }
  g_free(chunks->places);
  worker_clear(&chunks->own);
  cutter_clear(&chunks->cutter);
  vector_clear(&chunks->unread);
  turns_clear(&chunks->additions);
  g_free(chunks);
}

bool chunks_read(Chunks *chunks, ChunksRead *result, GError **error) {
  if (chunks->own.has_lost_words) {
    worker_clear(&chunks->own);
    chunks->own = worker_for(chunks);
  }
  chunks->result = (ChunksRead){0};
  chunks->has_stopped = false;
  chunks->unread.count = 0;
  if (work_until(chunks, chunks->added + CHUNKS_BEFORE_THREADS))
    work_with_helpers(chunks);
  terms_expect_growth(chunks->reading->sink.terms, 0);
  cutter_put_back(&chunks->cutter, &chunks->unread);
  *result = chunks->result;
  if (!chunks->error)
    return true;
  g_propagate_error(error, g_steal_pointer(&chunks->error));
  return false;
}

#include "net/file-stream.h"

#include "core/syntax/iri.h"
#include "net/decoder.h"
#include "net/spool.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { INPUT_BYTES = 128 << 10, BLOCK_BYTES = 512 << 10, BLOCKS = 4 };

/* A thread that decodes into a ring of blocks. While it runs, the stream's other fields are its. */
typedef struct {
  pthread_t thread;
  int wake[2]; /* closing this pipe ends the thread's wait for input */
  char *bytes; /* of all blocks */
  BytesRead portions[BLOCKS];
  size_t offset; /* in the block being read */

  pthread_mutex_t lock; /* for the rest */
  pthread_cond_t changed;
  size_t filled, emptied;
  bool is_stopped;
} ReadAhead;

typedef struct {
  ByteStream stream;
  int descriptor; /* -1 for a download */
  char *input;
  Window unread;   /* of `input` */
  bool is_drained; /* the descriptor has no more */
  uint64_t stored_read;
  char *problem;

  bool has_looked; /* at the first bytes, for a decoder */
  Decoder *decoder;
  bool is_whole;        /* the input so far ends with a member */
  bool is_after_member; /* nothing has been decoded since the end of a member */
  ReadAhead *ahead;
} FileStream;

/* Whether to read now. On the thread that reads ahead, false says that the stream is closing. */
static bool wait_for_input(const FileStream *stream) {
  if (!stream->ahead)
    return true;
  struct pollfd waits[] = {{stream->descriptor, POLLIN, 0}, {stream->ahead->wake[0], POLLIN, 0}};
  while (poll(waits, G_N_ELEMENTS(waits), -1) < 0 && errno == EINTR)
    continue;
  return !waits[1].revents;
}

static size_t read_stored(FileStream *stream, char *buffer, size_t size) {
  size_t length = 0;
  while (length < size && !stream->is_drained) {
    const ssize_t count =
        wait_for_input(stream) ? read(stream->descriptor, buffer + length, size - length) : 0;
    if (count < 0 && errno == EINTR)
      continue;
    if (count < 0)
      stream->problem = g_strdup(g_strerror(errno));
    stream->is_drained = count <= 0;
    length += (size_t)MAX(count, 0);
  }
  stream->stored_read += length;
  return length;
}

static void look_at_start(FileStream *stream) {
  stream->has_looked = true;
  if (stream->descriptor >= 0)
    stream->unread = (Window){stream->input, read_stored(stream, stream->input, MAGIC_BYTES)};
  stream->decoder = decoder_new(stream->unread.next, stream->unread.left);
  if (stream->decoder && stream->descriptor >= 0)
    stream->unread.next = stream->input = g_realloc(stream->input, INPUT_BYTES);
}

static size_t read_plain(FileStream *stream, char *buffer, size_t size) {
  const size_t held = MIN(size, stream->unread.left);
  memcpy(buffer, stream->unread.next, held);
  stream->unread = (Window){stream->unread.next + held, stream->unread.left - held};
  return held + read_stored(stream, buffer + held, size - held);
}

static void refuse_damage(FileStream *stream) {
  stream->problem =
      g_strdup_printf(stream->is_after_member ? "stray bytes, or a damaged part, follow the %s data"
                                              : "the %s data is damaged or cut short",
                      decoder_name(stream->decoder));
}

static size_t read_decoded(FileStream *stream, char *buffer, size_t size) {
  Window out = {0};
  out.next = buffer;
  out.left = size;
  Window *in = &stream->unread;
  while (out.left && !stream->problem) {
    if (!in->left && !stream->is_drained)
      *in = (Window){stream->input, read_stored(stream, stream->input, INPUT_BYTES)};
    if (stream->problem || (!in->left && stream->is_whole))
      break;
    const size_t in_before = in->left;
    const size_t out_before = out.left;
    const Decoded decoded = decoder_run(stream->decoder, in, &out, stream->is_drained);
    stream->is_whole = decoded == DECODED_MEMBER;
    stream->is_after_member =
        stream->is_whole || (stream->is_after_member && out.left == out_before);
    const bool is_stuck = !stream->is_whole && in->left == in_before && out.left == out_before;
    if (decoded == DECODED_NOTHING || is_stuck)
      refuse_damage(stream);
  }
  return size - out.left;
}

static BytesRead read_here(FileStream *stream, char *buffer, size_t size) {
  if (!stream->has_looked)
    look_at_start(stream);
  const size_t length = (stream->decoder ? read_decoded : read_plain)(stream, buffer, size);
  return (BytesRead){length, stream->problem, stream->stored_read - stream->unread.left};
}

static bool is_last_block(BytesRead portion) {
  return portion.length < BLOCK_BYTES || portion.problem;
}

static void *fill_blocks(void *data) {
  FileStream *stream = data;
  ReadAhead *ahead = stream->ahead;
  pthread_mutex_lock(&ahead->lock);
  for (bool more = true; more && !ahead->is_stopped;) {
    if (ahead->filled - ahead->emptied == BLOCKS) {
      pthread_cond_wait(&ahead->changed, &ahead->lock);
      continue;
    }
    const size_t block = ahead->filled % BLOCKS;
    pthread_mutex_unlock(&ahead->lock);
    ahead->portions[block] = read_here(stream, ahead->bytes + block * BLOCK_BYTES, BLOCK_BYTES);
    more = !is_last_block(ahead->portions[block]);
    pthread_mutex_lock(&ahead->lock);
    ahead->filled++;
    pthread_cond_signal(&ahead->changed);
  }
  pthread_mutex_unlock(&ahead->lock);
  return NULL;
}

/* Gives back the block that has been read, if it is `done`, and waits for the next. */
static size_t wait_for_block(ReadAhead *ahead, bool done) {
  pthread_mutex_lock(&ahead->lock);
  if (done) {
    ahead->emptied++;
    ahead->offset = 0;
    pthread_cond_signal(&ahead->changed);
  }
  while (ahead->filled == ahead->emptied)
    pthread_cond_wait(&ahead->changed, &ahead->lock);
  const size_t block = ahead->emptied % BLOCKS;
  pthread_mutex_unlock(&ahead->lock);
  return block;
}

static BytesRead read_from_blocks(ReadAhead *ahead, char *buffer, size_t size) {
  size_t length = 0;
  for (bool done = false;; done = true) {
    const size_t block = wait_for_block(ahead, done);
    const BytesRead portion = ahead->portions[block];
    const size_t count = MIN(size - length, portion.length - ahead->offset);
    memcpy(buffer + length, ahead->bytes + block * BLOCK_BYTES + ahead->offset, count);
    ahead->offset += count;
    length += count;
    if (length == size)
      return (BytesRead){length, NULL, portion.position};
    if (is_last_block(portion))
      return (BytesRead){length, portion.problem, portion.position};
  }
}

static BytesRead read_stream(ByteStream *self, char *buffer, size_t size) {
  FileStream *stream = (FileStream *)self;
  return stream->ahead ? read_from_blocks(stream->ahead, buffer, size)
                       : read_here(stream, buffer, size);
}

static void free_ahead(ReadAhead *ahead) {
  close(ahead->wake[0]);
  pthread_cond_destroy(&ahead->changed);
  pthread_mutex_destroy(&ahead->lock);
  g_free(ahead->bytes);
  g_free(ahead);
}

/* If a thread cannot be had, the caller's goes on decoding. */
static void read_ahead(ByteStream *self) {
  FileStream *stream = (FileStream *)self;
  int wake[2];
  if (!stream->decoder || stream->ahead || pipe2(wake, O_CLOEXEC) != 0)
    return;
  stream->ahead = g_new(ReadAhead, 1);
  *stream->ahead = (ReadAhead){.wake = {wake[0], wake[1]},
                               .bytes = g_malloc((size_t)BLOCKS * BLOCK_BYTES),
                               .lock = PTHREAD_MUTEX_INITIALIZER,
                               .changed = PTHREAD_COND_INITIALIZER};
  if (pthread_create(&stream->ahead->thread, NULL, fill_blocks, stream) == 0)
    return;
  close(wake[1]);
  g_clear_pointer(&stream->ahead, free_ahead);
}

static void stop_reading_ahead(ReadAhead *ahead) {
  pthread_mutex_lock(&ahead->lock);
  ahead->is_stopped = true;
  pthread_cond_signal(&ahead->changed);
  pthread_mutex_unlock(&ahead->lock);
  close(ahead->wake[1]);
  pthread_join(ahead->thread, NULL);
  free_ahead(ahead);
}

static void free_stream(ByteStream *self) {
  FileStream *stream = (FileStream *)self;
  if (stream->ahead)
    stop_reading_ahead(stream->ahead);
  if (stream->descriptor >= 0)
    close(stream->descriptor);
  decoder_free(stream->decoder);
  g_free(stream->input);
  g_free(stream->problem);
  g_free(stream);
}

static ByteStream *preview(ByteStream *self, Viewer *viewer) {
  FileStream *stream = (FileStream *)self;
  const bool is_download = stream->descriptor < 0;
  const off_t offset = is_download || stream->decoder ? 0 : lseek(stream->descriptor, 0, SEEK_CUR);
  if (stream->decoder || offset < 0)
    return spool_preview(self, viewer);
  if (viewer->see(viewer, stream->unread.next, stream->unread.left) && !is_download)
    show_file(stream->descriptor, offset, viewer);
  return self;
}

static Text *start_text(FileStream contents, const char *name, uint64_t size, GError **error) {
  FileStream *stream = g_memdup2(&contents, sizeof contents);
  stream->stream = (ByteStream){read_stream, read_ahead, preview, free_stream};
  Text *text = text_new_for_stream(&stream->stream, name, error);
  if (text)
    text->stored_size = size;
  return text;
}

Text *text_open(const char *path, GError **error) {
  const bool standard_input = strcmp(path, "-") == 0;
  g_autofree char *name = standard_input ? g_strdup("<stdin>") : g_utf8_make_valid(path, -1);
  const int descriptor = standard_input ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) {
    fail_in(error, SHEX_CODE_IO, name, "%s", g_strerror(errno));
    return NULL;
  }
  struct stat status;
  const bool has_size = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
  const FileStream stream = {.descriptor = descriptor, .input = g_malloc(MAGIC_BYTES)};
  Text *text = start_text(stream, name, has_size ? (uint64_t)status.st_size : 0, error);
  if (text)
    text->iri = iri_from_path(standard_input ? "./" : path);
  return text;
}

Text *text_new_from_download(GString *bytes, const char *name, GError **error) {
  const size_t size = bytes->len;
  char *input = g_string_free(bytes, FALSE);
  const FileStream stream = {.descriptor = -1,
                             .input = input,
                             .unread = {input, size},
                             .is_drained = true,
                             .stored_read = size};
  return start_text(stream, name, size, error);
}

char *decode_in_place(Decoder *decoder, GString **bytes, size_t limit) {
  g_autoptr(GString) stored = *bytes;
  FileStream stream = {
      .unread = {stored->str, stored->len}, .is_drained = true, .decoder = decoder};
  GString *out = *bytes = g_string_new(NULL);
  for (size_t got = BLOCK_BYTES; got == BLOCK_BYTES && out->len <= limit;) {
    const size_t start = out->len;
    got = read_decoded(&stream, g_string_set_size(out, start + BLOCK_BYTES)->str + start,
                       BLOCK_BYTES);
    g_string_truncate(out, start + got);
  }
  decoder_free(decoder);
  return stream.problem;
}

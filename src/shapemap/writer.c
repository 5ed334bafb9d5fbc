/* Puts reports on a stream in order. The report whose turn it is goes out as it is written; the
 * others wait in memory. */
#include "base/error.h"
#include "shapemap/formats.h"
#include "shapemap/summary.h"

#include <errno.h>
#include <pthread.h>
#include <string.h>

enum { FLUSH_AT = 64 << 10 };

typedef struct {
  GString *text;
  Summary *summary;
} Chunk;

struct shex_writer {
  FILE *stream;
  const Format *format;
  shex_write_flags flags;
  pthread_mutex_t lock; /* ThreadSanitizer cannot see a GMutex */
  size_t turn;
  GHashTable *waiting; /* chunks by position */
  Summary *summary;
  bool opened, has_rows;
  int failure; /* the errno of the first write that failed */
};

static Chunk *chunk_new(void) {
  Chunk *chunk = g_new(Chunk, 1);
  *chunk = (Chunk){g_string_new(NULL), summary_new()};
  return chunk;
}

static void chunk_free(gpointer data) {
  Chunk *chunk = data;
  g_string_free(chunk->text, TRUE);
  summary_free(chunk->summary);
  g_free(chunk);
}

shex_writer *shex_writer_new(FILE *stream, shex_format format, shex_write_flags flags) {
  static const Format *const formats[] = {[SHEX_FORMAT_TEXT] = &text_format,
                                          [SHEX_FORMAT_TSV] = &tsv_format,
                                          [SHEX_FORMAT_JSON] = &json_format,
                                          [SHEX_FORMAT_SHAPEMAP] = &shapemap_format,
                                          [SHEX_FORMAT_JUNIT] = &junit_format};
  g_return_val_if_fail(stream && format < G_N_ELEMENTS(formats), NULL);
  shex_writer *writer = g_new(shex_writer, 1);
  *writer = (shex_writer){.stream = stream,
                          .format = formats[format],
                          .flags = flags,
                          .waiting = g_hash_table_new_full(NULL, NULL, NULL, chunk_free),
                          .summary = summary_new()};
  pthread_mutex_init(&writer->lock, NULL);
  return writer;
}

void shex_writer_free(shex_writer *writer) {
  if (!writer)
    return;
  pthread_mutex_destroy(&writer->lock);
  g_hash_table_unref(writer->waiting);
  summary_free(writer->summary);
  g_free(writer);
}

static void put(shex_writer *writer, const char *text) {
  if (!writer->failure && *text && fputs(text, writer->stream) == EOF)
    writer->failure = errno ? errno : EIO;
}

static void put_rows(shex_writer *writer, GString *rows) {
  if (!writer->opened)
    put(writer, writer->format->opening);
  writer->opened = true;
  const bool first = rows->len && !writer->has_rows;
  put(writer, rows->str + (first && writer->format->has_commas ? strlen(",\n") : 0));
  writer->has_rows |= first;
  g_string_truncate(rows, 0);
}

/* Returns false once there is no point in going on. */
static bool put_if_its_turn(shex_writer *writer, size_t position, GString *rows) {
  pthread_mutex_lock(&writer->lock);
  if (position == writer->turn)
    put_rows(writer, rows);
  const bool well = !writer->failure;
  pthread_mutex_unlock(&writer->lock);
  return well;
}

/* Takes the chunk. */
static void deliver(shex_writer *writer, size_t position, Chunk *chunk) {
  pthread_mutex_lock(&writer->lock);
  g_hash_table_insert(writer->waiting, GSIZE_TO_POINTER(position), chunk);
  while ((chunk = g_hash_table_lookup(writer->waiting, GSIZE_TO_POINTER(writer->turn)))) {
    put_rows(writer, chunk->text);
    summary_merge(writer->summary, chunk->summary);
    g_hash_table_remove(writer->waiting, GSIZE_TO_POINTER(writer->turn++));
  }
  pthread_mutex_unlock(&writer->lock);
}

static bool is_shown(const shex_writer *writer, const shex_report *report, size_t index) {
  return !(writer->flags & SHEX_WRITE_FAILURES_ONLY) || !shex_report_is_expected(report, index);
}

static bool append_row(const Format *format, Row row, GError **error) {
  const bool explained = format->has_reasons &&
                         shex_report_get_status(row.report, row.index) != SHEX_STATUS_CONFORMANT;
  GError *failure = NULL;
  g_autoptr(shex_violation) reason =
      explained ? shex_report_explain(row.report, row.index, &failure) : NULL;
  if (failure) {
    g_propagate_error(error, failure);
    return false;
  }
  if (explained && !reason)
    return fail(error, SHEX_ERROR_UNSUPPORTED, "the report is out of date: a verdict has changed");
  row.reason = reason;
  format->row(&row);
  return true;
}

bool shex_writer_add(shex_writer *writer, size_t position, const shex_report *report,
                     const char *file, GError **error) {
  g_return_val_if_fail(writer && report, false);
  const Format *format = writer->format;
  const size_t count = shex_report_get_count(report);
  Chunk *chunk = chunk_new();
  Row row = {chunk->text, report, 0, file, NULL, (writer->flags & SHEX_WRITE_COLOUR) != 0};
  if (format->open_report) {
    size_t shown = 0;
    for (size_t i = 0; i < count; i++)
      shown += is_shown(writer, report, i);
    format->open_report(row.out, report, file, shown);
  }
  bool written = true;
  for (; written && row.index < count; row.index++) {
    written = !is_shown(writer, report, row.index) || append_row(format, row, error);
    if (row.out->len >= FLUSH_AT && !put_if_its_turn(writer, position, row.out))
      break;
  }
  g_string_append(row.out, format->close_report ? format->close_report : "");
  if (format == &text_format)
    summary_add_report(chunk->summary, report);
  deliver(writer, position, chunk);
  return written;
}

void shex_writer_add_error(shex_writer *writer, size_t position, const char *file,
                           const char *message) {
  g_return_if_fail(writer && file && message);
  Chunk *chunk = chunk_new();
  if (writer->format->error)
    writer->format->error(chunk->text, file, message);
  summary_add_error(chunk->summary);
  deliver(writer, position, chunk);
}

bool shex_writer_finish(shex_writer *writer, GError **error) {
  g_return_val_if_fail(writer && !g_hash_table_size(writer->waiting), false);
  g_autoptr(GString) ending = g_string_new(NULL);
  put_rows(writer, ending);
  if (writer->format == &text_format)
    append_summary(ending, writer->summary);
  put(writer, ending->len && writer->has_rows ? "\n" : "");
  put(writer, ending->str);
  /* Rows with commas leave their last line open. */
  put(writer, writer->format->closing + (writer->format->has_commas && !writer->has_rows));
  if (!writer->failure && fflush(writer->stream) == EOF)
    writer->failure = errno;
  return !writer->failure ||
         fail(error, SHEX_ERROR_IO, "cannot write the output: %s", g_strerror(writer->failure));
}

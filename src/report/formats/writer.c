/* Puts reports on a stream in order. The report whose turn it is goes out as it is written; the
 * others wait in memory. */
#include "core/base/error.h"
#include "report/formats/formats.h"
#include "report/report.h"

#include <errno.h>
#include <pthread.h>
#include <string.h>

enum { FLUSH_AT = 64 << 10 };

typedef struct {
  GString *text;
  Totals totals;
  bool ended;
} Chunk;

struct shex_writer {
  FILE *stream;
  const Format *format;
  shex_write_flags flags;
  pthread_mutex_t lock; /* ThreadSanitizer cannot see a GMutex */
  size_t turn;
  GHashTable *waiting; /* chunks by position */
  Totals totals;
  bool opened, has_rows;
  int failure; /* the errno of the first write that failed */
};

static Chunk *chunk_new(void) {
  Chunk *chunk = g_new(Chunk, 1);
  *chunk = (Chunk){g_string_new(NULL), totals_new(), false};
  return chunk;
}

static void chunk_free(gpointer data) {
  Chunk *chunk = data;
  g_string_free(chunk->text, TRUE);
  totals_clear(&chunk->totals);
  g_free(chunk);
}

shex_writer *shex_writer_new(FILE *stream, shex_format format, shex_write_flags flags) {
  static const Format *const formats[] = {
      [SHEX_FORMAT_TEXT] = &text_format,   [SHEX_FORMAT_TSV] = &tsv_format,
      [SHEX_FORMAT_JSON] = &json_format,   [SHEX_FORMAT_SHAPEMAP] = &shapemap_format,
      [SHEX_FORMAT_JUNIT] = &junit_format, [SHEX_FORMAT_CAUSES] = &causes_format,
      [SHEX_FORMAT_HTML] = &html_format};
  g_return_val_if_fail(stream && format < G_N_ELEMENTS(formats), NULL);
  shex_writer *writer = g_new(shex_writer, 1);
  *writer = (shex_writer){.stream = stream,
                          .format = formats[format],
                          .flags = flags,
                          .waiting = g_hash_table_new_full(NULL, NULL, NULL, chunk_free),
                          .totals = totals_new()};
  pthread_mutex_init(&writer->lock, NULL);
  return writer;
}

void shex_writer_free(shex_writer *writer) {
  if (!writer)
    return;
  pthread_mutex_destroy(&writer->lock);
  g_hash_table_unref(writer->waiting);
  totals_clear(&writer->totals);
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

/* Until its position ends, a chunk belongs to the thread that adds to it. */
static Chunk *chunk_at(shex_writer *writer, size_t position) {
  pthread_mutex_lock(&writer->lock);
  Chunk *chunk = g_hash_table_lookup(writer->waiting, GSIZE_TO_POINTER(position));
  if (!chunk)
    g_hash_table_insert(writer->waiting, GSIZE_TO_POINTER(position), chunk = chunk_new());
  pthread_mutex_unlock(&writer->lock);
  return chunk;
}

void shex_writer_end(shex_writer *writer, size_t position) {
  g_return_if_fail(writer);
  Chunk *chunk = chunk_at(writer, position);
  pthread_mutex_lock(&writer->lock);
  chunk->ended = true;
  while ((chunk = g_hash_table_lookup(writer->waiting, GSIZE_TO_POINTER(writer->turn))) &&
         chunk->ended) {
    put_rows(writer, chunk->text);
    totals_merge(&writer->totals, &chunk->totals);
    g_hash_table_remove(writer->waiting, GSIZE_TO_POINTER(writer->turn++));
  }
  pthread_mutex_unlock(&writer->lock);
}

static bool is_shown(const shex_writer *writer, const shex_report *report, size_t index) {
  return !(writer->flags & SHEX_WRITE_FAILURES_ONLY) || !shex_report_is_expected(report, index);
}

static bool append_row(const shex_writer *writer, ReportRow row, GError **error) {
  const Format *format = writer->format;
  g_autoptr(shex_violation) reason = NULL;
  if (format->has_reasons && !report_reason(row.report, row.index, &reason, error))
    return false;
  GError *failure = NULL;
  g_autoptr(shex_witness) witness = format->has_reasons && (writer->flags & SHEX_WRITE_WITNESSES)
                                        ? shex_report_get_witness(row.report, row.index, &failure)
                                        : NULL;
  if (failure) {
    g_propagate_error(error, failure);
    return false;
  }
  row.reason = reason;
  row.witness = witness;
  format->row(&row);
  return true;
}

static bool append_rows(shex_writer *writer, size_t position, ReportRow row, GError **error) {
  const Format *format = writer->format;
  const size_t count = shex_report_get_count(row.report);
  if (format->open_report) {
    size_t shown = 0;
    for (size_t i = 0; i < count; i++)
      shown += is_shown(writer, row.report, i);
    format->open_report(row.out, row.report, row.file, shown);
  }
  g_autoptr(GString) label = g_string_new(NULL);
  LastLabel last_label = {NULL, label};
  row.last_label = &last_label;
  bool written = true;
  for (; written && row.index < count; row.index++) {
    report_fetch_ahead(row.report, row.index);
    written = !is_shown(writer, row.report, row.index) || append_row(writer, row, error);
    if (row.out->len >= FLUSH_AT && !put_if_its_turn(writer, position, row.out))
      break;
  }
  g_string_append(row.out, format->close_report ? format->close_report : "");
  return written;
}

bool shex_writer_add_part(shex_writer *writer, size_t position, const shex_report *report,
                          const char *file, GError **error) {
  g_return_val_if_fail(writer && report, false);
  Chunk *chunk = chunk_at(writer, position);
  const ReportRow row = {.out = chunk->text,
                         .report = report,
                         .file = file,
                         .colour = (writer->flags & SHEX_WRITE_COLOUR) != 0};
  if (writer->format->row && !append_rows(writer, position, row, error))
    return false;
  put_if_its_turn(writer, position, chunk->text);
  return totals_add_report(&chunk->totals, writer->format->totals, report, file, error);
}

bool shex_writer_add(shex_writer *writer, size_t position, const shex_report *report,
                     const char *file, GError **error) {
  g_return_val_if_fail(writer && report, false);
  const bool written = shex_writer_add_part(writer, position, report, file, error);
  shex_writer_end(writer, position);
  return written;
}

void shex_writer_add_error(shex_writer *writer, size_t position, const char *file,
                           const char *message) {
  g_return_if_fail(writer && file && message);
  Chunk *chunk = chunk_at(writer, position);
  if (writer->format->error)
    writer->format->error(chunk->text, file, message);
  summary_add_error(chunk->totals.summary, message);
  shex_writer_end(writer, position);
}

bool shex_writer_finish(shex_writer *writer, GError **error) {
  g_return_val_if_fail(writer && !g_hash_table_size(writer->waiting), false);
  g_autoptr(GString) ending = g_string_new(NULL);
  put_rows(writer, ending);
  cause_table_sort(writer->totals.causes);
  if (writer->format->append_totals)
    writer->format->append_totals(ending, &writer->totals);
  put(writer, ending->len && writer->has_rows ? "\n" : "");
  put(writer, ending->str);
  /* Rows with commas leave their last line open. */
  put(writer, writer->format->closing + (writer->format->has_commas && !writer->has_rows));
  if (!writer->failure && fflush(writer->stream) == EOF)
    writer->failure = errno;
  return !writer->failure ||
         fail(error, SHEX_CODE_IO, "cannot write the output: %s", g_strerror(writer->failure));
}

#include "sparql/results/writer.h"

#include "core/base/escape.h"
#include "core/graph/nquads-write.h"

#include <errno.h>

enum { BUFFER_BYTES = 1 << 16 };

static const ResultFormat *const FORMATS[] = {
    [SHEX_RESULTS_TABLE] = &TABLE_RESULTS,       [SHEX_RESULTS_CSV] = &CSV_RESULTS,
    [SHEX_RESULTS_TSV] = &TSV_RESULTS,           [SHEX_RESULTS_JSON] = &JSON_RESULTS,
    [SHEX_RESULTS_XML] = &XML_RESULTS,           [SHEX_RESULTS_TURTLE] = &TURTLE_RESULTS,
    [SHEX_RESULTS_NTRIPLES] = &NTRIPLES_RESULTS, [SHEX_RESULTS_JSONLD] = &JSONLD_RESULTS,
    [SHEX_RESULTS_RDFXML] = &RDFXML_RESULTS};

const char *shex_results_format_get_media_type(shex_results_format format) {
  g_return_val_if_fail(format < G_N_ELEMENTS(FORMATS), "");
  return FORMATS[format]->media_type;
}

void append_result_term(GString *out, const Names *names, const Term *term) {
  if (term->kind == TERM_BLANK) {
    append_canonical_term(out, term, NULL);
  } else if (term->kind == TERM_LITERAL && term_datatype(term) == RDF_LANG_STRING &&
             term->qualifier->kind == TERM_LANGUAGE) {
    append_quoted(out, term->text, term->length);
    g_string_append(g_string_append_c(out, '@'), language_spelling(term->qualifier));
  } else {
    append_short_term(out, names, NULL, term);
  }
}

static bool flush_text(ResultWriter *writer, GError **error) {
  FILE *stream = writer->stream;
  const size_t length = writer->text->len;
  const bool written =
      !stream || (fwrite(writer->text->str, 1, length, stream) == length && fflush(stream) == 0);
  g_string_truncate(writer->text, 0);
  return written || fail(error, SHEX_CODE_IO, "cannot write the results: %s", g_strerror(errno));
}

static void start_document(ResultWriter *writer) {
  if (writer->format->start)
    writer->format->start(writer);
}

static bool write_row(RowReceiver *receiver, const TermId *row, GError **error) {
  ResultWriter *writer = (ResultWriter *)receiver;
  const bool is_ask = writer->query->form == FORM_ASK;
  if (!writer->rows && !is_ask)
    start_document(writer);
  const bool written = is_ask || writer->format->row(writer, row, error);
  writer->rows++;
  return written && (writer->text->len < BUFFER_BYTES || flush_text(writer, error));
}

void result_writer_init(ResultWriter *writer, shex_results_format format, const Query *query,
                        Graph *graph, FILE *stream) {
  *writer = (ResultWriter){{write_row},
                           FORMATS[format],
                           query,
                           graph,
                           answer_width(query),
                           names_new(NULL),
                           names_new(NULL),
                           stream,
                           .text = g_string_new(NULL)};
  names_merge(writer->names, query->names);
  names_merge(writer->names, graph_names(graph));
}

void result_writer_clear(ResultWriter *writer) {
  if (!writer->text)
    return;
  g_string_free(writer->text, TRUE);
  names_free(writer->names);
  names_free(writer->no_names);
  g_free(writer->widths);
}

static bool write_rows(ResultWriter *writer, const Table *rows, GError **error) {
  for (size_t i = 0; i < rows->count; i++)
    if (!write_row(&writer->receiver, table_row(rows, i), error))
      return false;
  return true;
}

/* Finds any term that the format refuses before a byte is written. */
static bool try_rows(const ResultWriter *writer, const Table *rows, GError **error) {
  ResultWriter trial = *writer;
  g_autoptr(GString) text = g_string_new(NULL);
  trial.text = text;
  trial.stream = NULL;
  return write_rows(&trial, rows, error);
}

bool result_writer_finish(ResultWriter *writer, const Table *rows, GError **error) {
  const ResultFormat *format = writer->format;
  writer->all = rows;
  if ((format->refuses_terms && !try_rows(writer, rows, error)) || !write_rows(writer, rows, error))
    return false;
  if (writer->query->form == FORM_ASK) {
    g_string_append(writer->text, format->boolean[writer->rows > 0]);
    return flush_text(writer, error);
  }
  if (!writer->rows)
    start_document(writer);
  if (format->end)
    format->end(writer);
  return flush_text(writer, error);
}

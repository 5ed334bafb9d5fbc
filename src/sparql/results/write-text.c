/* The formats with a line for each row: a table for people, and the W3C's CSV and TSV. */
#include "sparql/results/writer.h"

/* A longer cell pushes the rest of its row aside, so that it does not widen all the others. */
enum { WIDEST_COLUMN = 60, GAP = 2 };

static void measure_columns(ResultWriter *writer) {
  g_autoptr(GString) cell = g_string_new(NULL);
  writer->widths = g_new(size_t, writer->width + 1);
  for (size_t column = 0; column < writer->width; column++) {
    size_t width = display_width(answer_column_name(writer->query, column));
    for (size_t row = 0; row < writer->all->count && width < WIDEST_COLUMN; row++) {
      const Term *term = writer_term(writer, table_row(writer->all, row)[column]);
      if (term) {
        append_result_term(g_string_truncate(cell, 0), writer->names, term);
        width = MAX(width, MIN(display_width(cell->str), WIDEST_COLUMN));
      }
    }
    writer->widths[column] = width;
  }
}

/* Pads the cell that starts at `start` of the text. */
static void end_cell(const ResultWriter *writer, size_t column, size_t start) {
  GString *text = writer->text;
  const size_t width = MIN(display_width(text->str + start), writer->widths[column]);
  g_string_append_printf(text, "%*s", (int)(writer->widths[column] - width + GAP), "");
}

static void end_line(GString *text) {
  while (text->len && text->str[text->len - 1] == ' ')
    g_string_truncate(text, text->len - 1);
  g_string_append_c(text, '\n');
}

static void start_table(ResultWriter *writer) {
  GString *text = writer->text;
  measure_columns(writer);
  for (size_t column = 0; column < writer->width; column++) {
    const size_t start = text->len;
    g_string_append(text, answer_column_name(writer->query, column));
    end_cell(writer, column, start);
  }
  end_line(text);
  for (size_t column = 0; column < writer->width; column++)
    for (size_t i = 0; i < writer->widths[column] + GAP; i++)
      g_string_append_c(text, i < writer->widths[column] ? '-' : ' ');
  end_line(text);
}

static bool write_table_row(ResultWriter *writer, const TermId *row, GError **error G_GNUC_UNUSED) {
  for (size_t column = 0; column < writer->width; column++) {
    const size_t start = writer->text->len;
    if (row[column])
      append_result_term(writer->text, writer->names, writer_term(writer, row[column]));
    end_cell(writer, column, start);
  }
  end_line(writer->text);
  return true;
}

const ResultFormat TABLE_RESULTS = {"text/plain", start_table, write_table_row,
                                    .boolean = {"false\n", "true\n"}};

static void start_csv(ResultWriter *writer) {
  for (size_t column = 0; column < writer->width; column++)
    g_string_append_printf(writer->text, "%s%s", column ? "," : "",
                           answer_column_name(writer->query, column));
  g_string_append(writer->text, "\r\n");
}

static void append_csv_field(GString *out, const char *text, size_t length) {
  if (strcspn(text, "\",\r\n") == length) {
    g_string_append_len(out, text, (gssize)length);
    return;
  }
  g_string_append_c(out, '"');
  for (size_t i = 0; i < length; i++)
    g_string_append_len(out, text[i] == '"' ? "\"\"" : text + i, 1 + (text[i] == '"'));
  g_string_append_c(out, '"');
}

static bool write_csv_row(ResultWriter *writer, const TermId *row, GError **error G_GNUC_UNUSED) {
  for (size_t column = 0; column < writer->width; column++) {
    const Term *term = writer_term(writer, row[column]);
    g_string_append(writer->text, column ? "," : "");
    if (term && (term->kind == TERM_IRI || term->kind == TERM_LITERAL)) {
      append_csv_field(writer->text, term->text, term->length);
    } else if (term) {
      g_autoptr(GString) spelt = g_string_new(NULL);
      append_result_term(spelt, writer->no_names, term);
      append_csv_field(writer->text, spelt->str, spelt->len);
    }
  }
  g_string_append(writer->text, "\r\n");
  return true;
}

const ResultFormat CSV_RESULTS = {"text/csv", start_csv, write_csv_row,
                                  .boolean = {"false\r\n", "true\r\n"}};

static void start_tsv(ResultWriter *writer) {
  for (size_t column = 0; column < writer->width; column++)
    g_string_append_printf(writer->text, "%s?%s", column ? "\t" : "",
                           answer_column_name(writer->query, column));
  g_string_append_c(writer->text, '\n');
}

static bool write_tsv_row(ResultWriter *writer, const TermId *row, GError **error G_GNUC_UNUSED) {
  for (size_t column = 0; column < writer->width; column++) {
    g_string_append(writer->text, column ? "\t" : "");
    if (row[column])
      append_result_term(writer->text, writer->no_names, writer_term(writer, row[column]));
  }
  g_string_append_c(writer->text, '\n');
  return true;
}

const ResultFormat TSV_RESULTS = {"text/tab-separated-values", start_tsv, write_tsv_row,
                                  .boolean = {"false\n", "true\n"}};

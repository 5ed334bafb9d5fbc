#include "report/formats/summary.h"

#include "report/formats/formats.h"

enum { WIDEST_COLUMN = 40 };

Summary *summary_new(void) {
  Summary *summary = g_new0(Summary, 1);
  summary->by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  return summary;
}

void summary_free(Summary *summary) {
  if (!summary)
    return;
  g_hash_table_unref(summary->by_name);
  vector_clear(&summary->shapes);
  for (size_t i = 0; i < MOST_ERRORS_KEPT; i++)
    g_free(summary->first_errors[i]);
  g_free(summary);
}

static ShapeCounts *line_for(Summary *summary, const char *name) {
  size_t position = GPOINTER_TO_SIZE(g_hash_table_lookup(summary->by_name, name));
  if (!position) {
    vector_push(&summary->shapes, (ShapeCounts){.name = g_strdup(name)});
    position = summary->shapes.count;
    g_hash_table_insert(summary->by_name, vector_last(&summary->shapes).name,
                        GSIZE_TO_POINTER(position));
  }
  return &summary->shapes.items[position - 1];
}

void summary_add_report(Summary *summary, const shex_report *report) {
  g_autoptr(GString) name = g_string_new(NULL);
  ShapeCounts *line = NULL;
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    const shex_term *label = shex_report_get_label(report, i);
    if (!line || label != shex_report_get_label(report, i - 1)) {
      append_report_term(g_string_truncate(name, 0), report, label);
      line = line_for(summary, name->str);
    }
    line->counts[shex_report_get_status(report, i)]++;
  }
  summary->pairs += shex_report_get_count(report);
}

void summary_add_error(Summary *summary, const char *message) {
  if (summary->errors < MOST_ERRORS_KEPT)
    summary->first_errors[summary->errors] = g_strdup(message);
  summary->errors++;
}

static void add_counts(ShapeCounts *line, const ShapeCounts *other) {
  for (size_t status = 0; status < STATUS_COUNT; status++)
    line->counts[status] += other->counts[status];
}

void summary_merge(Summary *summary, const Summary *later) {
  for (size_t i = 0; i < later->shapes.count; i++)
    add_counts(line_for(summary, later->shapes.items[i].name), &later->shapes.items[i]);
  summary->pairs += later->pairs;
  const size_t errors = summary->errors + later->errors;
  for (size_t i = 0; i < MIN(later->errors, MOST_ERRORS_KEPT); i++)
    summary_add_error(summary, later->first_errors[i]);
  summary->errors = errors;
}

static void append_line(GString *out, const char *name, const ShapeCounts *line, glong width) {
  const char *separator = "";
  g_string_append_printf(out, "%s%*s", name, (int)MAX(width - g_utf8_strlen(name, -1), 0) + 2, "");
  for (shex_status status = SHEX_STATUS_CONFORMANT; status <= SHEX_STATUS_UNDECIDED; status++) {
    if (!line->counts[status])
      continue;
    g_string_append_printf(out, "%s%zu %s", separator, line->counts[status],
                           shex_status_to_string(status));
    separator = ", ";
  }
  g_string_append_c(out, '\n');
}

void append_summary(GString *out, const Summary *summary) {
  const size_t count = summary->shapes.count;
  glong width = count > 1 ? g_utf8_strlen("total", -1) : 0;
  ShapeCounts total = {0};
  for (size_t i = 0; i < count; i++) {
    width = MAX(width, MIN(g_utf8_strlen(summary->shapes.items[i].name, -1), WIDEST_COLUMN));
    add_counts(&total, &summary->shapes.items[i]);
  }
  for (size_t i = 0; i < count; i++)
    append_line(out, summary->shapes.items[i].name, &summary->shapes.items[i], width);
  if (count > 1)
    append_line(out, "total", &total, width);
  if (summary->errors)
    g_string_append_printf(out, "%zu %s could not be validated\n", summary->errors,
                           summary->errors == 1 ? "file" : "files");
}

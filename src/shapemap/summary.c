#include "shapemap/summary.h"

#include "shapemap/formats.h"

enum { STATUS_COUNT = SHEX_STATUS_UNDECIDED + 1, WIDEST_COLUMN = 40 };

typedef struct {
  char *name;
  size_t counts[STATUS_COUNT];
} Line;

struct Summary {
  VECTOR(Line) lines;  /* in the order in which their shapes came up */
  GHashTable *by_name; /* the position of a line, plus 1 */
  size_t errors;
};

Summary *summary_new(void) {
  Summary *summary = g_new0(Summary, 1);
  summary->by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  return summary;
}

void summary_free(Summary *summary) {
  if (!summary)
    return;
  g_hash_table_unref(summary->by_name);
  vector_clear(&summary->lines);
  g_free(summary);
}

static Line *line_for(Summary *summary, const char *name) {
  size_t position = GPOINTER_TO_SIZE(g_hash_table_lookup(summary->by_name, name));
  if (!position) {
    vector_push(&summary->lines, (Line){.name = g_strdup(name)});
    position = summary->lines.count;
    g_hash_table_insert(summary->by_name, vector_last(&summary->lines).name,
                        GSIZE_TO_POINTER(position));
  }
  return &summary->lines.items[position - 1];
}

void summary_add_report(Summary *summary, const shex_report *report) {
  g_autoptr(GString) name = g_string_new(NULL);
  Line *line = NULL;
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    const shex_term *label = shex_report_get_label(report, i);
    if (!line || label != shex_report_get_label(report, i - 1)) {
      append_report_term(g_string_truncate(name, 0), report, label);
      line = line_for(summary, name->str);
    }
    line->counts[shex_report_get_status(report, i)]++;
  }
}

void summary_add_error(Summary *summary) {
  summary->errors++;
}

static void add_counts(Line *line, const Line *other) {
  for (size_t status = 0; status < STATUS_COUNT; status++)
    line->counts[status] += other->counts[status];
}

void summary_merge(Summary *summary, const Summary *later) {
  for (size_t i = 0; i < later->lines.count; i++)
    add_counts(line_for(summary, later->lines.items[i].name), &later->lines.items[i]);
  summary->errors += later->errors;
}

static void append_line(GString *out, const char *name, const Line *line, glong width) {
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
  const size_t count = summary->lines.count;
  glong width = count > 1 ? g_utf8_strlen("total", -1) : 0;
  Line total = {0};
  for (size_t i = 0; i < count; i++) {
    width = MAX(width, MIN(g_utf8_strlen(summary->lines.items[i].name, -1), WIDEST_COLUMN));
    add_counts(&total, &summary->lines.items[i]);
  }
  for (size_t i = 0; i < count; i++)
    append_line(out, summary->lines.items[i].name, &summary->lines.items[i], width);
  if (count > 1)
    append_line(out, "total", &total, width);
  if (summary->errors)
    g_string_append_printf(out, "%zu %s could not be validated\n", summary->errors,
                           summary->errors == 1 ? "file" : "files");
}

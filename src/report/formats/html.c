/* One page that needs nothing beside it. It reads whole without its script, which only adds the
 * filters. Each part has a budget of bytes, so that the page stays under 3 MB. */
#include "report/formats/formats.h"
#include "report/formats/html-text.h"
#include "report/formats/source-lines.h"

static const char style[] =
#include "src/report/formats/page.css.inc"
    ;
static const char script[] =
#include "src/report/formats/page.js.inc"
    ;

enum { BYTES_FOR_SHAPES = 100000, BYTES_FOR_CAUSES = 700000 };
enum { MOST_SHAPES = 200, MOST_CAUSES = 300, LONGEST_QUOTE = 240 };

static char *script_digest(void) {
  g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
  guint8 digest[32];
  gsize length = sizeof digest;
  g_checksum_update(checksum, (const guchar *)script, -1);
  g_checksum_get_digest(checksum, digest, &length);
  return g_base64_encode(digest, length);
}

/* The policy lets nothing load, and no script run but ours. */
static void append_head(GString *out, const Totals *totals) {
  g_autofree char *digest = script_digest();
  g_string_append_printf(
      out,
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
      "style-src 'unsafe-inline'; script-src 'sha256-%s'\">\n"
      "<title>ShEx validation report</title>\n<style>\n%s</style>\n</head>\n<body>\n<header>\n"
      "<h1>ShEx validation report</h1>\n<p id=\"overview\" class=\"%s\">",
      digest, style, totals->causes->targets || totals->summary->errors ? "failed" : "passed");
  append_overview(out, totals);
  g_string_append(out, "</p>\n");
  if (totals->causes->targets)
    g_string_append(out, "<nav><a href=\"#causes\">Causes</a> <a href=\"#failures\">Failures</a>"
                         "</nav>\n");
  g_string_append(out, "</header>\n<main>\n");
}

static void append_left_out(GString *out, size_t shown, size_t all, const char *what) {
  if (shown < all)
    g_string_append_printf(out,
                           "<p class=\"left-out\">%zu of %zu %s are left out, to keep this "
                           "page small.</p>\n",
                           all - shown, all, what);
}

static size_t pairs_of(const ShapeCounts *shape) {
  return shape->counts[SHEX_STATUS_CONFORMANT] + shape->counts[SHEX_STATUS_NONCONFORMANT] +
         shape->counts[SHEX_STATUS_UNDECIDED];
}

static void append_shape(GString *out, const ShapeCounts *shape, size_t most_pairs) {
  append_html(g_string_append(out, "<tr><th scope=\"row\">"), shape->name, LONGEST_NAME);
  g_string_append(out, "</th><td><div class=\"bar\" aria-hidden=\"true\">");
  for (shex_status status = SHEX_STATUS_CONFORMANT; status <= SHEX_STATUS_UNDECIDED; status++) {
    /* In whole numbers, since the locale may write a decimal comma. */
    const size_t share = shape->counts[status] * 1000 / most_pairs;
    if (shape->counts[status])
      g_string_append_printf(out, "<i class=\"%s\" style=\"width:%zu.%zu%%\"></i>",
                             shex_status_to_string(status), share / 10, share % 10);
  }
  g_string_append(out, "</div></td>");
  for (shex_status status = SHEX_STATUS_CONFORMANT; status <= SHEX_STATUS_UNDECIDED; status++)
    g_string_append_printf(out, "<td>%zu</td>", shape->counts[status]);
  g_string_append(out, "</tr>\n");
}

static gint compare_failures(gconstpointer left, gconstpointer right,
                             gpointer unused G_GNUC_UNUSED) {
  const ShapeCounts *a = left;
  const ShapeCounts *b = right;
  const size_t of_a = pairs_of(a) - a->counts[SHEX_STATUS_CONFORMANT];
  const size_t of_b = pairs_of(b) - b->counts[SHEX_STATUS_CONFORMANT];
  return (of_a < of_b) - (of_a > of_b);
}

static void append_chart(GString *out, const Summary *summary) {
  const size_t count = summary->shapes.count;
  g_autofree ShapeCounts *shapes = g_memdup2(summary->shapes.items, count * sizeof *shapes);
  g_qsort_with_data(shapes, (gint)count, sizeof *shapes, compare_failures, NULL);
  size_t most_pairs = 1;
  for (size_t i = 0; i < count; i++)
    most_pairs = MAX(most_pairs, pairs_of(&shapes[i]));
  g_string_append(out, "<section id=\"shapes\">\n<h2>Totals by shape</h2>\n<div class=\"scroll\">"
                       "<table>\n<thead><tr><th scope=\"col\">Shape</th><td></td>");
  for (shex_status status = SHEX_STATUS_CONFORMANT; status <= SHEX_STATUS_UNDECIDED; status++)
    g_string_append_printf(out, "<th scope=\"col\"><i class=\"key %s\"></i>%s</th>",
                           shex_status_to_string(status), shex_status_to_string(status));
  g_string_append(out, "</tr></thead>\n<tbody>\n");
  size_t shown = 0;
  for (const size_t end = out->len + BYTES_FOR_SHAPES;
       shown < MIN(count, MOST_SHAPES) && out->len < end; shown++)
    append_shape(out, &shapes[shown], most_pairs);
  g_string_append(out, "</tbody>\n</table></div>\n");
  append_left_out(out, shown, count, "shapes");
  g_string_append(out, "</section>\n");
}

static void append_errors(GString *out, const Summary *summary) {
  const size_t shown = MIN(summary->errors, MOST_ERRORS_KEPT);
  g_string_append(out, "<section id=\"errors\">\n<h2>Files that could not be validated</h2>\n");
  for (size_t i = 0; i < shown; i++) {
    append_html(g_string_append(out, "<pre>"), summary->first_errors[i], LONGEST_LINE);
    g_string_append(out, "</pre>\n");
  }
  append_left_out(out, shown, summary->errors, "errors");
  g_string_append(out, "</section>\n");
}

static void want_around(SourceLines *lines, const char *file, uint32_t line) {
  for (uint32_t number = MAX(line, 2) - 1; file && line && number <= line + 1; number++)
    source_lines_want(lines, file, number);
}

/* Appends a place, and the lines around it if they were read. */
static void append_quote(GString *out, const SourceLines *lines, const char *file, uint32_t line) {
  if (!file)
    return;
  append_html(g_string_append(out, "<figure><figcaption>"), file, LONGEST_NAME);
  if (line)
    g_string_append_printf(out, ":%u", line);
  g_string_append(out, "</figcaption>");
  for (uint32_t number = MAX(line, 2) - 1; line && number <= line + 1; number++) {
    const char *text = source_lines_get(lines, file, number);
    if (!text || (!*text && number != line))
      continue;
    g_string_append_printf(out, "<code data-line=\"%u\"%s>", number,
                           number == line ? " class=\"here\"" : "");
    append_html(out, text, LONGEST_QUOTE);
    g_string_append(out, "</code>");
  }
  g_string_append(out, "</figure>\n");
}

static void append_example(GString *out, const CauseExample *example, const SourceLines *lines) {
  g_autoptr(GString) text = g_string_new(NULL);
  append_example_text(text, example);
  append_html(g_string_append(out, "<p class=\"example\">"), text->str, LONGEST_LINE);
  append_quote(g_string_append(out, "</p>\n"), lines, example->file, example->line);
}

static void append_cause(GString *out, const Cause *cause, size_t index, size_t most_targets,
                         const SourceLines *lines) {
  g_string_append_printf(out,
                         "<details class=\"cause\" data-cause=\"%u\"%s><summary>"
                         "<span class=\"rank\">%zu.</span> <span class=\"title\">",
                         cause->number, index ? "" : " open", index + 1);
  append_html(out, cause->title, LONGEST_LINE);
  g_string_append_printf(
      out,
      "</span> <span class=\"bar\" aria-hidden=\"true\"><i class=\"nonconformant\""
      " style=\"width:%zu%%\"></i></span> <span class=\"counts\">",
      cause->targets * 100 / most_targets);
  append_cause_counts(out, cause);
  g_string_append(out, "</span></summary>\n");
  if (cause->note) {
    append_html(g_string_append(out, "<p class=\"note\">"), cause->note, LONGEST_LINE);
    g_string_append(out, "</p>\n");
  }
  append_quote(out, lines, cause->file, cause->line);
  for (size_t i = 0; i < cause->example_count; i++)
    append_example(out, &cause->examples[i], lines);
  g_string_append(out, "</details>\n");
}

static void append_causes(GString *out, const CauseTable *causes) {
  Cause *const *by_size = causes->by_size.items;
  const size_t count = MIN(causes->by_size.count, MOST_CAUSES);
  g_autoptr(SourceLines) lines = source_lines_new();
  for (size_t i = 0; i < count; i++) {
    want_around(lines, by_size[i]->file, by_size[i]->line);
    for (size_t j = 0; j < by_size[i]->example_count; j++)
      want_around(lines, by_size[i]->examples[j].file, by_size[i]->examples[j].line);
  }
  source_lines_read(lines);
  g_string_append(out, "<section id=\"causes\">\n<h2>Causes, the largest first</h2>\n");
  size_t shown = 0;
  for (const size_t end = out->len + BYTES_FOR_CAUSES; shown < count && out->len < end; shown++)
    append_cause(out, by_size[shown], shown, MAX(by_size[0]->targets, 1), lines);
  append_left_out(out, shown, causes->by_size.count, "causes");
  g_string_append(out, "</section>\n");
}

static void append_failure(GString *out, const Failure *failure) {
  g_string_append_printf(out, "<details%s data-shape=\"%s\" data-causes=\"",
                         failure->undecided ? " class=\"open-question\"" : "", failure->shape);
  for (size_t i = 0; i < failure->causes.count; i++)
    g_string_append_printf(out, "%s%u", i ? " " : "", failure->causes.items[i]);
  g_string_append_printf(out, "\"><summary>%s</summary><pre>%s</pre></details>\n", failure->heading,
                         failure->reason);
}

static void append_failures(GString *out, const Totals *totals) {
  const FailureList *list = &totals->failures;
  g_string_append(out, "<section id=\"failures\">\n<h2>Failures</h2>\n");
  append_left_out(out, list->failures.count, totals->causes->targets, "failures");
  g_string_append(
      out, "<div id=\"filters\" role=\"search\" hidden>\n"
           "<label>Search <input id=\"search\" type=\"search\" aria-keyshortcuts=\"/\"></label>\n"
           "<label>Shape <select id=\"shape\"><option value=\"\">any</option></select></label>\n"
           "<label>Cause <select id=\"cause\"><option value=\"\">any</option></select></label>\n"
           "<button id=\"unfold\" type=\"button\">Unfold all</button>\n"
           "<output id=\"count\"></output>\n</div>\n<div id=\"list\">\n");
  for (size_t i = 0; i < list->failures.count; i++)
    append_failure(out, &list->failures.items[i]);
  g_string_append(out, "</div>\n</section>\n");
}

static void html_totals(GString *out, const Totals *totals) {
  const bool has_failures = totals->causes->targets;
  append_head(out, totals);
  if (totals->summary->shapes.count)
    append_chart(out, totals->summary);
  if (has_failures)
    append_causes(out, totals->causes);
  if (totals->summary->errors)
    append_errors(out, totals->summary);
  if (has_failures)
    append_failures(out, totals);
  g_string_append_printf(out, "</main>\n<footer>redland-shex %s</footer>\n", shex_version());
  if (has_failures)
    g_string_append_printf(out, "<script>%s</script>\n", script);
  g_string_append(out, "</body>\n</html>\n");
}

const Format html_format = {
    .opening = "", .closing = "", .totals = TOTALS_FAILURES, .append_totals = html_totals};

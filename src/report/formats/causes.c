/* Root causes as text: the format of that name, and the end of the text format. */
#include "core/base/error.h"
#include "report/formats/formats.h"

/* With these limits, the whole list of causes is under 300 lines. */
enum { LARGEST = 3, IN_DETAIL = 25, IN_ONE_LINE = 100 };

static const char *plural(size_t count) {
  return count == 1 ? "" : "s";
}

void append_overview(GString *out, const Totals *totals) {
  const CauseTable *causes = totals->causes;
  const size_t pairs = totals->summary->pairs;
  const size_t errors = totals->summary->errors;
  if (causes->targets)
    g_string_append_printf(out, "%zu of %zu target%s fail%s, for %zu cause%s.", causes->targets,
                           pairs, plural(pairs), causes->targets == 1 ? "s" : "",
                           causes->by_size.count, plural(causes->by_size.count));
  else
    g_string_append_printf(out, "%zu target%s checked, and none fails.", pairs, plural(pairs));
  if (causes->unfinished)
    g_string_append_printf(out, " %zu may have more, beyond what was read of the source.",
                           causes->unfinished);
  if (errors)
    g_string_append_printf(out, " %zu file%s could not be validated.", errors, plural(errors));
}

static void append_targets(GString *out, const Cause *cause) {
  g_string_append_printf(out, "%zu target%s, %zu with no other cause", cause->targets,
                         plural(cause->targets), cause->sole_targets);
}

void append_cause_counts(GString *out, const Cause *cause) {
  append_targets(out, cause);
  g_string_append_printf(out, "; %zu %s%s at fault", cause->faults,
                         cause->counts_triples ? "triple" : "node", plural(cause->faults));
}

static void append_title(GString *out, const Cause *cause, size_t index) {
  g_string_append_printf(out, "%zu. %s", index + 1, cause->title);
  append_short_location(out, location_at(cause->file, cause->line, cause->column), "()");
}

void append_example_text(GString *out, const CauseExample *example) {
  if (example->graph)
    g_string_append_printf(out, "graph %s: ", example->graph);
  if (example->short_node)
    g_string_append_printf(out, "%s: ", example->short_node);
  g_string_append(out, example->message);
}

static bool differ_in_place_alone(const CauseExample *a, const CauseExample *b) {
  return g_strcmp0(a->graph, b->graph) == 0 && g_strcmp0(a->short_node, b->short_node) == 0 &&
         g_str_equal(a->message, b->message);
}

static void append_examples(GString *out, const Cause *cause) {
  for (size_t i = 0; i < cause->example_count; i++) {
    const CauseExample *example = &cause->examples[i];
    if (!i || !differ_in_place_alone(example - 1, example))
      append_example_text(g_string_append(out, "\n   - "), example);
    append_short_location(out, location_at(example->file, example->line, 0), "[]");
  }
}

static void append_in_detail(GString *out, const Cause *cause, size_t index) {
  append_title(g_string_append_c(out, '\n'), cause, index);
  append_cause_counts(g_string_append(out, "\n   "), cause);
  if (cause->note)
    g_string_append_printf(out, "\n   // %s", cause->note);
  append_examples(out, cause);
  g_string_append_c(out, '\n');
}

static void append_in_one_line(GString *out, const Cause *cause, size_t index) {
  const CauseExample *example = cause->examples;
  append_title(out, cause, index);
  append_cause_counts(g_string_append(out, ": "), cause);
  append_short_location(out, location_at(example->file, example->line, 0), "[]");
  g_string_append_c(out, '\n');
}

void append_largest_causes(GString *out, const CauseTable *causes) {
  const size_t count = causes->by_size.count;
  if (causes->targets < 2)
    return;
  if (count > LARGEST)
    g_string_append_printf(out, "\nThe largest of %zu causes (the format 'causes' has more):\n",
                           count);
  else
    g_string_append_printf(out, "\nThe cause%s:\n", plural(count));
  for (size_t i = 0; i < MIN(count, LARGEST); i++)
    append_in_one_line(out, causes->by_size.items[i], i);
}

static void causes_totals(GString *out, const Totals *totals) {
  const CauseTable *causes = totals->causes;
  const size_t count = causes->by_size.count;
  append_overview(out, totals);
  g_string_append_c(out, '\n');
  for (size_t i = 0; i < MIN(count, IN_DETAIL); i++)
    append_in_detail(out, causes->by_size.items[i], i);
  g_string_append(out, count > IN_DETAIL ? "\n" : "");
  for (size_t i = IN_DETAIL; i < MIN(count, IN_DETAIL + IN_ONE_LINE); i++)
    append_in_one_line(out, causes->by_size.items[i], i);
  if (count > IN_DETAIL + IN_ONE_LINE) {
    const size_t most = causes->by_size.items[IN_DETAIL + IN_ONE_LINE]->targets;
    g_string_append_printf(out, "... and %zu more, of at most %zu target%s each\n",
                           count - IN_DETAIL - IN_ONE_LINE, most, plural(most));
  }
}

const Format causes_format = {
    .opening = "", .closing = "", .totals = TOTALS_CAUSES, .append_totals = causes_totals};

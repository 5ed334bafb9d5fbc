#include "core/graph/parts.h"

#include "core/graph/graph-private.h"

#include <inttypes.h>
#include <stdatomic.h>

/* A label that starts with this is a lasting one already. No file can have such a label. */
#define LASTING_MARK "\x01"

/* A triple brings up to four terms, and those of graphs that were not chosen bring them too. */
enum { TERMS_PER_TRIPLE = 4 };

void shex_graph_read_in_parts(shex_graph *graph, size_t triples, shex_part_func func,
                              void *user_data) {
  static _Atomic uint64_t latest_series;
  g_return_if_fail(graph && func && graph_takes_filter(graph) && !graph_filter(graph));
  graph->parts = (GraphParts){func, user_data, triples, .series = ++latest_series};
}

void shex_graph_keep_spelling(shex_graph *graph) {
  g_return_if_fail(graph && !graph->dictionary.owner && !graph_filter(graph));
  graph_terms(graph)->keeps_spelling = true;
}

uint64_t graph_series(const Graph *graph) {
  return graph->parts.series;
}

uint32_t graph_part(const Graph *graph) {
  return graph->parts.number;
}

void graph_append_lasting_label(const Graph *graph, const Term *blank, GString *label) {
  const GraphParts *parts = &graph->parts;
  if (parts->func && blank->text[0] == LASTING_MARK[0]) {
    g_string_append(label, blank->text + 1);
    return;
  }
  if (parts->func && blank->anonymous)
    g_string_append_printf(label, "p%" PRIu32, parts->number);
  else if (parts->file > 1)
    g_string_append_printf(label, "f%" PRIu32, parts->file);
  g_string_append(g_string_append_c(label, '_'), blank->text);
}

TermId reading_numbered_blank(Reading *reading, uint64_t number) {
  g_autofree char *label =
      g_strdup_printf(LASTING_MARK "f%" PRIu32 "n%" PRIu64, reading->graph->parts.file, number);
  return reading_blank(reading, label, strlen(label));
}

/* A blank node without a label gets one, by which the next part knows it. */
static TermId carry_over(const Graph *graph, Terms *fresh, TermId id) {
  const Term *term = terms_get(graph_terms(graph), id);
  if (!term || !term->anonymous)
    return term ? terms_import(fresh, term)->id : NO_TERM;
  g_autoptr(GString) label = g_string_new(LASTING_MARK);
  graph_append_lasting_label(graph, term, label);
  return terms_intern(fresh, TERM_BLANK, label->str, label->len, NULL)->id;
}

static bool hand_over(Graph *graph, TermId *kept, size_t count, GError **error) {
  graph_note_added(graph);
  if (!graph->parts.func(graph, graph->parts.user_data, error))
    return false;
  Terms *fresh = terms_new();
  fresh->keeps_spelling = graph_terms(graph)->keeps_spelling;
  for (size_t i = 0; i < count; i++)
    kept[i] = carry_over(graph, fresh, kept[i]);
  terms_free(graph->dictionary.terms);
  graph->dictionary.terms = fresh;
  dataset_clear(&graph->dataset);
  index_clear(&graph->index);
  graph_note_added(graph);
  graph->parts.number++;
  graph->parts.terms_scanned = 0;
  return true;
}

static bool has_blank_nodes(Graph *graph) {
  const Terms *terms = graph_terms(graph);
  TermId *id = &graph->parts.terms_scanned;
  for (*id = MAX(*id, 1); *id < terms_count(terms); ++*id)
    if (terms_get(terms, *id)->kind == TERM_BLANK)
      return true;
  return false;
}

static bool is_full(const Graph *graph) {
  return graph->dataset.triples.count >= graph->parts.size ||
         terms_count(graph_terms(graph)) / TERMS_PER_TRIPLE >= graph->parts.size + VOCABULARY_SIZE;
}

bool graph_start_file(Graph *graph, GError **error) {
  if (!graph->parts.func)
    return true;
  if ((is_full(graph) || has_blank_nodes(graph)) && !hand_over(graph, NULL, 0, error))
    return false;
  graph->parts.file++;
  return true;
}

bool reading_end_part_if_full(Reading *reading, TermIds *kept, GError **error) {
  Graph *graph = reading->graph;
  if (!graph->parts.func || !is_full(graph))
    return true;
  vector_push(kept, reading->graph_name);
  const bool handed = hand_over(graph, kept->items, kept->count, error);
  reading->graph_name = vector_pop(kept);
  if (handed) {
    reading->sink.terms = graph_terms(graph);
    reading->first_triple = 0;
    reading->first_term = NO_TERM;
  }
  return handed;
}

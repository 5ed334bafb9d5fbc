#include "core/graph/reading.h"

#include "core/graph/graph-private.h"

/* A TripleBatch keeps two bits of an id for itself. */
#define MOST_TRIPLES 1000000000U

TermId reading_own_blank(Reading *reading, TermId id) {
  if (id >= reading->first_term)
    return id;
  if (!reading->renamed)
    reading->renamed = g_hash_table_new(NULL, NULL);
  TermId own = GPOINTER_TO_UINT(g_hash_table_lookup(reading->renamed, GUINT_TO_POINTER(id)));
  if (!own) {
    own = terms_anonymous(reading->sink.terms)->id;
    g_hash_table_insert(reading->renamed, GUINT_TO_POINTER(id), GUINT_TO_POINTER(own));
  }
  return own;
}

TermId reading_blank(Reading *reading, const char *label, size_t length) {
  const Term *blank = terms_intern(reading->sink.terms, TERM_BLANK, label, length, NULL);
  return reading_own_blank(reading, blank->id);
}

bool reading_check_size(const Reading *reading, GError **error) {
  const Graph *graph = reading->graph;
  return (graph->dataset.triples.count <= MOST_TRIPLES &&
          terms_count(graph_terms(graph)) <= MOST_TRIPLES) ||
         fail_in(error, SHEX_CODE_LIMIT, reading->text->name,
                 "more than %u triples or terms; validate it in a store", MOST_TRIPLES);
}

void reading_decide_choice(Reading *reading) {
  const Term *name = terms_get(reading->sink.terms, reading->graph_name);
  reading->choice = graph_is_chosen(reading->graph, name) ? CHOICE_WANTED : CHOICE_UNWANTED;
}

static bool needs_stand_in(Reading *reading, TermId subject) {
  vector_extend(&reading->stood_in, (size_t)subject + 1);
  TermId *last_graph = &reading->stood_in.items[subject];
  const bool is_first = *last_graph != reading->graph_name + 1;
  *last_graph = reading->graph_name + 1;
  return is_first;
}

void reading_add(Reading *reading, const Triple *triples, size_t count, uint64_t lines_before) {
  Dataset *dataset = &reading->graph->dataset;
  const uint64_t offset = lines_before + reading->graph->origins.line_count;
  uint32_t last_line = 0;
  Triple *to = dataset_make_room(dataset, reading->graph_name, count);
  for (const Triple *from = triples; from < triples + count; from++) {
    const bool is_stand_in = from->object == NO_TERM;
    if (G_UNLIKELY(is_stand_in) && !needs_stand_in(reading, from->subject))
      continue;
    const uint64_t line = from->line ? offset + from->line : 0;
    *to = (Triple){from->subject, from->predicate, is_stand_in ? from->predicate : from->object,
                   line <= UINT32_MAX ? (uint32_t)line : 0};
    last_line = MAX(last_line, to->line);
    to++;
  }
  dataset->triples.count = (size_t)(to - dataset->triples.items);
  reading->last_line = MAX(reading->last_line, last_line);
}

/* As batch-filter.c does before interning. Returns whether anything of the triple stays. */
static bool apply_filter(Reading *reading, Triple *triple) {
  const TripleFilter *filter = reading->graph->filter;
  Terms *terms = reading->sink.terms;
  const Term *object = terms_get(terms, triple->object);
  const Need need = filter_need(filter, &reading->needs, terms, triple->predicate);
  if (need == NEED_IDENTITY && is_worth_shortening(object->kind, object->length)) {
    char text[SHORTENED_BYTES];
    const size_t length = shorten_value(object->text, object->length, text);
    triple->object = terms_intern(terms, TERM_LITERAL, text, length, object->qualifier)->id;
  }
  const Keeping keeping = need == NEED_NOTHING
                              ? filter_decide(filter, object->kind, object->text, object->length,
                                              reading->last_kept, *triple)
                              : KEEP_TRIPLE;
  if (keeping == KEEP_STAND_IN)
    triple->object = NO_TERM;
  if (keeping != KEEP_NOTHING)
    reading->last_kept = *triple;
  return keeping != KEEP_NOTHING;
}

void reading_offer(Reading *reading, DataQuad quad) {
  Triple triple = {quad.subject, quad.predicate, quad.object, quad.line};
  reading_enter_graph(reading, quad.graph);
  if (reading_wants_graph(reading) && (!reading->graph->filter || apply_filter(reading, &triple)))
    reading_add(reading, &triple, 1, 0);
}

static TermId sink_blank(QuadSink *sink, const char *label, size_t length) {
  return reading_blank((Reading *)sink, label, length);
}

static bool sink_add(QuadSink *sink, DataQuad quad, GError **error) {
  Reading *reading = (Reading *)sink;
  reading_offer(reading, quad);
  return reading_check_size(reading, error) && graph_count_read(reading->graph, 1, error);
}

static bool sink_go_on(QuadSink *sink, GError **error) {
  Graph *graph = ((Reading *)sink)->graph;
  return graph_progress(graph, SHEX_PHASE_READING, graph->monitor.triples_read, error);
}

static void sink_warn(QuadSink *sink, Location where, const char *message) {
  monitor_warn(&((Reading *)sink)->graph->monitor, SHEX_CODE_IGNORED_DATA, where, message);
}

void reading_begin(Reading *reading, Graph *graph, Text *text, const char *base) {
  *reading = (Reading){
      .sink = {graph_terms(graph), names_new(base), sink_blank, sink_add, sink_go_on, sink_warn},
      .graph = graph,
      .text = text,
      .first_triple = graph->dataset.triples.count,
      .first_term = terms_count(graph_terms(graph))};
  graph->monitor.text_being_read = text;
}

static void keep_file(Graph *graph, const Reading *reading) {
  if (!graph->origins.files.count)
    names_set_base(graph->dictionary.names, names_get_base(reading->sink.names));
  names_merge(graph->dictionary.names, reading->sink.names);
  origins_add_file(&graph->origins, reading->text->name, reading->last_line,
                   terms_count(graph_terms(graph)));
  graph_note_added(graph);
}

void reading_warn_if_cut(Reading *reading) {
  if (reading->text->may_be_cut)
    monitor_warn(&reading->graph->monitor, SHEX_CODE_IO, location_at(reading->text->name, 0, 0),
                 MAY_BE_CUT);
}

void reading_end(Reading *reading, bool keeps) {
  Graph *graph = reading->graph;
  if (keeps)
    keep_file(graph, reading);
  else
    dataset_truncate(&graph->dataset, reading->first_triple);
  graph->monitor.text_being_read = NULL;
  g_clear_pointer(&reading->renamed, g_hash_table_unref);
  names_free(reading->sink.names);
  vector_clear(&reading->needs);
  vector_clear(&reading->stood_in);
}

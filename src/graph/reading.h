/* The reading of one file into a graph: what all readers share. */
#ifndef SHEX_GRAPH_READING_H
#define SHEX_GRAPH_READING_H

#include "graph/graph-private.h"
#include "syntax/sink.h"

typedef struct {
  Sink sink;
  Graph *graph;
  Text *text;
  size_t first_triple;
  TermId first_term;   /* blank nodes before it belong to other files */
  GHashTable *renamed; /* this file's nodes for labels that other files have taken */
  uint32_t last_line;
  TermId graph_name;                                              /* of the triples being added */
  enum { CHOICE_UNKNOWN, CHOICE_WANTED, CHOICE_UNWANTED } choice; /* of that graph */
  FilterAnswers answers;
  TermIds last_graphs; /* with a filter: by subject, one more than the graph of its last arc */
} Reading;

/* `base` may be NULL. */
void reading_begin(Reading *reading, Graph *graph, Text *text, const char *base);

/* Unless it `keeps` them, takes the file's triples out of the graph again. */
void reading_end(Reading *reading, bool keeps);

/* This file's blank node with the label that `id` has. */
TermId reading_own_blank(Reading *reading, TermId id);

/* This file's blank node with this label. */
TermId reading_blank(Reading *reading, const char *label, size_t length);

/* Fails if the graph has outgrown its limit. Call it every few thousand triples. */
bool reading_check_size(const Reading *reading, GError **error);

/* Says which graph the next triples are in. */
static inline void reading_enter_graph(Reading *reading, TermId name) {
  if (name != reading->graph_name)
    reading->choice = CHOICE_UNKNOWN;
  reading->graph_name = name;
}

void reading_decide_choice(Reading *reading);

/* Whether the graph's filter needs the triples with this predicate. */
static inline bool reading_needs(Reading *reading, TermId predicate) {
  return filter_needs(reading->graph->filter, &reading->answers, reading->graph->terms, predicate);
}

/* Whether to keep the triple, which it may turn into a stand-in. See filter.h. */
bool reading_apply_filter(Reading *reading, Triple *triple);

/* `line` may be 0. The object may be NO_TERM for a literal that the filter leaves out. */
static inline void reading_add(Reading *reading, Triple triple) {
  if (G_UNLIKELY(reading->choice == CHOICE_UNKNOWN))
    reading_decide_choice(reading);
  if (G_UNLIKELY(reading->choice == CHOICE_UNWANTED))
    return;
  if (reading->graph->filter && !reading_apply_filter(reading, &triple))
    return;
  if (G_UNLIKELY(triple.line > UINT32_MAX - reading->graph->line_count))
    triple.line = 0;
  if (triple.line) {
    reading->last_line = MAX(reading->last_line, triple.line);
    triple.line += reading->graph->line_count;
  }
  dataset_add(&reading->graph->dataset, reading->graph_name, triple);
}

/* The same for a reader that works a quad at a time. It checks the size and reports progress. */
bool reading_add_quad(Reading *reading, DataQuad quad, GError **error);

typedef enum { GRAMMAR_TURTLE, GRAMMAR_TRIG, GRAMMAR_NTRIPLES, GRAMMAR_NQUADS } Grammar;

typedef struct {
  uint64_t lines;
  bool has_quads;
} LinesRead;

/* Reads the usual lines of N-Triples or N-Quads at the start of the text, and leaves the rest. */
bool read_lines(Reading *reading, bool takes_quads, LinesRead *result, GError **error);

/* `lines_before` is how many have been taken off the text's start. */
bool read_with_grammar(Reading *reading, Grammar grammar, uint64_t lines_before, GError **error);
bool read_with_raptor(Reading *reading, const char *syntax, GError **error);

#endif

/* The reading of one file into a graph: what all readers share. */
#ifndef SHEX_CORE_GRAPH_READING_H
#define SHEX_CORE_GRAPH_READING_H

#include "core/graph/filter.h"
#include "core/graph/sink.h"

typedef struct {
  QuadSink sink;
  Graph *graph;
  Text *text;
  size_t first_triple;
  TermId first_term;   /* blank nodes before it belong to other files */
  GHashTable *renamed; /* this file's nodes for labels that other files have taken */
  uint32_t last_line;  /* in the series of all files */
  TermId graph_name;   /* of the triples being added */
  enum { CHOICE_UNKNOWN, CHOICE_WANTED, CHOICE_UNWANTED } choice; /* of that graph */
  uint64_t lines_read; /* that have been taken off the text's start */

  /* With a filter. */
  Needs needs;
  Triple last_kept; /* by reading_offer, in the present graph */
  TermIds stood_in; /* by subject: one more than the graph of its last stand-in */
} Reading;

/* `base` may be NULL. */
void reading_begin(Reading *reading, Graph *graph, Text *text, const char *base);

/* For a syntax that does not tell its own end. */
void reading_warn_if_cut(Reading *reading);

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
  if (name != reading->graph_name) {
    reading->choice = CHOICE_UNKNOWN;
    reading->last_kept = (Triple){0};
  }
  reading->graph_name = name;
}

void reading_decide_choice(Reading *reading);

/* Whether the triples of the present graph are wanted. Ask only if it has one. */
static inline bool reading_wants_graph(Reading *reading) {
  if (G_UNLIKELY(reading->choice == CHOICE_UNKNOWN))
    reading_decide_choice(reading);
  return reading->choice == CHOICE_WANTED;
}

/* Adds wanted triples that have passed the filter. The object of a stand-in is NO_TERM (see
 * filter.h). A line is 0 if unknown, and otherwise counts from `lines_before`. */
void reading_add(Reading *reading, const Triple *triples, size_t count, uint64_t lines_before);

/* For a reader that works a quad at a time: adds what is wanted and needed of it. */
void reading_offer(Reading *reading, DataQuad quad);

#endif

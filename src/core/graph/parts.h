/* A graph that is read in parts hands its triples over, and starts afresh with a new dictionary. */
#ifndef SHEX_CORE_GRAPH_PARTS_H
#define SHEX_CORE_GRAPH_PARTS_H

#include "core/graph/reading.h"

/* All zeroes is a graph that is read whole. */
typedef struct {
  shex_part_func func;
  void *user_data;
  size_t size;
  uint64_t series;      /* no other graph of this process has it */
  uint32_t number;      /* of the present part */
  uint32_t file;        /* how many have been begun */
  TermId terms_scanned; /* the terms before this one are no blank nodes */
} GraphParts;

/* What the parts of one graph have in common; 0 for a graph that is read whole. */
uint64_t graph_series(const Graph *graph);

/* The number of the present part. Ids of an earlier part are void. */
uint32_t graph_part(const Graph *graph);

/* Appends a label for a blank node that is the same in each part, and that no other node has. */
void graph_append_lasting_label(const Graph *graph, const Term *blank, GString *label);

/* Call it before a file is read. The labels of two files cannot be told apart in one part, so it
 * hands over a part that has blank nodes. */
bool graph_start_file(Graph *graph, GError **error);

/* For a reader, between two statements: hands the part over if it is large enough. The reader's
 * `kept` ids are replaced with ids of the new dictionary. */
bool reading_end_part_if_full(Reading *reading, TermIds *kept, GError **error);

/* For a reader that numbers the blank nodes without a label: the node with that number. */
TermId reading_numbered_blank(Reading *reading, uint64_t number);

#endif

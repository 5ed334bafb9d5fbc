/* The quick way through N-Triples and N-Quads: lines that each hold one statement of RDF 1.1, as
 * programs write them. It stops at any other line, and leaves that to the grammar in ntriples.c,
 * which alone words errors. */
#ifndef SHEX_GRAPH_LINE_PARSER_H
#define SHEX_GRAPH_LINE_PARSER_H

#include "graph/triple-batch.h"

typedef struct LineParser LineParser;

/* `filter` may be NULL. */
LineParser *line_parser_new(const TripleFilter *filter, bool takes_quads);
void line_parser_free(LineParser *parser);

typedef struct {
  size_t length;     /* of the lines that were read */
  uint32_t lines;    /* how many those are */
  size_t statements; /* how many they hold, with those that the filter left out */
  bool has_quads;
} ParsedLines;

/* So many bytes after the lines may be looked at. */
enum { LINE_PADDING = 32 };

/* Reads the first `length` bytes of `batch->nodes.bytes`, which end in LF, into the batch. Its
 * terms lie in those bytes, which stay as they are, or in bytes that are appended. Its lines count
 * from 1. */
ParsedLines line_parser_run(LineParser *parser, TripleBatch *batch, size_t length);

#endif

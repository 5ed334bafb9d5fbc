/* The quick way through a chunk of text. There is one for N-Triples and N-Quads (line-parser.c),
 * and one for Turtle and TriG (statement-parser.c). Each reads statements as programs mostly write
 * them. It stops at the start of a line when it meets anything else, and leaves that to the
 * grammar, which alone words errors. */
#ifndef SHEX_READ_TURTLE_CHUNK_PARSER_H
#define SHEX_READ_TURTLE_CHUNK_PARSER_H

#include "core/syntax/runs.h"
#include "read/batch/batch-filter.h"

enum { RECENT_TAGS = 256 };

/* What one thread keeps from chunk to chunk. */
typedef struct {
  Grammar grammar;
  ScanWidth width;
  const Names *names;
  PrefixCache prefixes;
  BatchFilter filter;
  Terms *words; /* predicates and qualifiers */
  TermId words_sent;
  TermIds successors; /* for each predicate, the other one that last came after it */
  struct {
    uint64_t spelling;
    TermId id;
  } tags[RECENT_TAGS];
  GString *buffer;

  TripleBatch *batch;
  const char *end; /* of the chunk */
} ChunkParser;

/* It only reads what `reading` has, so each thread can have a parser. */
ChunkParser *chunk_parser_new(const Reading *reading, Grammar grammar);
void chunk_parser_free(ChunkParser *parser);

typedef struct {
  size_t length;     /* of the lines that were read */
  uint32_t lines;    /* how many those are */
  size_t statements; /* how many triples they hold, with those that the filter left out */
  bool has_quads;
} ParsedChunk;

/* Reads a chunk (chunk-cutter.h) into an empty batch, and readies that for the interner. The
 * batch's terms may lie in the chunk. Its lines count from 1. */
ParsedChunk chunk_parser_run(ChunkParser *parser, const char *text, size_t length,
                             TripleBatch *batch);

/* The two parsers. */
ParsedChunk parse_lines(ChunkParser *parser, const char *text);
ParsedChunk parse_statements(ChunkParser *parser, const char *text);

#endif

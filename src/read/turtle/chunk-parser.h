/* The quick way through a chunk of text. There is one for N-Triples and N-Quads (line-parser.c),
 * and one for Turtle and TriG (statement-parser.c). Each reads statements as programs mostly write
 * them. It stops at the start of a line when it meets anything else, and leaves that to the
 * grammar, which alone words errors. */
#ifndef SHEX_READ_TURTLE_CHUNK_PARSER_H
#define SHEX_READ_TURTLE_CHUNK_PARSER_H

#include "core/syntax/runs.h"
#include "read/batch/batch-filter.h"
#include "read/batch/chunk-format.h"
#include "read/turtle/statements.h"

enum { RECENT_TAGS = 256 };

/* What one thread keeps from chunk to chunk. */
typedef struct {
  ChunkReader reader;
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

/* Its parsers only read what `reading` has, so each thread can have one. */
typedef struct {
  ChunkFormat format;
  const Reading *reading;
  Grammar grammar;
} StatementFormat;

StatementFormat statement_format(const Reading *reading, Grammar grammar);

/* The two parsers. */
ParsedChunk parse_lines(ChunkParser *parser, const char *text);
ParsedChunk parse_statements(ChunkParser *parser, const char *text);

#endif

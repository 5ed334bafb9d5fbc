/* Which file and line a triple came from. */
#ifndef SHEX_CORE_GRAPH_ORIGINS_H
#define SHEX_CORE_GRAPH_ORIGINS_H

#include "core/graph/graph.h"

typedef struct {
  char *name;
  uint32_t lines_before;
} DataFile;

/* The lines of all files are numbered in one series, so that a line fits in an arc. All zeroes at
 * first. */
typedef struct {
  VECTOR(DataFile) files;
  uint32_t line_count;
  TermId terms_read; /* the terms from here on are in no file; NO_TERM before the first */
} Origins;

void origins_clear(Origins *origins);

/* Adds a file that has been read. `last_line` is in the series. */
void origins_add_file(Origins *origins, const char *name, uint32_t last_line, TermId term_count);

Location origins_locate(const Origins *origins, uint32_t line);

#endif

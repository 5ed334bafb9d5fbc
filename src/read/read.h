/* Opens a data file, and runs the reader for its syntax. */
#ifndef SHEX_READ_READ_H
#define SHEX_READ_READ_H

#include "core/graph/reading.h"

/* As shex_graph_read_file. It uses the text up. */
bool graph_read_text(Graph *graph, Text *text, const char *syntax, const char *base,
                     GError **error);

/* Reads a syntax that has no reader in this folder. redland/raptor.c supplies it. */
bool read_other_syntax(Reading *reading, const char *syntax, GError **error);

#endif

/* Ends the command with an explanation, and status 2, when memory runs out. That shows in two ways:
 * an allocation fails, or the kernel grants it and later kills the process. The first is caught,
 * and the second is foreseen by a thread that watches what is left. */
#ifndef SHEX_TOOLS_RDFSHEX_MEMORY_H
#define SHEX_TOOLS_RDFSHEX_MEMORY_H

#include "tools/rdfshex/command.h"

/* Catches failed allocations from now on. */
void memory_catch_failures(void);

/* Starts to watch. `limit` is the most bytes that the process may hold, or 0 for what there is. */
void memory_watch(uint64_t limit);

/* Notes how far the work has got, for the explanation. Any thread may call it. `share` is the
 * percentage of the present file, or -1. */
void memory_note_progress(shex_phase phase, uint64_t done, int share);

/* Notes that the data has been read, and a query runs. */
void memory_note_query(void);

/* Reads a number of bytes with K, M, G or T after it, unless `text` is NULL. Reports what is wrong.
 */
bool parse_size(const char *option, const char *text, uint64_t *bytes);

#endif

/* Reads a database's statements into memory as they are needed, and remembers what it has read. */
#ifndef SHEX_STORE_LAZY_READER_H
#define SHEX_STORE_LAZY_READER_H

#include "store/database/database.h"
#include "store/quads.h"

typedef struct LazyReader LazyReader;

/* It adds to `quads` what it reads, unless that is among `removed`. It borrows its arguments. */
LazyReader *lazy_reader_new(Database *database, Terms *terms, Quads *quads, const Quads *removed);
void lazy_reader_free(LazyReader *reader);

/* Reads all that matches the patterns, in any spelling, and perhaps more. Once a task has cost a
 * good part of one pass over the database, it reads everything. */
bool lazy_reader_read(LazyReader *reader, const Quad *patterns, size_t count, GError **error);

/* Reads the matches of a pattern, but stops after one more than `most`. `is_read` tells whether all
 * of them have now been read. */
bool lazy_reader_read_some(LazyReader *reader, Quad pattern, size_t most, bool *is_read,
                           GError **error);

/* Appends the contexts that the database has. */
bool lazy_reader_list_contexts(LazyReader *reader, TermIds *contexts, GError **error);

/* Starts to count the cost of a new task. */
void lazy_reader_start_task(LazyReader *reader);

bool lazy_reader_has_all(const LazyReader *reader);

/* How many patterns it remembers. */
size_t lazy_reader_pattern_count(const LazyReader *reader);

/* Call it when the quads have been cleared. */
void lazy_reader_forget(LazyReader *reader);

#endif

/* Reads a database's statements into memory as they are needed, and remembers what it has read. */
#ifndef SHEX_STORAGE_LOADER_H
#define SHEX_STORAGE_LOADER_H

#include "remote/database.h"
#include "storage/quads.h"

typedef struct Loader Loader;

/* It adds to `quads` what it reads, unless that is among `removed`. It borrows its arguments. */
Loader *loader_new(Database *database, Terms *terms, Quads *quads, const Quads *removed);
void loader_free(Loader *loader);

/* Reads all that matches the patterns, in any spelling, and perhaps more. Once a task has cost a
 * good part of one pass over the database, it reads everything. */
bool loader_read(Loader *loader, const Quad *patterns, size_t count, GError **error);

/* Reads a context, or for NO_TERM everything, if that has at most so many rows. `is_read` tells
 * whether all of it has now been read. */
bool loader_read_if_few(Loader *loader, TermId context, size_t most, bool *is_read, GError **error);

/* Starts to count the cost of a new task. */
void loader_start_task(Loader *loader);

bool loader_has_all(const Loader *loader);

/* How many patterns it remembers. */
size_t loader_pattern_count(const Loader *loader);

/* Call it when the quads have been cleared. */
void loader_forget(Loader *loader);

#endif

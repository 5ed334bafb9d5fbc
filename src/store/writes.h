/* What a write does to a store's statements. */
#ifndef SHEX_STORE_WRITES_H
#define SHEX_STORE_WRITES_H

#include "store/workspace.h"

typedef enum {
  /* librdf's: a spelling makes another statement, and a write without a context follows the habits
   * of the inner storage. */
  WRITE_ADD,
  WRITE_REMOVE,
  WRITE_REMOVE_ANY_SPELLING, /* the same, but if that spelling is not there, any other will do */

  /* SPARQL's: a quad is in exactly one graph, and its spelling does not make it another. */
  WRITE_INSERT,
  WRITE_REMOVE_MATCHES /* its quad is a pattern */
} WriteKind;

static inline bool write_adds(WriteKind kind) {
  return kind == WRITE_ADD || kind == WRITE_INSERT;
}

typedef struct {
  Quad quad;
  WriteKind kind;
} Write;

typedef VECTOR(Write) Writes;

/* Reads the statements that the writes have to look at. */
bool read_for_writes(Workspace *workspace, const Write *writes, size_t count, GError **error);

/* Those statements must be in memory. Returns whether anything changed. */
bool apply_write(Workspace *workspace, const StorageKind *kind, Write write);

#endif

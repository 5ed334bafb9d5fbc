/* What a write does to a store's statements, by the habits of its inner storage. */
#ifndef SHEX_STORE_WRITES_H
#define SHEX_STORE_WRITES_H

#include "store/workspace.h"

typedef enum { WRITE_ADD, WRITE_REMOVE, WRITE_REMOVE_MATCHES } WriteKind;

typedef struct {
  Quad quad; /* a pattern for WRITE_REMOVE_MATCHES */
  WriteKind kind;
} Write;

typedef VECTOR(Write) Writes;

/* Reads the statements that the writes have to look at. */
bool read_for_writes(Workspace *workspace, const StoreSettings *settings, const Writes *writes,
                     GError **error);

/* Those statements must be in memory. Returns whether anything changed. */
bool apply_write(Workspace *workspace, const StoreSettings *settings, Write write);

#endif

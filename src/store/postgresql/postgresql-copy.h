/* Writes a large batch with COPY, which is several times quicker than INSERT. */
#ifndef SHEX_STORE_POSTGRESQL_POSTGRESQL_COPY_H
#define SHEX_STORE_POSTGRESQL_POSTGRESQL_COPY_H

#include "store/postgresql/postgresql-client.h"

typedef struct {
  const char *name, *columns;
} NodeTable;

/* By TermKind. */
extern const NodeTable NODE_TABLES[TERM_LITERAL + 1];

/* The tables have an empty text for a language or a datatype that is not there. */
static inline const char *or_empty(const char *text) {
  return text ? text : "";
}

typedef struct {
  Database *database;
  PostgresqlClient *client;
  const RowBatch *batch;
  const uint64_t *keys; /* of its nodes */
} Copy;

/* Adds the batch's nodes of one kind that their table lacks. If a key is taken, by another node or
 * by another writer meanwhile, it adds none and leaves `is_done` false. */
bool copy_nodes(const Copy *copy, TermKind kind, bool *is_done, GError **error);

bool copy_rows(const Copy *copy, GError **error);

#endif

/* Rows of term ids: tables, sets, and the look-up of the rows that agree with another. */
#ifndef SHEX_SPARQL_EVALUATE_TABLE_H
#define SHEX_SPARQL_EVALUATE_TABLE_H

#include "core/graph/graph.h"

/* NO_TERM in a cell means unbound. With only `width` set, it is empty. */
typedef struct {
  size_t width, count;
  TermIds cells;
  VECTOR(struct TableIndex *) indexes;
} Table;

void table_clear(Table *table);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

Table *table_new(size_t width);
void table_free(Table *table);

/* The cells of a new last row, to be filled in. They move with the next row. */
TermId *table_add_row(Table *table);

static inline const TermId *table_row(const Table *table, size_t row) {
  return table->cells.items + row * table->width;
}

/* Distinct rows, numbered in the order of their arrival. With only `rows.width` set, it is empty.
 */
typedef struct {
  Table rows;
  TermIds slots; /* open addressing: a row's number plus one */
} RowSet;

void row_set_clear(RowSet *set);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RowSet, row_set_clear)

/* The row's number. It is added if it is new. */
size_t row_set_number(RowSet *set, const TermId *row);

/* The row's number, or NO_ROW. */
size_t row_set_find(const RowSet *set, const TermId *row);

#define NO_ROW SIZE_MAX

/* Removes all rows, and keeps the memory if that is little. */
void row_set_empty(RowSet *set);

/* Whether the row is new. */
bool row_set_add(RowSet *set, const TermId *row);

typedef struct {
  const struct TableIndex *index;
  uint32_t next; /* a row's number plus one */
} TableCursor;

/* Finds at least the rows that agree with `wanted` wherever both are bound, in their order. The
 * table must not change afterwards. */
TableCursor table_find(Table *table, const TermId *wanted);
bool table_cursor_next(TableCursor *cursor, size_t *row);

#endif

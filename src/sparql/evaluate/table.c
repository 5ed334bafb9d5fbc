#include "sparql/evaluate/table.h"

enum { KEY_COLUMNS = 64, FIRST_SLOTS = 16, SLOTS_KEPT = 256 };

/* The rows of a table, chained by their values in those of the wanted columns that have no gaps. */
typedef struct TableIndex {
  uint64_t wanted, used; /* a bit for each column */
  RowSet keys;
  TermIds first; /* for each key, and `next` for each row: a row's number plus one */
  TermIds next;
} TableIndex;

void table_clear(Table *table) {
  for (size_t i = 0; i < table->indexes.count; i++) {
    TableIndex *index = table->indexes.items[i];
    row_set_clear(&index->keys);
    vector_clear(&index->first);
    vector_clear(&index->next);
    g_free(index);
  }
  vector_clear(&table->indexes);
  vector_clear(&table->cells);
  table->count = 0;
}

Table *table_new(size_t width) {
  Table *table = g_new0(Table, 1);
  table->width = width;
  return table;
}

void table_free(Table *table) {
  if (table)
    table_clear(table);
  g_free(table);
}

TermId *table_add_row(Table *table) {
  vector_reserve(&table->cells, table->cells.count + table->width);
  table->cells.count += table->width;
  return table->cells.items + table->count++ * table->width;
}

void row_set_clear(RowSet *set) {
  table_clear(&set->rows);
  vector_clear(&set->slots);
}

void row_set_empty(RowSet *set) {
  if (set->slots.count > SLOTS_KEPT)
    row_set_clear(set);
  else if (set->rows.count)
    memset(set->slots.items, 0, set->slots.count * sizeof(TermId));
  set->rows.count = set->rows.cells.count = 0;
}

static inline bool rows_are_equal(const TermId *a, const TermId *b, size_t width) {
  for (size_t i = 0; i < width; i++)
    if (a[i] != b[i])
      return false;
  return true;
}

/* The slot that has the row, or the empty one where it belongs. */
static TermId *find_slot(const RowSet *set, const TermId *row) {
  const size_t width = set->rows.width;
  uint64_t hash = 0;
  for (size_t i = 0; i < width; i++)
    hash = (hash + row[i] + (hash >> 32)) * UINT64_C(0x9E3779B97F4A7C15);
  for (size_t at = (size_t)(hash >> 32);; at++) {
    TermId *slot = &set->slots.items[at & (set->slots.count - 1)];
    if (!*slot || rows_are_equal(table_row(&set->rows, *slot - 1), row, width))
      return slot;
  }
}

static void grow_slots(RowSet *set) {
  const size_t size = MAX(set->slots.count * 2, FIRST_SLOTS);
  vector_clear(&set->slots);
  vector_extend(&set->slots, size);
  for (size_t row = 0; row < set->rows.count; row++)
    *find_slot(set, table_row(&set->rows, row)) = (TermId)row + 1;
}

size_t row_set_number(RowSet *set, const TermId *row) {
  if (set->rows.count * 2 >= set->slots.count)
    grow_slots(set);
  TermId *slot = find_slot(set, row);
  if (!*slot) {
    memcpy(table_add_row(&set->rows), row, set->rows.width * sizeof *row);
    *slot = (TermId)set->rows.count;
  }
  return *slot - 1;
}

size_t row_set_find(const RowSet *set, const TermId *row) {
  return set->rows.count ? (size_t)*find_slot(set, row) - 1 : NO_ROW;
}

bool row_set_add(RowSet *set, const TermId *row) {
  const size_t count = set->rows.count;
  return row_set_number(set, row) == count;
}

static uint64_t bound_columns(const TermId *row, size_t width) {
  uint64_t columns = 0;
  for (size_t i = 0; i < MIN(width, KEY_COLUMNS); i++)
    columns |= (uint64_t)(row[i] != NO_TERM) << i;
  return columns;
}

static void make_key(const TableIndex *index, const TermId *row, TermId *key) {
  const size_t width = index->keys.rows.width;
  uint64_t rest = index->used;
  for (size_t i = 0; i < width; i++, rest &= rest - 1)
    key[i] = row[__builtin_ctzll(rest)];
}

static TableIndex *index_new(const Table *table, uint64_t wanted) {
  TableIndex *index = g_new0(TableIndex, 1);
  index->wanted = index->used = wanted;
  for (size_t row = 0; row < table->count; row++)
    index->used &= bound_columns(table_row(table, row), table->width);
  index->keys.rows.width = (size_t)__builtin_popcountll(index->used);
  vector_extend(&index->next, table->count);
  TermId key[KEY_COLUMNS] = {0};
  for (size_t row = table->count; row-- > 0;) {
    make_key(index, table_row(table, row), key);
    const size_t number = row_set_number(&index->keys, key);
    vector_extend(&index->first, number + 1);
    index->next.items[row] = index->first.items[number];
    index->first.items[number] = (TermId)row + 1;
  }
  return index;
}

static const TableIndex *index_for(Table *table, uint64_t wanted) {
  for (size_t i = 0; i < table->indexes.count; i++)
    if (table->indexes.items[i]->wanted == wanted)
      return table->indexes.items[i];
  TableIndex *index = index_new(table, wanted);
  vector_push(&table->indexes, index);
  return index;
}

TableCursor table_find(Table *table, const TermId *wanted) {
  if (!table->count)
    return (TableCursor){0};
  const TableIndex *index = index_for(table, bound_columns(wanted, table->width));
  TermId key[KEY_COLUMNS];
  make_key(index, wanted, key);
  const TermId found = *find_slot(&index->keys, key);
  return (TableCursor){index, found ? index->first.items[found - 1] : 0};
}

bool table_cursor_next(TableCursor *cursor, size_t *row) {
  if (!cursor->next)
    return false;
  *row = cursor->next - 1;
  cursor->next = cursor->index->next.items[*row];
  return true;
}

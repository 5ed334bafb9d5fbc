#include "store/database-unit.h"

#include "store/stored-rows.h"

typedef struct {
  Contents *contents;
  RowBatch batch;
  size_t batch_rows;
  guint64 *keys; /* the spelling and the id of each node of the batch, so that it is listed once */
  GHashTable *key_set;
  uint64_t rows_written;
} BatchWriter;

static uint32_t position_in_batch(BatchWriter *writer, Quad quad, QuadPart part) {
  if (!quad.parts[part])
    return 0;
  guint64 *key = &writer->keys[writer->batch.nodes.count];
  *key = (guint64)(part == OBJECT ? quad.spelling : NO_TERM) << 32 | quad.parts[part];
  const guint64 *known = g_hash_table_lookup(writer->key_set, key);
  if (!known) {
    g_hash_table_add(writer->key_set, key);
    vector_push(&writer->batch.nodes, stored_from_quad(writer->contents->terms, quad, part));
  }
  return (uint32_t)((known ? known : key) - writer->keys);
}

/* Returns whether the cursor had any quads left. */
static bool fill_batch(BatchWriter *writer, QuadCursor *cursor) {
  RowBatch *batch = &writer->batch;
  g_hash_table_remove_all(writer->key_set);
  batch->nodes.count = batch->rows.count = 0;
  vector_push(&batch->nodes, (StoredNode){0});
  for (Quad quad; batch->rows.count < writer->batch_rows && quad_cursor_next(cursor, &quad);) {
    BatchRow row;
    for (QuadPart part = 0; part < QUAD_PARTS; part++)
      row.nodes[part] = position_in_batch(writer, quad, part);
    vector_push(&batch->rows, row);
  }
  writer->rows_written += batch->rows.count;
  return batch->rows.count > 0;
}

static bool write_quads(Database *database, BatchWriter *writer, bool adds, GError **error) {
  const Contents *contents = writer->contents;
  writer->batch_rows = database_batch_rows(database, adds);
  QuadCursor cursor = quads_find(adds ? contents->added : contents->removed, (Quad){0});
  while (fill_batch(writer, &cursor))
    if (!(adds ? database_insert : database_delete)(database, &writer->batch, error) ||
        !graph_progress(contents->dictionary, SHEX_PHASE_WRITING, writer->rows_written, error))
      return false;
  return true;
}

bool database_write_unit(Database *database, Contents *contents, GError **error) {
  const size_t rows = quads_count(contents->added) + quads_count(contents->removed);
  g_autofree guint64 *keys =
      g_new(guint64, MIN(rows, database_batch_rows(database, true)) * QUAD_PARTS + 1);
  g_autoptr(GHashTable) key_set = g_hash_table_new(g_int64_hash, g_int64_equal);
  BatchWriter writer = {contents, .keys = keys, .key_set = key_set};
  const bool written = database_expect_writes(database, rows, error) &&
                       write_quads(database, &writer, false, error) &&
                       write_quads(database, &writer, true, error);
  vector_clear(&writer.batch.nodes);
  vector_clear(&writer.batch.rows);
  return written;
}

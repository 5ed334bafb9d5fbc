#include "redland/storage/database-reader.h"

#include "store/stored-rows.h"

typedef struct {
  RowReader reader;
  librdf_world *world;
  Cursor *cursor; /* NULL once the last page has been read */
  VECTOR(StatementRow) page;
  size_t next;
} DatabaseReader;

RowQuery query_for_pattern(const StoredRow *pattern) {
  RowQuery query = {.exact_literals = true, .positions = READ_QUAD};
  for (Position position = 0; position < POSITIONS; position++)
    query.allowed[position] =
        (NodeChoice){&pattern->nodes[position], pattern->nodes[position].text != NULL};
  return query;
}

static bool add_row(const StoredRow *row, void *data, GError **error G_GNUC_UNUSED) {
  DatabaseReader *self = data;
  vector_push(&self->page, row_from_stored(librdf_world_get_raptor(self->world), row));
  return true;
}

static void drop_page(DatabaseReader *self) {
  while (self->next < self->page.count)
    row_clear(&self->page.items[self->next++]);
  self->page.count = self->next = 0;
}

static bool read_page(DatabaseReader *self, GError **error) {
  drop_page(self);
  const bool read = cursor_read_page(self->cursor, add_row, self, error);
  if (!read || self->page.count < CURSOR_PAGE_ROWS)
    g_clear_pointer(&self->cursor, cursor_close);
  return read;
}

static bool next_row(RowReader *reader, StatementRow *row) {
  DatabaseReader *self = (DatabaseReader *)reader;
  g_autoptr(GError) error = NULL;
  if (self->next == self->page.count && self->cursor && !read_page(self, &error))
    librdf_log(self->world, 0, LIBRDF_LOG_ERROR, LIBRDF_FROM_STORAGE, NULL,
               "shex: a stream ends early: %s", error->message);
  if (self->next == self->page.count)
    return false;
  *row = self->page.items[self->next++];
  return true;
}

static void free_reader(RowReader *reader) {
  DatabaseReader *self = (DatabaseReader *)reader;
  cursor_close(self->cursor);
  drop_page(self);
  vector_clear(&self->page);
  g_free(self);
}

/* Most searches have few rows, and one plain query is cheaper than a cursor. */
static bool read_first_rows(DatabaseReader *self, Database *database, RowQuery query,
                            GError **error) {
  query.limit = CURSOR_PAGE_ROWS;
  if (!database_read(database, &query, add_row, self, error))
    return false;
  query.limit = 0;
  return self->page.count < CURSOR_PAGE_ROWS ||
         ((self->cursor = database_open_cursor(database, &query, error)) && read_page(self, error));
}

RowReader *row_reader_from_database(librdf_world *world, Database *database, RowQuery query,
                                    GError **error) {
  DatabaseReader *self = g_new(DatabaseReader, 1);
  *self = (DatabaseReader){{next_row, free_reader, NULL, false}, .world = world};
  if (read_first_rows(self, database, query, error))
    return &self->reader;
  free_reader(&self->reader);
  return NULL;
}

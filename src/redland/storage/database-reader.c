#include "redland/storage/database-reader.h"

#include "redland/cleanup.h"

#include <string.h>

typedef struct {
  RowReader reader;
  librdf_world *world;
  Cursor *cursor; /* NULL once the last page has been read */
  VECTOR(StatementRow) page;
  size_t next;
} DatabaseReader;

static librdf_node *node_from_stored(raptor_world *world, const StoredNode *node) {
  const unsigned char *text = (const unsigned char *)node->text;
  if (!text)
    return NULL;
  if (node->kind == TERM_IRI)
    return raptor_new_term_from_uri_string(world, text);
  if (node->kind == TERM_BLANK)
    return raptor_new_term_from_blank(world, text);
  g_autoptr(raptor_uri) datatype =
      node->datatype && !node->language
          ? raptor_new_uri(world, (const unsigned char *)node->datatype)
          : NULL;
  return raptor_new_term_from_literal(world, text, datatype, (const unsigned char *)node->language);
}

static StatementRow row_from_stored(raptor_world *world, const StoredRow *row) {
  librdf_node *nodes[POSITIONS];
  for (Position position = 0; position < POSITIONS; position++)
    nodes[position] = node_from_stored(world, &row->nodes[position]);
  return (StatementRow){raptor_new_statement_from_nodes(
                            world, nodes[AT_SUBJECT], nodes[AT_PREDICATE], nodes[AT_OBJECT], NULL),
                        nodes[AT_CONTEXT]};
}

static const char *text_of_uri(raptor_uri *uri) {
  return uri ? (const char *)raptor_uri_as_string(uri) : NULL;
}

static StoredNode stored_from_node(const librdf_node *node) {
  if (!node)
    return (StoredNode){0};
  if (node->type == RAPTOR_TERM_TYPE_URI)
    return (StoredNode){.kind = TERM_IRI, .text = text_of_uri(node->value.uri)};
  if (node->type == RAPTOR_TERM_TYPE_BLANK)
    return (StoredNode){.kind = TERM_BLANK, .text = (const char *)node->value.blank.string};
  const raptor_term_literal_value *literal = &node->value.literal;
  return (StoredNode){TERM_LITERAL, literal->string ? (const char *)literal->string : "",
                      (const char *)literal->language, text_of_uri(literal->datatype), 0};
}

/* It borrows from `row`, which may lack any part. */
static StoredRow stored_from_row(StatementRow row) {
  const librdf_statement given = row.statement ? *row.statement : (librdf_statement){0};
  return (StoredRow){{stored_from_node(given.subject), stored_from_node(given.predicate),
                      stored_from_node(given.object), stored_from_node(row.context)}};
}

/* The tables end a text at a NUL, so a search for such a literal would find another. */
static bool has_nul(const librdf_node *node) {
  return node && node->type == RAPTOR_TERM_TYPE_LITERAL && node->value.literal.string &&
         strlen((const char *)node->value.literal.string) != node->value.literal.string_len;
}

/* The query for exactly the statements of a pattern. It points into `pattern`. */
static RowQuery query_for_pattern(const StoredRow *pattern) {
  RowQuery query = {.exact_literals = true, .positions = READ_QUAD};
  for (Position position = 0; position < POSITIONS; position++)
    query.allowed[position] =
        (NodeChoice){&pattern->nodes[position], pattern->nodes[position].text != NULL};
  return query;
}

static bool add_row(const StoredRow *row, void *data, GError **error) {
  DatabaseReader *self = data;
  const char *language = row->nodes[AT_OBJECT].language;
  if (language && strlen(language) > LONGEST_LANGUAGE_TAG)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "librdf cannot hold a language tag of over %d characters: @%.40s...",
                LONGEST_LANGUAGE_TAG, language);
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
  if (self->next == self->page.count && self->cursor)
    read_page(self, &reader->failure);
  if (self->next == self->page.count)
    return false;
  *row = self->page.items[self->next++];
  return true;
}

static void free_reader(RowReader *reader) {
  DatabaseReader *self = (DatabaseReader *)reader;
  cursor_close(self->cursor);
  g_clear_error(&reader->failure);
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

RowReader *row_reader_from_database(librdf_world *world, Database *database, StatementRow pattern,
                                    GError **error) {
  if (pattern.statement && has_nul(pattern.statement->object))
    return row_reader_from_list(NULL, (QuadList){0});
  const StoredRow stored = stored_from_row(pattern);
  DatabaseReader *self = g_new(DatabaseReader, 1);
  *self = (DatabaseReader){{next_row, free_reader, NULL, NULL, false}, .world = world};
  if (read_first_rows(self, database, query_for_pattern(&stored), error))
    return &self->reader;
  free_reader(&self->reader);
  return NULL;
}

static bool note_found(const StoredRow *row G_GNUC_UNUSED, void *found,
                       GError **error G_GNUC_UNUSED) {
  *(bool *)found = true;
  return true;
}

bool database_has_statement(Database *database, librdf_statement *statement, GError **error) {
  const StoredRow stored = stored_from_row((StatementRow){statement, NULL});
  RowQuery query = query_for_pattern(&stored);
  query.positions = 1U << AT_PREDICATE;
  query.limit = 1;
  bool found = false;
  return !has_nul(statement->object) &&
         database_read(database, &query, note_found, &found, error) && found;
}

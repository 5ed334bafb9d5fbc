#include "store/sqlite/sqlite-write.h"

static const struct {
  const char *select, *insert;
} NODE_TABLES[] = {
    [TERM_IRI] = {"SELECT id FROM uris WHERE uri = ?", "INSERT INTO uris (uri) VALUES (?)"},
    [TERM_BLANK] = {"SELECT id FROM blanks WHERE blank = ?",
                    "INSERT INTO blanks (blank) VALUES (?)"},
    [TERM_LITERAL] = {"SELECT id FROM literals WHERE text = ? AND language IS ? AND datatype IS ?",
                      "INSERT INTO literals (text, language, datatype) VALUES (?, ?, ?)"}};

/* The parameters of a statement about one row. */
typedef struct {
  SqliteValue items[MOST_COLUMNS];
  int count;
} SqliteValues;

typedef struct {
  SqliteClient *client;
  const char *datatype; /* the latest one, which the next literal is likely to have too */
  int64_t datatype_key;
} Inserter;

/* Finds a node's key, or else adds the node. */
static bool key_for(Inserter *inserter, const StoredNode *node, int64_t *key, GError **error) {
  SqliteValues values;
  values.items[0] = (SqliteValue){node->text, 0};
  values.count = 1;
  if (node->datatype && node->datatype != inserter->datatype) {
    const StoredNode datatype = {.kind = TERM_IRI, .text = node->datatype};
    if (!key_for(inserter, &datatype, &inserter->datatype_key, error))
      return false;
    inserter->datatype = node->datatype;
  }
  if (node->kind == TERM_LITERAL) {
    values.items[values.count++] = (SqliteValue){node->language, 0};
    values.items[values.count++] = (SqliteValue){NULL, node->datatype ? inserter->datatype_key : 0};
  }
  SqliteClient *client = inserter->client;
  if (!sqlite_client_call(client, NODE_TABLES[node->kind].select, values.items, values.count, key,
                          error))
    return false;
  if (*key)
    return true;
  const bool added = sqlite_client_call(client, NODE_TABLES[node->kind].insert, values.items,
                                        values.count, NULL, error);
  *key = sqlite_client_last_key(client);
  return added;
}

enum { ROW_COLUMNS = 7, ROWS_PER_INSERT = 64 };

#define ONE_ROW "(?,?,?,?,?,?,?)"
#define TWICE(rows) rows "," rows
#define SIXTY_FOUR_ROWS TWICE(TWICE(TWICE(TWICE(TWICE(TWICE(ONE_ROW))))))

/* Inserts one row, or ROWS_PER_INSERT. Opening the table and its indexes is much of the cost. */
static bool insert_some(SqliteClient *client, const RowBatch *batch, const int64_t *keys,
                        size_t first, size_t count, GError **error) {
  /* A position has a column for each kind of node that it can hold, in the order of TermKind. */
  static const size_t FIRST_COLUMN[POSITIONS] = {0, 2, 3, 6};
  SqliteValue values[ROWS_PER_INSERT * ROW_COLUMNS];
  memset(values, 0, count * ROW_COLUMNS * sizeof *values);
  for (size_t row = 0; row < count; row++)
    for (Position position = 0; position < POSITIONS; position++) {
      const uint32_t node = batch->rows.items[first + row].nodes[position];
      values[row * ROW_COLUMNS + FIRST_COLUMN[position] + batch->nodes.items[node].kind].key =
          keys[node];
    }
  return sqlite_client_call(client,
                            count == 1 ? "INSERT INTO triples VALUES " ONE_ROW
                                       : "INSERT INTO triples VALUES " SIXTY_FOUR_ROWS,
                            values, (int)(count * ROW_COLUMNS), NULL, error);
}

bool sqlite_insert_rows(SqliteClient *client, const RowBatch *batch, GError **error) {
  g_autofree int64_t *keys = g_new0(int64_t, batch->nodes.count);
  Inserter inserter = {.client = client};
  for (size_t index = 1; index < batch->nodes.count; index++)
    if (!key_for(&inserter, &batch->nodes.items[index], &keys[index], error))
      return false;
  for (size_t first = 0, count = 0; first < batch->rows.count; first += count) {
    count = batch->rows.count - first >= ROWS_PER_INSERT ? ROWS_PER_INSERT : 1;
    if (!insert_some(client, batch, keys, first, count, error))
      return false;
  }
  return true;
}

/* Nodes are matched by text, since nothing keeps a table from having one twice. */
static void append_match(GString *sql, SqliteValues *values, const char *column,
                         const StoredNode *node) {
  static const char *const MATCHES[] = {
      [TERM_IRI] = "Uri IN (SELECT id FROM uris WHERE uri = ?)",
      [TERM_BLANK] = "Blank IN (SELECT id FROM blanks WHERE blank = ?)",
      [TERM_LITERAL] = ("Literal IN (SELECT l.id FROM literals l LEFT JOIN uris d ON d.id = "
                        "l.datatype WHERE text = ? AND nullif(language, '') IS ? AND d.uri IS ?)")};
  g_string_append(g_string_append(g_string_append(sql, " AND "), column),
                  node->text ? MATCHES[node->kind] : "Uri IS NULL");
  if (node->text)
    values->items[values->count++] = (SqliteValue){node->text, 0};
  if (node->kind == TERM_LITERAL) {
    values->items[values->count++] = (SqliteValue){node->language, 0};
    values->items[values->count++] = (SqliteValue){node->datatype, 0};
  }
}

bool sqlite_delete_rows(SqliteClient *client, const RowBatch *batch, GError **error) {
  static const char *const COLUMNS[POSITIONS] = {"subject", "predicate", "object", "context"};
  g_autoptr(GString) sql = g_string_new(NULL);
  for (size_t index = 0; index < batch->rows.count; index++) {
    const uint32_t *nodes = batch->rows.items[index].nodes;
    SqliteValues values = {0};
    /* The indexes have both columns of a subject, and help only if each is given. */
    g_string_assign(sql, batch->nodes.items[nodes[AT_SUBJECT]].kind == TERM_IRI
                             ? "DELETE FROM triples WHERE subjectBlank IS NULL"
                             : "DELETE FROM triples WHERE subjectUri IS NULL");
    for (Position position = 0; position < POSITIONS; position++)
      append_match(sql, &values, COLUMNS[position], &batch->nodes.items[nodes[position]]);
    if (!sqlite_client_call(client, g_intern_string(sql->str), values.items, values.count, NULL,
                            error))
      return false;
  }
  return true;
}

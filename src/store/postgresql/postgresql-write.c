#include "store/postgresql/postgresql-write.h"

#include "store/postgresql/postgresql-copy.h"

#include <inttypes.h>

enum { ROWS_WORTH_COPYING = 500 };

/* The first eight bytes of the MD5 digest of some texts, least significant first. */
static uint64_t digest_of(const char *const *texts) {
  g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_MD5);
  for (; *texts; texts++)
    g_checksum_update(checksum, (const guchar *)*texts, -1);
  uint64_t digest[2];
  gsize size = sizeof digest;
  g_checksum_get_digest(checksum, (guint8 *)digest, &size);
  return GUINT64_FROM_LE(digest[0]);
}

uint64_t postgresql_name_key(const char *name) {
  return digest_of((const char *const[]){name, NULL});
}

uint64_t postgresql_node_key(const StoredNode *node) {
  if (!node->text)
    return 0;
  if (node->kind != TERM_LITERAL)
    return digest_of((const char *const[]){node->kind == TERM_IRI ? "R" : "B", node->text, NULL});
  return digest_of((const char *const[]){"L", node->text, "<", or_empty(node->language), ">",
                                         or_empty(node->datatype), NULL});
}

static uint64_t *keys_of(const RowBatch *batch) {
  uint64_t *keys = g_new(uint64_t, batch->nodes.count);
  for (size_t index = 0; index < batch->nodes.count; index++)
    keys[index] = postgresql_node_key(&batch->nodes.items[index]);
  return keys;
}

static GString *node_values(const RowBatch *batch, const uint64_t *keys, TermKind kind) {
  GString *values = g_string_new(NULL);
  for (size_t index = 1; index < batch->nodes.count; index++) {
    const StoredNode *node = &batch->nodes.items[index];
    if (node->kind != kind)
      continue;
    g_string_append_printf(values, "%s(%" PRIu64 "::numeric,", values->len ? "," : "", keys[index]);
    postgresql_append_string(values, node->text);
    if (kind == TERM_LITERAL) {
      postgresql_append_string(g_string_append_c(values, ','), or_empty(node->language));
      postgresql_append_string(g_string_append_c(values, ','), or_empty(node->datatype));
    }
    g_string_append_c(values, ')');
  }
  return values;
}

/* All stores of a database share these tables. Inserting in the order of the keys makes a deadlock
 * with the writer of another store unlikely. The result counts the nodes whose key is taken, by a
 * node in the table or by another new one. */
static bool insert_nodes(Database *database, const RowBatch *batch, const uint64_t *keys,
                         TermKind kind, GError **error) {
  const char *table = NODE_TABLES[kind].name;
  const char *columns = NODE_TABLES[kind].columns;
  g_autoptr(GString) values = node_values(batch, keys, kind);
  if (!values->len)
    return true;
  g_autofree char *sql = g_strdup_printf(
      "WITH given (ID, %s) AS (VALUES %s), "
      "added AS (INSERT INTO %s SELECT * FROM given ORDER BY ID ON CONFLICT DO NOTHING) "
      "SELECT count(*) - count(DISTINCT ID) + "
      "count(nullif((SELECT ROW(%s) FROM %s old WHERE old.ID = given.ID) <> ROW(%s), false)) "
      "FROM given",
      columns, values->str, table, columns, table, columns);
  uint64_t clashes;
  return database_ask_number(database, sql, &clashes, error) &&
         (!clashes ||
          fail_in(error, SHEX_CODE_UNSUPPORTED, database->name,
                  "Redland's table %s cannot hold two nodes that have the same digest", table));
}

static void append_row_values(GString *sql, const RowBatch *batch, const uint64_t *keys) {
  for (size_t index = 0; index < batch->rows.count; index++) {
    const uint32_t *nodes = batch->rows.items[index].nodes;
    g_string_append_printf(sql, "%s(%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64 ")",
                           index ? "," : "VALUES ", keys[nodes[AT_SUBJECT]],
                           keys[nodes[AT_PREDICATE]], keys[nodes[AT_OBJECT]],
                           keys[nodes[AT_CONTEXT]]);
  }
}

bool postgresql_insert_rows(Database *database, PostgresqlClient *client, const RowBatch *batch,
                            GError **error) {
  g_autofree uint64_t *keys = keys_of(batch);
  const Copy copy = {database, client, batch, keys};
  const bool copies = batch->rows.count >= ROWS_WORTH_COPYING;
  for (TermKind kind = 0; kind <= TERM_LITERAL; kind++) {
    bool is_done = false;
    if ((copies && !copy_nodes(&copy, kind, &is_done, error)) ||
        (!is_done && !insert_nodes(database, batch, keys, kind, error)))
      return false;
  }
  if (copies)
    return copy_rows(&copy, error);
  g_autoptr(GString) sql = g_string_new(NULL);
  g_string_printf(sql, "INSERT INTO %s ", database->table);
  append_row_values(sql, batch, keys);
  return database->class->run(database, sql->str, NULL, error);
}

bool postgresql_delete_rows(Database *database, const RowBatch *batch, GError **error) {
  g_autofree uint64_t *keys = keys_of(batch);
  g_autoptr(GString) sql = g_string_new(NULL);
  g_string_printf(sql, "DELETE FROM %s WHERE (Subject, Predicate, Object, Context) IN (",
                  database->table);
  append_row_values(sql, batch, keys);
  return database->class->run(database, g_string_append_c(sql, ')')->str, NULL, error);
}

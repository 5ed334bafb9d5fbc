#include "store/postgresql/postgresql-copy.h"

#include <stdlib.h>
#include <string.h>

const NodeTable NODE_TABLES[] = {[TERM_IRI] = {"Resources", "URI"},
                                 [TERM_BLANK] = {"Bnodes", "Name"},
                                 [TERM_LITERAL] = {"Literals", "Value, Language, Datatype"}};

typedef struct {
  uint64_t key;
  const StoredNode *node; /* NULL once the table is known to have it */
} KeyedNode;

/* The nodes of one table, in the order of their keys. */
typedef struct {
  ColumnsSink sink;
  VECTOR(KeyedNode) nodes;
} NewNodes;

/* printf takes several times as long, and a load has four of these for each row. */
static void append_key(GString *data, uint64_t key, char after) {
  char digits[sizeof "18446744073709551615"];
  char *const end = digits + sizeof digits;
  char *at = end;
  *--at = after;
  do
    *--at = (char)('0' + key % 10);
  while (key /= 10);
  g_string_append_len(data, at, end - at);
}

/* In the text format of COPY. */
static void append_column(GString *data, const char *text, char after) {
  static const char SPECIAL[] = "\\\t\n\r";
  static const char LETTERS[] = "\\tnr";
  for (size_t plain; text[plain = strcspn(text, SPECIAL)]; text += plain + 1) {
    g_string_append_c(g_string_append_len(data, text, (gssize)plain), '\\');
    g_string_append_c(data, LETTERS[strchr(SPECIAL, text[plain]) - SPECIAL]);
  }
  g_string_append_c(g_string_append(data, text), after);
}

static int compare_keys(const void *left, const void *right) {
  const uint64_t a = ((const KeyedNode *)left)->key;
  const uint64_t b = ((const KeyedNode *)right)->key;
  return (a > b) - (a < b);
}

static bool has_columns(const StoredNode *node, const char *const *columns) {
  return g_strcmp0(node->text, columns[0]) == 0 &&
         (node->kind != TERM_LITERAL || (g_strcmp0(or_empty(node->language), columns[1]) == 0 &&
                                         g_strcmp0(or_empty(node->datatype), columns[2]) == 0));
}

static bool drop_known(ColumnsSink *sink, const char *const *columns,
                       GError **error G_GNUC_UNUSED) {
  const NewNodes *self = (NewNodes *)sink;
  const KeyedNode wanted = {g_ascii_strtoull(columns[0], NULL, 10), NULL};
  KeyedNode *found =
      bsearch(&wanted, self->nodes.items, self->nodes.count, sizeof wanted, compare_keys);
  if (found && found->node && has_columns(found->node, columns + 1))
    found->node = NULL;
  return true;
}

static bool find_known(const Copy *copy, const NodeTable *table, NewNodes *fresh, GError **error) {
  g_autoptr(GString) sql = g_string_new(NULL);
  g_string_printf(sql, "SELECT 1 FROM %s LIMIT 1", table->name);
  uint64_t has_any = 0;
  if (!database_ask_number(copy->database, sql->str, &has_any, error))
    return false;
  if (!has_any)
    return true;
  g_string_printf(sql, "SELECT ID, %s FROM %s WHERE ID = ANY ('{", table->columns, table->name);
  for (size_t i = 0; i < fresh->nodes.count; i++)
    append_key(sql, fresh->nodes.items[i].key, i + 1 < fresh->nodes.count ? ',' : '}');
  return postgresql_client_run(copy->client, g_string_append(sql, "')")->str, &fresh->sink, error);
}

static void append_node(GString *data, KeyedNode keyed) {
  const StoredNode *node = keyed.node;
  append_key(data, keyed.key, '\t');
  append_column(data, node->text, node->kind == TERM_LITERAL ? '\t' : '\n');
  if (node->kind != TERM_LITERAL)
    return;
  append_column(data, or_empty(node->language), '\t');
  append_column(data, or_empty(node->datatype), '\n');
}

static bool copy_new(const Copy *copy, const NodeTable *table, const NewNodes *fresh, bool *is_done,
                     GError **error) {
  g_autoptr(GString) data = g_string_new(NULL);
  for (size_t i = 0; i < fresh->nodes.count; i++)
    if (fresh->nodes.items[i].node)
      append_node(data, fresh->nodes.items[i]);
  g_autofree char *sql = g_strdup_printf("SAVEPOINT nodes; COPY %s FROM STDIN", table->name);
  g_autoptr(GError) failure = NULL;
  *is_done = postgresql_client_copy(copy->client, sql, data, &failure);
  if (!*is_done && !postgresql_client_failed_with(copy->client, SQLSTATE_UNIQUE_VIOLATION)) {
    g_propagate_error(error, g_steal_pointer(&failure));
    return false;
  }
  return postgresql_client_run(
      copy->client, *is_done ? "RELEASE nodes" : "ROLLBACK TO nodes; RELEASE nodes", NULL, error);
}

bool copy_nodes(const Copy *copy, TermKind kind, bool *is_done, GError **error) {
  NewNodes fresh = {{drop_known}, {0}};
  const StoredNodes *nodes = &copy->batch->nodes;
  for (size_t i = 1; i < nodes->count; i++)
    if (nodes->items[i].kind == kind)
      vector_push(&fresh.nodes, (KeyedNode){copy->keys[i], &nodes->items[i]});
  *is_done = !fresh.nodes.count;
  if (*is_done)
    return true;
  qsort(fresh.nodes.items, fresh.nodes.count, sizeof(KeyedNode), compare_keys);
  const bool copied = find_known(copy, &NODE_TABLES[kind], &fresh, error) &&
                      copy_new(copy, &NODE_TABLES[kind], &fresh, is_done, error);
  vector_clear(&fresh.nodes);
  return copied;
}

bool copy_rows(const Copy *copy, GError **error) {
  const RowBatch *batch = copy->batch;
  g_autoptr(GString) data = g_string_new(NULL);
  for (size_t index = 0; index < batch->rows.count; index++)
    for (Position position = 0; position < POSITIONS; position++)
      append_key(data, copy->keys[batch->rows.items[index].nodes[position]],
                 position == AT_CONTEXT ? '\n' : '\t');
  g_autofree char *sql = g_strdup_printf("COPY %s FROM STDIN", copy->database->table);
  return postgresql_client_copy(copy->client, sql, data, error);
}

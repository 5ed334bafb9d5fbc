#include "storage/postgresql.h"

#include "base/redland.h"
#include "remote/storage-options.h"

#include <inttypes.h>
#include <string.h>

enum { BYTES_PER_SEND = 1 << 20 };

/* The columns that a row has for each part of a quad. */
enum { URI, NAME, VALUE, LANGUAGE, DATATYPE, PART_COLUMNS };

static const char *const PART_NAMES[QUAD_PARTS] = {"Subject", "Predicate", "Object", "Context"};

typedef struct {
  raptor_world *world;
  Codec *codec;
  QuadList *matches;
  const char *name;
} Finding;

/* A node as the tables have it: its table, and its texts up to a NULL. */
typedef struct {
  const char *table;
  const char *texts[4];
  uint64_t key;
} Stored;

Database *postgresql_open_beside_module(const char *name, const char *options, GError **error) {
  /* The module pays no heed to PGHOST and PGPORT. */
  g_autofree char *with_defaults = g_strconcat("host='localhost',port='5432',", options, NULL);
  g_autoptr(GHashTable) table = storage_options_read(with_defaults, error);
  return table ? postgresql_open(name, table, error) : NULL;
}

static Stored stored_form(const librdf_node *node) {
  if (node->type == RAPTOR_TERM_TYPE_URI) {
    const char *uri = (const char *)raptor_uri_as_string(node->value.uri);
    return (Stored){"Resources", {uri}, postgresql_key("R", uri)};
  }
  if (node->type == RAPTOR_TERM_TYPE_BLANK) {
    const char *label = (const char *)node->value.blank.string;
    return (Stored){"Bnodes", {label}, postgresql_key("B", label)};
  }
  const raptor_term_literal_value *literal = &node->value.literal;
  const char *value = (const char *)literal->string;
  const char *language = literal->language ? (const char *)literal->language : "";
  const char *datatype =
      literal->datatype ? (const char *)raptor_uri_as_string(literal->datatype) : "";
  g_autofree char *whole = g_strconcat(value, "<", language, ">", datatype, NULL);
  return (Stored){"Literals", {value, language, datatype}, postgresql_key("L", whole)};
}

static const librdf_node *part_of(Row row, QuadPart part) {
  if (part == CONTEXT || !row.statement)
    return part == CONTEXT ? row.context : NULL;
  return part == SUBJECT     ? row.statement->subject
         : part == PREDICATE ? row.statement->predicate
                             : row.statement->object;
}

static void append_conditions(GString *sql, Row pattern) {
  g_string_append(sql, " WHERE TRUE");
  for (QuadPart part = 0; part < QUAD_PARTS; part++)
    if (part_of(pattern, part))
      g_string_append_printf(sql, " AND t.%s = %" PRIu64, PART_NAMES[part],
                             stored_form(part_of(pattern, part)).key);
}

static librdf_node *read_node(raptor_world *world, const char *const *columns) {
  const unsigned char *const *texts = (const unsigned char *const *)columns;
  if (texts[URI])
    return raptor_new_term_from_uri_string(world, texts[URI]);
  if (texts[NAME])
    return raptor_new_term_from_blank(world, texts[NAME]);
  if (!texts[VALUE])
    return NULL;
  g_autoptr(raptor_uri) datatype = *texts[DATATYPE] ? raptor_new_uri(world, texts[DATATYPE]) : NULL;
  return raptor_new_term_from_literal(world, texts[VALUE], datatype,
                                      *texts[LANGUAGE] ? texts[LANGUAGE] : NULL);
}

static bool read_row(const char *const *columns, void *data, GError **error) {
  const Finding *finding = data;
  librdf_node *nodes[QUAD_PARTS];
  for (size_t part = 0; part < QUAD_PARTS; part++)
    nodes[part] = read_node(finding->world, columns + part * PART_COLUMNS);
  g_auto(Row) row = {raptor_new_statement_from_nodes(finding->world, nodes[SUBJECT],
                                                     nodes[PREDICATE], nodes[OBJECT], NULL),
                     nodes[CONTEXT]};
  if (!nodes[SUBJECT] || !nodes[PREDICATE] || !nodes[OBJECT])
    return fail(error, SHEX_ERROR_IO, "%s: a statement lacks one of its nodes", finding->name);
  vector_push(finding->matches, codec_encode(finding->codec, row));
  return true;
}

bool postgresql_find(Database *database, librdf_world *world, Codec *codec, Row pattern,
                     QuadList *matches, GError **error) {
  g_autoptr(GString) sql = g_string_new("SELECT");
  for (int part = 0; part < QUAD_PARTS; part++)
    g_string_append_printf(sql, "%s r%d.URI, b%d.Name, l%d.Value, l%d.Language, l%d.Datatype",
                           part ? "," : "", part, part, part, part, part);
  g_string_append_printf(sql, " FROM %s t", database->table);
  for (int part = 0; part < QUAD_PARTS; part++)
    for (const char *const *table = (const char *const[]){"resources", "bnodes", "literals", NULL};
         *table; table++)
      g_string_append_printf(sql, " LEFT JOIN %s %c%d ON %c%d.ID = t.%s", *table, **table, part,
                             **table, part, PART_NAMES[part]);
  append_conditions(sql, pattern);
  Finding finding = {librdf_world_get_raptor(world), codec, matches, database->name};
  return database->class->query(database, sql->str, read_row, &finding, error);
}

static bool has_nul(const librdf_node *node) {
  return node && node->type == RAPTOR_TERM_TYPE_LITERAL &&
         strlen((const char *)node->value.literal.string) != node->value.literal.string_len;
}

/* Returns the node's key, which is 0 for no context. */
static uint64_t append_node_insertion(GString *sql, const librdf_node *node, GHashTable *inserted) {
  if (!node)
    return 0;
  const Stored stored = stored_form(node);
  if (!g_hash_table_add(inserted, g_memdup2(&stored.key, sizeof stored.key)))
    return stored.key;
  g_string_append_printf(sql, "INSERT INTO %s VALUES (%" PRIu64, stored.table, stored.key);
  for (const char *const *text = stored.texts; *text; text++)
    append_sql_string(g_string_append_c(sql, ','), *text);
  g_string_append(sql, ") ON CONFLICT DO NOTHING;");
  return stored.key;
}

static void append_write(GString *sql, const char *table, Row row, bool added,
                         GHashTable *inserted) {
  if (!added) {
    g_string_append_printf(sql, "DELETE FROM %s t", table);
    append_conditions(sql, row);
    g_string_append_c(sql, ';');
    return;
  }
  uint64_t keys[QUAD_PARTS];
  for (QuadPart part = 0; part < QUAD_PARTS; part++)
    keys[part] = append_node_insertion(sql, part_of(row, part), inserted);
  g_string_append_printf(sql,
                         "INSERT INTO %s VALUES (%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64 ");",
                         table, keys[SUBJECT], keys[PREDICATE], keys[OBJECT], keys[CONTEXT]);
}

static bool send_writes(Database *database, Codec *codec, const Changes *writes, GError **error) {
  g_autoptr(GHashTable) inserted = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
  g_autoptr(GString) sql = g_string_new("BEGIN READ WRITE;");
  for (size_t i = 0; i < writes->count; i++) {
    g_auto(Row) row = codec_decode(codec, writes->items[i].quad, NULL);
    if (has_nul(row.statement->object) || has_nul(row.context))
      return fail(error, SHEX_ERROR_UNSUPPORTED, "PostgreSQL cannot hold a literal with a NUL");
    append_write(sql, database->table, row, writes->items[i].added, inserted);
    if (sql->len < BYTES_PER_SEND)
      continue;
    if (!database->class->query(database, sql->str, NULL, NULL, error))
      return false;
    g_string_truncate(sql, 0);
  }
  return database->class->query(database, g_string_append(sql, "COMMIT")->str, NULL, NULL, error);
}

bool postgresql_write(Database *database, Codec *codec, const Changes *writes, GError **error) {
  if (writes->count == 0 || send_writes(database, codec, writes, error))
    return true;
  database->class->query(database, "ROLLBACK", NULL, NULL, NULL);
  return false;
}

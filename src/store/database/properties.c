#include "store/database/properties.h"

#include "store/database/database-class.h"

#include <string.h>

#define FORMAT_VERSION "2"

typedef struct {
  ColumnsSink sink;
  GHashTable *properties;
} PropertySink;

static bool take_property(ColumnsSink *sink, const char *const *columns,
                          GError **error G_GNUC_UNUSED) {
  if (columns[0] && columns[1])
    g_hash_table_insert(((PropertySink *)sink)->properties, g_strdup(columns[0]),
                        g_strdup(columns[1]));
  return true;
}

static bool check_format(const Database *database, GHashTable *properties, GError **error) {
  const char *format = g_hash_table_lookup(properties, "format");
  if (format && strcmp(format, FORMAT_VERSION) != 0)
    return fail_in(error, SHEX_CODE_UNSUPPORTED, database->name,
                   "the store has format version %.20s, and this release knows only those up to "
                   "version " FORMAT_VERSION "; use a later release of " PACKAGE,
                   format);
  return (format && g_hash_table_contains(properties, "stamp")) ||
         fail_in(error, SHEX_CODE_IO, database->name,
                 "the store is damaged: its table %s lacks the format's version or the stamp",
                 database->side_table);
}

static GHashTable *read_where(Database *database, const char *condition, GError **error) {
  g_autoptr(GHashTable) properties = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  g_autofree char *sql =
      g_strdup_printf("SELECT name, value FROM %s WHERE %s", database->side_table, condition);
  PropertySink sink = {{take_property}, properties};
  return database_run(database, sql, &sink.sink, error) && check_format(database, properties, error)
             ? g_steal_pointer(&properties)
             : NULL;
}

bool database_read_stamp(Database *database, char **stamp, GError **error) {
  *stamp = NULL;
  g_autofree char *sql =
      g_strconcat(database->class->count_tables_named, "('", database->side_table, "'))", NULL);
  uint64_t tables;
  if (!database_ask_number(database, sql, &tables, error))
    return false;
  if (!tables)
    return true;
  g_autoptr(GHashTable) marks = read_where(database, "name IN ('format', 'stamp')", error);
  *stamp = marks ? g_strdup(g_hash_table_lookup(marks, "stamp")) : NULL;
  return marks != NULL;
}

GHashTable *database_read_properties(Database *database, GError **error) {
  return read_where(database, "1 = 1", error);
}

bool database_write_properties(Database *database, GHashTable *properties, GError **error) {
  const char *table = database->side_table;
  g_autoptr(GString) sql = g_string_new(NULL);
  g_string_printf(sql,
                  "CREATE TABLE IF NOT EXISTS %s (name TEXT PRIMARY KEY, value TEXT NOT NULL);"
                  "DELETE FROM %s; INSERT INTO %s VALUES ('format', '" FORMAT_VERSION "')",
                  table, table, table);
  g_autoptr(GList) names = g_list_sort(g_hash_table_get_keys(properties), (GCompareFunc)strcmp);
  for (const GList *name = names; name; name = name->next) {
    g_string_append_printf(sql, ", ('%s', ", (const char *)name->data);
    database->class->append_string(sql, g_hash_table_lookup(properties, name->data));
    g_string_append_c(sql, ')');
  }
  char *stamp = g_compute_checksum_for_string(G_CHECKSUM_SHA256, sql->str, -1);
  g_string_append_printf(sql, ", ('stamp', '%s')", stamp);
  g_hash_table_insert(properties, g_strdup("stamp"), stamp);
  /* Whoever could use the store before its first migration must be able to read its rules. */
  if (database->class->has_roles)
    g_string_append_printf(sql, "; GRANT SELECT ON %s TO PUBLIC", table);
  return database_write(database, sql->str, error);
}

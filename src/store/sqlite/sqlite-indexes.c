#include "store/sqlite/sqlite-indexes.h"

/* The indexes by object also have the subject. Otherwise librdf's own module, which does not choose
 * its index, would read every instance of a class to learn whether one node is among them. */
#define BY_OBJECT(column)                                                                          \
  "triples (" column ", predicateUri, subjectUri, subjectBlank) WHERE " column " IS NOT NULL"

/* A load needs the first two, to find its nodes. */
enum { INDEXES_OF_NODES = 2 };

static const struct {
  const char *name, *definition;
} INDEXES[] = {{"shex_blanks", "blanks (blank)"},
               {"shex_literals", "literals (text)"},
               {"shex_object_uris", BY_OBJECT("objectUri")},
               {"shex_object_blanks", BY_OBJECT("objectBlank")},
               {"shex_object_literals", BY_OBJECT("objectLiteral")},
               {"shex_contexts",
                "triples (contextUri, subjectUri, subjectBlank) WHERE contextUri IS NOT NULL"}};

bool sqlite_make_indexes(Database *database, GError **error) {
  const bool is_nested = database->in_transaction;
  g_autoptr(GString) count = g_string_new("SELECT count(*) FROM sqlite_master WHERE name IN (''");
  g_autoptr(GString) create = g_string_new(is_nested ? "" : "BEGIN IMMEDIATE;");
  for (size_t index = 0; index < G_N_ELEMENTS(INDEXES); index++) {
    g_string_append_printf(count, ",'%s'", INDEXES[index].name);
    g_string_append_printf(create, "CREATE INDEX IF NOT EXISTS %s ON %s;", INDEXES[index].name,
                           INDEXES[index].definition);
  }
  uint64_t present;
  return database_ask_number(database, g_string_append_c(count, ')')->str, &present, error) &&
         (present == G_N_ELEMENTS(INDEXES) ||
          database->class->run(database, g_string_append(create, is_nested ? "" : "COMMIT")->str,
                               NULL, error));
}

bool sqlite_drop_row_indexes(Database *database, GError **error) {
  g_autoptr(GString) sql = g_string_new(NULL);
  for (size_t index = INDEXES_OF_NODES; index < G_N_ELEMENTS(INDEXES); index++)
    g_string_append_printf(sql, "DROP INDEX IF EXISTS %s;", INDEXES[index].name);
  return database->class->run(database, sql->str, NULL, error);
}

#include "store/sqlite/sqlite-match.h"

#include <inttypes.h>
#include <string.h>

void sqlite_append_string(GString *sql, const char *text) {
  g_string_append_c(sql, '\'');
  for (const char *quote; (quote = strchr(text, '\'')); text = quote + 1)
    g_string_append_c(g_string_append_len(sql, text, quote + 1 - text), '\'');
  g_string_append_c(g_string_append(sql, text), '\'');
}

static bool all_have_keys(NodeChoice nodes) {
  for (size_t index = 0; index < nodes.count; index++)
    if (!nodes.items[index].key)
      return false;
  return true;
}

static void append_qualifier_match(GString *sql, const StoredNode *literal) {
  sqlite_append_string(g_string_append(sql, " AND ifnull(language, '') = "),
                       literal->language ? literal->language : "");
  sqlite_append_string(
      g_string_append(sql, " AND ifnull((SELECT uri FROM uris d WHERE d.id = datatype), '') = "),
      literal->datatype ? literal->datatype : "");
}

void sqlite_append_match(GString *sql, const RowQuery *query, Position position) {
  /* Redland's index by subject has both of its columns. */
  static const char *const COLUMNS[POSITIONS][TERM_LITERAL + 1] = {
      {"t.subjectBlank IS NULL AND t.subjectUri", "t.subjectUri IS NULL AND t.subjectBlank"},
      {"t.predicateUri"},
      {"t.objectUri", "t.objectBlank", "t.objectLiteral"},
      {"t.contextUri"}};
  static const char *const LOOK_UPS[] = {"SELECT id FROM uris WHERE uri IN (",
                                         "SELECT id FROM blanks WHERE blank IN (",
                                         "SELECT id FROM literals WHERE text IN ("};
  const NodeChoice nodes = query->allowed[position];
  const TermKind kind = position == AT_CONTEXT ? TERM_IRI : nodes.items[0].kind;
  if (kind > TERM_LITERAL || !COLUMNS[position][kind]) {
    g_string_append(sql, "0");
    return;
  }
  const bool by_key = all_have_keys(nodes);
  g_string_append_printf(sql, "%s%s IN (%s",
                         position == AT_PREDICATE && query->many_predicates ? "+" : "",
                         COLUMNS[position][kind], by_key ? "" : LOOK_UPS[kind]);
  for (size_t index = 0; index < nodes.count; index++) {
    g_string_append(sql, index ? "," : "");
    if (nodes.items[index].kind != kind)
      g_string_append(sql, "NULL");
    else if (by_key)
      g_string_append_printf(sql, "%" PRIu64, nodes.items[index].key);
    else
      sqlite_append_string(sql, nodes.items[index].text);
  }
  g_string_append(sql, by_key ? "" : ")");
  if (kind == TERM_LITERAL && query->exact_literals)
    append_qualifier_match(sql, nodes.items);
  g_string_append_c(sql, ')');
}

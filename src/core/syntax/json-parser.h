/* The parser of JSON. Its entries differ in what they refuse and in who owns the text. */
#ifndef SHEX_CORE_SYNTAX_JSON_PARSER_H
#define SHEX_CORE_SYNTAX_JSON_PARSER_H

#include "core/syntax/json-tree.h"
#include "core/syntax/text.h"

enum { LIMIT_JSON_BYTES = 1 << 30, LIMIT_JSON_NESTING = 1000 };

/* For data, which can be large. Reads all of `text`, whose first character is at `start` of its
 * file. The tree points into the text's bytes, and changes them. */
bool json_parse_data(JsonTree *tree, Text *text, Location start, GError **error);

typedef enum { JSON_STRICT_COMMAS, JSON_TRAILING_COMMAS } JsonCommas;

/* For a schema or a shape map. Reads all of `text`, and leaves it as it is. A repeated member is
 * an error, and a string may run over several lines. */
bool json_parse_document(JsonTree *tree, Text *text, JsonCommas commas, GError **error);

/* For a long text that is read piece by piece. Replaces the tree with the value at `at`, and
 * returns where that ends, or NULL if it is malformed. TEXT_PADDING NULs must follow `end`. */
const char *json_parse_next(JsonTree *tree, const char *at, const char *end);

/* Where a list of values stands. */
typedef enum {
  JSON_BEFORE_ITEMS, /* after the '[' of an array */
  JSON_AFTER_ITEM,
  JSON_IN_LINES,   /* between values with only space between them */
  JSON_AFTER_ARRAY /* where only space may follow */
} JsonPhase;

/* A place in a list of data. TEXT_PADDING NULs must follow `end`. */
typedef struct {
  const char *at, *end;
  uint32_t line, column;
  JsonPhase phase;
} JsonCursor;

typedef enum { JSON_ITEM, JSON_END, JSON_MALFORMED } JsonStep;

/* Replaces the tree with the next item, or finds the end: an array's ']', or else the cursor's.
 * The cursor moves to where parsing stopped. `text`, whose window it is in, is for errors, and may
 * be NULL if none is wanted. */
JsonStep json_parse_item(JsonTree *tree, JsonCursor *cursor, const Text *text, GError **error);

#endif

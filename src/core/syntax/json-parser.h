/* The parser of JSON. Its three entries differ in what they refuse and in who owns the text. */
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

#endif

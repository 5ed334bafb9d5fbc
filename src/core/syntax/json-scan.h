/* Finds where the items of a JSON list end, several times faster than parsing them. It trusts the
 * text, so what it finds counts only once the parser has agreed. */
#ifndef SHEX_CORE_SYNTAX_JSON_SCAN_H
#define SHEX_CORE_SYNTAX_JSON_SCAN_H

#include <stdbool.h>
#include <stddef.h>

/* All zeroes is the place before an item. */
typedef struct {
  size_t depth;
  bool in_string, is_escaped;
  bool has_ended; /* at a bracket that closes the list itself */
} JsonScan;

/* Scans the next piece of the text. Returns the place after the last object or array of the list
 * that ends in it, or NULL. If the list ends in this piece, `*closer` is set to its bracket. */
const char *json_scan(JsonScan *scan, const char *piece, size_t length, const char **closer);

#endif

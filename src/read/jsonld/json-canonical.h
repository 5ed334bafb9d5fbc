/* The spellings that JSON values have in RDF. */
#ifndef SHEX_READ_JSONLD_JSON_CANONICAL_H
#define SHEX_READ_JSONLD_JSON_CANONICAL_H

#include "core/syntax/json-tree.h"

/* Appends a number as an xsd:integer, or returns false if JSON-LD makes it an xsd:double. */
bool append_json_integer(GString *out, const Json *number);

/* Appends a number in the canonical form of xsd:double. */
void append_json_double(GString *out, const Json *number);

/* Appends a value as RFC 8785 spells it. Returns false if a number is beyond a double's range. */
bool append_canonical_json(GString *out, const Json *value);

/* Whether two values are the same JSON, whatever the order of their keys. */
bool json_values_equal(const Json *a, const Json *b);

#endif

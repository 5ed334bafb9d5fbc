/* The numbers in a schema, which each syntax spells in its own way. */
#ifndef SHEX_CORE_SCHEMA_NUMERAL_H
#define SHEX_CORE_SCHEMA_NUMERAL_H

#include "core/schema/ast.h"

/* An xsd:integer, xsd:decimal or xsd:double literal, as the text suggests; NULL if it is none. */
const Term *numeral_new(Terms *terms, const char *text, size_t length);

/* Whether a numeral is an integer and not negative, as a length or a number of digits must be. */
bool numeral_is_count(const Term *numeral);

/* Whether two numerals have the same value. Either may be NULL. */
bool numeral_equal(const Term *a, const Term *b);

/* Appends a numeral with only the changes that JSON requires. */
void append_json_numeral(GString *out, const Term *numeral);

/* Reads one bound of a cardinality. Fails on what is not an integer from 0 up to UNBOUNDED. */
bool parse_bound(const char *text, size_t length, int64_t *bound);

#endif

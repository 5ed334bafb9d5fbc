/* Keeps users' text as text in each output syntax. */
#ifndef SHEX_CORE_BASE_ESCAPE_H
#define SHEX_CORE_BASE_ESCAPE_H

#include <redland-shex/common.h>

/* Every function replaces bytes that are not UTF-8, and lets no control character through. */

/* A quoted string that JSON, Turtle, SPARQL and ShExC all read. */
void append_quoted(GString *out, const char *text, size_t length);

/* An IRI in angle brackets. */
void append_iri(GString *out, const char *text, size_t length);

/* Character data or an attribute's value. */
void append_xml(GString *out, const char *text);

/* Text for one line or one TSV field: tabs and line ends are escaped too. */
void append_field(GString *out, const char *text);

#endif

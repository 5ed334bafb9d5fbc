/* Chooses the reader for a schema, and names the cause where the text is something else. */
#ifndef SHEX_READ_SCHEMA_DETECT_H
#define SHEX_READ_SCHEMA_DETECT_H

#include "core/schema/formats.h"

/* What messages call a schema that was given as a string. */
#define STRING_SCHEMA_NAME "<schema>"

/* For the Accept header. */
#define SCHEMA_MEDIA_TYPES                                                                         \
  "text/shex, application/shex+json, application/ld+json;q=0.8, text/turtle;q=0.7, */*;q=0.1"

/* Fills an empty document. */
bool document_read(Document *document, Text *text, GError **error);

#endif

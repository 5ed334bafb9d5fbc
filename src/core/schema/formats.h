/* The reader and the writer of each syntax. */
#ifndef SHEX_CORE_SCHEMA_FORMATS_H
#define SHEX_CORE_SCHEMA_FORMATS_H

#include "core/schema/tree.h"
#include "core/syntax/json-tree.h"
#include "core/syntax/text.h"

#include <redland-shex/graph.h>

/* What messages call a schema that was given as a string. */
#define STRING_SCHEMA_NAME "<schema>"

/* For the Accept header. */
#define SCHEMA_MEDIA_TYPES                                                                         \
  "text/shex, application/shex+json, application/ld+json;q=0.8, text/turtle;q=0.7, */*;q=0.1"

/* Each reader fills an empty document. This one tells the syntax from the content. */
bool document_read(Document *document, Text *text, GError **error);
bool document_read_model(Document *document, librdf_model *model, librdf_node *context,
                         GError **error);

bool shexc_read(Document *document, Text *text, GError **error);
bool shexj_read(Document *document, const Json *root, GError **error);
bool shexr_read(Document *document, shex_graph *graph, GError **error);

bool shexc_write(GString *out, const Document *document, GError **error);
void shexj_write(GString *out, const Document *document);
bool shexr_write(GString *out, const Document *document, GError **error);
void dot_write(GString *out, const Document *document);

#endif

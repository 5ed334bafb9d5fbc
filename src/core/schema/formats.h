/* The reader and the writer of each syntax. */
#ifndef SHEX_CORE_SCHEMA_FORMATS_H
#define SHEX_CORE_SCHEMA_FORMATS_H

#include "core/schema/tree.h"
#include "core/syntax/json-tree.h"
#include "core/syntax/text.h"

#include <redland-shex/graph.h>

/* Each reader fills an empty document. */
bool shexc_read(Document *document, Text *text, GError **error);
bool shexj_read(Document *document, const Json *root, GError **error);
bool shexr_read(Document *document, shex_graph *graph, GError **error);

bool shexc_write(GString *out, const Document *document, GError **error);
void shexj_write(GString *out, const Document *document);
bool shexr_write(GString *out, const Document *document, GError **error);
void dot_write(GString *out, const Document *document);

#endif

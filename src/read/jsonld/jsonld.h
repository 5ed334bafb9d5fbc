/* JSON-LD 1.1 to RDF, after "JSON-LD 1.1 Processing Algorithms and API". Comments in this folder
 * cite its sections. A document is parsed (json-tree.c), expanded under its contexts (context.c,
 * expand.c) and then turned into quads (to-rdf.c). */
#ifndef SHEX_READ_JSONLD_JSONLD_H
#define SHEX_READ_JSONLD_JSONLD_H

#include "core/base/vector.h"
#include "core/graph/reading.h"
#include "net/loader.h"

#include <redland-shex/graph.h>

#define JSONLD_MEDIA_TYPE "application/ld+json"
#define JSONLD_CONTEXT_PROFILE "http://www.w3.org/ns/json-ld#context"

/* JSON that lies within another file. */
typedef struct {
  Text *text;
  Location start;
} Script;

typedef struct {
  Loader *loader;
  const char *context; /* the IRI of a context that applies before the document's own, or NULL */
  shex_direction_mode direction_mode;

  /* Finds the context in an HTML page. The caller frees the script's text. */
  bool (*find_context_script)(Text *page, Script *script, GError **error);
} JsonLdOptions;

/* Reads a file or download, with any context that its Link header names. Its bytes are changed.
 * If it `has_lines`, it is JSON Lines. */
bool jsonld_read(Reading *reading, bool has_lines, const JsonLdOptions *options, GError **error);

/* Reads the scripts of a page as one document. Their bytes are changed. */
bool jsonld_read_scripts(Reading *reading, const Script *scripts, size_t count,
                         const JsonLdOptions *options, GError **error);

/* Whether a media type is application/json or ends in +json. It may be NULL. */
bool is_json_media_type(const char *media_type);

/* For a download that is not JSON, the JSON-LD that its Link header offers in its place; or NULL.
 */
char *jsonld_alternate(const Text *text);

#endif

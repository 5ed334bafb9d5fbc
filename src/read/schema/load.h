/* Reads a schema with all that it needs from other files. */
#ifndef SHEX_READ_SCHEMA_LOAD_H
#define SHEX_READ_SCHEMA_LOAD_H

#include "core/schema/ast.h"

#include <redland-shex/schema.h>

/* Each returns one document that also holds the declarations of every import, the definitions
 * of EXTERNAL shapes and the code of semantic actions. Its labels are not yet checked. `options`
 * and `context` may be NULL. */
Document *load_file(const char *path, const shex_schema_options *options, GError **error);
Document *load_iri(const char *iri, const shex_schema_options *options, GError **error);
Document *load_string(const char *text, gssize length, const shex_schema_options *options,
                      GError **error);
Document *load_model(librdf_model *model, librdf_node *context, const shex_schema_options *options,
                     GError **error);

#endif

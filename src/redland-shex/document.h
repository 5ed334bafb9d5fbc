/* Schemas as syntax: reading, comparing and writing ShExC, ShExJ and ShExR. */
#ifndef REDLAND_SHEX_DOCUMENT_H
#define REDLAND_SHEX_DOCUMENT_H

#include <redland-shex/common.h>

G_BEGIN_DECLS

/* One schema text, parsed. Its imports are kept, not followed, and its labels are not checked. */
typedef struct shex_document shex_document;

typedef enum {
  SHEX_SYNTAX_SHEXC,
  SHEX_SYNTAX_SHEXJ,
  SHEX_SYNTAX_SHEXR, /* in Turtle */
  SHEX_SYNTAX_DOT    /* a Graphviz drawing; written only */
} shex_syntax;

/* Reads a file, or standard input for "-". The content tells the syntax. With a NULL `base`,
 * relative IRIs resolve against the file's own IRI. */
SHEX_API shex_document *shex_document_new_from_file(const char *path,
                                                    SHEX_NULLABLE const char *base, GError **error);

/* The same, or from an http or https URL that `loader` allows. `loader` may be NULL. */
SHEX_API shex_document *shex_document_new_with_loader(const char *location,
                                                      SHEX_NULLABLE const char *base,
                                                      SHEX_NULLABLE shex_loader *loader,
                                                      GError **error);

/* Reads `length` bytes, or up to the NUL if it is -1. `base` may be NULL. */
SHEX_API shex_document *shex_document_new_from_string(const char *text, gssize length,
                                                      SHEX_NULLABLE const char *base,
                                                      GError **error);

#ifndef SHEX_WITHOUT_REDLAND
/* Reads the ShExR in a model, or in one context of it unless `context` is NULL. */
SHEX_API shex_document *shex_document_new_from_model(librdf_model *model,
                                                     SHEX_NULLABLE librdf_node *context,
                                                     GError **error);
#endif

/* Frees a document, which may be NULL. */
SHEX_API void shex_document_free(SHEX_NULLABLE shex_document *document);

/* Whether two documents say the same, whatever their syntax, prefixes and layout. */
SHEX_API bool shex_document_equal(const shex_document *a, const shex_document *b);

/* The document in `syntax`. Fails where that syntax cannot say what the document does. */
SHEX_API char *shex_document_to_string(const shex_document *document, shex_syntax syntax,
                                       GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_document, shex_document_free)

G_END_DECLS

#endif

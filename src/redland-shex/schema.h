/* Schemas, loaded with their imports, checked and compiled. */
#ifndef REDLAND_SHEX_SCHEMA_H
#define REDLAND_SHEX_SCHEMA_H

#include <redland-shex/term.h>

G_BEGIN_DECLS

/* How to load a schema. Wherever options are taken, NULL means the defaults. */
typedef struct shex_schema_options shex_schema_options;

SHEX_API shex_schema_options *shex_schema_options_new(void);
SHEX_API void shex_schema_options_free(shex_schema_options *options);

/* The base for relative IRIs. The default is the file's own IRI. */
SHEX_API void shex_schema_options_set_base(shex_schema_options *options, const char *base);

/* Reads imports whose IRI starts with `prefix` from `directory`. */
SHEX_API void shex_schema_options_add_import_map(shex_schema_options *options, const char *prefix,
                                                 const char *directory);

/* Lets imports use HTTP and HTTPS. Off by default. */
SHEX_API void shex_schema_options_set_allow_net(shex_schema_options *options, bool allow);

/* Lets a schema use labels that it does not define. A pair whose verdict depends on one is
 * undecided, and shex_schema_lint names each. They are not among the schema's labels. Off by
 * default. */
SHEX_API void shex_schema_options_set_allow_undefined(shex_schema_options *options, bool allow);

/* A schema file that defines the shapes declared EXTERNAL. */
SHEX_API void shex_schema_options_set_externs(shex_schema_options *options, const char *path);

/* A file of "%<name>{ code %}" for the semantic actions that have no code. */
SHEX_API void shex_schema_options_set_sem_acts(shex_schema_options *options, const char *path);

/* A well-defined schema. It never changes, and any number of threads may share it. */
typedef struct shex_schema shex_schema;

/* Loads ShExC, ShExJ or ShExR, told by content, from a file or from standard input for "-". */
SHEX_API shex_schema *shex_schema_new_from_file(const char *path,
                                                const shex_schema_options *options, GError **error);

/* Loads the schema at an IRI, found as an import would be. */
SHEX_API shex_schema *shex_schema_new_from_iri(const char *iri, const shex_schema_options *options,
                                               GError **error);

/* Loads `length` bytes, or up to the NUL if it is -1. */
SHEX_API shex_schema *shex_schema_new_from_string(const char *text, gssize length,
                                                  const shex_schema_options *options,
                                                  GError **error);

/* Loads the ShExR in a model, or in one context of it unless `context` is NULL. */
SHEX_API shex_schema *shex_schema_new_from_model(librdf_model *model, librdf_node *context,
                                                 const shex_schema_options *options,
                                                 GError **error);

SHEX_API shex_schema *shex_schema_ref(shex_schema *schema);
SHEX_API void shex_schema_unref(shex_schema *schema);

/* The shape labels in the order of their declaration, imported ones included. */
SHEX_API size_t shex_schema_get_label_count(const shex_schema *schema);
SHEX_API const shex_term *shex_schema_get_label(const shex_schema *schema, size_t index);

SHEX_API bool shex_schema_has_start(const shex_schema *schema);

/* Likely mistakes, each as "file:line:column: warning: message". Free with g_strfreev. */
SHEX_API char **shex_schema_lint(const shex_schema *schema);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_schema_options, shex_schema_options_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_schema, shex_schema_unref)

G_END_DECLS

#endif

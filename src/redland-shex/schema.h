/* Schemas, loaded with their imports, checked and compiled. */
#ifndef REDLAND_SHEX_SCHEMA_H
#define REDLAND_SHEX_SCHEMA_H

#include <redland-shex/diagnostic.h>
#include <redland-shex/term.h>

G_BEGIN_DECLS

/* How to load a schema. Wherever options are taken, NULL means the defaults. */
typedef struct shex_schema_options shex_schema_options;

/* The default options. Free them with shex_schema_options_free; a schema does not keep them. */
SHEX_API shex_schema_options *shex_schema_options_new(void);

/* Frees options, which may be NULL. */
SHEX_API void shex_schema_options_free(SHEX_NULLABLE shex_schema_options *options);

/* The base for relative IRIs. NULL is the default: the file's own IRI. */
SHEX_API void shex_schema_options_set_base(shex_schema_options *options,
                                           SHEX_NULLABLE const char *base);

/* Reads imports whose IRI starts with `prefix` from `directory`. If that is a file, it stands for
 * the one IRI. The longest prefix wins. */
SHEX_API void shex_schema_options_add_import_map(shex_schema_options *options, const char *prefix,
                                                 const char *directory);

/* Returns the text of the schema at `iri`, in any syntax, for the library to free with g_free. It
 * returns NULL to have the IRI sought in the usual way, or NULL with `error` set to fail. */
typedef char *(*shex_import_func)(const char *iri, void *user_data, GError **error);

/* Has `func` asked first for each import, once for a load, and for the IRI that is given to
 * shex_schema_new_from_iri. `func` may be NULL for none. `destroy`, which may be NULL, frees
 * `user_data` with the options or at the next such call. */
SHEX_API void shex_schema_options_set_import_handler(shex_schema_options *options,
                                                     SHEX_NULLABLE shex_import_func func,
                                                     SHEX_NULLABLE void *user_data,
                                                     SHEX_NULLABLE GDestroyNotify destroy);

/* Lets imports, and a schema that is named by its URL, use HTTP and HTTPS. Off by default. */
SHEX_API void shex_schema_options_set_allow_net(shex_schema_options *options, bool allow);

/* Lets a schema use labels that it does not define. A pair whose verdict depends on one is
 * undecided, and shex_schema_lint names each. They are not among the schema's labels. Off by
 * default. */
SHEX_API void shex_schema_options_set_allow_undefined(shex_schema_options *options, bool allow);

/* A schema file that defines the shapes declared EXTERNAL, or NULL for none. */
SHEX_API void shex_schema_options_set_externs(shex_schema_options *options,
                                              SHEX_NULLABLE const char *path);

/* A file of "%<name>{ code %}" for the semantic actions that have no code, or NULL for none. */
SHEX_API void shex_schema_options_set_sem_acts(shex_schema_options *options,
                                               SHEX_NULLABLE const char *path);

/* A well-defined schema. It never changes, and any number of threads may share it. */
typedef struct shex_schema shex_schema;

/* Loads ShExC, ShExJ or ShExR, told by content, from a file, from standard input for "-", or from
 * an http or https URL, which is found as an import would be. The error tells all the faults that
 * were found, each starting a line with its place. Release the schema with shex_schema_unref. */
SHEX_API shex_schema *shex_schema_new_from_file(const char *path,
                                                SHEX_NULLABLE const shex_schema_options *options,
                                                GError **error);

/* Loads the schema at an IRI, found as an import would be. */
SHEX_API shex_schema *shex_schema_new_from_iri(const char *iri,
                                               SHEX_NULLABLE const shex_schema_options *options,
                                               GError **error);

/* Loads `length` bytes, or up to the NUL if it is -1. */
SHEX_API shex_schema *shex_schema_new_from_string(const char *text, gssize length,
                                                  SHEX_NULLABLE const shex_schema_options *options,
                                                  GError **error);

#ifndef SHEX_WITHOUT_REDLAND
/* Loads the ShExR in a model, or in one context of it unless `context` is NULL. */
SHEX_API shex_schema *shex_schema_new_from_model(librdf_model *model,
                                                 SHEX_NULLABLE librdf_node *context,
                                                 SHEX_NULLABLE const shex_schema_options *options,
                                                 GError **error);
#endif

/* Adds a reference, and returns `schema`. */
SHEX_API shex_schema *shex_schema_ref(shex_schema *schema);

/* Drops a reference. `schema` may be NULL. */
SHEX_API void shex_schema_unref(SHEX_NULLABLE shex_schema *schema);

/* How many shape labels are declared, imported ones included. */
SHEX_API size_t shex_schema_get_label_count(const shex_schema *schema);

/* The label at `index`, in the order of declaration. It belongs to the schema. */
SHEX_API const shex_term *shex_schema_get_label(const shex_schema *schema, size_t index);

/* The IRI of a prefix that the schema declares, or NULL. `name` is without the colon. */
SHEX_API SHEX_NULLABLE const char *shex_schema_get_prefix(const shex_schema *schema,
                                                          const char *name);

/* Whether the schema has a start shape. */
SHEX_API bool shex_schema_has_start(const shex_schema *schema);

/* Likely mistakes, as a list, or NULL if there are none. */
SHEX_API SHEX_NULLABLE shex_diagnostic *shex_schema_find_warnings(const shex_schema *schema);

/* The same, each as "file:line:column: warning: message". Free with g_strfreev. */
SHEX_API char **shex_schema_lint(const shex_schema *schema);

/* A label with its definition. It belongs to its schema, as do all terms and file names below. */
typedef struct shex_declaration shex_declaration;

/* The declaration of the label at `index` of shex_schema_get_label. */
SHEX_API const shex_declaration *shex_schema_get_declaration(const shex_schema *schema,
                                                             size_t index);

/* The declaration of a label that is given as a bare IRI, an <IRI>, a prefixed name or a _:label;
 * for "START", of the label that the start shape names. NULL, with `error` set, if there is none.
 */
SHEX_API const shex_declaration *shex_schema_find_declaration(const shex_schema *schema,
                                                              const char *label, GError **error);

/* The label that is declared. */
SHEX_API const shex_term *shex_declaration_get_label(const shex_declaration *declaration);

/* Whether the label holds only through its descendants. */
SHEX_API bool shex_declaration_is_abstract(const shex_declaration *declaration);

/* The file of the declaration, or NULL if that is unknown. `line` and `column` may be NULL, and get
 * 0 where they are unknown. */
SHEX_API SHEX_NULLABLE const char *
shex_declaration_get_location(const shex_declaration *declaration, SHEX_NULLABLE unsigned *line,
                              SHEX_NULLABLE unsigned *column);

/* The labels of which this is a child, by any operand of an OR. The array ends in NULL; free it
 * with g_free. */
SHEX_API const shex_declaration **shex_declaration_get_parents(const shex_declaration *declaration);

/* The labels that extend this one, directly or not, the nearest first. The array ends in NULL; free
 * it with g_free. */
SHEX_API const shex_declaration **
shex_declaration_get_descendants(const shex_declaration *declaration);

/* The annotations of the definition and of its operands: a predicate, its object, the next
 * predicate and so on. The array ends in NULL; free it with g_free. */
SHEX_API const shex_term **shex_declaration_get_annotations(const shex_declaration *declaration);

/* A triple constraint as one label has it. It lives as long as the array that it came in. */
typedef struct shex_constraint shex_constraint;

/* The label's triple constraints on a node's own triples, with includes expanded: its own first,
 * then each ancestor's once, the nearest first. Those under a NOT are left out, and so are those of
 * labels that a restriction names or extends. The array ends in NULL; free it with g_free. */
SHEX_API const shex_constraint **
shex_declaration_get_constraints(const shex_declaration *declaration);

/* The constraint's predicate. */
SHEX_API const shex_term *shex_constraint_get_predicate(const shex_constraint *constraint);

/* Whether the constraint is on incoming triples. */
SHEX_API bool shex_constraint_is_inverse(const shex_constraint *constraint);

/* The least count of its own cardinality. */
SHEX_API int64_t shex_constraint_get_min(const shex_constraint *constraint);

/* The greatest count of its own cardinality, or -1 if there is none. */
SHEX_API int64_t shex_constraint_get_max(const shex_constraint *constraint);

/* Whether it stands in a choice, an OR or a group with a cardinality, so that its own cardinality
 * does not tell how many triples a node has. */
SHEX_API bool shex_constraint_is_conditional(const shex_constraint *constraint);

/* The label whose definition has the constraint. */
SHEX_API const shex_term *shex_constraint_get_shape(const shex_constraint *constraint);

/* Whether that label is an ancestor of the one that was asked about. */
SHEX_API bool shex_constraint_is_inherited(const shex_constraint *constraint);

/* Whether it only narrows triples that other constraints take: it follows the shape's AND. */
SHEX_API bool shex_constraint_is_in_restriction(const shex_constraint *constraint);

/* The datatype that every value must have, as the constraint itself names it; or NULL. */
SHEX_API SHEX_NULLABLE const shex_term *
shex_constraint_get_datatype(const shex_constraint *constraint);

/* The first label that every value must conform to, or NULL. */
SHEX_API SHEX_NULLABLE const shex_term *
shex_constraint_get_reference(const shex_constraint *constraint);

/* The constraint's annotations, as shex_declaration_get_annotations gives them. Free the array with
 * g_free. */
SHEX_API const shex_term **shex_constraint_get_annotations(const shex_constraint *constraint);

/* The file of the constraint, or NULL if that is unknown. `line` and `column` may be NULL, and get
 * 0 where they are unknown. */
SHEX_API SHEX_NULLABLE const char *shex_constraint_get_location(const shex_constraint *constraint,
                                                                SHEX_NULLABLE unsigned *line,
                                                                SHEX_NULLABLE unsigned *column);

/* The constraint as one line of ShExC, with nested shapes and long lists cut short. Free it with
 * g_free. */
SHEX_API char *shex_constraint_to_string(const shex_constraint *constraint);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_schema_options, shex_schema_options_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_schema, shex_schema_unref)

G_END_DECLS

#endif

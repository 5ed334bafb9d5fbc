/* The version, errors, verdicts and progress reports. */
#ifndef REDLAND_SHEX_COMMON_H
#define REDLAND_SHEX_COMMON_H

#include <glib.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* With SHEX_WITHOUT_REDLAND defined, these headers need none of Redland's, and leave out the
 * functions that name its types. Most of the library is compiled so. */
#ifndef SHEX_WITHOUT_REDLAND
#include <redland.h>
#endif

G_BEGIN_DECLS

#define SHEX_API __attribute__((visibility("default")))

/* Marks an argument that may be NULL, or a result that may be NULL without a failure. */
#define SHEX_NULLABLE

/* Marks an argument that the function takes over, even if it fails. */
#define SHEX_TAKEN

/* The namespace of the SPARQL functions, the virtual predicate and the storage features. */
#define SHEX_NAMESPACE "urn:x-shex:"

/* The version of the library in use, such as "0.1.0". */
SHEX_API const char *shex_version(void);

/* The domain of every GError. A message about a file starts with "file:line:column: ". */
#define SHEX_ERROR (shex_error_quark())

/* The function behind SHEX_ERROR. */
SHEX_API GQuark shex_error_quark(void);

typedef enum {
  SHEX_ERROR_IO,          /* a file, store or endpoint could not be read or written */
  SHEX_ERROR_SYNTAX,      /* a schema, map, query or data file is malformed */
  SHEX_ERROR_SCHEMA,      /* a schema parses but is not well defined */
  SHEX_ERROR_LABEL,       /* the schema has no such label, or no start shape */
  SHEX_ERROR_LIMIT,       /* the input is beyond a stated limit */
  SHEX_ERROR_UNSUPPORTED, /* the request is not possible, or not allowed, here */
  SHEX_ERROR_CANCELLED,   /* a progress callback asked to stop */
  SHEX_ERROR_UNDECIDED    /* a verdict was required and a limit prevented it */
} shex_error_code;

/* A verdict, or its absence. Compare it with a name: it is not a truth value. */
typedef enum {
  SHEX_STATUS_ERROR,         /* the question failed; see the GError */
  SHEX_STATUS_CONFORMANT,    /* the pair is in the maximal typing */
  SHEX_STATUS_NONCONFORMANT, /* it is not */
  SHEX_STATUS_UNDECIDED      /* a stated limit was reached first */
} shex_status;

/* "conformant", "nonconformant", "undecided" or "error". */
SHEX_API const char *shex_status_to_string(shex_status status);

typedef enum {
  SHEX_PHASE_READING,    /* `done` counts triples */
  SHEX_PHASE_VALIDATING, /* `done` counts evaluations of a node against a shape */
  SHEX_PHASE_WRITING     /* `done` counts the statements written to a store */
} shex_phase;

/* Called many times a second during long work. Returning false cancels it. */
typedef bool (*shex_progress_func)(shex_phase phase, uint64_t done, void *user_data);

/* Receives "file:line:column: warning: message", which lasts for the call. */
typedef void (*shex_warning_func)(const char *message, void *user_data);

/* Says where the documents that IRIs name may be read from: data and maps given as URLs, and
 * JSON-LD contexts. It keeps the contexts that it has read, so share one among the graphs of a run.
 * Once it is set up, any number of threads may use it. */
typedef struct shex_loader shex_loader;

/* A loader that has no import map and may not use the network. */
SHEX_API shex_loader *shex_loader_new(void);

/* Adds a reference, and returns `loader`. */
SHEX_API shex_loader *shex_loader_ref(shex_loader *loader);

/* Drops a reference. `loader` may be NULL. */
SHEX_API void shex_loader_unref(SHEX_NULLABLE shex_loader *loader);

/* Reads IRIs that start with `prefix` from the folder `path`. If `path` is a file, it stands for
 * that one IRI, with or without a final slash. The longest prefix wins. */
SHEX_API void shex_loader_add_import_map(shex_loader *loader, const char *prefix, const char *path);

/* Lets the loader use HTTP and HTTPS. Off by default. */
SHEX_API void shex_loader_set_allow_net(shex_loader *loader, bool allow);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_loader, shex_loader_unref)

/* The bytes of memory that this process holds, and those that it can still have before the system
 * or its control group ends it. Neither allocates. Without Linux's /proc, the first is 0 and the
 * second is huge. */
SHEX_API uint64_t shex_memory_get_held(void);

/* See shex_memory_get_held. */
SHEX_API uint64_t shex_memory_get_left(void);

/* A copy of `text` that is safe on a terminal: control characters become \u escapes. Free it
 * with g_free. */
SHEX_API char *shex_printable(const char *text);

G_END_DECLS

#endif

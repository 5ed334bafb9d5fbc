/* Errors and warnings as data. */
#ifndef REDLAND_SHEX_DIAGNOSTIC_H
#define REDLAND_SHEX_DIAGNOSTIC_H

#include <redland-shex/common.h>

G_BEGIN_DECLS

/* What a diagnostic is about. Later releases add codes at the end, and may give one of them where
 * an earlier release gave one of the first eight. Every other code keeps its meaning and its name.
 */
typedef enum {
  /* As the shex_error_code of the same name, where no code below says more. */
  SHEX_CODE_IO,
  SHEX_CODE_SYNTAX,
  SHEX_CODE_SCHEMA,
  SHEX_CODE_LABEL,
  SHEX_CODE_LIMIT,
  SHEX_CODE_UNSUPPORTED,
  SHEX_CODE_CANCELLED,
  SHEX_CODE_UNDECIDED,

  SHEX_CODE_NOTE,              /* more about the diagnostics before it */
  SHEX_CODE_UNDECLARED_PREFIX, /* a name's prefix has no declaration */
  SHEX_CODE_WRONG_CONTENT,     /* a file is something else than it was given as */
  SHEX_CODE_IGNORED_DATA,      /* something in a data file gives no triple */
  SHEX_CODE_NETWORK_FORBIDDEN, /* a URL may not be fetched */

  SHEX_CODE_DUPLICATE_LABEL,    /* a schema defines a label twice */
  SHEX_CODE_UNDEFINED_LABEL,    /* it refers to a label that it does not define */
  SHEX_CODE_CYCLE,              /* it has a cycle that the language forbids */
  SHEX_CODE_NOT_EXTENDABLE,     /* EXTENDS names what has no triples to pass on */
  SHEX_CODE_ONLY_ABSTRACT,      /* only abstract shapes could satisfy a reference */
  SHEX_CODE_BAD_PATTERN,        /* a pattern or its flags are malformed */
  SHEX_CODE_BAD_FACET,          /* a facet's value is not a number of the right kind */
  SHEX_CODE_UNDEFINED_EXTERNAL, /* an EXTERNAL shape was reached, and nothing decides it */
  SHEX_CODE_NO_SCHEMA,          /* a query or a store needs a schema, and has none */

  SHEX_CODE_CONTRADICTION,         /* no node can satisfy two constraints at once */
  SHEX_CODE_READ_AS_DATATYPE,      /* an IRI is a datatype here, and was likely not meant as one */
  SHEX_CODE_READ_AS_PREDICATE,     /* the same for a predicate */
  SHEX_CODE_UNKNOWN_DATATYPE,      /* XML Schema has no such datatype */
  SHEX_CODE_IDLE_EXCLUSION,        /* an exclusion is outside its stem */
  SHEX_CODE_UNMATCHABLE_VALUE,     /* a listed value fails the constraints beside it */
  SHEX_CODE_DOUBLED_BACKSLASH,     /* a pattern asks for a backslash, and likely means an escape */
  SHEX_CODE_NOT_PORTABLE,          /* other validators refuse this, or read it otherwise */
  SHEX_CODE_NOT_A_DESCENDANT,      /* an EXTENDS stands where it makes no descendant */
  SHEX_CODE_UNSEEN_BY_RESTRICTION, /* a restriction names a predicate that it cannot see */

  SHEX_CODE_WRITE_REFUSED, /* a write would leave targets of a store in violation */
  SHEX_CODE_NO_STORE,      /* there is no store of that name */
  SHEX_CODE_STORE_LOCKED,  /* another program has kept a store locked for too long */
  SHEX_CODE_OTHER_SCHEMA,  /* a writer has brought another schema or map than the store's own */

  SHEX_CODE_TIME_LIMIT,   /* a query or a validation has run past its time limit */
  SHEX_CODE_OUT_OF_MEMORY /* a query needs more memory than it may have */
} shex_code;

/* The code's name, such as "undefined-label". */
SHEX_API const char *shex_code_to_string(shex_code code);

typedef enum { SHEX_SEVERITY_ERROR, SHEX_SEVERITY_WARNING, SHEX_SEVERITY_INFO } shex_severity;

/* "error", "warning" or "info". */
SHEX_API const char *shex_severity_to_string(shex_severity severity);

/* One error, warning or note, and the first of a list of them. What its getters return belongs to
 * it. Their strings may hold control characters from users' text: see shex_printable. */
typedef struct shex_diagnostic shex_diagnostic;

/* What went wrong, as a list that belongs to `error`: one schema may have many mistakes. NULL for
 * a GError that was made neither by this library nor by shex_error_set. */
SHEX_API SHEX_NULLABLE const shex_diagnostic *shex_error_get_diagnostic(const GError *error);

/* The next in the list, or NULL. */
SHEX_API SHEX_NULLABLE const shex_diagnostic *
shex_diagnostic_get_next(const shex_diagnostic *diagnostic);

/* Frees a whole list. `diagnostic` may be NULL. */
SHEX_API void shex_diagnostic_free(SHEX_NULLABLE shex_diagnostic *diagnostic);

/* What it is about. One that has a cause has the cause's code. */
SHEX_API shex_code shex_diagnostic_get_code(const shex_diagnostic *diagnostic);

/* The first diagnostic of a GError is always an error. */
SHEX_API shex_severity shex_diagnostic_get_severity(const shex_diagnostic *diagnostic);

/* The file, URL or store, or NULL, and where the range starts. Lines and columns count from 1,
 * columns count characters, and 0 is unknown. `line` and `column` may be NULL. */
SHEX_API SHEX_NULLABLE const char *shex_diagnostic_get_location(const shex_diagnostic *diagnostic,
                                                                SHEX_NULLABLE unsigned *line,
                                                                SHEX_NULLABLE unsigned *column);

/* Where the range ends: just after its last character, or at its start if only that is known. */
SHEX_API void shex_diagnostic_get_end(const shex_diagnostic *diagnostic,
                                      SHEX_NULLABLE unsigned *line, SHEX_NULLABLE unsigned *column);

/* What is wrong, without the place, the cause or the hint. */
SHEX_API const char *shex_diagnostic_get_message(const shex_diagnostic *diagnostic);

/* What to do about it, or NULL. `spellings` is as for shex_diagnostic_to_string. */
SHEX_API SHEX_NULLABLE char *shex_diagnostic_get_hint(const shex_diagnostic *diagnostic,
                                                      SHEX_NULLABLE const char *const *spellings);

/* Other places that have a part in it, such as a label's first definition: a list, or NULL. */
SHEX_API SHEX_NULLABLE const shex_diagnostic *
shex_diagnostic_get_related(const shex_diagnostic *diagnostic);

/* What led to it, such as the errors in an imported schema: a list, or NULL. */
SHEX_API SHEX_NULLABLE const shex_diagnostic *
shex_diagnostic_get_cause(const shex_diagnostic *diagnostic);

/* This one diagnostic for a terminal: "file:line:column: message: cause; hint", and the line with a
 * caret if it is known. A hint may advise a function of this library. A program that has an option
 * for it gives `spellings`: a function's name, the words to show for it, and so on, then NULL. */
SHEX_API char *shex_diagnostic_to_string(const shex_diagnostic *diagnostic,
                                         SHEX_NULLABLE const char *const *spellings);

/* The same for all the diagnostics of `error`. With NULL it is the error's own message. */
SHEX_API char *shex_error_to_string(const GError *error,
                                    SHEX_NULLABLE const char *const *spellings);

/* As g_set_error, with a diagnostic, for callbacks and programs. `file` may be NULL. A "; " in
 * `format` itself starts the hint. */
SHEX_API void shex_error_set(GError **error, shex_code code, SHEX_NULLABLE const char *file,
                             const char *format, ...) G_GNUC_PRINTF(4, 5);

/* As g_prefix_error, without the colon: what `error` said becomes the cause of this message. */
SHEX_API void shex_error_wrap(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Receives a warning, which lasts for the call. */
typedef void (*shex_diagnostic_func)(const shex_diagnostic *diagnostic, void *user_data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_diagnostic, shex_diagnostic_free)

G_END_DECLS

#endif

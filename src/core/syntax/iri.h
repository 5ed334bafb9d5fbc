/* IRI references, as RFC 3986 resolves them. */
#ifndef SHEX_CORE_SYNTAX_IRI_H
#define SHEX_CORE_SYNTAX_IRI_H

#include <glib.h>
#include <stdbool.h>

bool iri_is_absolute(const char *text, size_t length);

/* Replaces what `out` holds with `reference` resolved against `base`. An absolute reference, or
 * any with a NULL base, stays as it is. */
void iri_resolve(GString *out, const char *base, const char *reference, size_t length);

/* For messages and bases, which must not show a password. */
char *iri_without_credentials(const char *iri);

/* The file: IRI of a path. */
char *iri_from_path(const char *path);

#endif

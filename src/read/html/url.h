/* Links as the URL Standard resolves them, which is where a browser would go. */
#ifndef SHEX_READ_HTML_URL_H
#define SHEX_READ_HTML_URL_H

#include <glib.h>
#include <stdbool.h>

/* Replaces what `out` holds, and returns false if `reference` is no URL. `base` may be NULL.
 *
 * The result is an IRI. So characters beyond ASCII stay as they are, as RDFa requires, and those
 * that a URL may have and an IRI may not, such as '|', are escaped. */
bool url_resolve(GString *out, const char *base, const char *reference);

#endif

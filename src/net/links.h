/* The Link header of HTTP (RFC 8288). */
#ifndef SHEX_NET_LINKS_H
#define SHEX_NET_LINKS_H

#include <glib.h>

/* The targets of the links with this relation, and with this media type unless it is NULL, resolved
 * against `base`. `header` may be NULL. */
GPtrArray *links_find(const char *header, const char *relation, const char *type, const char *base);

#endif

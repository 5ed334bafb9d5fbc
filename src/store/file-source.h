/* The data of Redland's "file" and "uri" storages, read by our own readers. Through librdf, a
 * boolean such as "yes" would become "false", and a syntax error would just end the data. */
#ifndef SHEX_STORE_FILE_SOURCE_H
#define SHEX_STORE_FILE_SOURCE_H

#include "core/graph/source.h"

/* `name` is a path or an http or https URL. With a NULL `syntax`, it is told by the data. As in
 * those storages, all triples are in one graph. */
Source *file_source_new(const char *name, const char *syntax, GError **error);

#endif

/* Web pages as data: their JSON-LD scripts and their RDFa. */
#ifndef SHEX_READ_HTML_HTML_H
#define SHEX_READ_HTML_HTML_H

#include "read/jsonld/jsonld.h"

typedef enum {
  PAGE_ALL,         /* every script, and the RDFa */
  PAGE_FIRST_SCRIPT /* as a JSON-LD processor reads a page by default */
} PageParts;

/* If the sink's base has a fragment, only the script with that id is read. */
bool html_read(Reading *reading, bool is_xml, PageParts parts, const JsonLdOptions *options,
               GError **error);

/* For JsonLdOptions. */
bool html_find_context_script(Text *text, Script *script, GError **error);

#endif

/* A page's text before it is parsed: its encoding, and what Gumbo needs done first. */
#ifndef SHEX_READ_HTML_SOURCE_H
#define SHEX_READ_HTML_SOURCE_H

#include "read/page/page.h"

/* The whole page in UTF-8. Bytes that are not UTF-8 are read in the declared encoding, or else in
 * Windows-1252. If UTF-8 is declared, they are left to become U+FFFD, and `is_damaged` is set. */
GString *page_source(Text *text, bool *is_damaged, GError **error);

/* Whether the page is XML by its media type, its name or its declaration. */
bool is_xhtml(const Text *text, const char *source);

/* Rewrites XML's <span/> as <span></span>, which HTML would take for a start tag. Frees `source`.
 */
GString *close_empty_elements(GString *source);

/* The most start tags that are open at once, leaving out those that need no end tag. */
size_t count_unclosed_tags(const GString *source);

/* Whether such an element never has content. */
bool is_void_tag(GumboTag tag);

#endif

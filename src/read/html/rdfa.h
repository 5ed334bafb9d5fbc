/* RDFa in web pages, after "RDFa Core 1.1", "HTML+RDFa 1.1" and "XHTML+RDFa 1.1". */
#ifndef SHEX_READ_HTML_RDFA_H
#define SHEX_READ_HTML_RDFA_H

#include "core/graph/sink.h"
#include "read/page/page.h"

/* Gives the page's triples to the sink, and sets `count` to their number. `address` is the page's
 * own IRI, whatever its <base> says, or NULL. */
bool rdfa_read(const Page *page, const char *address, QuadSink *sink, size_t *count,
               GError **error);

#endif

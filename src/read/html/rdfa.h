/* RDFa 1.1 in HTML, after "RDFa Core 1.1" and "HTML+RDFa 1.1". */
#ifndef SHEX_READ_HTML_RDFA_H
#define SHEX_READ_HTML_RDFA_H

#include "core/graph/sink.h"
#include "read/page/page.h"

/* Gives the page's triples to the sink, and sets `count` to their number. */
bool rdfa_read(const Page *page, QuadSink *sink, size_t *count, GError **error);

#endif

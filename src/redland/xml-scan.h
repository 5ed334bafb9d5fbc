/* A quick look at XML on its way to raptor, for what raptor would get wrong without a word. */
#ifndef SHEX_REDLAND_XML_SCAN_H
#define SHEX_REDLAND_XML_SCAN_H

#include "core/base/vector.h"

#include <stdbool.h>

/* An element with xml:lang. */
typedef struct {
  size_t depth;
  char *language;
} XmlLanguage;

/* All zeroes is the start of a document. */
typedef struct {
  size_t depth, deepest;
  VECTOR(XmlLanguage) languages;
  bool is_leaving; /* the last stretch ended with the innermost of those elements */
  const char *problem;
} XmlScan;

/* The length of the next stretch from `start`. One language is in force throughout a stretch, and
 * no markup is cut. It is 0 if more text is needed, or if the scan has found a `problem`. NUL
 * follows `end`. */
size_t xml_scan_next(XmlScan *scan, const char *start, const char *end);

/* The language of the last stretch, or NULL. */
const char *xml_scan_language(const XmlScan *scan);

void xml_scan_clear(XmlScan *scan);

#endif

/* Tells what a text is from how it starts. */
#ifndef SHEX_CORE_SYNTAX_SNIFF_H
#define SHEX_CORE_SYNTAX_SNIFF_H

#include "core/syntax/text.h"

typedef enum {
  CONTENT_UNKNOWN, /* empty, or directives alone */
  CONTENT_TURTLE,  /* or N-Triples */
  CONTENT_NQUADS,
  CONTENT_TRIG,
  CONTENT_SHEXC,
  CONTENT_SHAPE_MAP,
  CONTENT_JSON,
  CONTENT_XML,
  CONTENT_HTML,
  CONTENT_BINARY
} Content;

/* A guess from the first window: to choose a reader, and to name the cause when one fails. */
Content text_sniff(const Text *text);

/* Words for a message, such as "an HTML page". */
const char *content_describe(Content content);

#endif

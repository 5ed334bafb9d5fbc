/* Where a reader of JSON-LD or HTML puts what it finds. */
#ifndef SHEX_CORE_GRAPH_SINK_H
#define SHEX_CORE_GRAPH_SINK_H

#include "core/base/error.h"
#include "core/syntax/names.h"

typedef struct QuadSink QuadSink;

/* The first member of the receiver's own struct. */
struct QuadSink {
  Terms *terms; /* for the terms of the quads */
  Names *names; /* the base; the reader adds the prefixes that it meets */

  /* The file's blank node with this label. */
  TermId (*blank)(QuadSink *sink, const char *label, size_t length);

  /* Fails at a limit, or if the user cancels. */
  bool (*add)(QuadSink *sink, DataQuad quad, GError **error);

  /* For work that gives no quads for a while: fails if the user cancels. */
  bool (*go_on)(QuadSink *sink, GError **error);

  /* Tells of something in the file that gives no triple. */
  void (*warn)(QuadSink *sink, Location where, const char *message);
};

#endif

/* A store's contents as the data of a validator or a query. */
#ifndef SHEX_STORE_CONTENTS_SOURCE_H
#define SHEX_STORE_CONTENTS_SOURCE_H

#include "core/graph/source.h"
#include "store/contents.h"

typedef struct {
  Source source;
  Contents *contents;
  Moment moment;
  TermId context; /* as in a pattern, so NO_TERM for all */
  bool has_read;  /* its graph knows some triples, and so must hear of changes */
} ContentsSource;

/* A graph of all contexts together, whose named graphs are the contexts. It borrows `contents`, and
 * shares their dictionary. `source`, unless it is NULL, gets the source that the graph owns. */
Graph *contents_new_graph(Contents *contents, Moment moment, ContentsSource **source);

/* The quads that put `node` in the selection of `pattern`. NO_TERM stands for any node. */
Quad quad_of_pattern(Pattern pattern, TermId node, TermId context);

#endif

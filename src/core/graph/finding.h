/* A source over anything that can find the triples of a pattern. */
#ifndef SHEX_CORE_GRAPH_FINDING_H
#define SHEX_CORE_GRAPH_FINDING_H

#include "core/graph/source.h"

typedef struct FindingSource FindingSource;

/* The first member of such a source's own struct. */
struct FindingSource {
  Source source;

  /* Appends at least the triples that match. NO_TERM matches anything. */
  bool (*find)(const FindingSource *source, Triple wanted, Triples *triples, GError **error);
};

/* A SourceClass's `fetch` and `select` for it. */
bool finding_fetch(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                   const TermIds *mentioned, GError **error);
bool finding_select(Source *source, Pattern pattern, TermIds *nodes, GError **error);

#endif

/* The triples that validation has read, for shex_graph_save_slice. */
#ifndef SHEX_CORE_GRAPH_SLICE_H
#define SHEX_CORE_GRAPH_SLICE_H

#include "core/graph/graph.h"

typedef struct Slice Slice;

void slice_free(Slice *slice);
void slice_note_arcs(Graph *graph, Request request, Arcs arcs);

/* Notes triples that make the pattern select the same nodes from the slice. */
bool slice_note_selection(Graph *graph, Pattern pattern, const TermId *nodes, size_t count,
                          GError **error);

#endif

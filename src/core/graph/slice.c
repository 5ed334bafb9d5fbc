#include "core/graph/graph-private.h"
#include "core/graph/nquads-write.h"

#include <errno.h>
#include <stdio.h>

enum { FEWEST_BETWEEN_MERGES = 1 << 16 };

struct Slice {
  Index index;
  Triples noted; /* with repeats, until they are merged into the index */
  size_t merge_at;
};

void shex_graph_record_slice(shex_graph *graph) {
  g_return_if_fail(graph && !graph_filter(graph));
  if (graph->slice)
    return;
  graph->slice = g_new0(Slice, 1);
  /* Verdicts reached so far rest on triples that were not noted. */
  graph->generation++;
}

void slice_free(Slice *slice) {
  if (!slice)
    return;
  index_clear(&slice->index);
  vector_clear(&slice->noted);
  g_free(slice);
}

static void merge(Graph *graph) {
  Slice *slice = graph->slice;
  index_add(&slice->index, &slice->noted, terms_count(graph_terms(graph)));
  slice->merge_at = (size_t)slice->index.out.table.starts[slice->index.out.table.nodes] +
                    slice->index.out.table.nodes;
}

static void note(Graph *graph, TermId node, Arc arc, bool incoming) {
  Slice *slice = graph->slice;
  vector_push(&slice->noted, incoming ? (Triple){arc.value, arc.predicate, node, 0}
                                      : (Triple){node, arc.predicate, arc.value, 0});
  if (slice->noted.count > MAX(slice->merge_at, FEWEST_BETWEEN_MERGES))
    merge(graph);
}

void slice_note_arcs(Graph *graph, Request request, Arcs arcs) {
  for (uint32_t i = 0; i < arcs.count; i++)
    if (request.scope != ARCS_MENTIONED ||
        mentions_have_outgoing(&graph->mentions, arcs.items[i].predicate))
      note(graph, request.node, arcs.items[i], request.scope == ARCS_IN);
}

bool slice_note_selection(Graph *graph, Pattern pattern, const TermId *nodes, size_t count,
                          GError **error) {
  const bool incoming = pattern.focus == FOCUS_OBJECT;
  if (pattern.predicate && pattern.other) {
    for (size_t i = 0; i < count; i++)
      note(graph, nodes[i], (Arc){pattern.predicate, pattern.other, 0}, incoming);
    return true;
  }
  if (incoming && !pattern.predicate)
    return true;
  Request request = {.scope = incoming ? ARCS_IN : ARCS_OUT, .predicate = pattern.predicate};
  /* Reading arcs notes them: the first round fills the batches, and the second reads. */
  Arcs arcs;
  for (size_t i = 0; i < count; i++) {
    request.node = nodes[i];
    if (graph_arcs(graph, request, &arcs, error) == FETCH_FAILED)
      return false;
  }
  for (size_t i = 0; i < count; i++) {
    request.node = nodes[i];
    if (graph_arcs_now(graph, request, &arcs, error) == FETCH_FAILED)
      return false;
  }
  return true;
}

static bool write_triples(const Graph *graph, FILE *file, GError **error) {
  const Adjacency *out = &graph->slice->index.out;
  const Terms *terms = graph_terms(graph);
  g_autoptr(GString) line = g_string_new(NULL);
  for (size_t subject = 0; subject < out->subjects.count; subject++) {
    const TermId node = out->subjects.items[subject];
    const Arcs arcs = adjacency_get(out, node);
    for (uint32_t i = 0; i < arcs.count; i++) {
      if (!append_quad(g_string_truncate(line, 0), terms_get(terms, node),
                       terms_get(terms, arcs.items[i].predicate),
                       terms_get(terms, arcs.items[i].value), NULL, error))
        return false;
      fputs(line->str, file);
    }
  }
  return true;
}

bool shex_graph_save_slice(shex_graph *graph, const char *path, GError **error) {
  g_return_val_if_fail(graph && graph->slice && path, false);
  merge(graph);
  FILE *file = fopen(path, "we");
  if (file) {
    const bool spelt = write_triples(graph, file, error);
    const bool written = !ferror(file);
    if ((fclose(file) == 0 && written) || !spelt)
      return spelt;
  }
  return fail_in(error, SHEX_CODE_IO, path, "%s", g_strerror(errno));
}

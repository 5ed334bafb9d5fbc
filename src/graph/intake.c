#include "graph/intake.h"

/* Arcs are counted in 32 bits, and the reader of Turtle keeps one bit of an id for itself. */
#define MOST_TRIPLES 2000000000U

TermId intake_own_blank(Intake *intake, TermId id) {
  if (id >= intake->first_term)
    return id;
  if (!intake->renamed)
    intake->renamed = g_hash_table_new(NULL, NULL);
  TermId own = GPOINTER_TO_UINT(g_hash_table_lookup(intake->renamed, GUINT_TO_POINTER(id)));
  if (!own) {
    own = terms_anonymous(intake->graph->terms)->id;
    g_hash_table_insert(intake->renamed, GUINT_TO_POINTER(id), GUINT_TO_POINTER(own));
  }
  return own;
}

bool intake_checkpoint(Intake *intake, GError **error) {
  Graph *graph = intake->graph;
  if (graph->unindexed.count > MOST_TRIPLES || terms_count(graph->terms) > MOST_TRIPLES)
    return fail_at(error, SHEX_ERROR_LIMIT, (Location){.file = intake->text->name},
                   "more than %u triples or terms; validate it in a store", MOST_TRIPLES);
  return graph_progress(graph, SHEX_PHASE_READING, graph->unindexed.count, error);
}

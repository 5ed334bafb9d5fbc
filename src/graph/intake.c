#include "graph/intake.h"

/* A parcel keeps two bits of an id for itself. */
#define MOST_TRIPLES 1000000000U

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

bool intake_check_size(const Intake *intake, GError **error) {
  const Graph *graph = intake->graph;
  return (graph->unindexed.count <= MOST_TRIPLES && terms_count(graph->terms) <= MOST_TRIPLES) ||
         fail_at(error, SHEX_ERROR_LIMIT, (Location){.file = intake->text->name},
                 "more than %u triples or terms; validate it in a store", MOST_TRIPLES);
}

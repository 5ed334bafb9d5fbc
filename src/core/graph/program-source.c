/* Data that a program holds in a form of its own, and finds on request. */
#include "core/graph/finding.h"
#include "core/graph/graph-private.h"

#include <redland-shex/build.h>

typedef struct {
  FindingSource finding;
  shex_find_func func;
  void *user_data;
} ProgramSource;

static bool find(const FindingSource *source, Triple wanted, Triples *triples, GError **error) {
  const ProgramSource *self = (const ProgramSource *)source;
  Terms *terms = graph_terms(source->source.graph);
  g_autoptr(shex_graph) found = shex_graph_new();
  g_autoptr(GError) failure = NULL;
  if (!self->func(terms_get(terms, wanted.subject), terms_get(terms, wanted.predicate),
                  terms_get(terms, wanted.object), found, self->user_data, &failure))
    return failure ? fail_with(error, error_copy_diagnostics(failure))
                   : fail(error, SHEX_CODE_IO, "the program's data could not be read");
  const Terms *own = graph_terms(found);
  for (size_t i = 0; i < found->dataset.triples.count; i++) {
    const Triple triple = found->dataset.triples.items[i];
    const TermId subject = terms_import(terms, terms_get(own, triple.subject))->id;
    const TermId predicate = terms_import(terms, terms_get(own, triple.predicate))->id;
    const TermId object = terms_import(terms, terms_get(own, triple.object))->id;
    vector_push(triples, (Triple){subject, predicate, object, 0});
  }
  return graph_progress(source->source.graph, SHEX_PHASE_READING, terms_count(terms), error);
}

static void free_source(Source *source) {
  g_free(source);
}

shex_graph *shex_graph_new_for_finder(shex_find_func func, void *user_data) {
  static const SourceClass class = {
      .fetch = finding_fetch, .select = finding_select, .free = free_source};
  g_return_val_if_fail(func, NULL);
  ProgramSource *self = g_new(ProgramSource, 1);
  *self = (ProgramSource){{{.class = &class, .batch_size = 1}, find}, func, user_data};
  return graph_new_for_source(&self->finding.source);
}

#include "core/graph/finding.h"

static bool matches(Triple triple, Triple wanted) {
  return (!wanted.subject || triple.subject == wanted.subject) &&
         (!wanted.predicate || triple.predicate == wanted.predicate) &&
         (!wanted.object || triple.object == wanted.object);
}

static bool answer_request(const FindingSource *self, Request request, FetchedArcs *answer,
                           GError **error) {
  const bool incoming = request.scope == ARCS_IN;
  const Triple wanted = incoming ? (Triple){.predicate = request.predicate, .object = request.node}
                                 : (Triple){.subject = request.node};
  Triples found = {0};
  const bool read = self->find(self, wanted, &found, error);
  for (size_t i = 0; i < found.count; i++) {
    const Triple triple = found.items[i];
    if (matches(triple, wanted))
      vector_push(&answer->arcs,
                  (Arc){triple.predicate, incoming ? triple.subject : triple.object, 0});
  }
  answer->complete = true;
  vector_clear(&found);
  return read;
}

bool finding_fetch(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                   const TermIds *mentioned G_GNUC_UNUSED, GError **error) {
  for (size_t i = 0; i < count; i++)
    if (!answer_request((FindingSource *)source, requests[i], &answers[i], error))
      return false;
  return true;
}

bool finding_select(Source *source, Pattern pattern, TermIds *nodes, GError **error) {
  const FindingSource *self = (FindingSource *)source;
  const bool subjects = pattern.focus == FOCUS_SUBJECT;
  const Triple wanted = {subjects ? NO_TERM : pattern.other, pattern.predicate,
                         subjects ? pattern.other : NO_TERM, 0};
  Triples found = {0};
  const bool read = self->find(self, wanted, &found, error);
  for (size_t i = 0; i < found.count; i++)
    if (matches(found.items[i], wanted))
      vector_push(nodes, subjects ? found.items[i].subject : found.items[i].object);
  vector_clear(&found);
  return read;
}

#include "core/graph/arc-query.h"

#include <stdlib.h>

/* A longer list of predicates costs a server more than it saves in triples, or is refused. */
enum { MOST_LISTED_PREDICATES = 500 };

typedef struct {
  Request request;
  uint64_t group;
  FetchedArcs *answer;
} GroupedRequest;

ArcQuery arc_query_of_pattern(const Pattern *pattern) {
  return (ArcQuery){.incoming = pattern->focus == FOCUS_SUBJECT,
                    .nodes = &pattern->other,
                    .count = pattern->other != NO_TERM,
                    .predicate = pattern->predicate};
}

ArcQuery arc_query_part(const ArcQuery *arc_query, size_t first, size_t count) {
  ArcQuery part = *arc_query;
  part.nodes += first;
  part.answers = arc_query->answers ? arc_query->answers + first : NULL;
  part.count = MIN(count, arc_query->count - first);
  return part;
}

static int compare_numbers(uint64_t a, uint64_t b) {
  return (a > b) - (a < b);
}

static int compare_ids(const void *a, const void *b) {
  return compare_numbers(*(const TermId *)a, *(const TermId *)b);
}

ptrdiff_t arc_query_find(const ArcQuery *arc_query, TermId node) {
  const TermId *found =
      bsearch(&node, arc_query->nodes, arc_query->count, sizeof node, compare_ids);
  return found ? found - arc_query->nodes : -1;
}

static int compare_arc_queries(const GroupedRequest *a, const GroupedRequest *b) {
  if (a->request.scope != b->request.scope)
    return compare_numbers(a->request.scope, b->request.scope);
  if (a->request.predicate != b->request.predicate)
    return compare_numbers(a->request.predicate, b->request.predicate);
  return compare_numbers(a->group, b->group);
}

static int compare_items(const void *left, const void *right) {
  const GroupedRequest *a = left;
  const GroupedRequest *b = right;
  const int order = compare_arc_queries(a, b);
  return order ? order : compare_numbers(a->request.node, b->request.node);
}

static bool answer_items(const ArcQueryReader *reader, Source *source, const GroupedRequest *items,
                         size_t count, const TermIds *mentioned, GError **error) {
  const Request request = items->request;
  const bool is_narrowed =
      request.scope == ARCS_MENTIONED && mentioned->count <= MOST_LISTED_PREDICATES;
  if (is_narrowed && mentioned->count == 0)
    return true;
  g_autofree TermId *nodes = g_new(TermId, count);
  g_autofree FetchedArcs **answers = g_new(FetchedArcs *, count);
  for (size_t index = 0; index < count; index++) {
    nodes[index] = items[index].request.node;
    answers[index] = items[index].answer;
    answers[index]->complete = !is_narrowed;
  }
  const ArcQuery arc_query = {.incoming = request.scope == ARCS_IN,
                              .nodes = nodes,
                              .count = count,
                              .predicate = request.scope == ARCS_IN ? request.predicate : NO_TERM,
                              .only = is_narrowed ? mentioned : NULL,
                              .answers = answers};
  return reader->answer(source, &arc_query, error);
}

bool fetch_by_arc_queries(const ArcQueryReader *reader, Source *source, const Request *requests,
                          FetchedArcs *answers, size_t count, const TermIds *mentioned,
                          GError **error) {
  g_autofree GroupedRequest *items = g_new(GroupedRequest, count + 1);
  size_t open = 0;
  for (size_t index = 0; index < count; index++) {
    const Term *node = terms_get(graph_terms(source->graph), requests[index].node);
    if (node->kind >= TERM_LITERAL && requests[index].scope != ARCS_IN)
      answers[index].complete = true;
    else
      items[open++] =
          (GroupedRequest){requests[index], reader->group_of(source, node), &answers[index]};
  }
  qsort(items, open, sizeof *items, compare_items);
  for (size_t first = 0, end = 0; first < open; first = end) {
    while (end < open && compare_arc_queries(&items[first], &items[end]) == 0)
      end++;
    if (!answer_items(reader, source, items + first, end - first, mentioned, error))
      return false;
  }
  return true;
}

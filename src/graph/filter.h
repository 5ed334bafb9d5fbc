/* Leaving out, as files are read, the triples that one schema and one map cannot see.
 *
 * Reasons should not change, so a little of those triples stays:
 * - Their IRIs and blank nodes enter the dictionary. Nodes keep their order and their labels.
 * - A subject whose first triple in a graph is left out gets a stand-in: an arc with that predicate
 *   and line, whose value is the predicate again. No shape looks at it.
 * - If some shape is CLOSED, all stay but a literal that follows another of the same subject and
 *   predicate, since a reason names only the first. */
#ifndef SHEX_GRAPH_FILTER_H
#define SHEX_GRAPH_FILTER_H

#include "graph/graph.h"

typedef struct TripleFilter TripleFilter;

/* The first member of the filter's own struct. */
struct TripleFilter {
  /* `predicate` is of any dictionary. Several threads may call this at once. */
  bool (*needs)(const TripleFilter *filter, const Term *predicate);
  void (*free)(TripleFilter *filter);
  bool has_closed_shape;
  const struct shex_schema *schema;
};

/* Whether the graph reads files, and has read none yet. */
bool graph_takes_filter(const Graph *graph);

/* Takes `filter`. */
void graph_set_filter(Graph *graph, TripleFilter *filter);

/* NULL if the graph keeps every triple. */
const TripleFilter *graph_filter(const Graph *graph);

/* Fails if the graph has a filter. `purpose` is what needs every triple, such as "a query". */
bool graph_require_whole(const Graph *graph, const char *purpose, GError **error);

/* Remembers a filter's answers for the predicates of one dictionary. All zeroes at first. */
typedef VECTOR(uint8_t) FilterAnswers;

enum { ANSWER_UNKNOWN, ANSWER_NEEDED, ANSWER_UNNEEDED };

/* `filter` may be NULL. */
static inline bool filter_needs(const TripleFilter *filter, FilterAnswers *answers,
                                const Terms *terms, TermId predicate) {
  if (!filter)
    return true;
  vector_extend(answers, (size_t)predicate + 1);
  uint8_t *answer = &answers->items[predicate];
  if (G_UNLIKELY(*answer == ANSWER_UNKNOWN))
    *answer = filter->needs(filter, terms_get(terms, predicate)) ? ANSWER_NEEDED : ANSWER_UNNEEDED;
  return *answer == ANSWER_NEEDED;
}

#endif

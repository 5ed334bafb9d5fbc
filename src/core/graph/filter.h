/* Leaving out, as files are read, the triples that one schema and one map cannot see.
 *
 * Reports must not change. No order in them comes from the ids of terms (see index.h), and a little
 * of the triples whose predicate is not needed stays:
 * - One stays whole if its object is a blank node, so that labels stay as they are; a triple term;
 *   or an IRI that the map may name, which a report would otherwise say is not in the data.
 * - If some shape is CLOSED, one stays whole unless it follows another of its subject and
 *   predicate. A reason names only the first.
 * - Otherwise, a subject whose first triple in a graph is left out gets a stand-in: an arc
 *   with that predicate and line, whose value is the predicate again. No shape looks at it. */
#ifndef SHEX_CORE_GRAPH_FILTER_H
#define SHEX_CORE_GRAPH_FILTER_H

#include "core/graph/source.h"

/* What is needed of the triples with one predicate. */
typedef enum {
  NEED_NOTHING = 1,
  NEED_IDENTITY, /* of their objects: only which of them are equal */
  NEED_ALL
} Need;

typedef struct TripleFilter TripleFilter;

/* The first member of the filter's own struct. Several threads may call its functions at once. */
struct TripleFilter {
  Need (*need)(const TripleFilter *filter, const Term *predicate); /* of any dictionary */
  /* False only for an IRI that the map does not name. NULL if it names none. */
  bool (*may_name)(const TripleFilter *filter, const char *iri, size_t length);
  void (*free)(TripleFilter *filter);
  bool has_closed_shape;
  bool shortens_values; /* `need` may give NEED_IDENTITY */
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

/* Fails if the graph keeps spelling, and so has two terms for what RDF calls one. */
bool graph_require_plain(const Graph *graph, GError **error);

/* Remembers a filter's answers by the ids of one dictionary. All zeroes at first. */
typedef VECTOR(uint8_t) Needs;

static inline Need filter_need(const TripleFilter *filter, Needs *needs, const Terms *terms,
                               TermId predicate) {
  vector_extend(needs, (size_t)predicate + 1);
  uint8_t *need = &needs->items[predicate];
  if (G_UNLIKELY(!*need))
    *need = (uint8_t)filter->need(filter, terms_get(terms, predicate));
  return *need;
}

/* Whether the last triple that stayed leaves no need for the next of the same subject. */
static inline bool filter_leaves_nothing(const TripleFilter *filter, bool has_same_predicate) {
  return has_same_predicate || !filter->has_closed_shape;
}

typedef enum { KEEP_NOTHING, KEEP_STAND_IN, KEEP_TRIPLE } Keeping;

/* For a triple with NEED_NOTHING and this object. `last` is the triple that stayed before it, or
 * zeroes if that was in another graph. */
Keeping filter_decide(const TripleFilter *filter, TermKind kind, const char *text, size_t length,
                      Triple last, Triple triple);

enum { SHORTENED_BYTES = 96 };

static inline bool is_worth_shortening(TermKind kind, size_t length) {
  return kind == TERM_LITERAL && length > (size_t)SHORTENED_BYTES * 2;
}

/* Writes what stands for such a literal under NEED_IDENTITY, and returns its length: more of its
 * start than a reason shows, a byte that no text has, and a digest. */
size_t shorten_value(const char *text, size_t length, char shortened[SHORTENED_BYTES]);

#endif

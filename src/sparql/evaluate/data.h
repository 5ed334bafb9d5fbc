/* The graphs that a query runs on. All ids here are those of the data's dictionary.
 *
 * A Graph is costly to open, and a dataset may have a million small ones. So named graphs are
 * matched in one table of all quads, which a graph of files keeps for later queries. Of a store,
 * the first few are opened instead, since the table would mean reading everything. */
#ifndef SHEX_SPARQL_EVALUATE_DATA_H
#define SHEX_SPARQL_EVALUATE_DATA_H

#include "core/graph/source.h"
#include "sparql/evaluate/quad-table.h"

enum { FEW_GRAPHS = 32 };

typedef struct QueryData QueryData;

/* Named graphs that are opened as they are asked for. It is the first member of its own struct,
 * which the data frees with g_free. */
typedef struct {
  bool (*list)(QueryData *data, TermIds *names, GError **error);

  /* Sets `graph` to a new reference, or leaves it NULL if there is no such graph. */
  bool (*open)(QueryData *data, const Term *name, Graph **graph, GError **error);
} NamedGraphs;

/* What a pattern is matched against: the merge of some graphs, which may have other dictionaries.
 */
typedef struct {
  VECTOR(Graph *) parts;
  TermId in_table; /* or, for a named graph that is not open, its name in the table of quads */
} ActiveGraph;

struct QueryData {
  Graph *whole; /* the triples of all graphs together */
  Terms *terms; /* the dictionary of `whole` */
  bool is_lazy; /* the data may have terms that the dictionary lacks so far */
  ActiveGraph default_graph;
  NamedGraphs *source; /* NULL if there can be no named graphs */
  GHashTable *named;   /* from an id to its ActiveGraph, or to NULL if there is none */
  GHashTable *listed;  /* names that `whole` is known to have; all, if `has_listed_all` */
  bool has_listed_all;
  unsigned searches; /* of the store, for the graphs that have a match */
  TermIds names;
  bool names_are_complete;
  bool is_restricted; /* `named` has all the graphs that the query may see */
  Table *quads;       /* those of named graphs, once they are read */
};

/* Its default graph is `whole`, of which it takes a reference, and its named graphs are those that
 * `whole` merges. */
QueryData *query_data_new(Graph *whole);
void query_data_free(QueryData *data);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QueryData, query_data_free)

/* Makes the default graph the merge of these graphs of `whole`, where NO_TERM is its unnamed one.
 */
bool query_data_set_default(QueryData *data, const TermIds *names, GError **error);

/* Adds a named graph without triples, unless `whole` has one of that name. */
bool query_data_add_empty(QueryData *data, TermId name, GError **error);

/* Applies FROM and FROM NAMED, which choose among the named graphs. */
bool query_data_restrict(QueryData *data, const TermIds *from, const TermIds *from_named,
                         GError **error);

/* Returns NULL after an error. */
const TermIds *query_data_names(QueryData *data, GError **error);

/* At least the named graphs that have a match, perhaps in `room`. Returns NULL after an error. */
const TermIds *query_data_names_with(QueryData *data, Triple pattern, TermIds *room,
                                     GError **error);

/* A new reference to a named graph, as a Graph. Returns NULL after an error. */
Graph *query_data_open(QueryData *data, const ActiveGraph *named, GError **error);

/* Sets `graph` to NULL if none has that name. */
bool query_data_find_named(QueryData *data, TermId name, const ActiveGraph **graph, GError **error);

/* Appends the distinct triples that match. NO_TERM matches anything. */
bool query_data_match(QueryData *data, const ActiveGraph *graph, Triple pattern, Triples *matches,
                      GError **error);

/* Appends the distinct subjects and objects. */
bool query_data_nodes(QueryData *data, const ActiveGraph *graph, TermIds *nodes, GError **error);

/* Sets `found` to whether `node` is a subject or an object. */
bool query_data_has_node(QueryData *data, const ActiveGraph *graph, TermId node, bool *found,
                         GError **error);

static inline bool is_term_of(const Terms *terms, const Term *term) {
  return term->id < terms_count(terms) && terms_get(terms, term->id) == term;
}

/* The id that a term of any dictionary has in `terms`, where it is added if it is new. */
static inline TermId id_in(Terms *terms, const Term *term) {
  if (is_term_of(terms, term))
    return term->id;
  /* How a query spells a language tag must not change how the data's is spelt. */
  const bool is_tagged = term->qualifier && term->qualifier->kind == TERM_LANGUAGE;
  const Term *language = is_tagged ? terms_find_foreign(terms, term->qualifier) : NULL;
  return language ? terms_intern(terms, TERM_LITERAL, term->text, term->length, language)->id
                  : terms_import(terms, term)->id;
}

#endif

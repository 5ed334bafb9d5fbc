/* Walks along "?", "*" and "+" in a property path.
 *
 * Inside those, only the nodes that are reached count, and not the ways to them. So the repetition
 * becomes an automaton, and a walk is a breadth-first search of pairs of a state and a node, which
 * is linear in what it reaches. A walk goes only as far as it is asked to, and is kept, so that a
 * later row with the same start goes on from there. */
#ifndef SHEX_SPARQL_EVALUATE_WALKS_H
#define SHEX_SPARQL_EVALUATE_WALKS_H

#include "sparql/evaluate/evaluation.h"

/* The walks of one repetition. Each of its functions gives up once the query has failed. */
typedef struct Walker Walker;
typedef struct Walk Walk;

Walker *walker_new(QueryRun *run, const Path *repetition);
void walker_free(Walker *walker);

/* The walk lasts until the next call with the same direction. */
Walk *walker_start(Walker *walker, const ActiveGraph *graph, TermId start, bool forward);

/* The walk's end with this number, or NO_TERM if it has no more. */
TermId walk_end(Walk *walk, size_t number);

/* Whether the repetition leads from `subject` to `object`. */
bool walker_connects(Walker *walker, const ActiveGraph *graph, TermId subject, TermId object);

/* Whether a negated set leaves the predicate out. Never for a link. */
bool path_excludes(const QueryRun *run, const Path *path, TermId predicate);

/* paths.c */

/* Whether the path can match without a step. */
bool path_may_be_empty(const Path *path);

/* How many ends the path has in the default graph, counting no further than `most`. */
size_t count_path_ends(QueryRun *run, const Path *path, TermId start, bool forward, size_t most);

#endif

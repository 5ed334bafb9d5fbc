/* Finds all the root causes of many failed pairs at once.
 *
 * The diagnoses that the pairs lead to form a graph, whose edges are their links. A diagnosis has
 * its own faults as causes, and those of all that it links to. Diagnoses on a cycle have the same
 * causes, so each strongly connected component gets one set, after the components below it. Every
 * diagnosis and link is looked at once, however many paths lead to it. */
#ifndef SHEX_CORE_EXPLAIN_CAUSE_SEARCH_H
#define SHEX_CORE_EXPLAIN_CAUSE_SEARCH_H

#include "core/base/digraph.h"
#include "core/explain/cause-table.h"
#include "core/validate/validator.h"

/* The causes of some targets. All zeroes is empty. */
typedef struct {
  CauseTable *table; /* NULL until there is a target */
  Numbers set_of;    /* by target: where its set starts in `members` */
  Numbers members;   /* sets, each as its size and then the numbers of its causes */
} Attribution;

void attribution_clear(Attribution *attribution);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Attribution, attribution_clear)

typedef enum {
  SEARCH_ALL_CAUSES,
  SEARCH_NEAREST_CAUSE /* reads no more than a reason does */
} SearchDepth;

/* Adds targets that are all of one graph, whose name may be NULL. */
bool attribute_causes(Attribution *attribution, shex_validator *validator, const Questions *targets,
                      const char *graph, SearchDepth depth, GError **error);

#endif

/* Once rasqal has aggregated a group, the variables hold the first row of the next group, and
 * "GROUP BY (expression AS ?v)" groups by a ?v that has no value yet. Either would pair a row with
 * the verdict on another node, so a query with ShEx calls has both put right while it runs. */
#ifndef SHEX_SPARQL_GROUPING_H
#define SHEX_SPARQL_GROUPING_H

#include "base/redland.h"

typedef struct Regrouping Regrouping;

/* For one execution of a prepared query. Nodes are added to its expressions, and none moves. */
Regrouping *regrouping_new(rasqal_query *query, rasqal_world *world);

/* Leaves the query as it found it. */
void regrouping_free(Regrouping *regrouping);

#endif

/* The expressions of a prepared query that rasqal's public API can reach. */
#ifndef SHEX_SPARQL_WALK_H
#define SHEX_SPARQL_WALK_H

#include "base/redland.h"
#include "base/vector.h"

#include <stdbool.h>

typedef enum {
  PLACE_PATTERN, /* within a FILTER or BIND */
  PLACE_BIND,    /* the whole expression of a BIND */
  PLACE_SELECT,  /* in a SELECT clause, or in the outermost GROUP BY, HAVING or ORDER BY */
  PLACE_SERVICE  /* sent to another server */
} Place;

typedef struct {
  rasqal_expression *expression;
  Place place;
} Site;

typedef VECTOR(Site) Sites;

void sites_clear(Sites *sites);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sites, sites_clear)

/* Every node of every expression, parents first. A subquery's GROUP BY, HAVING and ORDER BY are
 * out of reach. */
Sites query_sites(rasqal_query *query);

bool query_has_subquery(rasqal_query *query);

/* The IRI that an expression calls, or NULL. */
const char *expression_callee(const rasqal_expression *expression);

/* As raptor_sequence_size, but rasqal gives NULL for an empty sequence. */
int sequence_size(raptor_sequence *sequence);

#endif

/* Finds the ShEx calls in the text of a query, and guards them against constant folding. */
#ifndef SHEX_SPARQL_GUARD_H
#define SHEX_SPARQL_GUARD_H

#include "base/error.h"

#define W3C_SHEX_NAMESPACE "http://www.w3.org/ns/shex#"

/* Whether a call of `iri` is for us to answer or to refuse. `iri` may be NULL. */
bool is_shex_function(const char *iri);

typedef struct {
  char *text; /* with BRIDGE_GUARD in each call, and mended if it has any */
  size_t calls;
  size_t select_calls;   /* those outside FILTER and BIND */
  size_t modifier_calls; /* those in a subquery's GROUP BY, HAVING or ORDER BY */
  bool leaves_values;    /* as from mend_query */
} Guarded;

/* `base` may be NULL. */
Guarded guard_calls(const char *text, raptor_uri *base);

void guarded_clear(Guarded *guarded);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Guarded, guarded_clear)

#endif

/* A tap on a rasqal world's triples source. It hears of each query after it was prepared and before
 * it runs, and can read the triples that the query will see. */
#ifndef SHEX_SPARQL_TAP_H
#define SHEX_SPARQL_TAP_H

#include <redland-shex/common.h>

typedef struct {
  rasqal_query *query;
  rasqal_triples_source *source;
  /* If the tap sets it, a pattern ignores the old values of the variables that it binds, as in
   * rasqal's own source. librdf's takes them for given, which is how its joins use an index. */
  bool ignores_old_values;
  GDestroyNotify finish; /* if the tap sets it, it gets `finish_data` when the execution ends */
  void *finish_data;
} Execution;

typedef enum {
  TAP_PASS,  /* not this tap's query: ask the older taps */
  TAP_RUN,   /* let it run */
  TAP_REFUSE /* fail the execution, without a message */
} TapVerdict;

typedef TapVerdict (*TapFunc)(Execution *execution, void *user_data);

typedef struct Tap Tap;

/* `factory_data` is the user data of the world's factory, which rasqal does not give back. */
Tap *tap_new(rasqal_world *world, void *factory_data, TapFunc func, void *user_data);
void tap_free(Tap *tap);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tap, tap_free)

#endif

/* What shex_endpoint_options holds. */
#ifndef SHEX_SPARQL_ENDPOINT_ENDPOINT_OPTIONS_H
#define SHEX_SPARQL_ENDPOINT_ENDPOINT_OPTIONS_H

#include <redland-shex/remote.h>

struct shex_endpoint_options {
  GArray *default_graphs; /* of strings, with a NULL after them */
  char *user_agent, *user, *password, *token;
  unsigned timeout_ms, retries;
  unsigned requests; /* in flight at once */
};

#endif

/* What shex_endpoint_options holds. */
#ifndef SHEX_REMOTE_ENDPOINT_OPTIONS_H
#define SHEX_REMOTE_ENDPOINT_OPTIONS_H

#include <redland-shex/remote.h>

struct shex_endpoint_options {
  GString *dataset; /* the protocol's parameters, each followed by "&" */
  char *user_agent, *user, *password, *token;
  unsigned timeout_ms, retries;
};

#endif

#include "sparql/results/results.h"

#include <string.h>

void results_clear(Results *results) {
  arena_clear(&results->arena);
  vector_clear(&results->variables);
  vector_clear(&results->cells);
  *results = (Results){0};
}

const char *results_join_direction(Results *results, const char *language, const char *direction) {
  if (!direction)
    return language;
  if (!language || !*language || (strcmp(direction, "ltr") != 0 && strcmp(direction, "rtl") != 0))
    return NULL;
  g_autofree char *joined = g_strconcat(language, "--", direction, NULL);
  return arena_string(&results->arena, joined, strlen(joined));
}

/* Shape maps, compact and JSON, applied to a small schema and graph. */
#include "fuzz.h"

#include <string.h>

static const char schema_text[] = "PREFIX : <http://example.org/> start = @:S "
                                  "ABSTRACT :A { :p . * } :S EXTENDS @:A { :t @:S ? } _:V LITERAL";
static const char data_text[] = "PREFIX : <http://example.org/> :n a :T ; :p 1, 'x'@en ; :t _:b .";

/* The query of a SPARQL selector is rasqal's to run, and could name a host. */
static bool may_hold_query(const uint8_t *data, size_t size) {
  g_autofree char *text = g_ascii_strdown((const char *)data, (gssize)size);
  return strlen(text) < size || strstr(text, "select") || strstr(text, "sparql") ||
         strstr(text, "\\u");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_map) map = shex_map_new_from_string((const char *)data, (gssize)size, &error);
  if (!fuzz_outcome(map, &error) || may_hold_query(data, size))
    return 0;
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(schema_text, -1, NULL, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_graph_read_string(graph, data_text, -1, "turtle", FUZZ_BASE, NULL);
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  g_autoptr(shex_report) report = shex_validator_validate(validator, map, &error);
  if (fuzz_outcome(report, &error))
    fuzz_report(report, size % (SHEX_FORMAT_JUNIT + 1));
  return 0;
}

/* Turtle and N-Triples. The triples that are read must read again as N-Triples. */
#include "fuzz.h"
#include "graph/graph.h"

static size_t append_triples(GString *out, Graph *graph) {
  const Terms *terms = graph_terms(graph);
  size_t count = 0;
  for (TermId id = 1; id < terms_count(terms); id++) {
    Arcs arcs = {0};
    graph_arcs_now(graph, (Request){id, ARCS_OUT, NO_TERM}, &arcs, NULL);
    for (uint32_t i = 0; i < arcs.count; i++, count++) {
      append_term(out, terms_get(terms, id));
      append_term(g_string_append_c(out, ' '), terms_get(terms, arcs.items[i].predicate));
      append_term(g_string_append_c(out, ' '), terms_get(terms, arcs.items[i].value));
      g_string_append(out, " .\n");
    }
  }
  return count;
}

static void read_as(const char *syntax, const uint8_t *data, size_t size) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  const bool read = fuzz_outcome(
      shex_graph_read_string(graph, (const char *)data, (gssize)size, syntax, FUZZ_BASE, &error),
      &error);
  g_autoptr(GString) triples = g_string_new(NULL);
  const size_t count = append_triples(triples, graph);
  fuzz_require(read || !count, "no triples from a faulty text", triples->str);

  g_autoptr(shex_graph) again = shex_graph_new();
  shex_graph_read_string(again, triples->str, (gssize)triples->len, "ntriples", NULL, &error);
  fuzz_require(!error, "N-Triples that read", error ? error->message : NULL);
  fuzz_require(append_triples(triples, again) == count, "the same triples", triples->str);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  read_as("turtle", data, size);
  read_as("ntriples", data, size);
  return 0;
}

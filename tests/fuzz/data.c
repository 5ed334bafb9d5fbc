#include "fuzz.h"

static char *nquads_of(shex_graph *graph, bool *is_written) {
  char *text = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&text, &length);
  *is_written = shex_graph_write_nquads(graph, stream, NULL);
  fclose(stream);
  return text;
}

static size_t count_lines(const char *text) {
  size_t count = 0;
  for (; *text; text++)
    count += *text == '\n';
  return count;
}

char *fuzz_data(const uint8_t *data, size_t size, const char *syntax) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  const bool read = fuzz_outcome(
      shex_graph_read_string(graph, (const char *)data, (gssize)size, syntax, FUZZ_BASE, &error),
      &error);
  bool is_written = false;
  g_autofree char *quads = nquads_of(graph, &is_written);
  fuzz_require(read || !*quads, "no triples from a faulty text", quads);
  if (!read || !is_written)
    return NULL;
  g_autoptr(shex_graph) again = shex_graph_new();
  shex_graph_read_string(again, quads, -1, "nquads", NULL, &error);
  fuzz_require(!error, "N-Quads that read", error ? error->message : NULL);
  g_autofree char *copy = nquads_of(again, &is_written);
  fuzz_require(is_written && count_lines(copy) == count_lines(quads), "the same quads", quads);
  return g_steal_pointer(&quads);
}

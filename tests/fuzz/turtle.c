/* Turtle, TriG, N-Triples and N-Quads. The quick parsers must agree with the grammar. */
#include "fuzz.h"
#include "read/settings.h"

/* The quads with their lines, or the error. */
static char *outcome(const uint8_t *data, size_t size, const char *syntax, bool by_grammar) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  DataQuads quads = {0};
  read_settings_of(graph)->uses_grammar_alone = by_grammar;
  if (!shex_graph_read_string(graph, (const char *)data, (gssize)size, syntax, FUZZ_BASE, &error) ||
      !graph_quads(graph, &quads, &error))
    return g_strdup(error->message);
  GString *out = g_string_new(NULL);
  for (size_t i = 0; i < quads.count; i++) {
    const DataQuad quad = quads.items[i];
    const TermId ids[] = {quad.subject, quad.predicate, quad.object, quad.graph};
    for (size_t j = 0; j < G_N_ELEMENTS(ids) && ids[j]; j++)
      append_term(out, terms_get(graph_terms(graph), ids[j]));
    g_string_append_printf(out, "%u\n", quad.line);
  }
  vector_clear(&quads);
  return g_string_free(out, FALSE);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static const char *const syntaxes[] = {"turtle", "trig", "ntriples", "nquads"};
  for (size_t i = 0; i < G_N_ELEMENTS(syntaxes); i++) {
    g_free(fuzz_data(data, size, syntaxes[i]));
    g_autofree char *found = outcome(data, size, syntaxes[i], false);
    g_autofree char *expected = outcome(data, size, syntaxes[i], true);
    fuzz_require(strcmp(found, expected) == 0, "the grammar's result", found);
  }
  return 0;
}

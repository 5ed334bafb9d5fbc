#include "outcome.h"

#include "isomorphism.h"
#include "read/settings.h"
#include "support.h"

/* A long text goes through a file, so that it is read a window at a time. */
static bool read_text(Graph *graph, const char *text, const char *syntax, GError **error) {
  enum { LONG_TEXT = 10000 };
  if (strlen(text) < LONG_TEXT)
    return shex_graph_read_string(graph, text, -1, syntax, NULL, error);
  g_autofree char *path = scratch_file("d", text);
  return shex_graph_read_file(graph, path, syntax, NULL, error);
}

char *reading_outcome(const char *text, const char *syntax, ReadingWay way) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  shex_graph_set_threads(graph, way.threads);
  read_settings_of(graph)->scan_width = way.width;
  read_settings_of(graph)->uses_grammar_alone = way.by_grammar;
  if (!read_text(graph, text, syntax, &error))
    return g_strconcat("error: ", error->message, NULL);
  g_autofree char *statements = quads_text(graph);
  GString *all = g_string_new(statements);
  DataQuads quads = {0};
  ck_assert(graph_quads(graph, &quads, NULL));
  for (size_t i = 0; i < quads.count; i++)
    g_string_append_printf(all, "%u ", quads.items[i].line);
  vector_clear(&quads);
  return g_string_free(all, FALSE);
}

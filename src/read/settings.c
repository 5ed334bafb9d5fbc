#include "read/settings.h"

#include "core/syntax/iri.h"

#include <string.h>

static void free_settings(GraphAttachment *attachment) {
  ReadSettings *settings = (ReadSettings *)attachment;
  shex_loader_unref(settings->loader);
  g_free(settings->jsonld_context);
  g_free(settings);
}

ReadSettings *read_settings_of(Graph *graph) {
  GraphAttachment **settings = graph_read_settings(graph);
  if (!*settings)
    *settings = g_memdup2(&(ReadSettings){.attachment = {free_settings}}, sizeof(ReadSettings));
  return (ReadSettings *)*settings;
}

void shex_graph_set_loader(shex_graph *graph, shex_loader *loader) {
  g_return_if_fail(graph);
  ReadSettings *settings = read_settings_of(graph);
  shex_loader *old = settings->loader;
  settings->loader = loader ? shex_loader_ref(loader) : NULL;
  shex_loader_unref(old);
}

void shex_graph_set_jsonld_context(shex_graph *graph, const char *context) {
  g_return_if_fail(graph);
  ReadSettings *settings = read_settings_of(graph);
  g_free(settings->jsonld_context);
  const bool is_path = context && !iri_is_absolute(context, strlen(context));
  settings->jsonld_context = is_path ? iri_from_path(context) : g_strdup(context);
}

void shex_graph_set_direction_mode(shex_graph *graph, shex_direction_mode mode) {
  g_return_if_fail(graph);
  read_settings_of(graph)->direction_mode = mode;
}

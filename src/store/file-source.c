#include "store/file-source.h"

typedef struct {
  Source source;
  Graph *file;
} FileSource;

static TermId copy_term(const Graph *from, const Graph *to, TermId id) {
  return id ? terms_import(graph_terms(to), terms_get(graph_terms(from), id))->id : NO_TERM;
}

static bool fetch_arcs(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                       const TermIds *mentioned G_GNUC_UNUSED, GError **error) {
  Graph *file = ((FileSource *)source)->file;
  for (size_t index = 0; index < count; index++) {
    const Request request = {copy_term(source->graph, file, requests[index].node),
                             requests[index].scope,
                             copy_term(source->graph, file, requests[index].predicate)};
    Arcs arcs;
    if (graph_arcs_now(file, request, &arcs, error) != FETCH_READY)
      return false;
    for (uint32_t arc = 0; arc < arcs.count; arc++)
      vector_push(&answers[index].arcs,
                  (Arc){copy_term(file, source->graph, arcs.items[arc].predicate),
                        copy_term(file, source->graph, arcs.items[arc].value), 0});
    answers[index].complete = true;
  }
  return true;
}

static bool select_nodes(Source *source, Pattern pattern, TermIds *nodes, GError **error) {
  Graph *file = ((FileSource *)source)->file;
  const Pattern own = {pattern.focus, copy_term(source->graph, file, pattern.predicate),
                       copy_term(source->graph, file, pattern.other)};
  const size_t first = nodes->count;
  const bool selected = graph_select(file, own, nodes, error);
  for (size_t index = first; index < nodes->count; index++)
    nodes->items[index] = copy_term(file, source->graph, nodes->items[index]);
  return selected;
}

static bool list_graphs(Source *source G_GNUC_UNUSED, TermIds *names,
                        GError **error G_GNUC_UNUSED) {
  vector_push(names, NO_TERM);
  return true;
}

static bool find_any_triple(Source *source, bool *has_triples, GError **error) {
  TermIds subjects = {0};
  const bool selected = graph_select(((FileSource *)source)->file,
                                     (Pattern){.focus = FOCUS_SUBJECT}, &subjects, error);
  *has_triples = subjects.count > 0;
  vector_clear(&subjects);
  return selected;
}

static void free_source(Source *source) {
  shex_graph_unref(((FileSource *)source)->file);
  g_free(source);
}

static Source *source_for(Graph *file);

static Source *open_graphs(Source *source, const Term *const *names, size_t count, GError **error) {
  if (count == 1 && !names[0])
    return source_for(((FileSource *)source)->file);
  fail(error, SHEX_CODE_UNSUPPORTED, "this storage has no named graphs");
  return NULL;
}

static Source *source_for(Graph *file) {
  static const SourceClass class = {.fetch = fetch_arcs,
                                    .select = select_nodes,
                                    .list_graphs = list_graphs,
                                    .open_graphs = open_graphs,
                                    .has_triples = find_any_triple,
                                    .free = free_source};
  FileSource *self = g_new(FileSource, 1);
  *self = (FileSource){{.class = &class, .batch_size = 1}, shex_graph_ref(file)};
  return &self->source;
}

Source *file_source_new(const char *name, const char *syntax, GError **error) {
  g_autoptr(shex_graph) file = shex_graph_new();
  g_autoptr(shex_loader) loader = shex_loader_new();
  const char *scheme = g_uri_peek_scheme(name);
  shex_loader_set_allow_net(loader,
                            g_strcmp0(scheme, "http") == 0 || g_strcmp0(scheme, "https") == 0);
  shex_graph_set_loader(file, loader);
  return shex_graph_read_file(file, name, syntax, NULL, error) ? source_for(file) : NULL;
}

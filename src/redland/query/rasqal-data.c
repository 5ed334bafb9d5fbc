#include "redland/query/rasqal-data.h"

#include "redland/cleanup.h"
#include "redland/query/literal.h"
#include "redland/query/source-factory.h"

enum { CHUNK_BYTES = 1 << 16 };

typedef struct {
  rasqal_query *query;
  shex_loader *loader;
  Graph *whole;
  TermIds default_parts; /* the graphs of `whole` that make the default graph */
  TermIds names;         /* those that the query gives its named data graphs */
} Loading;

static const char *text_of(raptor_uri *uri) {
  return uri ? (const char *)raptor_uri_as_string(uri) : NULL;
}

static bool read_stream(Graph *graph, const rasqal_data_graph *source, GError **error) {
  g_autoptr(GString) bytes = g_string_new(NULL);
  g_autofree char *chunk = g_malloc(CHUNK_BYTES);
  int count = 0;
  while (!raptor_iostream_read_eof(source->iostr) &&
         (count = raptor_iostream_read_bytes(chunk, 1, CHUNK_BYTES, source->iostr)) > 0)
    g_string_append_len(bytes, chunk, count);
  if (count < 0)
    return fail(error, SHEX_CODE_IO, "cannot read the stream of a data graph");
  return shex_graph_read_string(graph, bytes->str, (gssize)bytes->len, source->format_name,
                                text_of(source->base_uri), error);
}

/* A file below the working directory gets a relative path, which is how messages then show it. */
static char *path_of(const char *iri) {
  char *absolute = raptor_uri_uri_string_to_filename((const unsigned char *)iri);
  if (!absolute)
    return NULL;
  g_autofree char *folder = g_get_current_dir();
  const size_t length = strlen(folder);
  const bool is_below = g_str_has_prefix(absolute, folder) && absolute[length] == '/' &&
                        !g_str_equal(absolute + length, "/-");
  char *path = g_strdup(absolute + (is_below ? length + 1 : 0));
  raptor_free_memory(absolute);
  return path;
}

/* As in rasqal, a graph's name is its base, and a URL is fetched unless the query forbids it. */
static bool read_source(const Loading *loading, Graph *graph, const rasqal_data_graph *source,
                        GError **error) {
  shex_graph_set_loader(graph, loading->loader);
  if (source->iostr)
    return read_stream(graph, source, error);
  const char *iri = text_of(source->uri);
  const char *name = text_of(source->name_uri);
  g_autofree char *path = path_of(iri);
  if (path)
    return shex_graph_read_file(graph, path, source->format_name, name ? name : iri, error);
  if (rasqal_query_get_feature(loading->query, RASQAL_FEATURE_NO_NET))
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "<%s> is not a file, and this query may not use the network", iri);
  g_autoptr(shex_loader) network = shex_loader_new();
  shex_loader_set_allow_net(network, true);
  shex_graph_set_loader(graph, network);
  return shex_graph_read_file(graph, iri, source->format_name,
                              g_strcmp0(name, iri) == 0 ? NULL : name, error);
}

static bool read_named(Loading *loading, const rasqal_data_graph *source, GError **error) {
  g_autoptr(shex_graph) file = shex_graph_new();
  if (!read_source(loading, file, source, error))
    return false;
  const TermId name = terms_iri(graph_terms(loading->whole), text_of(source->name_uri))->id;
  vector_push(&loading->names, name);
  return graph_add_as_named(loading->whole, file, name, error);
}

static bool note_default_parts(Loading *loading, GError **error) {
  const TermIds *parts = graph_list_graphs(loading->whole, error);
  if (parts)
    vector_assign(&loading->default_parts, parts);
  return parts != NULL;
}

/* As in rasqal, all triples of a file without a name are in the default graph. */
static bool read_files(Loading *loading, GError **error) {
  const rasqal_data_graph *source = NULL;
  for (int i = 0; (source = rasqal_query_get_data_graph(loading->query, i)); i++)
    if (!source->name_uri && !read_source(loading, loading->whole, source, error))
      return false;
  for (int i = 0; (source = rasqal_query_get_data_graph(loading->query, i)); i++)
    if (source->name_uri && !((loading->names.count || note_default_parts(loading, error)) &&
                              read_named(loading, source, error)))
      return false;
  return true;
}

static bool copy_match(Loading *loading, const rasqal_triple *pattern) {
  rasqal_literal *const parts[] = {pattern->subject, pattern->predicate, pattern->object,
                                   pattern->origin};
  TermId ids[G_N_ELEMENTS(parts)] = {0};
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
    rasqal_literal *value = parts[i] ? rasqal_literal_value(parts[i]) : NULL;
    ids[i] = value ? terms_from_rasqal(graph_terms(loading->whole), value)->id : NO_TERM;
  }
  if (!ids[0] || !ids[1] || !ids[2])
    return false;
  graph_add_quad(loading->whole, (DataQuad){ids[0], ids[1], ids[2], ids[3], 0});
  return true;
}

static bool copy_matches(Loading *loading, rasqal_triples_source *source, rasqal_triple *pattern) {
  rasqal_triples_match match = {.world = pattern->subject->world};
  rasqal_triple_meta meta = {.parts = pattern->origin ? RASQAL_TRIPLE_SPOG : RASQAL_TRIPLE_SPO};
  rasqal_literal *const parts[] = {pattern->subject, pattern->predicate, pattern->object};
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
    rasqal_variable_set_value(rasqal_literal_as_variable(parts[i]), NULL);
  if (source->init_triples_match(&match, source, source->user_data, &meta, pattern))
    return false;
  bool copied = true;
  for (; copied && !match.is_end(&match, match.user_data);
       match.next_match(&match, match.user_data))
    copied = !match.bind_match(&match, match.user_data, meta.bindings, meta.parts) ||
             copy_match(loading, pattern);
  match.finish(&match, match.user_data);
  return copied;
}

static bool copy_graphs(Loading *loading, rasqal_triples_source *source, rasqal_world *world) {
  const rasqal_data_graph *graph = NULL;
  for (int i = 0; (graph = rasqal_query_get_data_graph(loading->query, i)); i++)
    if (graph->name_uri)
      vector_push(&loading->names,
                  terms_iri(graph_terms(loading->whole), text_of(graph->name_uri))->id);
  vector_push(&loading->default_parts, NO_TERM);
  rasqal_variables_table *table = rasqal_new_variables_table(world);
  rasqal_literal *parts[4];
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
    const unsigned char name[] = {"spog"[i], '\0'};
    parts[i] = rasqal_new_variable_literal(
        world, rasqal_variables_table_add2(table, RASQAL_VARIABLE_TYPE_NORMAL, name, 0, NULL));
  }
  rasqal_triple unnamed = {parts[0], parts[1], parts[2], NULL, 0};
  rasqal_triple named = {parts[0], parts[1], parts[2], parts[3], 0};
  const bool copied = copy_matches(loading, source, &unnamed) &&
                      (!loading->names.count || copy_matches(loading, source, &named));
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
    rasqal_free_literal(parts[i]);
  rasqal_free_variables_table(table);
  return copied;
}

/* A source that cannot be opened also returns a failure, so its message can be dropped. */
static void ignore_query_error(rasqal_query *query G_GNUC_UNUSED,
                               raptor_locator *locator G_GNUC_UNUSED,
                               const char *message G_GNUC_UNUSED) {
}

static void ignore_world_error(rasqal_world *world G_GNUC_UNUSED,
                               raptor_locator *locator G_GNUC_UNUSED,
                               const char *message G_GNUC_UNUSED) {
}

static bool open_source(const rasqal_triples_source_factory *factory, rasqal_world *world,
                        rasqal_triples_source *source) {
  rasqal_query *query = source->query;
  if (factory->version >= 3 && factory->init_triples_source2)
    return !factory->init_triples_source2(
        world, rasqal_query_get_data_graph_sequence(query), factory->user_data, source->user_data,
        source, ignore_world_error, rasqal_query_get_feature(query, RASQAL_FEATURE_NO_NET) != 0);
  if (factory->version >= 2 && factory->init_triples_source)
    return !factory->init_triples_source(query, factory->user_data, source->user_data, source,
                                         ignore_query_error);
  return !factory->new_triples_source(query, factory->user_data, source->user_data, source);
}

static bool copy_source(Loading *loading, const rasqal_triples_source_factory *factory,
                        rasqal_world *world, GError **error) {
  g_autofree void *user_data = g_malloc0(factory->user_data_size);
  rasqal_triples_source source = {.query = loading->query, .user_data = user_data};
  const bool opened = open_source(factory, world, &source);
  const bool copied = opened && copy_graphs(loading, &source, world);
  if (opened && source.free_triples_source)
    source.free_triples_source(user_data);
  return copied ||
         fail(error, SHEX_CODE_IO, "the program's triples source did not give all its triples");
}

static QueryData *finish(const Loading *loading, GError **error) {
  g_autoptr(QueryData) data = query_data_new(loading->whole);
  if (loading->names.count && !query_data_set_default(data, &loading->default_parts, error))
    return NULL;
  for (size_t i = 0; i < loading->names.count; i++)
    if (!query_data_add_empty(data, loading->names.items[i], error))
      return NULL;
  return g_steal_pointer(&data);
}

QueryData *query_data_new_for_rasqal(rasqal_query *query, rasqal_world *world, void *factory_data,
                                     shex_loader *loader, GError **error) {
  const rasqal_triples_source_factory factory = source_factory_get(world, factory_data);
  g_autoptr(shex_graph) whole = shex_graph_new();
  Loading loading = {query, loader, .whole = whole};
  const bool read = source_factory_is_default(world, &factory)
                        ? read_files(&loading, error)
                        : copy_source(&loading, &factory, world, error);
  QueryData *data = read ? finish(&loading, error) : NULL;
  vector_clear(&loading.default_parts);
  vector_clear(&loading.names);
  return data;
}

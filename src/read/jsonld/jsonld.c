/* Documents that are parsed whole. */
#include "read/jsonld/expansion.h"

/* A long list of nodes is emitted a part at a time, so that its expanded form stays small. The
 * graph grows into the memory of the parts' JSON, which is given up. */
static bool convert_nodes(Expansion *expansion, JsonElement nodes, Interner *interner) {
  enum { VALUES_IN_A_PART = 2000 };
  const Json *part = nodes.json;
  const char *spent = (const char *)(nodes.json + 1);
  FOR_EACH_ITEM (json, nodes.json) {
    if (interner && json - part >= VALUES_IN_A_PART) {
      if (!expansion_flush(expansion, interner))
        return false;
      spent = pages_discard(spent, (size_t)((const char *)json - spent));
      part = json;
    }
    ExpandedItems items = {0};
    if (!expand_element(expansion, (JsonElement){nodes.context, nodes.key, json, false}, &items))
      return false;
    emit_nodes(expansion->batch, NO_TERM, items.first);
  }
  return true;
}

const Json *plain_graph(const Json *object) {
  FOR_EACH_KEY (key, object)
    if (!json_is(key, "@graph") && !json_is(key, "@context"))
      return NULL;
  return json_member(object, "@graph");
}

bool convert_root(Expansion *expansion, JsonElement root, bool is_alone, Interner *interner) {
  if (root.json->type < JSON_ARRAY)
    return expansion_fail(expansion, root.json, "loading document failed",
                          "JSON-LD is an object or an array");
  if (root.json->type == JSON_ARRAY)
    return convert_nodes(expansion, root, interner);
  const Json *graph = is_alone ? plain_graph(root.json) : NULL;
  if (graph) {
    const JsonElement nodes = {
        context_of_object(expansion, root), {.keyword = KEYWORD_GRAPH}, graph, false};
    return nodes.context && convert_nodes(expansion, nodes, interner);
  }
  ExpandedItems items = {0};
  const Expanded expanded = expand_element(expansion, root, &items);
  if (expanded == EXPANDED_FAILED)
    return false;
  const bool is_unwrapped =
      is_alone && expanded == EXPANDED_ONE && items.first && items.first->has_graph_alone;
  emit_nodes(expansion->batch, NO_TERM, is_unwrapped ? items.first->children : items.first);
  return true;
}

static bool convert(JsonLdDocument *document, const JsonTree *trees, size_t count, GError **error) {
  g_autoptr(Expansion) expansion = expansion_new(document, false);
  TripleBatch batch = {0};
  Interner interner = {.reading = document->reading};
  expansion->batch = &batch;
  const ActiveContext *context = expansion_outer_context(expansion);
  bool read = context != NULL;
  for (size_t i = 0; read && i < count; i++) {
    expansion_admit(expansion, &trees[i]);
    read = convert_root(expansion, (JsonElement){context, .json = trees[i].values.items},
                        count == 1, &interner) &&
           expansion_flush(expansion, &interner);
  }
  if (!read)
    g_propagate_error(error, g_steal_pointer(&expansion->processor.error));
  interner_clear(&interner);
  triple_batch_clear(&batch);
  return read;
}

static JsonLdDocument document_for(Reading *reading, const JsonLdOptions *options) {
  const Text *file = reading->text;
  char *base = g_strdup(names_get_base(reading->sink.names));
  return (JsonLdDocument){reading,
                          options,
                          {file->name, file->iri ? file->iri : base, file->remote},
                          base,
                          .warnings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
}

static void document_clear(JsonLdDocument *document) {
  g_free(document->base);
  g_free(document->linked_context);
  g_hash_table_unref(document->warnings);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(JsonLdDocument, document_clear)

bool jsonld_read(Reading *reading, bool has_lines, const JsonLdOptions *options, GError **error) {
  Text *text = reading->text;
  g_auto(JsonLdDocument) document = document_for(reading, options);
  g_auto(JsonTree) tree = {0};
  bool is_read = false;
  return find_linked_context(text, &document.linked_context, error) &&
         read_long_list(&document, has_lines, &is_read, error) &&
         (is_read || (json_parse_data(&tree, text, location_at(text->name, 1, 1), error) &&
                      convert(&document, &tree, 1, error)));
}

bool jsonld_read_scripts(Reading *reading, const Script *scripts, size_t count,
                         const JsonLdOptions *options, GError **error) {
  g_auto(JsonLdDocument) document = document_for(reading, options);
  g_autofree JsonTree *trees = g_new0(JsonTree, count);
  g_autoptr(GError) failure = NULL;
  for (size_t i = 0; !failure && i < count; i++)
    json_parse_data(&trees[i], scripts[i].text, scripts[i].start, &failure);
  error_add_note(failure, "This is in a JSON-LD script (invalid script element).");
  if (failure)
    g_propagate_error(error, g_error_copy(failure));
  const bool read = !failure && convert(&document, trees, count, error);
  for (size_t i = 0; i < count; i++)
    json_tree_clear(&trees[i]);
  return read;
}

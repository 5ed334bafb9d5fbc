#include "read/jsonld/expansion.h"

enum { MOST_WARNINGS = 50 };

Expanded expansion_fail(Expansion *expansion, const Json *where, const char *code,
                        const char *problem) {
  processor_fail(&expansion->processor, &expansion->origin, where, code, "%s", problem);
  return EXPANDED_FAILED;
}

void expansion_warn(Expansion *expansion, const Json *where, const char *format, ...) {
  const guint count = g_hash_table_size(expansion->warnings);
  if (count > MOST_WARNINGS)
    return;
  va_list arguments;
  va_start(arguments, format);
  char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  if (g_hash_table_add(expansion->warnings, message))
    expansion->sink->warn(expansion->sink, json_place_of(&expansion->origin, where),
                          count < MOST_WARNINGS ? message : "more is left out from here on");
}

static void warn_of_replaced_keys(Expansion *expansion, const JsonTree *tree) {
  for (size_t i = 0; tree->first_repeat && i < tree->values.count; i++) {
    const Json *key = &tree->values.items[i];
    if (key->is_replaced)
      expansion_warn(expansion, key,
                     "the key \"%.100s\" comes again in its object, so this one is left out",
                     key->text);
  }
}

static bool is_prefix_name(const char *term) {
  const char *at = term;
  while (g_ascii_isalpha(*at) || (at > term && (g_ascii_isdigit(*at) || *at == '_' || *at == '-')))
    at++;
  return !*at;
}

/* Lets maps and reasons use the document's prefixes and base. */
static void declare_names(const ActiveContext *top, Names *names) {
  if (top->base)
    names_set_base(names, top->base);
  for (const ActiveContext *context = top; context; context = context->parent) {
    GHashTableIter iterator;
    gpointer value = NULL;
    if (context->terms)
      g_hash_table_iter_init(&iterator, context->terms);
    while (context->terms && g_hash_table_iter_next(&iterator, NULL, &value)) {
      const TermDefinition *definition = ((const TermEntry *)value)->definition;
      if (definition && definition->is_prefix && is_prefix_name(definition->term) &&
          is_well_formed_iri(definition->iri) && context_find(top, definition->term) == definition)
        names_declare(names, definition->term, strlen(definition->term), definition->iri.text);
    }
  }
}

/* Applies a context that the document itself does not name. `iri` may be NULL. */
static const ActiveContext *apply_outer(Expansion *expansion, const ActiveContext *context,
                                        const char *iri, const JsonOrigin *origin) {
  if (!context || !iri)
    return context;
  const Json reference = {
      .text = iri, .length = (uint32_t)strlen(iri), .size = 1, .type = JSON_STRING};
  const Json *kept = arena_copy(&expansion->processor.arena, &reference, sizeof reference);
  return expansion->top_context =
             context_apply(&expansion->processor, context, kept, origin, SCOPE_EMBEDDED);
}

static bool emit_items(Expansion *expansion, ExpandedItems *items) {
  resolve_items(expansion);
  const bool emitted = emit_nodes(expansion->sink, items->first, &expansion->processor.error);
  *items = (ExpandedItems){0};
  arena_clear(&expansion->items);
  return emitted;
}

/* A long list of nodes is emitted a part at a time, so that its expanded form stays small. The
 * graph grows into the memory of the parts' JSON, which is given up unless it has a context. */
static bool convert_nodes(Expansion *expansion, JsonElement nodes) {
  enum { VALUES_IN_A_PART = 2000 };
  ExpandedItems items = {0};
  const Json *part = nodes.json;
  const char *spent = (const char *)(nodes.json + 1);
  expansion->part_has_context = false;
  FOR_EACH_ITEM (json, nodes.json) {
    if (json - part >= VALUES_IN_A_PART) {
      if (!emit_items(expansion, &items))
        return false;
      const char *end = (const char *)json;
      spent = expansion->part_has_context ? end : pages_discard(spent, (size_t)(end - spent));
      expansion->part_has_context = false;
      part = json;
    }
    if (!expand_element(expansion, (JsonElement){nodes.context, nodes.key, json, false}, &items))
      return false;
  }
  return emit_items(expansion, &items);
}

/* The value of "@graph", if the object has no other key but "@context". */
static const Json *plain_graph(const Json *object) {
  FOR_EACH_KEY (key, object)
    if (!json_is(key, "@graph") && !json_is(key, "@context"))
      return NULL;
  return json_member(object, "@graph");
}

/* A @graph that stands alone in the only document is the default graph. */
static bool convert_root(Expansion *expansion, JsonElement root, bool is_alone) {
  if (root.json->type == JSON_ARRAY)
    return convert_nodes(expansion, root);
  const Json *graph = is_alone ? plain_graph(root.json) : NULL;
  if (graph) {
    const JsonElement nodes = {
        context_of_object(expansion, root), {.keyword = KEYWORD_GRAPH}, graph, false};
    return nodes.context && convert_nodes(expansion, nodes);
  }
  ExpandedItems items = {0};
  const Expanded expanded = expand_element(expansion, root, &items);
  if (is_alone && expanded == EXPANDED_ONE && items.first && items.first->has_graph_alone)
    items.first = items.first->children;
  return expanded != EXPANDED_FAILED && emit_items(expansion, &items);
}

static bool convert_trees(Expansion *expansion, const JsonTree *trees, size_t count,
                          const char *linked_context) {
  const JsonOrigin caller = {.name = expansion->origin.name};
  const ActiveContext *context = context_new(&expansion->processor);
  context = apply_outer(expansion, context, expansion->processor.options->context, &caller);
  context = apply_outer(expansion, context, linked_context, &expansion->origin);
  for (size_t i = 0; context && i < count; i++) {
    const Json *root = trees[i].values.items;
    if (root->type < JSON_ARRAY)
      return expansion_fail(expansion, root, "loading document failed",
                            "JSON-LD is an object or an array");
    expansion->processor.steps_left += root->size;
    warn_of_replaced_keys(expansion, &trees[i]);
    if (!convert_root(expansion, (JsonElement){context, .json = root}, count == 1))
      return false;
  }
  return context != NULL;
}

static bool convert(const Text *file, const JsonTree *trees, size_t count,
                    const char *linked_context, const JsonLdOptions *options, QuadSink *sink,
                    GError **error) {
  g_autofree char *base = g_strdup(names_get_base(sink->names));
  g_autofree Expansion *expansion = g_new0(Expansion, 1);
  processor_init(&expansion->processor, options, base);
  expansion->sink = sink;
  expansion->origin = (JsonOrigin){file->name, file->iri ? file->iri : base, file->remote};
  expansion->buffer = g_string_new(NULL);
  expansion->warnings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  const bool read = convert_trees(expansion, trees, count, linked_context);
  if (!read)
    g_propagate_error(error, g_steal_pointer(&expansion->processor.error));
  else if (expansion->top_context)
    declare_names(expansion->top_context, sink->names);
  processor_clear(&expansion->processor);
  arena_clear(&expansion->items);
  term_batch_clear(&expansion->batch);
  g_string_free(expansion->buffer, TRUE);
  g_hash_table_unref(expansion->warnings);
  return read;
}

bool jsonld_read(Text *text, const JsonLdOptions *options, QuadSink *sink, GError **error) {
  g_auto(JsonTree) tree = {0};
  g_autofree char *linked_context = NULL;
  return find_linked_context(text, &linked_context, error) &&
         json_parse_data(&tree, text, location_at(text->name, 1, 1), error) &&
         convert(text, &tree, 1, linked_context, options, sink, error);
}

bool jsonld_read_scripts(const Text *page, const Script *scripts, size_t count,
                         const JsonLdOptions *options, QuadSink *sink, GError **error) {
  g_autofree JsonTree *trees = g_new0(JsonTree, count);
  g_autoptr(GError) failure = NULL;
  for (size_t i = 0; !failure && i < count; i++)
    json_parse_data(&trees[i], scripts[i].text, scripts[i].start, &failure);
  error_add_note(failure, "This is in a JSON-LD script (invalid script element).");
  if (failure)
    g_propagate_error(error, g_error_copy(failure));
  const bool read = !failure && convert(page, trees, count, NULL, options, sink, error);
  for (size_t i = 0; i < count; i++)
    json_tree_clear(&trees[i]);
  return read;
}

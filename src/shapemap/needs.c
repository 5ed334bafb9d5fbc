/* Which predicates a schema and a map can see. */
#include "compile/compiled.h"
#include "graph/filter.h"
#include "shapemap/map.h"

typedef struct {
  TripleFilter filter;
  shex_schema *schema;
  GPtrArray *endings; /* of the predicates in the map's patterns */
} Needs;

static bool needs_predicate(const TripleFilter *filter, const Term *predicate) {
  const Needs *needs = (const Needs *)filter;
  const Term *own = terms_find_foreign(needs->schema->document->terms, predicate);
  if (own && needs->schema->use_of[own->id])
    return true;
  for (guint i = 0; i < needs->endings->len; i++)
    if (g_str_has_suffix(predicate->text, needs->endings->pdata[i]))
      return true;
  return false;
}

static void free_needs(TripleFilter *filter) {
  Needs *needs = (Needs *)filter;
  shex_schema_unref(needs->schema);
  g_ptr_array_unref(needs->endings);
  g_free(needs);
}

/* The data's prefixes and base are not known yet, but however a name resolves, it ends in this. */
static char *ending_of(const Name *name) {
  const char *start = name->text + name->length;
  while (start > name->text && !strchr(":/", start[-1]))
    start--;
  return g_strdup(*start == '.' ? "" : start);
}

/* Returns false if a selector can see any predicate. */
static bool add_endings(const shex_map *map, GPtrArray *endings) {
  for (size_t i = 0; i < map->entries.count; i++) {
    const MapEntry *entry = &map->entries.items[i];
    if (entry->kind == SELECT_QUERY)
      return false;
    if (entry->kind != SELECT_PATTERN)
      continue;
    if (!entry->predicate)
      return false;
    g_ptr_array_add(endings, ending_of(entry->predicate));
  }
  return true;
}

static bool has_closed_shape(const Schema *schema) {
  for (size_t i = 0; i < schema->exprs.count; i++) {
    const ShapeExpr *source = schema->exprs.items[i]->source;
    if (source && source->kind == SHAPE_DEFINITION && source->shape.closed)
      return true;
  }
  return false;
}

void shex_graph_keep_only(shex_graph *graph, shex_schema *schema, const shex_map *map) {
  g_return_if_fail(graph && schema && map);
  g_autoptr(GPtrArray) endings = g_ptr_array_new_with_free_func(g_free);
  if (!graph_takes_filter(graph) || !add_endings(map, endings))
    return;
  Needs *needs = g_new(Needs, 1);
  *needs = (Needs){{needs_predicate, free_needs, has_closed_shape(schema), schema},
                   shex_schema_ref(schema),
                   g_steal_pointer(&endings)};
  graph_set_filter(graph, &needs->filter);
}

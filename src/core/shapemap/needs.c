/* What a schema and a map can see of the data. */
#include "core/compile/compiled.h"
#include "core/graph/filter.h"
#include "core/shapemap/map.h"

/* A map's names wait for the data's prefixes and base. But however a name resolves, it keeps its
 * ending, so an IRI that has no such ending is not the one that is named. */
typedef struct {
  const char *text;
  size_t length;
} Ending;

enum { LONGEST_HASHED = 8, BITS_FOR_AN_ENDING = 256 };

/* A set of endings as a bit filter: it has no false negatives, but may have false positives. */
typedef struct {
  uint8_t *bits;
  size_t mask;
  unsigned lengths; /* a bit for each */
} Endings;

typedef struct {
  TripleFilter filter;
  shex_schema *schema;
  bool *tests_values;   /* by the schema's id of a predicate */
  GPtrArray *selecting; /* the endings of the predicates in the map's patterns */
  Endings nodes;
} SchemaFilter;

static Ending ending_of(const Name *name) {
  const char *end = name->text + name->length;
  const char *start = end;
  while (start > name->text && start[-1] != ':' && start[-1] != '/')
    start--;
  return *start == '.' ? (Ending){end, 0} : (Ending){start, (size_t)(end - start)};
}

static size_t bit_for(const Endings *endings, const char *end, size_t length) {
  return hash_bytes(end - length, length) & endings->mask;
}

static void add_ending(Endings *endings, Ending ending) {
  const size_t length = MIN(ending.length, LONGEST_HASHED);
  const size_t bit = bit_for(endings, ending.text + ending.length, length);
  endings->bits[bit / 8] |= 1U << bit % 8;
  endings->lengths |= 1U << length;
}

static bool may_name(const TripleFilter *filter, const char *iri, size_t length) {
  const Endings *endings = &((const SchemaFilter *)filter)->nodes;
  for (size_t tried = 0; tried <= MIN(length, LONGEST_HASHED); tried++) {
    if (!(endings->lengths >> tried & 1))
      continue;
    const size_t bit = bit_for(endings, iri + length, tried);
    if (endings->bits[bit / 8] >> bit % 8 & 1)
      return true;
  }
  return false;
}

static Need need_of(const TripleFilter *filter, const Term *predicate) {
  const SchemaFilter *self = (const SchemaFilter *)filter;
  for (guint i = 0; i < self->selecting->len; i++)
    if (g_str_has_suffix(predicate->text, self->selecting->pdata[i]))
      return NEED_ALL;
  const Term *own = terms_find_foreign(self->schema->document->terms, predicate);
  if (!own || !self->schema->use_of[own->id])
    return NEED_NOTHING;
  return self->tests_values[own->id] || !filter->shortens_values ? NEED_ALL : NEED_IDENTITY;
}

static void free_filter(TripleFilter *filter) {
  SchemaFilter *self = (SchemaFilter *)filter;
  shex_schema_unref(self->schema);
  g_ptr_array_unref(self->selecting);
  g_free(self->tests_values);
  g_free(self->nodes.bits);
  g_free(self);
}

static void add_node(Endings *nodes, const Name *name) {
  for (size_t i = 0; name->kind == NAME_TRIPLE && i < PART_COUNT; i++)
    add_node(nodes, name->parts[i]);
  if (name_is_iri(name))
    add_ending(nodes, ending_of(name));
}

/* Returns false if a selector can see any predicate. */
static bool note_map(SchemaFilter *self, const shex_map *map) {
  enum { MOST_BITS = 1 << 22 };
  const size_t bits = (size_t)1 << g_bit_storage(map->entries.count * BITS_FOR_AN_ENDING | 8);
  self->nodes = (Endings){g_malloc0(MIN(bits, MOST_BITS) / 8), MIN(bits, MOST_BITS) - 1, 0};
  for (size_t i = 0; i < map->entries.count; i++) {
    const MapEntry *entry = &map->entries.items[i];
    if (entry->kind == SELECT_QUERY || (entry->kind == SELECT_PATTERN && !entry->predicate))
      return false;
    if (entry->kind == SELECT_PATTERN)
      g_ptr_array_add(self->selecting, g_strdup(ending_of(entry->predicate).text));
    /* Whether a bare name is an IRI or a slip depends on whether the data has that IRI. */
    if (entry->node && (entry->kind == SELECT_NODE || entry->node->kind == NAME_BARE))
      add_node(&self->nodes, entry->node);
  }
  self->filter.may_name = self->nodes.lengths ? may_name : NULL;
  return true;
}

static void note_constraints(SchemaFilter *self, const Clause *clause) {
  if (clause->kind == TRIPLE_CONSTRAINT)
    self->tests_values[clause->source->predicate->id] |=
        clause->value || clause->source->inverse || clause->source->actions.count;
  for (size_t i = 0; clause->kind != TRIPLE_INCLUDE && i < clause->operands.count; i++)
    note_constraints(self, clause->operands.items[i]);
}

static void note_schema(SchemaFilter *self, const Schema *schema) {
  self->tests_values = g_new0(bool, terms_count(schema->document->terms));
  for (size_t i = 0; i < schema->exprs.count; i++) {
    const ShapeExpr *source = schema->exprs.items[i]->source;
    self->filter.has_closed_shape |=
        source && source->kind == SHAPE_DEFINITION && source->shape.closed;
  }
  for (size_t i = 0; self->filter.shortens_values && i < schema->shape_clauses.count; i++)
    note_constraints(self, schema->shape_clauses.items[i]);
}

void shex_graph_keep_only(shex_graph *graph, shex_schema *schema, const shex_map *map,
                          shex_keep keep) {
  g_return_if_fail(graph && schema && map);
  if (!graph_takes_filter(graph))
    return;
  SchemaFilter *self = g_new(SchemaFilter, 1);
  *self = (SchemaFilter){.filter = {.need = need_of,
                                    .free = free_filter,
                                    .shortens_values = keep == SHEX_KEEP_SHORT_VALUES,
                                    .schema = schema},
                         .schema = shex_schema_ref(schema),
                         .selecting = g_ptr_array_new_with_free_func(g_free)};
  note_schema(self, schema);
  if (note_map(self, map))
    graph_set_filter(graph, &self->filter);
  else
    free_filter(&self->filter);
}

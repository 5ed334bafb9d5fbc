#include "store/database/database-source.h"

#include "core/graph/arc-query.h"
#include "store/database/stored-term.h"

typedef struct {
  Source source;
  Database *database;
  bool owns_database;
  /* The contexts to read. All are, if there are none and `reads_default` is false. */
  GPtrArray *context_texts;
  StoredNodes contexts;
  bool reads_default;
  GHashTable *blank_keys; /* of the blank nodes read, since Redland has no index of their labels */
  uint32_t generation;    /* of the graph, when those were read */
} DatabaseSource;

/* One query. */
typedef struct {
  DatabaseSource *self;
  const ArcQuery *arc_query;
  TermIds *selected; /* for a pattern */
} ArcReading;

static const Term *term_of(const DatabaseSource *self, TermId id) {
  return terms_get(graph_terms(self->source.graph), id);
}

static TermId read_node(DatabaseSource *self, const StoredNode *node) {
  const Term *term = terms_from_stored(graph_terms(self->source.graph), node);
  if (node->key)
    g_hash_table_insert(self->blank_keys, (gpointer)term, GSIZE_TO_POINTER(node->key));
  return term->id;
}

static Position near_position(const ArcQuery *arc_query) {
  return arc_query->incoming ? AT_OBJECT : AT_SUBJECT;
}

static Position far_position(const ArcQuery *arc_query) {
  return arc_query->incoming ? AT_SUBJECT : AT_OBJECT;
}

static bool is_wanted(const DatabaseSource *self, const StoredNode *selected) {
  IriFilter *filter = self->source.selection_filter;
  return !filter || selected->kind != TERM_IRI || filter->keeps(filter, selected->text);
}

static bool read_row(const StoredRow *row, void *data, GError **error) {
  const ArcReading *query = data;
  DatabaseSource *self = query->self;
  const ArcQuery *arc_query = query->arc_query;
  /* A literal is looked up by its text alone, which finds others too. */
  const ptrdiff_t index =
      arc_query->count
          ? arc_query_find(arc_query, read_node(self, &row->nodes[near_position(arc_query)]))
          : 0;
  const StoredNode *far = &row->nodes[far_position(arc_query)];
  if (index >= 0 && arc_query->answers)
    vector_push(&arc_query->answers[index]->arcs,
                (Arc){read_node(self, &row->nodes[AT_PREDICATE]), read_node(self, far), 0});
  else if (index >= 0 && is_wanted(self, far))
    vector_push(query->selected, read_node(self, far));
  return graph_count_read(self->source.graph, 1, error);
}

static StoredNode *stored_nodes(const DatabaseSource *self, const TermId *ids, size_t count) {
  StoredNode *nodes = g_new(StoredNode, count);
  for (size_t index = 0; index < count; index++) {
    const Term *term = term_of(self, ids[index]);
    nodes[index] = stored_from_term(term);
    nodes[index].key = GPOINTER_TO_SIZE(g_hash_table_lookup(self->blank_keys, term));
  }
  return nodes;
}

static RowQuery query_of_contexts(const DatabaseSource *self, unsigned positions, size_t limit) {
  return (RowQuery){.allowed[AT_CONTEXT] = {self->contexts.items, self->contexts.count},
                    .without_context = self->reads_default,
                    .positions = positions,
                    .limit = limit};
}

static bool read_arc_query(DatabaseSource *self, const ArcQuery *arc_query, TermIds *selected,
                           GError **error) {
  /* No table can hold a triple term. */
  if (arc_query->count && term_of(self, arc_query->nodes[0])->kind > TERM_LITERAL)
    return true;
  const size_t predicate_count =
      arc_query->only ? arc_query->only->count : arc_query->predicate != NO_TERM;
  g_autofree StoredNode *nodes = stored_nodes(self, arc_query->nodes, arc_query->count);
  g_autofree StoredNode *predicates = stored_nodes(
      self, arc_query->only ? arc_query->only->items : &arc_query->predicate, predicate_count);
  RowQuery query = query_of_contexts(self, 1U << far_position(arc_query), 0);
  query.many_predicates = arc_query->only != NULL;
  query.distinct = !arc_query->answers;
  query.allowed[near_position(arc_query)] = (NodeChoice){nodes, arc_query->count};
  query.allowed[AT_PREDICATE] = (NodeChoice){predicates, predicate_count};
  if (arc_query->count)
    query.positions |= arc_query->answers ? READ_TRIPLE : 1U << near_position(arc_query);
  ArcReading reading = {self, arc_query, selected};
  return database_read(self->database, &query, read_row, &reading, error);
}

static uint64_t group_of(Source *source G_GNUC_UNUSED, const Term *node) {
  return node->kind;
}

static bool answer_arc_query(Source *source, const ArcQuery *arc_query, GError **error) {
  return read_arc_query((DatabaseSource *)source, arc_query, NULL, error);
}

static DatabaseSource *refreshed(Source *source) {
  DatabaseSource *self = (DatabaseSource *)source;
  if (self->generation != graph_generation(source->graph))
    g_hash_table_remove_all(self->blank_keys);
  self->generation = graph_generation(source->graph);
  return self;
}

static bool fetch_arcs(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                       const TermIds *mentioned, GError **error) {
  static const ArcQueryReader reader = {group_of, answer_arc_query};
  return fetch_by_arc_queries(&reader, &refreshed(source)->source, requests, answers, count,
                              mentioned, error);
}

static bool select_nodes(Source *source, Pattern pattern, TermIds *nodes, GError **error) {
  DatabaseSource *self = refreshed(source);
  const ArcQuery arc_query = arc_query_of_pattern(&pattern);
  if (arc_query.count && !arc_query.incoming && term_of(self, pattern.other)->kind == TERM_LITERAL)
    return true;
  return read_arc_query(self, &arc_query, nodes, error);
}

typedef struct {
  DatabaseSource *self;
  DataQuads *quads;
} QuadReading;

static bool read_quad(const StoredRow *row, void *data, GError **error) {
  const QuadReading *query = data;
  Graph *graph = query->self->source.graph;
  TermId ids[POSITIONS];
  for (Position position = 0; position < POSITIONS; position++) {
    const Term *term = terms_from_stored(graph_terms(graph), &row->nodes[position]);
    ids[position] = term ? term->id : NO_TERM;
  }
  vector_push(query->quads,
              (DataQuad){ids[AT_SUBJECT], ids[AT_PREDICATE], ids[AT_OBJECT], ids[AT_CONTEXT], 0});
  return graph_count_read(graph, 1, error);
}

/* Redland has no index by context, so asking for the graphs one by one would take quadratic time.
 */
static bool read_quads(Source *source, DataQuads *quads, GError **error) {
  DatabaseSource *self = (DatabaseSource *)source;
  const RowQuery query = query_of_contexts(self, READ_QUAD, 0);
  QuadReading reading = {self, quads};
  return database_read(self->database, &query, read_quad, &reading, error);
}

typedef struct {
  DatabaseSource *self;
  Triples *triples;
} TripleReading;

static bool read_triple(const StoredRow *row, void *data, GError **error) {
  const TripleReading *reading = data;
  DatabaseSource *self = reading->self;
  const TermId subject = read_node(self, &row->nodes[AT_SUBJECT]);
  const TermId predicate = read_node(self, &row->nodes[AT_PREDICATE]);
  const TermId object = read_node(self, &row->nodes[AT_OBJECT]);
  vector_push(reading->triples, (Triple){subject, predicate, object, 0});
  return graph_count_read(self->source.graph, 1, error);
}

/* Narrows the query to the pattern, with `nodes` for room. False if nothing can match. */
static bool narrow_to_pattern(DatabaseSource *self, Triple pattern, RowQuery *query,
                              StoredNode nodes[POSITIONS]) {
  static const TermKind LAST_KINDS[] = {TERM_BLANK, TERM_IRI, TERM_LITERAL};
  const TermId ids[] = {pattern.subject, pattern.predicate, pattern.object};
  query->many_predicates = pattern.subject && !pattern.object;
  for (Position position = AT_SUBJECT; position <= AT_OBJECT; position++) {
    if (!ids[position])
      continue;
    if (term_of(self, ids[position])->kind > LAST_KINDS[position])
      return false;
    g_autofree StoredNode *node = stored_nodes(self, &ids[position], 1);
    nodes[position] = *node;
    query->allowed[position] = (NodeChoice){&nodes[position], 1};
  }
  return true;
}

static bool sample_triples(Source *source, Triple pattern, size_t most, Triples *triples,
                           bool *is_all, GError **error) {
  DatabaseSource *self = refreshed(source);
  StoredNode nodes[POSITIONS];
  RowQuery query = query_of_contexts(self, READ_TRIPLE, most < G_MAXINT ? most : 0);
  const bool read =
      !narrow_to_pattern(self, pattern, &query, nodes) ||
      database_read(self->database, &query, read_triple, &(TripleReading){self, triples}, error);
  *is_all = triples->count < most;
  return read;
}

static bool sample_graphs(Source *source, Triple pattern, size_t most, TermIds *names, bool *is_all,
                          GError **error) {
  DatabaseSource *self = refreshed(source);
  StoredNode nodes[POSITIONS];
  RowQuery query = query_of_contexts(self, READ_QUAD, most);
  DataQuads quads = {0};
  const bool read =
      !narrow_to_pattern(self, pattern, &query, nodes) ||
      database_read(self->database, &query, read_quad, &(QuadReading){self, &quads}, error);
  for (size_t i = 0; i < quads.count; i++)
    vector_push(names, quads.items[i].graph);
  *is_all = quads.count < most;
  vector_clear(&quads);
  return read;
}

static bool estimate_size(Source *source, uint64_t *size, GError **error) {
  return database_estimate_count(((DatabaseSource *)source)->database, size, error);
}

static bool note_row(const StoredRow *row G_GNUC_UNUSED, void *was_found,
                     GError **error G_GNUC_UNUSED) {
  *(bool *)was_found = true;
  return true;
}

static bool find_any_triple(Source *source, bool *has_triples, GError **error) {
  const DatabaseSource *self = (DatabaseSource *)source;
  const RowQuery query = query_of_contexts(self, 1U << AT_PREDICATE, 1);
  *has_triples = false;
  return database_read(self->database, &query, note_row, has_triples, error);
}

static DatabaseSource *source_new(Database *database);

static Source *open_graphs(Source *source, const Term *const *names, size_t count,
                           GError **error G_GNUC_UNUSED) {
  DatabaseSource *part = source_new(((DatabaseSource *)source)->database);
  for (size_t index = 0; index < count; index++) {
    part->reads_default |= !names[index];
    if (!names[index])
      continue;
    char *text = g_strdup(names[index]->text);
    g_ptr_array_add(part->context_texts, text);
    vector_push(&part->contexts, (StoredNode){.kind = names[index]->kind, .text = text});
  }
  return &part->source;
}

static void free_source(Source *source) {
  DatabaseSource *self = (DatabaseSource *)source;
  if (self->owns_database)
    database_free(self->database);
  g_ptr_array_unref(self->context_texts);
  vector_clear(&self->contexts);
  g_hash_table_unref(self->blank_keys);
  g_free(self);
}

static DatabaseSource *source_new(Database *database) {
  static const SourceClass class = {.fetch = fetch_arcs,
                                    .select = select_nodes,
                                    .sample = sample_triples,
                                    .sample_graphs = sample_graphs,
                                    .estimate_size = estimate_size,
                                    .open_graphs = open_graphs,
                                    .has_triples = find_any_triple,
                                    .read_quads = read_quads,
                                    .free = free_source};
  DatabaseSource *self = g_new(DatabaseSource, 1);
  *self = (DatabaseSource){
      .source = {.class = &class, .batch_size = ARC_QUERY_NODES, .has_lasting_labels = true},
      .database = database,
      .blank_keys = g_hash_table_new(NULL, NULL),
      .context_texts = g_ptr_array_new_with_free_func(g_free)};
  return self;
}

Source *database_source_new(Database *database) {
  DatabaseSource *self = source_new(database);
  self->owns_database = true;
  return &self->source;
}

#include "redland/model.h"

#include "core/graph/finding.h"
#include "redland/cleanup.h"
#include "redland/node.h"

#include <string.h>

/* librdf does not say whether a storage is indexed, so SHEX_ACCESS_AUTO times its look-ups and
 * weighs them against one pass. These are microseconds. */
enum { TOO_LITTLE_TO_WEIGH = 5000, LEAST_PER_NODE = 10 };
#define PASS_PER_TRIPLE 0.4

enum { PREDICATES_HELD = 32 };

typedef struct {
  FindingSource finding;
  librdf_world *world;
  librdf_model *model;
  GPtrArray *contexts; /* the graphs to read, with NULL for the default one; NULL for all */
  shex_access access;
  gint64 time_spent;
  size_t look_ups;
  size_t most; /* the triples that a search stops at */
  int size;    /* 0 until it is needed, since counting may itself be a pass; negative if unknown */
} ModelSource;

static librdf_stream *find_stream(const ModelSource *self, librdf_statement *pattern,
                                  librdf_node *context) {
  if (!pattern)
    return context ? librdf_model_context_as_stream(self->model, context)
                   : librdf_model_as_stream(self->model);
  return context ? librdf_model_find_statements_in_context(self->model, pattern, context)
                 : librdf_model_find_statements(self->model, pattern);
}

static librdf_stream *open_stream(const ModelSource *self, librdf_statement *pattern,
                                  librdf_node *context, GError **error) {
  if (context && !librdf_model_supports_contexts(self->model)) {
    fail(error, SHEX_CODE_UNSUPPORTED, "the model's storage has no contexts");
    return NULL;
  }
  librdf_stream *stream = find_stream(self, pattern, context);
  if (!stream)
    fail(error, SHEX_CODE_IO, "the model's storage cannot be read");
  return stream;
}

/* Statements on their way into the dictionary. */
typedef struct {
  Graph *graph;
  Triples *triples;
  size_t most;     /* it stops at so many triples */
  TermIds *graphs; /* the graph of each triple, unless this is NULL */
  TermBatch batch; /* the subject and object of each of the last triples */
  /* Holding a predicate's URI keeps its address its own, and spares a storage that decodes its
   * statements the making of it each time. */
  struct {
    raptor_uri *uri;
    TermId id;
  } predicates[PREDICATES_HELD];
} StatementCollector;

static TermId predicate_id(StatementCollector *collector, const librdf_node *predicate) {
  Terms *terms = graph_terms(collector->graph);
  raptor_uri *uri = predicate->type == RAPTOR_TERM_TYPE_URI ? predicate->value.uri : NULL;
  for (size_t i = 0; uri && i < PREDICATES_HELD; i++) {
    if (!collector->predicates[i].uri) {
      collector->predicates[i].uri = raptor_uri_copy(uri);
      collector->predicates[i].id = terms_from_node(terms, predicate)->id;
    }
    if (collector->predicates[i].uri == uri)
      return collector->predicates[i].id;
  }
  return terms_from_node(terms, predicate)->id;
}

static void resolve_batch(StatementCollector *collector) {
  TermBatch *batch = &collector->batch;
  const size_t first = collector->triples->count - batch->terms.count / 2;
  terms_intern_batch(graph_terms(collector->graph), batch);
  for (size_t i = 0; i < batch->terms.count / 2; i++) {
    collector->triples->items[first + i].subject = batch->terms.items[i * 2].id;
    collector->triples->items[first + i].object = batch->terms.items[i * 2 + 1].id;
  }
  term_batch_empty(batch);
}

static bool collect_statement(StatementCollector *collector, const librdf_statement *statement,
                              GError **error) {
  if (!statement || !statement->subject || !statement->predicate || !statement->object)
    return fail(error, SHEX_CODE_IO, "the model's storage gave an incomplete statement");
  const TermId predicate = predicate_id(collector, statement->predicate);
  term_batch_add_node(&collector->batch, graph_terms(collector->graph), statement->subject);
  term_batch_add_node(&collector->batch, graph_terms(collector->graph), statement->object);
  vector_push(collector->triples, (Triple){.predicate = predicate});
  if (collector->batch.terms.count >= BATCH_TERMS)
    resolve_batch(collector);
  return graph_count_read(collector->graph, 1, error);
}

/* Collects from one of the source's contexts, or from the whole model if it has none chosen. */
static bool collect_context(const ModelSource *self, librdf_statement *pattern,
                            librdf_node *context, StatementCollector *collector, GError **error) {
  g_autoptr(librdf_stream) stream = open_stream(self, pattern, context, error);
  if (!stream)
    return false;
  const bool default_only = self->contexts && !context;
  const bool asks = !context && (default_only || collector->graphs) &&
                    librdf_model_supports_contexts(self->model);
  for (; collector->triples->count < collector->most && !librdf_stream_end(stream);
       librdf_stream_next(stream)) {
    const librdf_node *name = asks ? librdf_stream_get_context2(stream) : context;
    if (default_only && name)
      continue;
    if (collector->graphs)
      vector_push(collector->graphs,
                  name ? terms_from_node(graph_terms(collector->graph), name)->id : NO_TERM);
    if (!collect_statement(collector, librdf_stream_get_object(stream), error))
      return false;
  }
  return true;
}

/* Appends the statements that match `pattern`, or all for NULL. `graphs` may be NULL. */
static bool collect(const ModelSource *self, librdf_statement *pattern, Triples *triples,
                    TermIds *graphs, GError **error) {
  StatementCollector collector = {.graph = self->finding.source.graph,
                                  .triples = triples,
                                  .most = self->most,
                                  .graphs = graphs};
  bool going = self->contexts || collect_context(self, pattern, NULL, &collector, error);
  for (guint i = 0; going && self->contexts && i < self->contexts->len; i++)
    going = collect_context(self, pattern, self->contexts->pdata[i], &collector, error);
  resolve_batch(&collector);
  term_batch_clear(&collector.batch);
  for (size_t i = 0; i < PREDICATES_HELD && collector.predicates[i].uri; i++)
    raptor_free_uri(collector.predicates[i].uri);
  return going;
}

static const Term *term_of(const ModelSource *self, TermId id) {
  return terms_get(graph_terms(self->finding.source.graph), id);
}

static librdf_node *node_of(const ModelSource *self, TermId id) {
  return id ? shex_term_to_node(term_of(self, id), self->world) : NULL;
}

static librdf_node *as_typed_string(const ModelSource *self, const Term *string) {
  g_autoptr(librdf_uri) datatype =
      librdf_new_uri(self->world, (const unsigned char *)string->qualifier->text);
  return librdf_new_node_from_typed_counted_literal(
      self->world, (const unsigned char *)string->text, string->length, NULL, 0, datatype);
}

/* Takes `object`. */
static bool collect_with_object(const ModelSource *self, Triple wanted, librdf_node *object,
                                Triples *triples, GError **error) {
  if (!wanted.subject && !wanted.predicate && !object)
    return collect(self, NULL, triples, NULL, error);
  g_autoptr(librdf_statement) pattern = librdf_new_statement_from_nodes(
      self->world, node_of(self, wanted.subject), node_of(self, wanted.predicate), object);
  return collect(self, pattern, triples, NULL, error);
}

/* Finds at least the triples that match. A storage keeps apart spellings that are one term here:
 * a string with and without its datatype, and a language tag in any case. */
static bool find(const FindingSource *source, Triple wanted, Triples *triples, GError **error) {
  const ModelSource *self = (const ModelSource *)source;
  const Term *object = term_of(self, wanted.object);
  const Term *qualifier = object ? object->qualifier : NULL;
  const Term *subject = term_of(self, wanted.subject);
  if (subject && (subject->kind == TERM_LITERAL || subject->kind == TERM_TRIPLE))
    return true;
  if (object && object->kind == TERM_TRIPLE)
    return true;
  if (qualifier && qualifier->kind == TERM_LANGUAGE)
    return collect_with_object(self, wanted, NULL, triples, error);
  if (qualifier && qualifier->id == XSD_STRING &&
      !collect_with_object(self, wanted, as_typed_string(self, object), triples, error))
    return false;
  return collect_with_object(self, wanted, node_of(self, wanted.object), triples, error);
}

static bool model_fetch(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                        const TermIds *mentioned, GError **error) {
  ModelSource *self = (ModelSource *)source;
  const gint64 start = g_get_monotonic_time();
  if (!finding_fetch(source, requests, answers, count, mentioned, error))
    return false;
  self->time_spent += g_get_monotonic_time() - start;
  self->look_ups += count;
  return true;
}

/* A tagged literal is found among all objects, so a sample of those would tell nothing. */
static bool model_sample(Source *source, Triple pattern, size_t most, Triples *triples,
                         bool *is_all, GError **error) {
  ModelSource bounded = *(ModelSource *)source;
  const Term *object = term_of(&bounded, pattern.object);
  const bool is_tagged = object && object->qualifier && object->qualifier->kind == TERM_LANGUAGE;
  bounded.most = is_tagged ? SIZE_MAX : most;
  const bool read = find(&bounded.finding, pattern, triples, error);
  *is_all = triples->count < bounded.most;
  return read;
}

static bool model_prefers_one_pass(Source *source, size_t nodes) {
  ModelSource *self = (ModelSource *)source;
  if (self->access != SHEX_ACCESS_AUTO || nodes == SIZE_MAX)
    return self->access != SHEX_ACCESS_BY_NODE;
  const double per_node = (double)self->time_spent / (double)MAX(self->look_ups, 1);
  const double by_node = (double)self->time_spent + (double)nodes * MAX(per_node, LEAST_PER_NODE);
  if (by_node < TOO_LITTLE_TO_WEIGH)
    return false;
  if (!self->size)
    self->size = librdf_model_size(self->model);
  return by_node > self->size * PASS_PER_TRIPLE;
}

static bool model_read_all(Source *source, Triples *triples, GError **error) {
  ModelSource *self = (ModelSource *)source;
  self->time_spent = 0;
  self->look_ups = 0;
  self->size = 0;
  return collect(self, NULL, triples, NULL, error);
}

static bool model_read_quads(Source *source, DataQuads *quads, GError **error) {
  Triples triples = {0};
  TermIds graphs = {0};
  const bool read = collect((ModelSource *)source, NULL, &triples, &graphs, error);
  for (size_t i = 0; i < MIN(triples.count, graphs.count); i++) {
    const Triple triple = triples.items[i];
    vector_push(quads,
                (DataQuad){triple.subject, triple.predicate, triple.object, graphs.items[i], 0});
  }
  vector_clear(&triples);
  vector_clear(&graphs);
  return read;
}

/* librdf's own list of contexts lacks the default graph, and may keep contexts that are empty. */
static bool list_context(const ModelSource *self, librdf_node *context, size_t most, TermIds *names,
                         GError **error) {
  g_autoptr(librdf_stream) stream = open_stream(self, NULL, context, error);
  if (!stream)
    return false;
  const bool asks = !context && librdf_model_supports_contexts(self->model);
  for (; names->count < most && !librdf_stream_end(stream); librdf_stream_next(stream)) {
    const librdf_node *node = asks ? librdf_stream_get_context2(stream) : context;
    if (self->contexts && !context && node)
      continue;
    const TermId name =
        node ? terms_from_node(graph_terms(self->finding.source.graph), node)->id : NO_TERM;
    if (!names->count || vector_last(names) != name)
      vector_push(names, name);
  }
  return true;
}

static bool list_contexts(const ModelSource *self, size_t most, TermIds *names, GError **error) {
  bool going = self->contexts || list_context(self, NULL, most, names, error);
  for (guint i = 0; going && self->contexts && i < self->contexts->len; i++)
    going = list_context(self, self->contexts->pdata[i], most, names, error);
  return going;
}

static bool model_list_graphs(Source *source, TermIds *names, GError **error) {
  return list_contexts((ModelSource *)source, SIZE_MAX, names, error);
}

static bool model_has_triples(Source *source, bool *has_triples, GError **error) {
  TermIds names = {0};
  const bool listed = list_contexts((ModelSource *)source, 1, &names, error);
  *has_triples = names.count > 0;
  vector_clear(&names);
  return listed;
}

static void free_context(gpointer context) {
  if (context)
    librdf_free_node(context);
}

static bool reads_context(const ModelSource *self, librdf_node *context) {
  for (guint i = 0; self->contexts && i < self->contexts->len; i++) {
    librdf_node *own = self->contexts->pdata[i];
    if (own == context || (own && context && librdf_node_equals(own, context)))
      return true;
  }
  return !self->contexts;
}

static Source *model_open_graphs(Source *source, const Term *const *names, size_t count,
                                 GError **error G_GNUC_UNUSED) {
  const ModelSource *self = (ModelSource *)source;
  ModelSource *part = (ModelSource *)model_source_new(self->model, NULL, self->access);
  part->contexts = g_ptr_array_new_with_free_func(free_context);
  for (size_t i = 0; i < count; i++) {
    g_autoptr(librdf_node) context = names[i] ? shex_term_to_node(names[i], self->world) : NULL;
    if (reads_context(self, context))
      g_ptr_array_add(part->contexts, g_steal_pointer(&context));
  }
  return &part->finding.source;
}

static void model_free(Source *source) {
  ModelSource *self = (ModelSource *)source;
  g_clear_pointer(&self->contexts, g_ptr_array_unref);
  g_free(self);
}

Source *model_source_new(librdf_model *model, librdf_node *context, shex_access access) {
  static const SourceClass class = {.fetch = model_fetch,
                                    .select = finding_select,
                                    .sample = model_sample,
                                    .prefers_one_pass = model_prefers_one_pass,
                                    .read_all = model_read_all,
                                    .list_graphs = model_list_graphs,
                                    .open_graphs = model_open_graphs,
                                    .has_triples = model_has_triples,
                                    .read_quads = model_read_quads,
                                    .free = model_free};
  ModelSource *self = g_new(ModelSource, 1);
  *self = (ModelSource){.finding = {{.class = &class, .batch_size = 1}, find},
                        .world = librdf_storage_get_world(librdf_model_get_storage(model)),
                        .model = model,
                        .access = access,
                        .most = SIZE_MAX};
  if (context) {
    self->contexts = g_ptr_array_new_with_free_func(free_context);
    g_ptr_array_add(self->contexts, librdf_new_node_from_node(context));
  }
  return &self->finding.source;
}

shex_graph *shex_graph_new_for_model(librdf_model *model, librdf_node *context,
                                     shex_access access) {
  g_return_val_if_fail(model && librdf_model_get_storage(model), NULL);
  return graph_new_for_source(model_source_new(model, context, access));
}

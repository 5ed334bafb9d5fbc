#include "shapemap/triples.h"

#include "base/redland.h"
#include "term/literal.h"

enum { SUBJECT, PREDICATE, OBJECT, POSITIONS };

struct GraphTriples {
  Graph *graph;
  rasqal_world *world;
  GError **error;
  GHashTable *originals; /* from the id of a literal as rasqal spells it to a GArray of TermId */
};

/* The matches of one triple pattern, found a subject at a time. */
typedef struct {
  GraphTriples *triples;
  TermId wanted[POSITIONS];
  TermIds subjects;
  size_t next_subject;
  VECTOR(Arc) arcs; /* the matches of the subject before `next_subject` */
  size_t arc;
} Match;

static bool is_respellable(const Term *term) {
  return term->kind == TERM_LITERAL && term_datatype(term) > XSD_STRING &&
         term_datatype(term) < VOCABULARY_SIZE;
}

static TermId respell(const GraphTriples *triples, TermId id) {
  Terms *terms = graph_terms(triples->graph);
  const Term *term = terms_get(terms, id);
  g_autoptr(rasqal_literal) value =
      is_respellable(term) ? term_to_rasqal(term, triples->world) : NULL;
  return value ? terms_from_rasqal(terms, value)->id : id;
}

static void note_original(GraphTriples *triples, TermId id) {
  gpointer key = GUINT_TO_POINTER(respell(triples, id));
  GArray *originals = g_hash_table_lookup(triples->originals, key);
  if (!originals) {
    originals = g_array_new(FALSE, FALSE, sizeof id);
    g_hash_table_insert(triples->originals, key, originals);
  }
  for (guint i = 0; i < originals->len; i++)
    if (g_array_index(originals, TermId, i) == id)
      return;
  g_array_append_val(originals, id);
}

void graph_triples_resolve(const GraphTriples *triples, rasqal_literal *value, TermIds *nodes) {
  const TermId id = terms_from_rasqal(graph_terms(triples->graph), value)->id;
  const GArray *originals = g_hash_table_lookup(triples->originals, GUINT_TO_POINTER(id));
  if (!originals)
    vector_push(nodes, id);
  for (guint i = 0; originals && i < originals->len; i++)
    vector_push(nodes, g_array_index(originals, TermId, i));
}

static bool read_arcs(const GraphTriples *triples, Request request, Arcs *arcs) {
  if (*triples->error)
    return false;
  const Fetch fetch = graph_arcs_now(triples->graph, request, arcs, triples->error);
  if (fetch == FETCH_UNKNOWABLE)
    fail(triples->error, SHEX_ERROR_UNSUPPORTED, "%s",
         graph_why_unknowable(triples->graph, request.node));
  return fetch == FETCH_READY;
}

static void find_subjects(Match *match) {
  const GraphTriples *triples = match->triples;
  const TermId predicate = match->wanted[PREDICATE];
  TermId object = match->wanted[OBJECT];
  if (object && is_respellable(terms_get(graph_terms(triples->graph), object)))
    object = NO_TERM;
  Arcs arcs = {0};
  if (match->wanted[SUBJECT]) {
    vector_push(&match->subjects, match->wanted[SUBJECT]);
  } else if (predicate && object) {
    if (read_arcs(triples, (Request){object, ARCS_IN, predicate}, &arcs))
      for (uint32_t i = 0; i < arcs.count; i++)
        vector_push(&match->subjects, arcs.items[i].value);
  } else if (!*triples->error) {
    graph_select(triples->graph, (Pattern){FOCUS_SUBJECT, predicate, object}, &match->subjects,
                 triples->error);
  }
}

static bool arc_matches(const Match *match, Arc arc) {
  const TermId predicate = match->wanted[PREDICATE];
  const TermId object = match->wanted[OBJECT];
  return (!predicate || arc.predicate == predicate) &&
         (!object || arc.value == object || respell(match->triples, arc.value) == object);
}

/* Moves on to the next subject with a match, if the current one has no more. */
static void match_settle(Match *match) {
  while (match->arc >= match->arcs.count && match->next_subject < match->subjects.count) {
    const Request request = {match->subjects.items[match->next_subject++], ARCS_OUT, NO_TERM};
    match->arc = match->arcs.count = 0;
    Arcs arcs = {0};
    if (!read_arcs(match->triples, request, &arcs))
      return;
    for (uint32_t i = 0; i < arcs.count; i++)
      if (arc_matches(match, arcs.items[i]))
        vector_push(&match->arcs, arcs.items[i]);
    graph_trim(match->triples->graph);
  }
}

/* `binds` has the positions whose variables this pattern gives their values. */
static Match *match_new(GraphTriples *triples, const rasqal_triple *pattern, unsigned binds) {
  rasqal_literal *const parts[] = {pattern->subject, pattern->predicate, pattern->object};
  Match *match = g_new0(Match, 1);
  match->triples = triples;
  for (unsigned i = 0; i < POSITIONS; i++) {
    rasqal_literal *value = binds & 1U << i ? NULL : rasqal_literal_value(parts[i]);
    if (value)
      match->wanted[i] = terms_from_rasqal(graph_terms(triples->graph), value)->id;
  }
  find_subjects(match);
  match_settle(match);
  return match;
}

static void match_free(Match *match) {
  vector_clear(&match->subjects);
  vector_clear(&match->arcs);
  g_free(match);
}

static rasqal_triple_parts bind_match(rasqal_triples_match *handle G_GNUC_UNUSED, void *user_data,
                                      rasqal_variable *variables[4], rasqal_triple_parts parts) {
  Match *match = user_data;
  GraphTriples *triples = match->triples;
  const Arc arc = match->arcs.items[match->arc];
  const TermId ids[] = {match->subjects.items[match->next_subject - 1], arc.predicate, arc.value};
  for (unsigned i = 0; i < POSITIONS; i++)
    for (unsigned earlier = 0; earlier < i; earlier++)
      if (variables[i] && variables[i] == variables[earlier] && ids[i] != ids[earlier])
        return RASQAL_TRIPLE_NONE;
  for (unsigned i = 0; i < POSITIONS; i++) {
    if (!variables[i] || !(parts & 1U << i))
      continue;
    const Term *term = terms_get(graph_terms(triples->graph), ids[i]);
    rasqal_literal *value = term_to_rasqal(term, triples->world);
    if (!value && !*triples->error) {
      g_autofree char *text = shex_term_to_string(term);
      fail(triples->error, SHEX_ERROR_UNSUPPORTED, "rasqal cannot hold the literal %s", text);
    }
    rasqal_variable_set_value(variables[i], value);
    if (is_respellable(term))
      note_original(triples, term->id);
  }
  return parts;
}

static void next_match(rasqal_triples_match *handle G_GNUC_UNUSED, void *user_data) {
  Match *match = user_data;
  match->arc++;
  match_settle(match);
}

static int is_end(rasqal_triples_match *handle G_GNUC_UNUSED, void *user_data) {
  const Match *match = user_data;
  return match->arc >= match->arcs.count;
}

static void finish_match(rasqal_triples_match *handle G_GNUC_UNUSED, void *user_data) {
  match_free(user_data);
}

static int init_match(rasqal_triples_match *handle, rasqal_triples_source *source G_GNUC_UNUSED,
                      void *user_data, rasqal_triple_meta *meta, rasqal_triple *pattern) {
  meta->bindings[SUBJECT] = rasqal_literal_as_variable(pattern->subject);
  meta->bindings[PREDICATE] = rasqal_literal_as_variable(pattern->predicate);
  meta->bindings[OBJECT] = rasqal_literal_as_variable(pattern->object);
  handle->user_data = match_new(*(GraphTriples **)user_data, pattern, meta->parts);
  handle->bind_match = bind_match;
  handle->next_match = next_match;
  handle->is_end = is_end;
  handle->finish = finish_match;
  return 0;
}

static int triple_present(rasqal_triples_source *source G_GNUC_UNUSED, void *user_data,
                          rasqal_triple *triple) {
  Match *match = match_new(*(GraphTriples **)user_data, triple, 0);
  const bool present = !is_end(NULL, match);
  match_free(match);
  return present;
}

static void free_source(void *user_data G_GNUC_UNUSED) {
}

static int new_source(rasqal_query *query G_GNUC_UNUSED, void *factory_data, void *user_data,
                      rasqal_triples_source *source) {
  *(GraphTriples **)user_data = factory_data;
  source->version = 1;
  source->init_triples_match = init_match;
  source->triple_present = triple_present;
  source->free_triples_source = free_source;
  return 0;
}

static int describe_factory(rasqal_triples_source_factory *factory) {
  factory->version = 1;
  factory->user_data_size = sizeof(GraphTriples *);
  factory->new_triples_source = new_source;
  return 0;
}

GraphTriples *graph_triples_new(Graph *graph, rasqal_world *world, GError **error) {
  GraphTriples *triples = g_new(GraphTriples, 1);
  *triples = (GraphTriples){graph, world, error,
                            g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref)};
  rasqal_set_triples_source_factory(world, describe_factory, triples);
  return triples;
}

void graph_triples_free(GraphTriples *triples) {
  if (!triples)
    return;
  g_hash_table_unref(triples->originals);
  g_free(triples);
}

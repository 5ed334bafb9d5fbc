/* Matches a triple pattern, against the data or the virtual predicate. */
#include "sparql/evaluate/evaluation.h"

bool is_node(QueryRun *evaluation, const ActiveGraph *graph, TermId term) {
  GHashTable *known = g_hash_table_lookup(evaluation->nodes, graph);
  if (!known) {
    known = g_hash_table_new(NULL, NULL);
    g_hash_table_insert(evaluation->nodes, (gpointer)graph, known);
  }
  bool found = g_hash_table_contains(known, GUINT_TO_POINTER(term));
  if (!found && !query_data_has_node(evaluation->data, graph, term, &found, failure_of(evaluation)))
    return false;
  if (found)
    g_hash_table_add(known, GUINT_TO_POINTER(term));
  return found;
}

static bool find_virtual(QueryRun *evaluation, const ActiveGraph *graph, Triple pattern,
                         Triples *matches) {
  Extensions *extensions = evaluation->options->extensions;
  TermIds subjects = {0};
  TermIds objects = {0};
  if (pattern.subject)
    vector_push(&subjects, pattern.subject);
  else
    query_data_nodes(evaluation->data, graph, &subjects, failure_of(evaluation));
  for (size_t i = 0; i < subjects.count && !has_failed(evaluation); i++) {
    objects.count = 0;
    extensions->find_objects(extensions, subjects.items[i], pattern.object, &objects,
                             failure_of(evaluation));
    for (size_t j = 0; j < objects.count; j++)
      vector_push(matches,
                  (Triple){.subject = subjects.items[i], pattern.predicate, objects.items[j]});
  }
  vector_clear(&subjects);
  vector_clear(&objects);
  return !has_failed(evaluation);
}

static bool is_virtual(const QueryRun *evaluation, TermId predicate) {
  return predicate && predicate == evaluation->virtual_predicate;
}

bool find_triples(QueryRun *evaluation, const ActiveGraph *graph, Triple pattern,
                  bool is_constant_predicate, Triples *matches) {
  if (is_constant_predicate && is_virtual(evaluation, pattern.predicate))
    return find_virtual(evaluation, graph, pattern, matches);
  return query_data_match(evaluation->data, graph, pattern, matches, failure_of(evaluation));
}

/* A variable ranges over the nodes of the graph, whether or not it is bound first. */
static bool subject_is_in_range(QueryRun *evaluation, const JoinStep *step,
                                const ActiveGraph *graph) {
  const PatternTerm *slots = step->element->triple.slots;
  const TermId subject = slot_value(evaluation, slots[SLOT_SUBJECT]);
  return !is_virtual(evaluation, evaluation->constants[slots[SLOT_PREDICATE].constant]) ||
         !subject || step->subject_is_node || slot_is_constant(evaluation, slots[SLOT_SUBJECT]) ||
         is_node(evaluation, graph, subject);
}

bool match_triple(QueryRun *evaluation, const JoinStep *step, const ActiveGraph *graph,
                  RowSink *sink) {
  const PatternTerm *slots = step->element->triple.slots;
  ElementState *state = &evaluation->elements[step->element->number];
  const Triple pattern = triple_values(evaluation, &step->element->triple);
  if (state->graph != graph || memcmp(&state->searched, &pattern, sizeof pattern) != 0) {
    state->graph = graph;
    state->searched = pattern;
    state->matches.count = 0;
    if (!find_triples(evaluation, graph, pattern, !slots[SLOT_PREDICATE].variable, &state->matches))
      return false;
  }
  if (!state->matches.count || !subject_is_in_range(evaluation, step, graph))
    return !has_failed(evaluation);
  const Variable variables[] = {slots[SLOT_SUBJECT].variable, slots[SLOT_PREDICATE].variable,
                                slots[SLOT_OBJECT].variable};
  for (size_t i = 0; i < state->matches.count; i++) {
    const Triple match = state->matches.items[i];
    const TermId values[] = {match.subject, match.predicate, match.object};
    if (!offer_bindings(evaluation, variables, values, SLOT_COUNT, sink))
      return false;
  }
  return true;
}

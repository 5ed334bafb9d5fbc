/* Matches a triple pattern, against the data or the virtual predicate. */
#include "sparql/evaluate/evaluation.h"

bool is_node(QueryRun *run, const ActiveGraph *graph, TermId term) {
  GHashTable *known = g_hash_table_lookup(run->nodes, graph);
  if (!known) {
    known = g_hash_table_new(NULL, NULL);
    g_hash_table_insert(run->nodes, (gpointer)graph, known);
  }
  bool found = g_hash_table_contains(known, GUINT_TO_POINTER(term));
  if (!found && !query_data_has_node(run->data, graph, term, &found, failure_of(run)))
    return false;
  if (found)
    g_hash_table_add(known, GUINT_TO_POINTER(term));
  return found;
}

static bool find_virtual(QueryRun *run, const ActiveGraph *graph, Triple pattern,
                         Triples *matches) {
  Extensions *extensions = run->options->extensions;
  TermIds subjects = {0};
  TermIds objects = {0};
  if (pattern.subject)
    vector_push(&subjects, pattern.subject);
  else
    query_data_nodes(run->data, graph, &subjects, failure_of(run));
  for (size_t i = 0; i < subjects.count && !has_failed(run); i++) {
    objects.count = 0;
    extensions->find_objects(extensions, subjects.items[i], pattern.object, &objects,
                             failure_of(run));
    for (size_t j = 0; j < objects.count; j++)
      vector_push(matches,
                  (Triple){.subject = subjects.items[i], pattern.predicate, objects.items[j]});
  }
  vector_clear(&subjects);
  vector_clear(&objects);
  return !has_failed(run);
}

/* The graph's only part, if that has the dataset's dictionary. Otherwise NULL. */
static Graph *only_part(const QueryRun *run, const ActiveGraph *graph) {
  Graph *part = graph->parts.count == 1 ? graph->parts.items[0] : NULL;
  return part && (part == run->data->whole || graph_terms(part) == run->data->terms) ? part : NULL;
}

static Index *index_of(const QueryRun *run, const ActiveGraph *graph) {
  Graph *part = only_part(run, graph);
  return part ? graph_index_at_hand(part) : NULL;
}

/* Once the searches in a store have cost as much as reading all of it, it is read. */
static void count_look_up(QueryRun *run, const ActiveGraph *graph) {
  enum { LOOK_UPS_PER_CHECK = 256 };
  if (++run->look_ups % LOOK_UPS_PER_CHECK == 0 && graph->parts.count == 1)
    graph_index_if_cheaper(graph->parts.items[0], (double)run->look_ups * ROWS_PER_LOOK_UP,
                           failure_of(run));
}

TripleCursor find_triples(QueryRun *run, const ActiveGraph *graph, Triple pattern,
                          bool is_constant_predicate, Triples *buffer) {
  const bool is_virtual = is_constant_predicate && is_virtual_predicate(run, pattern.predicate);
  Index *index = is_virtual ? NULL : index_of(run, graph);
  if (index)
    return cursor_in_index(index, pattern);
  buffer->count = 0;
  if (!has_failed(run))
    count_look_up(run, graph);
  if (!has_failed(run) && is_virtual)
    find_virtual(run, graph, pattern, buffer);
  else if (!has_failed(run))
    query_data_match(run->data, graph, pattern, buffer, failure_of(run));
  return cursor_in_list(buffer->items, has_failed(run) ? 0 : buffer->count);
}

/* A variable ranges over the nodes of the graph, whether or not it is bound first. */
static bool subject_is_in_range(QueryRun *run, const JoinStep *step, const ActiveGraph *graph) {
  const PatternTerm slot = step->element->triple.slots[SLOT_SUBJECT];
  const TermId subject = slot_value(run, slot);
  return !has_virtual_predicate(run, step->element) || !subject || step->subject_is_node ||
         slot_is_constant(run, slot) || is_node(run, graph, subject);
}

/* The variables that each match of a pattern binds. */
typedef struct {
  Variable variables[SLOT_COUNT]; /* NO_VARIABLE where the slot has a value */
  bool has_repeat;
} FreeSlots;

static FreeSlots free_slots(const PatternTerm *slots, Triple pattern) {
  const Variable subject = pattern.subject ? NO_VARIABLE : slots[SLOT_SUBJECT].variable;
  const Variable predicate = pattern.predicate ? NO_VARIABLE : slots[SLOT_PREDICATE].variable;
  const Variable object = pattern.object ? NO_VARIABLE : slots[SLOT_OBJECT].variable;
  return (FreeSlots){{subject, predicate, object},
                     (subject && (subject == predicate || subject == object)) ||
                         (predicate && predicate == object)};
}

/* This is the innermost loop of a join, so it binds without the trail. */
static bool offer_matches(QueryRun *run, TripleCursor *cursor, FreeSlots slots, RowSink *sink) {
  const Variable *variables = slots.variables;
  TermId *row = run->row;
  bool goes_on = true;
  for (Triple match; goes_on && cursor_next(cursor, &match);) {
    const TermId values[] = {match.subject, match.predicate, match.object};
    if (slots.has_repeat) {
      goes_on = offer_bindings(run, variables, values, SLOT_COUNT, sink);
      continue;
    }
    for (size_t i = 0; i < SLOT_COUNT; i++)
      row[variables[i]] = values[i];
    row[NO_VARIABLE] = NO_TERM;
    goes_on = count_step(run) && sink->accept(sink);
  }
  for (size_t i = 0; i < SLOT_COUNT; i++)
    row[variables[i]] = NO_TERM;
  return goes_on;
}

/* Asks a store or endpoint at once for the arcs that later steps are going to need one by one. */
static bool read_ahead(QueryRun *run, const JoinStep *step, Graph *graph, const Triple *matches,
                       size_t count) {
  TermIds nodes = {0};
  for (size_t i = 0; i < count; i++) {
    if (step->reads_subject)
      vector_push(&nodes, matches[i].subject);
    if (step->reads_object)
      vector_push(&nodes, matches[i].object);
  }
  const bool read = graph_read_ahead(graph, nodes.items, nodes.count, failure_of(run));
  vector_clear(&nodes);
  return read;
}

static bool offer_list(QueryRun *run, const JoinStep *step, const ActiveGraph *graph,
                       const Triples *matches, RowSink *sink) {
  enum { FIRST_PART = 16 };
  const TriplePattern *pattern = &step->element->triple;
  const FreeSlots slots = free_slots(pattern->slots, triple_values(run, pattern));
  Graph *part = matches->count > 1 && run->data->is_lazy ? only_part(run, graph) : NULL;
  size_t size = run->stops_early ? FIRST_PART : READ_AHEAD_NODES;
  for (size_t done = 0; done < matches->count;
       done += size, size = MIN(size * 2, READ_AHEAD_NODES)) {
    size = MIN(size, matches->count - done);
    TripleCursor cursor = cursor_in_list(matches->items + done, size);
    if ((part && !read_ahead(run, step, part, matches->items + done, size)) ||
        !offer_matches(run, &cursor, slots, sink))
      return false;
  }
  return true;
}

/* A query that stops early may be content with a store's first few matches. */
static bool match_sample_first(QueryRun *run, const JoinStep *step, const ActiveGraph *graph,
                               Triple pattern, RowSink *sink) {
  enum { SAMPLE_SIZE = 256 };
  Triples matches = {0};
  g_auto(RowSet) given = {.rows.width = SLOT_COUNT};
  bool is_all = false;
  bool goes_on = true;
  for (size_t most = SAMPLE_SIZE; goes_on && !is_all; most *= SAMPLE_SIZE / 4) {
    matches.count = 0;
    goes_on =
        graph_sample(only_part(run, graph), pattern, most, &matches, &is_all, failure_of(run));
    size_t kept = 0;
    for (size_t i = 0; i < matches.count; i++) {
      const Triple match = matches.items[i];
      if (row_set_add(&given, (const TermId[]){match.subject, match.predicate, match.object}))
        matches.items[kept++] = match;
    }
    matches.count = kept;
    goes_on = goes_on && offer_list(run, step, graph, &matches, sink);
  }
  vector_clear(&matches);
  return goes_on;
}

static bool match_without_index(QueryRun *run, const JoinStep *step, const ActiveGraph *graph,
                                Triple pattern, RowSink *sink) {
  const Element *element = step->element;
  ElementState *state = &run->elements[element->number];
  const Graph *part = only_part(run, graph);
  if (run->stops_early && !pattern.subject && part && graph_can_sample(part) &&
      !has_virtual_predicate(run, element) && !state->spent++)
    return match_sample_first(run, step, graph, pattern, sink);
  if (state->graph != graph || memcmp(&state->searched, &pattern, sizeof pattern) != 0) {
    state->graph = graph;
    state->searched = pattern;
    find_triples(run, graph, pattern, has_virtual_predicate(run, element), &state->matches);
  }
  if (has_failed(run) || !state->matches.count || !subject_is_in_range(run, step, graph))
    return !has_failed(run);
  return offer_list(run, step, graph, &state->matches, sink);
}

bool match_triple(QueryRun *run, const JoinStep *step, const ActiveGraph *graph, RowSink *sink) {
  const Element *element = step->element;
  const Triple pattern = triple_values(run, &element->triple);
  Index *index = has_virtual_predicate(run, element) ? NULL : index_of(run, graph);
  if (!index)
    return match_without_index(run, step, graph, pattern, sink);
  TripleCursor cursor = cursor_in_index(index, pattern);
  return offer_matches(run, &cursor, free_slots(element->triple.slots, pattern), sink);
}

/* Matches a property path, by walking it from one end.
 *
 * Outside "?", "*" and "+" each way to a node counts. Inside them only the nodes count, so each
 * part of the path gives each node once, and a walk is linear in what it reaches. */
#include "sparql/evaluate/evaluation.h"

#include <stdlib.h>

/* After so many nodes, one walk from a constant end serves the rows that are still to come. */
enum { NODES_BEFORE_TURNING = 4096 };

typedef struct {
  QueryRun *evaluation;
  const ActiveGraph *graph;
  Triples triples;
  RowSet *given; /* inside a repetition: pairs of a part's number and a node that it gave */
} PathWalk;

typedef struct {
  const TermId *items;
  size_t count;
} Nodes;

static Nodes nodes_of(const TermIds *ids) {
  return (Nodes){ids->items, ids->count};
}

static void walk_path(PathWalk *walk, const Path *path, bool forward, Nodes starts, TermIds *ends);

static bool is_excluded(const PathWalk *walk, const Path *path, TermId predicate) {
  for (size_t i = 0; i < path->parts.count; i++)
    if (walk->evaluation->constants[path->parts.items[i]->predicate] == predicate)
      return true;
  return false;
}

/* For a link or a negated set. */
static void walk_arcs(PathWalk *walk, const Path *path, bool forward, Nodes starts, TermIds *ends) {
  QueryRun *evaluation = walk->evaluation;
  for (size_t i = 0; i < starts.count && count_step(evaluation); i++) {
    Triple pattern = {.predicate = evaluation->constants[path->predicate]};
    *(forward ? &pattern.subject : &pattern.object) = starts.items[i];
    walk->triples.count = 0;
    find_triples(evaluation, walk->graph, pattern, true, &walk->triples);
    for (size_t j = 0; j < walk->triples.count; j++) {
      const Triple triple = walk->triples.items[j];
      if (!is_excluded(walk, path, triple.predicate))
        vector_push(ends, forward ? triple.object : triple.subject);
    }
  }
}

static void append_nodes(TermIds *ends, Nodes nodes) {
  for (size_t i = 0; i < nodes.count; i++)
    vector_push(ends, nodes.items[i]);
}

static void walk_sequence(PathWalk *walk, const Path *path, bool forward, Nodes starts,
                          TermIds *ends) {
  TermIds reached[2] = {0};
  for (size_t i = 0; i < path->parts.count; i++) {
    TermIds *next = &reached[i % 2];
    next->count = 0;
    walk_path(walk, path->parts.items[forward ? i : path->parts.count - 1 - i], forward, starts,
              next);
    starts = nodes_of(next);
  }
  append_nodes(ends, starts);
  vector_clear(&reached[0]);
  vector_clear(&reached[1]);
}

/* It ends because the repeated part gives each node only once. */
static void walk_repetition(PathWalk *walk, const Path *path, bool forward, Nodes starts,
                            TermIds *ends) {
  if (path->kind != PATH_ONE_OR_MORE)
    append_nodes(ends, starts);
  TermIds reached[2] = {0};
  for (size_t round = 0; starts.count && !(round && path->kind == PATH_ZERO_OR_ONE); round++) {
    TermIds *next = &reached[round % 2];
    next->count = 0;
    walk_path(walk, path->parts.items[0], forward, starts, next);
    starts = nodes_of(next);
    append_nodes(ends, starts);
  }
  vector_clear(&reached[0]);
  vector_clear(&reached[1]);
}

static void walk_outermost_repetition(PathWalk *walk, const Path *path, bool forward, Nodes starts,
                                      TermIds *ends) {
  for (size_t i = 0; i < starts.count; i++) {
    g_auto(RowSet) given = {.rows.width = 2};
    walk->given = &given;
    walk_path(walk, path, forward, (Nodes){&starts.items[i], 1}, ends);
    walk->given = NULL;
  }
}

static void drop_given(PathWalk *walk, const Path *path, TermIds *ends, size_t first) {
  size_t kept = first;
  for (size_t i = first; i < ends->count; i++)
    if (row_set_add(walk->given, (const TermId[]){path->number, ends->items[i]}))
      ends->items[kept++] = ends->items[i];
  ends->count = kept;
}

static void walk_path(PathWalk *walk, const Path *path, bool forward, Nodes starts, TermIds *ends) {
  const size_t first = ends->count;
  if (path->kind <= PATH_NEGATED)
    walk_arcs(walk, path, forward, starts, ends);
  else if (path->kind == PATH_SEQUENCE)
    walk_sequence(walk, path, forward, starts, ends);
  else if (path->kind >= PATH_ZERO_OR_ONE)
    (walk->given ? walk_repetition : walk_outermost_repetition)(walk, path, forward, starts, ends);
  else
    for (size_t i = 0; i < path->parts.count; i++)
      walk_path(walk, path->parts.items[i], forward != (path->kind == PATH_INVERSE), starts, ends);
  if (walk->given)
    drop_given(walk, path, ends, first);
}

/* Leaves the ends in the element's state. */
static ElementState *find_ends(QueryRun *evaluation, const Element *element,
                               const ActiveGraph *graph, TermId start, bool forward) {
  ElementState *state = &evaluation->elements[element->number];
  const Triple search = {.subject = forward ? start : NO_TERM, .object = forward ? NO_TERM : start};
  if (state->graph == graph && memcmp(&state->searched, &search, sizeof search) == 0)
    return state;
  state->graph = graph;
  state->searched = search;
  state->ends.count = 0;
  state->ends_are_sorted = false;
  PathWalk walk = {.evaluation = evaluation, .graph = graph};
  walk_path(&walk, element->path, forward, (Nodes){&start, 1}, &state->ends);
  vector_clear(&walk.triples);
  state->nodes_reached += state->ends.count + 1;
  return state;
}

static int compare_ids(const void *left, const void *right) {
  const TermId a = *(const TermId *)left;
  const TermId b = *(const TermId *)right;
  return (a > b) - (a < b);
}

/* The ends that are `wanted`, or all of them for NO_TERM. */
static Nodes select_ends(ElementState *state, TermId wanted) {
  const Nodes all = nodes_of(&state->ends);
  if (!wanted || !all.count)
    return all;
  if (!state->ends_are_sorted)
    qsort(state->ends.items, all.count, sizeof wanted, compare_ids);
  state->ends_are_sorted = true;
  Nodes run = {bsearch(&wanted, all.items, all.count, sizeof wanted, compare_ids), 0};
  if (!run.items)
    return run;
  while (run.items > all.items && run.items[-1] == wanted)
    run.items--;
  while (run.items + run.count < all.items + all.count && run.items[run.count] == wanted)
    run.count++;
  return run;
}

/* Between two variables, a path without steps matches only the nodes of the graph. */
static bool match_from(QueryRun *evaluation, const Element *element, const ActiveGraph *graph,
                       TermId start, bool forward, bool may_be_absent, RowSink *sink) {
  const PatternTerm near = element->triple.slots[forward ? SLOT_SUBJECT : SLOT_OBJECT];
  const PatternTerm far = element->triple.slots[forward ? SLOT_OBJECT : SLOT_SUBJECT];
  const bool is_loop = near.variable && near.variable == far.variable;
  ElementState *state = find_ends(evaluation, element, graph, start, forward);
  const Nodes ends = select_ends(state, is_loop ? start : slot_value(evaluation, far));
  if (has_failed(evaluation) || (ends.count && may_be_absent && !is_node(evaluation, graph, start)))
    return !has_failed(evaluation);
  const Variable variables[] = {near.variable, far.variable};
  for (size_t i = 0; i < ends.count; i++)
    if (!offer_bindings(evaluation, variables, (const TermId[]){start, ends.items[i]}, 2, sink))
      return false;
  return true;
}

static bool match_from_all(QueryRun *evaluation, const Element *element, const ActiveGraph *graph,
                           RowSink *sink) {
  TermIds nodes = {0};
  bool goes_on = query_data_nodes(evaluation->data, graph, &nodes, failure_of(evaluation));
  for (size_t i = 0; goes_on && i < nodes.count; i++)
    goes_on = match_from(evaluation, element, graph, nodes.items[i], true, false, sink);
  vector_clear(&nodes);
  return goes_on;
}

bool match_path(QueryRun *evaluation, const JoinStep *step, const ActiveGraph *graph,
                RowSink *sink) {
  const Element *element = step->element;
  const PatternTerm subject = element->triple.slots[SLOT_SUBJECT];
  const PatternTerm object = element->triple.slots[SLOT_OBJECT];
  if (!slot_value(evaluation, subject) && !slot_value(evaluation, object))
    return match_from_all(evaluation, element, graph, sink);
  const bool turns = subject.variable && !object.variable &&
                     evaluation->elements[element->number].nodes_reached > NODES_BEFORE_TURNING;
  const bool forward = slot_value(evaluation, subject) && !turns;
  const bool may_be_absent = !slot_is_constant(evaluation, subject) &&
                             !slot_is_constant(evaluation, object) &&
                             !(forward ? step->subject_is_node : step->object_is_node);
  return match_from(evaluation, element, graph, slot_value(evaluation, forward ? subject : object),
                    forward, may_be_absent, sink);
}

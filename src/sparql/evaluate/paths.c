/* Matches a property path. Outside "?", "*" and "+", each way to a node is a solution, so this
 * follows the path as it is written, and gives each end as soon as it is found. */
#include "sparql/evaluate/walks.h"

typedef struct EndSink EndSink;

/* Takes an end of a path. Returns false to stop the search. */
struct EndSink {
  bool (*accept)(EndSink *self, TermId end);
};

typedef struct {
  QueryRun *run;
  const ActiveGraph *graph;
  GHashTable **walkers;
} PathSearch;

/* `goal` is the only end that is wanted, or NO_TERM. */
typedef struct {
  const Path *path;
  bool forward;
  TermId goal;
} Leg;

static bool follow(const PathSearch *search, Leg leg, TermId start, EndSink *sink);

static bool follow_arcs(const PathSearch *search, Leg leg, TermId start, EndSink *sink) {
  QueryRun *run = search->run;
  const Triple pattern = {leg.forward ? start : leg.goal, run->constants[leg.path->predicate],
                          leg.forward ? leg.goal : start, 0};
  Triples buffer = {0};
  TripleCursor cursor = find_triples(run, search->graph, pattern, true, &buffer);
  bool goes_on = count_step(run);
  for (Triple arc; goes_on && cursor_next(&cursor, &arc);)
    goes_on = count_step(run) && (path_excludes(run, leg.path, arc.predicate) ||
                                  sink->accept(sink, leg.forward ? arc.object : arc.subject));
  vector_clear(&buffer);
  return goes_on;
}

typedef struct {
  EndSink sink;
  const PathSearch *search;
  Leg leg;
  size_t parts_done;
  EndSink *next;
} Sequence;

static bool follow_sequence(EndSink *sink, TermId start) {
  Sequence rest = *(Sequence *)sink;
  const size_t count = rest.leg.path->parts.count;
  const size_t part = rest.leg.forward ? rest.parts_done : count - 1 - rest.parts_done;
  const bool is_last = ++rest.parts_done == count;
  const Leg leg = {rest.leg.path->parts.items[part], rest.leg.forward,
                   is_last ? rest.leg.goal : NO_TERM};
  return follow(rest.search, leg, start, is_last ? rest.next : &rest.sink);
}

static Walker *walker_for(const PathSearch *search, const Path *repetition) {
  if (!*search->walkers)
    *search->walkers = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)walker_free);
  Walker *walker = g_hash_table_lookup(*search->walkers, repetition);
  if (!walker) {
    walker = walker_new(search->run, repetition);
    g_hash_table_insert(*search->walkers, (gpointer)repetition, walker);
  }
  return walker;
}

static bool follow_repetition(const PathSearch *search, Leg leg, TermId start, EndSink *sink) {
  Walker *walker = walker_for(search, leg.path);
  if (leg.goal) {
    const bool connects = walker_connects(walker, search->graph, leg.forward ? start : leg.goal,
                                          leg.forward ? leg.goal : start);
    return count_step(search->run) && (!connects || sink->accept(sink, leg.goal));
  }
  Walk *walk = walker_start(walker, search->graph, start, leg.forward);
  TermId end = NO_TERM;
  for (size_t i = 0; (end = walk_end(walk, i)); i++)
    if (!count_step(search->run) || !sink->accept(sink, end))
      return false;
  return !has_failed(search->run);
}

static bool follow(const PathSearch *search, Leg leg, TermId start, EndSink *sink) {
  const Path *path = leg.path;
  if (path->kind <= PATH_NEGATED)
    return follow_arcs(search, leg, start, sink);
  if (path->kind >= PATH_ZERO_OR_ONE)
    return follow_repetition(search, leg, start, sink);
  if (path->kind == PATH_SEQUENCE)
    return follow_sequence(&(Sequence){{follow_sequence}, search, leg, 0, sink}.sink, start);
  for (size_t i = 0; i < path->parts.count; i++) {
    const Leg part = {path->parts.items[i], leg.forward != (path->kind == PATH_INVERSE), leg.goal};
    if (!follow(search, part, start, sink))
      return false;
  }
  return true;
}

bool path_may_be_empty(const Path *path) {
  if (path->kind <= PATH_NEGATED || path->kind == PATH_ZERO_OR_ONE ||
      path->kind == PATH_ZERO_OR_MORE)
    return path->kind > PATH_NEGATED;
  const bool needs_all = path->kind == PATH_SEQUENCE;
  for (size_t i = 0; i < path->parts.count; i++)
    if (path_may_be_empty(path->parts.items[i]) != needs_all)
      return !needs_all;
  return needs_all;
}

typedef struct {
  EndSink sink;
  size_t count, most;
} EndCounter;

static bool count_end(EndSink *sink, TermId end G_GNUC_UNUSED) {
  EndCounter *counter = (EndCounter *)sink;
  return ++counter->count < counter->most;
}

size_t count_path_ends(QueryRun *run, const Path *path, TermId start, bool forward, size_t most) {
  g_autoptr(GHashTable) walkers = NULL;
  const PathSearch search = {run, &run->data->default_graph, &walkers};
  EndCounter counter = {{count_end}, 0, most};
  follow(&search, (Leg){path, forward, NO_TERM}, start, &counter.sink);
  return counter.count;
}

/* Binds the two ends of a path. */
typedef struct {
  EndSink sink;
  PathSearch search;
  Variable variables[2]; /* at the start, and at the end */
  TermId start;
  bool may_be_absent; /* the start must yet be shown to be a node of the graph */
  RowSink *next;
} EndBinder;

/* Between two variables, a path without steps matches only the nodes of the graph. */
static bool bind_end(EndSink *sink, TermId end) {
  EndBinder *binder = (EndBinder *)sink;
  QueryRun *run = binder->search.run;
  if (binder->may_be_absent && !is_node(run, binder->search.graph, binder->start))
    return !has_failed(run);
  binder->may_be_absent = false;
  return offer_bindings(run, binder->variables, (const TermId[]){binder->start, end}, 2,
                        binder->next);
}

/* Adds the nodes from which a first step of the path leads somewhere. */
static void add_starts(const PathSearch *search, const Path *path, bool forward, RowSet *starts) {
  QueryRun *run = search->run;
  if (path->kind <= PATH_NEGATED) {
    Triples buffer = {0};
    const Triple pattern = {.predicate = run->constants[path->predicate]};
    TripleCursor cursor = find_triples(run, search->graph, pattern, true, &buffer);
    for (Triple arc; count_step(run) && cursor_next(&cursor, &arc);)
      row_set_add(starts, forward ? &arc.subject : &arc.object);
    vector_clear(&buffer);
    return;
  }
  for (size_t i = 0; i < path->parts.count; i++) {
    const Path *part = path->parts.items[forward ? i : path->parts.count - 1 - i];
    add_starts(search, part, forward != (path->kind == PATH_INVERSE), starts);
    if (path->kind == PATH_SEQUENCE && !path_may_be_empty(part))
      break;
  }
}

static bool match_from_all(const Element *element, EndBinder *binder) {
  const PathSearch *search = &binder->search;
  QueryRun *run = search->run;
  g_auto(RowSet) starts = {.rows.width = 1};
  if (path_may_be_empty(element->path))
    query_data_nodes(run->data, search->graph, &starts.rows.cells, failure_of(run));
  else
    add_starts(search, element->path, true, &starts);
  const bool is_loop = binder->variables[0] == binder->variables[1];
  bool goes_on = !has_failed(run);
  for (size_t i = 0; goes_on && i < starts.rows.cells.count; i++) {
    binder->start = starts.rows.cells.items[i];
    const Leg leg = {element->path, true, is_loop ? binder->start : NO_TERM};
    goes_on = follow(search, leg, binder->start, &binder->sink);
  }
  return goes_on;
}

bool match_path(QueryRun *run, const JoinStep *step, const ActiveGraph *graph, RowSink *sink) {
  const Element *element = step->element;
  const PatternTerm subject = element->triple.slots[SLOT_SUBJECT];
  const PatternTerm object = element->triple.slots[SLOT_OBJECT];
  const bool forward = slot_value(run, subject) || !slot_value(run, object);
  const PatternTerm near = forward ? subject : object;
  const PatternTerm far = forward ? object : subject;
  EndBinder binder = {{bind_end},
                      {run, graph, &run->elements[element->number].walkers},
                      {near.variable, far.variable},
                      slot_value(run, near),
                      .next = sink};
  if (!binder.start)
    return match_from_all(element, &binder);
  binder.may_be_absent = !slot_is_constant(run, subject) && !slot_is_constant(run, object) &&
                         !(forward ? step->subject_is_node : step->object_is_node) &&
                         (run->uses_virtual_predicate || path_may_be_empty(element->path));
  return follow(&binder.search, (Leg){element->path, forward, slot_value(run, far)}, binder.start,
                &binder.sink);
}

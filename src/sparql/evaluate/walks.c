#include "sparql/evaluate/walks.h"

#include "core/base/digraph.h"
#include "sparql/evaluate/automaton.h"

enum {
  ARCS_PER_ADVANCE = 16,
  LEAST_KEPT_PAIRS = 64,    /* a shorter walk is quicker to do again than to keep */
  MOST_KEPT_PAIRS = 1 << 20 /* in all the walks of one direction */
};

typedef struct {
  Automaton automaton;
  Walk *latest;
  GHashTable *kept; /* by start */
  size_t kept_pairs;
} WalkDirection;

struct Walker {
  QueryRun *run;
  const Path *repetition;
  const ActiveGraph *graph;
  WalkDirection directions[2]; /* backward and forward */
  uint64_t check_advances, loop_advances;
  RowSet on_cycles; /* the nodes from which the repetition leads back, once they are worked out */
};

struct Walk {
  Walker *walker;
  const Automaton *automaton;
  TermId start;
  RowSet pairs;  /* of a state and a node, in the order in which they were reached */
  size_t left;   /* the pairs before this one have been left, or are being left */
  uint32_t move; /* by which the last of those is being left; 0 if it is done */
  TripleCursor arcs;
  Triples buffer;
  TermIds ends;
  Digraph *trace; /* if not NULL, it gets an edge for each step between two pairs */
};

static void walk_free(Walk *walk) {
  if (!walk)
    return;
  row_set_clear(&walk->pairs);
  vector_clear(&walk->buffer);
  vector_clear(&walk->ends);
  g_free(walk);
}

Walker *walker_new(QueryRun *run, const Path *repetition) {
  Walker *walker = g_new(Walker, 1);
  *walker = (Walker){run, .repetition = repetition};
  for (int forward = 0; forward < 2; forward++) {
    automaton_init(&walker->directions[forward].automaton, repetition, forward);
    walker->directions[forward].kept =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)walk_free);
  }
  return walker;
}

static void forget_walks(Walker *walker) {
  for (WalkDirection *direction = walker->directions; direction < walker->directions + 2;
       direction++) {
    g_clear_pointer(&direction->latest, walk_free);
    g_hash_table_remove_all(direction->kept);
    direction->kept_pairs = 0;
  }
  row_set_clear(&walker->on_cycles);
  walker->on_cycles.rows.width = 0;
  walker->loop_advances = 0;
}

void walker_free(Walker *walker) {
  forget_walks(walker);
  for (WalkDirection *direction = walker->directions; direction < walker->directions + 2;
       direction++) {
    g_hash_table_unref(direction->kept);
    automaton_clear(&direction->automaton);
  }
  g_free(walker);
}

static inline void reach(Walk *walk, uint32_t state, TermId node) {
  const size_t count = walk->pairs.rows.count;
  const size_t number = row_set_number(&walk->pairs, (const TermId[]){state, node});
  if (number == count && state == walk->automaton->accepting)
    vector_push(&walk->ends, node);
  if (walk->trace && walk->left)
    vector_push(&walk->trace->edges, (DigraphEdge){(uint32_t)walk->left - 1, (uint32_t)number});
}

static void put_aside(WalkDirection *direction) {
  if (direction->kept_pairs > MOST_KEPT_PAIRS) {
    g_hash_table_remove_all(direction->kept);
    direction->kept_pairs = 0;
  }
  Walk *walk = g_steal_pointer(&direction->latest);
  direction->kept_pairs += walk->pairs.rows.count;
  g_hash_table_insert(direction->kept, GUINT_TO_POINTER(walk->start), walk);
}

static void use_graph(Walker *walker, const ActiveGraph *graph) {
  if (walker->graph != graph)
    forget_walks(walker);
  walker->graph = graph;
}

Walk *walker_start(Walker *walker, const ActiveGraph *graph, TermId start, bool forward) {
  WalkDirection *direction = &walker->directions[forward];
  use_graph(walker, graph);
  if (direction->latest && direction->latest->start == start)
    return direction->latest;
  if (direction->latest && direction->latest->pairs.rows.count >= LEAST_KEPT_PAIRS)
    put_aside(direction);
  Walk *walk =
      direction->kept_pairs ? g_hash_table_lookup(direction->kept, GUINT_TO_POINTER(start)) : NULL;
  if (walk) {
    g_hash_table_steal(direction->kept, GUINT_TO_POINTER(start));
    direction->kept_pairs -= walk->pairs.rows.count;
    walk_free(direction->latest);
    return direction->latest = walk;
  }
  if (!direction->latest) {
    direction->latest = g_new(Walk, 1);
    *direction->latest = (Walk){walker, &direction->automaton, .pairs.rows.width = 2};
  }
  walk = direction->latest;
  row_set_empty(&walk->pairs);
  walk->start = start;
  walk->left = walk->ends.count = walk->move = 0;
  reach(walk, 0, start);
  return walk;
}

bool path_excludes(const QueryRun *run, const Path *path, TermId predicate) {
  for (size_t i = 0; i < path->parts.count; i++)
    if (run->constants[path->parts.items[i]->predicate] == predicate)
      return true;
  return false;
}

/* Starts to leave the pair by this move, or by the first after it that takes a step. */
static void start_move(Walk *walk, uint32_t number) {
  QueryRun *run = walk->walker->run;
  const Move *moves = walk->automaton->moves.items;
  const TermId node = table_row(&walk->pairs.rows, walk->left - 1)[1];
  for (; number && !moves[number].step; number = moves[number].next)
    reach(walk, moves[number].to, node);
  walk->move = number;
  if (!number)
    return;
  Triple pattern = {.predicate = run->constants[moves[number].step->predicate]};
  *(moves[number].forward ? &pattern.subject : &pattern.object) = node;
  walk->arcs = find_triples(run, walk->walker->graph, pattern, true, &walk->buffer);
}

/* Does a bounded piece of the search. Returns false if there is none left. */
static bool advance(Walk *walk) {
  QueryRun *run = walk->walker->run;
  if ((!walk->move && walk->left == walk->pairs.rows.count) || !count_step(run))
    return false;
  if (!walk->move)
    start_move(walk,
               walk->automaton->first_moves.items[*table_row(&walk->pairs.rows, walk->left++)]);
  const Move *move = &walk->automaton->moves.items[walk->move];
  for (int i = 0; walk->move && i < ARCS_PER_ADVANCE; i++) {
    Triple arc;
    if (!cursor_next(&walk->arcs, &arc)) {
      start_move(walk, move->next);
      break;
    }
    if (!path_excludes(run, move->step, arc.predicate))
      reach(walk, move->to, move->forward ? arc.object : arc.subject);
  }
  return true;
}

TermId walk_end(Walk *walk, size_t number) {
  while (number >= walk->ends.count)
    if (!advance(walk))
      return NO_TERM;
  return walk->ends.items[number];
}

static bool has_reached(const Walk *walk, TermId node) {
  return row_set_find(&walk->pairs, (const TermId[]){walk->automaton->accepting, node}) != NO_ROW;
}

/* For "+": a node leads back to itself if its accepting pair is on a cycle of pairs. One search
 * from all nodes finds those cycles. */
static void find_cycles(Walker *walker) {
  QueryRun *run = walker->run;
  g_auto(Digraph) trace = {0};
  Walk *walk = g_new(Walk, 1);
  *walk =
      (Walk){walker, &walker->directions[true].automaton, .pairs.rows.width = 2, .trace = &trace};
  TermIds nodes = {0};
  query_data_nodes(run->data, walker->graph, &nodes, failure_of(run));
  for (size_t i = 0; i < nodes.count; i++)
    reach(walk, walk->automaton->accepting, nodes.items[i]);
  while (advance(walk))
    continue;
  trace.size = (uint32_t)walk->pairs.rows.count;
  digraph_analyse(&trace);
  walker->on_cycles.rows.width = 1;
  for (uint32_t i = 0; i < trace.edges.count; i++)
    if (trace.edges.items[i].from < nodes.count && digraph_on_cycle(&trace, i))
      row_set_add(&walker->on_cycles, &nodes.items[trace.edges.items[i].from]);
  vector_clear(&nodes);
  walk_free(walk);
}

/* The two ends take turns, so the cost is at most twice that of the cheaper one. An end that many
 * rows share keeps its walk, and answers them all once that is complete. */
static bool search_from_both_ends(Walker *walker, const ActiveGraph *graph, TermId subject,
                                  TermId object) {
  enum { LEAD = 3, LEAD_IN_A_STORE = 4096 };
  const QueryRun *run = walker->run;
  Walk *forward = walker_start(walker, graph, subject, true);
  Walk *backward = NULL;
  for (unsigned turn = 0; !has_reached(forward, object); turn++) {
    if (!advance(forward))
      return false;
    walker->check_advances++;
    if (turn < LEAD || run->options->keeps_written_order ||
        (run->data->is_lazy && walker->check_advances < LEAD_IN_A_STORE))
      continue;
    backward = backward ? backward : walker_start(walker, graph, object, false);
    if (has_reached(backward, subject) || !advance(backward))
      return has_reached(backward, subject);
  }
  return true;
}

bool walker_connects(Walker *walker, const ActiveGraph *graph, TermId subject, TermId object) {
  enum { ADVANCES_PER_TERM = 2 };
  const QueryRun *run = walker->run;
  use_graph(walker, graph);
  const bool seeks_cycle = subject == object && !path_may_be_empty(walker->repetition) &&
                           !run->uses_virtual_predicate && !run->options->keeps_written_order;
  if (seeks_cycle && !walker->on_cycles.rows.width &&
      walker->loop_advances > (uint64_t)terms_count(run->data->terms) * ADVANCES_PER_TERM)
    find_cycles(walker);
  if (seeks_cycle && walker->on_cycles.rows.width)
    return row_set_find(&walker->on_cycles, &subject) != NO_ROW;
  const uint64_t before = walker->check_advances;
  const bool connects = search_from_both_ends(walker, graph, subject, object);
  walker->loop_advances += seeks_cycle ? walker->check_advances - before : 0;
  return connects;
}

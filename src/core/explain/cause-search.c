#include "core/explain/cause-search.h"

#include "core/explain/cause-counter.h"
#include "core/explain/explain.h"
#include "core/explain/root-cause.h"
#include "core/explain/wording.h"

#include <stdlib.h>

/* Where reading a node costs a request, a failed node may lead on through a whole database. So many
 * such nodes are read, for each target and besides, and then only the way to the nearest cause. */
enum { READS_FOR_A_TARGET = 20, READS_BESIDES = 200 };

/* A member of a set of causes that marks the set as incomplete. */
#define UNFINISHED UINT32_MAX

/* A diagnosis, or with NULL a target that has a cause of another sort. */
typedef struct {
  Diagnosis *diagnosis;
  const Fault *via;     /* the first link by which its node was reached, or NULL */
  uint32_t first_cause; /* its own causes, in `own_causes`, end where the next vertex's start */
} Vertex;

typedef struct {
  Inspector *inspector;
  Attribution *attribution;
  CauseCounter *counter;
  SearchDepth depth;
  size_t reads_left;
  Digraph graph;
  VECTOR(Vertex) vertices;
  Numbers vertex_of; /* by diagnosis: its vertex, plus 1 */
  Numbers own_causes;
  Numbers set_of;   /* by vertex: where its set starts in the attribution's `members` */
  GHashTable *sets; /* from the bytes of a set to where it starts, plus 1 */
} CauseSearch;

void attribution_clear(Attribution *attribution) {
  g_clear_pointer(&attribution->table, shex_causes_free);
  vector_clear(&attribution->set_of);
  vector_clear(&attribution->members);
}

static uint32_t vertex_for(CauseSearch *search, Diagnosis *diagnosis, const Fault *via) {
  vector_extend(&search->vertex_of, diagnosis->number + 1);
  uint32_t *vertex = &search->vertex_of.items[diagnosis->number];
  if (!*vertex) {
    vector_push(&search->vertices, (Vertex){diagnosis, via, 0});
    *vertex = (uint32_t)search->vertices.count;
  }
  return *vertex - 1;
}

static bool may_read(CauseSearch *search, TermId node) {
  if (search->depth == SEARCH_NEAREST_CAUSE)
    return false;
  if (graph_has_indexed(inspector_graph(search->inspector), node))
    return true;
  return search->reads_left && search->reads_left--;
}

/* A blank node has no name that could be misspelt, so there the fault is in what it lacks. */
static bool is_dangling(const CauseSearch *search, const Fault *link, const Diagnosis *target) {
  return link->arc.value && inspector_term(search->inspector, link->arc.value)->kind == TERM_IRI &&
         fails_for_having_no_triples(search->inspector, target);
}

static void add_link(CauseSearch *search, uint32_t vertex, const Fault *link) {
  const Diagnosis *from = search->vertices.items[vertex].diagnosis;
  const Fault *via = search->vertices.items[vertex].via;
  const bool to_root = from->next && link == from->link;
  if (!to_root && !may_read(search, fault_subject(link))) {
    vector_push(&search->own_causes, UNFINISHED);
    return;
  }
  Diagnosis *target = diagnosis_of(search->inspector, fault_subject(link), link->expr);
  trace_to_root(search->inspector, target);
  if (is_dangling(search, link, target)) {
    vector_push(&search->own_causes, count_fault(search->counter, link, via));
    return;
  }
  const DigraphEdge edge = {vertex, vertex_for(search, target, link->arc.value ? link : via)};
  vector_push(&search->graph.edges, edge);
}

/* A fault that only heads other faults is not counted as a cause, since fixing those fixes it. */
static void add_faults(CauseSearch *search, uint32_t vertex) {
  const Diagnosis *diagnosis = search->vertices.items[vertex].diagnosis;
  const Fault *via = search->vertices.items[vertex].via;
  for (size_t i = 0; i < diagnosis->faults.count; i++) {
    const Fault *fault = &diagnosis->faults.items[i];
    if (fault->is_link)
      add_link(search, vertex, fault);
    else if (!fault->is_heading)
      vector_push(&search->own_causes, count_fault(search->counter, fault, via));
  }
}

/* Visits the vertices from `first` on, and so all that they lead to. */
static void visit_from(CauseSearch *search, size_t first) {
  for (size_t i = first; i < search->vertices.count; i++) {
    search->vertices.items[i].first_cause = (uint32_t)search->own_causes.count;
    add_faults(search, (uint32_t)i);
  }
}

static uint32_t add_lone_cause(CauseSearch *search, uint32_t cause) {
  vector_push(&search->vertices, (Vertex){NULL, NULL, (uint32_t)search->own_causes.count});
  vector_push(&search->own_causes, cause);
  return (uint32_t)search->vertices.count - 1;
}

static Violation *why_undecided(Inspector *inspector, Question target) {
  if (target.goal & UNDEFINED_GOAL)
    return word_undefined_goal(inspector, target.node, target.goal);
  /* Once a diagnosis has run into a limit, it is not tried again. */
  if (inspector_verdict(inspector, target.node, target.goal) != TRUTH_MAYBE ||
      inspector_has_failed(inspector))
    return word_pair(inspector, target.node, target.goal, TRUTH_MAYBE);
  return word_undecided(inspector, inspector_why_undecided(inspector, target.node, target.goal));
}

static uint32_t add_undecided(CauseSearch *search, Question target) {
  Inspector *inspector = search->inspector;
  g_autoptr(shex_violation) violation = why_undecided(inspector, target);
  if (!violation->node)
    violation->node = inspector_term(inspector, target.node);
  return add_lone_cause(search, count_violation(search->counter, violation, "no verdict"));
}

/* Returns the target's vertex. */
static uint32_t add_target(CauseSearch *search, Question target) {
  Inspector *inspector = search->inspector;
  if (target.status == SHEX_STATUS_CONFORMANT)
    return add_lone_cause(search, count_conformance(search->counter, target.node, target.goal));
  if (target.status == SHEX_STATUS_UNDECIDED)
    return add_undecided(search, target);
  const SemAct *action = inspector_failed_start_action(inspector);
  if (action) {
    g_autoptr(shex_violation) violation = word_start_action(inspector, target.node, action);
    return add_lone_cause(search,
                          count_violation(search->counter, violation, "failed start action"));
  }
  const Fault link = link_from_goal(inspector, target.node, target.goal);
  if (!link.is_link)
    return add_lone_cause(search, count_fault(search->counter, &link, NULL));
  Diagnosis *diagnosis = diagnosis_of(inspector, target.node, link.expr);
  trace_to_root(inspector, diagnosis);
  const size_t visited = search->vertices.count;
  const uint32_t vertex = vertex_for(search, diagnosis, NULL);
  visit_from(search, visited);
  return vertex;
}

static int compare_numbers(const void *left, const void *right) {
  const uint32_t a = *(const uint32_t *)left;
  const uint32_t b = *(const uint32_t *)right;
  return (a > b) - (a < b);
}

static void sort_without_repeats(Numbers *numbers) {
  const size_t count = numbers->count;
  if (count < 2)
    return;
  qsort(numbers->items, count, sizeof(uint32_t), compare_numbers);
  numbers->count = 1;
  for (size_t i = 1; i < count; i++)
    if (numbers->items[i] != vector_last(numbers))
      numbers->items[numbers->count++] = numbers->items[i];
}

/* The union of `causes` and of the sets that start at `sets`. Changes both. */
static uint32_t unite(CauseSearch *search, Numbers *causes, Numbers *sets) {
  Numbers *members = &search->attribution->members;
  sort_without_repeats(sets);
  if (sets->count == 1 && !causes->count)
    return sets->items[0];
  for (size_t i = 0; i < sets->count; i++)
    for (uint32_t j = 1; j <= members->items[sets->items[i]]; j++)
      vector_push(causes, members->items[sets->items[i] + j]);
  sort_without_repeats(causes);
  g_autoptr(GBytes) key = g_bytes_new(causes->items, causes->count * sizeof(uint32_t));
  const uint32_t known = GPOINTER_TO_UINT(g_hash_table_lookup(search->sets, key));
  if (known)
    return known - 1;
  const uint32_t start = (uint32_t)members->count;
  vector_push(members, (uint32_t)causes->count);
  for (size_t i = 0; i < causes->count; i++)
    vector_push(members, causes->items[i]);
  g_hash_table_insert(search->sets, g_steal_pointer(&key), GUINT_TO_POINTER(start + 1));
  return start;
}

static void collect(const CauseSearch *search, uint32_t vertex, Numbers *causes, Numbers *sets) {
  const Digraph *graph = &search->graph;
  const size_t end = vertex + 1 < graph->size ? search->vertices.items[vertex + 1].first_cause
                                              : search->own_causes.count;
  for (size_t i = search->vertices.items[vertex].first_cause; i < end; i++)
    vector_push(causes, search->own_causes.items[i]);
  for (uint32_t i = graph->starts[vertex]; i < graph->starts[vertex + 1]; i++) {
    const uint32_t to = graph->edges.items[graph->outgoing[i]].to;
    if (graph->component[to] != graph->component[vertex])
      vector_push(sets, search->set_of.items[to]);
  }
}

/* Where details only lead round a cycle, or were not read, their headings are the causes. */
static void collect_headings(const CauseSearch *search, const Diagnosis *root, Numbers *causes) {
  const size_t count = causes->count;
  for (size_t i = 0; i < root->faults.count; i++)
    if (root->faults.items[i].is_heading && !root->faults.items[i].level)
      vector_push(causes, count_fault(search->counter, &root->faults.items[i], NULL));
  if (causes->count > count)
    return;
  Fault whole = fault_at(root->of.node);
  whole.kind = SHEX_VIOLATION_SHAPE;
  whole.is_link = true;
  whole.expr = root->of.expr;
  vector_push(causes, count_fault(search->counter, &whole, NULL));
}

static bool has_a_cause(const Numbers *causes) {
  for (size_t i = 0; i < causes->count; i++)
    if (causes->items[i] != UNFINISHED)
      return true;
  return false;
}

static void find_sets(CauseSearch *search) {
  Digraph *graph = &search->graph;
  Numbers causes = {0};
  Numbers sets = {0};
  graph->size = (uint32_t)search->vertices.count;
  digraph_analyse(graph);
  vector_extend(&search->set_of, graph->size);
  for (uint32_t first = 0, end = 0; first < graph->size; first = end) {
    const uint32_t component = graph->component[graph->order[first]];
    causes.count = sets.count = 0;
    for (; end < graph->size && graph->component[graph->order[end]] == component; end++)
      collect(search, graph->order[end], &causes, &sets);
    if (!sets.count && !has_a_cause(&causes))
      collect_headings(search, search->vertices.items[graph->order[first]].diagnosis->root,
                       &causes);
    const uint32_t set = unite(search, &causes, &sets);
    for (uint32_t i = first; i < end; i++)
      search->set_of.items[graph->order[i]] = set;
  }
  vector_clear(&causes);
  vector_clear(&sets);
}

/* Counts the targets from `first` on, set by set, and takes the mark off the unfinished sets. */
static void count_targets(Attribution *attribution, size_t first, size_t first_set) {
  CauseTable *table = attribution->table;
  uint32_t *members = attribution->members.items;
  g_autofree size_t *targets = g_new0(size_t, attribution->members.count - first_set);
  for (size_t i = first; i < attribution->set_of.count; i++)
    targets[attribution->set_of.items[i] - first_set]++;
  for (size_t set = first_set, next = 0; set < attribution->members.count; set = next) {
    const size_t count = targets[set - first_set];
    const uint32_t size = members[set];
    const bool unfinished = members[set + size] == UNFINISHED;
    next = set + size + 1;
    members[set] -= unfinished;
    for (uint32_t i = 1; i <= members[set]; i++) {
      table->by_number.items[members[set + i]]->targets += count;
      table->by_number.items[members[set + i]]->sole_targets += size == 1 ? count : 0;
    }
    table->targets += count;
    table->unfinished += unfinished ? count : 0;
  }
}

static void search_clear(CauseSearch *search) {
  cause_counter_free(search->counter);
  digraph_clear(&search->graph);
  vector_clear(&search->vertices);
  vector_clear(&search->vertex_of);
  vector_clear(&search->own_causes);
  vector_clear(&search->set_of);
  g_hash_table_unref(search->sets);
}

bool attribute_causes(Attribution *attribution, shex_validator *validator, const Questions *targets,
                      const char *graph, SearchDepth depth, GError **error) {
  if (!targets->count)
    return true;
  if (!attribution->table)
    attribution->table = shex_causes_new();
  Inspector *inspector = inspector_start(validator);
  CauseSearch search = {.inspector = inspector,
                        .attribution = attribution,
                        .counter = cause_counter_new(inspector, attribution->table, graph),
                        .depth = depth,
                        .reads_left = READS_BESIDES + READS_FOR_A_TARGET * targets->count,
                        .sets = g_hash_table_new_full(g_bytes_hash, g_bytes_equal,
                                                      (GDestroyNotify)g_bytes_unref, NULL)};
  const size_t first = attribution->set_of.count;
  const size_t first_set = attribution->members.count;
  for (size_t i = 0; i < targets->count; i++) {
    const uint32_t vertex = add_target(&search, targets->items[i]);
    vector_push(&attribution->set_of, vertex);
  }
  find_sets(&search);
  for (size_t i = first; i < attribution->set_of.count; i++)
    attribution->set_of.items[i] = search.set_of.items[attribution->set_of.items[i]];
  count_targets(attribution, first, first_set);
  search_clear(&search);
  return inspector_finish(inspector, error);
}

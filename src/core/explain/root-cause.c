#include "core/explain/root-cause.h"

#include "core/explain/closeness.h"
#include "core/explain/node-class.h"

struct Diagnoses {
  Arena arena;
  GHashTable *known; /* of Diagnosis, by node and expression */
  uint32_t visits;
  Faults scratch;
  NodeClasses classes;
};

static void free_diagnoses(Diagnoses *diagnoses) {
  g_hash_table_unref(diagnoses->known);
  arena_clear(&diagnoses->arena);
  vector_clear(&diagnoses->scratch);
  node_classes_clear(&diagnoses->classes);
  g_free(diagnoses);
}

static Diagnoses *diagnoses_of(Inspector *inspector) {
  Diagnoses *diagnoses = inspector_diagnoses(inspector);
  if (diagnoses)
    return diagnoses;
  diagnoses = g_new(Diagnoses, 1);
  *diagnoses = (Diagnoses){.known = node_and_expr_set_new()};
  inspector_keep_diagnoses(inspector, diagnoses, free_diagnoses);
  return diagnoses;
}

Arena *diagnoses_arena(Inspector *inspector) {
  return &diagnoses_of(inspector)->arena;
}

/* In the sorted order, a fault's details still come right after it. */
static uint64_t rank(const Fault *fault) {
  return fault->is_link && !fault->level ? (uint64_t)fault->depth + 1 : 0;
}

static gint compare_ranks(gconstpointer a, gconstpointer b, gpointer unused G_GNUC_UNUSED) {
  return (rank(a) > rank(b)) - (rank(a) < rank(b));
}

static void find_faults(Inspector *inspector, Diagnosis *diagnosis) {
  Diagnoses *diagnoses = diagnoses_of(inspector);
  diagnoses->scratch.count = 0;
  Inquiry inquiry = {.inspector = inspector,
                     .classes = &diagnoses->classes,
                     .arena = &diagnoses->arena,
                     .faults = diagnoses->scratch};
  diagnose_expr(&inquiry, diagnosis->of.expr, fault_at(diagnosis->of.node), NULL);
  const Faults faults = diagnoses->scratch = inquiry.faults;
  /* GLib's sort is stable. */
  g_qsort_with_data(faults.items, (gint)faults.count, sizeof(Fault), compare_ranks, NULL);
  diagnosis->faults.count = faults.count;
  diagnosis->faults.items =
      arena_copy(&diagnoses->arena, faults.items, faults.count * sizeof(Fault));
  for (size_t i = 0; i < faults.count; i++)
    diagnosis->signature += fault_signature(&faults.items[i]);
  if (!faults.count || !faults.items->is_link)
    diagnosis->root = diagnosis;
  graph_trim(inspector_graph(inspector));
}

Diagnosis *diagnosis_of(Inspector *inspector, TermId node, const Expr *expr) {
  Diagnoses *diagnoses = diagnoses_of(inspector);
  const Diagnosis wanted = {.of = {node, expr}};
  Diagnosis *diagnosis = g_hash_table_lookup(diagnoses->known, &wanted);
  if (diagnosis)
    return diagnosis;
  diagnosis = arena_copy(&diagnoses->arena, &wanted, sizeof wanted);
  diagnosis->number = g_hash_table_size(diagnoses->known);
  find_faults(inspector, diagnosis);
  g_hash_table_add(diagnoses->known, diagnosis);
  return diagnosis;
}

static void join(Diagnosis *from, Diagnosis *next) {
  from->next = next;
  from->root = next->root;
  from->distance = next->distance + 1;
  if (from->faults.count > 1 || from->of.expr != next->of.expr)
    return;
  const bool continues = next->run_length && same_predicate(next->link, from->link);
  from->run_end = continues ? next->run_end : from;
  from->run_length = continues ? next->run_length + 1 : 1;
}

typedef VECTOR(Diagnosis *) DiagnosisList;

/* Depth first, since a link may lead only round a cycle. `link` marks how far each step has got. */
static void search_for_root(Inspector *inspector, Diagnosis *start, DiagnosisList *dead_ends) {
  const uint32_t visit = ++diagnoses_of(inspector)->visits;
  DiagnosisList path = {0};
  for (Diagnosis *at = start; !at->root;) {
    if (at->visit != visit) {
      at->visit = visit;
      at->link = at->faults.items;
      vector_push(&path, at);
    } else {
      while (path.count && ++vector_last(&path)->link ==
                               vector_last(&path)->faults.items + vector_last(&path)->faults.count)
        vector_push(dead_ends, vector_pop(&path));
    }
    if (!path.count)
      break;
    const Fault *link = vector_last(&path)->link;
    at = diagnosis_of(inspector, fault_subject(link), link->expr);
    for (Diagnosis *next = at; at->root && path.count; next = vector_pop(&path))
      join(vector_last(&path), next);
  }
  vector_clear(&path);
}

/* Pairs that only blame each other would all hold, unless one fails even if the others hold: it has
 * two spouses, say, each failing only through it. That one is given the faults that it then has. */
static bool break_cycle(Inspector *inspector, const DiagnosisList *cycle, GHashTable *supposed) {
  bool supposes_more = false;
  for (size_t i = 0; i < cycle->count; i++)
    for (size_t j = 0; j < cycle->items[i]->faults.count; j++)
      supposes_more |=
          g_hash_table_add(supposed, GUINT_TO_POINTER(cycle->items[i]->faults.items[j].pair));
  Diagnosis *culprit = NULL;
  inspector_suppose(inspector, supposed);
  for (size_t i = 0; supposes_more && !culprit && i < cycle->count; i++)
    if (inspector_truth(inspector, cycle->items[i]->of.expr,
                        (Focus){cycle->items[i]->of.node, NULL}) == TRUTH_NO)
      culprit = cycle->items[i];
  if (culprit)
    find_faults(inspector, culprit);
  inspector_suppose(inspector, NULL);
  return culprit != NULL;
}

void trace_to_root(Inspector *inspector, Diagnosis *start) {
  if (start->root)
    return;
  g_autoptr(GHashTable) supposed = g_hash_table_new(NULL, NULL);
  DiagnosisList dead_ends = {0};
  do {
    dead_ends.count = 0;
    search_for_root(inspector, start, &dead_ends);
  } while (!start->root && break_cycle(inspector, &dead_ends, supposed));
  vector_clear(&dead_ends);
  if (!start->root)
    start->root = start;
}

/* This is skipped for an endpoint, where it would take another request. */
bool fails_for_having_no_triples(Inspector *inspector, const Diagnosis *diagnosis) {
  const Fault *first = diagnosis->faults.items;
  Arcs arcs = {0};
  return diagnosis->faults.count && first->kind == SHEX_VIOLATION_MISSING && !first->inverse &&
         !graph_runs_queries(inspector_graph(inspector)) &&
         inspector_arcs(inspector, (Request){diagnosis->of.node, ARCS_OUT, NO_TERM}, &arcs) &&
         !arcs.count;
}

Fault link_from_goal(Inspector *inspector, TermId node, GoalId goal) {
  const Schema *schema = inspector_schema(inspector);
  Fault link = fault_at(node);
  link.kind = SHEX_VIOLATION_ALTERNATIVE;
  link.is_link = true;
  link.expr = schema->goals.items[goal].expr;
  if (link.expr)
    return link;
  const LabelId label = goal % (GoalId)schema->labels.count;
  const LabelId nearest = goal == label ? nearest_descendant(inspector, label, node) : label;
  link.is_link = nearest != NO_LABEL && !schema->labels.items[nearest].declaration->abstract;
  link.label = link.is_link ? nearest : label;
  link.expr = descendant_expr(schema, label, link.label);
  if (link.label != label) {
    link.asked = label;
    link.alternatives = (uint32_t)goal_choices(schema, label)->list.count;
  }
  return link;
}

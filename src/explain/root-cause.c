#include "explain/root-cause.h"

struct Diagnoses {
  Arena arena;
  GHashTable *known; /* of Diagnosis, by node and expression */
  uint32_t visits;
  Faults scratch;
};

static guint hash_diagnosis(gconstpointer key) {
  const Diagnosis *diagnosis = key;
  return diagnosis->node + (guint)(GPOINTER_TO_SIZE(diagnosis->expr) >> 3) * 0x9E3779B1U;
}

static gboolean same_diagnosis(gconstpointer left, gconstpointer right) {
  const Diagnosis *a = left;
  const Diagnosis *b = right;
  return a->node == b->node && a->expr == b->expr;
}

static void free_diagnoses(Diagnoses *diagnoses) {
  g_hash_table_unref(diagnoses->known);
  arena_clear(&diagnoses->arena);
  vector_clear(&diagnoses->scratch);
  g_free(diagnoses);
}

static Diagnoses *diagnoses_of(Inspector *inspector) {
  Diagnoses *diagnoses = inspector_diagnoses(inspector);
  if (diagnoses)
    return diagnoses;
  diagnoses = g_new(Diagnoses, 1);
  *diagnoses = (Diagnoses){.known = g_hash_table_new(hash_diagnosis, same_diagnosis)};
  inspector_keep_diagnoses(inspector, diagnoses, free_diagnoses);
  return diagnoses;
}

/* What details a restriction stays behind it. */
static uint64_t rank(const Fault *fault) {
  return fault->is_link && !fault->in_restriction ? (uint64_t)fault->depth + 1 : 0;
}

static void sort_faults(Faults *faults) {
  for (size_t i = 1; i < faults->count; i++) {
    const Fault fault = faults->items[i];
    size_t at = i;
    for (; at > 0 && rank(&faults->items[at - 1]) > rank(&fault); at--)
      faults->items[at] = faults->items[at - 1];
    faults->items[at] = fault;
  }
}

static void find_faults(Inspector *inspector, Diagnosis *diagnosis) {
  Diagnoses *diagnoses = diagnoses_of(inspector);
  diagnoses->scratch.count = 0;
  Inquiry inquiry = {
      .inspector = inspector, .arena = &diagnoses->arena, .faults = diagnoses->scratch};
  diagnose_expr(&inquiry, diagnosis->expr, fault_at(diagnosis->node), NULL);
  sort_faults(&inquiry.faults);
  diagnoses->scratch = inquiry.faults;
  diagnosis->faults.count = inquiry.faults.count;
  diagnosis->faults.items =
      arena_copy(&diagnoses->arena, inquiry.faults.items, inquiry.faults.count * sizeof(Fault));
  diagnosis->omitted = inquiry.omitted;
  if (inquiry.local_count || !inquiry.link_count)
    diagnosis->root = diagnosis;
  graph_trim(inspector_graph(inspector));
}

Diagnosis *diagnosis_of(Inspector *inspector, TermId node, const Expr *expr) {
  Diagnoses *diagnoses = diagnoses_of(inspector);
  const Diagnosis wanted = {.node = node, .expr = expr};
  Diagnosis *diagnosis = g_hash_table_lookup(diagnoses->known, &wanted);
  if (diagnosis)
    return diagnosis;
  diagnosis = arena_copy(&diagnoses->arena, &wanted, sizeof wanted);
  find_faults(inspector, diagnosis);
  g_hash_table_add(diagnoses->known, diagnosis);
  return diagnosis;
}

static void join(Diagnosis *from, Diagnosis *next) {
  from->next = next;
  from->root = next->root;
  from->distance = next->distance + 1;
  if (from->faults.count > 1 || from->expr != next->expr)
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
    if (inspector_truth(inspector, cycle->items[i]->expr, (Focus){cycle->items[i]->node, NULL}) ==
        TRUTH_NO)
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

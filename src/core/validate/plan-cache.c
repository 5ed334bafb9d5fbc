#include "core/validate/plan-cache.h"

#include "core/compile/narrow.h"
#include "core/validate/evaluator.h"

/* Sizes are counted in steps. An empty plan takes about as much memory as STEPS_PER_PLAN steps. */
enum { MOST_CACHED = 400000, STEPS_PER_PLAN = 24, SEARCH_STEPS_PER_STEP = 16 };

typedef struct {
  const Expr *shape;
  Numbers predicates;
  guint hash;
  uint32_t borrowers;
  ShapePlan *plan;
} CachedPlan;

struct PlanCache {
  GHashTable *plans; /* a set of CachedPlan */
  CachedPlan wanted;
  size_t size; /* of the plans that were added since it was last emptied */
};

static guint hash_cached(gconstpointer key) {
  return ((const CachedPlan *)key)->hash;
}

static gboolean same_cached(gconstpointer left, gconstpointer right) {
  const CachedPlan *a = left;
  const CachedPlan *b = right;
  return a->shape == b->shape && a->predicates.count == b->predicates.count &&
         (!a->predicates.count || memcmp(a->predicates.items, b->predicates.items,
                                         a->predicates.count * sizeof(TermId)) == 0);
}

static void free_cached(gpointer key) {
  CachedPlan *cached = key;
  plan_free(cached->plan);
  vector_clear(&cached->predicates);
  g_free(cached);
}

static gboolean is_idle(gpointer key, gpointer value G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED) {
  return !((const CachedPlan *)key)->borrowers;
}

void plan_cache_free(PlanCache *cache) {
  if (!cache)
    return;
  g_hash_table_unref(cache->plans);
  vector_clear(&cache->wanted.predicates);
  g_free(cache);
}

/* The arcs of a predicate come together, so a repeat is always of the last one. */
static void want_predicate(Evaluator *evaluator, CachedPlan *wanted, TermId predicate) {
  const TermId id = schema_id(evaluator, predicate);
  if (!(evaluator->schema->use_of[id] & USED_FORWARD) ||
      (wanted->predicates.count && vector_last(&wanted->predicates) == id))
    return;
  vector_push(&wanted->predicates, id);
  wanted->hash = (wanted->hash ^ wanted->hash >> 15 ^ id) * 0x9E3779B1U;
}

static bool want_plan(Evaluator *evaluator, const Expr *shape, Focus focus) {
  CachedPlan *wanted = &evaluator->plans->wanted;
  wanted->shape = shape;
  wanted->hash = g_direct_hash(shape);
  wanted->predicates.count = 0;
  for (size_t i = 0; focus.share && i < focus.share->count; i++)
    want_predicate(evaluator, wanted, focus.share->items[i].arc.predicate);
  if (focus.share)
    return true;
  const Request request = {focus.node, shape->source->shape.closed ? ARCS_OUT : ARCS_MENTIONED,
                           NO_TERM};
  Arcs arcs;
  if (evaluation_read(evaluator, request, &arcs) != TRUTH_YES)
    return false;
  for (uint32_t i = 0; i < arcs.count; i++)
    want_predicate(evaluator, wanted, arcs.items[i].predicate);
  return true;
}

static CachedPlan *add_wanted(Evaluator *evaluator) {
  PlanCache *cache = evaluator->plans;
  if (cache->size > MOST_CACHED) {
    g_hash_table_foreach_remove(cache->plans, is_idle, NULL);
    cache->size = 0;
  }
  CachedPlan *cached = g_new(CachedPlan, 1);
  *cached = (CachedPlan){.shape = cache->wanted.shape, .hash = cache->wanted.hash};
  vector_assign(&cached->predicates, &cache->wanted.predicates);
  uint64_t work = 0;
  cached->plan = narrow_plan(evaluator->schema, cached->shape, &cached->predicates, &work);
  evaluation_spend(evaluator, work * SEARCH_STEPS_PER_STEP);
  cache->size += STEPS_PER_PLAN + plan_size(cached->plan);
  g_hash_table_add(cache->plans, cached);
  return cached;
}

bool borrow_narrowed_plan(Evaluator *evaluator, const Expr *shape, Focus focus, PlanLoan *loan) {
  if (!evaluator->plans) {
    evaluator->plans = g_new0(PlanCache, 1);
    evaluator->plans->plans = g_hash_table_new_full(hash_cached, same_cached, free_cached, NULL);
  }
  if (!want_plan(evaluator, shape, focus))
    return false;
  CachedPlan *cached = g_hash_table_lookup(evaluator->plans->plans, &evaluator->plans->wanted);
  if (!cached && !evaluation_spend(evaluator, 0)) {
    evaluation_give_up(evaluator, UNDECIDED_STEPS, focus.node, shape);
    return false;
  }
  cached = cached ? cached : add_wanted(evaluator);
  cached->borrowers++;
  *loan = (PlanLoan){cached->plan, &cached->borrowers};
  return true;
}

#include "store/check/walk-back.h"

/* In the set of pairs, this goal marks a node whose CLOSED goals have all been queued. */
#define EVERY_CLOSED_GOAL UINT32_MAX

typedef struct {
  const Dependents *dependents;
  const View *before, *now;
  GHashTable *seen; /* pairs, as keys in `arena` */
  Arena arena;
  Questions queued;
} BackwardWalk;

static guint hash_pair(gconstpointer key) {
  return (guint)((*(const guint64 *)key * 0x9E3779B97F4A7C15U) >> 32);
}

static bool is_first_visit(BackwardWalk *walk, TermId node, GoalId goal) {
  const guint64 key = (guint64)node << 32 | goal;
  return !g_hash_table_contains(walk->seen, &key) &&
         g_hash_table_add(walk->seen, arena_copy(&walk->arena, &key, sizeof key));
}

static void queue_pair(BackwardWalk *walk, TermId node, GoalId goal) {
  if (is_first_visit(walk, node, goal))
    vector_push(&walk->queued, (Question){node, goal, SHEX_STATUS_ERROR});
}

static void queue_goals(BackwardWalk *walk, TermId node, const GoalIds *goals) {
  for (size_t i = 0; i < goals->count; i++)
    queue_pair(walk, node, goals->items[i]);
}

static void queue_ends(BackwardWalk *walk, Quad triple) {
  const Dependents *dependents = walk->dependents;
  const TermId *parts = triple.parts;
  if (is_first_visit(walk, parts[SUBJECT], EVERY_CLOSED_GOAL))
    queue_goals(walk, parts[SUBJECT], dependents_of_any_arc(dependents));
  queue_goals(walk, parts[SUBJECT], dependents_of_predicate(dependents, parts[PREDICATE], false));
  queue_goals(walk, parts[OBJECT], dependents_of_predicate(dependents, parts[PREDICATE], true));
}

/* Empties the queue, and appends those of its pairs that have moved. */
static bool compare_verdicts(BackwardWalk *walk, Questions *moved, GError **error) {
  Question *now = walk->queued.items;
  const size_t count = walk->queued.count;
  g_autofree Question *before = g_memdup2(now, count * sizeof *now);
  walk->queued.count = 0;
  if (!validator_ask(walk->now->validator, now, count, error) ||
      !validator_ask(walk->before->validator, before, count, error))
    return false;
  for (size_t i = 0; i < count; i++)
    if (now[i].status != before[i].status || now[i].status == SHEX_STATUS_UNDECIDED)
      vector_push(moved, now[i]);
  return true;
}

static Quad arcs_from_referrer(const BackwardWalk *walk, Referrer referrer, TermId node) {
  const FocusEnd end = referrer.inverse ? FOCUS_SUBJECT : FOCUS_OBJECT;
  return view_pattern(walk->now, (Pattern){end, referrer.predicate, NO_TERM}, node);
}

/* Only the arcs of now are followed. A removed arc is a change, so its ends are queued already. */
static bool queue_referrers(BackwardWalk *walk, const Question *pairs, size_t count,
                            GError **error) {
  Contents *contents = walk->now->contents;
  g_auto(QuadList) patterns = {0};
  for (size_t i = 0; i < count; i++) {
    const Referrers *referrers = dependents_of_goal(walk->dependents, pairs[i].goal);
    for (size_t r = 0; r < referrers->count; r++)
      vector_push(&patterns, arcs_from_referrer(walk, referrers->items[r], pairs[i].node));
  }
  if (!contents_read(contents, patterns.items, patterns.count, error))
    return false;
  for (size_t i = 0; i < count; i++) {
    const Referrers *referrers = dependents_of_goal(walk->dependents, pairs[i].goal);
    for (size_t r = 0; r < referrers->count; r++) {
      const Referrer referrer = referrers->items[r];
      Matches arcs =
          contents_find(contents, NOW, arcs_from_referrer(walk, referrer, pairs[i].node));
      for (Quad arc; matches_next(&arcs, &arc);)
        queue_pair(walk, arc.parts[referrer.inverse ? OBJECT : SUBJECT], referrer.goal);
    }
  }
  return true;
}

bool walk_back(const Dependents *dependents, const View *before, const View *now,
               const Quad *changed, size_t count, Questions *moved, GError **error) {
  g_autoptr(GHashTable) seen = g_hash_table_new(hash_pair, g_int64_equal);
  BackwardWalk walk = {dependents, before, now, .seen = seen};
  for (size_t i = 0; i < count; i++)
    queue_ends(&walk, changed[i]);
  bool going = true;
  while (going && walk.queued.count) {
    const size_t first = moved->count;
    going = compare_verdicts(&walk, moved, error) &&
            (moved->count == first ||
             queue_referrers(&walk, moved->items + first, moved->count - first, error));
  }
  vector_clear(&walk.queued);
  arena_clear(&walk.arena);
  return going;
}

/* In a simple plan each predicate has at most one leaf, and a node's arcs of one predicate come
 * together. So each run of arcs is checked by itself. match.c tells the rules, and M4 holds here.
 */
#include "core/validate/simple.h"

typedef struct {
  Evaluator *evaluator;
  TermId node;
  bool optimistic, uncertain; /* as in a Matcher */
  bool has_too_few;
  uint32_t satisfied; /* leaves that need a triple */
} Runs;

/* Returns false if the run fails the shape, whatever the others are. */
static inline bool check_run(Runs *runs, const Slot *slot, const Step *leaf, const Arc *arc,
                             const Arc *end) {
  int64_t taken = 0;
  for (; arc < end; arc++) {
    runs->evaluator->now.arcs_read++;
    const Truth truth = evaluate_constraint(runs->evaluator, leaf->clause, runs->node, arc);
    if (G_UNLIKELY(truth == TRUTH_MAYBE)) {
      runs->optimistic = true;
      runs->uncertain |= slot->extra;
    }
    if (truth == TRUTH_NO ? !slot->extra : ++taken > leaf->repeat.high && !runs->uncertain)
      return false;
  }
  runs->has_too_few |= taken < leaf->repeat.low;
  runs->satisfied += leaf->repeat.low > 0;
  return true;
}

Truth match_simple_plan(Evaluator *evaluator, const ShapePlan *plan, TermId node) {
  const uint32_t postponed = evaluation_postponed(evaluator);
  const Request request = {node, plan->closed ? ARCS_OUT : ARCS_MENTIONED, NO_TERM};
  Arcs arcs;
  if (evaluation_read(evaluator, request, &arcs) != TRUTH_YES)
    return TRUTH_MAYBE;
  fetch_values_ahead(evaluator, arcs);
  Runs runs = {.evaluator = evaluator, .node = node};
  for (uint32_t first = 0, end = 0; first < arcs.count; first = end) {
    const TermId predicate = arcs.items[first].predicate;
    while (++end < arcs.count && arcs.items[end].predicate == predicate)
      continue;
    const Slot *slot = plan_find_slot(plan, schema_id(evaluator, predicate));
    if (!slot ? plan->closed
              : slot->leaves.count &&
                    !check_run(&runs, slot, &plan->steps.items[slot->leaves.items[0]],
                               arcs.items + first, arcs.items + end))
      return TRUTH_NO;
  }
  if (runs.uncertain || evaluation_postponed(evaluator) != postponed)
    return TRUTH_MAYBE;
  if (runs.has_too_few || runs.satisfied < plan->required_leaves)
    return TRUTH_NO;
  return runs.optimistic ? TRUTH_MAYBE : TRUTH_YES;
}

/* The problem without one of its conditions, as a circulation. Triples flow from one vertex to
 * their classes, through lots to leaves, up through the groups and back, and each pipe has the
 * range of triples that its step allows. What this cannot express is that the operands of a group
 * repeat equally often, so branch.c decides those numbers. For a flat shape it is the whole
 * problem. */
#include "core/validate/search-private.h"

static bool narrow_top(Search *search, uint32_t top) {
  const ShapePlan *plan = search->plan;
  for (uint32_t i = top; i < plan->steps.items[top].end; i++) {
    Bounds *bounds = &search->bounds.items[i];
    const int64_t own = search->tally->counts.items[i];
    *bounds = search->decided.items[i];
    if (plan->steps.items[i].kind == TRIPLE_CONSTRAINT)
      bounds->repeated = (Range){own, own + search->steps.items[i].most};
  }
  return narrow_to_once(plan, top, search->bounds.items) &&
         narrow_downwards(plan, top, search->triples, search->bounds.items);
}

static Range triples_through(const Search *search, uint32_t step) {
  const Range triples =
      range_multiply(search->bounds.items[step].repeated, search->plan->steps.items[step].size);
  return range_meet(triples, (Range){0, search->triples});
}

static void add_steps(Search *search, uint32_t source, uint32_t top) {
  Flow *flow = &search->flow;
  StepState *states = search->steps.items;
  for (uint32_t i = top; i < search->plan->steps.items[top].end; i++) {
    const int64_t own = search->tally->counts.items[i];
    states[i].vertex = flow_add_vertex(flow);
    states[i].pipe =
        flow_add_pipe(flow, states[i].vertex, i == top ? source : states[states[i].parent].vertex,
                      triples_through(search, i));
    if (own)
      flow_add_pipe(flow, source, states[i].vertex, (Range){own, own});
  }
}

static void add_lots(Search *search, uint32_t source) {
  Flow *flow = &search->flow;
  const Tally *tally = search->tally;
  uint32_t class_vertex = 0;
  for (size_t i = 0; i < search->lots.count; i++) {
    Lot *lot = &search->lots.items[i];
    if (i == 0 || lot[-1].class != lot->class) {
      class_vertex = flow_add_vertex(flow);
      flow_add_pipe(flow, source, class_vertex, tally->classes.items[lot->class].item.count);
    }
    const uint32_t vertex = flow_add_vertex(flow);
    lot->pipe = flow_add_pipe(flow, class_vertex, vertex, lot->allowed);
    for (uint32_t j = 0; j < lot->count; j++)
      flow_add_pipe(flow, vertex,
                    search->steps.items[tally->signatures.items[lot->first + j]].vertex,
                    (Range){0, lot->allowed.high});
  }
}

bool relaxation_holds(Search *search) {
  Flow *flow = &search->flow;
  flow_reset(flow);
  for (size_t i = 0; i < search->tops.count; i++) {
    const uint32_t top = search->tops.items[i];
    flow->steps += (uint64_t)(search->plan->steps.items[top].end - top) * 4;
    if (!narrow_top(search, top))
      return false;
  }
  const uint32_t source = flow_add_vertex(flow);
  for (size_t i = 0; i < search->tops.count; i++)
    add_steps(search, source, search->tops.items[i]);
  add_lots(search, source);
  if (!flow_circulate(flow))
    return false;
  for (size_t i = 0; i < search->lots.count; i++) {
    Lot *lot = &search->lots.items[i];
    lot->amount = lot->allowed.low + flow_above_minimum(flow, lot->pipe);
  }
  return true;
}

void record_portions(Search *search) {
  Tally *tally = search->tally;
  for (size_t i = 0; i < search->lots.count; i++) {
    const Lot *lot = &search->lots.items[i];
    uint32_t pipe = lot->pipe;
    for (uint32_t j = 0; j < lot->count; j++) {
      pipe = flow_next_pipe(pipe);
      const uint32_t amount = (uint32_t)flow_above_minimum(&search->flow, pipe);
      if (amount)
        vector_push(&tally->portions,
                    (Portion){lot->class, tally->signatures.items[lot->first + j], amount});
    }
  }
}

static bool top_matches(Search *search, uint32_t top) {
  const ShapePlan *plan = search->plan;
  for (uint32_t i = top; i < plan->steps.items[top].end; i++) {
    const int64_t count = triples_through(search, i).low +
                          flow_above_minimum(&search->flow, search->steps.items[i].pipe);
    search->trial.items[i] = NO_BOUNDS;
    if (plan->steps.items[i].kind == TRIPLE_CONSTRAINT)
      search->trial.items[i].repeated = (Range){count, count};
    else if (search->decided.items[i].asked.high == 0)
      search->trial.items[i].asked = (Range){0, 0}; /* perhaps for a failed action */
  }
  return narrow_to_once(plan, top, search->trial.items);
}

uint32_t first_mismatch(Search *search) {
  for (size_t i = 0; i < search->tops.count; i++)
    if (!top_matches(search, search->tops.items[i]))
      return search->tops.items[i];
  return NO_STEP;
}

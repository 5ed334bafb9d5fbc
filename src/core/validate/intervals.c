#include "core/validate/intervals.h"

/* How often an expression can be asked for, if its body is matched so many times. */
static Range requests_for(Range repeated, Range repeat) {
  if (range_is_empty(repeated) || (repeated.low && !repeat.high))
    return (Range){1, 0};
  const int64_t low = repeated.low ? (repeated.low - 1) / repeat.high + 1 : 0;
  const bool unbounded = !repeat.low || repeated.high == UNBOUNDED;
  return (Range){low, unbounded ? UNBOUNDED : repeated.high / repeat.low};
}

/* An EachOf asks for every operand in each repetition, a OneOf for one of them. */
static Range combine_operands(const ShapePlan *plan, uint32_t group, const Bounds *bounds) {
  const Step *steps = plan->steps.items;
  const bool each = steps[group].kind == TRIPLE_EACH_OF;
  Range all = each ? ANY_COUNT : (Range){0, 0};
  for (uint32_t child = group + 1; child < steps[group].end; child = steps[child].end)
    all = each ? range_meet(all, bounds[child].asked) : range_add(all, bounds[child].asked);
  return all;
}

bool narrow_upwards(const ShapePlan *plan, uint32_t step, Bounds *bounds) {
  for (uint32_t i = plan->steps.items[step].end; i-- > step;) {
    const Step *own = &plan->steps.items[i];
    if (own->kind != TRIPLE_CONSTRAINT)
      bounds[i].repeated = range_meet(bounds[i].repeated, combine_operands(plan, i, bounds));
    bounds[i].asked = range_meet(bounds[i].asked, requests_for(bounds[i].repeated, own->repeat));
    if (range_is_empty(bounds[i].asked))
      return false;
  }
  return true;
}

bool narrow_to_once(const ShapePlan *plan, uint32_t top, Bounds *bounds) {
  bounds[top].asked = range_meet(bounds[top].asked, (Range){1, 1});
  return narrow_upwards(plan, top, bounds);
}

static void narrow_operands(const ShapePlan *plan, uint32_t group, Bounds *bounds) {
  const Step *steps = plan->steps.items;
  const Range repeated = bounds[group].repeated;
  const bool each = steps[group].kind == TRIPLE_EACH_OF;
  for (uint32_t child = group + 1; child < steps[group].end; child = steps[child].end)
    bounds[child].asked =
        range_meet(bounds[child].asked, each ? repeated : (Range){0, repeated.high});
  if (each)
    return;
  const Range sum = combine_operands(plan, group, bounds);
  for (uint32_t child = group + 1; child < steps[group].end; child = steps[child].end) {
    const Range own = bounds[child].asked;
    const int64_t low = sum.high == UNBOUNDED ? 0 : repeated.low - (sum.high - own.high);
    bounds[child].asked = range_meet(own, (Range){low, repeated.high - (sum.low - own.low)});
  }
}

bool narrow_downwards(const ShapePlan *plan, uint32_t top, int64_t triples, Bounds *bounds) {
  for (uint32_t i = top; i < plan->steps.items[top].end; i++) {
    const Step *step = &plan->steps.items[i];
    if (range_is_empty(bounds[i].asked))
      return false;
    Range allowed = range_multiply(bounds[i].asked, step->repeat);
    const int64_t to_reach_minimum = count_multiply(bounds[i].asked.high, step->repeat.low);
    allowed.high = MIN(allowed.high, MAX(to_reach_minimum, triples));
    bounds[i].repeated = range_meet(bounds[i].repeated, allowed);
    if (range_is_empty(bounds[i].repeated))
      return false;
    if (step->kind != TRIPLE_CONSTRAINT)
      narrow_operands(plan, i, bounds);
  }
  return true;
}

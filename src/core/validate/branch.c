/* Branch and bound over counts, for one independent problem of a shape. Validation is NP-complete
 * (the paper's Proposition 2), and this is where that shows.
 *
 * The variables are ranges: how often each step is asked for, how often each group repeats, and how
 * many triples each lot takes. An attempt finds a circulation within them (relaxation.c), and
 * ends in one of four states:
 *
 *   SOLVED       The circulation satisfies the triple expressions (rules 1 to 5) and every
 *                restriction (rule 18). The search stops.
 *   REFUTED      No solution lies within the ranges. The search backtracks.
 *   NARROWED     The circulation is no solution, and a range that bears on that was made smaller.
 *   UNDECIDABLE  A restriction is undecided, with nothing left to narrow. The search backtracks.
 *                It can no longer answer TRUTH_NO.
 *
 * Invariants. Builds with SHEX_CHECK_INVARIANTS assert them.
 *
 *   B1  Each decision makes a range smaller. What it cuts off is tried on backtracking, or has no
 *       solution. So every solution lies in the present ranges, or in a half not yet tried.
 *
 *   B2  A circulation gives out all the triples of each class, and keeps each lot in its range.
 *
 * Why each pruning is sound:
 *
 *   - Every solution is a circulation, so where there is none there is no solution.
 *   - A restriction that is TRUTH_NO on ranges of counts is so for every count in them (M4).
 *   - If it is TRUTH_NO on the ranges as soon as it sees one triple of a class, no solution lets it
 *     see that class.
 *
 * Why it ends: the ranges are finite (narrow_downwards), so by B1 the tree of decisions is. It can
 * be exponential, so each attempt is also charged to the step budget. */
#include "core/base/debug.h"
#include "core/validate/search-private.h"

enum { STEPS_PER_ATTEMPT = 20, STEPS_PER_ITEM = 12 };

typedef enum { IN_CANDIDATE, IN_RANGES } Counts;

static bool is_open(Range range) {
  return range.low < range.high;
}

static bool lot_is_seen(const Search *search, const Lot *lot, const Restriction *by) {
  const uint32_t leaf = search->tally->signatures.items[lot->first];
  return by->sees[search->plan->steps.items[leaf].part];
}

/* How many triples of a class a restriction sees: in the candidate, or at least and at most.
 * `*next` is the class's first lot, and moves past its last. */
static Range seen_of_class(const Search *search, const Restriction *by, Counts counts,
                           size_t *next) {
  const uint32_t class = search->lots.items[*next].class;
  const Class *own = &search->tally->classes.items[class];
  Range sums[2] = {{0, 0}, {0, 0}};
  for (; *next < search->lots.count && search->lots.items[*next].class == class; ++*next) {
    const Lot *lot = &search->lots.items[*next];
    Range *sum = &sums[lot_is_seen(search, lot, by)];
    *sum =
        range_add(*sum, counts == IN_CANDIDATE ? (Range){lot->amount, lot->amount} : lot->allowed);
  }
  if (!by->watches[own->slot - search->plan->slots.items])
    return (Range){0, 0};
  const int64_t all = own->item.count.high;
  return range_meet(sums[true], (Range){all - sums[false].high, all - sums[false].low});
}

/* On ranges, the result is TRUTH_MAYBE unless it is the same for every count in them. The class
 * `supposed`, if any, is taken to have a triple that is seen. */
static Truth evaluate_restriction(Search *search, const Restriction *restriction, Counts counts,
                                  uint32_t supposed) {
  Evaluator *evaluator = search->evaluator;
  search->seen.count = 0;
  for (size_t next = 0; next < search->lots.count;) {
    const uint32_t class = search->lots.items[next].class;
    Item item = search->tally->classes.items[class].item;
    item.count = seen_of_class(search, restriction, counts, &next);
    item.count.low = MAX(item.count.low, class == supposed);
    if (item.count.high)
      vector_push(&search->seen, item);
  }
  /* The probes have consulted every pair that the restriction can, so its own are repeats. */
  const size_t consulted = evaluator->consulted.count;
  evaluation_spend(evaluator, (search->seen.count + 1) * STEPS_PER_ITEM + search->lots.count);
  const ShapePlan *outer = evaluator->now.classed_by;
  evaluator->now.classed_by = search->plan;
  const Truth truth =
      evaluate_all(evaluator, restriction->conjuncts, (Focus){search->tally->node, &search->seen});
  evaluator->now.classed_by = outer;
  evaluator->consulted.count = consulted;
  return truth;
}

static void withhold(Search *search, Lot *lot) {
  vector_push(&search->decisions, (Decision){&lot->allowed, lot->allowed, true});
  lot->allowed.high = 0;
}

/* Finds the classes of which one triple is enough to fail the restriction, among those that it sees
 * in the candidate, and withholds them from it. Most restrictions say no more than that, and it
 * takes no branching. Returns whether there were any. */
static bool withhold_fatal_classes(Search *search, const Restriction *restriction) {
  const size_t decisions = search->decisions.count;
  for (size_t first = 0, next = 0; first < search->lots.count; first = next) {
    const bool in_candidate = seen_of_class(search, restriction, IN_CANDIDATE, &next).low > 0;
    next = first;
    if (seen_of_class(search, restriction, IN_RANGES, &next).low > 0 || !in_candidate ||
        !evaluation_spend(search->evaluator, 1) ||
        evaluate_restriction(search, restriction, IN_RANGES, search->lots.items[first].class) !=
            TRUTH_NO)
      continue;
    for (size_t i = first; i < next; i++)
      if (lot_is_seen(search, &search->lots.items[i], restriction))
        withhold(search, &search->lots.items[i]);
  }
  return search->decisions.count > decisions;
}

static void halve(Search *search, Range *variable, Range current) {
  assert_invariant("B1", is_open(current) && variable->low <= current.low &&
                             current.high <= variable->high);
  vector_push(&search->decisions, (Decision){variable, *variable, false});
  variable->high = current.low + (current.high - current.low) / 2;
}

static bool halve_repetitions(Search *search, uint32_t top) {
  for (uint32_t i = top; i < search->plan->steps.items[top].end; i++) {
    const Bounds bounds = search->bounds.items[i];
    const bool group = search->plan->steps.items[i].kind != TRIPLE_CONSTRAINT;
    if (!search->steps.items[i].flexible)
      continue;
    if (is_open(bounds.asked))
      halve(search, &search->decided.items[i].asked, bounds.asked);
    else if (group && is_open(bounds.repeated))
      halve(search, &search->decided.items[i].repeated, bounds.repeated);
    else
      continue;
    return true;
  }
  return false;
}

/* Halves a lot of the class of which the restriction's view is least certain, if any is. */
static bool halve_lot(Search *search, const Restriction *restriction) {
  Lot *chosen = NULL;
  int64_t widest = 0;
  for (size_t next = 0; next < search->lots.count;) {
    const size_t first = next;
    const Range seen = seen_of_class(search, restriction, IN_RANGES, &next);
    for (size_t i = first; i < next && seen.high - seen.low > widest; i++) {
      Lot *lot = &search->lots.items[i];
      if (lot_is_seen(search, lot, restriction) && is_open(lot->allowed)) {
        chosen = lot;
        widest = seen.high - seen.low;
      }
    }
  }
  if (chosen)
    halve(search, &chosen->allowed, chosen->allowed);
  return chosen != NULL;
}

/* Moves on to the next half that has not been tried. Returns false if there is none. */
static bool backtrack(Search *search) {
  while (search->decisions.count) {
    Decision *decision = &vector_last(&search->decisions);
    if (!decision->is_last) {
      *decision->variable = (Range){decision->variable->high + 1, decision->whole.high};
      decision->is_last = true;
      return true;
    }
    *decision->variable = decision->whole;
    search->decisions.count--;
  }
  return false;
}

typedef enum { SOLVED, NARROWED, REFUTED, UNDECIDABLE } BranchOutcome;

/* Branching comes last, once no restriction refutes the ranges or narrows them. */
static BranchOutcome check_restrictions(Search *search) {
  const Restriction *restrictions = search->plan->restrictions.items;
  search->failing.count = 0;
  for (uint32_t i = 0; search->restricted && i < search->plan->restrictions.count; i++) {
    if (evaluate_restriction(search, &restrictions[i], IN_CANDIDATE, NO_CLASS) == TRUTH_YES)
      continue;
    if (evaluate_restriction(search, &restrictions[i], IN_RANGES, NO_CLASS) == TRUTH_NO)
      return REFUTED;
    vector_push(&search->failing, i);
  }
  for (size_t i = 0; i < search->failing.count; i++)
    if (withhold_fatal_classes(search, &restrictions[search->failing.items[i]]))
      return NARROWED;
  for (size_t i = 0; i < search->failing.count; i++)
    if (halve_lot(search, &restrictions[search->failing.items[i]]))
      return NARROWED;
  return search->failing.count ? UNDECIDABLE : SOLVED;
}

static bool lots_add_up(const Search *search) {
  int64_t given = 0;
  for (size_t i = 0; i < search->lots.count; i++) {
    const Lot *lot = &search->lots.items[i];
    given = (i && lot[-1].class == lot->class ? given : 0) + lot->amount;
    const bool is_last = i + 1 == search->lots.count || lot[1].class != lot->class;
    if (!range_has(lot->allowed, lot->amount) ||
        (is_last && !range_has(search->tally->classes.items[lot->class].item.count, given)))
      return false;
  }
  return true;
}

static BranchOutcome make_attempt(Search *search) {
  if (!relaxation_holds(search))
    return REFUTED;
  assert_invariant("B2", lots_add_up(search));
  const BranchOutcome attempt = check_restrictions(search);
  const uint32_t mismatch =
      attempt == SOLVED || attempt == UNDECIDABLE ? first_mismatch(search) : NO_STEP;
  if (mismatch == NO_STEP)
    return attempt;
  return halve_repetitions(search, mismatch) ? NARROWED : UNDECIDABLE;
}

Truth branch_and_bound(Search *search) {
  Evaluator *evaluator = search->evaluator;
  Truth best = TRUTH_NO;
  search->decisions.count = 0;
  for (;;) {
    const BranchOutcome attempt = make_attempt(search);
    if (attempt == SOLVED)
      return TRUTH_YES;
    if (attempt == UNDECIDABLE)
      best = TRUTH_MAYBE;
    if (attempt != NARROWED && !backtrack(search))
      return best;
    if (!evaluation_spend(evaluator, search->flow.steps + STEPS_PER_ATTEMPT))
      return evaluation_give_up(evaluator, UNDECIDED_STEPS, search->tally->node,
                                search->plan->shape);
  }
}

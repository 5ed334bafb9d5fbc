/* Searches for the cheapest order of a group's members.
 *
 * The search is depth first, tries the most promising members first, and drops an order that
 * already costs more than the best whole one. So it starts with the greedy order, and improves on
 * it for as long as that takes less than the query is expected to. Members are tried in the order
 * of their signatures, so the order in which they are written does not matter. */
#include "core/base/bytes.h"
#include "sparql/evaluate/evaluation.h"
#include "sparql/plan/estimate.h"
#include "sparql/plan/precedence.h"
#include "sparql/plan/statistics.h"

#include <math.h>

enum {
  CHOICES = 6, /* tried at each place */
  WINDOW = 64, /* members that are considered for a place, and filters that are weighed */
  LEAST_ESTIMATES = 500,
  MOST_ESTIMATES = 20000,
  COST_OF_ESTIMATE = 20
};

typedef struct {
  uint32_t member;
  const Equality *equality;
  Estimate total; /* of the order up to here, with the filters that are ready */
  double rows;    /* before those filters */
} PlacedMember;

typedef struct {
  const Group *group;
  Arena arena;
  Bindings bindings;
  GroupMember *members;
  uint32_t *by_signature;
  uint32_t *possible; /* by variable: how many steps so far may bind it */
  PlacedMember *order, *best;
  double best_cost;
  unsigned estimates;
} OrderSearch;

static uint64_t signature_of(const Query *query, const Element *element) {
  uint64_t signature = element->kind;
  for (size_t slot = 0; slot < SLOT_COUNT; slot++) {
    const PatternTerm term = element->triple.slots[slot];
    const char *text = term.constant ? query_constant(query, term.constant)->text
                                     : query->variable_names.items[term.variable];
    signature = mix_hash(signature, text ? g_str_hash(text) : 0);
  }
  return signature;
}

static gint compare_signatures(gconstpointer left, gconstpointer right, gpointer data) {
  const OrderSearch *search = data;
  const Query *query = search->bindings.run->query;
  const uint64_t a = signature_of(query, search->members[*(const uint32_t *)left].element);
  const uint64_t b = signature_of(query, search->members[*(const uint32_t *)right].element);
  return (a > b) - (a < b);
}

/* `change` is 1 to place the member, and -1 to take it back. */
static void place(OrderSearch *search, uint32_t position, int change) {
  GroupMember *member = &search->members[position];
  Bindings *bindings = &search->bindings;
  member->is_placed = change > 0;
  for (size_t i = 0; i < member->followers.count; i++)
    search->members[member->followers.items[i]].waits_for -= (uint32_t)change;
  FOR_EACH_VARIABLE(variable, member->element->use.possible) {
    search->possible[variable] += (uint32_t)change;
    bindings->to_come[variable] -= (uint32_t)change;
    if (variables_contain(member->element->use.certain, variable))
      bindings->certain[variable] += (uint32_t)change;
    if (!bindings->entry[variable])
      bindings->states[variable] = search->possible[variable] ? ENTRY_BOUND : ENTRY_UNBOUND;
  }
}

static bool is_available(const OrderSearch *search, const GroupMember *member) {
  if (member->is_placed || member->waits_for)
    return false;
  FOR_EACH_VARIABLE(variable, member->needs) {
    if (!search->bindings.certain[variable])
      return false;
  }
  return true;
}

static bool runs_last(const Filter *filter) {
  return filter->traits.is_volatile || filter->traits.calls_extension;
}

/* A bit for each of the first filters that could run now. */
static uint64_t ready_filters(const OrderSearch *search) {
  const FilterList filters = search->group->filters;
  uint64_t ready = 0;
  for (size_t i = 0; i < MIN(filters.count, WINDOW); i++)
    if (!runs_last(&filters.items[i]) && are_settled(&search->bindings, filters.items[i].mentioned))
      ready |= UINT64_C(1) << i;
  return ready;
}

/* Fewer than one row counts as one: a guess of none would make any later step look free. */
static PlacedMember try_member(OrderSearch *search, uint32_t member, Estimate before,
                               uint64_t ready) {
  PlacedMember next = {.member = member};
  const Estimate step =
      estimate_step(&search->bindings, search->members[member].element, &next.equality);
  const double entering = MAX(before.rows, 1);
  next.rows = MIN(entering * step.rows, 1e100);
  next.total = (Estimate){next.rows, before.cost + entering * step.cost, before.setup + step.setup};
  place(search, member, 1);
  for (uint64_t fresh = ready_filters(search) & ~ready; fresh; fresh &= fresh - 1) {
    const Filter *filter = &search->group->filters.items[__builtin_ctzll(fresh)];
    next.total.cost += next.total.rows;
    if (!next.equality || next.equality->filter != filter)
      next.total.rows *= estimate_selectivity(filter->condition);
  }
  place(search, member, -1);
  search->estimates++;
  return next;
}

static double cost_of(Estimate total) {
  return total.cost + total.setup;
}

/* Each row will cost something in the steps to come. */
static double promise_of(const OrderSearch *search, const PlacedMember *placement) {
  return cost_of(placement->total) + placement->total.rows * 2 * look_up_cost(search->bindings.run);
}

static size_t find_choices(OrderSearch *search, Estimate before,
                           PlacedMember choices[CHOICES + 1]) {
  const uint64_t ready = ready_filters(search);
  size_t count = 0;
  for (size_t i = 0, tried = 0; i < search->group->elements.count && tried < WINDOW; i++) {
    const uint32_t member = search->by_signature[i];
    if (!is_available(search, &search->members[member]))
      continue;
    const PlacedMember next = try_member(search, member, before, ready);
    size_t at = count;
    for (; at > 0 && promise_of(search, &next) < promise_of(search, &choices[at - 1]); at--)
      choices[at] = choices[at - 1];
    choices[at] = next;
    count = MIN(count + 1, CHOICES);
    tried++;
  }
  return count;
}

static bool is_worth_going_on(const OrderSearch *search) {
  return search->estimates <
         CLAMP(search->best_cost / COST_OF_ESTIMATE, LEAST_ESTIMATES, MOST_ESTIMATES);
}

static void extend_order(OrderSearch *search, size_t length, Estimate before) {
  if (length == search->group->elements.count) {
    search->best_cost = cost_of(before);
    memcpy(search->best, search->order, length * sizeof(PlacedMember));
    return;
  }
  g_autofree PlacedMember *choices = g_new(PlacedMember, CHOICES + 1);
  const size_t count = find_choices(search, before, choices);
  for (size_t i = 0; i < count && (isinf(search->best_cost) || is_worth_going_on(search)); i++) {
    if (!isinf(search->best_cost) && cost_of(choices[i].total) >= search->best_cost)
      continue;
    search->order[length] = choices[i];
    place(search, choices[i].member, 1);
    extend_order(search, length + 1, choices[i].total);
    place(search, choices[i].member, -1);
  }
}

static void find_best_order(OrderSearch *search) {
  const size_t count = search->group->elements.count;
  g_qsort_with_data(search->by_signature, (gint)count, sizeof(uint32_t), compare_signatures,
                    search);
  do {
    search->best_cost = INFINITY;
    search->estimates = 0;
    extend_order(search, 0, (Estimate){1, 0, 0});
  } while (count && search->bindings.run->open_plans == 1 &&
           statistics_deepen(search->bindings.run, search->best[0].rows, search->best_cost));
}

/* Writes down the steps of the best order. Sets `ready_at` to the number of steps after which each
 * filter can run. */
static void record_steps(OrderSearch *search, GroupPlan *plan, size_t *ready_at) {
  const Group *group = search->group;
  VariableSet nodes = {0};
  for (size_t done = 0; done < group->elements.count; done++) {
    for (size_t i = 0; i < group->filters.count; i++)
      if (ready_at[i] == done && !are_settled(&search->bindings, group->filters.items[i].mentioned))
        ready_at[i]++;
    const PlacedMember *placement = &search->best[done];
    const Element *element = search->members[placement->member].element;
    const Variable subject = element->triple.slots[SLOT_SUBJECT].variable;
    const Variable object = element->triple.slots[SLOT_OBJECT].variable;
    vector_push(&plan->steps,
                (JoinStep){element, placement->equality ? placement->equality->key : (JoinKey){0},
                           variables_contain(nodes, subject), variables_contain(nodes, object),
                           .expected_rows = placement->rows});
    if (element->kind == ELEMENT_TRIPLE && !has_virtual_predicate(search->bindings.run, element)) {
      variables_add(&search->arena, &nodes, subject);
      variables_add(&search->arena, &nodes, object);
    }
    place(search, placement->member, 1);
  }
}

static void search_init(OrderSearch *search, QueryRun *run, const GroupPlan *plan) {
  const Group *group = search->group;
  Arena *arena = &search->arena;
  const size_t variables = run->query->variable_names.count;
  const size_t count = group->elements.count;
  EntryState *entry = arena_new(arena, EntryState, variables);
  Bindings *bindings = &search->bindings;
  *bindings = (Bindings){run, entry, arena_new(arena, EntryState, variables),
                         arena_new(arena, uint32_t, variables),
                         .to_come = arena_new(arena, uint32_t, variables)};
  size_t position = 0;
  FOR_EACH_VARIABLE(variable, group->use.mentioned) {
    bindings->states[variable] = entry[variable] = plan->entry[position++];
    bindings->certain[variable] = entry[variable] != ENTRY_UNBOUND;
  }
  search->members = members_new(group, arena);
  search->by_signature = arena_new(arena, uint32_t, count);
  search->possible = arena_new(arena, uint32_t, variables);
  search->order = arena_new(arena, PlacedMember, count);
  search->best = arena_new(arena, PlacedMember, count);
  for (uint32_t i = 0; i < count; i++) {
    search->best[i].member = search->by_signature[i] = i;
    FOR_EACH_VARIABLE(variable, group->elements.items[i]->use.possible) {
      bindings->to_come[variable]++;
    }
  }
}

void order_group(QueryRun *run, const Group *group, GroupPlan *plan) {
  OrderSearch search = {.group = group};
  const size_t count = group->elements.count;
  search_init(&search, run, plan);
  if (!run->options->keeps_written_order) {
    run->open_plans++;
    find_equalities(&search.bindings, group, &search.arena);
    find_best_order(&search);
    run->open_plans--;
  }
  plan->estimate = count ? search.best[count - 1].total : (Estimate){1, 0, 0};
  size_t *ready_at = arena_new(&search.arena, size_t, group->filters.count);
  record_steps(&search, plan, ready_at);
  for (size_t i = 0; i < group->filters.count; i++)
    if (runs_last(&group->filters.items[i]) || run->options->keeps_written_order)
      ready_at[i] = count;
  place_filters(group, plan, ready_at);
  mark_later_reads(group, plan);
  members_clear(search.members, count);
  vector_clear(&search.bindings.equalities);
  arena_clear(&search.arena);
}

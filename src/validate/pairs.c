#include "validate/pairs.h"

#include "base/id-table.h"

/* Most nodes have a pair or two, which a short list finds without a cache miss. */
enum { LISTED = 4, FIRST_CROWDED_SLOTS = 64, FEWEST_TO_TIDY = 4096 };

void pairs_clear(Pairs *pairs) {
  vector_clear(&pairs->all);
  vector_clear(&pairs->first);
  vector_clear(&pairs->crowded);
  vector_clear(&pairs->dependencies);
  *pairs = (Pairs){0};
}

static PairId *crowded_slot(const Pairs *pairs, TermId node, GoalId goal) {
  const IdTable table = {pairs->crowded.items, pairs->crowded.count};
  PairId *entry = id_table_first(table, (uint64_t)node << 32 | goal);
  while (*entry && (pairs->all.items[*entry].node != node || pairs->all.items[*entry].goal != goal))
    entry = id_table_next(table, entry);
  return entry;
}

static void add_crowded(Pairs *pairs, PairId id) {
  if (++pairs->crowded_count * 2 > pairs->crowded.count) {
    Numbers old = pairs->crowded;
    pairs->crowded = (Numbers){0};
    vector_extend(&pairs->crowded, MAX(old.count * 2, FIRST_CROWDED_SLOTS));
    for (size_t i = 0; i < old.count; i++) {
      const Pair *pair = pairs_get(pairs, old.items[i]);
      if (old.items[i])
        *crowded_slot(pairs, pair->node, pair->goal) = old.items[i];
    }
    vector_clear(&old);
  }
  *crowded_slot(pairs, pairs_get(pairs, id)->node, pairs_get(pairs, id)->goal) = id;
}

PairId pairs_find(const Pairs *pairs, TermId node, GoalId goal) {
  PairId id = pairs_first_of(pairs, node);
  for (unsigned i = 0; id && i < LISTED; i++, id = pairs->all.items[id].sibling)
    if (pairs->all.items[id].goal == goal)
      return id;
  return id ? *crowded_slot(pairs, node, goal) : NO_PAIR;
}

PairId pairs_add(Pairs *pairs, TermId node, GoalId goal) {
  vector_extend(&pairs->all, 1);
  if (node >= pairs->first.count)
    vector_extend(&pairs->first, (size_t)node + 1024);
  if (pairs->all.count == UINT32_MAX)
    g_error("more pairs than a validator can hold");
  const PairId id = (PairId)pairs->all.count;
  vector_push(&pairs->all, (Pair){.node = node, .goal = goal, .truth = TRUTH_YES, .settled = true});
  PairId *link = &pairs->first.items[node];
  unsigned position = 0;
  for (; *link && position < LISTED; position++)
    link = &pairs_get(pairs, *link)->sibling;
  pairs_get(pairs, id)->sibling = *link;
  *link = id;
  if (position == LISTED)
    add_crowded(pairs, id);
  return id;
}

void pairs_add_dependent(Pairs *pairs, PairId id, PairId dependent) {
  Pair *pair = pairs_get(pairs, id);
  if (pair->dependents && pairs->dependencies.items[pair->dependents].dependent == dependent)
    return;
  uint32_t entry = pairs->spare_dependencies;
  if (entry) {
    pairs->spare_dependencies = pairs->dependencies.items[entry].next;
  } else {
    vector_extend(&pairs->dependencies, 1);
    if (pairs->dependencies.count == UINT32_MAX)
      g_error("more dependencies than a validator can hold");
    entry = (uint32_t)pairs->dependencies.count;
    vector_push(&pairs->dependencies, (Dependency){0});
  }
  pairs->dependencies.items[entry] = (Dependency){dependent, pair->dependents};
  pair->dependents = entry;
  pairs->dependency_count++;
}

static PairId unlink_dependency(Pairs *pairs, uint32_t *link) {
  const uint32_t entry = *link;
  Dependency *dependency = &pairs->dependencies.items[entry];
  *link = dependency->next;
  dependency->next = pairs->spare_dependencies;
  pairs->spare_dependencies = entry;
  pairs->dependency_count--;
  return dependency->dependent;
}

PairId pairs_take_dependent(Pairs *pairs, PairId id) {
  Pair *pair = pairs_get(pairs, id);
  return pair->dependents ? unlink_dependency(pairs, &pair->dependents) : NO_PAIR;
}

void pairs_drop_dependencies(Pairs *pairs) {
  pairs->dependencies.count = pairs->dependency_count = 0;
  pairs->spare_dependencies = 0;
}

void pairs_tidy_dependencies(Pairs *pairs) {
  if (pairs->dependency_count <
      pairs->distinct_dependencies * 2 + pairs->all.count + FEWEST_TO_TIDY)
    return;
  g_autofree PairId *last_seen_in = g_new0(PairId, pairs->all.count);
  for (PairId id = 1; id < pairs->all.count; id++) {
    for (uint32_t *link = &pairs_get(pairs, id)->dependents; *link;) {
      Dependency *dependency = &pairs->dependencies.items[*link];
      if (last_seen_in[dependency->dependent] == id) {
        unlink_dependency(pairs, link);
      } else {
        last_seen_in[dependency->dependent] = id;
        link = &dependency->next;
      }
    }
  }
  pairs->distinct_dependencies = pairs->dependency_count;
}

#include "core/validate/pairs.h"

#include "core/base/id-table.h"

enum { FIRST_CROWDED_SLOTS = 64, FEWEST_TO_TIDY = 4096 };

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

PairId pairs_find_crowded(const Pairs *pairs, TermId node, GoalId goal) {
  return *crowded_slot(pairs, node, goal);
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
  for (; *link && position < LISTED_PAIRS; position++)
    link = &pairs_get(pairs, *link)->sibling;
  pairs_get(pairs, id)->sibling = *link;
  *link = id;
  if (position == LISTED_PAIRS)
    add_crowded(pairs, id);
  return id;
}

bool pairs_add_if_new(Pairs *pairs, TermId node, GoalId goal) {
  if (pairs_find(pairs, node, goal))
    return false;
  pairs_add(pairs, node, goal);
  return true;
}

uint32_t pairs_new_dependency(Pairs *pairs) {
  vector_extend(&pairs->dependencies, 1);
  if (pairs->dependencies.count == UINT32_MAX)
    g_error("more dependencies than a validator can hold");
  vector_push(&pairs->dependencies, (Dependency){0});
  return (uint32_t)pairs->dependencies.count - 1;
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
        pairs_unlink_dependency(pairs, link);
      } else {
        last_seen_in[dependency->dependent] = id;
        link = &dependency->next;
      }
    }
  }
  pairs->distinct_dependencies = pairs->dependency_count;
}

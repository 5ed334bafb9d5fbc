/* Remembers for which values of its variables a group was costly, and what it gave. */
#include "sparql/evaluate/evaluation.h"

/* A group has been planned before it has a memo, so its variables are listed. */
static const TermId *make_key(QueryRun *run, GroupMemo *memo, const Group *group,
                              const ActiveGraph *graph) {
  const GroupPlans *plans = &run->groups[group->number].plans;
  const uint64_t address = (uintptr_t)graph;
  memo->key.count = 0;
  for (size_t i = 0; i < plans->variables.count; i++) {
    const Variable variable = plans->variables.items[i];
    vector_push(&memo->key, run->row[variable]);
    vector_push(&memo->key, run->substituted[variable] != 0);
  }
  vector_push(&memo->key, (TermId)address);
  vector_push(&memo->key, (TermId)(address >> 32));
  memo->keys.rows.width = memo->key.count;
  return memo->key.items;
}

size_t memo_find(QueryRun *run, GroupMemo *memo, const Group *group, const ActiveGraph *graph) {
  return row_set_find(&memo->keys, make_key(run, memo, group, graph));
}

void memo_add(QueryRun *run, GroupMemo *memo, const Group *group, const ActiveGraph *graph,
              Table *solutions) {
  row_set_add(&memo->keys, make_key(run, memo, group, graph));
  vector_push(&memo->solutions, solutions);
}

void memo_clear(GroupMemo *memo) {
  while (memo->solutions.count)
    table_free(vector_pop(&memo->solutions));
  vector_clear(&memo->solutions);
  row_set_clear(&memo->keys);
  vector_clear(&memo->key);
}

#include "core/validate/triple-set.h"

#include "core/base/bytes.h"
#include "core/base/id-table.h"

static uint32_t *find_entry(const TripleSet *set, const IdTriple *triple) {
  const IdTable table = {set->table.items, set->table.count};
  uint32_t *entry = id_table_first(table, hash_bytes((const char *)triple, sizeof *triple));
  while (*entry && memcmp(&set->all.items[*entry - 1], triple, sizeof *triple) != 0)
    entry = id_table_next(table, entry);
  return entry;
}

static void grow_table(TripleSet *set) {
  vector_clear(&set->table);
  vector_extend(&set->table, id_table_size(set->all.count + 1));
  for (uint32_t i = 0; i < set->all.count; i++)
    *find_entry(set, &set->all.items[i]) = i + 1;
}

void triple_set_add(TripleSet *set, IdTriple triple) {
  if (set->all.count * 2 >= set->table.count)
    grow_table(set);
  uint32_t *entry = find_entry(set, &triple);
  if (*entry)
    return;
  vector_push(&set->all, triple);
  *entry = (uint32_t)set->all.count;
}

void triple_set_clear(TripleSet *set) {
  vector_clear(&set->all);
  vector_clear(&set->table);
}

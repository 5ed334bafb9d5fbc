/* A hash table of ids, for items that lie in an array of their own and hold their own keys. An
 * entry of 0 is empty. To look a key up, go from id_table_first by id_table_next until the entry is
 * empty or its item has the key; to add it, store its id in that empty entry. */
#ifndef SHEX_CORE_BASE_ID_TABLE_H
#define SHEX_CORE_BASE_ID_TABLE_H

#include <glib.h>
#include <stdint.h>

typedef struct {
  uint32_t *entries; /* the owner's memory: zeroed, and as many as id_table_size says */
  size_t size;
} IdTable;

/* The size at which a table of `count` ids is at most half full. */
static inline size_t id_table_size(size_t count) {
  return (size_t)1 << g_bit_storage(count * 2);
}

static inline uint32_t *id_table_first(IdTable table, uint64_t key) {
  return &table.entries[((key * 0x9E3779B97F4A7C15U) >> 32) & (table.size - 1)];
}

static inline uint32_t *id_table_next(IdTable table, const uint32_t *entry) {
  return &table.entries[(size_t)(entry + 1 - table.entries) & (table.size - 1)];
}

#endif

#include "core/base/vector.h"

#include <stdint.h>
#include <string.h>

void *vector_grow(const void *items, size_t *capacity, size_t wanted, size_t item_size) {
  const size_t old_size = *capacity * item_size;
  size_t size = 0;
  if (!g_size_checked_mul(&size, MAX(MAX(wanted, *capacity * 2), 8), item_size) ||
      size > SIZE_MAX / 2)
    g_error("out of memory, asking for %zu items", wanted);
  *capacity = pages_round(size) / item_size;
  char *grown = pages_grow((void *)items, old_size, *capacity * item_size);
  poison_memory(grown + wanted * item_size, (*capacity - wanted) * item_size);
  return grown;
}

void vector_zero(void *items, size_t *count, size_t wanted, size_t item_size) {
  if (wanted <= *count)
    return;
  memset((char *)items + *count * item_size, 0, (wanted - *count) * item_size);
  *count = wanted;
}

#include "base/vector.h"

#include "base/pages.h"

#include <string.h>

void *vector_grow(const void *items, size_t *capacity, size_t wanted, size_t item_size) {
  *capacity = MAX(MAX(wanted, *capacity * 2), 8);
  return advise_huge_pages(g_realloc_n((void *)items, *capacity, item_size), *capacity * item_size);
}

void vector_zero(void *items, size_t *count, size_t wanted, size_t item_size) {
  if (wanted <= *count)
    return;
  memset((char *)items + *count * item_size, 0, (wanted - *count) * item_size);
  *count = wanted;
}

#include "core/base/pages.h"

#include "core/base/debug.h"

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>

/* For a block of LEAST_MAPPED bytes or more, one huge page costs less than many page faults. */
enum { HUGE_PAGE = 2 << 20, LEAST_MAPPED = 256 << 10 };

/* AddressSanitizer sees the bounds and the lifetime only of what comes from the heap. */
static bool is_on_heap(size_t size) {
  return CHECKS_ADDRESSES || size < LEAST_MAPPED;
}

size_t pages_round(size_t size) {
  return is_on_heap(size) ? size : (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

static char *mapped(void *result, size_t size) {
  if (result == MAP_FAILED)
    g_error("out of memory, asking for %zu bytes", size);
  return result;
}

/* The system aligns to a small page only, so the ends of a longer mapping are cut off. */
static char *map_aligned(size_t size) {
  char *wide = mapped(
      mmap(NULL, size + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0),
      size);
  const size_t before = -(uintptr_t)wide % HUGE_PAGE;
  if (before)
    munmap(wide, before);
  munmap(wide + before + size, HUGE_PAGE - before);
#ifdef MADV_HUGEPAGE
  madvise(wide + before, size, MADV_HUGEPAGE);
#endif
  return wide + before;
}

void *pages_new(size_t size) {
  return is_on_heap(size) ? g_malloc0(MAX(size, 1)) : map_aligned(pages_round(size));
}

void *pages_grow(void *memory, size_t old_size, size_t size) {
  if (is_on_heap(size))
    return g_realloc(memory, MAX(size, 1));
  if (pages_round(size) == pages_round(old_size))
    return memory;
  char *grown = map_aligned(pages_round(size));
#ifdef MREMAP_FIXED
  if (!is_on_heap(old_size))
    return mapped(mremap(memory, pages_round(old_size), pages_round(size),
                         MREMAP_MAYMOVE | MREMAP_FIXED, grown),
                  size);
#endif
  if (old_size)
    memcpy(grown, memory, old_size);
  pages_free(memory, old_size);
  return grown;
}

const char *pages_discard(const void *start, size_t spent) {
  const char *bytes = start;
  poison_memory(bytes, spent);
  if (CHECKS_ADDRESSES)
    return bytes + spent;
  const size_t before = -(uintptr_t)bytes % HUGE_PAGE;
  if (spent < before + HUGE_PAGE)
    return bytes;
  const size_t whole = (spent - before) / HUGE_PAGE * HUGE_PAGE;
  madvise((char *)bytes + before, whole, MADV_DONTNEED);
  return bytes + before + whole;
}

void pages_free(void *memory, size_t size) {
  if (is_on_heap(size))
    g_free(memory);
  else
    munmap(memory, pages_round(size));
}

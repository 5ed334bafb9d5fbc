#include "tools/rdfshex/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#if defined __GLIBC__ && defined MADV_HUGEPAGE
#include <malloc.h>

enum { HUGE_PAGE = 2 << 20, RESERVED = 4 * HUGE_PAGE };

/* Allocates the heap's start up to the first huge page, so that later blocks lie on huge pages. */
static char *volatile filler;

void heap_prepare(void) {
  mallopt(M_MMAP_THRESHOLD, 2 * RESERVED);
  mallopt(M_TRIM_THRESHOLD, 2 * RESERVED);
  char *reserved = malloc(RESERVED);
  if (!reserved)
    return;
  const size_t gap = HUGE_PAGE - (uintptr_t)reserved % HUGE_PAGE;
  madvise(reserved + gap, RESERVED - gap, MADV_HUGEPAGE);
  filler = realloc(reserved, gap);
}
#else
void heap_prepare(void) {
}
#endif

#include "base/pages.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

enum { HUGE_PAGE = 2 << 20 };

void *advise_huge_pages(void *memory, size_t size) {
#ifdef MADV_HUGEPAGE
  if (size >= (size_t)HUGE_PAGE * 2) {
    /* From the start of the page, so that the allocator's mapping stays in one piece. */
    const size_t offset = (uintptr_t)memory % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)memory - offset, size + offset + 1, MADV_HUGEPAGE);
  }
#endif
  return memory;
}

/* Memory for tables that may grow large. A large one lies on huge pages: with small ones, much of
 * a run goes into page faults and address translation. The owner keeps the size. */
#ifndef SHEX_CORE_BASE_PAGES_H
#define SHEX_CORE_BASE_PAGES_H

#include <stddef.h>

/* How many bytes may be asked for at the cost of `size`. */
size_t pages_round(size_t size);

/* Zeroed memory. */
void *pages_new(size_t size) __attribute__((returns_nonnull));

/* `memory` may be NULL, with an `old_size` of 0. What is added is not zeroed. */
void *pages_grow(void *memory, size_t old_size, size_t size) __attribute__((returns_nonnull));

/* Says that `spent` bytes from `start` on will not be read again, so that the system may have
 * them. It takes only whole pages, so this returns where a call for the next bytes should start. */
const char *pages_discard(const void *start, size_t spent);

void pages_free(void *memory, size_t size);

#endif

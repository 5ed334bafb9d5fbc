/* A hint for large tables. */
#ifndef SHEX_BASE_PAGES_H
#define SHEX_BASE_PAGES_H

#include <stddef.h>

/* Asks for huge pages under an allocation, if it is large enough to gain, and returns it. Tables
 * that are probed at random otherwise spend most of their time in address translation. */
void *advise_huge_pages(void *memory, size_t size) __attribute__((returns_nonnull));

#endif

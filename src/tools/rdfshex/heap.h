/* Allocator settings, which are a program's to make and not a library's. */
#ifndef SHEX_TOOLS_RDFSHEX_HEAP_H
#define SHEX_TOOLS_RDFSHEX_HEAP_H

/* Puts the next few megabytes of the heap on huge pages, where the system has them. Loading a large
 * schema otherwise spends half its time in page faults. Call it first. */
void heap_prepare(void);

#endif

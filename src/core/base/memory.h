/* Stops work that is about to run out of memory, since GLib aborts when an allocation fails. */
#ifndef SHEX_CORE_BASE_MEMORY_H
#define SHEX_CORE_BASE_MEMORY_H

#include "core/base/error.h"

/* It follows the memory of the whole process, so the work of other threads counts too. */
typedef struct {
  uint64_t limit;         /* on the growth; 0 for what the system has */
  uint64_t held_at_start; /* 0 until it is needed */
  gint64 next_check;
} MemoryWatch;

void memory_watch_init(MemoryWatch *watch, uint64_t limit);

/* Cheap enough to call often. It fails while there is still room for each table to double. */
bool memory_watch_check(MemoryWatch *watch, GError **error);

/* Fails unless so many more bytes can be had at once. */
bool memory_watch_reserve(MemoryWatch *watch, uint64_t bytes, GError **error);

#endif

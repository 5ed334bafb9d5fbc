/* Many small allocations that are freed together. */
#ifndef SHEX_CORE_BASE_ARENA_H
#define SHEX_CORE_BASE_ARENA_H

#include "core/base/debug.h"

#include <glib.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

/* All zeroes is an empty arena. */
typedef struct {
  ArenaBlock *blocks;
  char *next;
  size_t left;
  size_t block_size;
} Arena;

void arena_clear(Arena *arena);

/* The slow path of arena_alloc. */
void *arena_take_from_new_block(Arena *arena, size_t size) __attribute__((returns_nonnull));

static inline void *arena_take(Arena *arena, size_t size) {
  void *memory = arena->next;
  arena->next += size;
  arena->left -= size;
  return memory;
}

/* Zeroed memory, aligned for pointers and doubles. Under AddressSanitizer, a poisoned gap follows
 * it. */
static inline void *arena_alloc(Arena *arena, size_t size) {
  enum { ALIGNMENT = 8 };
  const size_t with_gap = MAX(size, 1) + (size_t)CHECKS_ADDRESSES * ALIGNMENT;
  const size_t taken = (with_gap + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
  void *memory = G_LIKELY(taken <= arena->left && arena->next)
                     ? arena_take(arena, taken)
                     : arena_take_from_new_block(arena, taken);
  unpoison_memory(memory, size);
  return memory;
}

void *arena_copy(Arena *arena, const void *data, size_t size);

/* A copy of `length` bytes, followed by NUL. */
const char *arena_string(Arena *arena, const char *text, size_t length);

/* Moves all that `other` holds into `arena`, leaving `other` empty. */
void arena_adopt(Arena *arena, Arena *other);

#define arena_new(arena, Type, count) ((Type *)arena_alloc((arena), sizeof(Type) * (count)))

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arena, arena_clear)

#endif

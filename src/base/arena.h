/* Many small allocations that are freed together. */
#ifndef SHEX_BASE_ARENA_H
#define SHEX_BASE_ARENA_H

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

/* Zeroed memory, aligned for pointers and doubles. */
void *arena_alloc(Arena *arena, size_t size);
void *arena_copy(Arena *arena, const void *data, size_t size);

/* A copy of `length` bytes, followed by NUL. */
const char *arena_string(Arena *arena, const char *text, size_t length);

/* Moves all that `other` holds into `arena`, leaving `other` empty. */
void arena_adopt(Arena *arena, Arena *other);

#define arena_new(arena, Type, count) ((Type *)arena_alloc((arena), sizeof(Type) * (count)))

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arena, arena_clear)

#endif

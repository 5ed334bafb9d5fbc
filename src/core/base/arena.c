#include "core/base/arena.h"

#include "core/base/pages.h"

#include <string.h>

enum { FIRST_BLOCK = 1024, LARGEST_BLOCK = 32 << 20 };

struct ArenaBlock {
  ArenaBlock *next;
  size_t size; /* with this header */
  char bytes[];
};

void arena_clear(Arena *arena) {
  while (arena->blocks) {
    ArenaBlock *block = arena->blocks;
    arena->blocks = block->next;
    pages_free(block, block->size);
  }
  *arena = (Arena){0};
}

static char *add_block(Arena *arena, size_t size) {
  ArenaBlock *block = pages_new(sizeof *block + size);
  block->size = sizeof *block + size;
  block->next = arena->blocks;
  arena->blocks = block;
  poison_memory(block->bytes, size);
  return block->bytes;
}

void *arena_take_from_new_block(Arena *arena, size_t size) {
  arena->block_size = pages_round(CLAMP(arena->block_size * 2, FIRST_BLOCK, LARGEST_BLOCK));
  if (size > arena->block_size / 2)
    return add_block(arena, size);
  arena->left = arena->block_size - sizeof(ArenaBlock);
  arena->next = add_block(arena, arena->left);
  return arena_take(arena, size);
}

void *arena_copy(Arena *arena, const void *data, size_t size) {
  void *copy = arena_alloc(arena, size);
  return size ? memcpy(copy, data, size) : copy;
}

const char *arena_string(Arena *arena, const char *text, size_t length) {
  char *copy = arena_alloc(arena, length + 1);
  return length ? memcpy(copy, text, length) : copy;
}

void arena_adopt(Arena *arena, Arena *other) {
  ArenaBlock **end = &other->blocks;
  while (*end)
    end = &(*end)->next;
  *end = arena->blocks;
  arena->blocks = other->blocks;
  *other = (Arena){0};
}

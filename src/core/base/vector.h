/* Typed growing arrays for the hot paths, where GArray's call per item shows. */
#ifndef SHEX_CORE_BASE_VECTOR_H
#define SHEX_CORE_BASE_VECTOR_H

#include "core/base/debug.h"
#include "core/base/pages.h"

#include <glib.h>
#include <stddef.h>
#include <string.h>

/* All zeroes is an empty vector. The macros evaluate `vector` more than once. */
#define VECTOR(Type)                                                                               \
  struct {                                                                                         \
    __typeof__(Type) *items;                                                                       \
    size_t count, capacity;                                                                        \
  }

/* Makes room for `wanted` items in all. AddressSanitizer sees an access beyond the most that was
 * ever asked for, whatever the capacity. */
#define vector_reserve(vector, wanted)                                                             \
  (G_UNLIKELY((wanted) > (vector)->capacity || !(vector)->items)                                   \
       ? (void)((vector)->items = vector_grow((vector)->items, &(vector)->capacity, (wanted),      \
                                              sizeof *(vector)->items))                            \
       : unpoison_memory((const void *)((vector)->items + (vector)->count),                        \
                         (MAX((size_t)(wanted), (vector)->count) - (vector)->count) *              \
                             sizeof *(vector)->items))

#define vector_push(vector, ...)                                                                   \
  (vector_reserve(vector, (vector)->count + 1),                                                    \
   (void)((vector)->items[(vector)->count] = __VA_ARGS__), (void)(vector)->count++)

/* Lengthens the vector to at least `wanted` items; the new ones are zero. */
#define vector_extend(vector, wanted)                                                              \
  (G_UNLIKELY((wanted) > (vector)->count || !(vector)->items)                                      \
       ? (vector_reserve(vector, wanted),                                                          \
          vector_zero((vector)->items, &(vector)->count, (wanted), sizeof *(vector)->items))       \
       : (void)0)

/* Makes the vector a copy of `other`. */
#define vector_assign(vector, other)                                                               \
  (vector_reserve(vector, (other)->count),                                                         \
   ((vector)->count = (other)->count)                                                              \
       ? (void)memcpy((vector)->items, (other)->items, (other)->count * sizeof *(vector)->items)   \
       : (void)0)

#define vector_last(vector) ((vector)->items[(vector)->count - 1])
#define vector_pop(vector) ((vector)->items[--(vector)->count])

#define vector_clear(vector)                                                                       \
  (pages_free((void *)(vector)->items, (vector)->capacity * sizeof *(vector)->items),              \
   (vector)->items = NULL, (void)((vector)->count = (vector)->capacity = 0))

void *vector_grow(const void *items, size_t *capacity, size_t wanted, size_t item_size)
    __attribute__((returns_nonnull));
void vector_zero(void *items, size_t *count, size_t wanted, size_t item_size);

#endif

/* Ranges of counts, whose arithmetic stops at UNBOUNDED. */
#ifndef SHEX_CORE_COMPILE_RANGE_H
#define SHEX_CORE_COMPILE_RANGE_H

#include "core/schema/ast.h"

/* Empty if `low` is above `high`. */
typedef struct {
  int64_t low, high;
} Range;

#define ANY_COUNT ((Range){0, UNBOUNDED})

static inline int64_t count_add(int64_t a, int64_t b) {
  return a > UNBOUNDED - b ? UNBOUNDED : a + b;
}

static inline int64_t count_multiply(int64_t a, int64_t b) {
  int64_t product = 0;
  return __builtin_mul_overflow(a, b, &product) ? UNBOUNDED : product;
}

static inline Range range_add(Range a, Range b) {
  return (Range){count_add(a.low, b.low), count_add(a.high, b.high)};
}

static inline Range range_multiply(Range a, Range b) {
  return (Range){count_multiply(a.low, b.low), count_multiply(a.high, b.high)};
}

static inline Range range_meet(Range a, Range b) {
  return (Range){MAX(a.low, b.low), MIN(a.high, b.high)};
}

static inline bool range_is_empty(Range range) {
  return range.low > range.high;
}

static inline bool range_has(Range range, int64_t count) {
  return range.low <= count && count <= range.high;
}

#endif

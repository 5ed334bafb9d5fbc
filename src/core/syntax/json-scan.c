#include "core/syntax/json-scan.h"

#include "core/syntax/runs.h"

typedef struct {
  JsonScan scan;
  const char *item_end, *closer;
} Scanner;

/* Setting a bit turns square brackets into braces. */
enum { FOLD = 0x20 };

static inline void pass_bracket(Scanner *self, const char *at) {
  if ((*at | FOLD) == '{') {
    self->scan.depth++;
  } else if (!self->scan.depth) {
    self->scan.has_ended = true;
    self->closer = at;
  } else if (!--self->scan.depth) {
    self->item_end = at + 1;
  }
}

static inline void scan_bytes(Scanner *self, const char *at, const char *end) {
  JsonScan *scan = &self->scan;
  for (; at < end && !scan->has_ended; at++) {
    const bool was_escaped = scan->is_escaped;
    scan->is_escaped = !was_escaped && scan->in_string && *at == '\\';
    if (*at == '"' && !was_escaped)
      scan->in_string = !scan->in_string;
    else if (!scan->in_string && ((*at | FOLD) == '{' || (*at | FOLD) == '}'))
      pass_bracket(self, at);
  }
}

#ifdef __SSE2__

enum { BLOCK = 64 };

/* A bit for each byte of the block that is `wanted` once `fold` is set in it. */
static inline uint64_t bits_of(const char *block, signed char fold, signed char wanted) {
  uint64_t bits = 0;
#pragma GCC unroll 4
  for (size_t i = 0; i < BLOCK; i += sizeof(Bytes16)) {
    Bytes16 bytes;
    memcpy(&bytes, block + i, sizeof bytes);
    bits |= (uint64_t)(unsigned)_mm_movemask_epi8((__m128i)((bytes | fold) == wanted)) << i;
  }
  return bits;
}

/* Each bit becomes the parity of itself and those before it. */
static inline uint64_t running_parity(uint64_t bits) {
#pragma GCC unroll 6
  for (unsigned shift = 1; shift < BLOCK; shift *= 2)
    bits ^= bits << shift;
  return bits;
}

/* Without escapes, a byte is in a string if an odd number of quotes come before it. */
static inline const char *scan_blocks(Scanner *self, const char *at, const char *end) {
  for (; end - at >= BLOCK && !self->scan.has_ended; at += BLOCK) {
    if (self->scan.is_escaped || bits_of(at, 0, '\\')) {
      scan_bytes(self, at, at + BLOCK);
      continue;
    }
    const uint64_t strings = running_parity(bits_of(at, 0, '"')) ^ -(uint64_t)self->scan.in_string;
    self->scan.in_string = strings >> (BLOCK - 1);
    uint64_t brackets = (bits_of(at, FOLD, '{') | bits_of(at, FOLD, '}')) & ~strings;
    for (; brackets && !self->scan.has_ended; brackets &= brackets - 1)
      pass_bracket(self, at + __builtin_ctzll(brackets));
  }
  return at;
}

#else
#define scan_blocks(self, at, end) (at)
#endif

const char *json_scan(JsonScan *scan, const char *piece, size_t length, const char **closer) {
  Scanner scanner = {.scan = *scan, .closer = *closer};
  scan_bytes(&scanner, scan_blocks(&scanner, piece, piece + length), piece + length);
  *scan = scanner.scan;
  *closer = scanner.closer;
  return scanner.item_end;
}

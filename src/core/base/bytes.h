/* Short texts a word at a time, where a call of memcmp or memcpy would cost more than the work. */
#ifndef SHEX_CORE_BASE_BYTES_H
#define SHEX_CORE_BASE_BYTES_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static inline uint64_t load64(const char *bytes) {
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  return word;
}

static inline uint64_t load32(const char *bytes) {
  uint32_t word;
  memcpy(&word, bytes, sizeof word);
  return word;
}

/* A word that tells apart all texts of one length below 8. */
static inline uint64_t load_short(const char *text, size_t length) {
  const unsigned char *bytes = (const unsigned char *)text;
  if (length >= 4)
    return load32(text) << 32 | load32(text + length - 4);
  return length ? (uint64_t)bytes[0] << 16 | (uint64_t)bytes[length / 2] << 8 | bytes[length - 1]
                : 0;
}

static inline uint64_t mix_hash(uint64_t state, uint64_t word) {
  state = (state ^ word) * 0x9E3779B97F4A7C15U;
  return state ^ (state >> 32);
}

/* In the next three, the last step overlaps the one before it. */

static inline uint32_t hash_bytes(const char *text, size_t length) {
  uint64_t state = length * 0x9E3779B97F4A7C15U;
  for (size_t at = 0; at + 8 < length; at += 8)
    state = mix_hash(state, load64(text + at));
  state = mix_hash(state, length >= 8 ? load64(text + length - 8) : load_short(text, length));
  return (uint32_t)mix_hash(state, 0);
}

/* It starts at the end, where IRIs mostly differ. */
static inline bool same_bytes(const char *a, const char *b, size_t length) {
  if (length < 8)
    return load_short(a, length) == load_short(b, length);
  if (load64(a + length - 8) != load64(b + length - 8))
    return false;
  for (size_t at = 0; at + 8 < length; at += 8)
    if (load64(a + at) != load64(b + at))
      return false;
  return true;
}

static inline void copy_bytes(char *to, const char *from, size_t length) {
  if (length >= 32) {
    memcpy(to, from, length);
  } else if (length >= 16) {
    memcpy(to, from, 16);
    memcpy(to + length - 16, from + length - 16, 16);
  } else if (length >= 8) {
    memcpy(to, from, 8);
    memcpy(to + length - 8, from + length - 8, 8);
  } else if (length >= 4) {
    memcpy(to, from, 4);
    memcpy(to + length - 4, from + length - 4, 4);
  } else if (length) {
    to[0] = from[0];
    to[length / 2] = from[length / 2];
    to[length - 1] = from[length - 1];
  }
}

#endif

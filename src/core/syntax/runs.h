/* Skips the bytes of an IRI, a string or a name that need no second look, many at a time.
 *
 * Each function takes the width of its steps, which is meant to be a constant. A caller is compiled
 * once for each width, and widest_scan() says which of those this processor can run. A whole step
 * from the byte that ends the run must be readable. */
#ifndef SHEX_CORE_SYNTAX_RUNS_H
#define SHEX_CORE_SYNTAX_RUNS_H

#include "core/syntax/scan.h"

typedef enum { SCAN_SCALAR = 1, SCAN_SSE2 = 16, SCAN_AVX2 = 32 } ScanWidth;

#ifdef __SSE2__

#include <immintrin.h>

/* What every processor that this was compiled for can run. */
#define SCAN_BASELINE SCAN_SSE2

#define USES_AVX2 __attribute__((target("avx2")))

static inline ScanWidth widest_scan(void) {
  return __builtin_cpu_supports("avx2") ? SCAN_AVX2 : SCAN_SSE2;
}

typedef signed char Bytes16 __attribute__((vector_size(SCAN_SSE2)));
typedef signed char Bytes32 __attribute__((vector_size(SCAN_AVX2)));

/* Each gives a byte with its high bit set where the run ends. A byte beyond ASCII is negative.
 * Setting a bit folds two characters into one comparison: '<' and '>', '\\' and '^', the cases. */
#define ENDS_IRI(b)                                                                                \
  (((b) < '!') | (((b) | 2) == '>') | (((b) | 2) == '^') | ((b) == '"') | ((b) == '`') |           \
   (((b) >= '{') & ((b) <= '}')))
#define ENDS_STRING(b) ((b) | ((b) == '"') | ((b) == '\\') | ((b) == '\n') | ((b) == '\r'))
#define ENDS_JSON_STRING(b) (((b) < ' ') | ((b) == '"') | ((b) == '\\'))
#define ENDS_NAME(b)                                                                               \
  ~(((((b) | 0x20) >= 'a') & (((b) | 0x20) <= 'z')) | (((b) >= '0') & ((b) <= ':')) |              \
    ((b) == '_') | ((b) == '-'))

#define DEFINE_STEPS(name, Vector, Register, high_bits, ENDS)                                      \
  static inline const char *name(const char *at) {                                                 \
    for (Vector bytes;; at += sizeof bytes) {                                                      \
      memcpy(&bytes, at, sizeof bytes);                                                            \
      const unsigned ends = (unsigned)high_bits((Register)(ENDS(bytes)));                          \
      if (ends)                                                                                    \
        return at + __builtin_ctz(ends);                                                           \
    }                                                                                              \
  }

DEFINE_STEPS(skip_iri_sse2, Bytes16, __m128i, _mm_movemask_epi8, ENDS_IRI)
DEFINE_STEPS(skip_string_sse2, Bytes16, __m128i, _mm_movemask_epi8, ENDS_STRING)
DEFINE_STEPS(skip_name_sse2, Bytes16, __m128i, _mm_movemask_epi8, ENDS_NAME)
DEFINE_STEPS(skip_json_string_sse2, Bytes16, __m128i, _mm_movemask_epi8, ENDS_JSON_STRING)
USES_AVX2 DEFINE_STEPS(skip_iri_avx2, Bytes32, __m256i, _mm256_movemask_epi8, ENDS_IRI);
USES_AVX2 DEFINE_STEPS(skip_string_avx2, Bytes32, __m256i, _mm256_movemask_epi8, ENDS_STRING);
#define skip_name_avx2 skip_name_sse2 /* names are short */
#define skip_json_string_avx2 skip_json_string_sse2

#define BY_WIDTH(width, name, at)                                                                  \
  ((width) == SCAN_AVX2   ? name##_avx2(at)                                                        \
   : (width) == SCAN_SSE2 ? name##_sse2(at)                                                        \
                          : name##_scalar(at))

#else

#define SCAN_BASELINE SCAN_SCALAR
#define USES_AVX2
#define BY_WIDTH(width, name, at) ((void)(width), name##_scalar(at))

static inline ScanWidth widest_scan(void) {
  return SCAN_SCALAR;
}

#endif

static inline const char *skip_iri_scalar(const char *at) {
  while (byte_is(at, BYTE_IN_IRI))
    at++;
  return at;
}

static inline const char *skip_string_scalar(const char *at) {
  while (byte_is(at, BYTE_IN_STRING) || *at == '\'' || !*at)
    at++;
  return at;
}

static inline const char *skip_json_string_scalar(const char *at) {
  while ((signed char)*at >= ' ' && *at != '"' && *at != '\\')
    at++;
  return at;
}

static inline const char *skip_name_scalar(const char *at) {
  while (byte_is(at, BYTE_IN_NAME) || *at == ':')
    at++;
  return at;
}

/* Stops at what an IRI cannot hold unescaped, '>' included, and at a byte beyond ASCII. */
static inline const char *skip_iri_run(const char *at, ScanWidth width) {
  return BY_WIDTH(width, skip_iri, at);
}

/* Stops at '"', a backslash, a line end, or a byte beyond ASCII. */
static inline const char *skip_string_run(const char *at, ScanWidth width) {
  return BY_WIDTH(width, skip_string, at);
}

/* Stops at '"', a backslash, a control character, or a byte beyond ASCII. */
static inline const char *skip_json_string_run(const char *at, ScanWidth width) {
  return BY_WIDTH(width, skip_json_string, at);
}

/* Stops at anything but an ASCII letter or digit, '_', '-' or ':'. */
static inline const char *skip_name_run(const char *at, ScanWidth width) {
  return BY_WIDTH(width, skip_name, at);
}

#endif

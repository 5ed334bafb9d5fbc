/* Skips the bytes of an IRI or a string that need no second look, sixteen at a time where the
 * processor can. Sixteen bytes from the one that ends the run must be readable. */
#ifndef SHEX_SYNTAX_RUNS_H
#define SHEX_SYNTAX_RUNS_H

#include "syntax/scan.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

/* Stops at what an IRI cannot hold unescaped, '>' included, and at a byte beyond ASCII. */
static inline const char *skip_iri_run_scalar(const char *at) {
  while ((signed char)*at > 0 && is_iri_byte(*at))
    at++;
  return at;
}

/* Stops at '"', a backslash, a line end, or a byte beyond ASCII. */
static inline const char *skip_string_run_scalar(const char *at) {
  while ((signed char)*at >= 0 && *at != '"' && *at != '\\' && *at != '\n' && *at != '\r')
    at++;
  return at;
}

#ifdef __SSE2__

static inline __m128i bytes_equal(__m128i bytes, char byte) {
  return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte));
}

/* Setting a bit folds two excluded characters into one comparison: '<' and '>', '\\' and '^'. */
static inline const char *skip_iri_run(const char *at) {
  for (;; at += sizeof(__m128i)) {
    const __m128i bytes = _mm_loadu_si128((const __m128i *)at);
    const __m128i folded = bytes | _mm_set1_epi8(2);
    const __m128i braces = _mm_cmpgt_epi8(bytes, _mm_set1_epi8('{' - 1)) &
                           _mm_cmplt_epi8(bytes, _mm_set1_epi8('}' + 1));
    const int stops = _mm_movemask_epi8(_mm_cmplt_epi8(bytes, _mm_set1_epi8('!')) |
                                        bytes_equal(folded, '>') | bytes_equal(folded, '^') |
                                        bytes_equal(bytes, '"') | bytes_equal(bytes, '`') | braces);
    if (stops)
      return at + __builtin_ctz((unsigned)stops);
  }
}

static inline const char *skip_string_run(const char *at) {
  for (;; at += sizeof(__m128i)) {
    const __m128i bytes = _mm_loadu_si128((const __m128i *)at);
    const int stops = _mm_movemask_epi8(bytes | bytes_equal(bytes, '"') | bytes_equal(bytes, '\\') |
                                        bytes_equal(bytes, '\n') | bytes_equal(bytes, '\r'));
    if (stops)
      return at + __builtin_ctz((unsigned)stops);
  }
}

#else

#define skip_iri_run skip_iri_run_scalar
#define skip_string_run skip_string_run_scalar

#endif

#endif

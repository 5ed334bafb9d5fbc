/* Checks that only some builds make. */
#ifndef SHEX_CORE_BASE_DEBUG_H
#define SHEX_CORE_BASE_DEBUG_H

#include <glib.h>
#include <string.h>

#if defined(__SANITIZE_ADDRESS__)
#define CHECKS_ADDRESSES 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define CHECKS_ADDRESSES 1
#endif
#endif

/* Under AddressSanitizer, these forbid and allow access to memory that we have allocated but not
 * yet handed out. Otherwise they do nothing. */
#ifdef CHECKS_ADDRESSES
#include <sanitizer/asan_interface.h>
#define poison_memory(memory, size) __asan_poison_memory_region(memory, size)
#define unpoison_memory(memory, size) __asan_unpoison_memory_region(memory, size)

/* The tests turn strict_memcmp off, since librdf fails it. This is the same check for our own code:
 * reading the first forbidden byte makes the report. */
static inline int strict_memcmp(const void *a, const void *b, size_t size) {
  const volatile char *forbidden = __asan_region_is_poisoned((void *)a, size);
  forbidden = forbidden ? forbidden : __asan_region_is_poisoned((void *)b, size);
  return forbidden ? *forbidden : memcmp(a, b, size);
}
#undef memcmp
#define memcmp strict_memcmp
#else
#define CHECKS_ADDRESSES 0
#define poison_memory(memory, size) ((void)0)
#define unpoison_memory(memory, size) ((void)0)
#endif

/* SHEX_CHECK_INVARIANTS is set by configure --enable-invariants. */
#if defined(SHEX_CHECK_INVARIANTS) || CHECKS_ADDRESSES
#define CHECKS_INVARIANTS 1
#else
#define CHECKS_INVARIANTS 0
#endif

/* `name` is the invariant's in the opening comment of its file, such as "T3". The condition is
 * compiled in every build, so that it cannot rot, but other builds never evaluate it. */
#define assert_invariant(name, condition)                                                          \
  (CHECKS_INVARIANTS && !(condition)                                                               \
       ? g_assertion_message_expr(G_LOG_DOMAIN, __FILE__, __LINE__, G_STRFUNC,                     \
                                  "invariant " name ": " #condition)                               \
       : (void)0)

#endif

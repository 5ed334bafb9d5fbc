#include "core/base/memory.h"

#include "core/base/cgroup.h"

#include <inttypes.h>
#include <pthread.h>
#include <sys/resource.h>

enum { MICROSECONDS_PER_CHECK = 4000, SMALL_GROWTH = 8 << 20, SPARE_BYTES = 32 << 20 };

static uint64_t read_kilobytes(const char *path, const char *key, uint64_t otherwise) {
  const uint64_t number = read_number_after(path, key);
  return number == UINT64_MAX ? otherwise : number << 10;
}

uint64_t shex_memory_get_held(void) {
  return read_kilobytes("/proc/self/status", "RssAnon:", 0);
}

static GroupLimits of_group;

static void find_group_limits(void) {
  of_group = cgroup_limits("");
}

uint64_t shex_memory_get_left(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, find_group_limits);
  const uint64_t held = shex_memory_get_held();
  const uint64_t swapped = read_kilobytes("/proc/self/status", "VmSwap:", 0);
  const uint64_t swap = MIN(read_kilobytes("/proc/meminfo", "SwapFree:", 0),
                            of_group.swap - MIN(of_group.swap, swapped));
  const uint64_t of_machine = read_kilobytes("/proc/meminfo", "MemAvailable:", UINT64_MAX / 2);
  const uint64_t left = MIN(of_machine, of_group.memory - MIN(of_group.memory, held)) + swap;
  /* The kernel strikes somewhat before nothing is left. */
  return left - MIN(left, held / 64);
}

static uint64_t left_by_rlimit(int resource, const char *key) {
  struct rlimit limit;
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
    return UINT64_MAX;
  const uint64_t used = read_kilobytes("/proc/self/status", key, 0);
  return limit.rlim_cur - MIN(limit.rlim_cur, used);
}

void memory_watch_init(MemoryWatch *watch, uint64_t limit) {
  *watch = (MemoryWatch){limit, limit ? shex_memory_get_held() : 0,
                         g_get_monotonic_time() + MICROSECONDS_PER_CHECK};
}

/* A table that doubles needs its own size again in memory. Its new mapping is made beside the old
 * one, and may have been half empty, so in addresses it needs up to three times that. */
static bool has_room(uint64_t grown, uint64_t more) {
  const uint64_t addresses =
      MIN(left_by_rlimit(RLIMIT_AS, "VmSize:"), left_by_rlimit(RLIMIT_DATA, "VmData:"));
  return grown + more < SMALL_GROWTH || (shex_memory_get_left() > grown + more + SPARE_BYTES &&
                                         addresses > 3 * grown + more + SPARE_BYTES);
}

static bool check_now(MemoryWatch *watch, uint64_t more, GError **error) {
  const uint64_t held = shex_memory_get_held();
  watch->held_at_start = watch->held_at_start ? MIN(watch->held_at_start, held) : held;
  const uint64_t grown = held - watch->held_at_start;
  const bool is_within_limit = !watch->limit || grown + more <= watch->limit;
  const bool goes_on = is_within_limit && has_room(grown, more);
  watch->next_check = g_get_monotonic_time() + MICROSECONDS_PER_CHECK;
  return goes_on ||
         fail(error, SHEX_CODE_OUT_OF_MEMORY,
              "the query is out of memory at %" PRIu64
              " MB%s; join its patterns on more variables, or add a LIMIT",
              (grown + more) >> 20, is_within_limit ? "" : ", which is beyond its limit");
}

bool memory_watch_check(MemoryWatch *watch, GError **error) {
  return g_get_monotonic_time() < watch->next_check || check_now(watch, 0, error);
}

bool memory_watch_reserve(MemoryWatch *watch, uint64_t bytes, GError **error) {
  return bytes < SMALL_GROWTH || check_now(watch, bytes, error);
}

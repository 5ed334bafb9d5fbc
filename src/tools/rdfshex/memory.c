#include "tools/rdfshex/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#define ADVICE                                                                                     \
  "The output is incomplete. To need less memory:\n"                                               \
  "  - validate files that do not link to each other with --each, and with fewer --jobs;\n"        \
  "  - select with FOCUS patterns, and use a schema with only the predicates that matter;\n"       \
  "  - put the data in a store or behind an endpoint (--storage, --endpoint), with --shard.\n"

/* The fastest that a process can fill memory. The watching thread sleeps until half of the free
 * memory could be gone at this rate. */
enum { BYTES_A_MICROSECOND = 4000, SHORTEST_SLEEP = 2000, LONGEST_SLEEP = 500000 };

/* These are global, since a signal handler takes no argument of ours. */
static _Atomic shex_phase last_phase;
static _Atomic uint64_t last_done, own_limit;
static _Atomic int last_share = -1;

void memory_note_progress(shex_phase phase, uint64_t done, int share) {
  atomic_store_explicit(&last_phase, phase, memory_order_relaxed);
  atomic_store_explicit(&last_done, done, memory_order_relaxed);
  atomic_store_explicit(&last_share, share, memory_order_relaxed);
}

/* Nothing from here on allocates. A file that cannot be read is empty. */
static void read_start(const char *path, char *buffer, size_t size) {
  const int file = open(path, O_RDONLY | O_CLOEXEC);
  const ssize_t length = file < 0 ? 0 : read(file, buffer, size - 1);
  buffer[MAX(length, 0)] = '\0';
  if (file >= 0)
    close(file);
}

/* The number after `key` in a file, or UINT64_MAX. */
static uint64_t read_number(const char *path, const char *key) {
  char text[4096];
  read_start(path, text, sizeof text);
  const char *at = strstr(text, key);
  char *end = NULL;
  const uint64_t number = at ? strtoull(at + strlen(key), &end, 10) : 0;
  return at && end != at + strlen(key) ? number : UINT64_MAX;
}

static uint64_t read_kilobytes(const char *path, const char *key, uint64_t otherwise) {
  const uint64_t number = read_number(path, key);
  return number == UINT64_MAX ? otherwise : number << 10;
}

static uint64_t bytes_held(void) {
  return read_kilobytes("/proc/self/status", "RssAnon:", 0);
}

static G_GNUC_NORETURN void give_up(void) {
  static const char *const doings[][2] = {[SHEX_PHASE_READING] = {"reading", "triples"},
                                          [SHEX_PHASE_VALIDATING] = {"checking", "pairs"},
                                          [SHEX_PHASE_WRITING] = {"writing", "triples"}};
  const shex_phase phase = last_phase;
  char share[32] = "";
  char message[1024];
  if (last_share >= 0)
    snprintf(share, sizeof share, ", %d%% of the file", last_share);
  const int length =
      snprintf(message, sizeof message,
               "%srdfshex: out of memory at %" PRIu64 " MB, after %s %" PRIu64 " %s%s\n" ADVICE,
               isatty(STDERR_FILENO) ? "\r\033[K" : "", bytes_held() >> 20, doings[phase][0],
               (uint64_t)last_done, doings[phase][1], share);
  const ssize_t written G_GNUC_UNUSED = write(STDERR_FILENO, message, (size_t)length);
  _exit(EXIT_TROUBLE);
}

static void on_fatal_message(const char *domain, GLogLevelFlags level, const char *message,
                             gpointer data) {
  if (strstr(message, "failed to allocate") || strstr(message, "out of memory"))
    give_up();
  g_log_default_handler(domain, level, message, data);
}

/* GLib needs memory to word its message, and other libraries just abort. */
static void on_abort(int number) {
  if (errno == ENOMEM)
    give_up();
  raise(number);
}

void memory_catch_failures(void) {
  const GLogLevelFlags fatal = G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL | G_LOG_FLAG_RECURSION;
  g_log_set_handler("GLib", fatal, on_fatal_message, NULL);
  g_log_set_handler(G_LOG_DOMAIN, fatal, on_fatal_message, NULL);
  const struct sigaction action = {.sa_handler = on_abort, .sa_flags = SA_RESETHAND};
  sigaction(SIGABRT, &action, NULL);
  sigaction(SIGTRAP, &action, NULL);
}

/* The least limit of the process's control group and of those above it, or UINT64_MAX. */
static uint64_t limit_in_hierarchy(const char *groups, const char *key, const char *root,
                                   const char *file) {
  const char *at = strstr(groups, key);
  const char *group = at ? at + strlen(key) : "";
  uint64_t limit = UINT64_MAX;
  for (int length = at ? (int)strcspn(group, "\n") : -1; length >= 0; length--) {
    char path[1024];
    if (group[length] != '/' && group[length] != '\n')
      continue;
    snprintf(path, sizeof path, "%s%.*s/%s", root, length, group, file);
    limit = MIN(limit, read_number(path, ""));
  }
  return limit;
}

/* What a container or a batch system allows, by either version of control groups. */
static uint64_t group_limit(void) {
  char groups[4096];
  read_start("/proc/self/cgroup", groups, sizeof groups);
  return MIN(
      limit_in_hierarchy(groups, "0::", "/sys/fs/cgroup", "memory.max"),
      limit_in_hierarchy(groups, ":memory:", "/sys/fs/cgroup/memory", "memory.limit_in_bytes"));
}

static uint64_t bytes_left(uint64_t held, uint64_t of_group) {
  const uint64_t swap = read_kilobytes("/proc/meminfo", "SwapFree:", 0);
  const uint64_t of_machine = read_kilobytes("/proc/meminfo", "MemAvailable:", UINT64_MAX / 2);
  const uint64_t left = MIN(of_machine, of_group - MIN(of_group, held)) + swap;
  /* The kernel kills a process somewhat before the limit is reached, so keep a margin. */
  const uint64_t safe = left - MIN(left, held / 64);
  return own_limit ? MIN(safe, own_limit - MIN(own_limit, held)) : safe;
}

static void *watch(void *unused G_GNUC_UNUSED) {
  g_usleep(own_limit ? 0 : 10 * SHORTEST_SLEEP);
  for (const uint64_t of_group = group_limit();;) {
    const uint64_t left = bytes_left(bytes_held(), of_group);
    if (!left)
      give_up();
    g_usleep(CLAMP(left / 2 / BYTES_A_MICROSECOND, SHORTEST_SLEEP, LONGEST_SLEEP));
  }
  return NULL;
}

void memory_watch(uint64_t limit) {
  pthread_t thread;
  own_limit = limit;
  if (pthread_create(&thread, NULL, watch, NULL) == 0)
    pthread_detach(thread);
}

bool parse_size(const char *option, const char *text, uint64_t *bytes) {
  static const char units[] = "KMGT";
  if (!text)
    return true;
  char *end = NULL;
  const double number = g_ascii_strtod(text, &end);
  const char *unit = *end ? strchr(units, g_ascii_toupper(*end)) : NULL;
  if (!unit || !(number > 0 && number < 1e6) || (end[1] && g_ascii_strcasecmp(end + 1, "B") != 0)) {
    usage_error("%s takes a size such as 500M or 8G, not '%s'", option, text);
    return false;
  }
  *bytes = MAX((uint64_t)(number * (double)((uint64_t)1024 << 10 * (unit - units))), 1);
  return true;
}

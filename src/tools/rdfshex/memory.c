#include "tools/rdfshex/memory.h"

#include <errno.h>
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

static atomic_bool runs_query;

void memory_note_query(void) {
  runs_query = true;
}

void memory_note_progress(shex_phase phase, uint64_t done, int share) {
  atomic_store_explicit(&last_phase, phase, memory_order_relaxed);
  atomic_store_explicit(&last_done, done, memory_order_relaxed);
  atomic_store_explicit(&last_share, share, memory_order_relaxed);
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
      runs_query ? snprintf(message, sizeof message,
                            "rdfshex: the query is out of memory at %" PRIu64
                            " MB; add a LIMIT, or --stream the rows\n",
                            shex_memory_get_held() >> 20)
                 : snprintf(message, sizeof message,
                            "%srdfshex: out of memory at %" PRIu64 " MB, after %s %" PRIu64
                            " %s%s\n" ADVICE,
                            isatty(STDERR_FILENO) ? "\r\033[K" : "", shex_memory_get_held() >> 20,
                            doings[phase][0], (uint64_t)last_done, doings[phase][1], share);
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

static uint64_t bytes_left(void) {
  const uint64_t left = shex_memory_get_left();
  return own_limit ? MIN(left, own_limit - MIN(own_limit, shex_memory_get_held())) : left;
}

static void *watch(void *unused G_GNUC_UNUSED) {
  g_usleep(own_limit ? 0 : 10 * SHORTEST_SLEEP);
  for (;;) {
    const uint64_t left = bytes_left();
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

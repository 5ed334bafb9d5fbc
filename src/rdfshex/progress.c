#include "rdfshex/progress.h"

#include <inttypes.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

enum { QUIET_MICROSECONDS = 700000, INTERVAL_MICROSECONDS = 100000 };

void progress_init(Progress *progress) {
  *progress =
      (Progress){.lock = PTHREAD_MUTEX_INITIALIZER,
                 .enabled = isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0,
                 .next_time = g_get_monotonic_time() + QUIET_MICROSECONDS};
}

void progress_show(Progress *progress, const char *format, ...) {
  if (!progress->enabled)
    return;
  pthread_mutex_lock(&progress->lock);
  if (g_get_monotonic_time() >= progress->next_time) {
    va_list arguments;
    va_start(arguments, format);
    fputs(ERASE_LINE, stderr);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    progress->visible = true;
    progress->next_time = g_get_monotonic_time() + INTERVAL_MICROSECONDS;
  }
  pthread_mutex_unlock(&progress->lock);
}

void progress_hide(Progress *progress) {
  pthread_mutex_lock(&progress->lock);
  if (progress->visible)
    fputs(ERASE_LINE, stderr);
  progress->visible = false;
  pthread_mutex_unlock(&progress->lock);
}

bool progress_report(shex_phase phase, uint64_t done, void *progress) {
  if (phase == SHEX_PHASE_READING)
    progress_show(progress, "reading: %" PRIu64 " triples", done);
  else if (phase == SHEX_PHASE_WRITING)
    progress_show(progress, "writing: %" PRIu64 " triples", done);
  else
    progress_show(progress, "validating: %" PRIu64 " pairs", done);
  return true;
}

#include "tools/rdfshex/progress.h"

#include "tools/rdfshex/memory.h"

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

void progress_follow(Progress *progress, shex_graph *graph) {
  progress->graph = graph;
  shex_graph_set_progress(graph, progress_report, progress);
}

void progress_warn(const char *message, void *progress) {

  progress_hide(progress);
  print_line(stderr, "%s", message);
}

/* At the speed so far. Returns -1 until there is one to go by. */
static gint64 seconds_left(Progress *progress, uint64_t bytes, uint64_t total) {
  const gint64 now = g_get_monotonic_time();
  if (!progress->file_start || bytes < progress->last_bytes) {
    progress->file_start = now;
    progress->first_bytes = bytes;
  }
  progress->last_bytes = bytes;
  if (bytes == progress->first_bytes)
    return -1;
  const double seconds = (double)(now - progress->file_start) / G_USEC_PER_SEC;
  return 1 + (gint64)(seconds * (double)(total - bytes) / (double)(bytes - progress->first_bytes));
}

static void report_reading(Progress *progress, uint64_t triples) {
  uint64_t bytes = 0;
  uint64_t total = 0;
  const bool has_size = progress->graph &&
                        shex_graph_get_file_progress(progress->graph, &bytes, &total) && total &&
                        bytes <= total;
  const int share = has_size ? (int)(bytes * 100 / total) : -1;
  const gint64 left = has_size ? seconds_left(progress, bytes, total) : -1;
  memory_note_progress(SHEX_PHASE_READING, triples, share);
  if (left < 0)
    progress_show(progress, "reading: %" PRIu64 " triples", triples);
  else
    progress_show(progress, "reading: %" PRIu64 " triples, %d%% of the file, %d:%02d:%02d left",
                  triples, share, (int)(left / 3600), (int)(left / 60 % 60), (int)(left % 60));
}

bool progress_report(shex_phase phase, uint64_t done, void *progress) {
  if (phase == SHEX_PHASE_READING) {
    report_reading(progress, done);
    return true;
  }
  memory_note_progress(phase, done, -1);
  if (phase == SHEX_PHASE_WRITING)
    progress_show(progress, "writing: %" PRIu64 " triples", done);
  else
    progress_show(progress, "validating: %" PRIu64 " pairs", done);
  return true;
}

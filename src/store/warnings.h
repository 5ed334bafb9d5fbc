/* Warnings that wait for the end of a call. A host's handler may never return, as Perl's does not,
 * so it must not be called while the store holds a lock. */
#ifndef SHEX_STORE_WARNINGS_H
#define SHEX_STORE_WARNINGS_H

#include "core/base/error.h"

/* Of GError, oldest first. */
typedef GQueue Warnings;

/* Where to put one more warning, for fail() to set. */
static inline GError **warnings_add(Warnings *warnings) {
  g_queue_push_tail(warnings, NULL);
  return (GError **)&warnings->tail->data;
}

static inline void warnings_free(Warnings *warnings) {
  g_queue_free_full(warnings, (GDestroyNotify)g_error_free);
}

#endif

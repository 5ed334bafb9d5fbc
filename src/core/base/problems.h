/* Collects what is wrong with an input, so that one error can tell all of it. */
#ifndef SHEX_CORE_BASE_PROBLEMS_H
#define SHEX_CORE_BASE_PROBLEMS_H

#include "core/base/error.h"

/* All zeroes is an empty collection. */
typedef struct {
  GString *lines;
  size_t count;
  shex_error_code code; /* of the first */
} Problems;

/* Starts a line with its place, and returns the text to finish it in; NULL once there are more
 * problems than are shown. */
GString *problems_start(Problems *problems, shex_error_code code, Location where);

void problems_add(Problems *problems, shex_error_code code, Location where, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Adds an error's message, and frees the error. */
void problems_take_error(Problems *problems, GError *error);

/* Returns false, with the error set, if there are any. The collection is empty afterwards. */
bool problems_finish(Problems *problems, GError **error);

#endif

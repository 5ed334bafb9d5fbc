/* Collects what is wrong with an input, so that one error can tell all of it. */
#ifndef SHEX_CORE_BASE_PROBLEMS_H
#define SHEX_CORE_BASE_PROBLEMS_H

#include "core/base/error.h"

/* All zeroes is an empty collection. */
typedef struct {
  Diagnostic *list;
  size_t count; /* with those that are too many to list */
} Problems;

/* Returns the new diagnostic, to add a hint to; NULL once there are too many. */
Diagnostic *problems_add(Problems *problems, shex_code code, Location where, const char *format,
                         ...) G_GNUC_PRINTF(4, 5);

/* Adds what an error says, and frees the error. */
void problems_take_error(Problems *problems, GError *error);

/* Returns false, with the error set, if there are any. The collection is empty afterwards. */
bool problems_finish(Problems *problems, GError **error);

#endif

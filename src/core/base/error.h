/* Errors that say where. */
#ifndef SHEX_CORE_BASE_ERROR_H
#define SHEX_CORE_BASE_ERROR_H

#include <redland-shex/common.h>

/* A place in a file. A line or column of 0 is unknown, and so is a NULL file. */
typedef struct {
  const char *file;
  uint32_t line;
  uint32_t column;
} Location;

/* Appends "file:line:column: ", or as much of it as is known. */
void append_location(GString *out, Location where);

/* Appends " (name:line)" with the given two brackets, if the file is known. The file's own name is
 * enough in a line that is to be read. */
void append_short_location(GString *out, Location where, const char *brackets);

/* For public getters: returns the file, and sets those of `line` and `column` that are not NULL. */
const char *location_get(Location where, unsigned *line, unsigned *column);

/* Both set `error` and return false, so that a caller can return them. */
bool fail(GError **error, shex_error_code code, const char *format, ...) G_GNUC_PRINTF(3, 4);
bool fail_at(GError **error, shex_error_code code, Location where, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

#endif

/* Places in files. */
#ifndef SHEX_CORE_BASE_LOCATION_H
#define SHEX_CORE_BASE_LOCATION_H

#include <redland-shex/common.h>

/* A range in one line of a file. A number that is 0 is unknown, and so is a NULL file. */
typedef struct {
  const char *file;
  uint32_t line;
  uint32_t column;
  uint32_t width; /* in characters */
} Location;

static inline Location location_at(const char *file, uint32_t line, uint32_t column) {
  return (Location){file, line, column, 0};
}

/* The same range, with a name of the file that lives longer. */
static inline Location location_in(const char *file, Location where) {
  where.file = file;
  return where;
}

/* Appends "file:line:column: ", or as much of it as is known. */
void append_location(GString *out, Location where);

/* Appends " (name:line)" with the given two brackets, if the file is known. The name is without
 * its folder, to keep the line short. */
void append_short_location(GString *out, Location where, const char *brackets);

/* For public getters: returns the file, and sets those of `line` and `column` that are not NULL. */
const char *location_get(Location where, unsigned *line, unsigned *column);

#endif

/* Lines of the schema and data files, read again so that a page can quote them. */
#ifndef SHEX_REPORT_FORMATS_SOURCE_LINES_H
#define SHEX_REPORT_FORMATS_SOURCE_LINES_H

#include <glib.h>
#include <stdint.h>

/* Say which lines are wanted, read them all, and then get each. */
typedef struct SourceLines SourceLines;

SourceLines *source_lines_new(void);
void source_lines_free(SourceLines *lines);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SourceLines, source_lines_free)

/* `file` must outlive `lines`. */
void source_lines_want(SourceLines *lines, const char *file, uint32_t line);

/* Reads each regular file once, up to its last wanted line. What cannot be read is left out. */
void source_lines_read(SourceLines *lines);

/* The start of a line, or NULL. */
const char *source_lines_get(const SourceLines *lines, const char *file, uint32_t line);

#endif

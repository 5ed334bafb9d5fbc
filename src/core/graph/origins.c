#include "core/graph/origins.h"

void origins_clear(Origins *origins) {
  for (size_t i = 0; i < origins->files.count; i++)
    g_free(origins->files.items[i].name);
  vector_clear(&origins->files);
}

void origins_add_file(Origins *origins, const char *name, uint32_t last_line, TermId term_count) {
  vector_push(&origins->files, (DataFile){g_strdup(name), origins->line_count});
  origins->line_count = MAX(origins->line_count, last_line);
  origins->terms_read = term_count;
}

Location origins_locate(const Origins *origins, uint32_t line) {
  for (size_t i = origins->files.count; i-- > 0;) {
    const DataFile *file = &origins->files.items[i];
    if (line > file->lines_before)
      return location_at(file->name, line - file->lines_before, 0);
  }
  return (Location){0};
}

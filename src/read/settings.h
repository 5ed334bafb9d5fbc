/* How files are read into one graph. */
#ifndef SHEX_READ_SETTINGS_H
#define SHEX_READ_SETTINGS_H

#include "core/graph/graph.h"

typedef struct {
  GraphAttachment attachment;
  shex_loader *loader;  /* or NULL */
  char *jsonld_context; /* or NULL */
  shex_direction_mode direction_mode;
  unsigned scan_width;     /* for tests: a ScanWidth, or 0 for the widest */
  bool uses_grammar_alone; /* for tests: no quick parser runs */
} ReadSettings;

/* The graph's own, which the first call makes. */
ReadSettings *read_settings_of(Graph *graph);

#endif

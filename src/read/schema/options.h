/* How to load a schema. */
#ifndef SHEX_READ_SCHEMA_OPTIONS_H
#define SHEX_READ_SCHEMA_OPTIONS_H

#include "core/base/vector.h"

#include <redland-shex/schema.h>

typedef struct {
  char *prefix;
  char *directory; /* or a file */
} ImportMap;

/* All zeroes are the defaults. */
struct shex_schema_options {
  char *base;
  VECTOR(ImportMap) import_maps;
  shex_import_func import;
  void *import_data;
  GDestroyNotify destroy_import_data;
  bool allow_net;
  bool allow_undefined;
  char *externs;
  char *sem_acts;
};

#endif

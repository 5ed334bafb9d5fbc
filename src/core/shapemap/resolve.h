/* A shape map with its names resolved for one schema and graph. */
#ifndef SHEX_CORE_SHAPEMAP_RESOLVE_H
#define SHEX_CORE_SHAPEMAP_RESOLVE_H

#include "core/validate/validator.h"

#include <redland-shex/map.h>

typedef enum {
  SELECT_NODE,
  SELECT_PATTERN,
  SELECT_IRI_SUBJECTS,
  SELECT_QUERY /* SPARQL "..." */
} SelectorKind;

typedef struct {
  SelectorKind kind;
  TermId node;       /* SELECT_NODE */
  Pattern pattern;   /* SELECT_PATTERN */
  const char *query; /* SELECT_QUERY; it lives as long as the map */
  GoalId goal;
  bool is_start; /* the map says START, which for an exact match may be the goal of a label */
  shex_status expected;  /* SHEX_STATUS_UNDECIDED where either verdict will do */
  const Location *where; /* in the map */
} Association;

typedef VECTOR(Association) Associations;

/* Appends the map's associations. Fails on an unknown prefix or label. */
bool map_resolve(const shex_map *map, shex_validator *validator, Associations *associations,
                 GError **error);

#endif

/* What a report holds. */
#ifndef SHEX_REPORT_REPORT_PRIVATE_H
#define SHEX_REPORT_REPORT_PRIVATE_H

#include "core/explain/violation.h"
#include "report/report.h"

/* How a map asked about a pair. */
typedef struct {
  uint8_t expected : 2; /* a shex_status */
  uint8_t is_start : 1;
} Asked;

/* What was said of a pair when its report was told to keep it. */
typedef struct {
  Violation *reason;
  const Term *descendant;
} KeptReason;

/* The pairs from `first` on, up to the next such run, are of one graph. */
typedef struct {
  size_t first;
  const Term *graph;
} PairsOfGraph;

struct shex_report {
  shex_validator *validator;
  Questions pairs;
  VECTOR(Asked) asked; /* for each */
  size_t in_other_shards;
  VECTOR(KeptReason) kept;
  Attribution kept_causes;
  VECTOR(PairsOfGraph) graphs;
};

#endif

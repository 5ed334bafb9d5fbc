/* Counts of verdicts by shape, and the files that could not be validated. */
#ifndef SHEX_REPORT_FORMATS_SUMMARY_H
#define SHEX_REPORT_FORMATS_SUMMARY_H

#include "core/base/vector.h"

#include <redland-shex/report.h>

enum { STATUS_COUNT = SHEX_STATUS_UNDECIDED + 1, MOST_ERRORS_KEPT = 20 };

typedef struct {
  char *name;
  size_t counts[STATUS_COUNT];
} ShapeCounts;

typedef struct {
  VECTOR(ShapeCounts) shapes; /* in the order in which they came up */
  GHashTable *by_name;        /* the position of a shape, plus 1 */
  size_t pairs;
  size_t errors;
  char *first_errors[MOST_ERRORS_KEPT];
} Summary;

Summary *summary_new(void);
void summary_free(Summary *summary);

void summary_add_report(Summary *summary, const shex_report *report);
void summary_add_error(Summary *summary, const char *message);
void summary_merge(Summary *summary, const Summary *later);

void append_summary(GString *out, const Summary *summary);

#endif

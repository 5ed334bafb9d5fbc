/* The failures that a page lists, in bounded space: the first ones, and then only those that
 * illustrate a cause which has few so far. */
#ifndef SHEX_REPORT_FORMATS_FAILURE_LIST_H
#define SHEX_REPORT_FORMATS_FAILURE_LIST_H

#include "core/base/digraph.h"

#include <redland-shex/report.h>

enum { MOST_CAUSES_OF_A_FAILURE = 200 };

typedef struct {
  char *shape, *heading, *reason; /* escaped for HTML */
  bool undecided;
  Numbers causes;
} Failure;

/* All zeroes is an empty list. */
typedef struct {
  VECTOR(Failure) failures;
  Numbers listed; /* by cause: how many of them have it */
  size_t bytes;   /* no fewer than the page needs for them */
} FailureList;

void failure_list_clear(FailureList *list);

/* Adds a pair of the report, if there is room for it. */
bool failure_list_add(FailureList *list, const shex_report *report, size_t index, const char *file,
                      const Numbers *causes, GError **error);

/* Empties `later` into `list`. `numbers` gives the new number of each cause. */
void failure_list_move(FailureList *list, FailureList *later, const uint32_t *numbers);

#endif

/* What a format says of all its reports together, after their rows. */
#ifndef SHEX_REPORT_FORMATS_TOTALS_H
#define SHEX_REPORT_FORMATS_TOTALS_H

#include "core/explain/cause-table.h"
#include "report/formats/failure-list.h"
#include "report/formats/summary.h"

/* Each but the first includes the summary. */
typedef enum { TOTALS_NONE, TOTALS_LARGEST_CAUSES, TOTALS_CAUSES, TOTALS_FAILURES } TotalsWanted;

typedef struct {
  Summary *summary;
  CauseTable *causes;
  FailureList failures;
} Totals;

Totals totals_new(void);
void totals_clear(Totals *totals);

bool totals_add_report(Totals *totals, TotalsWanted wanted, const shex_report *report,
                       const char *file, GError **error);

/* Moves what `later` lists to `totals`, as far as there is room. */
void totals_merge(Totals *totals, Totals *later);

#endif

#include "report/formats/totals.h"

#include "report/report.h"

Totals totals_new(void) {
  return (Totals){.summary = summary_new(), .causes = shex_causes_new()};
}

void totals_clear(Totals *totals) {
  summary_free(totals->summary);
  shex_causes_free(totals->causes);
  failure_list_clear(&totals->failures);
}

/* One failure has its reason, and no ranking of causes after it. */
static bool is_lone_failure(const shex_report *report, const char *file) {
  size_t failures = 0;
  for (size_t i = 0; i < shex_report_get_count(report) && failures < 2; i++)
    failures += !shex_report_is_expected(report, i);
  return failures < 2 && !file && !shex_report_has_graphs(report);
}

/* The number in `table` of each of the causes of `other`, which it has all. */
static uint32_t *renumber(CauseTable *table, const CauseTable *other) {
  uint32_t *numbers = g_new(uint32_t, other->by_number.count);
  for (size_t i = 0; i < other->by_number.count; i++)
    numbers[i] = cause_table_enter(table, other->by_number.items[i])->number;
  return numbers;
}

static bool list_failures(Totals *totals, const shex_report *report, const char *file,
                          const Attribution *attribution, GError **error) {
  g_autofree uint32_t *numbers = renumber(totals->causes, attribution->table);
  const uint32_t *set_of = attribution->set_of.items;
  Numbers causes = {0};
  bool listed = true;
  for (size_t i = 0; listed && i < shex_report_get_count(report); i++) {
    if (shex_report_is_expected(report, i))
      continue;
    const uint32_t *set = attribution->members.items + *set_of++;
    causes.count = 0;
    for (uint32_t j = 1; j <= MIN(set[0], MOST_CAUSES_OF_A_FAILURE); j++)
      vector_push(&causes, numbers[set[j]]);
    listed = failure_list_add(&totals->failures, report, i, file, &causes, error);
  }
  vector_clear(&causes);
  return listed;
}

bool totals_add_report(Totals *totals, TotalsWanted wanted, const shex_report *report,
                       const char *file, GError **error) {
  if (wanted == TOTALS_NONE)
    return true;
  summary_add_report(totals->summary, report);
  const bool brief = wanted == TOTALS_LARGEST_CAUSES && is_lone_failure(report, file);
  g_auto(Attribution) scratch = {0};
  const Attribution *attribution =
      report_causes(report, brief ? SEARCH_NEAREST_CAUSE : SEARCH_ALL_CAUSES, &scratch, error);
  if (!attribution || !attribution->table)
    return attribution;
  cause_table_merge(totals->causes, attribution->table, file);
  return wanted != TOTALS_FAILURES || list_failures(totals, report, file, attribution, error);
}

void totals_merge(Totals *totals, Totals *later) {
  summary_merge(totals->summary, later->summary);
  cause_table_merge(totals->causes, later->causes, NULL);
  g_autofree uint32_t *numbers = renumber(totals->causes, later->causes);
  failure_list_move(&totals->failures, &later->failures, numbers);
}

/* Making reports inside the library. */
#ifndef SHEX_SHAPEMAP_REPORT_H
#define SHEX_SHAPEMAP_REPORT_H

#include "validate/validator.h"

#include <redland-shex/report.h>

shex_report *report_new(shex_validator *validator);

/* Adds a pair that has its status. `expected` is as in an Association. */
void report_add(shex_report *report, Question question, shex_status expected);

/* Says that the pairs added from now on are of this graph, or with NULL of the default graph. The
 * term must outlive the report. */
void report_set_graph(shex_report *report, const Term *graph);

/* Explains every pair now, so that the reasons stay as they are when the data changes. */
bool report_keep_reasons(shex_report *report, GError **error);

shex_validator *report_validator(const shex_report *report);

#endif

/* Making reports inside the library. */
#ifndef SHEX_REPORT_REPORT_H
#define SHEX_REPORT_REPORT_H

#include "core/explain/cause-search.h"

#include <redland-shex/report.h>

shex_report *report_new(shex_validator *validator);

/* Adds a pair that has its status. `expected` is as in an Association. */
void report_add(shex_report *report, Question question, shex_status expected);

/* Says that the pairs added from now on are of this graph, or with NULL of the default graph. The
 * term must outlive the report. */
void report_set_graph(shex_report *report, const Term *graph);

/* Explains every pair now, so that its reason and causes stay as they are when the data changes. */
bool report_keep_reasons(shex_report *report, GError **error);

/* Sets `*reason`, which stays NULL for a pair that conforms. */
bool report_reason(const shex_report *report, size_t index, shex_violation **reason,
                   GError **error);

/* The causes of the pairs that are not as expected, in their order. That is `scratch`, filled in,
 * unless the report has kept them. NULL on an error. */
const Attribution *report_causes(const shex_report *report, SearchDepth depth, Attribution *scratch,
                                 GError **error);

/* The name of a pair's graph in N-Triples syntax, or "default". NULL if the report has no graphs.
 */
char *report_graph_name(const shex_report *report, size_t index);

/* Starts to load the nodes of the pairs that come a little after this one. */
void report_fetch_ahead(const shex_report *report, size_t index);

shex_validator *report_validator(const shex_report *report);

#endif

/* Counts of verdicts by shape, which end the text format. */
#ifndef SHEX_SHAPEMAP_SUMMARY_H
#define SHEX_SHAPEMAP_SUMMARY_H

#include <redland-shex/report.h>

typedef struct Summary Summary;

Summary *summary_new(void);
void summary_free(Summary *summary);

void summary_add_report(Summary *summary, const shex_report *report);
void summary_add_error(Summary *summary);
void summary_merge(Summary *summary, const Summary *later);

void append_summary(GString *out, const Summary *summary);

#endif

/* Reports in each output format. */
#ifndef SHEX_REPORT_FORMATS_FORMATS_H
#define SHEX_REPORT_FORMATS_FORMATS_H

#include "report/formats/totals.h"

#include <redland-shex/report.h>

/* Rows mostly have the label of the row before, so its text is kept. */
typedef struct {
  const shex_term *term;
  GString *text;
} LastLabel;

/* One pair of a report, on its way out. */
typedef struct {
  GString *out;
  const shex_report *report;
  size_t index;
  const char *file;       /* or NULL */
  shex_violation *reason; /* if the pair does not conform and the format shows why */
  shex_witness *witness;  /* if it conforms and that was asked for */
  bool colour;
  LastLabel *last_label;
} ReportRow;

typedef struct {
  const char *opening, *closing;
  bool has_commas;  /* each row starts with one, which the writer drops from the first */
  bool has_reasons; /* and witnesses */
  TotalsWanted totals;

  /* Optional. */
  void (*row)(const ReportRow *row);
  void (*append_totals)(GString *out, const Totals *totals); /* after the rows */
  void (*open_report)(GString *out, const shex_report *report, const char *file, size_t rows);
  const char *close_report;
  void (*error)(GString *out, const char *file, const char *message);
} Format;

extern const Format text_format, tsv_format, json_format, shapemap_format, junit_format,
    causes_format, html_format;

/* Appends a term as the schema, or else the data, would write it; START for NULL. */
void append_report_term(GString *out, const shex_report *report, const shex_term *term);

/* Appends the file and the graph of a pair, each followed by ": ", as far as it has them. */
void append_origin(GString *out, const shex_report *report, size_t index, const char *file);

/* Appends "NODE conforms to LABEL", with the descendant if it does so through one. */
void append_conformance(GString *out, const ReportRow *row);

/* Appends the three largest causes, if more than one target fails. */
void append_largest_causes(GString *out, const CauseTable *causes);

/* Appends how many targets a cause affects, and how many triples or nodes are at fault. */
void append_cause_counts(GString *out, const Cause *cause);

/* Appends an example without its place. */
void append_example_text(GString *out, const CauseExample *example);

/* Appends a sentence on how many targets fail, and for how many causes. */
void append_overview(GString *out, const Totals *totals);

#endif

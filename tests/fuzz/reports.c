/* What the targets that validate check of a report. */
#include "core/syntax/json-parser.h"
#include "fuzz.h"

#include <stdlib.h>
#include <string.h>

enum { EXPLAINED_PAIRS = 20 };

static void check_reasons(const shex_report *report) {
  for (size_t i = 0; i < MIN(shex_report_get_count(report), EXPLAINED_PAIRS); i++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(shex_violation) violation = shex_report_explain(report, i, &error);
    g_autofree char *reason = violation ? shex_violation_to_string(violation) : NULL;
    const bool conforms = shex_report_get_status(report, i) == SHEX_STATUS_CONFORMANT;
    fuzz_require(error || conforms == !(reason && *reason), "a reason for each failure", reason);
  }
}

void fuzz_report(const shex_report *report, shex_format format) {
  check_reasons(report);
  char *text = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&text, &length);
  shex_writer *writer = shex_writer_new(stream, format, SHEX_WRITE_DEFAULT);
  const bool written =
      shex_writer_add(writer, 0, report, NULL, NULL) && shex_writer_finish(writer, NULL);
  shex_writer_free(writer);
  fclose(stream);
  fuzz_require(g_utf8_validate_len(text, length, NULL) && !strchr(text, '\033'), "safe output",
               text);
  if (written && format == SHEX_FORMAT_JSON) {
    g_autoptr(Text) copy = text_new(text, (gssize)length, "", NULL);
    g_auto(JsonTree) tree = {0};
    fuzz_require(json_parse_document(&tree, copy, JSON_STRICT_COMMAS, NULL), "JSON that parses",
                 text);
  }
  free(text);
}

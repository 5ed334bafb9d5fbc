/* A schema, a form feed and Turtle: loaded, linted, validated, explained and reported. */
#include "core/schema/ast.h"
#include "fuzz.h"

#include <string.h>

enum { STEP_BUDGET = 20000, CHECKED_LABELS = 8 };

/* An import could read any local file, and raptor is not what is being tested. */
static shex_schema *load(const char *text, size_t length) {
  if (memmem(text, length, "/ns/shex#", strlen("/ns/shex#")))
    return NULL;
  g_autoptr(shex_document) document =
      shex_document_new_from_string(text, (gssize)length, FUZZ_BASE, NULL);
  if (!document || document->imports.count)
    return NULL;
  g_autoptr(shex_schema_options) options = shex_schema_options_new();
  shex_schema_options_set_base(options, FUZZ_BASE);
  g_autoptr(GError) error = NULL;
  shex_schema *schema = shex_schema_new_from_string(text, (gssize)length, options, &error);
  fuzz_outcome(schema, &error);
  return schema;
}

static shex_validator *new_validator(shex_schema *schema, shex_graph *graph) {
  shex_validator *validator = shex_validator_new(schema, graph);
  shex_validator_set_step_budget(validator, STEP_BUDGET);
  return validator;
}

/* SHEX_STATUS_NONCONFORMANT for a pair that the typing leaves out. */
static shex_status status_in(const shex_report *typing, const Term *node, const Term *label) {
  for (size_t i = 0; i < shex_report_get_count(typing); i++)
    if (term_equal(shex_report_get_node(typing, i), node) &&
        term_equal(shex_report_get_label(typing, i), label))
      return shex_report_get_status(typing, i);
  return SHEX_STATUS_NONCONFORMANT;
}

/* A verdict may not depend on what was asked before. */
static void check_against(const shex_report *report, const shex_report *typing, const Term *label) {
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    const Term *node = shex_report_get_node(report, i);
    const shex_status alone = shex_report_get_status(report, i);
    const shex_status among_all = status_in(typing, node, label);
    fuzz_require(alone == among_all || alone == SHEX_STATUS_UNDECIDED ||
                     among_all == SHEX_STATUS_UNDECIDED,
                 "one verdict for a pair", node->text);
  }
}

static void validate(shex_schema *schema, shex_graph *graph, shex_format format) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_validator) whole = new_validator(schema, graph);
  g_autoptr(shex_report) typing = shex_validator_get_typing(whole, &error);
  fuzz_outcome(typing, &error);
  for (size_t i = 0; i < MIN(shex_schema_get_label_count(schema), CHECKED_LABELS); i++) {
    const Term *label = shex_schema_get_label(schema, i);
    g_autofree char *name = shex_term_to_string(label);
    g_autoptr(shex_map) map = shex_map_new_for_node(NULL, name, &error);
    fuzz_require(map, "a label that a map can name", name);
    g_autoptr(shex_validator) validator = new_validator(schema, graph);
    g_autoptr(shex_report) report = shex_validator_validate(validator, map, &error);
    if (!fuzz_outcome(report, &error))
      continue;
    fuzz_report(report, format);
    if (typing)
      check_against(report, typing, label);
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const char *text = (const char *)data;
  const char *separator = memchr(text, '\f', size);
  g_autoptr(shex_schema) schema = separator ? load(text, (size_t)(separator - text)) : NULL;
  if (!schema)
    return 0;
  g_strfreev(shex_schema_lint(schema));
  g_autoptr(shex_graph) graph = shex_graph_new();
  if (shex_graph_read_string(graph, separator + 1, text + size - separator - 1, "turtle", FUZZ_BASE,
                             NULL))
    validate(schema, graph, size % (SHEX_FORMAT_JUNIT + 1));
  return 0;
}

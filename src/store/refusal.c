#include "store/refusal.h"

#include "core/base/error.h"
#include "core/term/terms.h"

enum { LOGGED_TARGETS = 20 };

static void append_target(GString *out, const shex_report *report, size_t index) {
  const shex_term *label = shex_report_get_label(report, index);
  append_term(g_string_append_c(out, '\n'), shex_report_get_node(report, index));
  g_string_append_c(out, '@');
  if (label)
    append_term(out, label);
  else
    g_string_append(out, "START");
  if (shex_report_get_graph(report, index))
    append_term(g_string_append(out, " in "), shex_report_get_graph(report, index));
  g_autoptr(shex_violation) violation = shex_report_explain(report, index, NULL);
  g_autofree char *reason = violation ? shex_violation_to_string(violation) : NULL;
  g_string_append_printf(out, ": %s", reason ? reason : "conforms, and the map says it must not");
}

static bool describe_broken(const shex_report *report, const char *outcome, const char *advice,
                            GError **error) {
  const size_t count = shex_report_get_count(report);
  g_autoptr(GString) text = g_string_new(NULL);
  g_string_printf(text, "%s %zu target%s in violation:", outcome, count, count == 1 ? "" : "s");
  for (size_t i = 0; i < MIN(count, LOGGED_TARGETS); i++)
    append_target(text, report, i);
  if (count > LOGGED_TARGETS)
    g_string_append_printf(text, "\nand %zu more", count - LOGGED_TARGETS);
  return fail(error, SHEX_CODE_WRITE_REFUSED, "%s%s", text->str, advice);
}

bool refuse_unit(const shex_report *broken, Unit unit, GError **error) {
  static const char *const OUTCOMES[] = {
      [UNIT_STATEMENT] = "refused a write that would leave",
      [UNIT_CALL] = "refused a write that would leave",
      [UNIT_TRANSACTION] = "refused a transaction that would leave",
      [UNIT_GATHERED] = "refused all the writes since the last sync, which would leave",
      [UNIT_MIGRATION] = "refused a migration that would leave"};
  return describe_broken(
      broken, OUTCOMES[unit],
      unit == UNIT_STATEMENT
          ? "\nA lone statement is checked by itself. Write statements that belong together in "
            "one transaction (librdf_model_transaction_start, or rdfproc -T), or let them gather "
            "with the option unit='sync'."
          : "",
      error);
}

bool tell_of_acceptance(const shex_report *broken, GError **warning) {
  return describe_broken(broken, "accepted a write that leaves", "", warning);
}

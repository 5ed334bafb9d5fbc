#include "report/formats/failure-list.h"

#include "report/formats/formats.h"
#include "report/formats/html-text.h"
#include "report/report.h"

enum { BYTES_FOR_ANY = 1400000, BYTES_IN_ALL = 1900000, ENOUGH_FOR_A_CAUSE = 3 };
enum { MARKUP_BYTES = 110, BYTES_FOR_A_CAUSE = 4, LONGEST_REASON = 8000 };

static void failure_clear(Failure *failure) {
  g_free(failure->shape);
  g_free(failure->heading);
  g_free(failure->reason);
  vector_clear(&failure->causes);
}

void failure_list_clear(FailureList *list) {
  for (size_t i = 0; i < list->failures.count; i++)
    failure_clear(&list->failures.items[i]);
  vector_clear(&list->failures);
  vector_clear(&list->listed);
}

static bool has_room(const FailureList *list, const Numbers *causes) {
  for (size_t i = 0; list->bytes < BYTES_IN_ALL && i < causes->count; i++)
    if (causes->items[i] >= list->listed.count ||
        list->listed.items[causes->items[i]] < ENOUGH_FOR_A_CAUSE)
      return true;
  return list->bytes < BYTES_FOR_ANY;
}

/* Takes the failure. */
static void keep(FailureList *list, Failure failure) {
  for (size_t i = 0; i < failure.causes.count; i++) {
    vector_extend(&list->listed, failure.causes.items[i] + 1);
    list->listed.items[failure.causes.items[i]]++;
  }
  list->bytes += MARKUP_BYTES + BYTES_FOR_A_CAUSE * failure.causes.count + strlen(failure.shape) +
                 strlen(failure.heading) + strlen(failure.reason);
  vector_push(&list->failures, failure);
}

static char *to_html(const char *text, size_t longest) {
  GString *out = g_string_new(NULL);
  append_html(out, text, longest);
  return g_string_free(out, FALSE);
}

bool failure_list_add(FailureList *list, const shex_report *report, size_t index, const char *file,
                      const Numbers *causes, GError **error) {
  if (!has_room(list, causes))
    return true;
  g_autoptr(shex_violation) reason = NULL;
  if (!report_reason(report, index, &reason, error))
    return false;
  g_autoptr(GString) shape = g_string_new(NULL);
  g_autoptr(GString) heading = g_string_new(NULL);
  append_report_term(shape, report, shex_report_get_label(report, index));
  append_origin(heading, report, index, file);
  if (reason)
    g_string_append(heading, shex_violation_get_message(reason));
  else
    append_conformance(heading, &(ReportRow){.report = report, .index = index});
  g_autofree char *text = reason ? shex_violation_to_string(reason) : g_strdup(heading->str);
  Failure failure = {.shape = to_html(shape->str, LONGEST_NAME),
                     .heading = to_html(heading->str, LONGEST_LINE),
                     .reason = to_html(text, LONGEST_REASON),
                     .undecided = shex_report_get_status(report, index) == SHEX_STATUS_UNDECIDED};
  vector_assign(&failure.causes, causes);
  keep(list, failure);
  return true;
}

void failure_list_move(FailureList *list, FailureList *later, const uint32_t *numbers) {
  for (size_t i = 0; i < later->failures.count; i++) {
    Failure *failure = &later->failures.items[i];
    for (size_t j = 0; j < failure->causes.count; j++)
      failure->causes.items[j] = numbers[failure->causes.items[j]];
    if (has_room(list, &failure->causes))
      keep(list, *failure);
    else
      failure_clear(failure);
  }
  later->failures.count = 0;
}

#include "store/check/view.h"

#include "report/report.h"

View *view_new(Contents *contents, shex_schema *schema, uint64_t step_budget, Moment moment) {
  View *view = g_new(View, 1);
  *view = (View){.contents = contents, .moment = moment};
  g_autoptr(shex_graph) graph = contents_new_graph(contents, moment, &view->source);
  view->validator = shex_validator_new(schema, graph);
  shex_validator_set_step_budget(view->validator, step_budget);
  validator_track_changes(view->validator);
  return view;
}

void view_free(View *view) {
  if (view)
    shex_validator_free(view->validator);
  g_free(view);
}

void view_forget(View *view) {
  shex_validator_refresh(view->validator);
  view->source->has_read = false;
}

void view_set_context(View *view, TermId context) {
  if (view_context(view) != context)
    view_forget(view);
  view->source->context = context;
}

void view_note_change(View *view, Quad quad) {
  if (view->source->has_read && (!view_context(view) || view_context(view) == context_of(quad)))
    validator_note_triple(view->validator, quad.parts[SUBJECT], quad.parts[PREDICATE],
                          quad.parts[OBJECT]);
}

void view_name_graph(const View *view, shex_report *report) {
  const TermId context = view_context(view);
  if (context)
    report_set_graph(report,
                     context == DEFAULT_CONTEXT ? NULL : terms_get(view->contents->terms, context));
}

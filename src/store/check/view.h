/* A validator on a store's contents: at one moment, and in one context or in all together. */
#ifndef SHEX_STORE_CHECK_VIEW_H
#define SHEX_STORE_CHECK_VIEW_H

#include "core/validate/validator.h"
#include "store/contents-source.h"

#include <redland-shex/report.h>

typedef struct {
  Contents *contents;
  Moment moment;
  shex_validator *validator;
  ContentsSource *source; /* of its graph */
} View;

/* It borrows `contents`, whose dictionary its graph shares. At first it sees all contexts. */
View *view_new(Contents *contents, shex_schema *schema, uint64_t step_budget, Moment moment);
void view_free(View *view);

/* As in a pattern, so NO_TERM for all. */
static inline TermId view_context(const View *view) {
  return view->source->context;
}

/* Forgets every verdict, unless the view has that context already. */
void view_set_context(View *view, TermId context);
void view_forget(View *view);

/* Says that a quad has come or gone at the view's moment. */
void view_note_change(View *view, Quad quad);

/* The view's quads that put `node` in the selection of `pattern`. NO_TERM stands for any node. */
static inline Quad view_pattern(const View *view, Pattern pattern, TermId node) {
  return quad_of_pattern(pattern, node, view_context(view));
}

/* If the view has one context, says that the pairs which the report gets next are of that graph. */
void view_name_graph(const View *view, shex_report *report);

#endif

/* A validator on a store's contents: at one moment, and in one context or in all together. */
#ifndef SHEX_STORE_CHECK_VIEW_H
#define SHEX_STORE_CHECK_VIEW_H

#include "core/validate/validator.h"
#include "store/contents.h"
#include "store/settings.h"

typedef struct {
  Contents *contents;
  Moment moment;
  TermId context; /* as in a pattern, so NO_TERM for all */
  shex_validator *validator;
  bool has_read; /* the validator knows some triples, and so must hear of changes */
} View;

/* It borrows `contents`, whose dictionary its graph shares. At first it sees all contexts. */
View *view_new(Contents *contents, const StoreSettings *settings, Moment moment);
void view_free(View *view);

/* Forgets every verdict, unless the view has that context already. */
void view_set_context(View *view, TermId context);
void view_forget(View *view);

/* Says that a quad has come or gone at the view's moment. */
void view_note_change(View *view, Quad quad);

/* The view's quads that put `node` in the selection of `pattern`. NO_TERM stands for any node. */
Quad view_pattern(const View *view, Pattern pattern, TermId node);

#endif

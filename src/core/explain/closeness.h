/* Which of several failed alternatives the data was probably meant to match. */
#ifndef SHEX_CORE_EXPLAIN_CLOSENESS_H
#define SHEX_CORE_EXPLAIN_CLOSENESS_H

#include "core/validate/inspector.h"

/* A score from the node's own triples, and a glance at their values: higher is closer. */
int closeness(Inspector *inspector, const Expr *expr, TermId node);

const Expr *nearest_operand(Inspector *inspector, const Expr *any, TermId node);

/* The label itself or a descendant, not abstract; NO_LABEL if there is none. */
LabelId nearest_descendant(Inspector *inspector, LabelId label, TermId node);

#endif

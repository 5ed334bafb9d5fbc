/* Which of several failed alternatives the data was probably meant to match. */
#ifndef SHEX_EXPLAIN_CLOSENESS_H
#define SHEX_EXPLAIN_CLOSENESS_H

#include "validate/match.h"

/* A score from the node's own triples, and a glance at their values: higher is closer. */
int closeness(Validator *validator, const Expr *expr, TermId node);

const Expr *nearest_operand(Validator *validator, const Expr *any, TermId node);

/* The label itself or a descendant, not abstract; NO_LABEL if there is none. */
LabelId nearest_descendant(Validator *validator, LabelId label, TermId node);

#endif

/* What the checks for likely mistakes share. */
#ifndef SHEX_CORE_COMPILE_LINT_H
#define SHEX_CORE_COMPILE_LINT_H

#include "core/compile/compiled.h"

typedef struct {
  const Schema *schema;
  Diagnostic **end;  /* of the list of warnings */
  GHashTable *given; /* their texts */
  GStringChunk *words;
} Lint;

/* Each adds a warning, unless it has been given. lint_add takes it. */
void lint_warn(Lint *lint, shex_code code, Location where, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
void lint_add(Lint *lint, Diagnostic *warning);

/* A term as the schema would write it, for as long as `lint` lasts. */
const char *lint_name(Lint *lint, const Term *term);

/* Checks a node constraint, or those that an AND joins. */
void lint_node_constraints(Lint *lint, const Expr *expr);

/* Checks all that needs only the syntax tree, and names the undefined labels. */
void lint_syntax(Lint *lint);

#endif

#include "core/compile/compiled.h"

#include "core/base/nearest.h"

void append_label(GString *out, const Schema *schema, LabelId label) {
  if (label == NO_LABEL)
    g_string_append(out, "START");
  else
    append_display_term(out, schema->document->names, NULL, label_term(schema, label));
}

/* Local names are compared, so that a wrong prefix or base is found as well as a misspelling. */
char *schema_name_of(const Schema *schema, const Term *term) {
  GString *name = g_string_new(NULL);
  append_display_term(name, schema->document->names, NULL, term);
  return g_string_free(name, FALSE);
}

bool hint_at_label(Diagnostic *diagnostic, const Schema *schema, const Term *unknown) {
  Nearest nearest = {.wanted = term_local_name(unknown)};
  LabelId best = NO_LABEL;
  for (LabelId label = 0; label < schema->declared_count; label++)
    if (nearest_offer(&nearest, term_local_name(label_term(schema, label))))
      best = label;
  if (best == NO_LABEL)
    return false;
  g_autofree char *name = schema_name_of(schema, label_term(schema, best));
  diagnostic_add_hint(diagnostic, "did you mean %s?", name);
  return true;
}

void clause_constraints(const Clause *clause, Clauses *constraints) {
  if (clause && clause->kind == TRIPLE_CONSTRAINT)
    vector_push(constraints, clause);
  for (size_t i = 0; clause && i < clause->operands.count; i++)
    clause_constraints(clause->operands.items[i], constraints);
}

bool is_empty_shape(const Expr *expr) {
  return expr->kind == EXPR_SHAPE && !expr->clause && !expr->extends.count &&
         !expr->source->shape.closed && !expr->source->actions.count;
}

bool shape_has_extra(const Expr *shape, const Term *predicate) {
  const TermList *extra = &shape->source->shape.extra;
  for (size_t i = 0; i < extra->count; i++)
    if (extra->items[i] == predicate)
      return true;
  return false;
}

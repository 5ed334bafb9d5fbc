/* Likely mistakes in shapes and in their hierarchy. */
#include "core/compile/lint.h"

#include "core/compile/hierarchy.h"

void lint_add(Lint *lint, Diagnostic *warning) {
  warning->severity = SHEX_SEVERITY_WARNING;
  if (!g_hash_table_add(lint->given, shex_diagnostic_to_string(warning, NULL))) {
    shex_diagnostic_free(warning);
    return;
  }
  *lint->end = warning;
  lint->end = &warning->next;
}

void lint_warn(Lint *lint, shex_code code, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  lint_add(lint, diagnostic_new_valist(code, where, format, arguments));
  va_end(arguments);
}

const char *lint_name(Lint *lint, const Term *term) {
  g_autofree char *name = schema_name_of(lint->schema, term);
  return g_string_chunk_insert_const(lint->words, name);
}

static gpointer key_of(const Term *predicate, bool inverse) {
  return GSIZE_TO_POINTER((gsize)predicate->id * 2 + inverse);
}

/* The keys of the predicates in a clause, which may be NULL, and in the ancestors' main shapes. */
static GHashTable *mentioned_predicates(const Schema *schema, const Clause *clause,
                                        LabelIds bases) {
  Clauses constraints = {0};
  Disjuncts ancestors = {0};
  clause_constraints(clause, &constraints);
  hierarchy_ancestors(schema, bases, NO_PICKS, &ancestors);
  for (size_t i = 0; i < ancestors.count; i++)
    clause_constraints(ancestors.items[i]->clause, &constraints);
  GHashTable *keys = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < constraints.count; i++) {
    const TripleExpr *constraint = constraints.items[i]->source;
    g_hash_table_add(keys, key_of(constraint->predicate, constraint->inverse));
  }
  vector_clear(&constraints);
  vector_clear(&ancestors);
  return keys;
}

static void check_closed_extra(Lint *lint, const Expr *expr) {
  const Shape *shape = &expr->source->shape;
  if (!shape->closed || !shape->extra.count)
    return;
  g_autoptr(GHashTable) mentioned = mentioned_predicates(lint->schema, expr->clause, expr->extends);
  for (size_t i = 0; i < shape->extra.count; i++) {
    const Term *predicate = shape->extra.items[i];
    if (!g_hash_table_contains(mentioned, key_of(predicate, false)))
      lint_warn(lint, SHEX_CODE_NOT_PORTABLE, expr->source->where,
                "this CLOSED shape admits any %s triple, since it is EXTRA and no constraint "
                "mentions it; other validators refuse such triples, so write '%s . *' instead",
                lint_name(lint, predicate), lint_name(lint, predicate));
  }
}

/* Forbidding a predicate makes sense as long as nothing extends the label. */
static void check_restricted_predicates(Lint *lint, const Label *label, GHashTable *mentioned,
                                        const Expr *shape) {
  Clauses constraints = {0};
  clause_constraints(shape->clause, &constraints);
  for (size_t i = 0; i < constraints.count; i++) {
    const TripleExpr *constraint = constraints.items[i]->source;
    if (g_hash_table_contains(mentioned, key_of(constraint->predicate, constraint->inverse)) ||
        (constraint->max == 0 && !label->children.count))
      continue;
    const char *name = lint_name(lint, label->declaration->label);
    lint_warn(
        lint, SHEX_CODE_UNSEEN_BY_RESTRICTION, constraint->where,
        "%s restricts %s%s, which neither its own shape nor any ancestor has; in a shape that "
        "extends %s, the restriction sees no such triples",
        name, constraint->inverse ? "^" : "", lint_name(lint, constraint->predicate), name);
  }
  vector_clear(&constraints);
}

static void check_restrictions(Lint *lint, const Disjunct *disjunct) {
  const Label *label = &lint->schema->labels.items[disjunct->label];
  const bool extends = disjunct_parents(disjunct).count > 0;
  if (!disjunct->restrictions.count || (!extends && !label->children.count))
    return;
  g_autoptr(GHashTable) mentioned =
      mentioned_predicates(lint->schema, disjunct->clause, disjunct->bases);
  g_autoptr(GHashTable) visited = g_hash_table_new(NULL, NULL);
  VECTOR(const Expr *) pending = {0};
  for (size_t i = 0; i < disjunct->restrictions.count; i++)
    vector_push(&pending, disjunct->restrictions.items[i]);
  for (size_t next = 0; next < pending.count; next++) {
    const Expr *expr = pending.items[next];
    if (!g_hash_table_add(visited, (gpointer)expr))
      continue;
    if (expr->kind == EXPR_SHAPE)
      check_restricted_predicates(lint, label, mentioned, expr);
    if (expr->kind == EXPR_REFERENCE && label->children.count)
      vector_push(&pending, lint->schema->labels.items[expr->goal].definition);
    for (size_t i = 0; expr->kind <= EXPR_NOT && i < expr->operands.count; i++)
      vector_push(&pending, expr->operands.items[i]);
  }
  vector_clear(&pending);
}

shex_diagnostic *shex_schema_find_warnings(const shex_schema *schema) {
  g_return_val_if_fail(schema, NULL);
  g_autoptr(GHashTable) given = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GStringChunk) words = g_string_chunk_new(1024);
  Diagnostic *warnings = NULL;
  Lint lint = {schema, &warnings, given, words};
  for (size_t i = 0; i < schema->exprs.count; i++) {
    const Expr *expr = schema->exprs.items[i];
    if (expr->kind == EXPR_SHAPE)
      check_closed_extra(&lint, expr);
    else if (expr->kind == EXPR_NODE || expr->kind == EXPR_AND)
      lint_node_constraints(&lint, expr);
  }
  for (size_t i = 0; i < schema->labels.count; i++)
    for (size_t j = 0; j < schema->labels.items[i].disjuncts.count; j++)
      check_restrictions(&lint, &schema->labels.items[i].disjuncts.items[j]);
  lint_syntax(&lint);
  return warnings;
}

char **shex_schema_lint(const shex_schema *schema) {
  g_return_val_if_fail(schema, NULL);
  g_autoptr(shex_diagnostic) warnings = shex_schema_find_warnings(schema);
  g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
  for (const Diagnostic *warning = warnings; warning; warning = warning->next) {
    g_autofree char *line = shex_diagnostic_to_string(warning, NULL);
    g_strv_builder_add(lines, line);
  }
  return g_strv_builder_end(lines);
}

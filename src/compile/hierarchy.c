#include "compile/hierarchy.h"

typedef VECTOR(Expr *) Conjuncts;

static void collect_conjuncts(Expr *expr, Conjuncts *conjuncts) {
  if (expr->kind != EXPR_AND) {
    vector_push(conjuncts, expr);
    return;
  }
  for (size_t i = 0; i < expr->operands.count; i++)
    collect_conjuncts(expr->operands.items[i], conjuncts);
}

/* A descendant inherits the triples of the first conjunct with EXTENDS, or else of the first
 * shape, or else of the first reference. */
static int rank_as_main(const Expr *expr) {
  if (expr->kind == EXPR_SHAPE)
    return expr->extends.count ? 3 : 2;
  return expr->kind == EXPR_REFERENCE;
}

static void split_definition(Schema *schema, Label *label, const Conjuncts *conjuncts) {
  Expr *main = NULL;
  for (size_t i = 0; i < conjuncts->count; i++)
    if (rank_as_main(conjuncts->items[i]) > (main ? rank_as_main(main) : 0))
      main = conjuncts->items[i];
  if (main && main->kind == EXPR_SHAPE) {
    label->main = main;
    label->bases = main->extends;
  } else if (main) {
    label->bases = (LabelIds){&main->goal, 1};
  }
  label->restrictions.items = arena_new(&schema->arena, Expr *, conjuncts->count);
  for (size_t i = 0; i < conjuncts->count; i++)
    if (conjuncts->items[i] != main)
      label->restrictions.items[label->restrictions.count++] = conjuncts->items[i];
}

static void mark_satisfiable(Schema *schema) {
  Numbers pending = {0};
  for (LabelId id = 0; id < schema->labels.count; id++)
    if (!schema->labels.items[id].declaration->abstract)
      vector_push(&pending, id);
  while (pending.count) {
    Label *label = &schema->labels.items[vector_pop(&pending)];
    for (size_t i = 0; !label->satisfiable && label->main && i < label->bases.count; i++)
      vector_push(&pending, label->bases.items[i]);
    label->satisfiable = true;
  }
  vector_clear(&pending);
}

void hierarchy_build(Schema *schema) {
  Conjuncts conjuncts = {0};
  for (LabelId id = 0; id < schema->labels.count; id++) {
    Label *label = &schema->labels.items[id];
    conjuncts.count = 0;
    collect_conjuncts(label->definition, &conjuncts);
    split_definition(schema, label, &conjuncts);
    for (size_t i = 0; label->main && i < label->bases.count; i++)
      vector_push(&schema->labels.items[label->bases.items[i]].children, id);
  }
  vector_clear(&conjuncts);
  mark_satisfiable(schema);
}

static const char *why_not_extendable(const Expr *definition) {
  switch (definition->kind) {
  case EXPR_OR:
    return "an OR: under multiple inheritance each path could take another of its operands";
  case EXPR_NOT:
    return "a NOT, which has no triples to pass on";
  case EXPR_NODE:
    return "a node constraint, which has no triples to pass on; use AND";
  case EXPR_EXTERNAL:
    return "EXTERNAL, and its definition was not given";
  default:
    return NULL;
  }
}

static bool check_base(const Schema *schema, LabelId base, Location where, GError **error) {
  const Label *label = &schema->labels.items[base];
  /* The cycle check has been passed, so a chain of plain references ends. */
  while (label->definition->kind == EXPR_REFERENCE)
    label = &schema->labels.items[label->definition->goal];
  const char *why = why_not_extendable(label->definition);
  if (!why)
    return true;
  g_autoptr(GString) name = g_string_new(NULL);
  append_label(name, schema, base);
  return fail_at(error, SHEX_ERROR_SCHEMA, where, "%s cannot be extended: it is %s", name->str,
                 why);
}

static bool check_satisfiable(const Schema *schema, const Expr *reference, GError **error) {
  if (schema->labels.items[reference->goal].satisfiable)
    return true;
  g_autoptr(GString) name = g_string_new(NULL);
  append_label(name, schema, reference->goal);
  return fail_at(error, SHEX_ERROR_SCHEMA, reference->source->where,
                 "nothing can satisfy this reference: %s is ABSTRACT, and so is every shape that "
                 "extends it",
                 name->str);
}

bool hierarchy_check(Schema *schema, GError **error) {
  for (size_t i = 0; i < schema->exprs.count; i++) {
    const Expr *expr = schema->exprs.items[i];
    if (expr->kind == EXPR_REFERENCE && !check_satisfiable(schema, expr, error))
      return false;
    for (size_t j = 0; expr->kind == EXPR_SHAPE && j < expr->extends.count; j++)
      if (!check_base(schema, expr->extends.items[j], expr->source->shape.extends.items[j]->where,
                      error))
        return false;
  }
  return true;
}

static void add_unseen(const LabelId *ids, size_t count, GHashTable *seen, Numbers *labels) {
  for (size_t i = 0; i < count; i++)
    if (g_hash_table_add(seen, GUINT_TO_POINTER(ids[i])))
      vector_push(labels, ids[i]);
}

static void close_over(const Schema *schema, LabelIds first, bool upwards, Numbers *labels) {
  labels->count = 0;
  if (!first.count)
    return;
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  add_unseen(first.items, first.count, seen, labels);
  for (size_t i = 0; i < labels->count; i++) {
    const Label *label = &schema->labels.items[labels->items[i]];
    if (upwards)
      add_unseen(label->bases.items, label->bases.count, seen, labels);
    else
      add_unseen(label->children.items, label->children.count, seen, labels);
  }
}

void hierarchy_ancestors(const Schema *schema, LabelIds bases, Numbers *labels) {
  close_over(schema, bases, true, labels);
}

void hierarchy_descendants(const Schema *schema, LabelId label, Numbers *labels) {
  close_over(schema, (LabelIds){&label, 1}, false, labels);
}

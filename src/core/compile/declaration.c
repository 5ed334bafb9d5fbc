/* The public functions that read a schema: its labels' places in the hierarchy, their annotations
 * and their triple constraints. */
#include "core/compile/hierarchy.h"
#include "core/schema/describe.h"
#include "core/schema/tree.h"

struct shex_constraint {
  const Schema *schema;
  const TripleExpr *source;
  LabelId shape;
  bool inherited, in_restriction, conditional;
};

const shex_declaration *shex_schema_get_declaration(const shex_schema *schema, size_t index) {
  g_return_val_if_fail(schema && index < schema->declared_count, NULL);
  return &schema->labels.items[index];
}

const shex_declaration *shex_schema_find_declaration(const shex_schema *schema, const char *label,
                                                     GError **error) {
  g_return_val_if_fail(schema && label, NULL);
  GoalId goal = 0;
  if (!schema_find_goal(schema, label, SHEX_MATCH_DESCENDANTS, &goal, error))
    return NULL;
  const Expr *start = schema->goals.items[goal].expr;
  goal = start && start->kind == EXPR_REFERENCE ? start->goal : goal;
  if (goal < schema->declared_count)
    return &schema->labels.items[goal];
  fail(error, SHEX_CODE_LABEL, "the start shape has no declaration");
  return NULL;
}

const shex_term *shex_declaration_get_label(const shex_declaration *declaration) {
  g_return_val_if_fail(declaration, NULL);
  return declaration->declaration->label;
}

bool shex_declaration_is_abstract(const shex_declaration *declaration) {
  g_return_val_if_fail(declaration, false);
  return declaration->declaration->abstract;
}

const char *shex_declaration_get_location(const shex_declaration *declaration, unsigned *line,
                                          unsigned *column) {
  g_return_val_if_fail(declaration, NULL);
  return location_get(declaration->declaration->where, line, column);
}

static LabelId id_of(const Label *label) {
  return label->disjuncts.items[0].label;
}

/* The declarations of the labels, each once, without `own` and those that are undefined. It takes
 * the vector's memory. */
static const shex_declaration **list_declarations(const Label *own, Numbers *ids) {
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  const Label **list = g_new0(const Label *, ids->count + 1);
  for (size_t i = 0, count = 0; i < ids->count; i++) {
    const LabelId id = ids->items[i];
    if (id != id_of(own) && id < own->schema->declared_count &&
        g_hash_table_add(seen, GUINT_TO_POINTER(id)))
      list[count++] = &own->schema->labels.items[id];
  }
  vector_clear(ids);
  return list;
}

const shex_declaration **shex_declaration_get_parents(const shex_declaration *declaration) {
  g_return_val_if_fail(declaration, NULL);
  Numbers ids = {0};
  for (size_t i = 0; i < declaration->disjuncts.count; i++) {
    const LabelIds parents = disjunct_parents(&declaration->disjuncts.items[i]);
    for (size_t j = 0; j < parents.count; j++)
      vector_push(&ids, parents.items[j]);
  }
  return list_declarations(declaration, &ids);
}

const shex_declaration **shex_declaration_get_descendants(const shex_declaration *declaration) {
  g_return_val_if_fail(declaration, NULL);
  Disjuncts descendants = {0};
  Numbers ids = {0};
  hierarchy_descendants(declaration->schema, id_of(declaration), &descendants);
  for (size_t i = 0; i < descendants.count; i++)
    vector_push(&ids, descendants.items[i]->label);
  vector_clear(&descendants);
  return list_declarations(declaration, &ids);
}

static void add_annotations(GPtrArray *terms, Annotations annotations) {
  for (size_t i = 0; i < annotations.count; i++) {
    g_ptr_array_add(terms, (gpointer)annotations.items[i].predicate);
    g_ptr_array_add(terms, (gpointer)annotations.items[i].object);
  }
}

static const shex_term **finish_annotations(GPtrArray *terms) {
  g_ptr_array_add(terms, NULL);
  return (const shex_term **)g_ptr_array_free(terms, FALSE);
}

static bool is_and_or_or(const ShapeExpr *expr) {
  return expr->kind == SHAPE_AND || expr->kind == SHAPE_OR;
}

static void add_annotations_in(GPtrArray *terms, const ShapeExpr *expr) {
  add_annotations(terms, expr->annotations);
  for (size_t i = 0; is_and_or_or(expr) && i < expr->operands.count; i++)
    add_annotations_in(terms, expr->operands.items[i]);
}

const shex_term **shex_declaration_get_annotations(const shex_declaration *declaration) {
  g_return_val_if_fail(declaration, NULL);
  GPtrArray *terms = g_ptr_array_new();
  add_annotations_in(terms, declaration->declaration->expression);
  return finish_annotations(terms);
}

typedef VECTOR(shex_constraint) Constraints;

/* `clause` may be NULL. `context` has what the constraints in it have in common. */
static void add_clause(Constraints *constraints, const Clause *clause, shex_constraint context) {
  if (!clause)
    return;
  context.source = clause->source;
  if (clause->kind == TRIPLE_CONSTRAINT)
    vector_push(constraints, context);
  context.conditional |= has_cardinality(clause->source) ||
                         (clause->kind == TRIPLE_ONE_OF && clause->operands.count > 1);
  for (size_t i = 0; i < clause->operands.count; i++)
    add_clause(constraints, clause->operands.items[i], context);
}

static void add_restriction(Constraints *constraints, const Expr *expr, shex_constraint context) {
  const bool is_written = is_and_or_or(expr->source); /* and not the variants of one shape */
  context.in_restriction = true;
  context.conditional |= is_written && expr->kind == EXPR_OR;
  if (expr->kind == EXPR_SHAPE)
    add_clause(constraints, expr->clause, context);
  for (size_t i = 0; (expr->kind == EXPR_AND || expr->kind == EXPR_OR) &&
                     i < (is_written ? expr->operands.count : 1);
       i++)
    add_restriction(constraints, expr->operands.items[i], context);
}

/* The disjuncts that are inherited whichever operands are picked. */
static GHashTable *certain_disjuncts(const Schema *schema, const Label *own) {
  GHashTable *certain = g_hash_table_new(NULL, NULL);
  Numbers pending = {0};
  vector_push(&pending, id_of(own));
  while (pending.count) {
    const Label *label = &schema->labels.items[vector_pop(&pending)];
    if (label->disjuncts.count > 1 || !g_hash_table_add(certain, label->disjuncts.items))
      continue;
    for (size_t i = 0; i < label->disjuncts.items->bases.count; i++)
      vector_push(&pending, label->disjuncts.items->bases.items[i]);
  }
  vector_clear(&pending);
  return certain;
}

static void add_constraints(Constraints *constraints, const Label *own) {
  LabelId id = id_of(own);
  Disjuncts disjuncts = {0};
  hierarchy_ancestors(own->schema, (LabelIds){&id, 1}, NO_PICKS, &disjuncts);
  g_autoptr(GHashTable) certain = certain_disjuncts(own->schema, own);
  for (size_t i = 0; i < disjuncts.count; i++) {
    const Disjunct *disjunct = disjuncts.items[i];
    const shex_constraint context = {.schema = own->schema,
                                     .shape = disjunct->label,
                                     .inherited = disjunct->label != id,
                                     .conditional = !g_hash_table_contains(certain, disjunct)};
    add_clause(constraints, disjunct->clause, context);
    for (size_t j = 0; j < disjunct->restrictions.count; j++)
      add_restriction(constraints, disjunct->restrictions.items[j], context);
  }
  vector_clear(&disjuncts);
}

/* The pointers and what they point to are one allocation. */
const shex_constraint **shex_declaration_get_constraints(const shex_declaration *declaration) {
  g_return_val_if_fail(declaration, NULL);
  Constraints found = {0};
  add_constraints(&found, declaration);
  const shex_constraint **list =
      g_malloc0_n(found.count + 1, sizeof(shex_constraint *) + sizeof(shex_constraint));
  shex_constraint *copies = (shex_constraint *)(list + found.count + 1);
  for (size_t i = 0; i < found.count; i++) {
    copies[i] = found.items[i];
    list[i] = &copies[i];
  }
  vector_clear(&found);
  return list;
}

const shex_term *shex_constraint_get_predicate(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, NULL);
  return constraint->source->predicate;
}

bool shex_constraint_is_inverse(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, false);
  return constraint->source->inverse;
}

int64_t shex_constraint_get_min(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, 0);
  return constraint->source->min;
}

int64_t shex_constraint_get_max(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, 0);
  return constraint->source->max == UNBOUNDED ? -1 : constraint->source->max;
}

bool shex_constraint_is_conditional(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, false);
  return constraint->conditional;
}

const shex_term *shex_constraint_get_shape(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, NULL);
  return label_term(constraint->schema, constraint->shape);
}

bool shex_constraint_is_inherited(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, false);
  return constraint->inherited;
}

bool shex_constraint_is_in_restriction(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, false);
  return constraint->in_restriction;
}

/* The value, or its first conjunct, that is of this kind; for a node constraint, with a datatype.
 */
static const ShapeExpr *find_conjunct(const ShapeExpr *value, ShapeExprKind kind) {
  const ShapeExpr *found = NULL;
  for (size_t i = 0; value && !found && value->kind == SHAPE_AND && i < value->operands.count; i++)
    found = find_conjunct(value->operands.items[i], kind);
  return value && value->kind == kind &&
                 (kind != SHAPE_NODE_CONSTRAINT || value->constraint->datatype)
             ? value
             : found;
}

const shex_term *shex_constraint_get_datatype(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, NULL);
  const ShapeExpr *found = find_conjunct(constraint->source->value, SHAPE_NODE_CONSTRAINT);
  return found ? found->constraint->datatype : NULL;
}

const shex_term *shex_constraint_get_reference(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, NULL);
  const ShapeExpr *found = find_conjunct(constraint->source->value, SHAPE_REFERENCE);
  return found ? found->label : NULL;
}

const shex_term **shex_constraint_get_annotations(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, NULL);
  GPtrArray *terms = g_ptr_array_new();
  add_annotations(terms, constraint->source->annotations);
  return finish_annotations(terms);
}

const char *shex_constraint_get_location(const shex_constraint *constraint, unsigned *line,
                                         unsigned *column) {
  g_return_val_if_fail(constraint, NULL);
  return location_get(constraint->source->where, line, column);
}

char *shex_constraint_to_string(const shex_constraint *constraint) {
  g_return_val_if_fail(constraint, NULL);
  GString *out = g_string_new(NULL);
  describe_triple_expr(out, schema_names(constraint->schema), constraint->source);
  return g_string_free(out, FALSE);
}

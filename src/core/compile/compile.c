/* From the syntax tree to expressions and clauses, with every label resolved. */
#include "core/compile/dependencies.h"
#include "core/compile/hierarchy.h"
#include "core/compile/includes.h"
#include "core/compile/variants.h"
#include "core/schema/tree.h"

/* From this many operands on, an OR of shapes remembers how far it got, as a goal of its own. */
enum { WIDE_OR = 3 };

enum { SMALL_PLAN = 256, SMALLEST_ROUND = 64 };

typedef struct {
  Schema *schema;
  LabelId owner;
  Clause **clause_of; /* by the term id of its label */
  LabelledClauses labelled;
  LabelledClauses includes;
  GHashTable *undefined; /* the labels that have been reported */
  Problems *problems;
  bool allow_undefined;
} Compiler;

static void report_duplicate(Compiler *compiler, const Term *label, Location where,
                             Location first) {
  g_autofree char *name = schema_name_of(compiler->schema, label);
  Diagnostic *problem = problems_add(compiler->problems, SHEX_CODE_DUPLICATE_LABEL, where,
                                     "%s is defined twice", name);
  if (!problem)
    return;
  diagnostic_add_related(problem, first, "the first definition");
  if (first.line)
    diagnostic_add_hint(problem, "it is also in %s:%u", first.file, first.line);
  else if (first.file)
    diagnostic_add_hint(problem, "it is also in %s", first.file);
}

static Diagnostic *report_undefined(Compiler *compiler, Location where, const char *what,
                                    const Term *label) {
  g_autofree char *name = schema_name_of(compiler->schema, label);
  return problems_add(compiler->problems, SHEX_CODE_UNDEFINED_LABEL, where, "undefined %s %s", what,
                      name);
}

static LabelId resolve_label(Compiler *compiler, const ShapeExpr *reference) {
  const Term *label = reference->label;
  const LabelId id = compiler->schema->label_of[label->id];
  if (id != NO_LABEL || !g_hash_table_add(compiler->undefined, (gpointer)label))
    return id;
  Diagnostic *problem = report_undefined(compiler, reference->where, "shape", label);
  if (problem)
    hint_at_label(problem, compiler->schema, label);
  return id;
}

static void register_clause(Compiler *compiler, Clause *clause) {
  const TripleExpr *source = clause->source;
  const Term *label = source->label;
  const LabelId shape = compiler->schema->label_of[label->id];
  const Clause *other = compiler->clause_of[label->id];
  if (other || shape != NO_LABEL)
    report_duplicate(compiler, label, source->where,
                     other ? other->source->where
                           : compiler->schema->labels.items[shape].declaration->where);
  compiler->clause_of[label->id] = clause;
  vector_push(&compiler->labelled, clause);
}

static Expr *compile_expr(Compiler *compiler, const ShapeExpr *source, bool in_value);

static Clause *compile_clause(Compiler *compiler, const TripleExpr *source) {
  Schema *schema = compiler->schema;
  Clause *clause = arena_new(&schema->arena, Clause, 1);
  *clause = (Clause){.kind = source->kind, .owner = compiler->owner, .source = source};
  if (source->kind == TRIPLE_INCLUDE) {
    vector_push(&compiler->includes, clause);
    return clause;
  }
  if (source->label)
    register_clause(compiler, clause);
  if (source->kind == TRIPLE_CONSTRAINT) {
    schema->use_of[source->predicate->id] |= source->inverse ? USED_INVERSE : USED_FORWARD;
    clause->value = source->value ? compile_expr(compiler, source->value, true) : NULL;
    return clause;
  }
  clause->operands.count = source->operands.count;
  clause->operands.items = arena_new(&schema->arena, Clause *, clause->operands.count);
  for (size_t i = 0; i < clause->operands.count; i++)
    clause->operands.items[i] = compile_clause(compiler, source->operands.items[i]);
  return clause;
}

static Expr *new_expr(Compiler *compiler, ExprKind kind, const ShapeExpr *source) {
  Expr *expr = arena_new(&compiler->schema->arena, Expr, 1);
  expr->kind = kind;
  expr->owner = compiler->owner;
  expr->source = source;
  vector_push(&compiler->schema->exprs, expr);
  return expr;
}

static Expr *compile_junction(Compiler *compiler, ExprKind kind, const ShapeExpr *source,
                              bool in_value) {
  Expr *expr = new_expr(compiler, kind, source);
  expr->operands.count = source->operands.count;
  expr->operands.items = arena_new(&compiler->schema->arena, Expr *, expr->operands.count);
  for (size_t i = 0; i < expr->operands.count; i++)
    expr->operands.items[i] = compile_expr(compiler, source->operands.items[i], in_value);
  return expr;
}

static Expr *compile_shape(Compiler *compiler, const ShapeExpr *source) {
  const Shape *shape = &source->shape;
  Expr *expr = new_expr(compiler, EXPR_SHAPE, source);
  expr->extends.count = shape->extends.count;
  expr->extends.items = arena_new(&compiler->schema->arena, LabelId, shape->extends.count);
  for (size_t i = 0; i < shape->extends.count; i++)
    expr->extends.items[i] = resolve_label(compiler, shape->extends.items[i]);
  expr->clause = shape->expression ? compile_clause(compiler, shape->expression) : NULL;
  if (expr->clause)
    vector_push(&compiler->schema->shape_clauses, expr->clause);
  return expr;
}

static Expr *compile_node_constraint(Compiler *compiler, const ShapeExpr *source) {
  GError *error = NULL;
  Expr *expr = new_expr(compiler, EXPR_NODE, source);
  expr->test = node_test_new(source, &error);
  if (error)
    problems_take_error(compiler->problems, error);
  return expr;
}

static bool needs_own_goal(const ShapeExpr *source) {
  size_t shapes = 0;
  for (size_t i = 0; source->kind == SHAPE_OR && i < source->operands.count; i++)
    shapes += source->operands.items[i]->kind != SHAPE_NODE_CONSTRAINT;
  return shapes >= WIDE_OR || source->kind == SHAPE_DEFINITION;
}

static Expr *compile_nested(Compiler *compiler, const ShapeExpr *source) {
  Schema *schema = compiler->schema;
  const Expr *inner = compile_expr(compiler, source, false);
  Expr *expr = new_expr(compiler, EXPR_NESTED, source);
  expr->goal = (GoalId)schema->goals.count;
  expr->direct = is_empty_shape(inner) ? inner : NULL;
  vector_push(&schema->goals, (Goal){.expr = inner});
  return expr;
}

static Expr *compile_expr(Compiler *compiler, const ShapeExpr *source, bool in_value) {
  if (in_value && needs_own_goal(source))
    return compile_nested(compiler, source);
  switch (source->kind) {
  case SHAPE_OR:
    return compile_junction(compiler, EXPR_OR, source, in_value);
  case SHAPE_AND:
    return compile_junction(compiler, EXPR_AND, source, in_value);
  case SHAPE_NOT:
    return compile_junction(compiler, EXPR_NOT, source, in_value);
  case SHAPE_NODE_CONSTRAINT:
    return compile_node_constraint(compiler, source);
  case SHAPE_DEFINITION:
    return compile_shape(compiler, source);
  case SHAPE_EXTERNAL:
    return new_expr(compiler, EXPR_EXTERNAL, source);
  case SHAPE_REFERENCE:
    break;
  }
  Expr *reference = new_expr(compiler, EXPR_REFERENCE, source);
  reference->goal = resolve_label(compiler, source);
  return reference;
}

typedef struct {
  Visitor visitor;
  Document *document;
  bool *declared; /* by term id */
  VECTOR(Declaration) added;
} UndefinedFinder;

static void declare_if_undefined(UndefinedFinder *finder, const ShapeExpr *reference) {
  if (finder->declared[reference->label->id])
    return;
  finder->declared[reference->label->id] = true;
  ShapeExpr *external = shape_expr_new(finder->document, SHAPE_EXTERNAL, reference->where);
  vector_push(&finder->added, (Declaration){reference->label, false, external, reference->where});
}

static void find_undefined(Visitor *visitor, ShapeExpr *expr) {
  if (expr->kind == SHAPE_REFERENCE)
    declare_if_undefined((UndefinedFinder *)visitor, expr);
  for (size_t i = 0; expr->kind == SHAPE_DEFINITION && i < expr->shape.extends.count; i++)
    declare_if_undefined((UndefinedFinder *)visitor, expr->shape.extends.items[i]);
}

/* Each undefined label gets a declaration, at the place of its first use. */
static void declare_undefined(Document *document) {
  g_autofree bool *declared = g_new0(bool, terms_count(document->terms));
  for (size_t i = 0; i < document->declarations.count; i++)
    declared[document->declarations.items[i].label->id] = true;
  for (size_t i = 0; i < document->aliases.count; i++)
    declared[document->aliases.items[i].alias->id] |=
        declared[document->aliases.items[i].label->id];
  UndefinedFinder finder = {{find_undefined, NULL}, document, declared, {0}};
  visit_document(&finder.visitor, document);
  for (size_t i = 0; i < finder.added.count; i++)
    vector_push(&document->declarations, finder.added.items[i]);
  vector_clear(&finder.added);
}

static void declare_labels(Compiler *compiler) {
  Schema *schema = compiler->schema;
  const Document *document = schema->document;
  const TermId term_count = terms_count(document->terms);
  schema->label_of = arena_new(&schema->arena, LabelId, term_count);
  schema->use_of = arena_new(&schema->arena, uint8_t, term_count);
  for (TermId id = 0; id < term_count; id++)
    schema->label_of[id] = NO_LABEL;
  schema->labels.count = document->declarations.count;
  schema->labels.items = arena_new(&schema->arena, Label, schema->labels.count);
  for (LabelId id = 0; id < schema->labels.count; id++) {
    const Declaration *declaration = &document->declarations.items[id];
    LabelId *known = &schema->label_of[declaration->label->id];
    schema->labels.items[id] = (Label){.schema = schema, .declaration = declaration};
    if (*known == NO_LABEL)
      *known = id;
    else
      report_duplicate(compiler, declaration->label, declaration->where,
                       document->declarations.items[*known].where);
  }
  for (size_t i = 0; i < document->aliases.count; i++) {
    const Alias alias = document->aliases.items[i];
    if (schema->label_of[alias.alias->id] == NO_LABEL)
      schema->label_of[alias.alias->id] = schema->label_of[alias.label->id];
  }
  vector_extend(&schema->goals, start_goal(schema) + 1);
}

static void resolve_includes(Compiler *compiler) {
  const Document *document = compiler->schema->document;
  for (size_t i = 0; i < document->aliases.count; i++) {
    const Alias alias = document->aliases.items[i];
    if (!compiler->clause_of[alias.alias->id])
      compiler->clause_of[alias.alias->id] = compiler->clause_of[alias.label->id];
  }
  for (size_t i = 0; i < compiler->includes.count; i++) {
    Clause *include = compiler->includes.items[i];
    const Term *label = include->source->label;
    Clause *target = compiler->clause_of[label->id];
    include->operands.count = target != NULL;
    include->operands.items = arena_copy(&compiler->schema->arena, &target, sizeof(Clause *));
    include->undefined = target ? NULL : label;
    const bool is_shape = compiler->schema->label_of[label->id] < compiler->schema->declared_count;
    if (target || (compiler->allow_undefined && !is_shape) ||
        !g_hash_table_add(compiler->undefined, (gpointer)label))
      continue;
    Diagnostic *problem =
        report_undefined(compiler, include->source->where, "triple expression", label);
    if (problem && is_shape)
      diagnostic_add_hint(problem, "that is a shape: use EXTENDS, or label its triples with $");
  }
}

static void compile_definitions(Compiler *compiler) {
  Schema *schema = compiler->schema;
  schema->declared_count = schema->document->declarations.count;
  if (compiler->allow_undefined)
    declare_undefined(schema->document);
  declare_labels(compiler);
  compiler->owner = NO_LABEL;
  if (schema->document->start) {
    const Expr *start = compile_expr(compiler, schema->document->start, false);
    schema->goals.items[start_goal(schema)].expr = start;
  }
  for (compiler->owner = 0; compiler->owner < schema->labels.count; compiler->owner++) {
    Label *label = &schema->labels.items[compiler->owner];
    label->definition = compile_expr(compiler, label->declaration->expression, false);
    if (compiler->owner >= schema->declared_count)
      label->definition->undefined = label->declaration->label;
  }
  resolve_includes(compiler);
  GError *error = NULL;
  if (!compiler->problems->count && !check_includes(schema, &compiler->labelled, &error))
    problems_take_error(compiler->problems, error);
}

/* A reference to a node constraint, as to a value set, needs no pair of its own. */
static void shorten_references(Schema *schema) {
  for (size_t i = 0; i < schema->exprs.count; i++) {
    Expr *expr = schema->exprs.items[i];
    if (expr->kind != EXPR_REFERENCE)
      continue;
    const Label *label = &schema->labels.items[expr->goal];
    if (!label->declaration->abstract &&
        (label->definition->kind == EXPR_NODE || is_empty_shape(label->definition)))
      expr->direct = label->definition;
  }
}

static void resolve(Schema *schema, bool allow_undefined, Problems *problems) {
  g_autofree Clause **clause_of = g_new0(Clause *, terms_count(schema->document->terms));
  g_autoptr(GHashTable) undefined = g_hash_table_new(NULL, NULL);
  Compiler compiler = {.schema = schema,
                       .clause_of = clause_of,
                       .undefined = undefined,
                       .problems = problems,
                       .allow_undefined = allow_undefined};
  compile_definitions(&compiler);
  vector_clear(&compiler.labelled);
  vector_clear(&compiler.includes);
}

/* Each stage reports all that it finds, and relies on the stages before it. */
Schema *schema_compile(Document *document, bool allow_undefined, GError **error) {
  g_autoptr(shex_schema) schema = g_new0(Schema, 1);
  schema->references = 1;
  schema->small_plan = SMALL_PLAN;
  schema->smallest_round = SMALLEST_ROUND;
  schema->document = document;
  Problems problems = {0};
  resolve(schema, allow_undefined, &problems);
  if (!problems.count) {
    hierarchy_build(schema);
    check_reference_cycles(schema, &problems);
  }
  if (!problems.count) {
    hierarchy_summarise(schema);
    hierarchy_check(schema, &problems);
    shorten_references(schema);
    stratify(schema, &problems);
    expand_variants(schema, &problems);
  }
  return problems_finish(&problems, error) ? g_steal_pointer(&schema) : NULL;
}

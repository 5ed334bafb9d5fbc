#include "core/schema/tree.h"

#include "core/base/limits.h"

#include <string.h>

static Document *new_with_terms(Terms *terms, const char *file, const char *base) {
  Document *document = g_new0(Document, 1);
  document->terms = terms;
  document->names = names_new(base);
  document->file = file ? arena_string(&document->arena, file, strlen(file)) : NULL;
  return document;
}

Document *document_new(const char *file, const char *base) {
  return new_with_terms(terms_new(), file, base);
}

Document *document_new_part(const Document *whole, const char *file, const char *base) {
  return new_with_terms(whole->terms, file, base);
}

void document_absorb(Document *whole, Document *part) {
  arena_adopt(&whole->arena, &part->arena);
  names_merge(whole->names, part->names);
  whole->cut_file = whole->cut_file ? whole->cut_file : part->cut_file;
  part->terms = NULL;
  shex_document_free(part);
}

void shex_document_free(shex_document *document) {
  if (!document)
    return;
  vector_clear(&document->imports);
  vector_clear(&document->aliases);
  vector_clear(&document->declarations);
  names_free(document->names);
  terms_free(document->terms);
  arena_clear(&document->arena);
  g_free(document);
}

/* The room is the count rounded up to a power of two, so a list need not record it. */
void *list_grow(Arena *arena, void *items, size_t count, size_t item_size) {
  if (count & (count - 1))
    return items;
  void *grown = arena_alloc(arena, MAX(count * 2, 1) * item_size);
  return count ? memcpy(grown, items, count * item_size) : grown;
}

ShapeExpr *shape_expr_new(Document *document, ShapeExprKind kind, Location where) {
  ShapeExpr *expression = arena_new(&document->arena, ShapeExpr, 1);
  expression->kind = kind;
  expression->where = location_in(document->file, where);
  if (kind == SHAPE_NODE_CONSTRAINT)
    expression->constraint = arena_new(&document->arena, NodeConstraint, 1);
  return expression;
}

ShapeExpr *shape_reference_new(Document *document, const Term *label, Location where) {
  ShapeExpr *reference = shape_expr_new(document, SHAPE_REFERENCE, where);
  reference->label = label;
  return reference;
}

TripleExpr *triple_expr_new(Document *document, TripleExprKind kind, Location where) {
  TripleExpr *expression = arena_new(&document->arena, TripleExpr, 1);
  expression->kind = kind;
  expression->where = location_in(document->file, where);
  expression->min = expression->max = 1;
  return expression;
}

static bool is_bare(const TripleExpr *group) {
  return !group->label && !has_cardinality(group) && !group->actions.count &&
         !group->annotations.count;
}

TripleExpr *triple_expr_simplify(Document *document, TripleExpr *group) {
  if (group->operands.count != 1)
    return group;
  TripleExpr *operand = group->operands.items[0];
  if (is_bare(group))
    return operand;
  group->kind = TRIPLE_EACH_OF;
  /* What a label names must stay as it is, since it may be included elsewhere. */
  if (operand->label || (has_cardinality(group) && has_cardinality(operand)))
    return group;
  operand->label = group->label;
  if (has_cardinality(group)) {
    operand->min = group->min;
    operand->max = group->max;
  }
  for (size_t i = 0; i < group->annotations.count; i++)
    list_push(document, &operand->annotations, group->annotations.items[i]);
  for (size_t i = 0; i < group->actions.count; i++)
    list_push(document, &operand->actions, group->actions.items[i]);
  return operand;
}

/* The kinds are declared from the loosest to the tightest. */
bool shape_expr_needs_brackets(const ShapeExpr *parent, const ShapeExpr *operand) {
  return parent && operand->kind <= parent->kind;
}

bool triple_expr_needs_brackets(const TripleExpr *parent, const TripleExpr *operand) {
  if (operand->kind == TRIPLE_CONSTRAINT || operand->kind == TRIPLE_INCLUDE)
    return false;
  return !is_bare(operand) ||
         (parent && (parent->kind == TRIPLE_EACH_OF ? parent->operands.count > 1
                                                    : operand->kind == TRIPLE_ONE_OF));
}

static bool is_junction(const ShapeExpr *expression) {
  return expression->kind <= SHAPE_NOT;
}

static const Location *find_deep_shape(const ShapeExpr *expression, int depth);

static const Location *find_deep_triple(const TripleExpr *parent, const TripleExpr *expression,
                                        int depth) {
  depth += expression && triple_expr_needs_brackets(parent, expression);
  if (depth > LIMIT_NESTING || !expression)
    return expression ? &expression->where : NULL;
  const Location *found = find_deep_shape(expression->value, depth);
  for (size_t i = 0; !found && i < expression->operands.count; i++)
    found = find_deep_triple(expression, expression->operands.items[i], depth);
  return found;
}

static const Location *find_deep_shape(const ShapeExpr *expression, int depth) {
  if (!expression)
    return NULL;
  depth += expression->kind == SHAPE_DEFINITION;
  if (depth > LIMIT_NESTING)
    return &expression->where;
  if (expression->kind == SHAPE_DEFINITION)
    return find_deep_triple(NULL, expression->shape.expression, depth);
  const Location *found = NULL;
  for (size_t i = 0; !found && is_junction(expression) && i < expression->operands.count; i++) {
    const ShapeExpr *operand = expression->operands.items[i];
    found = find_deep_shape(operand, depth + shape_expr_needs_brackets(expression, operand));
  }
  return found;
}

bool document_check_nesting(const Document *document, GError **error) {
  const Location *found = find_deep_shape(document->start, 0);
  for (size_t i = 0; !found && i < document->declarations.count; i++)
    found = find_deep_shape(document->declarations.items[i].expression, 0);
  return !found || fail_at(error, SHEX_CODE_LIMIT, *found, TOO_DEEP_FORMAT, LIMIT_NESTING);
}

void visit_shape_expr(Visitor *visitor, ShapeExpr *expression) {
  if (!expression)
    return;
  if (visitor->shape_expr)
    visitor->shape_expr(visitor, expression);
  for (size_t i = 0; is_junction(expression) && i < expression->operands.count; i++)
    visit_shape_expr(visitor, expression->operands.items[i]);
  if (expression->kind == SHAPE_DEFINITION)
    visit_triple_expr(visitor, expression->shape.expression);
}

void visit_triple_expr(Visitor *visitor, TripleExpr *expression) {
  if (!expression)
    return;
  if (visitor->triple_expr)
    visitor->triple_expr(visitor, expression);
  for (size_t i = 0; i < expression->operands.count; i++)
    visit_triple_expr(visitor, expression->operands.items[i]);
  visit_shape_expr(visitor, expression->value);
}

void visit_document(Visitor *visitor, const Document *document) {
  visit_shape_expr(visitor, document->start);
  for (size_t i = 0; i < document->declarations.count; i++)
    visit_shape_expr(visitor, document->declarations.items[i].expression);
}

const char *facet_name(Facet facet) {
  static const char *const names[] = {"length",       "minlength",    "maxlength",
                                      "mininclusive", "minexclusive", "maxinclusive",
                                      "maxexclusive", "totaldigits",  "fractiondigits"};
  return names[facet];
}

const char *node_kind_name(NodeKind kind) {
  static const char *const names[] = {NULL, "iri", "bnode", "literal", "nonliteral"};
  return names[kind];
}

const char *shape_expr_type_name(ShapeExprKind kind) {
  static const char *const names[] = {"ShapeOr",        "ShapeAnd", "ShapeNot",     "ShapeExprRef",
                                      "NodeConstraint", "Shape",    "ShapeExternal"};
  return names[kind];
}

const char *triple_expr_type_name(TripleExprKind kind) {
  static const char *const names[] = {"EachOf", "OneOf", "TripleConstraint", NULL};
  return names[kind];
}

const char *stem_type_name(ValueKind kind, bool is_range) {
  static const char *const names[][2] = {[VALUES_IRI] = {"IriStem", "IriStemRange"},
                                         [VALUES_LITERAL] = {"LiteralStem", "LiteralStemRange"},
                                         [VALUES_LANGUAGE] = {"LanguageStem", "LanguageStemRange"}};
  return names[kind][is_range];
}

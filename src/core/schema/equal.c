/* Whether two documents say the same. */
#include "core/schema/numeral.h"
#include "core/schema/tree.h"

#include <string.h>

/* Returns false unless two lists have the same length and `test` holds at each index `i`. */
#define RETURN_UNLESS_EACH(a_list, b_list, i, test)                                                \
  do {                                                                                             \
    if ((a_list).count != (b_list).count)                                                          \
      return false;                                                                                \
    for (size_t i = 0; (i) < (a_list).count; (i)++)                                                \
      if (!(test))                                                                                 \
        return false;                                                                              \
  } while (0)

static bool same_shape_expr(const ShapeExpr *a, const ShapeExpr *b);

static bool same_actions(SemActs a, SemActs b) {
  RETURN_UNLESS_EACH(a, b, i,
                     term_equal(a.items[i].name, b.items[i].name) &&
                         term_equal(a.items[i].code, b.items[i].code));
  return true;
}

static bool same_annotations(Annotations a, Annotations b) {
  RETURN_UNLESS_EACH(a, b, i,
                     term_equal(a.items[i].predicate, b.items[i].predicate) &&
                         term_equal(a.items[i].object, b.items[i].object));
  return true;
}

static bool same_value(const Value *a, const Value *b) {
  RETURN_UNLESS_EACH(a->exclusions, b->exclusions, i,
                     term_equal(a->exclusions.items[i].text, b->exclusions.items[i].text) &&
                         a->exclusions.items[i].is_stem == b->exclusions.items[i].is_stem);
  return a->kind == b->kind && a->is_stem == b->is_stem && term_equal(a->text, b->text);
}

static bool same_constraint(const NodeConstraint *a, const NodeConstraint *b) {
  for (Facet facet = 0; facet < FACET_COUNT; facet++)
    if (!numeral_equal(a->facets[facet], b->facets[facet]))
      return false;
  RETURN_UNLESS_EACH(a->values, b->values, i, same_value(&a->values.items[i], &b->values.items[i]));
  return a->kind == b->kind && a->has_values == b->has_values &&
         term_equal(a->datatype, b->datatype) && term_equal(a->pattern, b->pattern) &&
         term_equal(a->flags, b->flags);
}

static bool same_triple_expr(const TripleExpr *a, const TripleExpr *b);

static bool same_triple_definition(const TripleExpr *a, const TripleExpr *b) {
  RETURN_UNLESS_EACH(a->operands, b->operands, i,
                     same_triple_expr(a->operands.items[i], b->operands.items[i]));
  return a->kind == b->kind && a->min == b->min && a->max == b->max && a->inverse == b->inverse &&
         term_equal(a->predicate, b->predicate) && same_shape_expr(a->value, b->value) &&
         same_actions(a->actions, b->actions) && same_annotations(a->annotations, b->annotations);
}

/* RDF cannot tell where a label is defined from where it is included, so definitions are
 * compared apart from their places. */
static bool same_triple_expr(const TripleExpr *a, const TripleExpr *b) {
  if (!a || !b)
    return a == b;
  return a->label || b->label ? term_equal(a->label, b->label) : same_triple_definition(a, b);
}

static GHashTable *set_of(TermList iris) {
  GHashTable *set = g_hash_table_new(g_str_hash, g_str_equal);
  for (size_t i = 0; i < iris.count; i++)
    g_hash_table_add(set, (gpointer)iris.items[i]->text);
  return set;
}

static bool same_set(TermList a, TermList b) {
  if (!a.count || !b.count)
    return a.count == b.count;
  g_autoptr(GHashTable) a_set = set_of(a);
  g_autoptr(GHashTable) b_set = set_of(b);
  for (size_t i = 0; i < a.count; i++)
    if (!g_hash_table_contains(b_set, a.items[i]->text))
      return false;
  return g_hash_table_size(a_set) == g_hash_table_size(b_set);
}

static bool same_shape_exprs(ShapeExprs a, ShapeExprs b) {
  RETURN_UNLESS_EACH(a, b, i, same_shape_expr(a.items[i], b.items[i]));
  return true;
}

static bool same_shape_expr(const ShapeExpr *a, const ShapeExpr *b) {
  if (!a || !b)
    return a == b;
  if (a->kind != b->kind || !same_actions(a->actions, b->actions) ||
      !same_annotations(a->annotations, b->annotations))
    return false;
  switch (a->kind) {
  case SHAPE_REFERENCE:
    return term_equal(a->label, b->label);
  case SHAPE_NODE_CONSTRAINT:
    return same_constraint(a->constraint, b->constraint);
  case SHAPE_DEFINITION:
    return a->shape.closed == b->shape.closed && same_set(a->shape.extra, b->shape.extra) &&
           same_shape_exprs(a->shape.extends, b->shape.extends) &&
           same_triple_expr(a->shape.expression, b->shape.expression);
  case SHAPE_EXTERNAL:
    return true;
  default:
    return same_shape_exprs(a->operands, b->operands);
  }
}

/* A label with one of the two kinds of definition. */
typedef struct {
  const Term *label;
  const Declaration *declaration;
  const TripleExpr *triple_expr;
} LabelDefinition;

typedef struct {
  Visitor visitor;
  GArray *definitions;
} DefinitionCollector;

static void collect(Visitor *visitor, TripleExpr *expression) {
  const LabelDefinition definition = {.label = expression->label, .triple_expr = expression};
  if (expression->label && expression->kind != TRIPLE_INCLUDE)
    g_array_append_val(((DefinitionCollector *)visitor)->definitions, definition);
}

static int compare_labels(gconstpointer left, gconstpointer right) {
  const Term *a = ((const LabelDefinition *)left)->label;
  const Term *b = ((const LabelDefinition *)right)->label;
  return a->kind == b->kind ? strcmp(a->text, b->text) : (int)a->kind - (int)b->kind;
}

static GArray *sorted_definitions(const Document *document) {
  DefinitionCollector collector = {{.triple_expr = collect},
                                   g_array_new(FALSE, FALSE, sizeof(LabelDefinition))};
  for (size_t i = 0; i < document->declarations.count; i++) {
    const Declaration *declaration = &document->declarations.items[i];
    const LabelDefinition definition = {.label = declaration->label, .declaration = declaration};
    g_array_append_val(collector.definitions, definition);
  }
  visit_document(&collector.visitor, document);
  g_array_sort(collector.definitions, compare_labels);
  return collector.definitions;
}

static bool same_definition(const LabelDefinition *a, const LabelDefinition *b) {
  if (!term_equal(a->label, b->label))
    return false;
  if (a->triple_expr && b->triple_expr)
    return same_triple_definition(a->triple_expr, b->triple_expr);
  return a->declaration && b->declaration && a->declaration->abstract == b->declaration->abstract &&
         same_shape_expr(a->declaration->expression, b->declaration->expression);
}

bool shex_document_equal(const shex_document *a, const shex_document *b) {
  g_return_val_if_fail(a && b, false);
  RETURN_UNLESS_EACH(a->imports, b->imports, i,
                     term_equal(a->imports.items[i].iri, b->imports.items[i].iri));
  g_autoptr(GArray) a_definitions = sorted_definitions(a);
  g_autoptr(GArray) b_definitions = sorted_definitions(b);
  bool same = a_definitions->len == b_definitions->len && same_shape_expr(a->start, b->start) &&
              same_actions(a->start_actions, b->start_actions);
  for (size_t i = 0; same && i < a_definitions->len; i++)
    same = same_definition(&g_array_index(a_definitions, LabelDefinition, i),
                           &g_array_index(b_definitions, LabelDefinition, i));
  return same;
}

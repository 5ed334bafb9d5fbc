/* Building and walking syntax trees: what the readers and writers of all syntaxes share. */
#ifndef SHEX_CORE_SCHEMA_TREE_H
#define SHEX_CORE_SCHEMA_TREE_H

#include "core/schema/ast.h"

#define SHEXR_NAMESPACE "http://www.w3.org/ns/shex#"

/* An empty document. `file` and `base` may be NULL. */
Document *document_new(const char *file, const char *base);

/* The same with the dictionary of `whole`, for a part that document_absorb will add to it. */
Document *document_new_part(const Document *whole, const char *file, const char *base);

/* Takes over the memory and the prefixes of a part, and frees the rest of it. */
void document_absorb(Document *whole, Document *part);

/* Appends to a LIST that only this macro has filled. `item` must not change the list. */
#define list_push(document, list, ...)                                                             \
  ((list)->items =                                                                                 \
       list_grow(&(document)->arena, (list)->items, (list)->count, sizeof *(list)->items),         \
   (void)((list)->items[(list)->count++] = __VA_ARGS__))
void *list_grow(Arena *arena, void *items, size_t count, size_t item_size)
    __attribute__((returns_nonnull));

ShapeExpr *shape_expr_new(Document *document, ShapeExprKind kind, Location where);
ShapeExpr *shape_reference_new(Document *document, const Term *label, Location where);
TripleExpr *triple_expr_new(Document *document, TripleExprKind kind, Location where);

static inline bool has_cardinality(const TripleExpr *expression) {
  return expression->min != 1 || expression->max != 1;
}

/* A group of one becomes its operand, with the group's label, cardinality, annotations and
 * actions, where that says the same. Returns what stands for the group. */
TripleExpr *triple_expr_simplify(Document *document, TripleExpr *group);

/* Whether ShExC needs parentheses around an operand of `parent`, which is NULL at the top. */
bool shape_expr_needs_brackets(const ShapeExpr *parent, const ShapeExpr *operand);
bool triple_expr_needs_brackets(const TripleExpr *parent, const TripleExpr *operand);

/* Holds a tree from another syntax to the limit on nesting that its ShExC would have. */
bool document_check_nesting(const Document *document, GError **error);
#define TOO_DEEP_FORMAT "expressions are nested deeper than the limit of %d"

/* The first member of a walk's own struct. Either function may be NULL. */
typedef struct Visitor Visitor;
struct Visitor {
  void (*shape_expr)(Visitor *visitor, ShapeExpr *expression);
  void (*triple_expr)(Visitor *visitor, TripleExpr *expression);
};

/* Each visits an expression, which may be NULL, and then all that is written inside it. */
void visit_shape_expr(Visitor *visitor, ShapeExpr *expression);
void visit_triple_expr(Visitor *visitor, TripleExpr *expression);
void visit_document(Visitor *visitor, const Document *document);

/* Names as ShExJ spells them. In ShExC, facets and node kinds are the same in any case. */
const char *facet_name(Facet facet);
const char *node_kind_name(NodeKind kind);
const char *shape_expr_type_name(ShapeExprKind kind);
const char *triple_expr_type_name(TripleExprKind kind);
const char *stem_type_name(ValueKind kind, bool is_range);

static inline bool facet_is_numeric(Facet facet) {
  return facet >= FACET_MIN_INCLUSIVE;
}

/* Whether a facet takes any number, and not a count. */
static inline bool facet_is_range(Facet facet) {
  return facet >= FACET_MIN_INCLUSIVE && facet <= FACET_MAX_EXCLUSIVE;
}

#endif

/* Parts of a schema as one line of ShExC, for messages. */
#ifndef SHEX_CORE_SCHEMA_DESCRIBE_H
#define SHEX_CORE_SCHEMA_DESCRIBE_H

#include "core/schema/ast.h"

/* Nested shapes are cut to "{ ... }", and long lists end in "...". Annotations and actions are
 * left out, and terms are written by append_display_term. */
void describe_shape_expr(GString *out, const Names *names, const ShapeExpr *expression);
void describe_triple_expr(GString *out, const Names *names, const TripleExpr *expression);

#endif

#include "core/compile/choices.h"
#include "core/compile/narrow.h"

shex_schema *shex_schema_ref(shex_schema *schema) {
  g_return_val_if_fail(schema, NULL);
  schema->references++;
  return schema;
}

void shex_schema_unref(shex_schema *schema) {
  if (!schema || --schema->references)
    return;
  for (size_t i = 0; i < schema->exprs.count; i++) {
    Expr *expr = schema->exprs.items[i];
    if (expr->kind == EXPR_NODE)
      node_test_free(expr->test);
    else if (expr->kind == EXPR_SHAPE)
      plan_free(expr->plan);
  }
  for (size_t i = 0; i < schema->shape_clauses.count; i++)
    clause_index_free(schema->shape_clauses.items[i]->index);
  vector_clear(&schema->shape_clauses);
  for (size_t i = 0; i < schema->goals.count; i++)
    choices_free(schema->goals.items[i].choices);
  for (size_t i = 0; i < schema->labels.count; i++)
    vector_clear(&schema->labels.items[i].children);
  vector_clear(&schema->exprs);
  vector_clear(&schema->goals);
  arena_clear(&schema->arena);
  shex_document_free(schema->document);
  g_free(schema);
}

size_t shex_schema_get_label_count(const shex_schema *schema) {
  g_return_val_if_fail(schema, 0);
  return schema->declared_count;
}

const char *shex_schema_get_prefix(const shex_schema *schema, const char *name) {
  g_return_val_if_fail(schema && name, NULL);
  const Prefix *prefix = names_find(schema->document->names, name, strlen(name));
  return prefix ? prefix->iri : NULL;
}

const shex_term *shex_schema_get_label(const shex_schema *schema, size_t index) {
  g_return_val_if_fail(schema && index < schema->declared_count, NULL);
  return label_term(schema, (LabelId)index);
}

bool shex_schema_has_start(const shex_schema *schema) {
  g_return_val_if_fail(schema, false);
  return schema->document->start != NULL;
}

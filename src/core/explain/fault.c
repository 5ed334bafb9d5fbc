#include "core/explain/fault.h"

uint64_t fault_signature(const Fault *fault) {
  const uint64_t constraint = mix((uintptr_t)fault->clause, (uintptr_t)fault->expr);
  return mix(mix(constraint, fault->kind), fault->arc.predicate);
}

bool lists_values(const Expr *expr) {
  if (expr && expr->kind == EXPR_REFERENCE)
    expr = expr->direct;
  return expr && expr->kind == EXPR_NODE && expr->source->constraint->has_values;
}

static guint hash_node_and_expr(gconstpointer key) {
  const NodeAndExpr *own = key;
  return own->node + (guint)(GPOINTER_TO_SIZE(own->expr) >> 3) * 0x9E3779B1U;
}

static gboolean same_node_and_expr(gconstpointer left, gconstpointer right) {
  const NodeAndExpr *a = left;
  const NodeAndExpr *b = right;
  return a->node == b->node && a->expr == b->expr;
}

GHashTable *node_and_expr_set_new(void) {
  return g_hash_table_new(hash_node_and_expr, same_node_and_expr);
}

void inquiry_add(Inquiry *inquiry, Fault fault) {
  fault.level = inquiry->level;
  vector_push(&inquiry->faults, fault);
}

void inquiry_add_with_details(Inquiry *inquiry, Fault heading, const Expr *expr, Fault context,
                              const Items *share) {
  const size_t position = inquiry->faults.count;
  inquiry_add(inquiry, heading);
  if (inquiry->level == UINT8_MAX)
    return;
  inquiry->level++;
  diagnose_expr(inquiry, expr, context, share);
  inquiry->level--;
  inquiry->faults.items[position].is_heading = inquiry->faults.count > position + 1;
}

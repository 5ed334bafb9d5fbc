#include "redland/storage/write-order.h"

typedef struct {
  GHashTable *copies;
  const Quads *quads;
  GHashTable *first_changes; /* from each Quad that changed to its first Change */
  Changes writes;
} WriteOrder;

static bool was_there(const WriteOrder *order, const Quad *quad) {
  const Change *first = g_hash_table_lookup(order->first_changes, quad);
  return first ? !first->added : quads_contain(order->quads, *quad);
}

static void add_write(WriteOrder *order, Change change) {
  vector_push(&order->writes, change);
  if (change.added)
    return;
  for (guint copies = GPOINTER_TO_UINT(g_hash_table_lookup(order->copies, &change.quad)); copies;
       copies--)
    vector_push(&order->writes, change);
  g_hash_table_remove(order->copies, &change.quad);
}

static void add_namesakes(WriteOrder *order, Quad triple, bool added) {
  QuadCursor cursor = quads_find(order->quads, triple);
  for (Quad quad; quad_cursor_next(&cursor, &quad);)
    if (quad.parts[CONTEXT] && was_there(order, &quad))
      add_write(order, (Change){quad, added});
}

/* A write without a context also concerns the same triple in contexts: a storage skips the
 * addition, or removes them all. So those are taken out of its way and put back. */
static void add_change(WriteOrder *order, Change change) {
  const bool has_context = change.quad.parts[CONTEXT] != NO_TERM;
  if (!has_context)
    add_namesakes(order, change.quad, false);
  add_write(order, change);
  if (!has_context)
    add_namesakes(order, change.quad, true);
}

Changes order_writes(const Quads *quads, const Changes *changes, GHashTable *copies) {
  g_autoptr(GHashTable) first_changes = g_hash_table_new(quad_hash, quad_equal);
  WriteOrder order = {copies, quads, first_changes, {0}};
  Changes net = {0};
  for (size_t i = 0; i < changes->count; i++) {
    Change *change = &changes->items[i];
    if (g_hash_table_contains(first_changes, &change->quad))
      continue;
    g_hash_table_insert(first_changes, &change->quad, change);
    if (change->added == quads_contain(quads, change->quad))
      vector_push(&net, *change);
  }
  enum { CONTEXT_REMOVALS, WITHOUT_CONTEXT, CONTEXT_ADDITIONS, STAGES };
  for (int stage = 0; stage < STAGES; stage++)
    for (size_t i = 0; i < net.count; i++) {
      const Change change = net.items[i];
      const int in_context = change.added ? CONTEXT_ADDITIONS : CONTEXT_REMOVALS;
      if (stage == (change.quad.parts[CONTEXT] ? in_context : WITHOUT_CONTEXT))
        add_change(&order, change);
    }
  vector_clear(&net);
  return order.writes;
}

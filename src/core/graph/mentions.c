#include "core/graph/mentions.h"

void mentions_clear(Mentions *mentions) {
  vector_clear(&mentions->outgoing);
  vector_clear(&mentions->incoming);
  g_clear_pointer(&mentions->outgoing_set, g_hash_table_unref);
}

bool mentions_add_outgoing(Mentions *mentions, TermId predicate) {
  if (!mentions->outgoing_set)
    mentions->outgoing_set = g_hash_table_new(NULL, NULL);
  const bool is_new = g_hash_table_add(mentions->outgoing_set, GUINT_TO_POINTER(predicate));
  if (is_new)
    vector_push(&mentions->outgoing, predicate);
  return is_new;
}

bool mentions_add_incoming(Mentions *mentions, TermId predicate) {
  for (size_t i = 0; i < mentions->incoming.count; i++)
    if (mentions->incoming.items[i] == predicate)
      return false;
  vector_push(&mentions->incoming, predicate);
  return true;
}

bool mentions_have_outgoing(const Mentions *mentions, TermId predicate) {
  return mentions->outgoing_set &&
         g_hash_table_contains(mentions->outgoing_set, GUINT_TO_POINTER(predicate));
}

#include "storage/virtual.h"

bool is_virtual(const librdf_statement *statement) {
  const librdf_node *predicate = statement ? statement->predicate : NULL;
  return predicate && predicate->type == RAPTOR_TERM_TYPE_URI &&
         g_str_equal((const char *)raptor_uri_as_string(predicate->value.uri), CONFORMS_TO);
}

/* The nodes of one context, or of the whole store for NO_TERM. */
static void list_nodes(const Store *store, TermId context, TermIds *nodes) {
  g_autofree bool *seen = g_new0(bool, terms_count(graph_terms(store->graph)));
  QuadCursor cursor = quads_find(store->quads, (Quad){.parts[CONTEXT] = context});
  for (Quad quad; quad_cursor_next(&cursor, &quad);) {
    const TermId ends[] = {quad.parts[SUBJECT], quad.parts[OBJECT]};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++) {
      if (!seen[ends[i]])
        vector_push(nodes, ends[i]);
      seen[ends[i]] = true;
    }
  }
}

static bool match_goal(Store *store, Quad pattern, const TermIds *nodes, GoalId goal,
                       QuadList *matches, GError **error) {
  const Term *label = schema_goal_label(store->settings->schema, goal);
  pattern.parts[OBJECT] = terms_import(graph_terms(store->graph), label)->id;
  for (size_t i = 0; i < nodes->count; i++) {
    const shex_status status = decide_pair(store->validator, nodes->items[i], goal, error);
    if (status == SHEX_STATUS_ERROR)
      return false;
    pattern.parts[SUBJECT] = nodes->items[i];
    if (status == SHEX_STATUS_CONFORMANT)
      vector_push(matches, pattern);
  }
  return true;
}

/* A join may try any term as the label, so one that is none is no error. It may be a slip, though.
 */
static bool find_goal(Store *store, TermId label, GoalId *goal) {
  g_autoptr(GError) error = NULL;
  if (schema_goal_for_term(store->settings->schema, terms_get(graph_terms(store->graph), label),
                           SHEX_MATCH_DESCENDANTS, goal, &error))
    return true;
  if (store->warned_label != label)
    librdf_log(store->world, 0, LIBRDF_LOG_WARN, LIBRDF_FROM_STORAGE, NULL,
               "shex: nothing matches <" CONFORMS_TO ">: %s", error->message);
  store->warned_label = label;
  return false;
}

bool virtual_find(Store *store, Row pattern, QuadList *matches, GError **error) {
  if (!store_validator(store, error))
    return false;
  const shex_schema *schema = store->settings->schema;
  const Quad wanted = codec_encode(store->codec, pattern);
  GoalId goal = 0;
  if (wanted.parts[OBJECT] && !find_goal(store, wanted.parts[OBJECT], &goal))
    return true;
  TermIds nodes = {0};
  if (wanted.parts[SUBJECT])
    vector_push(&nodes, wanted.parts[SUBJECT]);
  else
    list_nodes(store, wanted.parts[CONTEXT], &nodes);
  const size_t goals = wanted.parts[OBJECT] ? 1 : shex_schema_get_label_count(schema);
  bool found = true;
  for (size_t i = 0; found && i < goals; i++)
    found = match_goal(store, wanted, &nodes,
                       wanted.parts[OBJECT] ? goal : schema_goal_at(schema, i), matches, error);
  vector_clear(&nodes);
  return found;
}

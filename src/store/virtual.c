#include "store/virtual.h"

#include "sparql/shex-functions.h"

typedef struct {
  const shex_schema *schema;
  View *view;
  Quad wanted;
  GoalId goal; /* of its object, if it has one */
  QuadList *matches;
} VirtualMatch;

static void add_once(TermIds *ids, GHashTable *seen, TermId id) {
  if (g_hash_table_add(seen, GUINT_TO_POINTER(id)))
    vector_push(ids, id);
}

/* The nodes of one context, or of the whole store for NO_TERM. */
static bool list_nodes(Contents *contents, TermId context, TermIds *nodes, GError **error) {
  const Quad pattern = {.parts[CONTEXT] = context};
  if (!contents_read(contents, &pattern, 1, error))
    return false;
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  QuadCursor cursor = quads_find(contents->quads, pattern);
  for (Quad quad; quad_cursor_next(&cursor, &quad);) {
    add_once(nodes, seen, quad.parts[SUBJECT]);
    add_once(nodes, seen, quad.parts[OBJECT]);
  }
  return true;
}

static bool list_contexts_of_node(Contents *contents, TermId node, TermIds *contexts,
                                  GError **error) {
  const Quad patterns[] = {{.parts[SUBJECT] = node},
                           {.parts[OBJECT] = node, .spelling = ANY_SPELLING}};
  if (!contents_read(contents, patterns, G_N_ELEMENTS(patterns), error))
    return false;
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(patterns); i++) {
    QuadCursor cursor = quads_find(contents->quads, patterns[i]);
    for (Quad quad; quad_cursor_next(&cursor, &quad);)
      add_once(contexts, seen, context_of(quad));
  }
  return true;
}

static bool match_goal(const VirtualMatch *search, TermId context, const TermIds *nodes,
                       GoalId goal, GError **error) {
  Quad match = search->wanted;
  match.parts[CONTEXT] = context == DEFAULT_CONTEXT ? NO_TERM : context;
  match.parts[OBJECT] =
      terms_import(search->view->contents->terms, schema_goal_label(search->schema, goal))->id;
  for (size_t i = 0; i < nodes->count; i++) {
    const shex_status status = decide_pair(search->view->validator, nodes->items[i], goal, error);
    if (status == SHEX_STATUS_ERROR)
      return false;
    match.parts[SUBJECT] = nodes->items[i];
    if (status == SHEX_STATUS_CONFORMANT)
      vector_push(search->matches, match);
  }
  return true;
}

static bool search_context(const VirtualMatch *search, TermId context, GError **error) {
  const TermId *wanted = search->wanted.parts;
  TermIds nodes = {0};
  bool found = true;
  if (wanted[SUBJECT])
    vector_push(&nodes, wanted[SUBJECT]);
  else
    found = list_nodes(search->view->contents, context, &nodes, error);
  const size_t goals = wanted[OBJECT] ? 1 : shex_schema_get_label_count(search->schema);
  for (size_t i = 0; found && i < goals; i++)
    found = match_goal(search, context, &nodes,
                       wanted[OBJECT] ? search->goal : schema_goal_at(search->schema, i), error);
  vector_clear(&nodes);
  return found;
}

static bool search_scopes(const VirtualMatch *search, GError **error) {
  Contents *contents = search->view->contents;
  const TermId *wanted = search->wanted.parts;
  TermIds contexts = {0};
  bool found = true;
  if (wanted[CONTEXT])
    vector_push(&contexts, wanted[CONTEXT]);
  else if (wanted[SUBJECT])
    found = list_contexts_of_node(contents, wanted[SUBJECT], &contexts, error);
  else
    found = contents_list_contexts(contents, &contexts, error);
  for (size_t i = 0; found && i < contexts.count; i++) {
    view_set_context(search->view, contexts.items[i]);
    found = search_context(search, contexts.items[i], error);
  }
  vector_clear(&contexts);
  return found;
}

/* A join may try any term as the label, so an unknown label is a warning and not an error. */
static bool find_goal(const Store *store, TermId label, GoalId *goal) {
  Workspace *workspace = store->workspace;
  g_autoptr(GError) error = NULL;
  if (schema_goal_for_term(store->workspace->rules->schema,
                           terms_get(workspace->contents.terms, label), SHEX_MATCH_DESCENDANTS,
                           goal, &error))
    return true;
  if (workspace->warned_label != label)
    fail(warnings_add(store->warnings), SHEX_CODE_LABEL,
         "nothing matches <" CONFORMS_TO_IRI ">: %s", error->message);
  workspace->warned_label = label;
  return false;
}

bool virtual_find(Store *store, Quad pattern, QuadList *matches, GError **error) {
  View *view = store->workspace->checker->now;
  VirtualMatch search = {store->workspace->rules->schema, view, pattern, .matches = matches};
  const TermId label = search.wanted.parts[OBJECT];
  if (label && !find_goal(store, label, &search.goal))
    return true;
  return store->workspace->rules->by_context
             ? search_scopes(&search, error)
             : search_context(&search, search.wanted.parts[CONTEXT], error);
}

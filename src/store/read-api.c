/* The public functions that read a store. */
#include "sparql/graph-answer.h"
#include "store/api.h"
#include "store/read.h"
#include "store/spelling.h"
#include "store/stored-rows.h"

/* Reading a whole database starts a new dictionary at this size. */
enum { MOST_TERMS_IN_PASSING = 50000 };

typedef struct {
  const TermPattern *pattern;
  shex_quad_func func;
  void *user_data;
  Terms *terms;
  Quad wanted;
} QuadVisit;

static bool visit_quad(const QuadVisit *visit, Quad quad, GError **error) {
  Terms *terms = visit->terms;
  return visit->func(terms_get(terms, quad.parts[SUBJECT]), terms_get(terms, quad.parts[PREDICATE]),
                     spelt_object(terms, quad), terms_get(terms, quad.parts[CONTEXT]),
                     visit->user_data, error);
}

static void start_dictionary(QuadVisit *visit) {
  terms_free(visit->terms);
  visit->terms = terms_new();
  visit->wanted = quad_of_public_pattern(visit->terms, visit->pattern);
}

static bool visit_row(const StoredRow *row, void *data, GError **error) {
  QuadVisit *visit = data;
  if (terms_count(visit->terms) > MOST_TERMS_IN_PASSING)
    start_dictionary(visit);
  const Quad quad = quad_from_stored(visit->terms, row);
  return !quad_matches(&quad, &visit->wanted) || visit_quad(visit, quad, error);
}

/* The query is made into SQL before the first row, so the dictionary may be replaced after that. */
static bool visit_database(Database *database, QuadVisit visit, GError **error) {
  start_dictionary(&visit);
  StoredNode nodes[QUAD_PARTS];
  const RowQuery query = query_for_quad(visit.terms, visit.wanted, nodes);
  const bool visited = database_read(database, &query, visit_row, &visit, error);
  terms_free(visit.terms);
  return visited;
}

static bool visit_workspace(Store *store, QuadVisit visit, GError **error) {
  const Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return false;
  visit.terms = workspace->contents.terms;
  g_auto(QuadList) matches = {0};
  bool going =
      store_find(store, quad_of_public_pattern(visit.terms, visit.pattern), &matches, error);
  for (size_t i = 0; going && i < matches.count; i++)
    going = visit_quad(&visit, matches.items[i], error);
  store_end_loan(store);
  return going;
}

/* A callback that stops a read of the database would fail the open transaction. */
bool shex_store_foreach_quad(shex_store *store, const shex_term *subject,
                             const shex_term *predicate, const shex_term *object,
                             const shex_term *graph, bool in_default_graph, shex_quad_func func,
                             void *user_data, GError **error) {
  g_return_val_if_fail(store && func, false);
  const TermPattern pattern = {subject, predicate, object, graph, in_default_graph};
  const QuadVisit visit = {&pattern, func, .user_data = user_data};
  const bool reads_database =
      store_is_over_database(store) && store->state == STORE_IDLE && store_reads_inner(store);
  return store_return(store, reads_database
                                 ? visit_database(inner_database(store->inner, NULL), visit, error)
                                 : visit_workspace(store, visit, error));
}

bool shex_store_count(shex_store *store, uint64_t *count, GError **error) {
  g_return_val_if_fail(store && count, false);
  return store_return(store, store_count(store, count, error));
}

/* All the quads that the query has read are in memory. */
static void restore_spellings(const Contents *contents, Table *rows) {
  for (size_t i = 0; quads_have_variants(contents->quads) && i < rows->cells.count; i++) {
    TermId *cell = &rows->cells.items[i];
    if (*cell)
      *cell = spelt_as_in(contents->quads, contents->terms, *cell)->id;
  }
}

void shex_store_set_query_time_limit(shex_store *store, double seconds) {
  g_return_if_fail(store && seconds >= 0);
  store->query_seconds = seconds;
}

shex_answer *shex_store_query(shex_store *store, const char *text, const char *base,
                              GError **error) {
  g_return_val_if_fail(store && text, NULL);
  Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return NULL;
  g_autoptr(shex_graph) graph = workspace_new_graph(workspace);
  g_autoptr(shex_sparql) sparql = shex_sparql_new(workspace->rules->schema);
  shex_sparql_set_step_budget(sparql, store->settings->step_budget);
  shex_sparql_set_time_limit(sparql, store->query_seconds);
  shex_answer *answer = shex_sparql_query_graph(sparql, graph, text, base, error);
  if (answer)
    restore_spellings(&workspace->contents, answer_rows(answer));
  store_end_loan(store);
  store_return(store, true);
  return answer;
}

shex_report *shex_store_get_violations(shex_store *store, GError **error) {
  g_return_val_if_fail(store, NULL);
  shex_report *report = store_violations(store, error);
  store->lent_a_report = true;
  store_return(store, true);
  return report;
}

static bool group_has_targets(const TargetGroup *group, const View *view, bool *has_targets,
                              GError **error) {
  g_autoptr(GHashTable) queried = NULL;
  *has_targets = g_hash_table_size(group->fixed) > 0;
  for (size_t i = 0; !*has_targets && i < group->patterns.count; i++)
    if (!contents_has_match(view->contents,
                            view_pattern(view, group->patterns.items[i].pattern, NO_TERM),
                            has_targets, error))
      return false;
  if (!*has_targets && !group_run_queries(group, view, &queried, error))
    return false;
  *has_targets |= queried && g_hash_table_size(queried) > 0;
  return true;
}

bool shex_store_has_targets(shex_store *store, bool *has_targets, GError **error) {
  g_return_val_if_fail(store && has_targets, false);
  *has_targets = store->unit.has_target;
  if (*has_targets)
    return true;
  const Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return false;
  const Checker *checker = workspace->checker;
  bool asked = true;
  for (size_t i = 0; asked && !*has_targets && i < checker->targets.count; i++)
    asked = group_has_targets(&checker->targets.items[i], checker->union_view, has_targets, error);
  store_end_loan(store);
  return store_return(store, asked);
}

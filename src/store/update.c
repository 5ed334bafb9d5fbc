#include "store/update.h"

#include "sparql/update/update.h"
#include "store/api.h"
#include "store/spelling.h"
#include "store/write-graph.h"

typedef struct {
  UpdateTarget target;
  Store *store;
  Graph *lent;
} StoreTarget;

/* Each operation gets a graph of its own, which has cached nothing from before the last write. */
static Graph *lend(UpdateTarget *target, shex_validator **validator G_GNUC_UNUSED, GError **error) {
  StoreTarget *self = (StoreTarget *)target;
  Workspace *workspace = store_lend(self->store, error);
  return self->lent = workspace ? workspace_new_graph(workspace) : NULL;
}

static void give_back(UpdateTarget *target) {
  StoreTarget *self = (StoreTarget *)target;
  g_clear_pointer(&self->lent, shex_graph_unref);
  store_end_loan(self->store);
}

static const Term *as_written(UpdateTarget *target, const Term *literal) {
  const Contents *contents = &((StoreTarget *)target)->store->workspace->contents;
  const Term *own =
      quads_have_variants(contents->quads) ? terms_find_foreign(contents->terms, literal) : NULL;
  return own ? spelt_as_in(contents->quads, contents->terms, own->id) : literal;
}

static bool add(UpdateTarget *target, Graph *statements, GError **error) {
  return store_write_in_unit(((StoreTarget *)target)->store,
                             (GraphWrite){WRITE_INSERT, .keeps_labels = true}, statements, error);
}

static bool remove_statements(UpdateTarget *target, Graph *statements, GError **error) {
  return store_write_in_unit(((StoreTarget *)target)->store,
                             (GraphWrite){WRITE_REMOVE_MATCHES, .keeps_labels = true}, statements,
                             error);
}

static bool clear(UpdateTarget *target, GraphSet graphs, GError **error) {
  const TermPattern pattern = {.graph = graphs.name,
                               .in_default_graph = graphs.kind == GRAPHS_DEFAULT};
  return store_remove_matches(((StoreTarget *)target)->store, &pattern, error);
}

Update *store_parse_update(const shex_schema *schema, const char *text, const char *base,
                           GError **error) {
  return update_parse(text, base, schema_names(schema), error);
}

bool store_run_update(Store *store, const Update *update, GError **error) {
  g_autoptr(shex_sparql) sparql = shex_sparql_new(store->workspace->rules->schema);
  shex_sparql_set_step_budget(sparql, store->settings->step_budget);
  shex_sparql_set_loader(sparql, store->loader);
  StoreTarget self = {{lend, give_back, as_written, add, remove_statements, clear}, store, NULL};
  const UpdateOptions options = {sparql, !(store->reach & SHEX_REACH_FILES),
                                 (store->reach & SHEX_REACH_SERVICES) != 0};
  return update_run(update, &self.target, &options, error);
}

void shex_store_set_reach(shex_store *store, shex_loader *loader, shex_reach reach) {
  g_return_if_fail(store);
  shex_loader *old = store->loader;
  store->loader = loader ? shex_loader_ref(loader) : NULL;
  store->reach = reach;
  shex_loader_unref(old);
}

/* The text is parsed before the lock is taken, so that a syntax error spoils no transaction. If the
 * lock then shows a migration, the prefixes may have changed, and it is parsed again. */
bool shex_store_update(shex_store *store, const char *text, const char *base, GError **error) {
  g_return_val_if_fail(store && text, false);
  workspace_clear_report(store->workspace);
  g_autoptr(Rules) rules = rules_ref(store->workspace->rules);
  g_autoptr(Update) update = store_parse_update(rules->schema, text, base, error);
  const Joining joining = update ? store_join_unit(store, false, error) : JOIN_FAILED;
  if (joining != JOIN_FAILED && store->workspace->rules != rules) {
    update_free(update);
    update = store_parse_update(store->workspace->rules->schema, text, base, error);
  }
  const bool updated = joining != JOIN_FAILED && update && store_run_update(store, update, error);
  return store_return(store, store_leave_unit(store, joining, updated, error));
}

/* A migration: one unit that gives a store new rules, and is judged by them with no excuses. */
#include "store/api.h"
#include "store/database/properties.h"
#include "store/store-private.h"
#include "store/update.h"

/* From now on the handle is like one that brought no rules. */
static void follow_migration(Store *store, const Rules *rules, const char *stamp) {
  rules_unref(store->settings->given);
  store->settings->given = rules_new(NULL, NULL, false);
  g_hash_table_remove(store->settings->database.options, "scope");
  own_rules_clear(&store->own);
  store->own = (OwnRules){g_strdup(stamp), rules->by_context, NULL};
}

/* Ends the unit. No violation is excused, so the audit reports them all. */
static bool migrate(Store *store, Rules *rules, const Update *update, Unit unit, GError **error) {
  store->unit.excused = findings_new();
  g_autoptr(GHashTable) properties = rules_to_properties(rules, error);
  if (!properties || !store_set_rules(store, rules, error) ||
      (update && !store_run_update(store, update, error)) || !unit_spill(store, error) ||
      !database_write_properties(inner_database(store->inner, NULL), properties, error)) {
    store_rollback(store);
    return false;
  }
  if (!store_commit(store, unit, error))
    return false;
  if (!store->settings->is_dry_run)
    follow_migration(store, rules, g_hash_table_lookup(properties, "stamp"));
  return true;
}

static bool start_migration(Store *store, GError **error) {
  workspace_clear_report(store->workspace);
  store->lent_a_report = false;
  if (!store_is_over_database(store))
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "only a store in 'sqlite' or 'postgresql' can keep a schema of its own");
  return refuse_transaction(store, error) && store_sync(store, error) &&
         store_take_lock(store, error);
}

bool shex_store_migrate(shex_store *store, shex_schema *schema, shex_map *map, const char *update,
                        const char *base, shex_migrate_flags flags, GError **error) {
  g_return_val_if_fail(store && schema && map, false);
  g_autoptr(Rules) rules = rules_new(schema, map, false);
  g_autoptr(Update) parsed = update ? store_parse_update(schema, update, base, error) : NULL;
  if ((update && !parsed) || !start_migration(store, error))
    return store_return(store, false);
  rules->by_context = settings_option(store->settings, "scope") ? store->settings->given->by_context
                                                                : store->own.by_context;
  g_autoptr(Rules) old = rules_ref(store->workspace->rules);
  const Unit unit = flags & SHEX_MIGRATE_ALLOW_VIOLATIONS ? UNIT_FORCED_MIGRATION : UNIT_MIGRATION;
  const bool migrated = migrate(store, rules, parsed, unit, error);
  if (!migrated || store->settings->is_dry_run)
    store_set_rules(store, old, NULL);
  return store_return(store, migrated);
}

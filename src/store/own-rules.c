#include "store/own-rules.h"

#include "store/database/properties.h"

void own_rules_clear(OwnRules *own) {
  g_free(own->stamp);
  g_clear_error(&own->conflict);
  *own = (OwnRules){0};
}

/* The word for what the program has brought that is not the store's own; NULL if there is none. */
static const char *find_difference(const StoreSettings *settings, const Rules *stored) {
  const Rules *given = settings->given;
  if (given->schema && !schemas_are_same(given->schema, stored->schema))
    return "schema";
  if (given->map &&
      !rules_have_map(stored, given->schema ? given->schema : stored->schema, given->map))
    return "map";
  return settings_option(settings, "scope") && given->by_context != stored->by_context ? "scope"
                                                                                       : NULL;
}

/* A program that differs may still ask about its own schema. One that agrees keeps its schema too,
 * so that reasons name the lines of its files. */
static Rules *choose_rules(Rules *given, Rules *stored, bool differs) {
  if (!given->schema)
    return rules_ref(stored);
  if (differs)
    return rules_ref(given);
  return rules_new(given->schema, g_steal_pointer(&stored->map), stored->by_context);
}

static bool read_rules(OwnRules *own, Database *database, const StoreSettings *settings,
                       Rules **rules, GError **error) {
  g_autoptr(GHashTable) properties = database_read_properties(database, error);
  if (!properties)
    return false;
  g_autoptr(GError) failure = NULL;
  g_autoptr(Rules) stored = rules_from_properties(properties, &failure);
  if (!stored)
    return fail_because(error, failure, location_at(database_name(database), 0, 0),
                        "the store's own schema or map cannot be read");
  own_rules_clear(own);
  *own = (OwnRules){g_strdup(g_hash_table_lookup(properties, "stamp")), stored->by_context, NULL};
  const char *difference = find_difference(settings, stored);
  if (difference)
    fail_in(&own->conflict, SHEX_CODE_OTHER_SCHEMA, database_name(database),
            "refused a writer whose %s is not the store's own; leave it out to use the store's, or "
            "change that with 'rdfshex migrate'",
            difference);
  *rules = choose_rules(settings->given, stored, difference != NULL);
  return true;
}

bool own_rules_update(OwnRules *own, Database *database, const StoreSettings *settings,
                      Rules **rules, GError **error) {
  *rules = NULL;
  g_autofree char *stamp = NULL;
  if (!database_read_stamp(database, &stamp, error))
    return false;
  if (g_strcmp0(stamp, own->stamp) == 0)
    return true;
  if (stamp)
    return read_rules(own, database, settings, rules, error);
  /* Another program has made the store anew. One that brought no schema keeps the rules it had. */
  own_rules_clear(own);
  *rules = settings->given->schema ? rules_ref(settings->given) : NULL;
  return true;
}

/* The rules that a migration has made a store's own, and how they meet those that a program brings.
 */
#ifndef SHEX_STORE_OWN_RULES_H
#define SHEX_STORE_OWN_RULES_H

#include "store/settings.h"

/* What a store last read of its own rules. All zeroes is a store that has none. */
typedef struct {
  char *stamp;
  bool by_context;
  GError *conflict; /* why this program may not write, or NULL */
} OwnRules;

void own_rules_clear(OwnRules *own);

/* Reads them again if their stamp has changed. It then sets `rules` to those that this program is
 * to use, and otherwise to NULL. */
bool own_rules_update(OwnRules *own, Database *database, const StoreSettings *settings,
                      Rules **rules, GError **error);

#endif

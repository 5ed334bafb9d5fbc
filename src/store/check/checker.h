/* Finds the targets that a unit of work breaks, without validating the whole store again.
 *
 * A target can only come to be in violation if the unit selects it or changes its verdict. The
 * checker validates those suspects, and reports the ones that were not in violation before the
 * unit. It has two ways to know about the moment before:
 *
 *                         remembering                       comparing
 *     used for            one scope, whole in memory     a database, or scope='context'
 *     changed verdicts    the validator tracks them         walk-back.h finds them
 *     old violations      are kept from unit to unit        are asked of a view of that moment
 *
 * Remembering needs a verdict on every target, and is the quicker. Comparing needs nothing from
 * earlier units, so it reads only what the unit can affect.
 *
 * At level='strict', a node whose triples the unit changes is a suspect too, and is reported even
 * if it was in violation before. */
#ifndef SHEX_STORE_CHECK_CHECKER_H
#define SHEX_STORE_CHECK_CHECKER_H

#include "store/check/dependents.h"
#include "store/settings.h"

#include <redland-shex/report.h>

/* A scope is what is validated together: one context, or else the whole store. */
typedef struct {
  Contents *contents;
  Targets targets;
  View *union_view;       /* of all contexts, as they are now */
  View *now;              /* of one scope; it is the union view unless each context is one */
  View *before;           /* of that scope before the unit; NULL if the checker remembers */
  Dependents *dependents; /* NULL until the first walk back */
  GHashTable *touched;    /* at level='strict', a node set: those whose triples the unit changes */
  bool suspects_all;      /* the next check is of every target */
  bool knows_old;         /* remembering: the old violations are those before the open unit */
} Checker;

/* Borrows its arguments. It compares if `contents` keep the moment before a unit. */
Checker *checker_new(Contents *contents, const Rules *rules, const StoreSettings *settings,
                     GError **error);
void checker_free(Checker *checker);

/* Drops every verdict. Call it when the contents have dropped their statements. */
void checker_forget(Checker *checker);

/* A unit is: start, any changes, perhaps a check, and the end. An abandoned unit ends before its
 * changes are taken back, and the checker must hear of those too. */
bool checker_start_unit(Checker *checker, GError **error);
void checker_note_change(Checker *checker, Quad quad);
void checker_end_unit(Checker *checker, bool is_accepted);

/* Validates again what the changes so far can affect. Call it before asking a view's validator. */
bool checker_settle(Checker *checker, GError **error);

/* Each adds pairs to a report of the validator of `now`: the targets that the unit breaks, with
 * their reasons; and all the targets that are in violation. */
bool checker_check_unit(Checker *checker, shex_report *broken, GError **error);
bool checker_list_violations(Checker *checker, shex_report *report, GError **error);

/* Whether the triple is one of its object's too, since the schema follows it backwards. */
bool checker_touches_object(const Checker *checker, Quad triple);

#endif

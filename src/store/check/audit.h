/* Validates all the targets of a database in bounded memory, a page of them at a time. */
#ifndef SHEX_STORE_CHECK_AUDIT_H
#define SHEX_STORE_CHECK_AUDIT_H

#include "store/workspace.h"

/* The targets that an audit found in violation. It has a dictionary of its own, so it outlives any
 * workspace. */
typedef struct Findings Findings;

Findings *findings_new(void);
void findings_free(Findings *findings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Findings, findings_free)

/* Takes out a node's violations in one context, or for NULL in the one without a name or in the
 * whole store. The terms are of any dictionary. */
void findings_remove_node(Findings *findings, const Term *context, const Term *node);

/* Audits the database as its open transaction has it, by the rules of `workspace`, which also tells
 * where progress is reported. That workspace is not used otherwise. */
Findings *audit_database(Database *database, const Workspace *workspace,
                         const StoreSettings *settings, GError **error);

/* Adds those of `findings` that are not among `excused` to a report of `workspace`, with their
 * reasons. The workspace must read the same database, and have no open unit. `excused` may be NULL.
 */
bool findings_report(const Findings *findings, const Findings *excused, Workspace *workspace,
                     shex_report *report, GError **error);

#endif

/* The targets of a store's map: which of them a change touches, and which are in violation. */
#ifndef SHEX_STORAGE_TARGETS_H
#define SHEX_STORAGE_TARGETS_H

#include "shapemap/resolve.h"
#include "storage/quads.h"

#include <redland-shex/report.h>

typedef struct Targets Targets;

/* Borrows its arguments. `validator` is on `quads`; it must be settled whenever a function here
 * can fail. At first every target is in doubt and none is in violation. */
Targets *targets_new(const shex_map *map, shex_validator *validator, const Quads *quads,
                     GError **error);
void targets_free(Targets *targets);

/* Each puts targets in doubt: those that a triple selects or selected, those whose verdict may have
 * moved, or all. */
void targets_doubt_triple(Targets *targets, Quad triple);
void targets_doubt_pair(Targets *targets, TermId node, GoalId goal);
void targets_doubt_all(Targets *targets);

/* Looks at the targets in doubt. Adds to `broken`, unless it is NULL, those that are in violation
 * and were not at the last targets_accept. */
bool targets_review(Targets *targets, shex_report *broken, GError **error);

/* Takes what the last review found as the state to compare with, and ends all doubts. */
void targets_accept(Targets *targets);

/* Adds to `report` every target that is in violation now. */
bool targets_list_violations(Targets *targets, shex_report *report, GError **error);

#endif

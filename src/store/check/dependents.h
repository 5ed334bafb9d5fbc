/* The schema read backwards: which goals depend on a triple, and which on a neighbour's verdict.
 * Only the goals that a store's targets lead to are included. */
#ifndef SHEX_STORE_CHECK_DEPENDENTS_H
#define SHEX_STORE_CHECK_DEPENDENTS_H

#include "store/check/targets.h"

typedef VECTOR(GoalId) GoalIds;

/* A goal that asks about the nodes at the other end of its node's arcs with one predicate. */
typedef struct {
  GoalId goal;
  TermId predicate;
  bool inverse;
} Referrer;

typedef VECTOR(Referrer) Referrers;

typedef struct Dependents Dependents;

/* The predicates get their ids from `terms`. */
Dependents *dependents_new(const shex_schema *schema, const Targets *targets, Terms *terms);
void dependents_free(Dependents *dependents);

/* The goals that have a constraint on a predicate in one direction. */
const GoalIds *dependents_of_predicate(const Dependents *dependents, TermId predicate,
                                       bool inverse);

/* The goals that depend on every outgoing arc, since they have a CLOSED shape. */
const GoalIds *dependents_of_any_arc(const Dependents *dependents);

const Referrers *dependents_of_goal(const Dependents *dependents, GoalId goal);

#endif

/* A second look at verdicts, for reasons and witnesses. An inspector evaluates with an evaluator
 * of its own, on the finished typing, and has the typing settle any further pair that it meets. It
 * never changes a verdict.
 *
 * After an error, such as a source that cannot be read, the functions here give TRUTH_MAYBE or
 * nothing, and inspector_finish reports it. */
#ifndef SHEX_CORE_VALIDATE_INSPECTOR_H
#define SHEX_CORE_VALIDATE_INSPECTOR_H

#include "core/compile/choice-filter.h"
#include "core/validate/item.h"
#include "core/validate/plan-cache.h"
#include "core/validate/truth.h"
#include "core/validate/validator.h"

typedef struct Inspector Inspector;

/* The validator's inspector, ready for use until the validator is next asked or changed. */
Inspector *inspector_start(shex_validator *validator);

bool inspector_has_failed(const Inspector *inspector);

/* Returns false, with the error, if there was one. The validator then forgets its verdicts. */
bool inspector_finish(Inspector *inspector, GError **error);

const Schema *inspector_schema(const Inspector *inspector);
Graph *inspector_graph(const Inspector *inspector);
uint64_t inspector_budget(const Inspector *inspector);
NodeTester *inspector_tester(const Inspector *inspector);

/* A term of the graph; NULL for NO_TERM. */
const Term *inspector_term(const Inspector *inspector, TermId id);

/* The plan's slot for a predicate of the graph, or NULL. */
const Slot *inspector_slot(Inspector *inspector, const ShapePlan *plan, TermId predicate);

/* Reads arcs, waiting for the source if need be. Returns false, with none, if they cannot be had.
 */
bool inspector_arcs(Inspector *inspector, Request request, Arcs *arcs);

/* The verdict on a pair, which is reached now if it was not before. */
Truth inspector_verdict(Inspector *inspector, TermId node, GoalId goal);

/* For a pair whose verdict is TRUTH_MAYBE. */
const UndecidedCause *inspector_why_undecided(const Inspector *inspector, TermId node, GoalId goal);

/* NO_PAIR if the pair has not been reached. */
PairId inspector_find_pair(const Inspector *inspector, TermId node, GoalId goal);

/* How many failed pairs lie between a failed pair and a fault; 0 for any other pair. */
uint32_t inspector_failure_depth(const Inspector *inspector, TermId node, GoalId goal);

Truth inspector_truth(Inspector *inspector, const Expr *expr, Focus focus);

/* The same for a plan, which may be a changed copy of a shape's. */
Truth inspector_match(Inspector *inspector, const ShapePlan *plan, Focus focus);

NodeOutcome inspector_test_node(Inspector *inspector, const Expr *expr, TermId node);

/* Replaces both lists, with an entry for each triple of the focus that can matter to the plan. */
void inspector_list_entries(Inspector *inspector, const ShapePlan *plan, Focus focus,
                            Entries *entries, Numbers *candidates);

/* The index among goal_choices of the first choice that holds for the focus. The goal must hold;
 * the result is NO_CHOICE only after an error. */
uint32_t inspector_holding_choice(Inspector *inspector, GoalId goal, Focus focus);

/* The same among the operands of an OR; NULL only after an error. */
const Expr *inspector_holding_operand(Inspector *inspector, const Expr *any, Focus focus);

/* A plan of a shape for one focus, which may be a narrowed one, with the focus's triples. All
 * zeroes is an empty one. */
typedef struct {
  PlanLoan loan;
  TermId node;
  Entries entries;
  Numbers candidates;
  Numbers leaves; /* by entry: the leaf that takes it, or NO_STEP */
} Division;

void division_clear(Division *division);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Division, division_clear)

/* Fills an empty division, but for its leaves. Returns false if the triples cannot be had. */
bool inspector_list_triples(Inspector *inspector, const Expr *shape, Focus focus,
                            Division *division);

/* The same with the leaves, for a shape that holds. Returns false only after an error. */
bool inspector_divide(Inspector *inspector, const Expr *shape, Focus focus, Division *division);

/* Replaces `share` by the triples that one of the plan's restrictions sees. */
void division_share(const Division *division, const Restriction *restriction, Items *share);

/* Calls the graph's progress callback, which may cancel the work with an error. */
void inspector_report_progress(Inspector *inspector);

/* As filter_choices. */
const Bits *inspector_filter_choices(Inspector *inspector, const ChoiceFilter *filter, TermId node);

/* The first of the actions that fails, or NULL. `constraint` is NULL unless the actions are on that
 * constraint, for `arc`. No action runs twice for one node or triple. */
const SemAct *inspector_failed_action(Inspector *inspector, const SemActs *actions, TermId node,
                                      const Clause *constraint, Arc arc);
const SemAct *inspector_failed_start_action(Inspector *inspector);

/* Until this is called with NULL, the inspector's own evaluations take the pairs in the set
 * (GUINT_TO_POINTER of a PairId) to hold. The set is borrowed. */
void inspector_suppose(Inspector *inspector, GHashTable *pairs);

/* What explanations have found out. The inspector keeps it until the verdicts next change. */
typedef struct Diagnoses Diagnoses;

/* NULL if none are kept. */
Diagnoses *inspector_diagnoses(const Inspector *inspector);
void inspector_keep_diagnoses(Inspector *inspector, Diagnoses *diagnoses,
                              void (*free_diagnoses)(Diagnoses *diagnoses));

#endif

/* The validator as the rest of the library uses it: ids in, verdicts out. */
#ifndef SHEX_CORE_VALIDATE_VALIDATOR_H
#define SHEX_CORE_VALIDATE_VALIDATOR_H

#include "core/compile/goals.h"
#include "core/graph/graph.h"

Graph *validator_graph(const shex_validator *validator);
const shex_schema *validator_schema(const shex_validator *validator);

typedef struct {
  TermId node; /* in the graph's dictionary */
  GoalId goal;
  shex_status status;
} Question;

/* Sets the status of each. Asking many at once lets a source fetch their nodes together. */
bool validator_ask(shex_validator *validator, Question *questions, size_t count, GError **error);

/* The two halves of that, for a question of `count` pairs that is answered a part at a time. */
bool validator_start_question(shex_validator *validator, size_t count, GError **error);
bool validator_answer(shex_validator *validator, Question *questions, size_t count, GError **error);

/* Starts a new question, for which what was undecided is tried again. validator_ask does so. */
void validator_retry_undecided(shex_validator *validator);

/* Whether a pair fails on a first look, which spares the memory of asking. */
bool validator_rules_out(shex_validator *validator, TermId node, GoalId goal);

/* As shex_report_get_descendant. */
const Term *validator_descendant(shex_validator *validator, TermId node, GoalId goal);

/* From now on, keeps what each verdict rests on. Forgets the verdicts reached without that. */
void validator_track_changes(shex_validator *validator);

/* Says that a triple was added to the source or removed from it. Implies the above. */
void validator_note_triple(shex_validator *validator, TermId subject, TermId predicate,
                           TermId object);

typedef VECTOR(Question) Questions;

/* Revalidates what the triples noted so far can affect. Appends each pair reached before whose
 * status may now differ, with its new status; some are pairs that nobody asked for. After a
 * failure the validator has forgotten every verdict, and what to watch must be asked again. */
bool validator_settle(shex_validator *validator, Questions *changed, GError **error);

/* How many times a node was evaluated against a goal, for tests of how much work is done. */
uint64_t validator_evaluation_count(const shex_validator *validator);

#endif

/* The maximal typing (the paper's Definition 8), computed for the pairs that are asked for. */
#ifndef SHEX_CORE_VALIDATE_TYPING_H
#define SHEX_CORE_VALIDATE_TYPING_H

#include "core/graph/graph.h"
#include "core/validate/truth.h"

typedef struct Typing Typing;
typedef struct Evaluator Evaluator;

/* Both must outlive the typing. */
Typing *typing_new(const Schema *schema, Graph *graph);
void typing_free(Typing *typing);

/* Forgets every pair. */
void typing_forget_all(Typing *typing);

/* Makes the undecided pairs stale, so that the next question tries them again. */
void typing_forget_undecided(Typing *typing);

/* The pair, which is queued if it is new or stale. */
PairId typing_demand(Typing *typing, TermId node, GoalId goal);

/* Demands the pairs for lack of which the evaluator's last evaluation was put off. */
void typing_demand_needed(Typing *typing, const Evaluator *evaluator);

/* Settles every pair, with an evaluator that reads this typing. After a failure there are no
 * pairs. */
bool typing_solve(Typing *typing, Evaluator *evaluator, GError **error);

/* What the typing has of a pair. */
typedef struct {
  PairId id; /* NO_PAIR if the pair is absent or stale; the rest is then zero */
  union {
    uint32_t choice; /* unless it failed: the first choice of its goal that has not failed */
    uint32_t depth;  /* if it failed: how many failed pairs lie between it and a fault */
  };
  uint8_t truth;    /* Truth */
  bool settled;     /* the truth is final; otherwise it is assumed */
  bool passed_over; /* it holds by a later choice than `choice`, which is undecided */
} PairView;

PairView typing_look_up(const Typing *typing, TermId node, GoalId goal);

/* For a pair whose truth is TRUTH_MAYBE. */
const UndecidedCause *typing_why_undecided(const Typing *typing, PairId id);

/* Changes whenever a settled pair may have lost its truth. */
uint64_t typing_version(const Typing *typing);

uint64_t typing_evaluation_count(const Typing *typing);

/* From now on, keeps what each pair depends on. The typing must have no pairs, or do so already. */
void typing_track_changes(Typing *typing);
bool typing_tracks_changes(const Typing *typing);

/* Reopens the pairs of a node whose arcs changed, and the failures that rest on them. */
void typing_reopen_node(Typing *typing, TermId node);

typedef struct {
  TermId node;
  GoalId goal;
  Truth truth;
} TypedPair;

typedef VECTOR(TypedPair) TypedPairs;

/* Appends the pairs that were reopened since the last call. The typing must be solved. */
void typing_take_reopened(Typing *typing, TypedPairs *reopened);

#endif

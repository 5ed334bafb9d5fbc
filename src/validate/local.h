/* Decides a local goal on the spot. Such a goal looks at one node's triples and at no other pair,
 * so nothing needs to be assumed, and the typing is spared a pair and its dependencies. */
#ifndef SHEX_VALIDATE_LOCAL_H
#define SHEX_VALIDATE_LOCAL_H

#include "validate/evaluator.h"

/* TRUTH_MAYBE where the typing is to decide it after all. The evaluation in progress is left as it
 * was. */
Truth decide_locally(Evaluator *evaluator, TermId node, GoalId goal);

void local_truths_free(LocalTruths *truths);

#endif

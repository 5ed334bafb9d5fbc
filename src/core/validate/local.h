/* Decides a local goal on the spot. Such a goal looks at one node's triples and at no other pair,
 * so nothing needs to be assumed, and the typing is spared a pair and its dependencies. */
#ifndef SHEX_CORE_VALIDATE_LOCAL_H
#define SHEX_CORE_VALIDATE_LOCAL_H

#include "core/validate/evaluator.h"

/* TRUTH_MAYBE where the typing is to decide it after all. The evaluation in progress is left as it
 * was.
 *
 * Within one evaluation, a pair must get the same answer each time. A triple is put in a class by
 * the first answer, and a restriction asks again about one triple for its whole class (M3). So the
 * answer depends neither on the depth of the call, nor on an index that was built in between. */
Truth decide_locally(Evaluator *evaluator, TermId node, GoalId goal);

void local_truths_free(LocalTruths *truths);

#endif

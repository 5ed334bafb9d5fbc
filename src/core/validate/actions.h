/* What the application decides: semantic actions and EXTERNAL shapes. */
#ifndef SHEX_CORE_VALIDATE_ACTIONS_H
#define SHEX_CORE_VALIDATE_ACTIONS_H

#include "core/validate/typing.h"

typedef struct {
  char *name;
  shex_action_func func;
  void *user_data;
  GDestroyNotify destroy;
} ActionHandler;

typedef struct {
  VECTOR(ActionHandler) handlers;
  GHashTable *outcomes; /* so that an action runs once, however often its pair is evaluated */
  shex_print_func print;
  void *print_data;
  shex_external_func external;
  void *external_data;
  GDestroyNotify destroy_external;
} Actions;

void actions_clear(Actions *actions);
void actions_forget_outcomes(Actions *actions);
void actions_drop_external_handler(const Actions *actions);

/* The first action that fails, or NULL. `node` is NO_TERM for start actions, and `constraint` NULL
 * unless the actions are on that constraint, for `arc`. */
const SemAct *run_actions(Evaluator *evaluator, const SemActs *actions, TermId node,
                          const Clause *constraint, Arc arc);

static inline bool actions_succeed(Evaluator *evaluator, const SemActs *actions, TermId node) {
  return G_LIKELY(!actions->count) || !run_actions(evaluator, actions, node, NULL, (Arc){0});
}

/* The start action that fails, or NULL. With one, no node conforms. */
const SemAct *failed_start_action(Evaluator *evaluator);

Truth evaluate_external(Evaluator *evaluator, const Expr *expr, TermId node);

#endif

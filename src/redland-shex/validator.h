/* Asking whether nodes conform to shapes. */
#ifndef REDLAND_SHEX_VALIDATOR_H
#define REDLAND_SHEX_VALIDATOR_H

#include <redland-shex/graph.h>
#include <redland-shex/schema.h>

G_BEGIN_DECLS

/* A schema applied to a graph. It remembers its verdicts, and what it read of a model.
 *
 * A label is given as a bare IRI, an <IRI>, a prefixed name or a _:label; NULL and "START" name
 * the start shape. */
typedef struct shex_validator shex_validator;

/* A validator, which takes a reference to both. Free it with shex_validator_free. */
SHEX_API shex_validator *shex_validator_new(shex_schema *schema, shex_graph *graph);

#ifndef SHEX_WITHOUT_REDLAND
/* A validator on a model, or on one context of it unless `context` is NULL. The model must
 * outlive the validator. */
SHEX_API shex_validator *shex_validator_new_for_model(shex_schema *schema, librdf_model *model,
                                                      SHEX_NULLABLE librdf_node *context);
#endif

/* Frees a validator, which may be NULL. */
SHEX_API void shex_validator_free(SHEX_NULLABLE shex_validator *validator);

typedef enum {
  SHEX_MATCH_DESCENDANTS, /* the label holds if it or any shape that extends it does */
  SHEX_MATCH_EXACT        /* the label's own definition alone; never an ABSTRACT one */
} shex_match;

#ifndef SHEX_WITHOUT_REDLAND
/* Whether `node` conforms to `label`. */
SHEX_API shex_status shex_validator_check(shex_validator *validator, librdf_node *node,
                                          SHEX_NULLABLE const char *label, shex_match match,
                                          GError **error);
#endif

/* Forgets all that was read of the model, and every verdict. A validator does not see its model
 * change: call this, or shex_validator_note_change, before the next question. */
SHEX_API void shex_validator_refresh(shex_validator *validator);

#ifndef SHEX_WITHOUT_REDLAND
/* Says that `statement` was added to the model or removed from it. From the first such call on,
 * the validator keeps track of what each verdict rests on, and redoes only what a change touches.
 */
SHEX_API void shex_validator_note_change(shex_validator *validator, librdf_statement *statement);
#endif

#define SHEX_DEFAULT_STEP_BUDGET 500000000

/* How many search steps one pair may take before it is left undecided. 0 means no limit. */
SHEX_API void shex_validator_set_step_budget(shex_validator *validator, uint64_t steps);

/* Decides a shape that is declared EXTERNAL and has no definition. Returns SHEX_STATUS_ERROR
 * with `error` set to fail the question. It must not use the validator that calls it. */
typedef shex_status (*shex_external_func)(const shex_term *node, const shex_term *label,
                                          void *user_data, GError **error);

/* Sets the handler of EXTERNAL shapes, or none for NULL, and forgets every verdict. `destroy`,
 * which may be NULL, frees `user_data` with the validator or at the next such call. */
SHEX_API void shex_validator_set_external_handler(shex_validator *validator,
                                                  SHEX_NULLABLE shex_external_func func,
                                                  SHEX_NULLABLE void *user_data,
                                                  SHEX_NULLABLE GDestroyNotify destroy);

/* One run of a semantic action. It is valid during the call alone. */
typedef struct shex_action shex_action;

/* The IRI of the action's extension. It belongs to the schema. */
SHEX_API const char *shex_action_get_name(const shex_action *action);

/* The action's code, which belongs to the schema; NULL if it has none. */
SHEX_API SHEX_NULLABLE const char *shex_action_get_code(const shex_action *action);

/* The node being validated, which belongs to the graph; NULL in a start action. */
SHEX_API SHEX_NULLABLE const shex_term *shex_action_get_focus(const shex_action *action);

/* The triple's subject, in an action on a triple constraint; otherwise NULL. */
SHEX_API SHEX_NULLABLE const shex_term *shex_action_get_subject(const shex_action *action);

/* The triple's predicate, in an action on a triple constraint; otherwise NULL. */
SHEX_API SHEX_NULLABLE const shex_term *shex_action_get_predicate(const shex_action *action);

/* The triple's object, in an action on a triple constraint; otherwise NULL. */
SHEX_API SHEX_NULLABLE const shex_term *shex_action_get_object(const shex_action *action);

/* Returns whether the action succeeds. It runs once for a triple or node, maybe for a match that
 * fails later for another reason. It must not use the validator that calls it. */
typedef bool (*shex_action_func)(const shex_action *action, void *user_data);

/* Handles the actions called `name`, with or without a fragment after it. An action that nothing
 * handles succeeds. `destroy` may be NULL. */
SHEX_API void shex_validator_add_action_handler(shex_validator *validator, const char *name,
                                                shex_action_func func,
                                                SHEX_NULLABLE void *user_data,
                                                SHEX_NULLABLE GDestroyNotify destroy);

/* Receives what the built-in extension http://shex.io/extensions/Test/ prints. */
typedef void (*shex_print_func)(const char *name, const char *text, void *user_data);

/* Sets the receiver, or none for NULL. `user_data` is borrowed, and may be NULL. */
SHEX_API void shex_validator_set_print_handler(shex_validator *validator,
                                               SHEX_NULLABLE shex_print_func func,
                                               SHEX_NULLABLE void *user_data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_validator, shex_validator_free)

G_END_DECLS

#endif

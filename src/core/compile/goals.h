/* What can be asked of a schema. */
#ifndef SHEX_CORE_COMPILE_GOALS_H
#define SHEX_CORE_COMPILE_GOALS_H

#include "core/syntax/names.h"

#include <redland-shex/validator.h>

/* Something that a node can be validated against: a label, its exact definition, or START. */
typedef uint32_t GoalId;

/* The goal for a label as shex_validator_check takes it. Fails, suggesting the nearest label. */
bool schema_find_goal(const shex_schema *schema, const char *label, shex_match match, GoalId *goal,
                      GError **error);

/* The same for a term of any dictionary, or NULL for START. */
bool schema_goal_for_term(const shex_schema *schema, const Term *label, shex_match match,
                          GoalId *goal, GError **error);

/* The goal, with descendants, of the label at `index` of shex_schema_get_label. */
GoalId schema_goal_at(const shex_schema *schema, size_t index);

/* The same for the label's own definition alone. */
GoalId schema_exact_goal_at(const shex_schema *schema, size_t index);

/* A goal's label; NULL for START. */
const Term *schema_goal_label(const shex_schema *schema, GoalId goal);

const Names *schema_names(const shex_schema *schema);

#endif

/* Some SPARQL servers store a literal's value, and give it back with a datatype of their choice. */
#ifndef SHEX_CORE_EXPLAIN_SERVER_HABITS_H
#define SHEX_CORE_EXPLAIN_SERVER_HABITS_H

#include "core/schema/ast.h"

/* The habit that would explain why `found` fails the constraint, in words; or NULL. */
const char *server_habit(const NodeConstraint *constraint, const Term *found);

#endif

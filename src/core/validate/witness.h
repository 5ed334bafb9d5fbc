/* Witnesses and extracts as the rest of the library asks for them. */
#ifndef SHEX_CORE_VALIDATE_WITNESS_H
#define SHEX_CORE_VALIDATE_WITNESS_H

#include "core/validate/validator.h"

#include <redland-shex/witness.h>

/* As shex_validator_get_witness. */
shex_witness *witness_of_pair(shex_validator *validator, TermId node, GoalId goal, GError **error);

shex_validator *extract_validator(const shex_extract *extract);

/* Adds the triples of those among the pairs whose status is SHEX_STATUS_CONFORMANT. */
bool extract_add_pairs(shex_extract *extract, const Question *pairs, size_t count, GError **error);

#endif

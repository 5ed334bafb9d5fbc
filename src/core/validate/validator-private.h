/* What a validator is made of. Only src/validate includes this. */
#ifndef SHEX_CORE_VALIDATE_VALIDATOR_PRIVATE_H
#define SHEX_CORE_VALIDATE_VALIDATOR_PRIVATE_H

#include "core/validate/evaluator.h"
#include "core/validate/inspector.h"

typedef shex_validator Validator;

struct shex_validator {
  Schema *schema;
  Graph *graph;
  uint32_t generation; /* of the graph that the typing is about */
  bool mentioned;      /* the graph has been told the schema's predicates */
  uint64_t budget;     /* as it was set: 0 for no limit */
  Actions actions;
  Typing *typing;
  Evaluator *evaluator; /* the one that solves the typing */
  Inspector *inspector; /* NULL until one is needed */
};

/* Readies the validator for a question. */
void validator_prepare(Validator *validator);

/* Settles the typing. After a failure, every verdict is forgotten. */
bool validator_solve(Validator *validator, GError **error);

void validator_forget_verdicts(Validator *validator);

void inspector_free(Inspector *inspector);

#endif

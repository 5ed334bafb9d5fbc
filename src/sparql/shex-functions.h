/* The ShEx functions and shex:conformsTo, as extensions of our SPARQL evaluator. */
#ifndef SHEX_SPARQL_SHEX_FUNCTIONS_H
#define SHEX_SPARQL_SHEX_FUNCTIONS_H

#include "core/validate/validator.h"
#include "sparql/evaluate/answer.h"

#include <redland-shex/sparql.h>

struct shex_sparql {
  shex_schema *schema; /* or NULL */
  shex_schema_loader_func loader;
  void *loader_data;
  GDestroyNotify free_loader_data;
  uint64_t step_budget;
  void *factory_data;
  shex_loader *data_loader; /* or NULL */
  double time_limit;
  uint64_t memory_limit;
  shex_progress_func progress;
  void *progress_data;
  bool allows_services;
  bool keeps_written_order; /* for tests, as in AnswerOptions */
};

/* Answers queries that have our names. */
typedef struct {
  const shex_sparql *settings;
  shex_validator *validator; /* of the default schema on all the data; NULL for a new one */
} ShexAnswerer;

/* As query_answer, with the ShEx functions. */
bool answer_with_shex(ShexAnswerer answerer, const Query *query, QueryData *data,
                      AnswerOptions options, Table *answer, GError **error);

/* The verdict on a pair. An undecided one is an error, since a query has no third value for it. */
shex_status decide_pair(shex_validator *validator, TermId node, GoalId goal, GError **error);

#endif

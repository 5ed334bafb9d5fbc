/* The ways by which a program's query comes to our evaluator, and its answer goes back. */
#ifndef SHEX_REDLAND_QUERY_ROUTES_H
#define SHEX_REDLAND_QUERY_ROUTES_H

#include "redland/query/private-structs.h"
#include "sparql/shex-functions.h"

/* As query_parse, with the base that rasqal would take if `base` is NULL. */
Query *parse_as_for_rasqal(const char *text, raptor_uri *base, GError **error);

/* Prepares `carrier` to stand for the query. */
bool prepare_carrier(rasqal_query *carrier, const char *text, raptor_uri *base, GError **error);

/* Whether prepare_carrier has prepared it. */
bool is_carrier(rasqal_query *query);

/* Answers the query that `carrier` stands for, on the carrier's data graphs. */
rasqal_query_results *answer_on_rasqal(ShexAnswerer answerer, rasqal_query *carrier,
                                       GError **error);

/* `intercepted` is the program's query of that text, which the results are then for; or NULL. */
librdf_query_results *answer_on_model(ShexAnswerer answerer, librdf_model *model, const char *text,
                                      raptor_uri *base, librdf_query *intercepted, GError **error);

/* Whether answer_on_model has made the query, and is executing it. */
bool is_running_carrier(librdf_query *query);

/* Leaves an intercepted query to rasqal. */
librdf_query_results *execute_unchanged(librdf_query *intercepted, librdf_model *model);

#endif

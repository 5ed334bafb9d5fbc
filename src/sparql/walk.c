#include "sparql/walk.h"

typedef struct {
  Sites sites;
  Place place;
  bool service_selects; /* a SERVICE holds a subquery, to which any variable might belong */
} Walk;

void sites_clear(Sites *sites) {
  vector_clear(sites);
}

int sequence_size(raptor_sequence *sequence) {
  return sequence ? raptor_sequence_size(sequence) : 0;
}

const char *expression_callee(const rasqal_expression *expression) {
  if (expression->op != RASQAL_EXPR_FUNCTION)
    return NULL;
  return (const char *)raptor_uri_as_string(expression->name);
}

static int add_site(void *user_data, rasqal_expression *expression) {
  Walk *walk = user_data;
  vector_push(&walk->sites, (Site){expression, walk->place});
  if (walk->place == PLACE_BIND)
    walk->place = PLACE_PATTERN;
  return 0;
}

static void walk_expression(Walk *walk, rasqal_expression *expression, Place place) {
  walk->place = place;
  if (expression)
    rasqal_expression_visit(expression, add_site, walk);
}

static void walk_conditions(Walk *walk, raptor_sequence *conditions) {
  for (int i = 0; i < sequence_size(conditions); i++)
    walk_expression(walk, raptor_sequence_get_at(conditions, i), PLACE_SELECT);
}

static void walk_pattern(Walk *walk, rasqal_graph_pattern *pattern, bool in_service) {
  const rasqal_graph_pattern_operator kind = rasqal_graph_pattern_get_operator(pattern);
  in_service |= kind == RASQAL_GRAPH_PATTERN_OPERATOR_SERVICE;
  walk->service_selects |= in_service && kind == RASQAL_GRAPH_PATTERN_OPERATOR_SELECT;
  const Place local = kind == RASQAL_GRAPH_PATTERN_OPERATOR_LET ? PLACE_BIND : PLACE_PATTERN;
  walk_expression(walk, rasqal_graph_pattern_get_filter_expression(pattern),
                  in_service ? PLACE_SERVICE : local);
  raptor_sequence *parts = rasqal_graph_pattern_get_sub_graph_pattern_sequence(pattern);
  for (int i = 0; i < sequence_size(parts); i++)
    walk_pattern(walk, raptor_sequence_get_at(parts, i), in_service);
}

Sites query_sites(rasqal_query *query) {
  Walk walk = {0};
  rasqal_graph_pattern *pattern = rasqal_query_get_query_graph_pattern(query);
  if (pattern)
    walk_pattern(&walk, pattern, false);
  /* "(expression AS ?v)" is kept with the variable, in a subquery too. */
  raptor_sequence *variables = rasqal_query_get_all_variable_sequence(query);
  for (int i = 0; i < sequence_size(variables); i++) {
    const rasqal_variable *variable = raptor_sequence_get_at(variables, i);
    walk_expression(&walk, variable->expression,
                    walk.service_selects ? PLACE_SERVICE : PLACE_SELECT);
  }
  walk_conditions(&walk, rasqal_query_get_group_conditions_sequence(query));
  walk_conditions(&walk, rasqal_query_get_having_conditions_sequence(query));
  walk_conditions(&walk, rasqal_query_get_order_conditions_sequence(query));
  return walk.sites;
}

static int is_subquery(rasqal_query *query G_GNUC_UNUSED, rasqal_graph_pattern *pattern,
                       void *user_data G_GNUC_UNUSED) {
  return rasqal_graph_pattern_get_operator(pattern) == RASQAL_GRAPH_PATTERN_OPERATOR_SELECT;
}

bool query_has_subquery(rasqal_query *query) {
  rasqal_graph_pattern *pattern = rasqal_query_get_query_graph_pattern(query);
  return pattern && rasqal_graph_pattern_visit(query, pattern, is_subquery, NULL);
}

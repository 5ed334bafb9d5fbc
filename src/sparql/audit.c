#include "sparql/audit.h"

#include "sparql/walk.h"

/* Kept in the flags of a folded expression, which a literal does not use, so that a query that
 * runs again is judged as it was the first time. */
enum { FOLD_CLEARED = 1 << 8, FOLD_CONDEMNED = 1 << 9 };

static bool refuse_modifier(GError **error) {
  return fail(error, SHEX_ERROR_UNSUPPORTED,
              "a ShEx call in the GROUP BY, HAVING or ORDER BY of a subquery cannot be reached in "
              "rasqal; give it a name with BIND or in the subquery's SELECT, and use that");
}

/* Folding wipes a node, and of all that it wipes only the world is not set again. */
static bool is_folded(const rasqal_expression *expression) {
  return expression->op == RASQAL_EXPR_LITERAL && !expression->world;
}

static bool declares_namespace(rasqal_query *query) {
  raptor_sequence *prefixes = rasqal_query_get_prefix_sequence(query);
  for (int i = 0; i < sequence_size(prefixes); i++) {
    const rasqal_prefix *prefix = raptor_sequence_get_at(prefixes, i);
    if (is_shex_function((const char *)raptor_uri_as_string(prefix->uri)))
      return true;
  }
  return false;
}

/* A folded call leaves a boolean, unless an expression around it made something else of that. */
static bool is_suspect(rasqal_query *query, const rasqal_literal *value) {
  const rasqal_literal_type type = value ? value->type : RASQAL_LITERAL_UNKNOWN;
  return type == RASQAL_LITERAL_BOOLEAN ||
         (type != RASQAL_LITERAL_DATETIME && declares_namespace(query));
}

static bool audit_folds(rasqal_query *query, const Sites *sites, Folding folding, GError **error) {
  bool clear = true;
  for (size_t i = 0; i < sites->count; i++) {
    rasqal_expression *expression = sites->items[i].expression;
    if (!is_folded(expression))
      continue;
    if (!expression->flags) {
      const bool condemned = folding == FOLDED_A_CALL ||
                             (folding == FOLDED_UNSEEN && is_suspect(query, expression->literal));
      expression->flags = condemned ? FOLD_CONDEMNED : FOLD_CLEARED;
    }
    clear &= expression->flags == FOLD_CLEARED;
  }
  return clear ||
         fail(error, SHEX_ERROR_UNSUPPORTED,
              "rasqal folded %s to a constant before ShEx could answer it; with the shex storage, "
              "ask about a constant node with the triple pattern NODE <" SHEX_NAMESPACE
              "conformsTo> LABEL",
              folding == FOLDED_A_CALL ? "a call whose arguments are all constants"
                                       : "an expression without variables, which may be a call,");
}

static bool audit_services(const Sites *sites, GError **error) {
  for (size_t i = 0; i < sites->count; i++) {
    const Site site = sites->items[i];
    if (site.place == PLACE_SERVICE && is_shex_function(expression_callee(site.expression)))
      return fail(error, SHEX_ERROR_UNSUPPORTED,
                  "a ShEx call inside SERVICE cannot be reached: it would run on the other server");
  }
  return true;
}

bool audit_guarded(rasqal_query *query, const Guarded *guarded, GError **error) {
  g_auto(Sites) sites = query_sites(query);
  if (!audit_folds(query, &sites, FOLDED_NO_CALL, error) || !audit_services(&sites, error))
    return false;
  if (guarded->modifier_calls)
    return refuse_modifier(error);
  size_t reached = 0;
  for (size_t i = 0; i < sites.count; i++)
    reached += sites.items[i].place == PLACE_SELECT &&
               is_shex_function(expression_callee(sites.items[i].expression));
  return reached >= guarded->select_calls ||
         fail(error, SHEX_ERROR_UNSUPPORTED,
              "a ShEx call cannot be reached: rasqal keeps one (expression AS ?name) for each name "
              "in a query; use different names, or BIND");
}

static char *write_query(rasqal_query *query, rasqal_world *world) {
  /* The writer would expand forever two variables whose expressions mention each other. */
  raptor_sequence *variables = rasqal_query_get_all_variable_sequence(query);
  const int count = sequence_size(variables);
  g_autofree rasqal_expression **expressions = g_new(rasqal_expression *, count);
  for (int i = 0; i < count; i++) {
    rasqal_variable *variable = raptor_sequence_get_at(variables, i);
    expressions[i] = g_steal_pointer(&variable->expression);
  }
  void *text = NULL;
  raptor_iostream *stream =
      raptor_new_iostream_to_string(rasqal_world_get_raptor(world), &text, NULL, g_malloc);
  rasqal_query_write(stream, query, NULL, NULL);
  raptor_free_iostream(stream);
  for (int i = 0; i < count; i++)
    ((rasqal_variable *)raptor_sequence_get_at(variables, i))->expression = expressions[i];
  return text;
}

/* rasqal's writer alone sees a subquery's modifiers, and gives a call as a bare IRI and a bracket.
 * With the calls within reach disguised, any that it writes is out of reach. */
static bool audit_modifiers(rasqal_query *query, rasqal_world *world, const Sites *sites,
                            GError **error) {
  g_auto(Sites) disguised = {0};
  for (size_t i = 0; i < sites->count; i++)
    if (expression_callee(sites->items[i].expression))
      vector_push(&disguised, sites->items[i]);
  for (size_t i = 0; i < disguised.count; i++)
    disguised.items[i].expression->op = RASQAL_EXPR_COALESCE;
  g_autofree char *text = write_query(query, world);
  for (size_t i = 0; i < disguised.count; i++)
    disguised.items[i].expression->op = RASQAL_EXPR_FUNCTION;
  const char *call = "^(GROUP BY|HAVING|ORDER BY) .*(" SHEX_NAMESPACE
                     "[^\\s>\"]*|" W3C_SHEX_NAMESPACE "(conforms|reason))\\(";
  return !g_regex_match_simple(call, text, G_REGEX_MULTILINE | G_REGEX_RAW, 0) ||
         refuse_modifier(error);
}

bool audit_prepared(rasqal_query *query, rasqal_world *world, Folding folding, GError **error) {
  g_auto(Sites) sites = query_sites(query);
  return audit_folds(query, &sites, folding, error) && audit_services(&sites, error) &&
         (!world || !query_has_subquery(query) || audit_modifiers(query, world, &sites, error));
}

bool query_needs_audit(rasqal_query *query) {
  g_auto(Sites) sites = query_sites(query);
  for (size_t i = 0; i < sites.count; i++) {
    const rasqal_expression *expression = sites.items[i].expression;
    if (is_folded(expression) || is_shex_function(expression_callee(expression)))
      return true;
  }
  return query_has_subquery(query);
}

rasqal_world *world_of_calls(rasqal_query *query) {
  g_auto(Sites) sites = query_sites(query);
  for (size_t i = 0; i < sites.count; i++)
    if (is_shex_function(expression_callee(sites.items[i].expression)))
      return sites.items[i].expression->world;
  return NULL;
}

#include "sparql/functions.h"

#include "explain/explain.h"
#include "sparql/bridge.h"
#include "sparql/dataset.h"
#include "sparql/guard.h"
#include "sparql/walk.h"
#include "term/literal.h"

#include <string.h>

enum { NODE, LABEL, SCHEMA };

struct Functions {
  Scope scope;
  Bridge *bridge;
  Terms *labels;
  shex_validator *validator; /* of the default schema, made when it is first needed */
  GHashTable *named;         /* from the IRI of a schema to its validator */
};

static shex_validator *new_validator(const Functions *functions, shex_schema *schema) {
  shex_validator *validator = shex_validator_new(schema, functions->scope.graph);
  shex_validator_set_step_budget(validator, functions->scope.settings->step_budget);
  return validator;
}

static bool check_named_allowed(const Functions *functions, GError **error) {
  return functions->scope.settings->loader ||
         fail(error, SHEX_ERROR_UNSUPPORTED,
              "the query names a schema, which this program does not allow");
}

static shex_validator *named_validator(Functions *functions, rasqal_literal *name, GError **error) {
  const shex_sparql *settings = functions->scope.settings;
  const char *iri = (const char *)rasqal_literal_as_string(name);
  if (name->type != RASQAL_LITERAL_URI) {
    fail(error, SHEX_ERROR_SYNTAX, "a schema is named by an IRI, not by \"%s\"", iri);
    return NULL;
  }
  shex_validator *validator = g_hash_table_lookup(functions->named, iri);
  if (validator)
    return validator;
  g_autoptr(shex_schema) schema = settings->loader(iri, settings->loader_data, error);
  if (!schema) {
    if (!*error)
      fail(error, SHEX_ERROR_IO, "cannot load the schema <%s>", iri);
    return NULL;
  }
  validator = new_validator(functions, schema);
  g_hash_table_insert(functions->named, g_strdup(iri), validator);
  return validator;
}

static shex_validator *find_validator(Functions *functions, const Arguments *arguments,
                                      GError **error) {
  if (arguments->count > SCHEMA)
    return named_validator(functions, arguments->values[SCHEMA], error);
  if (functions->scope.lend)
    return functions->scope.lend(functions->scope.lender, error);
  if (!functions->validator)
    functions->validator = new_validator(functions, functions->scope.settings->schema);
  return functions->validator;
}

/* `label` is NULL for START. A string holds a label as the C API takes one. */
static bool find_goal(Functions *functions, const shex_schema *schema, rasqal_literal *label,
                      GoalId *goal, GError **error) {
  const Term *term = label ? terms_from_rasqal(functions->labels, label) : NULL;
  if (term && term->kind == TERM_LITERAL)
    return schema_find_goal(schema, term->text, SHEX_MATCH_DESCENDANTS, goal, error);
  return schema_goal_for_term(schema, term, SHEX_MATCH_DESCENDANTS, goal, error);
}

/* Finds what is wrong with the constants of a call, even if no row will reach it. */
static bool check_call(const Arguments *arguments, void *user_data, GError **error) {
  Functions *functions = user_data;
  const shex_schema *schema = functions->scope.settings->schema;
  if (arguments->count > SCHEMA) {
    if (!check_named_allowed(functions, error))
      return false;
    if (!arguments->values[SCHEMA])
      return true;
    const shex_validator *validator = named_validator(functions, arguments->values[SCHEMA], error);
    if (!validator)
      return false;
    schema = validator_schema(validator);
  }
  if (!schema)
    return fail(error, SHEX_ERROR_SCHEMA, "the query needs a ShEx schema, and none was given");
  GoalId goal = 0;
  return (arguments->count > LABEL && !arguments->values[LABEL]) ||
         find_goal(functions, schema, arguments->values[LABEL], &goal, error);
}

static char *explain_in_words(shex_validator *validator, TermId node, GoalId goal, GError **error) {
  g_autoptr(shex_violation) violation = explain_pair(validator, node, goal, error);
  return violation ? shex_violation_to_string(violation) : NULL;
}

shex_status decide_pair(shex_validator *validator, TermId node, GoalId goal, GError **error) {
  Question question = {node, goal, SHEX_STATUS_ERROR};
  if (!validator_ask(validator, &question, 1, error))
    return SHEX_STATUS_ERROR;
  if (question.status != SHEX_STATUS_UNDECIDED)
    return question.status;
  g_autofree char *reason = explain_in_words(validator, node, goal, NULL);
  fail(error, SHEX_ERROR_UNDECIDED, "a verdict is undecided: %s",
       reason ? reason : "a limit was reached");
  return SHEX_STATUS_ERROR;
}

/* Answers a call in `question`. Returns the validator that did, or NULL. */
static shex_validator *answer(Functions *functions, const Arguments *arguments, Question *question,
                              GError **error) {
  shex_validator *validator = find_validator(functions, arguments, error);
  if (!validator || !find_goal(functions, validator_schema(validator), arguments->values[LABEL],
                               &question->goal, error))
    return NULL;
  Terms *terms = graph_terms(validator_graph(validator));
  question->node = dataset_node(terms, arguments->values[NODE])->id;
  question->status = decide_pair(validator, question->node, question->goal, error);
  return question->status == SHEX_STATUS_ERROR ? NULL : validator;
}

static rasqal_literal *conforms(const Arguments *arguments, void *user_data, GError **error) {
  Question question = {0};
  if (!answer(user_data, arguments, &question, error))
    return NULL;
  return rasqal_new_boolean_literal(arguments->world, question.status == SHEX_STATUS_CONFORMANT);
}

static rasqal_literal *reason(const Arguments *arguments, void *user_data, GError **error) {
  Question question = {0};
  shex_validator *validator = answer(user_data, arguments, &question, error);
  if (!validator)
    return NULL;
  g_autofree char *text = question.status == SHEX_STATUS_CONFORMANT
                              ? g_strdup("")
                              : explain_in_words(validator, question.node, question.goal, error);
  if (!text)
    return NULL;
  return rasqal_new_string_literal(arguments->world, string_for_rasqal(text), NULL, NULL, NULL);
}

static const Function FUNCTIONS[] = {{SHEX_NAMESPACE "conforms", 1, 3, check_call, conforms},
                                     {SHEX_NAMESPACE "reason", 1, 3, check_call, reason}};

static bool check_name(const char *iri, GError **error) {
  for (size_t i = 0; i < G_N_ELEMENTS(FUNCTIONS); i++)
    if (g_str_equal(iri, FUNCTIONS[i].iri))
      return true;
  if (g_str_has_prefix(iri, W3C_SHEX_NAMESPACE))
    return fail(error, SHEX_ERROR_SYNTAX,
                "there is no function <%s>; declare PREFIX shex: <" SHEX_NAMESPACE ">", iri);
  return fail(error, SHEX_ERROR_SYNTAX,
              "there is no function <%s>; <" SHEX_NAMESPACE "> has conforms and reason", iri);
}

static bool check_names(rasqal_query *query, GError **error) {
  g_auto(Sites) sites = query_sites(query);
  for (size_t i = 0; i < sites.count; i++) {
    const char *iri = expression_callee(sites.items[i].expression);
    if (is_shex_function(iri) && !check_name(iri, error))
      return false;
  }
  return true;
}

static void log_failure(const GError *error, void *user_data) {
  const Functions *functions = user_data;
  librdf_log(functions->scope.log, 0, LIBRDF_LOG_ERROR, LIBRDF_FROM_QUERY, NULL,
             "shex: the query failed, and its results are void: %s", error->message);
}

Functions *functions_connect(rasqal_query *query, Scope scope, GError **error) {
  g_autoptr(Functions) functions = g_new0(Functions, 1);
  functions->scope = scope;
  functions->labels = terms_new();
  functions->named =
      g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)shex_validator_free);
  functions->bridge = bridge_new(query, scope.log ? log_failure : NULL, functions);
  for (size_t i = 0; i < G_N_ELEMENTS(FUNCTIONS); i++)
    bridge_register(functions->bridge, &FUNCTIONS[i]);
  GError *failure = NULL;
  if (check_names(query, &failure) && bridge_connect(functions->bridge, &failure))
    return g_steal_pointer(&functions);
  g_propagate_error(error, failure);
  return NULL;
}

void functions_free(Functions *functions) {
  if (!functions)
    return;
  bridge_free(functions->bridge);
  g_hash_table_unref(functions->named);
  shex_validator_free(functions->validator);
  terms_free(functions->labels);
  g_free(functions);
}

bool functions_succeeded(const Functions *functions, GError **error) {
  const GError *failure = bridge_failure(functions->bridge);
  if (failure)
    g_propagate_error(error, g_error_copy(failure));
  return !failure;
}

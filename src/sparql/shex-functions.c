#include "sparql/shex-functions.h"

#include "core/explain/explain.h"
#include "core/explain/violation.h"
#include "sparql/names.h"

typedef struct {
  const char *name;
  bool takes_graph, gives_reason;
} Function;

static const Function FUNCTIONS[] = {{"conforms", false, false},
                                     {"reason", false, true},
                                     {"conformsIn", true, false},
                                     {"reasonIn", true, true}};

/* The arguments after the graph, if there is one. */
enum { NODE, LABEL, SCHEMA, MAX_ARGUMENTS };

/* For one query. */
typedef struct {
  Extensions extensions;
  const ShexAnswerer *answerer;
  QueryData *data;
  GHashTable *schemas;    /* from an IRI that the query names to its schema */
  GHashTable *validators; /* from a schema to a table from an ActiveGraph, or NULL for all the data,
                             to a validator */
  unsigned made_since_sweep;
} Functions;

/* A dataset may have a million small graphs. Their validators are dropped now and then, since they
 * are quick to make again. */
enum { VALIDATORS_PER_SWEEP = 1024, TERMS_OF_SMALL_GRAPH = 1024 };

static gboolean is_of_small_graph(gpointer named, gpointer validator, gpointer data G_GNUC_UNUSED) {
  return named && terms_count(graph_terms(validator_graph(validator))) < TERMS_OF_SMALL_GRAPH;
}

static GHashTable *validators_of(Functions *self, shex_schema *schema) {
  GHashTable *by_graph = g_hash_table_lookup(self->validators, schema);
  if (!by_graph) {
    by_graph = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)shex_validator_free);
    g_hash_table_insert(self->validators, schema, by_graph);
  }
  if (self->made_since_sweep >= VALIDATORS_PER_SWEEP) {
    g_hash_table_foreach_remove(by_graph, is_of_small_graph, NULL);
    self->made_since_sweep = 0;
  }
  return by_graph;
}

/* `named` is NULL for all the data. The validator lasts until the next call. */
static shex_validator *find_validator(Functions *self, shex_schema *schema,
                                      const ActiveGraph *named, GError **error) {
  const shex_sparql *settings = self->answerer->settings;
  if (self->answerer->validator && schema == settings->schema && !named)
    return self->answerer->validator;
  GHashTable *by_graph = validators_of(self, schema);
  shex_validator *validator = g_hash_table_lookup(by_graph, named);
  if (validator)
    return validator;
  g_autoptr(shex_graph) graph =
      named ? query_data_open(self->data, named, error) : shex_graph_ref(self->data->whole);
  if (!graph)
    return NULL;
  graph_set_supervision(graph, graph_get_supervision(self->data->whole));
  validator = shex_validator_new(schema, graph);
  shex_validator_set_step_budget(validator, settings->step_budget);
  g_hash_table_insert(by_graph, (gpointer)named, validator);
  self->made_since_sweep++;
  return validator;
}

static shex_schema *load_schema(Functions *self, const Term *name, GError **error) {
  const shex_sparql *settings = self->answerer->settings;
  shex_schema *schema = settings->loader(name->text, settings->loader_data, error);
  if (schema)
    g_hash_table_insert(self->schemas, g_strdup(name->text), schema);
  else if (!*error)
    fail(error, SHEX_CODE_IO, "cannot load the schema <%s>", name->text);
  return schema;
}

/* `name` is NULL for the default schema. */
static shex_schema *find_schema(Functions *self, const Term *name, GError **error) {
  shex_schema *schema = self->answerer->settings->schema;
  if (!name && !schema)
    fail(error, SHEX_CODE_NO_SCHEMA, "the query needs a ShEx schema, and none was given");
  if (!name)
    return schema;
  if (name->kind != TERM_IRI) {
    fail(error, SHEX_CODE_SYNTAX, "a schema is named by an IRI, not by \"%s\"", name->text);
    return NULL;
  }
  schema = g_hash_table_lookup(self->schemas, name->text);
  return schema ? schema : load_schema(self, name, error);
}

/* A missing graph is an error: treating it as empty would hide a mistyped name. */
static const ActiveGraph *find_graph(Functions *self, const Term *name, GError **error) {
  const ActiveGraph *graph = NULL;
  if (!query_data_find_named(self->data, id_in(self->data->terms, name), &graph, error))
    return NULL;
  if (graph)
    return graph;
  g_autofree char *text = shex_term_to_string(name);
  fail(error, SHEX_CODE_LABEL, "the query's data has no named graph %s", text);
  return NULL;
}

/* `label` is NULL for START. A string holds a label as the C API takes one. */
static bool find_goal(const shex_schema *schema, const Term *label, GoalId *goal, GError **error) {
  if (label && label->kind == TERM_LITERAL)
    return schema_find_goal(schema, label->text, SHEX_MATCH_DESCENDANTS, goal, error);
  return schema_goal_for_term(schema, label, SHEX_MATCH_DESCENDANTS, goal, error);
}

static const Function *find_function(const char *iri) {
  for (size_t i = 0; g_str_has_prefix(iri, SHEX_NAMESPACE) && i < G_N_ELEMENTS(FUNCTIONS); i++)
    if (g_str_equal(iri + strlen(SHEX_NAMESPACE), FUNCTIONS[i].name))
      return &FUNCTIONS[i];
  return NULL;
}

static bool refuse_function(const char *iri, GError **error) {
  if (g_str_has_prefix(iri, W3C_SHEX_NAMESPACE))
    return fail(error, SHEX_CODE_SYNTAX,
                "there is no function <%s>; declare PREFIX shex: <" SHEX_NAMESPACE ">", iri);
  if (g_str_has_prefix(iri, SHEX_NAMESPACE))
    return fail(error, SHEX_CODE_SYNTAX,
                "there is no function <%s>; <" SHEX_NAMESPACE
                "> has conforms, reason, conformsIn and reasonIn, and the predicate conformsTo",
                iri);
  return fail(error, SHEX_CODE_UNSUPPORTED,
              "there is no function <%s>; use those of SPARQL 1.1, or a cast to an XML Schema type",
              iri);
}

/* NULL for one that the call leaves out. */
static const Term *argument(const Function *function, const ExtensionCall *call, size_t place) {
  place += function->takes_graph;
  return place < call->count ? call->arguments[place] : NULL;
}

static bool check_call(Extensions *extensions, const ExtensionCall *call, GError **error) {
  Functions *self = (Functions *)extensions;
  const Function *function = find_function(call->iri);
  if (!function)
    return refuse_function(call->iri, error);
  const size_t first = function->takes_graph;
  if (call->count <= first || call->count > first + MAX_ARGUMENTS)
    return fail(error, SHEX_CODE_SYNTAX, "<%s> takes %zu to %zu arguments, not %zu", call->iri,
                first + 1, first + MAX_ARGUMENTS, call->count);
  if (function->takes_graph && call->arguments[0] && !find_graph(self, call->arguments[0], error))
    return false;
  const bool names_schema = call->count > first + SCHEMA;
  if (names_schema && !self->answerer->settings->loader)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "the query names a schema, which this program does not allow");
  if (names_schema && !argument(function, call, SCHEMA))
    return true;
  const shex_schema *schema = find_schema(self, argument(function, call, SCHEMA), error);
  const Term *label = argument(function, call, LABEL);
  GoalId goal = 0;
  return schema &&
         ((call->count > first + LABEL && !label) || find_goal(schema, label, &goal, error));
}

/* A reason is a value of the query, so it is the same whether the data is a file or a store. */
static void hide_data_lines(Violation *violation) {
  violation->shows_data_location = false;
  for (size_t i = 0; i < violation->causes.count; i++)
    hide_data_lines(violation->causes.items[i]);
}

static char *explain_in_words(shex_validator *validator, TermId node, GoalId goal, GError **error) {
  g_autoptr(shex_violation) violation = explain_pair(validator, node, goal, error);
  if (!violation)
    return NULL;
  hide_data_lines(violation);
  return shex_violation_to_string(violation);
}

shex_status decide_pair(shex_validator *validator, TermId node, GoalId goal, GError **error) {
  Question question = {node, goal, SHEX_STATUS_ERROR};
  if (!validator_ask(validator, &question, 1, error))
    return SHEX_STATUS_ERROR;
  if (question.status != SHEX_STATUS_UNDECIDED)
    return question.status;
  g_autofree char *reason = explain_in_words(validator, node, goal, NULL);
  fail(error, SHEX_CODE_UNDECIDED, "a verdict is undecided: %s",
       reason ? reason : "a limit was reached");
  return SHEX_STATUS_ERROR;
}

static TermId node_for(const shex_validator *validator, const Term *node) {
  return id_in(graph_terms(validator_graph(validator)), node);
}

static const Term *call_function(Extensions *extensions, const ExtensionCall *call, Terms *results,
                                 GError **error) {
  Functions *self = (Functions *)extensions;
  const Function *function = find_function(call->iri);
  const ActiveGraph *named =
      function->takes_graph ? find_graph(self, call->arguments[0], error) : NULL;
  shex_schema *schema = *error ? NULL : find_schema(self, argument(function, call, SCHEMA), error);
  GoalId goal = 0;
  if (!schema || !find_goal(schema, argument(function, call, LABEL), &goal, error))
    return NULL;
  shex_validator *validator = find_validator(self, schema, named, error);
  if (!validator)
    return NULL;
  const TermId node = node_for(validator, call->arguments[function->takes_graph]);
  const shex_status status = decide_pair(validator, node, goal, error);
  if (status == SHEX_STATUS_ERROR)
    return NULL;
  const bool conforms = status == SHEX_STATUS_CONFORMANT;
  g_autofree char *reason =
      function->gives_reason && !conforms ? explain_in_words(validator, node, goal, error) : NULL;
  if (*error)
    return NULL;
  const char *text = reason ? reason : function->gives_reason ? "" : conforms ? "true" : "false";
  return terms_literal(results, text, strlen(text),
                       function->gives_reason ? XSD_STRING : XSD_BOOLEAN);
}

static bool check_label(Extensions *extensions, const Term *label, GError **error) {
  const shex_schema *schema = find_schema((Functions *)extensions, NULL, error);
  GoalId goal = 0;
  return schema &&
         (!label || schema_goal_for_term(schema, label, SHEX_MATCH_DESCENDANTS, &goal, error));
}

/* A join may try any term as the label, so a term that is no label just has no match. */
static bool find_labels(Extensions *extensions, TermId subject, TermId label, TermIds *labels,
                        GError **error) {
  Functions *self = (Functions *)extensions;
  Terms *terms = self->data->terms;
  shex_schema *schema = self->answerer->settings->schema;
  GoalId goal = 0;
  if (label &&
      !schema_goal_for_term(schema, terms_get(terms, label), SHEX_MATCH_DESCENDANTS, &goal, NULL))
    return true;
  shex_validator *validator = find_validator(self, schema, NULL, error);
  if (!validator)
    return false;
  const TermId node = node_for(validator, terms_get(terms, subject));
  const size_t goals = label ? 1 : shex_schema_get_label_count(schema);
  for (size_t i = 0; i < goals; i++) {
    goal = label ? goal : schema_goal_at(schema, i);
    const shex_status status = decide_pair(validator, node, goal, error);
    if (status == SHEX_STATUS_ERROR)
      return false;
    if (status == SHEX_STATUS_CONFORMANT)
      vector_push(labels, label ? label : id_in(terms, schema_goal_label(schema, goal)));
  }
  return true;
}

/* Adds the settings' callback and time limit to the graph's own, and returns those. */
static Supervision supervise(Graph *graph, const shex_sparql *settings) {
  const Supervision before = graph_get_supervision(graph);
  const gint64 deadline = graph_deadline(graph);
  if (settings->time_limit > 0) {
    shex_graph_set_time_limit(graph, settings->time_limit);
    if (deadline && deadline < graph_deadline(graph))
      graph_set_supervision(graph, before);
  }
  if (settings->progress)
    shex_graph_set_progress(graph, settings->progress, settings->progress_data);
  return before;
}

bool answer_with_shex(ShexAnswerer answerer, const Query *query, QueryData *data,
                      AnswerOptions options, Table *answer, GError **error) {
  if (!check_places_of_names(query, error))
    return false;
  g_autoptr(GHashTable) schemas =
      g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)shex_schema_unref);
  g_autoptr(GHashTable) validators =
      g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_hash_table_unref);
  Functions functions = {{check_call, call_function, CONFORMS_TO_IRI, check_label, find_labels},
                         &answerer,
                         data,
                         schemas,
                         .validators = validators};
  options.extensions = &functions.extensions;
  options.memory_limit = answerer.settings->memory_limit;
  options.keeps_written_order = answerer.settings->keeps_written_order;
  const Supervision before = supervise(data->whole, answerer.settings);
  const bool answered = query_answer(query, data, &options, answer, error);
  graph_set_supervision(data->whole, before);
  return answered;
}

/* rasqal's evaluator calls out in one place: BNODE() asks the world's handler for a label. So each
 * call is turned, in place, into
 *
 *     IF(sameTerm(marker, BNODE()), ?result, COALESCE(arguments))
 *
 * sameTerm holds a reference to its first operand while it evaluates the second, so the handler
 * knows the call by the use count of its marker. It sets ?result and gives the marker's label.
 * COALESCE never runs: it keeps the arguments where rasqal finds the aggregates among them. */
#include "sparql/bridge.h"

#include "sparql/grouping.h"
#include "sparql/walk.h"
#include "term/literal.h"

/* The base of IRI("...") in the arguments of a call that has no guard to tell the real one. */
#define UNKNOWN_BASE "x-unknown-base:"

typedef struct {
  Bridge *bridge;
  const Function *function;
  rasqal_expression *expression;
  rasqal_expression original;
  rasqal_expression *guard; /* or NULL */
  size_t count;             /* of its arguments */
  rasqal_literal *marker;
  rasqal_variable *result;
  rasqal_evaluation_context *context;
  bool is_bind;
  bool running;
} Call;

struct Bridge {
  rasqal_query *query;
  FailureFunc on_failure;
  void *user_data;
  VECTOR(const Function *) functions;
  VECTOR(Call *) calls;
  rasqal_variables_table *results;
  GHashTable *labels; /* from the signature of a call to the number of its marker */
  Regrouping *regrouping;
  GError *failure;
};

#define CONNECTED_CALLS_KEY "shex-connected-calls"

static void bridge_fail(Bridge *bridge, GError *error) {
  bridge->failure = error;
  if (bridge->on_failure)
    bridge->on_failure(error, bridge->user_data);
}

static bool has_unknown_base(const rasqal_literal *value) {
  return value->type == RASQAL_LITERAL_URI &&
         g_str_has_prefix((const char *)raptor_uri_as_string(value->value.uri), UNKNOWN_BASE);
}

/* The value of a call, or NULL for an expression error. */
static rasqal_literal *call_evaluate(const Call *call) {
  Arguments arguments = {call->expression->world, call->count, {0}};
  GError *error = NULL;
  bool bound = true;
  for (size_t i = 0; bound && i < call->count; i++) {
    int failed = 0;
    rasqal_expression *argument = raptor_sequence_get_at(call->original.args, (int)i);
    arguments.values[i] = rasqal_expression_evaluate2(argument, call->context, &failed);
    bound = arguments.values[i] && !failed && !call->bridge->failure;
    if (bound && has_unknown_base(arguments.values[i]))
      bound = fail(&error, SHEX_ERROR_UNSUPPORTED,
                   "IRI() needs an absolute IRI in an argument of <%s>", call->function->iri);
  }
  rasqal_literal *value =
      bound ? call->function->evaluate(&arguments, call->bridge->user_data, &error) : NULL;
  for (size_t i = 0; i < call->count; i++)
    rasqal_free_literal(arguments.values[i]);
  if (error)
    bridge_fail(call->bridge, error);
  return value;
}

static unsigned char *call_run(Call *call) {
  call->running = true;
  rasqal_literal *value = call_evaluate(call);
  call->running = false;
  rasqal_variable_set_value(call->result, value);
  /* No label makes the expression an error. BIND would then drop the row, where SPARQL keeps it. */
  if (!value && (!call->is_bind || call->bridge->failure))
    return NULL;
  return string_for_rasqal((const char *)call->marker->string);
}

/* A label from rasqal's own sequence, as if there were no handler. */
static unsigned char *fresh_label(rasqal_world *world) {
  rasqal_expression bnode = {.world = world, .usage = 1, .op = RASQAL_EXPR_BNODE};
  rasqal_evaluation_context context = {.world = world};
  int failed = 0;
  g_autoptr(rasqal_literal) node = rasqal_expression_evaluate2(&bnode, &context, &failed);
  return node ? string_for_rasqal((const char *)node->string) : NULL;
}

static unsigned char *on_bnode(rasqal_world *world, void *user_data, unsigned char *given) {
  GPtrArray *connected = user_data;
  if (given)
    return given;
  for (guint i = 0; i < connected->len; i++) {
    Call *call = g_ptr_array_index(connected, i);
    if (call->marker->usage > 1 && !call->running)
      return call_run(call);
  }
  rasqal_world_set_generate_bnodeid_handler(world, NULL, NULL);
  unsigned char *label = fresh_label(world);
  rasqal_world_set_generate_bnodeid_handler(world, connected, on_bnode);
  return label;
}

/* A world has one handler, so the calls of all its live queries are listed with it. */
static void list_call(rasqal_world *world, Call *call) {
  GPtrArray *connected = g_dataset_get_data(world, CONNECTED_CALLS_KEY);
  if (!connected) {
    connected = g_ptr_array_new();
    g_dataset_set_data_full(world, CONNECTED_CALLS_KEY, connected,
                            (GDestroyNotify)g_ptr_array_unref);
  }
  g_ptr_array_add(connected, call);
  rasqal_world_set_generate_bnodeid_handler(world, connected, on_bnode);
}

static void unlist_call(rasqal_world *world, Call *call) {
  GPtrArray *connected = g_dataset_get_data(world, CONNECTED_CALLS_KEY);
  g_ptr_array_remove_fast(connected, call);
  if (connected->len)
    return;
  rasqal_world_set_generate_bnodeid_handler(world, NULL, NULL);
  g_dataset_remove_data(world, CONNECTED_CALLS_KEY);
}

static int append_signature(void *user_data, rasqal_expression *expression) {
  GString *signature = user_data;
  const rasqal_literal *literal = expression->literal;
  g_string_append_printf(signature, "\n%d %d ", expression->op, sequence_size(expression->args));
  if (expression->name)
    g_string_append(signature, (const char *)raptor_uri_as_string(expression->name));
  if (!literal)
    return 0;
  g_string_append_printf(
      signature, "%d %s %s %s", literal->type, literal->language ? literal->language : "",
      literal->datatype ? (const char *)raptor_uri_as_string(literal->datatype) : "",
      literal->type == RASQAL_LITERAL_VARIABLE ? literal->value.variable->name
                                               : rasqal_literal_as_string(expression->literal));
  return 0;
}

/* rasqal merges the aggregates that compare equal, and takes any two IRIs or variables for equal.
 * So two markers have the same label just when their calls are the same. */
static rasqal_literal *new_marker(Bridge *bridge, rasqal_expression *call) {
  GString *signature = g_string_new(NULL);
  rasqal_expression_visit(call, append_signature, signature);
  guint number = GPOINTER_TO_UINT(g_hash_table_lookup(bridge->labels, signature->str));
  if (!number)
    number = g_hash_table_size(bridge->labels) + 1;
  g_hash_table_insert(bridge->labels, g_string_free(signature, FALSE), GUINT_TO_POINTER(number));
  g_autofree char *label = g_strdup_printf("call%u", number);
  return rasqal_new_simple_literal(call->world, RASQAL_LITERAL_BLANK, string_for_rasqal(label));
}

static rasqal_variable *new_result(Bridge *bridge, rasqal_world *world) {
  if (!bridge->results)
    bridge->results = rasqal_new_variables_table(world);
  g_autofree char *name = g_strdup_printf("$$result$$%zu", bridge->calls.count);
  return rasqal_variables_table_add2(bridge->results, RASQAL_VARIABLE_TYPE_NORMAL,
                                     (const unsigned char *)name, 0, NULL);
}

static rasqal_evaluation_context *new_context(rasqal_world *world, const rasqal_expression *guard) {
  rasqal_evaluation_context *context =
      rasqal_new_evaluation_context(world, NULL, RASQAL_COMPARE_XQUERY);
  g_autoptr(raptor_uri) unknown =
      raptor_new_uri(rasqal_world_get_raptor(world), (const unsigned char *)UNKNOWN_BASE "/");
  rasqal_evaluation_context_set_base_uri(context,
                                         guard ? guard->arg2->literal->value.uri : unknown);
  return context;
}

static bool has_guard(const rasqal_expression *call) {
  const rasqal_expression *first = raptor_sequence_get_at(call->args, 0);
  return first && first->op == RASQAL_EXPR_SAMETERM && first->arg1->op == RASQAL_EXPR_RAND &&
         first->arg2->op == RASQAL_EXPR_LITERAL && first->arg2->literal->type == RASQAL_LITERAL_URI;
}

static void connect_call(Bridge *bridge, const Function *function, Site site) {
  rasqal_expression *expression = rasqal_new_expression_from_expression(site.expression);
  rasqal_world *world = expression->world;
  raptor_sequence *arguments = expression->args;
  Call *call = g_new(Call, 1);
  *call = (Call){bridge, function, expression, *expression, .is_bind = site.place == PLACE_BIND};
  call->guard = has_guard(expression) ? raptor_sequence_unshift(arguments) : NULL;
  call->count = (size_t)raptor_sequence_size(arguments);
  call->marker = new_marker(bridge, expression);
  call->result = new_result(bridge, world);
  call->context = new_context(world, call->guard);
  /* A comparison of aggregates that ends on an IRI would count as an error. */
  raptor_sequence_push(arguments,
                       rasqal_new_literal_expression(world, rasqal_new_boolean_literal(world, 0)));
  *expression = (rasqal_expression){
      .world = world,
      .usage = expression->usage,
      .op = RASQAL_EXPR_IF,
      .arg1 = rasqal_new_2op_expression(world, RASQAL_EXPR_SAMETERM,
                                        rasqal_new_literal_expression(world, call->marker),
                                        rasqal_new_1op_expression(world, RASQAL_EXPR_BNODE, NULL)),
      .arg2 =
          rasqal_new_literal_expression(world, rasqal_new_variable_literal(world, call->result)),
      .arg3 = rasqal_new_expr_seq_expression(world, RASQAL_EXPR_COALESCE, arguments)};
  vector_push(&bridge->calls, call);
  list_call(world, call);
}

static void disconnect_call(Call *call) {
  rasqal_expression *expression = call->expression;
  unlist_call(expression->world, call);
  expression->arg3->args = NULL;
  rasqal_free_expression(expression->arg1);
  rasqal_free_expression(expression->arg2);
  rasqal_free_expression(expression->arg3);
  call->original.usage = expression->usage;
  *expression = call->original;
  rasqal_free_expression(raptor_sequence_pop(expression->args));
  if (call->guard)
    raptor_sequence_shift(expression->args, call->guard);
  rasqal_free_expression(expression);
  rasqal_free_evaluation_context(call->context);
  g_free(call);
}

static bool check_call(const Bridge *bridge, const Function *function,
                       const rasqal_expression *call, GError **error) {
  const int first = has_guard(call);
  Arguments constants = {call->world, (size_t)(raptor_sequence_size(call->args) - first), {0}};
  if (constants.count < function->min_arguments || constants.count > function->max_arguments)
    return fail(error, SHEX_ERROR_SYNTAX, "<%s> takes %zu to %zu arguments, not %zu", function->iri,
                function->min_arguments, function->max_arguments, constants.count);
  for (size_t i = 0; i < constants.count; i++) {
    const rasqal_expression *argument = raptor_sequence_get_at(call->args, first + (int)i);
    if (argument->op == RASQAL_EXPR_LITERAL && !rasqal_literal_as_variable(argument->literal))
      constants.values[i] = argument->literal;
  }
  return function->check(&constants, bridge->user_data, error);
}

static const Function *find_function(const Bridge *bridge, const rasqal_expression *expression) {
  const char *iri = expression_callee(expression);
  for (size_t i = 0; iri && i < bridge->functions.count; i++)
    if (g_str_equal(bridge->functions.items[i]->iri, iri))
      return bridge->functions.items[i];
  return NULL;
}

bool bridge_connect(Bridge *bridge, GError **error) {
  g_auto(Sites) sites = query_sites(bridge->query);
  for (size_t i = 0; i < sites.count; i++) {
    const Site site = sites.items[i];
    const Function *function = find_function(bridge, site.expression);
    if (!function)
      continue;
    if (!check_call(bridge, function, site.expression, error))
      return false;
    if (!bridge->regrouping)
      bridge->regrouping = regrouping_new(bridge->query, site.expression->world);
    connect_call(bridge, function, site);
  }
  return true;
}

Bridge *bridge_new(rasqal_query *query, FailureFunc on_failure, void *user_data) {
  Bridge *bridge = g_new(Bridge, 1);
  *bridge = (Bridge){query, on_failure, user_data,
                     .labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
  return bridge;
}

void bridge_free(Bridge *bridge) {
  if (!bridge)
    return;
  while (bridge->calls.count)
    disconnect_call(vector_pop(&bridge->calls));
  regrouping_free(bridge->regrouping);
  vector_clear(&bridge->calls);
  vector_clear(&bridge->functions);
  rasqal_free_variables_table(bridge->results);
  g_hash_table_unref(bridge->labels);
  g_clear_error(&bridge->failure);
  g_free(bridge);
}

void bridge_register(Bridge *bridge, const Function *function) {
  g_return_if_fail(function->max_arguments <= BRIDGE_MAX_ARGUMENTS);
  vector_push(&bridge->functions, function);
}

const GError *bridge_failure(const Bridge *bridge) {
  return bridge->failure;
}

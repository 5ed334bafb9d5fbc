/* As in SPARQL's own definition, each variable that is read after aggregation becomes a SAMPLE of
 * itself. rasqal replaces an aggregate in place and resets its use count, so the one node for a
 * variable is lent to all that read it, and is never counted twice. */
#include "sparql/grouping.h"

#include "sparql/walk.h"

typedef struct {
  rasqal_expression *node;
  rasqal_literal *variable;
} Read;

typedef struct {
  rasqal_variable *variable;
  rasqal_expression *expression;
} Definition;

struct Regrouping {
  rasqal_query *query;
  rasqal_world *world;
  VECTOR(Read) reads;
  VECTOR(Definition) definitions; /* as they were */
  GPtrArray *owned;               /* expressions */
  int added_conditions;
};

/* One SELECT that aggregates. */
typedef struct {
  Regrouping *regrouping;
  GPtrArray *aliases;  /* the variables that it defines by expressions */
  GHashTable *samples; /* from a variable to its aggregate */
  raptor_sequence *all_samples;
} Level;

static int is_aggregate(void *user_data G_GNUC_UNUSED, rasqal_expression *expression) {
  const rasqal_op op = expression->op;
  return op == RASQAL_EXPR_COUNT || op == RASQAL_EXPR_SUM || op == RASQAL_EXPR_AVG ||
         op == RASQAL_EXPR_MIN || op == RASQAL_EXPR_MAX || op == RASQAL_EXPR_SAMPLE ||
         op == RASQAL_EXPR_GROUP_CONCAT;
}

static bool has_aggregate(rasqal_expression *expression) {
  return rasqal_expression_visit(expression, is_aggregate, NULL);
}

static rasqal_variable *as_variable(const rasqal_expression *expression) {
  return expression->op == RASQAL_EXPR_LITERAL && expression->literal
             ? rasqal_literal_as_variable(expression->literal)
             : NULL;
}

/* A sequence that does not own its item. */
static raptor_sequence *lend(rasqal_expression *expression) {
  raptor_sequence *sequence = raptor_new_sequence(NULL, NULL);
  raptor_sequence_push(sequence, expression);
  return sequence;
}

/* IF(n, value, other). rasqal merges aggregates that differ only in variables, so n counts up. */
static rasqal_expression *new_choice(Regrouping *regrouping, rasqal_expression *value,
                                     raptor_sequence *other) {
  rasqal_world *world = regrouping->world;
  rasqal_literal *number =
      rasqal_new_integer_literal(world, RASQAL_LITERAL_INTEGER, (int)regrouping->owned->len + 1);
  return rasqal_new_3op_expression(
      world, RASQAL_EXPR_IF, rasqal_new_literal_expression(world, number), value,
      rasqal_new_expr_seq_expression(world, RASQAL_EXPR_COALESCE, other));
}

/* Takes `value`. */
static rasqal_expression *add_sample(Level *level, rasqal_variable *variable,
                                     rasqal_expression *value) {
  Regrouping *regrouping = level->regrouping;
  rasqal_expression *sample = rasqal_new_aggregate_function_expression(
      regrouping->world, RASQAL_EXPR_SAMPLE,
      new_choice(regrouping, value, raptor_new_sequence(NULL, NULL)), NULL, 0);
  g_ptr_array_add(regrouping->owned, sample);
  g_hash_table_insert(level->samples, variable, sample);
  raptor_sequence_push(level->all_samples, sample);
  return sample;
}

static void read_sample(Level *level, rasqal_expression *node, rasqal_variable *variable) {
  rasqal_expression *sample = g_hash_table_lookup(level->samples, variable);
  if (!sample && g_ptr_array_find(level->aliases, variable, NULL))
    return;
  if (!sample)
    sample =
        add_sample(level, variable,
                   rasqal_new_literal_expression(level->regrouping->world,
                                                 rasqal_new_literal_from_literal(node->literal)));
  vector_push(&level->regrouping->reads, (Read){node, g_steal_pointer(&node->literal)});
  node->op = RASQAL_EXPR_COALESCE;
  node->args = lend(sample);
}

static void sample_variables(Level *level, rasqal_expression *expression) {
  if (!expression || is_aggregate(NULL, expression) || expression->op == RASQAL_EXPR_BOUND)
    return;
  rasqal_variable *variable = as_variable(expression);
  if (variable) {
    read_sample(level, expression, variable);
    return;
  }
  rasqal_expression *const operands[] = {expression->arg1, expression->arg2, expression->arg3,
                                         expression->arg4};
  for (size_t i = 0; i < G_N_ELEMENTS(operands); i++)
    sample_variables(level, operands[i]);
  for (int i = 0; i < sequence_size(expression->args); i++)
    sample_variables(level, raptor_sequence_get_at(expression->args, i));
}

static void sample_conditions(Level *level, raptor_sequence *conditions) {
  for (int i = 0; i < sequence_size(conditions); i++)
    sample_variables(level, raptor_sequence_get_at(conditions, i));
}

/* Takes `expression`. */
static void redefine(Regrouping *regrouping, rasqal_variable *variable,
                     rasqal_expression *expression) {
  vector_push(&regrouping->definitions, (Definition){variable, variable->expression});
  g_ptr_array_add(regrouping->owned, expression);
  variable->expression = expression;
}

static rasqal_expression *new_loan(const Regrouping *regrouping, rasqal_expression *expression) {
  return rasqal_new_expr_seq_expression(regrouping->world, RASQAL_EXPR_COALESCE, lend(expression));
}

static void group_by_expressions(Level *level) {
  Regrouping *regrouping = level->regrouping;
  raptor_sequence *conditions = rasqal_query_get_group_conditions_sequence(regrouping->query);
  for (int i = 0; i < sequence_size(conditions); i++) {
    rasqal_variable *variable = as_variable(raptor_sequence_get_at(conditions, i));
    if (!g_ptr_array_find(level->aliases, variable, NULL) || has_aggregate(variable->expression))
      continue;
    rasqal_expression *key = variable->expression;
    raptor_sequence_shift(conditions, rasqal_new_expression_from_expression(key));
    regrouping->added_conditions++;
    i++;
    rasqal_expression *sample =
        add_sample(level, variable, rasqal_new_expression_from_expression(key));
    redefine(regrouping, variable, new_loan(regrouping, sample));
  }
}

static void regroup(Regrouping *regrouping, GPtrArray *aliases, bool outermost) {
  rasqal_variable *host = NULL;
  for (guint i = 0; !host && i < aliases->len; i++) {
    rasqal_variable *alias = g_ptr_array_index(aliases, i);
    host = has_aggregate(alias->expression) ? alias : NULL;
  }
  if (!host)
    return;
  g_autoptr(GHashTable) samples = g_hash_table_new(NULL, NULL);
  Level level = {regrouping, aliases, samples, raptor_new_sequence(NULL, NULL)};
  if (outermost) {
    group_by_expressions(&level);
    sample_conditions(&level, rasqal_query_get_having_conditions_sequence(regrouping->query));
    sample_conditions(&level, rasqal_query_get_order_conditions_sequence(regrouping->query));
  }
  for (guint i = 0; i < aliases->len; i++)
    sample_variables(&level, ((rasqal_variable *)g_ptr_array_index(aliases, i))->expression);
  /* rasqal computes only the aggregates that it finds in the SELECT clause. */
  redefine(regrouping, host,
           new_choice(regrouping, new_loan(regrouping, host->expression), level.all_samples));
}

/* An alias belongs to the innermost SELECT that gives it; it is then taken out of `unclaimed`. */
static void regroup_subqueries(Regrouping *regrouping, rasqal_graph_pattern *pattern,
                               GPtrArray *unclaimed) {
  raptor_sequence *parts = rasqal_graph_pattern_get_sub_graph_pattern_sequence(pattern);
  for (int i = 0; i < sequence_size(parts); i++)
    regroup_subqueries(regrouping, raptor_sequence_get_at(parts, i), unclaimed);
  if (rasqal_graph_pattern_get_operator(pattern) != RASQAL_GRAPH_PATTERN_OPERATOR_SELECT)
    return;
  g_autoptr(GPtrArray) aliases = g_ptr_array_new();
  for (guint i = unclaimed->len; i--;)
    if (rasqal_graph_pattern_variable_bound_in(pattern, g_ptr_array_index(unclaimed, i)))
      g_ptr_array_add(aliases, g_ptr_array_remove_index(unclaimed, i));
  regroup(regrouping, aliases, false);
}

Regrouping *regrouping_new(rasqal_query *query, rasqal_world *world) {
  Regrouping *regrouping = g_new(Regrouping, 1);
  *regrouping =
      (Regrouping){query, world,
                   .owned = g_ptr_array_new_with_free_func((GDestroyNotify)rasqal_free_expression)};
  g_autoptr(GPtrArray) aliases = g_ptr_array_new();
  raptor_sequence *variables = rasqal_query_get_all_variable_sequence(query);
  for (int i = 0; i < sequence_size(variables); i++) {
    rasqal_variable *variable = raptor_sequence_get_at(variables, i);
    if (variable->expression)
      g_ptr_array_add(aliases, variable);
  }
  rasqal_graph_pattern *pattern = rasqal_query_get_query_graph_pattern(query);
  if (pattern)
    regroup_subqueries(regrouping, pattern, aliases);
  regroup(regrouping, aliases, true);
  return regrouping;
}

void regrouping_free(Regrouping *regrouping) {
  if (!regrouping)
    return;
  for (size_t i = 0; i < regrouping->reads.count; i++) {
    const Read read = regrouping->reads.items[i];
    g_clear_pointer(&read.node->args, raptor_free_sequence);
    read.node->op = RASQAL_EXPR_LITERAL;
    read.node->literal = read.variable;
  }
  while (regrouping->definitions.count) {
    const Definition definition = vector_pop(&regrouping->definitions);
    definition.variable->expression = definition.expression;
  }
  for (int i = 0; i < regrouping->added_conditions; i++)
    rasqal_free_expression(
        raptor_sequence_unshift(rasqal_query_get_group_conditions_sequence(regrouping->query)));
  g_ptr_array_unref(regrouping->owned);
  vector_clear(&regrouping->reads);
  vector_clear(&regrouping->definitions);
  g_free(regrouping);
}

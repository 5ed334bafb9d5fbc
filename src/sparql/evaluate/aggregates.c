/* GROUP BY and the aggregates. */
#include "core/base/limits.h"
#include "sparql/evaluate/evaluation.h"
#include "sparql/functions/compare.h"
#include "sparql/functions/sums.h"

/* One aggregate in one group. */
typedef struct {
  uint64_t count;
  bool is_error;
  union {
    SortKey chosen; /* of MIN, MAX and SAMPLE */
    Sum sum;
    GString *text;
  };
} Accumulator;

typedef struct {
  RowSink sink;
  QueryRun *run;
  const Select *select;
  const ActiveGraph *graph;
  RowSet groups;
  VECTOR(Accumulator) accumulators; /* those of each group in turn */
  RowSet *seen;                     /* for each DISTINCT aggregate: a group, then its values */
  TermIds buffer;
} Grouping;

static bool is_sum(const Aggregate *aggregate) {
  return aggregate->kind == AGGREGATE_SUM || aggregate->kind == AGGREGATE_AVG;
}

static void add_to_text(Accumulator *accumulator, const char *separator, const Term *value) {
  if (accumulator->text && accumulator->text->len > LIMIT_TOKEN_BYTES)
    return; /* it will be refused as too long */
  accumulator->is_error = value->kind != TERM_LITERAL && value->kind != TERM_IRI;
  if (accumulator->text)
    g_string_append(accumulator->text, separator);
  else
    accumulator->text = g_string_new(NULL);
  g_string_append_len(accumulator->text, value->text, value->length);
}

static void choose(Accumulator *accumulator, AggregateKind kind, const Term *value) {
  if (kind == AGGREGATE_SAMPLE && accumulator->chosen.term)
    return;
  const SortKey key = sort_key(value);
  const int order = accumulator->chosen.term ? sort_keys_compare(&key, &accumulator->chosen) : 0;
  if (!accumulator->chosen.term || (kind == AGGREGATE_MIN ? order < 0 : order > 0))
    accumulator->chosen = key;
}

/* `value` is NULL in COUNT(*). */
static void accumulate(Accumulator *accumulator, const Aggregate *aggregate, const Term *value) {
  accumulator->count++;
  if (!value || aggregate->kind == AGGREGATE_COUNT)
    return;
  if (is_sum(aggregate))
    accumulator->is_error = !sum_add(&accumulator->sum, value);
  else if (aggregate->kind == AGGREGATE_GROUP_CONCAT)
    add_to_text(accumulator, aggregate->separator, value);
  else
    choose(accumulator, aggregate->kind, value);
}

static bool is_repeat(Grouping *grouping, size_t index, size_t group, TermId value) {
  const VariableList all = grouping->select->in_scope;
  grouping->buffer.count = 0;
  vector_push(&grouping->buffer, (TermId)group);
  vector_push(&grouping->buffer, value);
  for (size_t i = 0; !value && i < all.count; i++)
    vector_push(&grouping->buffer, grouping->run->row[all.items[i]]);
  grouping->seen[index].rows.width = grouping->buffer.count;
  return !row_set_add(&grouping->seen[index], grouping->buffer.items);
}

/* COUNT and SAMPLE pass over an unbound value, and it makes the others unbound. */
static void feed(Grouping *grouping, size_t index, size_t group) {
  const Select *select = grouping->select;
  const Aggregate *aggregate = &select->aggregates.items[index];
  Accumulator *accumulator =
      &grouping->accumulators.items[group * select->aggregates.count + index];
  TermId value = NO_TERM;
  if (aggregate->argument)
    value = expression_value(grouping->run, aggregate->argument, grouping->graph);
  if (aggregate->argument && !value)
    accumulator->is_error |=
        aggregate->kind != AGGREGATE_COUNT && aggregate->kind != AGGREGATE_SAMPLE;
  else if (!accumulator->is_error &&
           !(aggregate->distinct && is_repeat(grouping, index, group, value)))
    accumulate(accumulator, aggregate, term_at(grouping->run, value));
}

/* The number of the group whose keys are in the buffer. */
static size_t find_group(Grouping *grouping) {
  const size_t group = row_set_number(&grouping->groups, grouping->buffer.items);
  vector_extend(&grouping->accumulators, (group + 1) * grouping->select->aggregates.count);
  return group;
}

static bool accept_solution(RowSink *sink) {
  Grouping *grouping = (Grouping *)sink;
  QueryRun *run = grouping->run;
  const Select *select = grouping->select;
  const size_t mark = run->trail.count;
  calculator_start_solution(&run->calculator);
  grouping->buffer.count = 0;
  for (size_t i = 0; i < select->keys.count; i++) {
    const Assignment key = select->keys.items[i];
    const TermId value = expression_value(run, key.expression, grouping->graph);
    vector_push(&grouping->buffer, value);
    bind_variable(run, key.variable, value);
  }
  const size_t group = select->keys.count ? find_group(grouping) : 0;
  for (size_t i = 0; i < select->aggregates.count; i++)
    feed(grouping, i, group);
  unbind_since(run, mark);
  return !has_failed(run);
}

static const Term *finish(Calculator *calculator, const Accumulator *accumulator,
                          const Aggregate *aggregate) {
  if (accumulator->is_error)
    return NULL;
  if (is_sum(aggregate))
    return sum_to_term(calculator, &accumulator->sum,
                       aggregate->kind == AGGREGATE_AVG ? accumulator->count : 0);
  if (aggregate->kind == AGGREGATE_COUNT)
    return make_integer(calculator, (int64_t)accumulator->count);
  if (aggregate->kind != AGGREGATE_GROUP_CONCAT)
    return accumulator->chosen.term;
  const GString *text = accumulator->text;
  return make_literal(calculator, text ? text->str : "", text ? text->len : 0,
                      terms_get(calculator->scratch, XSD_STRING));
}

static bool offer_group(Grouping *grouping, size_t group, RowSink *sink) {
  QueryRun *run = grouping->run;
  const Select *select = grouping->select;
  const size_t mark = run->trail.count;
  bool agrees = true;
  for (size_t i = 0; i < select->keys.count; i++)
    agrees &= bind_variable(run, select->keys.items[i].variable,
                            table_row(&grouping->groups.rows, group)[i]);
  for (size_t i = 0; i < select->aggregates.count; i++) {
    const Aggregate *aggregate = &select->aggregates.items[i];
    const Term *value =
        finish(&run->calculator,
               &grouping->accumulators.items[group * select->aggregates.count + i], aggregate);
    if (value)
      bind_variable(run, aggregate->result, id_in(run->data->terms, value));
  }
  const bool goes_on = count_step(run) && (!agrees || sink->accept(sink));
  unbind_since(run, mark);
  return goes_on;
}

static void grouping_clear(Grouping *grouping) {
  const size_t count = grouping->select->aggregates.count;
  for (size_t index = 0; index < count; index++) {
    const Aggregate *aggregate = &grouping->select->aggregates.items[index];
    for (size_t i = index; i < grouping->accumulators.count; i += count) {
      const Accumulator *accumulator = &grouping->accumulators.items[i];
      if (is_sum(aggregate))
        sum_clear(&accumulator->sum);
      else if (aggregate->kind == AGGREGATE_GROUP_CONCAT && accumulator->text)
        g_string_free(accumulator->text, TRUE);
    }
    row_set_clear(&grouping->seen[index]);
  }
  g_free(grouping->seen);
  row_set_clear(&grouping->groups);
  vector_clear(&grouping->accumulators);
  vector_clear(&grouping->buffer);
}

void match_grouped(QueryRun *run, const Select *select, const ActiveGraph *graph, RowSink *sink) {
  Grouping grouping = {{accept_solution},
                       run,
                       select,
                       graph,
                       .groups.rows.width = select->keys.count,
                       .seen = g_new0(RowSet, select->aggregates.count)};
  vector_reserve(&grouping.buffer, select->keys.count);
  /* Without GROUP BY there is one group, even of no solutions. */
  if (!select->keys.count)
    find_group(&grouping);
  bool goes_on = match_group(run, select->where, graph, &grouping.sink);
  g_autofree size_t *order = sort_rows(run, &grouping.groups.rows, 0, NULL);
  for (size_t i = 0; order && goes_on && i < grouping.groups.rows.count; i++)
    goes_on = offer_group(&grouping, order[i], sink);
  grouping_clear(&grouping);
}

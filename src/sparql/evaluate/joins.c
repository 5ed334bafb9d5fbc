/* The elements whose solutions do not depend on the row: VALUES, subqueries, SERVICE, and the right
 * side of MINUS. They are worked out once into a table, which is then searched by hash. */
#include "sparql/evaluate/evaluation.h"

static void fill_values(const QueryRun *evaluation, const Element *element, Table *table) {
  const TermId *cell = element->cells.items;
  for (size_t i = 0; i < element->row_count; i++) {
    TermId *row = table_add_row(table);
    for (size_t column = 0; column < table->width; column++)
      row[column] = evaluation->constants[*cell++];
  }
}

/* What EXISTS has substituted for a column, it has substituted inside the subquery too. */
static void fill_subquery(QueryRun *evaluation, const Element *element, const ActiveGraph *graph,
                          Table *table) {
  const VariableList inner = element->select->projection;
  const size_t mark = evaluation->trail.count;
  for (size_t i = 0; i < inner.count; i++) {
    const Variable outer = element->columns.items[i];
    evaluation->substituted[inner.items[i]] = evaluation->substituted[outer];
    if (evaluation->substituted[outer])
      bind_variable(evaluation, inner.items[i], evaluation->row[outer]);
  }
  evaluate_select(evaluation, element->select, graph, element->select->range, table);
  unbind_since(evaluation, mark);
}

typedef struct {
  RowSink sink;
  const QueryRun *evaluation;
  VariableList columns;
  Table *table;
} RowCollector;

static bool collect_row(RowSink *sink) {
  const RowCollector *collector = (RowCollector *)sink;
  const QueryRun *evaluation = collector->evaluation;
  TermId *row = table_add_row(collector->table);
  for (size_t i = 0; i < collector->columns.count; i++)
    row[i] = evaluation->row[collector->columns.items[i]];
  return true;
}

static void fill_minus(QueryRun *evaluation, const Element *element, const ActiveGraph *graph,
                       Table *table) {
  TermId *outer = evaluation->row;
  g_autofree TermId *inner = g_new0(TermId, evaluation->query->variable_names.count);
  FOR_EACH_VARIABLE(variable, element->use.mentioned) {
    if (evaluation->substituted[variable])
      inner[variable] = outer[variable];
  }
  evaluation->row = inner;
  RowCollector collector = {{collect_row}, evaluation, element->columns, table};
  match_group(evaluation, element->groups.items[0], graph, &collector.sink);
  evaluation->row = outer;
}

static Table *table_new(QueryRun *evaluation, const Element *element, const ActiveGraph *graph) {
  Table *table = g_new0(Table, 1);
  table->width = element->columns.count;
  if (element->kind == ELEMENT_VALUES)
    fill_values(evaluation, element, table);
  else if (element->kind == ELEMENT_SUBQUERY)
    fill_subquery(evaluation, element, graph, table);
  else if (element->kind == ELEMENT_MINUS)
    fill_minus(evaluation, element, graph, table);
  else
    call_service(evaluation, element, table);
  return table;
}

static void table_free(void *table) {
  table_clear(table);
  g_free(table);
}

static bool reads_the_graph(const Element *element) {
  return element->kind == ELEMENT_SUBQUERY || element->kind == ELEMENT_MINUS;
}

static bool depends_on_substitution(const QueryRun *evaluation, const Element *element) {
  FOR_EACH_VARIABLE(variable, element->use.mentioned) {
    if (evaluation->substituted[variable])
      return reads_the_graph(element);
  }
  return false;
}

static Table *find_table(QueryRun *evaluation, const Element *element, const ActiveGraph *graph) {
  ElementState *state = &evaluation->elements[element->number];
  if (!state->tables)
    state->tables = g_hash_table_new_full(NULL, NULL, NULL, table_free);
  const bool is_passing = depends_on_substitution(evaluation, element);
  const ActiveGraph *key = reads_the_graph(element) && !is_passing ? graph : NULL;
  Table *table = is_passing ? NULL : g_hash_table_lookup(state->tables, key);
  if (!table) {
    table = table_new(evaluation, element, graph);
    g_hash_table_insert(state->tables, (gpointer)key, table);
  }
  return table;
}

/* MINUS removes a solution that agrees with a row, and shares a variable with it. */
static bool removes(const QueryRun *evaluation, VariableList columns, const TermId *row) {
  bool shares = false;
  for (size_t i = 0; i < columns.count; i++) {
    const TermId value = evaluation->row[columns.items[i]];
    if (!value || !row[i])
      continue;
    if (value != row[i])
      return false;
    shares = true;
  }
  return shares;
}

bool match_table(QueryRun *evaluation, const Element *element, const ActiveGraph *graph,
                 RowSink *sink) {
  const VariableList columns = element->columns;
  TermIds *wanted = &evaluation->elements[element->number].wanted;
  vector_extend(wanted, columns.count);
  bool shares_any = false;
  for (size_t i = 0; i < columns.count; i++) {
    wanted->items[i] = evaluation->row[columns.items[i]];
    shares_any |= wanted->items[i] != NO_TERM;
  }
  const bool is_minus = element->kind == ELEMENT_MINUS;
  if (is_minus && !shares_any)
    return sink->accept(sink);
  Table *table = find_table(evaluation, element, graph);
  if (has_failed(evaluation))
    return false;
  TableCursor cursor = table_find(table, wanted->items);
  for (size_t row = 0; table_cursor_next(&cursor, &row);) {
    if (is_minus && removes(evaluation, columns, table_row(table, row)))
      return true;
    if (!is_minus &&
        !offer_bindings(evaluation, columns.items, table_row(table, row), columns.count, sink))
      return false;
  }
  return !is_minus || sink->accept(sink);
}

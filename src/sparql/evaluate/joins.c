/* The elements whose solutions do not depend on the row: VALUES, subqueries, SERVICE, and the right
 * side of MINUS. They are worked out once into a table, which is then searched by hash.
 *
 * A few rows may need only a little of a large subquery or MINUS. So those are first matched for
 * each row's own values, until that has cost a good part of the table. */
#include "sparql/evaluate/evaluation.h"
#include "sparql/plan/estimate.h"

static void fill_values(const QueryRun *run, const Element *element, Table *table) {
  const TermId *cell = element->cells.items;
  for (size_t i = 0; i < element->row_count; i++) {
    TermId *row = table_add_row(table);
    for (size_t column = 0; column < table->width; column++)
      row[column] = run->constants[*cell++];
  }
}

bool select_takes_values(const Select *select) {
  return select->range.limit == NO_LIMIT && !select->range.offset;
}

/* What EXISTS has substituted for a column, it has substituted inside the subquery too. With
 * `for_row`, the rows that cannot join with the present one may be left out. */
static void fill_subquery(QueryRun *run, const Element *element, const ActiveGraph *graph,
                          bool for_row, Table *table) {
  const Select *select = element->select;
  const VariableList inner = select->projection;
  const size_t mark = run->trail.count;
  for (size_t i = 0; i < inner.count; i++) {
    const Variable outer = element->columns.items[i];
    run->substituted[inner.items[i]] = run->substituted[outer];
    if (run->substituted[outer] || (for_row && variables_contain(element->use.certain, outer)))
      bind_variable(run, inner.items[i], run->row[outer]);
  }
  TableFiller filler = table_filler(table);
  evaluate_select(run, select, graph, select->range, &filler.receiver);
  unbind_since(run, mark);
}

static bool collect_row(RowSink *sink) {
  const RowCollector *collector = (RowCollector *)sink;
  TermId *row = table_add_row(collector->table);
  for (size_t i = 0; i < collector->columns.count; i++)
    row[i] = collector->run->row[collector->columns.items[i]];
  return true;
}

RowCollector row_collector(const QueryRun *run, VariableList columns, Table *table) {
  return (RowCollector){{collect_row}, run, columns, table};
}

static void fill_minus(QueryRun *run, const Element *element, const ActiveGraph *graph,
                       Table *table) {
  TermId *outer = run->row;
  g_autofree TermId *inner = g_new0(TermId, run->query->variable_names.count);
  FOR_EACH_VARIABLE(variable, element->use.mentioned) {
    if (run->substituted[variable])
      inner[variable] = outer[variable];
  }
  run->row = inner;
  RowCollector collector = row_collector(run, element->columns, table);
  match_group(run, element->groups.items[0], graph, &collector.sink);
  run->row = outer;
}

static Table *new_solutions(QueryRun *run, const Element *element, const ActiveGraph *graph) {
  Table *table = table_new(element->columns.count);
  if (element->kind == ELEMENT_VALUES)
    fill_values(run, element, table);
  else if (element->kind == ELEMENT_SUBQUERY)
    fill_subquery(run, element, graph, false, table);
  else if (element->kind == ELEMENT_MINUS)
    fill_minus(run, element, graph, table);
  else
    call_service(run, element, term_at(run, slot_value(run, element->target)), table);
  return table;
}

static bool reads_the_graph(const Element *element) {
  return element->kind == ELEMENT_SUBQUERY || element->kind == ELEMENT_MINUS;
}

static bool depends_on_substitution(const QueryRun *run, const Element *element) {
  FOR_EACH_VARIABLE(variable, element->use.mentioned) {
    if (run->substituted[variable])
      return reads_the_graph(element);
  }
  return false;
}

static Table *find_table(QueryRun *run, const Element *element, const ActiveGraph *graph) {
  ElementState *state = &run->elements[element->number];
  if (!state->tables)
    state->tables = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)table_free);
  const bool is_passing = depends_on_substitution(run, element);
  gconstpointer key = reads_the_graph(element) && !is_passing
                          ? (gconstpointer)graph
                          : GUINT_TO_POINTER(slot_value(run, element->target));
  Table *table = is_passing ? NULL : g_hash_table_lookup(state->tables, key);
  if (!table) {
    table = new_solutions(run, element, graph);
    g_hash_table_insert(state->tables, (gpointer)key, table);
  }
  return table;
}

/* Whether to match a subquery or MINUS for the row's own values, of which `certain` must hold one.
 */
static bool is_cheaper_for_row(QueryRun *run, const Element *element, VariableSet certain) {
  enum { FEW_STEPS = 64, STEPS_PER_TABLE_STEP = 2 };
  ElementState *state = &run->elements[element->number];
  if (state->spent == UINT64_MAX || run->options->keeps_written_order ||
      element->use.traits.is_volatile)
    return false;
  bool narrows = false;
  for (size_t i = 0; i < element->columns.count; i++)
    narrows |= run->row[element->columns.items[i]] &&
               variables_contain(certain, element->columns.items[i]);
  if (!narrows || state->spent < FEW_STEPS || depends_on_substitution(run, element))
    return narrows;
  if (!state->table_cost)
    state->table_cost = estimate_table_cost(run, element);
  if ((double)state->spent * look_up_cost(run) > state->table_cost * STEPS_PER_TABLE_STEP)
    state->spent = UINT64_MAX;
  return state->spent != UINT64_MAX;
}

/* MINUS removes a solution that agrees with a row, and shares a variable with it. */
static bool removes(const QueryRun *run, VariableList columns, const TermId *row) {
  bool shares = false;
  for (size_t i = 0; i < columns.count; i++) {
    const TermId value = run->row[columns.items[i]];
    if (!value || !row[i])
      continue;
    if (value != row[i])
      return false;
    shares = true;
  }
  return shares;
}

bool offer_table(QueryRun *run, Table *table, const TermId *wanted, VariableList variables,
                 RowSink *sink) {
  TableCursor cursor = table_find(table, wanted);
  for (size_t row = 0; table_cursor_next(&cursor, &row);)
    if (!offer_bindings(run, variables.items, table_row(table, row), variables.count, sink))
      return false;
  return true;
}

/* The row's values for the element's columns. Sets `has_any` to whether one is bound. */
static const TermId *wanted_values(QueryRun *run, const Element *element, bool *has_any) {
  TermIds *wanted = &run->elements[element->number].wanted;
  vector_extend(wanted, element->columns.count);
  *has_any = false;
  for (size_t i = 0; i < element->columns.count; i++) {
    wanted->items[i] = run->row[element->columns.items[i]];
    *has_any |= wanted->items[i] != NO_TERM;
  }
  return wanted->items;
}

static bool is_removed(QueryRun *run, const Element *element, const ActiveGraph *graph) {
  const Group *group = element->groups.items[0];
  if (is_cheaper_for_row(run, element, group->use.certain)) {
    const uint64_t before = run->steps;
    const bool found = group_has_solution(run, group, graph);
    run->elements[element->number].spent += run->steps - before;
    return found;
  }
  bool shares_any = false;
  const TermId *wanted = wanted_values(run, element, &shares_any);
  if (!shares_any)
    return false;
  Table *table = find_table(run, element, graph);
  TableCursor cursor = table_find(table, wanted);
  for (size_t row = 0; count_step(run) && table_cursor_next(&cursor, &row);)
    if (removes(run, element->columns, table_row(table, row)))
      return true;
  return false;
}

static bool match_subquery_for_row(QueryRun *run, const Element *element, const ActiveGraph *graph,
                                   RowSink *sink) {
  const VariableList columns = element->columns;
  const uint64_t before = run->steps;
  g_auto(Table) table = {.width = columns.count};
  fill_subquery(run, element, graph, true, &table);
  /* Setting up a SELECT costs some steps' time. */
  run->elements[element->number].spent += run->steps - before + 8;
  for (size_t row = 0; row < table.count; row++)
    if (!offer_bindings(run, columns.items, table_row(&table, row), columns.count, sink))
      return false;
  return !has_failed(run);
}

bool match_table(QueryRun *run, const Element *element, const ActiveGraph *graph, RowSink *sink) {
  if (element->kind == ELEMENT_MINUS) {
    const bool removed = is_removed(run, element, graph);
    return !has_failed(run) && (removed || sink->accept(sink));
  }
  if (element->kind == ELEMENT_SUBQUERY && select_takes_values(element->select) &&
      is_cheaper_for_row(run, element, element->use.certain))
    return match_subquery_for_row(run, element, graph, sink);
  Table *table = find_table(run, element, graph);
  bool has_any = false;
  return !has_failed(run) &&
         offer_table(run, table, wanted_values(run, element, &has_any), element->columns, sink);
}

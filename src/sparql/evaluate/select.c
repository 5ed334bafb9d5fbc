/* The solution modifiers, from HAVING to LIMIT. */
#include "sparql/evaluate/evaluation.h"
#include "sparql/functions/compare.h"

typedef struct SelectRun SelectRun;

typedef struct {
  RowSink sink;
  SelectRun *selection;
} Stage;

struct SelectRun {
  QueryRun *evaluation;
  const Select *select;
  const ActiveGraph *graph;
  Stage projecting;
  RowRange range; /* what is left of it */
  RowSet seen;
  Table unsorted; /* each row has the projection, then the keys of ORDER BY */
  TermIds buffer;
  Table *rows;
};

/* Applies DISTINCT, OFFSET and LIMIT. Returns whether more rows are wanted. */
static bool keep_row(SelectRun *selection, const TermId *row) {
  if (selection->select->distinct && !row_set_add(&selection->seen, row))
    return true;
  if (selection->range.offset) {
    selection->range.offset--;
    return true;
  }
  memcpy(table_add_row(selection->rows), row, selection->rows->width * sizeof *row);
  return --selection->range.limit > 0;
}

static bool assign_all(const SelectRun *selection) {
  QueryRun *evaluation = selection->evaluation;
  g_hash_table_remove_all(evaluation->calculator.blanks);
  for (size_t i = 0; i < selection->select->assignments.count; i++) {
    const Assignment assignment = selection->select->assignments.items[i];
    if (!bind_variable(evaluation, assignment.variable,
                       expression_value(evaluation, assignment.expression, selection->graph)))
      return false;
  }
  return true;
}

static bool project_solution(SelectRun *selection) {
  QueryRun *evaluation = selection->evaluation;
  const Select *select = selection->select;
  TermId *row = select->order.count ? table_add_row(&selection->unsorted) : selection->buffer.items;
  for (size_t i = 0; i < select->projection.count; i++)
    row[i] = evaluation->row[select->projection.items[i]];
  for (size_t i = 0; i < select->order.count; i++)
    row[select->projection.count + i] =
        expression_value(evaluation, select->order.items[i].expression, selection->graph);
  return select->order.count || keep_row(selection, row);
}

static bool accept_projecting(RowSink *sink) {
  SelectRun *selection = ((Stage *)sink)->selection;
  const size_t mark = selection->evaluation->trail.count;
  const bool goes_on = !assign_all(selection) || project_solution(selection);
  unbind_since(selection->evaluation, mark);
  return goes_on && !has_failed(selection->evaluation);
}

static bool accept_having(RowSink *sink) {
  SelectRun *selection = ((Stage *)sink)->selection;
  const Select *select = selection->select;
  for (size_t i = 0; i < select->having.count; i++)
    if (!expression_holds(selection->evaluation, select->having.items[i], selection->graph))
      return !has_failed(selection->evaluation);
  RowSink *next = &selection->projecting.sink;
  return select->values ? match_group(selection->evaluation, select->values, selection->graph, next)
                        : next->accept(next);
}

typedef struct {
  const SortKey *keys; /* those of each row in turn */
  size_t width;
  const OrderKey *directions;
} Sorting;

static gint compare_rows(gconstpointer left, gconstpointer right, gpointer data) {
  const Sorting *sorting = data;
  const SortKey *a = sorting->keys + *(const size_t *)left * sorting->width;
  const SortKey *b = sorting->keys + *(const size_t *)right * sorting->width;
  for (size_t i = 0; i < sorting->width; i++) {
    const int order = sort_keys_compare(&a[i], &b[i]);
    if (order)
      return (order > 0) != (sorting->directions && sorting->directions[i].descending) ? 1 : -1;
  }
  return 0;
}

size_t *sort_rows(const QueryRun *evaluation, const Table *table, size_t first_key,
                  const OrderKey *directions) {
  const size_t width = table->width - first_key;
  g_autofree SortKey *keys = g_new(SortKey, table->count * width + 1);
  size_t *order = g_new(size_t, table->count + 1);
  for (size_t row = 0; row < table->count; row++) {
    order[row] = row;
    for (size_t i = 0; i < width; i++)
      keys[row * width + i] = sort_key(term_at(evaluation, table_row(table, row)[first_key + i]));
  }
  Sorting sorting = {keys, width, directions};
  g_qsort_with_data(order, (gint)table->count, sizeof *order, compare_rows, &sorting);
  return order;
}

static void keep_sorted(SelectRun *selection) {
  const Select *select = selection->select;
  const Table *unsorted = &selection->unsorted;
  g_autofree size_t *order =
      sort_rows(selection->evaluation, unsorted, select->projection.count, select->order.items);
  for (size_t i = 0; i < unsorted->count; i++)
    if (!keep_row(selection, table_row(unsorted, order[i])))
      return;
}

void evaluate_select(QueryRun *evaluation, const Select *select, const ActiveGraph *graph,
                     RowRange range, Table *rows) {
  const size_t width = select->projection.count;
  rows->width = width;
  if (!range.limit)
    return;
  SelectRun selection = {evaluation,
                         select,
                         graph,
                         {{accept_projecting}, &selection},
                         range,
                         .seen.rows.width = width,
                         .unsorted.width = width + select->order.count,
                         .rows = rows};
  vector_extend(&selection.buffer, width);
  Stage having = {{accept_having}, &selection};
  if (select->is_grouped)
    match_grouped(evaluation, select, graph, &having.sink);
  else
    match_group(evaluation, select->where, graph, &having.sink);
  if (selection.unsorted.count && !has_failed(evaluation))
    keep_sorted(&selection);
  row_set_clear(&selection.seen);
  table_clear(&selection.unsorted);
  vector_clear(&selection.buffer);
}

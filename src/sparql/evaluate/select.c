/* The solution modifiers, from HAVING to LIMIT. */
#include "sparql/evaluate/evaluation.h"
#include "sparql/functions/compare.h"

typedef struct SelectRun SelectRun;

typedef struct {
  RowSink sink;
  SelectRun *selection;
} Stage;

struct SelectRun {
  QueryRun *run;
  const Select *select;
  const ActiveGraph *graph;
  Stage projecting;
  RowRange range; /* what is left of it */
  RowSet seen;
  Table unsorted; /* each row has the projection, then the keys of ORDER BY */
  TermIds buffer;
  RowReceiver *receiver;
  uint64_t wanted; /* how many of the sorted rows can matter */
  SortKey *worst;  /* the keys of the last of those so far; NULL until there are enough */
};

static bool fill_table(RowReceiver *receiver, const TermId *row, GError **error G_GNUC_UNUSED) {
  Table *table = ((TableFiller *)receiver)->table;
  memcpy(table_add_row(table), row, table->width * sizeof *row);
  return true;
}

TableFiller table_filler(Table *table) {
  return (TableFiller){{fill_table}, table};
}

/* Applies DISTINCT, OFFSET and LIMIT. Returns whether more rows are wanted. */
static bool keep_row(SelectRun *selection, const TermId *row) {
  if (selection->select->distinct && !row_set_add(&selection->seen, row))
    return true;
  if (selection->range.offset) {
    selection->range.offset--;
    return true;
  }
  RowReceiver *receiver = selection->receiver;
  return receiver->receive(receiver, row, failure_of(selection->run)) &&
         --selection->range.limit > 0;
}

static bool assign_all(const SelectRun *selection) {
  QueryRun *run = selection->run;
  calculator_start_solution(&run->calculator);
  for (size_t i = 0; i < selection->select->assignments.count; i++) {
    const Assignment assignment = selection->select->assignments.items[i];
    if (!bind_variable(run, assignment.variable,
                       expression_value(run, assignment.expression, selection->graph)))
      return false;
  }
  return true;
}

static int directed(int order, const OrderKey *direction) {
  return direction && direction->descending ? (order < 0) - (order > 0) : order;
}

/* Drops all but the best rows, so that ORDER BY with LIMIT needs room for little more. */
static void drop_worst(SelectRun *selection) {
  const Select *select = selection->select;
  const size_t width = select->projection.count;
  g_auto(Table) all = selection->unsorted;
  Table *kept = &selection->unsorted;
  *kept = (Table){.width = all.width};
  g_autofree size_t *order = sort_rows(selection->run, &all, width, select->order.items);
  g_auto(RowSet) seen = {.rows.width = width};
  for (size_t i = 0; order && i < all.count && kept->count < selection->wanted; i++)
    if (!select->distinct || row_set_add(&seen, table_row(&all, order[i])))
      memcpy(table_add_row(kept), table_row(&all, order[i]), all.width * sizeof(TermId));
  if (kept->count < selection->wanted)
    return;
  selection->worst = g_renew(SortKey, selection->worst, select->order.count);
  for (size_t i = 0; i < select->order.count; i++)
    selection->worst[i] =
        sort_key(term_at(selection->run, table_row(kept, kept->count - 1)[width + i]));
}

/* Sets the keys of ORDER BY, unless they show that the row cannot be among the best. */
static bool find_keys(const SelectRun *selection, TermId *keys) {
  QueryRun *run = selection->run;
  const OrderKey *directions = selection->select->order.items;
  int order = selection->worst ? 0 : -1;
  for (size_t i = 0; i < selection->select->order.count; i++) {
    const Term *value = expression_term(run, directions[i].expression, selection->graph);
    if (!order && value != selection->worst[i].term) {
      const SortKey key = sort_key(value);
      order = directed(sort_keys_compare(&key, &selection->worst[i]), &directions[i]);
    }
    if (order > 0)
      return false;
    keys[i] = value ? id_in(run->data->terms, value) : NO_TERM;
  }
  return order < 0;
}

static bool project_solution(SelectRun *selection) {
  enum { SPARE_ROWS = 64 };
  const Select *select = selection->select;
  TermId *row = selection->buffer.items;
  for (size_t i = 0; i < select->projection.count; i++)
    row[i] = selection->run->row[select->projection.items[i]];
  if (!select->order.count)
    return keep_row(selection, row);
  Table *unsorted = &selection->unsorted;
  if (find_keys(selection, row + select->projection.count))
    memcpy(table_add_row(unsorted), row, unsorted->width * sizeof *row);
  if (unsorted->count / 2 > selection->wanted && unsorted->count > SPARE_ROWS)
    drop_worst(selection);
  return true;
}

static bool accept_projecting(RowSink *sink) {
  SelectRun *selection = ((Stage *)sink)->selection;
  const size_t mark = selection->run->trail.count;
  const bool goes_on = !assign_all(selection) || project_solution(selection);
  unbind_since(selection->run, mark);
  return goes_on && !has_failed(selection->run);
}

static bool accept_having(RowSink *sink) {
  SelectRun *selection = ((Stage *)sink)->selection;
  const Select *select = selection->select;
  for (size_t i = 0; i < select->having.count; i++)
    if (!expression_holds(selection->run, select->having.items[i], selection->graph))
      return !has_failed(selection->run);
  RowSink *next = &selection->projecting.sink;
  return select->values ? match_group(selection->run, select->values, selection->graph, next)
                        : next->accept(next);
}

typedef struct {
  QueryRun *run;
  const SortKey *keys; /* those of each row in turn */
  size_t width;
  const OrderKey *directions;
} Sorting;

static gint compare_rows(gconstpointer left, gconstpointer right, gpointer data) {
  const Sorting *sorting = data;
  const SortKey *a = sorting->keys + *(const size_t *)left * sorting->width;
  const SortKey *b = sorting->keys + *(const size_t *)right * sorting->width;
  for (size_t i = 0; i < sorting->width && count_step(sorting->run); i++) {
    const int order = sort_keys_compare(&a[i], &b[i]);
    if (order)
      return directed(order, sorting->directions ? &sorting->directions[i] : NULL);
  }
  return 0;
}

size_t *sort_rows(QueryRun *run, const Table *table, size_t first_key, const OrderKey *directions) {
  const size_t width = table->width - first_key;
  const size_t bytes = table->count * (width * sizeof(SortKey) + 2 * sizeof(size_t));
  if (has_failed(run) || !memory_watch_reserve(&run->memory, bytes, failure_of(run)))
    return NULL;
  g_autofree SortKey *keys = g_new(SortKey, table->count * width + 1);
  g_autofree size_t *order = g_new(size_t, table->count + 1);
  for (size_t row = 0; row < table->count; row++) {
    if (!count_step(run))
      return NULL;
    order[row] = row;
    for (size_t i = 0; i < width; i++)
      keys[row * width + i] = sort_key(term_at(run, table_row(table, row)[first_key + i]));
  }
  for (size_t i = 0; table->count && i < width; i++)
    sort_keys_sharpen(keys + i, table->count, width);
  Sorting sorting = {run, keys, width, directions};
  g_qsort_with_data(order, (gint)table->count, sizeof *order, compare_rows, &sorting);
  return has_failed(run) ? NULL : g_steal_pointer(&order);
}

static void keep_sorted(SelectRun *selection) {
  const Select *select = selection->select;
  const Table *unsorted = &selection->unsorted;
  g_autofree size_t *order =
      sort_rows(selection->run, unsorted, select->projection.count, select->order.items);
  for (size_t i = 0; order && i < unsorted->count; i++)
    if (!count_step(selection->run) || !keep_row(selection, table_row(unsorted, order[i])))
      return;
}

void evaluate_select(QueryRun *run, const Select *select, const ActiveGraph *graph, RowRange range,
                     RowReceiver *receiver) {
  const size_t width = select->projection.count;
  if (!range.limit)
    return;
  const bool keeps_all = range.limit == NO_LIMIT || run->options->keeps_written_order;
  SelectRun selection = {run,
                         select,
                         graph,
                         {{accept_projecting}, &selection},
                         range,
                         .seen.rows.width = width,
                         .unsorted.width = width + select->order.count,
                         .receiver = receiver,
                         .wanted = keeps_all ? NO_LIMIT : range.offset + range.limit};
  vector_extend(&selection.buffer, selection.unsorted.width);
  Stage having = {{accept_having}, &selection};
  if (select->is_grouped)
    match_grouped(run, select, graph, &having.sink);
  else
    match_group(run, select->where, graph, &having.sink);
  if (selection.unsorted.count)
    keep_sorted(&selection);
  row_set_clear(&selection.seen);
  table_clear(&selection.unsorted);
  vector_clear(&selection.buffer);
  g_free(selection.worst);
}

/* Matches a step by an equality that a filter demands.
 *
 * Where the step's side is a variable and the wanted value equals only itself, binding that
 * variable is enough. Otherwise the step is matched as usual until that has cost as much as finding
 * all its solutions. Those then go into a table, which is searched by the hash of the value. */
#include "sparql/evaluate/evaluation.h"
#include "sparql/functions/compare.h"

/* After the step's variables, each row has the hashes of its value. */
enum { AS_DOUBLE, AS_FLOAT, HASH_COLUMNS };

struct KeyedTable {
  RowSink sink;
  QueryRun *run;
  const Expression *own;
  const ActiveGraph *graph;
  VECTOR(Variable) columns;
  Table table; /* its width is 0 until it is filled */
  bool has_floats;
  uint64_t rows_given; /* without the table */
  TermIds wanted;
};

void keyed_table_free(KeyedTable *table) {
  if (!table)
    return;
  vector_clear(&table->columns);
  vector_clear(&table->wanted);
  table_clear(&table->table);
  g_free(table);
}

static bool add_solution(RowSink *sink) {
  KeyedTable *keyed = (KeyedTable *)sink;
  const Term *value = expression_term(keyed->run, keyed->own, keyed->graph);
  if (!value)
    return !has_failed(keyed->run);
  const ValueHashes hashes = value_hashes(value);
  TermId *row = table_add_row(&keyed->table);
  for (size_t i = 0; i < keyed->columns.count; i++)
    row[i] = keyed->run->row[keyed->columns.items[i]];
  row[keyed->columns.count + AS_DOUBLE] = hashes.as_double;
  row[keyed->columns.count + AS_FLOAT] = hashes.as_float;
  keyed->has_floats |= has_datatype(value, XSD_FLOAT);
  return true;
}

static void fill(KeyedTable *keyed, const Element *element) {
  QueryRun *run = keyed->run;
  FOR_EACH_VARIABLE(variable, element->use.possible) {
    vector_push(&keyed->columns, variable);
  }
  keyed->table.width = keyed->columns.count + HASH_COLUMNS;
  vector_extend(&keyed->wanted, keyed->table.width);
  TermId *outer = run->row;
  g_autofree TermId *empty = g_new0(TermId, run->query->variable_names.count);
  run->row = empty;
  match_element(run, &(JoinStep){.element = element}, keyed->graph, &keyed->sink);
  run->row = outer;
}

static bool offer_with_hash(KeyedTable *keyed, size_t column, TermId hash, RowSink *sink) {
  const VariableList columns = {keyed->columns.items, keyed->columns.count};
  TermId *wanted = keyed->wanted.items;
  for (size_t i = 0; i < columns.count; i++)
    wanted[i] = keyed->run->row[columns.items[i]];
  wanted[columns.count + AS_DOUBLE] = wanted[columns.count + AS_FLOAT] = NO_TERM;
  wanted[columns.count + column] = hash;
  return offer_table(keyed->run, &keyed->table, wanted, columns, sink);
}

/* Beside a float, an integer or a decimal is rounded to a float. Beside anything else it is not. */
static bool offer_equal(KeyedTable *keyed, ValueHashes hashes, bool is_float, RowSink *sink) {
  if (is_float)
    return offer_with_hash(keyed, AS_FLOAT, hashes.as_float, sink);
  return offer_with_hash(keyed, AS_DOUBLE, hashes.as_double, sink) &&
         (!keyed->has_floats || hashes.as_float == hashes.as_double ||
          offer_with_hash(keyed, AS_DOUBLE, hashes.as_float, sink));
}

static KeyedTable *table_for(QueryRun *run, const JoinStep *step, const ActiveGraph *graph) {
  KeyedTable **keyed = &run->elements[step->element->number].keyed;
  if (*keyed && (*keyed)->own == step->key.own && (*keyed)->graph == graph)
    return *keyed;
  keyed_table_free(*keyed);
  *keyed = g_new(KeyedTable, 1);
  **keyed = (KeyedTable){{add_solution}, run, step->key.own, .graph = graph};
  return *keyed;
}

static bool has_paid_for_table(const KeyedTable *keyed, const Element *element) {
  enum { FEW_ROWS = 8 };
  if (keyed->rows_given < FEW_ROWS || element->kind != ELEMENT_TRIPLE)
    return keyed->rows_given >= FEW_ROWS;
  const PatternTerm *slots = element->triple.slots;
  const bool is_scan =
      !slot_value(keyed->run, slots[SLOT_SUBJECT]) && !slot_value(keyed->run, slots[SLOT_OBJECT]);
  return is_scan || 2.0 * (double)keyed->rows_given >=
                        expected_matches(keyed->run, element, constant_slots(element));
}

static bool match_by_hash(QueryRun *run, const JoinStep *step, const ActiveGraph *graph,
                          const Term *value, RowSink *sink) {
  const ValueHashes hashes = value_hashes(value);
  const bool is_float = has_datatype(value, XSD_FLOAT);
  KeyedTable *keyed = table_for(run, step, graph);
  if (!keyed->table.width && has_paid_for_table(keyed, step->element))
    fill(keyed, step->element);
  if (keyed->table.width)
    return !has_failed(run) && offer_equal(keyed, hashes, is_float, sink);
  const uint64_t before = step->rows;
  const bool goes_on = match_element(run, step, graph, sink);
  keyed->rows_given += step->rows - before;
  return goes_on;
}

static bool match_with_value(QueryRun *run, const JoinStep *step, const ActiveGraph *graph,
                             const Term *value, RowSink *sink) {
  const size_t mark = run->trail.count;
  const bool goes_on =
      !bind_variable(run, step->key.own->slot.variable, id_in(run->data->terms, value)) ||
      match_element(run, step, graph, sink);
  unbind_since(run, mark);
  return goes_on;
}

bool match_by_key(QueryRun *run, const JoinStep *step, const ActiveGraph *graph, RowSink *sink) {
  const JoinKey *key = &step->key;
  bool goes_on = true;
  for (size_t i = 0; goes_on && i < key->wanted.count; i++) {
    const Term *value = expression_term(run, key->wanted.items[i], graph);
    if (!value)
      goes_on = !has_failed(run);
    else if (key->own->kind == EXPRESSION_SLOT && (key->is_same_term || equals_only_itself(value)))
      goes_on = match_with_value(run, step, graph, value, sink);
    else
      goes_on = match_by_hash(run, step, graph, value, sink);
  }
  return goes_on;
}

/* Sets up an evaluation, and turns its rows into the answer of each form of query. */
#include "sparql/evaluate/evaluation.h"

static void evaluation_init(QueryRun *run, const Query *query, QueryData *data,
                            const AnswerOptions *options) {
  const TermId constant_count = terms_count(query->constants);
  *run = (QueryRun){
      query,
      data,
      options,
      .constants = g_new0(TermId, constant_count),
      .row = g_new0(TermId, query->variable_names.count),
      .substituted = g_new0(unsigned, query->variable_names.count),
      .groups = g_new0(GroupState, query->group_count),
      .elements = g_new0(ElementState, query->elements.count),
      .nodes = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_hash_table_unref)};
  calculator_init(&run->calculator, data, names_get_base(query->names));
  if (options->has_seed)
    run->calculator.random = g_rand_new_with_seed(options->seed);
  for (TermId id = 1; id < constant_count; id++)
    if (query_constant(query, id)->kind != TERM_BLANK &&
        query_constant(query, id)->kind != TERM_LANGUAGE)
      run->constants[id] = id_in(data->terms, query_constant(query, id));
  if (options->extensions && options->extensions->predicate)
    run->virtual_predicate = terms_iri(data->terms, options->extensions->predicate)->id;
  for (size_t i = 0; i < query->predicates.count; i++)
    run->uses_virtual_predicate |=
        is_virtual_predicate(run, run->constants[query->predicates.items[i]]);
  memory_watch_init(&run->memory, options->memory_limit);
}

static void evaluation_clear(QueryRun *run) {
  for (size_t i = 0; i < run->query->group_count; i++) {
    GroupState *state = &run->groups[i];
    group_plans_clear(&state->plans);
    memo_clear(&state->all);
    memo_clear(&state->any);
    vector_clear(&state->sheltered);
  }
  for (size_t i = 0; i < run->query->elements.count; i++) {
    ElementState *state = &run->elements[i];
    vector_clear(&state->matches);
    keyed_table_free(state->keyed);
    g_clear_pointer(&state->walkers, g_hash_table_unref);
    vector_clear(&state->wanted);
    g_clear_pointer(&state->tables, g_hash_table_unref);
  }
  g_hash_table_unref(run->nodes);
  statistics_clear(&run->statistics);
  vector_clear(&run->trail);
  g_free(run->groups);
  g_free(run->elements);
  g_free(run->substituted);
  g_free(run->row);
  g_free(run->constants);
  calculator_clear(&run->calculator);
}

static bool check_call(QueryRun *run, const Expression *expression) {
  const Query *query = run->query;
  Extensions *extensions = run->options->extensions;
  const char *iri = query_constant(query, expression->slot.constant)->text;
  if (!extensions)
    return fail(failure_of(run), SHEX_CODE_UNSUPPORTED,
                "there are no extension functions here, such as <%s>", iri);
  const size_t count = expression->arguments.count;
  g_autofree const Term **constants = g_new0(const Term *, count + 1);
  for (size_t i = 0; i < count; i++)
    if (expression->arguments.items[i]->kind == EXPRESSION_SLOT)
      constants[i] = query_constant(query, expression->arguments.items[i]->slot.constant);
  return extensions->check(extensions, &(ExtensionCall){iri, constants, count}, failure_of(run));
}

/* Finds what is wrong with a call or a virtual triple, even if no row will reach it. */
static bool check_extensions(QueryRun *run) {
  const Query *query = run->query;
  Extensions *extensions = run->options->extensions;
  for (size_t i = 0; i < query->extension_calls.count; i++)
    if (!check_call(run, query->extension_calls.items[i]))
      return false;
  if (extensions && run->uses_virtual_predicate &&
      !extensions->check_object(extensions, NULL, failure_of(run)))
    return false;
  for (size_t i = 0; extensions && i < query->elements.count; i++) {
    const PatternTerm *slots = query->elements.items[i]->triple.slots;
    if (is_virtual_predicate(run, run->constants[slots[SLOT_PREDICATE].constant]) &&
        !extensions->check_object(extensions, query_constant(query, slots[SLOT_OBJECT].constant),
                                  failure_of(run)))
      return false;
  }
  return true;
}

bool check_limits(QueryRun *run) {
  return !has_failed(run) &&
         graph_progress(run->data->whole, SHEX_PHASE_READING, run->steps, failure_of(run)) &&
         memory_watch_check(&run->memory, failure_of(run));
}

void evaluate_rows(QueryRun *run, RowRange range, RowReceiver *receiver) {
  const Select *select = &run->query->select;
  run->stops_early = range.limit != NO_LIMIT && !select->order.count && !select->is_grouped;
  if (run->options->asks_endpoint)
    receive_from_endpoint(run, receiver);
  else
    evaluate_select(run, select, &run->data->default_graph, range, receiver);
}

typedef struct {
  RowReceiver receiver;
  RowReceiver *next;
  uint64_t count;
} RowCounter;

static bool count_row(RowReceiver *receiver, const TermId *row, GError **error) {
  RowCounter *counter = (RowCounter *)receiver;
  counter->count++;
  return counter->next->receive(counter->next, row, error);
}

static void evaluate_query(QueryRun *run, RowReceiver *receiver) {
  RowCounter counter = {{count_row}, receiver, 0};
  RowRange range = run->options->range;
  if (run->query->form == FORM_ASK)
    range.limit = MIN(range.limit, 1);
  (run->query->form >= FORM_CONSTRUCT ? evaluate_graph_form : evaluate_rows)(run, range,
                                                                             &counter.receiver);
  if (run->options->plans)
    append_plans(run->options->plans, run, counter.count);
}

bool query_answer(const Query *query, QueryData *data, const AnswerOptions *options, Table *answer,
                  GError **error) {
  *answer = (Table){.width = answer_width(query)};
  TableFiller filler = table_filler(answer);
  QueryRun run;
  evaluation_init(&run, query, data, options);
  if (check_extensions(&run) && check_limits(&run))
    evaluate_query(&run, options->receiver ? options->receiver : &filler.receiver);
  GError *failure = g_steal_pointer(failure_of(&run));
  evaluation_clear(&run);
  if (failure)
    g_propagate_error(error, failure);
  return !failure;
}

size_t answer_width(const Query *query) {
  return query->form >= FORM_CONSTRUCT ? SLOT_COUNT : query->select.projection.count;
}

const char *answer_column_name(const Query *query, size_t column) {
  static const char *const TRIPLE[] = {"s", "p", "o"};
  return query->form == FORM_SELECT
             ? query->variable_names.items[query->select.projection.items[column]]
             : TRIPLE[column];
}

static void import_all(const Query *query, ConstantList constants, Terms *terms, TermIds *ids) {
  for (size_t i = 0; i < constants.count; i++)
    vector_push(ids, id_in(terms, query_constant(query, constants.items[i])));
}

bool apply_dataset_clauses(const Query *query, QueryData *data, GError **error) {
  if (!query->from.count && !query->from_named.count)
    return true;
  TermIds from = {0};
  TermIds from_named = {0};
  import_all(query, query->from, data->terms, &from);
  import_all(query, query->from_named, data->terms, &from_named);
  const bool applied = query_data_restrict(data, &from, &from_named, error);
  vector_clear(&from);
  vector_clear(&from_named);
  return applied;
}

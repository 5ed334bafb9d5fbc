/* Sets up an evaluation, and turns its rows into the answer of each form of query. */
#include "sparql/evaluate/evaluation.h"

static void evaluation_init(QueryRun *evaluation, const Query *query, QueryData *data,
                            const AnswerOptions *options) {
  const TermId constant_count = terms_count(query->constants);
  *evaluation = (QueryRun){
      query,
      data,
      options,
      .constants = g_new0(TermId, constant_count),
      .row = g_new0(TermId, query->variable_names.count),
      .substituted = g_new0(unsigned, query->variable_names.count),
      .groups = g_new0(GroupState, query->group_count),
      .elements = g_new0(ElementState, query->elements.count),
      .nodes = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_hash_table_unref)};
  calculator_init(&evaluation->calculator, data, names_get_base(query->names));
  if (options->has_seed)
    evaluation->calculator.random = g_rand_new_with_seed(options->seed);
  for (TermId id = 1; id < constant_count; id++)
    if (query_constant(query, id)->kind != TERM_BLANK)
      evaluation->constants[id] = id_in(data->terms, query_constant(query, id));
  if (options->extensions && options->extensions->predicate)
    evaluation->virtual_predicate = terms_iri(data->terms, options->extensions->predicate)->id;
}

static void evaluation_clear(QueryRun *evaluation) {
  for (size_t i = 0; i < evaluation->query->group_count; i++) {
    GroupState *state = &evaluation->groups[i];
    vector_clear(&state->steps);
    vector_clear(&state->filters);
    vector_clear(&state->sheltered);
  }
  for (size_t i = 0; i < evaluation->query->elements.count; i++) {
    ElementState *state = &evaluation->elements[i];
    vector_clear(&state->matches);
    vector_clear(&state->ends);
    vector_clear(&state->wanted);
    g_clear_pointer(&state->tables, g_hash_table_unref);
  }
  g_hash_table_unref(evaluation->nodes);
  vector_clear(&evaluation->trail);
  g_free(evaluation->groups);
  g_free(evaluation->elements);
  g_free(evaluation->substituted);
  g_free(evaluation->row);
  g_free(evaluation->constants);
  calculator_clear(&evaluation->calculator);
}

static bool check_call(QueryRun *evaluation, const Expression *expression) {
  const Query *query = evaluation->query;
  Extensions *extensions = evaluation->options->extensions;
  const char *iri = query_constant(query, expression->slot.constant)->text;
  if (!extensions)
    return fail(failure_of(evaluation), SHEX_CODE_UNSUPPORTED,
                "there are no extension functions here, such as <%s>", iri);
  const size_t count = expression->arguments.count;
  g_autofree const Term **constants = g_new0(const Term *, count + 1);
  for (size_t i = 0; i < count; i++)
    if (expression->arguments.items[i]->kind == EXPRESSION_SLOT)
      constants[i] = query_constant(query, expression->arguments.items[i]->slot.constant);
  return extensions->check(extensions, &(ExtensionCall){iri, constants, count},
                           failure_of(evaluation));
}

static bool is_virtual(const QueryRun *evaluation, TermId constant) {
  return constant && evaluation->constants[constant] == evaluation->virtual_predicate;
}

/* Finds what is wrong with a call or a virtual triple, even if no row will reach it. */
static bool check_extensions(QueryRun *evaluation) {
  const Query *query = evaluation->query;
  Extensions *extensions = evaluation->options->extensions;
  for (size_t i = 0; i < query->extension_calls.count; i++)
    if (!check_call(evaluation, query->extension_calls.items[i]))
      return false;
  for (size_t i = 0; extensions && i < query->predicates.count; i++)
    if (is_virtual(evaluation, query->predicates.items[i]) &&
        !extensions->check_object(extensions, NULL, failure_of(evaluation)))
      return false;
  for (size_t i = 0; extensions && i < query->elements.count; i++) {
    const PatternTerm *slots = query->elements.items[i]->triple.slots;
    if (is_virtual(evaluation, slots[SLOT_PREDICATE].constant) &&
        !extensions->check_object(extensions, query_constant(query, slots[SLOT_OBJECT].constant),
                                  failure_of(evaluation)))
      return false;
  }
  return true;
}

/* `blanks` has the blank nodes made for this solution. They are labelled as rasqal does it. */
static TermId instantiate(QueryRun *evaluation, PatternTerm slot, size_t solution,
                          GHashTable *blanks) {
  const Term *constant = query_constant(evaluation->query, slot.constant);
  if (!constant || constant->kind != TERM_BLANK)
    return slot_value(evaluation, slot);
  TermId node = GPOINTER_TO_UINT(g_hash_table_lookup(blanks, GUINT_TO_POINTER(slot.constant)));
  if (!node) {
    const bool is_unlabelled = constant->text[0] == '-';
    g_autofree char *stem = g_strdup_printf(
        "r%zuq%s%s", solution + 1, is_unlabelled ? "bnodeid" : "", constant->text + is_unlabelled);
    node = make_blank(&evaluation->calculator, stem)->id;
    g_hash_table_insert(blanks, GUINT_TO_POINTER(slot.constant), GUINT_TO_POINTER(node));
  }
  return node;
}

static bool is_rdf_triple(const QueryRun *evaluation, const TermId *triple) {
  if (!triple[SLOT_SUBJECT] || !triple[SLOT_PREDICATE] || !triple[SLOT_OBJECT])
    return false;
  const TermKind subject = term_at(evaluation, triple[SLOT_SUBJECT])->kind;
  return (subject == TERM_IRI || subject == TERM_BLANK) &&
         term_at(evaluation, triple[SLOT_PREDICATE])->kind == TERM_IRI;
}

static void construct(QueryRun *evaluation, const Table *rows, RowSet *triples) {
  const Query *query = evaluation->query;
  g_autoptr(GHashTable) blanks = g_hash_table_new(NULL, NULL);
  for (size_t row = 0; row < rows->count; row++) {
    for (size_t i = 0; i < rows->width; i++)
      bind_variable(evaluation, query->select.projection.items[i], table_row(rows, row)[i]);
    for (size_t i = 0; i < query->template.count; i++) {
      TermId triple[SLOT_COUNT];
      for (size_t slot = 0; slot < SLOT_COUNT; slot++)
        triple[slot] = instantiate(evaluation, query->template.items[i].slots[slot], row, blanks);
      if (is_rdf_triple(evaluation, triple))
        row_set_add(triples, triple);
    }
    g_hash_table_remove_all(blanks);
    unbind_since(evaluation, 0);
  }
}

/* A node's description is its triples in the default graph, with those of the blank nodes that they
 * lead to. */
static void describe(QueryRun *evaluation, const Table *rows, RowSet *triples) {
  const Query *query = evaluation->query;
  g_auto(RowSet) nodes = {.rows.width = 1};
  for (size_t i = 0; i < query->described.count; i++)
    row_set_add(&nodes, &evaluation->constants[query->described.items[i].constant]);
  for (size_t i = 0; i < rows->cells.count; i++)
    row_set_add(&nodes, &rows->cells.items[i]);
  Triples found = {0};
  for (size_t next = 0; next < nodes.rows.count && !has_failed(evaluation); next++) {
    const Triple pattern = {.subject = *table_row(&nodes.rows, next)};
    found.count = 0;
    if (pattern.subject)
      find_triples(evaluation, &evaluation->data->default_graph, pattern, false, &found);
    for (size_t i = 0; i < found.count; i++) {
      const Triple triple = found.items[i];
      row_set_add(triples, (const TermId[]){triple.subject, triple.predicate, triple.object});
      if (term_at(evaluation, triple.object)->kind == TERM_BLANK)
        row_set_add(&nodes, &triple.object);
    }
  }
  vector_clear(&found);
}

static void evaluate_query(QueryRun *evaluation, Table *answer) {
  const Query *query = evaluation->query;
  RowRange range = evaluation->options->range;
  if (query->form == FORM_ASK)
    range.limit = MIN(range.limit, 1);
  evaluate_select(evaluation, &query->select, &evaluation->data->default_graph, range, answer);
  if (query->form < FORM_CONSTRUCT || has_failed(evaluation))
    return;
  RowSet triples = {.rows.width = SLOT_COUNT};
  (query->form == FORM_CONSTRUCT ? construct : describe)(evaluation, answer, &triples);
  table_clear(answer);
  *answer = triples.rows;
  vector_clear(&triples.slots);
}

bool query_answer(const Query *query, QueryData *data, const AnswerOptions *options, Table *answer,
                  GError **error) {
  *answer = (Table){0};
  QueryRun evaluation;
  evaluation_init(&evaluation, query, data, options);
  if (check_extensions(&evaluation))
    evaluate_query(&evaluation, answer);
  GError *failure = g_steal_pointer(failure_of(&evaluation));
  evaluation_clear(&evaluation);
  if (failure)
    g_propagate_error(error, failure);
  return !failure;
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

/* CONSTRUCT and DESCRIBE, which turn rows into triples. */
#include "sparql/evaluate/evaluation.h"

typedef struct {
  RowReceiver receiver;
  QueryRun *run;
  RowReceiver *next;
  RowSet triples;     /* given so far */
  size_t *columns;    /* of CONSTRUCT, by variable */
  GHashTable *blanks; /* of CONSTRUCT: the nodes made for this solution, by constant */
  size_t solutions;
  RowSet nodes; /* of DESCRIBE */
} GraphForm;

static bool give_triple(GraphForm *form, const TermId *triple) {
  return count_step(form->run) && (!row_set_add(&form->triples, triple) ||
                                   form->next->receive(form->next, triple, failure_of(form->run)));
}

/* New blank nodes are labelled as rasqal does it. */
static TermId instantiate(GraphForm *form, PatternTerm slot, const TermId *row) {
  QueryRun *run = form->run;
  if (slot.variable)
    return row[form->columns[slot.variable]];
  const Term *constant = query_constant(run->query, slot.constant);
  if (constant->kind != TERM_BLANK)
    return run->constants[slot.constant];
  TermId node =
      GPOINTER_TO_UINT(g_hash_table_lookup(form->blanks, GUINT_TO_POINTER(slot.constant)));
  if (!node) {
    const bool is_unlabelled = constant->text[0] == '-';
    g_autofree char *stem =
        g_strdup_printf("r%zuq%s%s", form->solutions, is_unlabelled ? "bnodeid" : "",
                        constant->text + is_unlabelled);
    node = make_blank(&run->calculator, stem)->id;
    g_hash_table_insert(form->blanks, GUINT_TO_POINTER(slot.constant), GUINT_TO_POINTER(node));
  }
  return node;
}

static bool is_rdf_triple(const QueryRun *run, const TermId *triple) {
  if (!triple[SLOT_SUBJECT] || !triple[SLOT_PREDICATE] || !triple[SLOT_OBJECT])
    return false;
  const TermKind subject = term_at(run, triple[SLOT_SUBJECT])->kind;
  return (subject == TERM_IRI || subject == TERM_BLANK) &&
         term_at(run, triple[SLOT_PREDICATE])->kind == TERM_IRI;
}

static bool construct(RowReceiver *receiver, const TermId *row, GError **error G_GNUC_UNUSED) {
  GraphForm *form = (GraphForm *)receiver;
  const Query *query = form->run->query;
  form->solutions++;
  if (g_hash_table_size(form->blanks))
    g_hash_table_remove_all(form->blanks);
  for (size_t i = 0; i < query->template.count; i++) {
    TermId triple[SLOT_COUNT];
    for (size_t slot = 0; slot < SLOT_COUNT; slot++)
      triple[slot] = instantiate(form, query->template.items[i].slots[slot], row);
    if (is_rdf_triple(form->run, triple) && !give_triple(form, triple))
      return false;
  }
  return true;
}

static bool note_nodes(RowReceiver *receiver, const TermId *row, GError **error G_GNUC_UNUSED) {
  GraphForm *form = (GraphForm *)receiver;
  for (size_t i = 0; i < form->run->query->select.projection.count; i++)
    if (row[i])
      row_set_add(&form->nodes, &row[i]);
  return true;
}

/* A node's description is its triples in the default graph, with those of the blank nodes that they
 * lead to. */
static void describe(GraphForm *form) {
  QueryRun *run = form->run;
  Triples buffer = {0};
  bool goes_on = !has_failed(run);
  for (size_t next = 0; goes_on && next < form->nodes.rows.count; next++) {
    const Triple pattern = {.subject = *table_row(&form->nodes.rows, next)};
    TripleCursor cursor = find_triples(run, &run->data->default_graph, pattern, false, &buffer);
    for (Triple triple; goes_on && cursor_next(&cursor, &triple);) {
      goes_on =
          give_triple(form, (const TermId[]){triple.subject, triple.predicate, triple.object});
      if (term_at(run, triple.object)->kind == TERM_BLANK)
        row_set_add(&form->nodes, &triple.object);
    }
  }
  vector_clear(&buffer);
}

void evaluate_graph_form(QueryRun *run, RowRange range, RowReceiver *receiver) {
  const Query *query = run->query;
  g_autofree size_t *columns = g_new0(size_t, query->variable_names.count);
  g_autoptr(GHashTable) blanks = g_hash_table_new(NULL, NULL);
  GraphForm form = {{query->form == FORM_CONSTRUCT ? construct : note_nodes},
                    run,
                    receiver,
                    {.rows.width = SLOT_COUNT},
                    columns,
                    blanks,
                    .nodes.rows.width = 1};
  for (size_t i = 0; i < query->select.projection.count; i++)
    columns[query->select.projection.items[i]] = i;
  for (size_t i = 0; i < query->described.count; i++)
    if (query->described.items[i].constant)
      row_set_add(&form.nodes, &run->constants[query->described.items[i].constant]);
  evaluate_rows(run, range, &form.receiver);
  describe(&form);
  row_set_clear(&form.triples);
  row_set_clear(&form.nodes);
}

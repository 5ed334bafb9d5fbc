/* INSERT and DELETE. All solutions are found first, then the deletions are made, and last the
 * insertions, so that an operation never sees its own writes. */
#include "sparql/update/update-run.h"

typedef struct {
  UpdateRun *run;
  const Operation *operation;
  Graph *deleted, *inserted;
  const Terms *terms; /* of the row */
  const TermId *row;  /* the value of variable n is at n - 1. NULL for DATA */
  TermId *blanks;     /* by constant: the node that a template's blank node is in this row */
} Instantiation;

/* NO_TERM for an unbound variable. */
static TermId instantiate(Instantiation *self, Graph *graph, PatternTerm term) {
  if (term.variable) {
    const Term *value = self->row ? terms_get(self->terms, self->row[term.variable - 1]) : NULL;
    return value ? update_import(self->run, graph, value) : NO_TERM;
  }
  const Term *constant = query_constant(self->operation->query, term.constant);
  if (constant->kind != TERM_BLANK)
    return terms_import(graph_terms(graph), constant)->id;
  if (!self->blanks[term.constant])
    self->blanks[term.constant] = update_new_blank(self->run, graph);
  return self->blanks[term.constant];
}

static bool is_resource(const Terms *terms, TermId id) {
  return id && (terms_get(terms, id)->kind == TERM_IRI || terms_get(terms, id)->kind == TERM_BLANK);
}

static bool is_rdf(const Terms *terms, DataQuad quad) {
  return is_resource(terms, quad.subject) && quad.predicate &&
         terms_get(terms, quad.predicate)->kind == TERM_IRI && quad.object;
}

/* A triple with an unbound variable, or that is no RDF, is left out. Returns whether none was. */
static bool instantiate_block(Instantiation *self, const TemplateBlock *block) {
  const Operation *operation = self->operation;
  Graph *graph = block->is_deleted ? self->deleted : self->inserted;
  Terms *terms = graph_terms(graph);
  TermId name = operation->with ? terms_import(terms, operation->with)->id : NO_TERM;
  if (block->graph.variable || block->graph.constant) {
    name = instantiate(self, graph, block->graph);
    if (!is_resource(terms, name))
      return false;
  }
  bool is_whole = true;
  for (size_t i = block->first; i < block->end; i++) {
    const PatternTerm *slots = operation->query->template.items[i].slots;
    DataQuad quad = {.subject = instantiate(self, graph, slots[SLOT_SUBJECT]), .graph = name};
    quad.predicate = instantiate(self, graph, slots[SLOT_PREDICATE]);
    quad.object = instantiate(self, graph, slots[SLOT_OBJECT]);
    if (is_rdf(terms, quad))
      graph_add_quad(graph, quad);
    else
      is_whole = false;
  }
  return is_whole;
}

static bool instantiate_row(Instantiation *self) {
  const Operation *operation = self->operation;
  memset(self->blanks, 0, terms_count(operation->query->constants) * sizeof *self->blanks);
  bool is_whole = true;
  for (size_t i = 0; i < operation->blocks.count; i++)
    is_whole &= instantiate_block(self, &operation->blocks.items[i]);
  return is_whole;
}

static bool choose_dataset(const Operation *operation, QueryData *data, GError **error) {
  const Query *query = operation->query;
  if (query->from.count || query->from_named.count)
    return apply_dataset_clauses(query, data, error);
  TermId name = operation->with ? id_in(data->terms, operation->with) : NO_TERM;
  return query_data_set_default(data, &(TermIds){.items = &name, .count = 1}, error);
}

static bool instantiate_solutions(Instantiation *self, Graph *whole, shex_validator *validator,
                                  GError **error) {
  const Query *query = self->operation->query;
  const UpdateOptions *options = self->run->options;
  g_autoptr(QueryData) data = query_data_new(whole);
  g_auto(Table) rows = {0};
  const AnswerOptions answer = {.range = query->select.range,
                                .allows_services = options->allows_services};
  if (!choose_dataset(self->operation, data, error) ||
      !answer_with_shex((ShexAnswerer){options->sparql, validator}, query, data, answer, &rows,
                        error))
    return false;
  self->terms = data->terms;
  for (size_t i = 0; i < rows.count; i++) {
    self->row = table_row(&rows, i);
    instantiate_row(self);
  }
  return true;
}

static bool find_changes(Instantiation *self, GError **error) {
  if (!self->operation->query->select.where)
    return instantiate_row(self) ||
           fail(error, SHEX_CODE_SYNTAX, "a literal cannot be the subject of a triple");
  UpdateTarget *target = self->run->target;
  shex_validator *validator = NULL;
  Graph *whole = target->lend(target, &validator, error);
  if (!whole)
    return false;
  const bool found = instantiate_solutions(self, whole, validator, error);
  target->give_back(target);
  return found;
}

bool update_modify(UpdateRun *run, const Operation *operation, GError **error) {
  g_autoptr(shex_graph) deleted = shex_graph_new();
  g_autoptr(shex_graph) inserted = shex_graph_new();
  g_autofree TermId *blanks = g_new(TermId, terms_count(operation->query->constants));
  Instantiation self = {run, operation, deleted, inserted, .blanks = blanks};
  return find_changes(&self, error) && run->target->remove(run->target, deleted, error) &&
         run->target->add(run->target, inserted, error);
}

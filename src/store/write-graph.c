#include "store/write-graph.h"

#include "core/graph/parts.h"
#include "store/spelling.h"
#include "store/virtual.h"

#include <string.h>

/* A large unit can be spilled only between two calls. */
enum { QUADS_PER_CALL = 50000 };

typedef struct {
  TermId id, spelling;
} Imported;

typedef struct {
  Store *store;
  Graph *graph;
  GraphWrite how;
  Imported *imported;  /* by the graph's ids; zeroes until needed */
  uint64_t workspaces; /* the store's count, when those were imported */
  GString *label;      /* starts with a prefix that no blank node of the store has */
  size_t prefix_length;
} GraphWriter;

static bool refuse_term(const Term *term, const char *what, GError **error) {
  g_autofree char *text = shex_term_to_string(term);
  return fail(error, SHEX_CODE_UNSUPPORTED, "a Redland store cannot hold %s: %s", what, text);
}

static bool check_for_store(const Term *const terms[QUAD_PARTS], bool has_contexts,
                            GError **error) {
  const Term *predicate = terms[PREDICATE];
  if (predicate->length == strlen(CONFORMS_TO_IRI) && strcmp(predicate->text, CONFORMS_TO_IRI) == 0)
    return refuse_term(predicate, "a predicate that follows from the data", error);
  if (terms[CONTEXT] && !has_contexts)
    return refuse_term(terms[CONTEXT], "a named graph unless it has contexts", error);
  for (QuadPart part = 0; part < QUAD_PARTS && terms[part]; part++) {
    if (term_needs_rdf12(terms[part]))
      return refuse_term(terms[part],
                         terms[part]->kind == TERM_TRIPLE ? "a triple term" : "a base direction",
                         error);
    if (terms[part]->kind == TERM_LITERAL ? part != OBJECT
                                          : part == PREDICATE && terms[part]->kind != TERM_IRI)
      return refuse_term(terms[part], "this term in that place of a statement", error);
  }
  return true;
}

static bool check_quads(const Store *store, const Terms *terms, const DataQuads *quads,
                        GError **error) {
  const bool has_contexts = store_has_contexts(store);
  for (size_t i = 0; i < quads->count; i++) {
    const DataQuad quad = quads->items[i];
    const Term *const parts[] = {terms_get(terms, quad.subject), terms_get(terms, quad.predicate),
                                 terms_get(terms, quad.object), terms_get(terms, quad.graph)};
    if (!check_for_store(parts, has_contexts, error))
      return false;
  }
  return true;
}

/* A blank node that had no label is in no store, so it always gets a new one. */
static Imported import_term(GraphWriter *writer, Terms *into, TermId id) {
  Imported *imported = &writer->imported[id];
  const Term *term = terms_get(graph_terms(writer->graph), id);
  if (!term || imported->id)
    return *imported;
  if (term->kind != TERM_BLANK || (writer->how.keeps_labels && !term->anonymous)) {
    imported->id = import_plainly(into, term, &imported->spelling);
    return *imported;
  }
  GString *label = g_string_truncate(writer->label, writer->prefix_length);
  graph_append_lasting_label(writer->graph, term, label);
  imported->id = terms_intern(into, TERM_BLANK, label->str, label->len, NULL)->id;
  return *imported;
}

static void import_quads(GraphWriter *writer, Terms *into, const DataQuad *given, size_t count,
                         QuadList *quads) {
  if (writer->workspaces != writer->store->workspaces)
    memset(writer->imported, 0, terms_count(graph_terms(writer->graph)) * sizeof(Imported));
  writer->workspaces = writer->store->workspaces;
  for (size_t i = 0; i < count; i++) {
    const TermId ids[QUAD_PARTS] = {given[i].subject, given[i].predicate, given[i].object,
                                    given[i].graph};
    Quad quad;
    for (QuadPart part = 0; part < QUAD_PARTS; part++)
      quad.parts[part] = import_term(writer, into, ids[part]).id;
    quad.spelling = writer->imported[given[i].object].spelling;
    if (writer->how.kind == WRITE_REMOVE_MATCHES) {
      quad.parts[CONTEXT] = context_of(quad);
      quad.spelling = ANY_SPELLING;
    }
    vector_push(quads, quad);
  }
}

/* A subject is cleared only where it is first met, in whichever part of the graph. Where each
 * context is a scope, it is cleared in the scopes that the graph has it in. */
static bool clear_subjects(Store *store, const QuadList *quads, GError **error) {
  const Terms *terms = store->workspace->contents.terms;
  Terms *replaced = store->unit.replaced;
  g_auto(QuadList) patterns = {0};
  for (size_t i = 0; i < quads->count; i++) {
    const Term *subject = terms_get(terms, quads->items[i].parts[SUBJECT]);
    const TermId context =
        store->workspace->rules->by_context ? context_of(quads->items[i]) : NO_TERM;
    const Term *name = context && context != DEFAULT_CONTEXT
                           ? terms_import(replaced, terms_get(terms, context))
                           : NULL;
    const TermId known = terms_count(replaced);
    if (subject->kind == TERM_IRI &&
        terms_intern(replaced, TERM_LITERAL, subject->text, subject->length, name)->id >= known)
      vector_push(&patterns, (Quad){{subject->id, NO_TERM, NO_TERM, context}, NO_TERM});
  }
  return store_call(store,
                    (WriteCall){WRITE_REMOVE_MATCHES, patterns.items, patterns.count, UNIT_CALL},
                    NULL, error);
}

static bool write_some(GraphWriter *writer, const DataQuad *given, size_t count, GError **error) {
  Store *store = writer->store;
  const bool adds = write_adds(writer->how.kind);
  g_auto(QuadList) quads = {0};
  import_quads(writer, store_start_call(store), given, count, &quads);
  for (size_t i = 0; adds && !store->unit.has_target && i < count; i++)
    store->unit.has_target = targets_select_by(&store->workspace->checker->targets, quads.items[i]);
  const WriteCall call = {writer->how.kind, quads.items, count, UNIT_CALL};
  const bool written = (!writer->how.replaces || clear_subjects(store, &quads, error)) &&
                       store_call(store, call, NULL, error);
  return store_end_call(store, written, error);
}

/* The parts of one graph share a prefix and the subjects that they have replaced. */
static void follow_graph(OpenUnit *unit, const Graph *graph) {
  if (graph_series(graph) && graph_series(graph) == unit->series)
    return;
  g_free(unit->label_prefix);
  g_clear_pointer(&unit->replaced, terms_free);
  unit->label_prefix = random_label_prefix();
  unit->series = graph_series(graph);
}

static bool write_quads(Store *store, GraphWrite how, Graph *graph, const DataQuads *quads,
                        GError **error) {
  if (!quads->count)
    return true;
  follow_graph(&store->unit, graph);
  if (how.replaces && !store->unit.replaced)
    store->unit.replaced = terms_new();
  g_autofree Imported *imported = g_new0(Imported, terms_count(graph_terms(graph)));
  g_autoptr(GString) label = g_string_new(store->unit.label_prefix);
  GraphWriter writer = {store, graph, how, imported, store->workspaces, label, label->len};
  for (size_t first = 0; first < quads->count; first += QUADS_PER_CALL)
    if (!write_some(&writer, quads->items + first, MIN(quads->count - first, QUADS_PER_CALL),
                    error))
      return false;
  return true;
}

static bool list_quads(const Store *store, GraphWrite how, Graph *graph, DataQuads *quads,
                       GError **error) {
  return graph_quads(graph, quads, error) &&
         (!write_adds(how.kind) || check_quads(store, graph_terms(graph), quads, error));
}

bool store_write_in_unit(Store *store, GraphWrite how, Graph *graph, GError **error) {
  DataQuads quads = {0};
  const bool written =
      list_quads(store, how, graph, &quads, error) && write_quads(store, how, graph, &quads, error);
  vector_clear(&quads);
  return written;
}

/* The report is cleared first, so that it is not empty after a failure only if the schema is why.
 */
bool store_write_graph(Store *store, shex_store_action action, Graph *graph, GError **error) {
  static const GraphWrite HOW[] = {
      [SHEX_STORE_ADD] = {.kind = WRITE_ADD},
      [SHEX_STORE_REMOVE] = {WRITE_REMOVE_ANY_SPELLING, .keeps_labels = true},
      [SHEX_STORE_REPLACE] = {WRITE_ADD, .replaces = true},
      [SHEX_STORE_ADD_WITH_LABELS] = {WRITE_ADD, .keeps_labels = true}};
  workspace_clear_report(store->workspace);
  DataQuads quads = {0};
  const Joining joining =
      list_quads(store, HOW[action], graph, &quads, error)
          ? store_join_unit(store, store->settings->gathering == GATHER_UNTIL_SYNC, error)
          : JOIN_FAILED;
  const bool written =
      joining != JOIN_FAILED && write_quads(store, HOW[action], graph, &quads, error);
  vector_clear(&quads);
  return store_leave_unit(store, joining, written, error);
}

#include "store/add-graph.h"

#include "store/virtual.h"

#include <string.h>

typedef struct {
  const Terms *from;
  Terms *into;
  TermId *ids;    /* in `into`, by those in `from`; NO_TERM until needed */
  GString *label; /* starts with a prefix that no blank node of the store has */
  size_t prefix_length;
} TermImport;

static bool refuse_term(const Term *term, const char *what, GError **error) {
  g_autoptr(GString) text = g_string_new(NULL);
  append_term(text, term);
  return fail(error, SHEX_CODE_UNSUPPORTED, "a Redland store cannot hold %s: %s", what, text->str);
}

static bool import_term(TermImport *import, TermId id, TermId *imported, GError **error) {
  const Term *term = terms_get(import->from, id);
  if (term && !import->ids[id] && term_needs_rdf12(term))
    return refuse_term(term, term->kind == TERM_TRIPLE ? "a triple term" : "a base direction",
                       error);
  if (term && !import->ids[id] && term->kind == TERM_BLANK) {
    GString *label =
        g_string_append(g_string_truncate(import->label, import->prefix_length), term->text);
    import->ids[id] = terms_intern(import->into, TERM_BLANK, label->str, label->len, NULL)->id;
  } else if (term && !import->ids[id]) {
    import->ids[id] = terms_import(import->into, term)->id;
  }
  *imported = import->ids[id];
  return true;
}

static bool import_quad(TermImport *import, DataQuad given, bool has_contexts, QuadList *quads,
                        GError **error) {
  const TermId parts[QUAD_PARTS] = {given.subject, given.predicate, given.object, given.graph};
  const Term *predicate = terms_get(import->from, given.predicate);
  if (!import->ids[given.predicate] && strcmp(predicate->text, CONFORMS_TO_IRI) == 0)
    return refuse_term(predicate, "a predicate that follows from the data", error);
  if (given.graph && !has_contexts)
    return refuse_term(terms_get(import->from, given.graph), "a named graph unless it has contexts",
                       error);
  Quad quad = {0};
  for (QuadPart part = 0; part < QUAD_PARTS; part++)
    if (!import_term(import, parts[part], &quad.parts[part], error))
      return false;
  vector_push(quads, quad);
  return true;
}

static bool import_graph(Graph *graph, Terms *into, bool has_contexts, QuadList *quads,
                         GError **error) {
  DataQuads given = {0};
  bool imported = graph_quads(graph, &given, error);
  g_autofree TermId *ids = g_new0(TermId, terms_count(graph_terms(graph)));
  g_autoptr(GString) label = g_string_new(NULL);
  g_autoptr(GRand) random = g_rand_new(); /* the shared one would be the same after a fork */
  g_string_printf(label, "b%08x%08x_", g_rand_int(random), g_rand_int(random));
  TermImport import = {graph_terms(graph), into, ids, label, label->len};
  for (size_t i = 0; imported && i < given.count; i++)
    imported = import_quad(&import, given.items[i], has_contexts, quads, error);
  vector_clear(&given);
  return imported;
}

bool store_add_graph(Store *store, Graph *graph, bool has_contexts, GError **error) {
  g_auto(QuadList) quads = {0};
  Terms *terms = store_start_call(store);
  workspace_clear_report(store->workspace);
  const bool added =
      import_graph(graph, terms, has_contexts, &quads, error) &&
      store_call(store, (WriteCall){WRITE_ADD, quads.items, quads.count, UNIT_CALL}, NULL, error);
  store_end_call(store);
  return added;
}

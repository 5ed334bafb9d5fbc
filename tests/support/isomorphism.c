#include "isomorphism.h"

#include "support.h"

enum { QUAD_TERMS = 4 };

typedef struct {
  const Term *terms[QUAD_TERMS];
  bool taken;
} Statement;

static bool collect(const shex_term *subject, const shex_term *predicate, const shex_term *object,
                    const shex_term *graph, void *statements, GError **error G_GNUC_UNUSED) {
  const Statement statement = {{subject, predicate, object, graph}, false};
  g_array_append_val(statements, statement);
  return true;
}

static GArray *statements_of(Graph *graph) {
  GArray *statements = g_array_new(FALSE, FALSE, sizeof(Statement));
  ck_assert(shex_graph_foreach_quad(graph, collect, statements, NULL));
  return statements;
}

/* `pairs` holds the blank nodes matched so far: one of each graph in turn. */
static bool match_term(GPtrArray *pairs, const Term *a, const Term *b) {
  if (a && b && a->kind == TERM_TRIPLE && b->kind == TERM_TRIPLE) {
    for (TriplePart part = 0; part < PART_COUNT; part++)
      if (!match_term(pairs, term_part(a, part), term_part(b, part)))
        return false;
    return true;
  }
  if (!a || !b || a->kind != TERM_BLANK || b->kind != TERM_BLANK)
    return term_equal(a, b);
  for (size_t i = 0; i < pairs->len; i += 2)
    if (pairs->pdata[i] == a || pairs->pdata[i + 1] == b)
      return pairs->pdata[i] == a && pairs->pdata[i + 1] == b;
  g_ptr_array_add(pairs, (gpointer)a);
  g_ptr_array_add(pairs, (gpointer)b);
  return true;
}

static bool match_statement(GPtrArray *pairs, const Statement *a, const Statement *b) {
  for (size_t i = 0; i < QUAD_TERMS; i++)
    if (!match_term(pairs, a->terms[i], b->terms[i]))
      return false;
  return true;
}

static bool match_from(const GArray *a, GArray *b, size_t index, GPtrArray *pairs) {
  if (index == a->len)
    return true;
  const int matched = (int)pairs->len;
  for (size_t i = 0; i < b->len; i++) {
    Statement *candidate = &g_array_index(b, Statement, i);
    if (candidate->taken)
      continue;
    candidate->taken = true;
    if (match_statement(pairs, &g_array_index(a, Statement, index), candidate) &&
        match_from(a, b, index + 1, pairs))
      return true;
    candidate->taken = false;
    g_ptr_array_set_size(pairs, matched);
  }
  return false;
}

bool are_isomorphic(Graph *a, Graph *b) {
  g_autoptr(GArray) a_statements = statements_of(a);
  g_autoptr(GArray) b_statements = statements_of(b);
  g_autoptr(GPtrArray) pairs = g_ptr_array_new();
  return a_statements->len == b_statements->len && match_from(a_statements, b_statements, 0, pairs);
}

char *quads_text(Graph *graph) {
  g_autoptr(GArray) statements = statements_of(graph);
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < statements->len; i++) {
    const Term *const *terms = g_array_index(statements, Statement, i).terms;
    for (size_t at = 0; at < QUAD_TERMS && terms[at]; at++) {
      append_term(text, terms[at]);
      g_string_append_c(text, ' ');
    }
    g_string_append(text, ".\n");
  }
  return g_string_free(text, FALSE);
}

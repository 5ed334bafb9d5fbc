#include "core/compile/includes.h"

#include "core/base/limits.h"

enum { DEEPEST_CLAUSE = 4 * LIMIT_NESTING };

/* Vertices are the term ids of the labels. */
static void add_edges(Digraph *graph, TermId from, const Clause *clause) {
  if (clause->kind == TRIPLE_INCLUDE) {
    if (clause->operands.count)
      vector_push(&graph->edges, (DigraphEdge){from, clause->operands.items[0]->source->label->id});
    return;
  }
  for (size_t i = 0; i < clause->operands.count; i++)
    add_edges(graph, from, clause->operands.items[i]);
}

static bool refuse_cycle(const Schema *schema, const Digraph *graph, uint32_t edge, Location where,
                         GError **error) {
  const Document *document = schema->document;
  g_autoptr(GString) path = g_string_new(NULL);
  Numbers cycle = {0};
  digraph_cycle(graph, edge, &cycle);
  append_display_term(path, document->names, NULL,
                      terms_get(document->terms, graph->edges.items[edge].from));
  for (size_t i = 0; i < cycle.count; i++)
    append_display_term(g_string_append(path, i ? ", which includes " : " includes "),
                        document->names, NULL,
                        terms_get(document->terms, graph->edges.items[cycle.items[i]].to));
  vector_clear(&cycle);
  return fail_at(error, SHEX_CODE_CYCLE, where, "a cycle of includes: %s", path->str);
}

/* Adds what an operand, which has been measured, says of its group. */
static void add_operand(Clause *clause, const Clause *operand) {
  clause->depth = MAX(clause->depth, operand->depth + 1);
  clause->predicate_bits |= operand->predicate_bits;
  clause->is_active |= operand->is_active;
  clause->undefined = clause->undefined ? clause->undefined : operand->undefined;
}

/* What the clause includes has been measured already, so this recurses only as deep as the text. */
static void measure(Clause *clause) {
  if (clause->size)
    return;
  const TripleExpr *source = clause->source;
  uint64_t size = 1;
  size_t empty_operands = 0;
  for (size_t i = 0; i < clause->operands.count; i++) {
    Clause *operand = clause->operands.items[i];
    measure(operand);
    size += operand->size;
    empty_operands += operand->can_be_empty;
    add_operand(clause, operand);
  }
  clause->size = (uint32_t)MIN(size, (uint64_t)LIMIT_EXPANDED_EXPRESSIONS + 1);
  if (clause->kind == TRIPLE_CONSTRAINT) {
    clause->predicate_bits = predicate_bit(source->predicate->id);
    clause->is_active = source->inverse;
    clause->can_be_empty = !source->min;
  } else {
    const size_t enough = clause->kind == TRIPLE_ONE_OF ? 1 : clause->operands.count;
    clause->is_active |= source->actions.count > 0;
    clause->can_be_empty = !source->min || empty_operands >= enough;
  }
}

static bool check_sizes(const Schema *schema, GError **error) {
  uint64_t total = 0;
  for (size_t i = 0; i < schema->exprs.count; i++) {
    const Expr *expr = schema->exprs.items[i];
    if (expr->kind != EXPR_SHAPE || !expr->clause)
      continue;
    measure(expr->clause);
    total += expr->clause->size;
    if (total > LIMIT_EXPANDED_EXPRESSIONS)
      return fail_at(error, SHEX_CODE_LIMIT, expr->source->where,
                     "with its includes expanded, the schema is beyond the limit of %d triple "
                     "expressions",
                     LIMIT_EXPANDED_EXPRESSIONS);
    if (expr->clause->depth > DEEPEST_CLAUSE)
      return fail_at(error, SHEX_CODE_LIMIT, expr->source->where,
                     "with its includes expanded, this shape nests beyond the limit of %d levels",
                     DEEPEST_CLAUSE);
  }
  return true;
}

bool check_includes(const Schema *schema, const LabelledClauses *labelled, GError **error) {
  if (!labelled->count)
    return check_sizes(schema, error);
  g_auto(Digraph) graph = {.size = terms_count(schema->document->terms)};
  g_autofree Clause **clause_of = g_new0(Clause *, graph.size);
  for (size_t i = 0; i < labelled->count; i++) {
    Clause *clause = labelled->items[i];
    clause_of[clause->source->label->id] = clause;
    add_edges(&graph, clause->source->label->id, clause);
  }
  digraph_analyse(&graph);
  for (uint32_t edge = 0; edge < graph.edges.count; edge++)
    if (digraph_on_cycle(&graph, edge))
      return refuse_cycle(schema, &graph, edge,
                          clause_of[graph.edges.items[edge].from]->source->where, error);
  for (uint32_t i = 0; i < graph.size; i++)
    if (clause_of[graph.order[i]])
      measure(clause_of[graph.order[i]]);
  return check_sizes(schema, error);
}

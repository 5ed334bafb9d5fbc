/* The paper's dependency graph (Definition 5). Its vertices are the goals, then for each label one
 * that stands for its descendants, then the disjuncts. With those, a label depends on the operands
 * of an OR that extend it and not on the others. */
#include "core/compile/dependencies.h"

#include "core/compile/hierarchy.h"

enum { MOST_STEPS_SHOWN = 40 };

typedef enum {
  LINK_SILENT, /* between two vertices of one label */
  LINK_EXTENDS,
  LINK_EXTENDED_BY,
  LINK_REFERS,
  LINK_NOT,
  LINK_EXTRA
} LinkKind;

typedef struct {
  LinkKind kind;
  const ShapeExpr *source;
} Link;

typedef struct {
  const Schema *schema;
  Digraph graph;
  VECTOR(Link) links; /* one for each edge */
  Numbers referrers;  /* the vertices whose own expression consults the typing */
  Numbers owners;     /* by vertex after the goals: its label */
} Links;

static void links_clear(Links *links) {
  digraph_clear(&links->graph);
  vector_clear(&links->links);
  vector_clear(&links->owners);
  vector_clear(&links->referrers);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Links, links_clear)

static void add_link(Links *links, uint32_t from, uint32_t to, LinkKind kind,
                     const ShapeExpr *source) {
  vector_push(&links->graph.edges, (DigraphEdge){from, to});
  vector_push(&links->links, (Link){kind, source});
}

static Links links_new(const Schema *schema) {
  Links links = {.schema = schema};
  for (LabelId id = 0; id < schema->labels.count; id++)
    vector_push(&links.owners, id);
  for (LabelId id = 0; id < schema->labels.count; id++)
    for (size_t i = 0; i < schema->labels.items[id].disjuncts.count; i++)
      vector_push(&links.owners, id);
  links.graph.size = (uint32_t)(schema->goals.count + links.owners.count);
  return links;
}

static uint32_t descendants_vertex(const Schema *schema, LabelId label) {
  return (uint32_t)schema->goals.count + label;
}

static uint32_t disjunct_vertex(const Schema *schema, const Disjunct *disjunct) {
  return (uint32_t)(schema->goals.count + schema->labels.count) + disjunct->id;
}

static void append_vertex(GString *out, const Links *links, uint32_t vertex) {
  const Schema *schema = links->schema;
  if (vertex < start_goal(schema))
    append_label(out, schema, vertex % (GoalId)schema->labels.count);
  else if (vertex >= schema->goals.count)
    append_label(out, schema, links->owners.items[vertex - schema->goals.count]);
  else
    append_label(g_string_append(out, "a shape nested in "), schema,
                 schema->goals.items[vertex].expr->owner);
}

static void append_cycle(GString *out, const Links *links, const Numbers *cycle) {
  static const char *const verbs[] = {[LINK_EXTENDS] = "extends",
                                      [LINK_EXTENDED_BY] = "is extended by",
                                      [LINK_REFERS] = "refers to",
                                      [LINK_NOT] = "refers under NOT to",
                                      [LINK_EXTRA] = "refers on an EXTRA predicate to"};
  size_t shown = 0;
  append_vertex(out, links, links->graph.edges.items[cycle->items[0]].from);
  for (size_t i = 0; i < cycle->count; i++) {
    const LinkKind kind = links->links.items[cycle->items[i]].kind;
    if (kind == LINK_SILENT)
      continue;
    if (shown++ == MOST_STEPS_SHOWN) {
      g_string_append(out, ", and so on");
      return;
    }
    g_string_append_printf(out, "%s %s ", i ? ", which" : "", verbs[kind]);
    append_vertex(out, links, links->graph.edges.items[cycle->items[i]].to);
  }
}

/* For a cycle of references on one node, where a reference leads on to a descendant. */
static void hint_at_descendants(Diagnostic *problem, const Links *links, const Numbers *cycle) {
  uint32_t reference = cycle->items[0];
  for (size_t i = 1; i < cycle->count; i++) {
    const LinkKind kind = links->links.items[cycle->items[i]].kind;
    reference = kind == LINK_REFERS ? cycle->items[i] : reference;
    if (kind != LINK_EXTENDED_BY)
      continue;
    g_autoptr(GString) name = g_string_new(NULL);
    append_vertex(name, links, links->graph.edges.items[reference].to);
    diagnostic_add_hint(problem,
                        "@%s also stands for its descendants, so to ask for its own "
                        "definition, write 'EXTENDS @%s { }' in place of '@%s'",
                        name->str, name->str, name->str);
    return;
  }
}

static void refuse_cycle(const Links *links, uint32_t edge, const char *what, Problems *problems) {
  const Link *link = &links->links.items[edge];
  Numbers cycle = {0};
  digraph_cycle(&links->graph, edge, &cycle);
  g_autoptr(GString) path = g_string_new(NULL);
  append_cycle(path, links, &cycle);
  Diagnostic *problem =
      problems_add(problems, SHEX_CODE_CYCLE, link->source->where, "%s: %s", what, path->str);
  for (size_t i = 1; problem && i < MIN(cycle.count, MOST_STEPS_SHOWN); i++) {
    const Link *step = &links->links.items[cycle.items[i]];
    if (step->kind != LINK_SILENT && step->source)
      diagnostic_add_related(problem, step->source->where, "a step of the cycle");
  }
  if (problem && link->kind == LINK_REFERS)
    hint_at_descendants(problem, links, &cycle);
  vector_clear(&cycle);
}

/* Refuses the cycles that have a link of a kind from `first` to `last`: one of each component. */
static void check_cycles(Links *links, LinkKind first, LinkKind last, const char *what,
                         Problems *problems) {
  const Digraph *graph = &links->graph;
  digraph_analyse(&links->graph);
  g_autofree bool *refused = g_new0(bool, graph->size);
  for (uint32_t edge = 0; edge < links->links.count; edge++) {
    const LinkKind kind = links->links.items[edge].kind;
    bool *is_refused = &refused[graph->component[graph->edges.items[edge].from]];
    if (kind < first || kind > last || *is_refused || !digraph_on_cycle(graph, edge))
      continue;
    *is_refused = true;
    refuse_cycle(links, edge, what, problems);
  }
}

static bool is_junction(const Expr *expr) {
  return expr->kind == EXPR_OR || expr->kind == EXPR_AND || expr->kind == EXPR_NOT;
}

/* What a definition asks of the node itself. */
static void link_same_node(Links *links, uint32_t from, const Expr *expr, bool with_references) {
  for (size_t i = 0; is_junction(expr) && i < expr->operands.count; i++)
    link_same_node(links, from, expr->operands.items[i], with_references);
  for (size_t i = 0; expr->kind == EXPR_SHAPE && i < expr->extends.count; i++)
    add_link(links, from, exact_goal(links->schema, expr->extends.items[i]), LINK_EXTENDS,
             expr->source->shape.extends.items[i]);
  if (expr->kind == EXPR_REFERENCE && with_references)
    add_link(links, from, expr->goal, LINK_REFERS, expr->source);
}

/* A label leads to its own definition and to its descendants, and a definition to its disjuncts. */
static void link_dispatch(Links *links, LabelId id) {
  const Schema *schema = links->schema;
  const Label *label = &schema->labels.items[id];
  const uint32_t descendants = descendants_vertex(schema, id);
  add_link(links, id, exact_goal(schema, id), LINK_SILENT, NULL);
  for (size_t i = 0; i < label->disjuncts.count; i++)
    add_link(links, exact_goal(schema, id), disjunct_vertex(schema, &label->disjuncts.items[i]),
             LINK_SILENT, NULL);
  if (label->children.count)
    add_link(links, id, descendants, LINK_SILENT, NULL);
  for (size_t i = 0; i < label->children.count; i++) {
    const Disjunct *child = label->children.items[i];
    add_link(links, descendants, disjunct_vertex(schema, child), LINK_EXTENDED_BY, NULL);
    if (schema->labels.items[child->label].children.count)
      add_link(links, descendants, descendants_vertex(schema, child->label), LINK_EXTENDED_BY,
               NULL);
  }
}

void check_reference_cycles(const Schema *schema, Problems *problems) {
  g_auto(Links) extensions = links_new(schema);
  g_auto(Links) references = links_new(schema);
  for (LabelId id = 0; id < schema->labels.count; id++) {
    const Label *label = &schema->labels.items[id];
    link_same_node(&extensions, exact_goal(schema, id), label->definition, false);
    for (size_t i = 0; i < label->disjuncts.count; i++)
      link_same_node(&references, disjunct_vertex(schema, &label->disjuncts.items[i]),
                     label->disjuncts.items[i].expr, true);
    link_dispatch(&references, id);
  }
  check_cycles(&extensions, LINK_EXTENDS, LINK_EXTENDS, "a cycle of EXTENDS", problems);
  check_cycles(&references, LINK_REFERS, LINK_REFERS,
               "a cycle of references that passes no triple constraint", problems);
}

/* How an expression bears on the goal that it stands in. */
typedef struct {
  uint32_t from;
  LinkKind around; /* LINK_REFERS, unless a shape around it is negated or has it on an EXTRA */
  bool negated;    /* under an odd number of NOTs since the last triple constraint */
} Bearing;

static LinkKind kind_of(Bearing bearing) {
  return bearing.negated ? LINK_NOT : bearing.around;
}

static void link_expr(Links *links, Bearing bearing, const Expr *expr);

/* The constraints of `clause`, in `shape` or in an ancestor, where only EXTRA adds anything. */
static void link_values(Links *links, Bearing bearing, const Expr *shape, const Clause *clause,
                        bool inherited) {
  for (size_t i = 0; i < clause->operands.count; i++)
    link_values(links, bearing, shape, clause->operands.items[i], inherited);
  if (!clause->value)
    return;
  const bool extra = shape_has_extra(shape, clause->source->predicate);
  if (extra || !inherited)
    link_expr(links, (Bearing){bearing.from, extra ? LINK_EXTRA : kind_of(bearing), false},
              clause->value);
}

static void link_shape(Links *links, Bearing bearing, const Expr *shape) {
  if (shape->clause)
    link_values(links, bearing, shape, shape->clause, false);
  for (size_t i = 0; i < shape->extends.count; i++)
    add_link(links, bearing.from, shape->extends.items[i],
             bearing.negated ? LINK_NOT : LINK_EXTENDS, shape->source);
  if (!shape->source->shape.extra.count)
    return;
  Disjuncts ancestors = {0};
  hierarchy_ancestors(links->schema, shape->extends, NO_PICKS, &ancestors);
  for (size_t i = 0; i < ancestors.count; i++)
    if (ancestors.items[i]->clause)
      link_values(links, bearing, shape, ancestors.items[i]->clause, true);
  vector_clear(&ancestors);
}

static void link_expr(Links *links, Bearing bearing, const Expr *expr) {
  bearing.negated ^= expr->kind == EXPR_NOT;
  for (size_t i = 0; is_junction(expr) && i < expr->operands.count; i++)
    link_expr(links, bearing, expr->operands.items[i]);
  if (expr->kind == EXPR_SHAPE)
    link_shape(links, bearing, expr);
  if (expr->kind != EXPR_REFERENCE && expr->kind != EXPR_NESTED)
    return;
  add_link(links, bearing.from, expr->goal, kind_of(bearing), expr->source);
  if (!expr->direct)
    vector_push(&links->referrers, bearing.from);
}

/* As few strata as can be: a new one starts only at a negative link. */
static void assign_strata(Schema *schema, const Links *links) {
  const Digraph *graph = &links->graph;
  g_autofree uint32_t *strata = g_new0(uint32_t, graph->size); /* by component */
  for (uint32_t i = 0; i < graph->size; i++) {
    const uint32_t vertex = graph->order[i];
    uint32_t *stratum = &strata[graph->component[vertex]];
    for (uint32_t j = graph->starts[vertex]; j < graph->starts[vertex + 1]; j++) {
      const uint32_t edge = graph->outgoing[j];
      const uint32_t below = strata[graph->component[graph->edges.items[edge].to]];
      *stratum = MAX(*stratum, below + (links->links.items[edge].kind >= LINK_NOT));
    }
  }
  for (GoalId goal = 0; goal < schema->goals.count; goal++) {
    schema->goals.items[goal].stratum = strata[graph->component[goal]];
    schema->stratum_count = MAX(schema->stratum_count, strata[graph->component[goal]] + 1);
  }
}

static void find_local_goals(Schema *schema, const Links *links) {
  const Digraph *graph = &links->graph;
  g_autofree bool *refers = g_new0(bool, graph->size); /* by component */
  for (size_t i = 0; i < links->referrers.count; i++)
    refers[graph->component[links->referrers.items[i]]] = true;
  for (uint32_t i = 0; i < graph->size; i++) {
    const uint32_t vertex = graph->order[i];
    for (uint32_t j = graph->starts[vertex]; j < graph->starts[vertex + 1]; j++)
      refers[graph->component[vertex]] |=
          refers[graph->component[graph->edges.items[graph->outgoing[j]].to]];
  }
  for (GoalId goal = 0; goal < schema->goals.count; goal++)
    schema->goals.items[goal].is_local = !refers[graph->component[goal]];
}

void stratify(Schema *schema, Problems *problems) {
  g_auto(Links) links = links_new(schema);
  for (LabelId id = 0; id < schema->labels.count; id++) {
    const Label *label = &schema->labels.items[id];
    for (size_t i = 0; i < label->disjuncts.count; i++) {
      const Disjunct *disjunct = &label->disjuncts.items[i];
      link_expr(&links, (Bearing){disjunct_vertex(schema, disjunct), LINK_REFERS, false},
                disjunct->expr);
    }
    link_dispatch(&links, id);
  }
  for (GoalId goal = start_goal(schema); goal < schema->goals.count; goal++)
    if (schema->goals.items[goal].expr)
      link_expr(&links, (Bearing){goal, LINK_REFERS, false}, schema->goals.items[goal].expr);
  check_cycles(&links, LINK_NOT, LINK_EXTRA, "a cycle through NOT or EXTRA has no meaning",
               problems);
  assign_strata(schema, &links);
  find_local_goals(schema, &links);
}

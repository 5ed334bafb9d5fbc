#include "compile/dependencies.h"

#include "compile/hierarchy.h"

enum { MOST_STEPS_SHOWN = 40 };

typedef enum {
  LINK_SILENT, /* between two goals of one label */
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

/* The vertices are goals. */
typedef struct {
  const Schema *schema;
  Digraph graph;
  VECTOR(Link) links; /* one for each edge */
} Links;

static void links_clear(Links *links) {
  digraph_clear(&links->graph);
  vector_clear(&links->links);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Links, links_clear)

static void link_goals(Links *links, GoalId from, GoalId to, LinkKind kind,
                       const ShapeExpr *source) {
  vector_push(&links->graph.edges, (DigraphEdge){from, to});
  vector_push(&links->links, (Link){kind, source});
}

static void append_goal(GString *out, const Schema *schema, GoalId goal) {
  if (goal < start_goal(schema))
    append_label(out, schema, goal % (GoalId)schema->labels.count);
  else
    append_label(g_string_append(out, "a shape nested in "), schema,
                 schema->goals.items[goal].expr->owner);
}

static bool refuse_cycle(const Links *links, uint32_t edge, const char *what, GError **error) {
  static const char *const verbs[] = {[LINK_EXTENDS] = "extends",
                                      [LINK_EXTENDED_BY] = "is extended by",
                                      [LINK_REFERS] = "refers to",
                                      [LINK_NOT] = "refers under NOT to",
                                      [LINK_EXTRA] = "refers on an EXTRA predicate to"};
  g_autoptr(GString) path = g_string_new(NULL);
  Numbers cycle = {0};
  digraph_cycle(&links->graph, edge, &cycle);
  append_goal(path, links->schema, links->graph.edges.items[edge].from);
  for (size_t i = 0; i < cycle.count; i++) {
    const LinkKind kind = links->links.items[cycle.items[i]].kind;
    if (i == MOST_STEPS_SHOWN)
      g_string_append(path, ", and so on");
    if (kind == LINK_SILENT || i >= MOST_STEPS_SHOWN)
      continue;
    g_string_append_printf(path, "%s %s ", i ? ", which" : "", verbs[kind]);
    append_goal(path, links->schema, links->graph.edges.items[cycle.items[i]].to);
  }
  vector_clear(&cycle);
  return fail_at(error, SHEX_ERROR_SCHEMA, links->links.items[edge].source->where, "%s: %s", what,
                 path->str);
}

/* Refuses a cycle that has a link of a kind from `first` to `last`. */
static bool check_cycles(Links *links, LinkKind first, LinkKind last, const char *what,
                         GError **error) {
  links->graph.size = (uint32_t)links->schema->goals.count;
  digraph_analyse(&links->graph);
  for (uint32_t edge = 0; edge < links->links.count; edge++) {
    const LinkKind kind = links->links.items[edge].kind;
    if (kind >= first && kind <= last && digraph_on_cycle(&links->graph, edge))
      return refuse_cycle(links, edge, what, error);
  }
  return true;
}

static bool is_junction(const Expr *expr) {
  return expr->kind == EXPR_OR || expr->kind == EXPR_AND || expr->kind == EXPR_NOT;
}

/* What a definition asks of the node itself. */
static void link_same_node(Links *links, GoalId from, const Expr *expr, bool with_references) {
  for (size_t i = 0; is_junction(expr) && i < expr->operands.count; i++)
    link_same_node(links, from, expr->operands.items[i], with_references);
  for (size_t i = 0; expr->kind == EXPR_SHAPE && i < expr->extends.count; i++)
    link_goals(links, from, exact_goal(links->schema, expr->extends.items[i]), LINK_EXTENDS,
               expr->source->shape.extends.items[i]);
  if (expr->kind == EXPR_REFERENCE && with_references)
    link_goals(links, from, expr->goal, LINK_REFERS, expr->source);
}

/* A label leads to its own definition, and to its children. */
static void link_dispatch(Links *links, LabelId id) {
  const Label *label = &links->schema->labels.items[id];
  link_goals(links, id, exact_goal(links->schema, id), LINK_SILENT, NULL);
  for (size_t i = 0; i < label->children.count; i++)
    link_goals(links, id, label->children.items[i], LINK_EXTENDED_BY, NULL);
}

bool check_reference_cycles(const Schema *schema, GError **error) {
  g_auto(Links) extensions = {.schema = schema};
  g_auto(Links) references = {.schema = schema};
  for (LabelId id = 0; id < schema->labels.count; id++) {
    const Expr *definition = schema->labels.items[id].definition;
    link_same_node(&extensions, exact_goal(schema, id), definition, false);
    link_same_node(&references, exact_goal(schema, id), definition, true);
    link_dispatch(&references, id);
  }
  return check_cycles(&extensions, LINK_EXTENDS, LINK_EXTENDS, "a cycle of EXTENDS", error) &&
         check_cycles(&references, LINK_REFERS, LINK_REFERS,
                      "a cycle of references that passes no triple constraint", error);
}

/* How an expression bears on the goal that it stands in. */
typedef struct {
  GoalId from;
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
    link_goals(links, bearing.from, shape->extends.items[i],
               bearing.negated ? LINK_NOT : LINK_EXTENDS, shape->source);
  if (!shape->source->shape.extra.count)
    return;
  Numbers ancestors = {0};
  hierarchy_ancestors(links->schema, shape->extends, &ancestors);
  for (size_t i = 0; i < ancestors.count; i++) {
    const Expr *main = links->schema->labels.items[ancestors.items[i]].main;
    if (main && main->clause)
      link_values(links, bearing, shape, main->clause, true);
  }
  vector_clear(&ancestors);
}

static void link_expr(Links *links, Bearing bearing, const Expr *expr) {
  bearing.negated ^= expr->kind == EXPR_NOT;
  for (size_t i = 0; is_junction(expr) && i < expr->operands.count; i++)
    link_expr(links, bearing, expr->operands.items[i]);
  if (expr->kind == EXPR_REFERENCE || expr->kind == EXPR_NESTED)
    link_goals(links, bearing.from, expr->goal, kind_of(bearing), expr->source);
  else if (expr->kind == EXPR_SHAPE)
    link_shape(links, bearing, expr);
}

/* As few strata as can be: a new one starts only at a negative link. */
static void assign_strata(Schema *schema, const Links *links) {
  const Digraph *graph = &links->graph;
  Goal *goals = schema->goals.items;
  for (uint32_t i = 0; i < graph->size; i++) {
    const GoalId goal = graph->order[i];
    uint32_t *stratum = &goals[graph->component[goal]].stratum;
    for (uint32_t j = graph->starts[goal]; j < graph->starts[goal + 1]; j++) {
      const uint32_t edge = graph->outgoing[j];
      const uint32_t below = goals[graph->component[graph->edges.items[edge].to]].stratum;
      *stratum = MAX(*stratum, below + (links->links.items[edge].kind >= LINK_NOT));
    }
  }
  schema->stratum_count = 1;
  for (GoalId goal = 0; goal < graph->size; goal++) {
    goals[goal].stratum = goals[graph->component[goal]].stratum;
    schema->stratum_count = MAX(schema->stratum_count, goals[goal].stratum + 1);
  }
}

bool stratify(Schema *schema, GError **error) {
  g_auto(Links) links = {.schema = schema};
  for (LabelId id = 0; id < schema->labels.count; id++) {
    link_expr(&links, (Bearing){id, LINK_REFERS, false}, schema->labels.items[id].definition);
    link_dispatch(&links, id);
    link_goals(&links, exact_goal(schema, id), id, LINK_SILENT, NULL);
  }
  for (GoalId goal = start_goal(schema); goal < schema->goals.count; goal++)
    if (schema->goals.items[goal].expr)
      link_expr(&links, (Bearing){goal, LINK_REFERS, false}, schema->goals.items[goal].expr);
  if (!check_cycles(&links, LINK_NOT, LINK_EXTRA, "a cycle through NOT or EXTRA has no meaning",
                    error))
    return false;
  assign_strata(schema, &links);
  return true;
}

#include "core/compile/hierarchy.h"

typedef VECTOR(Expr *) ExprVector;

/* The operands of nested ANDs, or of nested ORs. Any other expression is its own only operand. */
static void collect_operands(Expr *expr, ExprKind kind, ExprVector *operands) {
  if (expr->kind != kind) {
    vector_push(operands, expr);
    return;
  }
  for (size_t i = 0; i < expr->operands.count; i++)
    collect_operands(expr->operands.items[i], kind, operands);
}

/* A descendant inherits the triples of the first conjunct with EXTENDS, or else of the first
 * shape, or else of the first reference. */
static int rank_as_main(const Expr *expr) {
  if (expr->kind == EXPR_SHAPE)
    return expr->extends.count ? 3 : 2;
  return expr->kind == EXPR_REFERENCE;
}

static void split_disjunct(Schema *schema, Disjunct *disjunct, const ExprVector *conjuncts) {
  Expr *main = NULL;
  for (size_t i = 0; i < conjuncts->count; i++)
    if (rank_as_main(conjuncts->items[i]) > (main ? rank_as_main(main) : 0))
      main = conjuncts->items[i];
  if (main && main->kind == EXPR_SHAPE) {
    disjunct->main = main;
    disjunct->clause = main->clause;
    disjunct->bases = main->extends;
  } else if (main) {
    disjunct->bases = (LabelIds){&main->goal, 1};
  }
  disjunct->restrictions.items = arena_new(&schema->arena, Expr *, conjuncts->count);
  for (size_t i = 0; i < conjuncts->count; i++)
    if (conjuncts->items[i] != main)
      disjunct->restrictions.items[disjunct->restrictions.count++] = conjuncts->items[i];
}

static void split_definition(Schema *schema, LabelId id, ExprVector *operands,
                             ExprVector *conjuncts) {
  Label *label = &schema->labels.items[id];
  operands->count = 0;
  collect_operands(label->definition, EXPR_OR, operands);
  label->disjuncts.count = operands->count;
  label->disjuncts.items = arena_new(&schema->arena, Disjunct, operands->count);
  for (size_t i = 0; i < operands->count; i++) {
    Disjunct *disjunct = &label->disjuncts.items[i];
    *disjunct = (Disjunct){.label = id, .id = schema->disjunct_count++, .expr = operands->items[i]};
    conjuncts->count = 0;
    collect_operands(disjunct->expr, EXPR_AND, conjuncts);
    split_disjunct(schema, disjunct, conjuncts);
    for (size_t j = 0; j < disjunct_parents(disjunct).count; j++)
      vector_push(&schema->labels.items[disjunct->bases.items[j]].children, disjunct);
  }
  label->main = operands->count == 1 ? label->disjuncts.items[0].main : NULL;
}

static void mark_satisfiable(Schema *schema) {
  Numbers pending = {0};
  for (LabelId id = 0; id < schema->labels.count; id++)
    if (!schema->labels.items[id].declaration->abstract)
      vector_push(&pending, id);
  while (pending.count) {
    Label *label = &schema->labels.items[vector_pop(&pending)];
    for (size_t i = 0; !label->satisfiable && i < label->disjuncts.count; i++) {
      const LabelIds parents = disjunct_parents(&label->disjuncts.items[i]);
      for (size_t j = 0; j < parents.count; j++)
        vector_push(&pending, parents.items[j]);
    }
    label->satisfiable = true;
  }
  vector_clear(&pending);
}

void hierarchy_build(Schema *schema) {
  ExprVector operands = {0};
  ExprVector conjuncts = {0};
  for (LabelId id = 0; id < schema->labels.count; id++)
    split_definition(schema, id, &operands, &conjuncts);
  vector_clear(&operands);
  vector_clear(&conjuncts);
  mark_satisfiable(schema);
}

/* The labels, each after those whose triples it inherits. The caller frees the list. */
static LabelId *labels_from_the_top(const Schema *schema) {
  g_auto(Digraph) graph = {.size = (uint32_t)schema->labels.count};
  for (LabelId id = 0; id < schema->labels.count; id++) {
    const Label *label = &schema->labels.items[id];
    for (size_t i = 0; i < label->disjuncts.count; i++)
      for (size_t j = 0; j < label->disjuncts.items[i].bases.count; j++)
        vector_push(&graph.edges, (DigraphEdge){id, label->disjuncts.items[i].bases.items[j]});
  }
  digraph_analyse(&graph);
  return g_memdup2(graph.order, graph.size * sizeof(LabelId));
}

/* An expression that is no parent, or NULL. `obstacles` has the answer for the labels above. */
static const Expr *find_obstacle(const Label *label, const Expr *const *obstacles) {
  for (size_t i = 0; i < label->disjuncts.count; i++) {
    const Expr *expr = label->disjuncts.items[i].expr;
    if (expr->kind == EXPR_REFERENCE && obstacles[expr->goal])
      return obstacles[expr->goal];
    if (expr->kind == EXPR_NOT || expr->kind == EXPR_NODE ||
        (expr->kind == EXPR_EXTERNAL && !expr->undefined))
      return expr;
  }
  return NULL;
}

static void refuse_parent(const Schema *schema, LabelId parent, const Expr *obstacle,
                          Location where, Problems *problems) {
  static const char *const reasons[] = {
      [EXPR_NOT] = "a NOT, which has no triples to pass on",
      [EXPR_NODE] = "a node constraint, which has no triples to pass on",
      [EXPR_EXTERNAL] = "EXTERNAL, and its definition was not given"};
  const bool is_operand = schema->labels.items[obstacle->owner].definition != obstacle;
  g_autofree char *name = schema_name_of(schema, label_term(schema, parent));
  Diagnostic *problem =
      problems_add(problems, SHEX_CODE_NOT_EXTENDABLE, where, "%s cannot be extended: %s is %s",
                   name, is_operand ? "an operand of its OR" : "it", reasons[obstacle->kind]);
  if (!problem)
    return;
  diagnostic_add_related(problem, obstacle->source->where, "what cannot be extended");
  if (obstacle->kind == EXPR_NODE)
    diagnostic_add_hint(problem, "use AND");
}

static void refuse_reference(const Schema *schema, const Expr *reference, Problems *problems) {
  g_autofree char *name = schema_name_of(schema, label_term(schema, reference->goal));
  problems_add(
      problems, SHEX_CODE_ONLY_ABSTRACT, reference->source->where,
      "nothing can satisfy this reference: %s is ABSTRACT, and so is every shape that extends it",
      name);
}

void hierarchy_check(const Schema *schema, Problems *problems) {
  g_autofree const Expr **obstacles = g_new0(const Expr *, schema->labels.count + 1);
  g_autofree LabelId *by_rank = g_new0(LabelId, schema->labels.count + 1);
  for (LabelId id = 0; id < schema->labels.count; id++)
    by_rank[schema->labels.items[id].rank] = id;
  for (size_t i = 0; i < schema->labels.count; i++)
    obstacles[by_rank[i]] = find_obstacle(&schema->labels.items[by_rank[i]], obstacles);
  for (size_t i = 0; i < schema->exprs.count; i++) {
    const Expr *expr = schema->exprs.items[i];
    if (expr->kind == EXPR_REFERENCE && !schema->labels.items[expr->goal].satisfiable)
      refuse_reference(schema, expr, problems);
    for (size_t j = 0; expr->kind == EXPR_SHAPE && j < expr->extends.count; j++) {
      const LabelId parent = expr->extends.items[j];
      if (obstacles[parent])
        refuse_parent(schema, parent, obstacles[parent],
                      expr->source->shape.extends.items[j]->where, problems);
    }
  }
}

/* An ancestor that is reached twice counts twice here, so the sum is cut at `most`. */
static uint32_t size_of_bases(const Schema *schema, LabelIds bases, uint64_t own, uint64_t most) {
  for (size_t i = 0; i < bases.count; i++)
    own += schema->labels.items[bases.items[i]].inherited_size;
  return (uint32_t)MIN(own, most);
}

static uint64_t own_size(const Disjunct *disjunct) {
  return 1 + (disjunct->clause ? disjunct->clause->size : 0);
}

static void summarise_label(Schema *schema, Label *label, uint64_t whole_size) {
  label->varies = label->disjuncts.count > 1;
  for (size_t i = 0; i < label->disjuncts.count; i++) {
    const Disjunct *disjunct = &label->disjuncts.items[i];
    const uint32_t size = size_of_bases(schema, disjunct->bases, own_size(disjunct), whole_size);
    label->inherited_size = MAX(label->inherited_size, size);
    label->varies |= disjunct_undefined(disjunct) != NULL;
    for (size_t j = 0; j < disjunct->bases.count; j++)
      label->varies |= schema->labels.items[disjunct->bases.items[j]].varies;
  }
}

void hierarchy_summarise(Schema *schema) {
  g_autofree LabelId *order = labels_from_the_top(schema);
  uint64_t whole_size = 0;
  for (LabelId id = 0; id < schema->labels.count; id++)
    for (size_t i = 0; i < schema->labels.items[id].disjuncts.count; i++)
      whole_size += own_size(&schema->labels.items[id].disjuncts.items[i]);
  for (uint32_t rank = 0; rank < schema->labels.count; rank++) {
    schema->labels.items[order[rank]].rank = rank;
    summarise_label(schema, &schema->labels.items[order[rank]], whole_size);
  }
  for (size_t i = 0; i < schema->exprs.count; i++) {
    Expr *expr = schema->exprs.items[i];
    if (expr->kind == EXPR_SHAPE)
      expr->inherited_size = size_of_bases(schema, expr->extends, 0, whole_size);
  }
}

/* A breadth-first walk. The hierarchy has no cycles, so nothing is met twice before it forks, and
 * `seen` is made only then. */
typedef struct {
  const Schema *schema;
  Disjuncts *found;
  guint8 *seen; /* a bit for each disjunct */
} HierarchyWalk;

static void walk_forks(HierarchyWalk *walk) {
  if (!walk->seen)
    walk->seen = g_malloc0(walk->schema->disjunct_count / 8 + 1);
}

static inline void walk_add(HierarchyWalk *walk, const Disjunct *disjunct) {
  const guint8 bit = (guint8)(1U << disjunct->id % 8);
  if (walk->seen && walk->seen[disjunct->id / 8] & bit)
    return;
  if (walk->seen)
    walk->seen[disjunct->id / 8] |= bit;
  vector_push(walk->found, disjunct);
}

static void walk_add_or(HierarchyWalk *walk, LabelId id, Picks picks) {
  const Label *label = &walk->schema->labels.items[id];
  for (size_t i = 0; i < picks.count; i++) {
    if (picks.items[i]->label == id) {
      walk_add(walk, picks.items[i]);
      return;
    }
  }
  walk_forks(walk);
  for (size_t i = 0; i < label->disjuncts.count; i++)
    walk_add(walk, &label->disjuncts.items[i]);
}

static inline void walk_add_labels(HierarchyWalk *walk, LabelIds ids, Picks picks) {
  if (ids.count > 1)
    walk_forks(walk);
  for (size_t i = 0; i < ids.count; i++) {
    const Label *label = &walk->schema->labels.items[ids.items[i]];
    if (label->disjuncts.count == 1)
      walk_add(walk, label->disjuncts.items);
    else
      walk_add_or(walk, ids.items[i], picks);
  }
}

void hierarchy_ancestors(const Schema *schema, LabelIds bases, Picks picks, Disjuncts *ancestors) {
  HierarchyWalk walk = {schema, ancestors, NULL};
  ancestors->count = 0;
  walk_add_labels(&walk, bases, picks);
  for (size_t i = 0; i < ancestors->count; i++)
    walk_add_labels(&walk, ancestors->items[i]->bases, picks);
  g_free(walk.seen);
}

bool hierarchy_descends_from(const Schema *schema, const Expr *shape, LabelId label) {
  Disjuncts ancestors = {0};
  HierarchyWalk walk = {schema, &ancestors, NULL};
  size_t next = 0;
  walk_add_labels(&walk, shape->extends, shape->picks);
  for (; next < ancestors.count && ancestors.items[next]->label != label; next++)
    walk_add_labels(&walk, disjunct_parents(ancestors.items[next]), shape->picks);
  const bool found = next < ancestors.count;
  vector_clear(&ancestors);
  g_free(walk.seen);
  return found;
}

void hierarchy_descendants(const Schema *schema, LabelId label, Disjuncts *descendants) {
  HierarchyWalk walk = {schema, descendants, NULL};
  descendants->count = 0;
  walk_add_labels(&walk, (LabelIds){&label, 1}, NO_PICKS);
  for (size_t i = 0; i < descendants->count; i++) {
    const Disjuncts *children = &schema->labels.items[descendants->items[i]->label].children;
    if (children->count > 1)
      walk_forks(&walk);
    for (size_t j = 0; j < children->count; j++)
      walk_add(&walk, children->items[j]);
  }
  g_free(walk.seen);
}

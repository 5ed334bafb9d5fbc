#include "core/explain/node-class.h"

#include "core/explain/closeness.h"

#include <limits.h>

#define WIKIDATA_PROPERTY "http://www.wikidata.org/prop/direct/"

enum { MOST_SHAPES = 16, MOST_CLASSES = 32, MOST_EXPRS = 64, MANY_ARCS = 32 };

bool is_class_predicate(const Term *predicate) {
  return predicate->id == RDF_TYPE ||
         g_str_equal(predicate->text, "http://www.w3.org/2000/01/rdf-schema#subClassOf") ||
         g_str_equal(predicate->text, WIKIDATA_PROPERTY "P31") ||
         g_str_equal(predicate->text, WIKIDATA_PROPERTY "P279");
}

void node_classes_clear(NodeClasses *classes) {
  g_clear_pointer(&classes->listed, g_hash_table_unref);
  g_clear_pointer(&classes->answers, g_hash_table_unref);
  arena_clear(&classes->arena);
}

/* A node's classes, beside the shapes that it should satisfy together. */
typedef struct {
  Inspector *inspector;
  const ShapePlan *plans[MOST_SHAPES];
  size_t plan_count, exprs_seen;
  Arc classes[MOST_CLASSES];
  bool accepted[MOST_CLASSES]; /* by some constraint of those shapes */
  size_t class_count;
  const Expr *wanted; /* the value of a constraint on classes that none of them satisfies */
  bool needs_others;  /* the shapes require some other predicate */
  bool has_others;    /* the node has such a one */
  bool accepts_a_class;
} Comparison;

static void list_shapes(Comparison *comparison, const Expr *expr, TermId node) {
  const Schema *schema = inspector_schema(comparison->inspector);
  if (++comparison->exprs_seen > MOST_EXPRS || comparison->plan_count == MOST_SHAPES)
    return;
  if (expr->kind == EXPR_SHAPE && !plan_is_rationed(schema, expr))
    comparison->plans[comparison->plan_count++] = shape_plan(schema, expr);
  else if (expr->kind == EXPR_REFERENCE && !schema->labels.items[expr->goal].children.count)
    list_shapes(comparison, schema->labels.items[expr->goal].definition, node);
  else if (expr->kind == EXPR_NESTED)
    list_shapes(comparison, schema->goals.items[expr->goal].expr, node);
  else if (expr->kind == EXPR_OR)
    list_shapes(comparison, nearest_operand(comparison->inspector, expr, node), node);
  for (size_t i = 0; expr->kind == EXPR_AND && i < expr->operands.count; i++)
    list_shapes(comparison, expr->operands.items[i], node);
}

/* Only predicates of the schema count, since no others are sure to have been read. */
static void list_classes(Comparison *comparison, Arcs arcs) {
  const Schema *schema = inspector_schema(comparison->inspector);
  bool counts = false;
  for (uint32_t i = 0; i < arcs.count && comparison->class_count < MOST_CLASSES; i++) {
    if (!i || arcs.items[i].predicate != arcs.items[i - 1].predicate) {
      const Term *predicate = inspector_term(comparison->inspector, arcs.items[i].predicate);
      const Term *known = is_class_predicate(predicate)
                              ? terms_find_foreign(schema->document->terms, predicate)
                              : NULL;
      counts = known && (schema->use_of[known->id] & USED_FORWARD);
    }
    if (counts)
      comparison->classes[comparison->class_count++] = arcs.items[i];
  }
}

static bool is_required(const ShapePlan *plan, uint32_t leaf) {
  return plan_is_top_leaf(plan, leaf) && plan->steps.items[leaf].repeat.low;
}

/* Whether one of the node's classes satisfies the constraint. */
static bool accept_classes(Comparison *comparison, const ShapePlan *plan, const Slot *slot,
                           const Clause *constraint) {
  bool satisfied = false;
  for (size_t i = 0; i < comparison->class_count; i++) {
    const Arc class = comparison->classes[i];
    if (inspector_slot(comparison->inspector, plan, class.predicate) == slot &&
        (!constraint->value || inspector_truth(comparison->inspector, constraint->value,
                                               (Focus){class.value, NULL}) != TRUTH_NO))
      satisfied = comparison->accepted[i] = true;
  }
  return satisfied;
}

static void compare_slot(Comparison *comparison, const ShapePlan *plan, const Slot *slot) {
  const Expr *optional = NULL;
  bool satisfied = false;
  for (size_t i = 0; i < slot->leaves.count; i++) {
    const Clause *constraint = plan->steps.items[slot->leaves.items[i]].clause;
    if (constraint->source->inverse)
      continue;
    if (accept_classes(comparison, plan, slot, constraint))
      satisfied = true;
    else if (is_required(plan, slot->leaves.items[i]) && constraint->value)
      comparison->wanted = constraint->value;
    else
      optional = constraint->value;
  }
  comparison->accepts_a_class |= satisfied;
  if (!satisfied && !slot->extra && !comparison->wanted)
    comparison->wanted = optional;
}

static void compare_classes(Comparison *comparison, const ShapePlan *plan) {
  const Slot *last = NULL;
  for (size_t i = 0; i < comparison->class_count; i++) {
    const Slot *slot =
        inspector_slot(comparison->inspector, plan, comparison->classes[i].predicate);
    if (slot && slot != last)
      compare_slot(comparison, plan, slot);
    last = slot;
  }
}

static void compare_others(Comparison *comparison, const ShapePlan *plan, Arcs arcs) {
  for (uint32_t i = 0; i < plan->steps.count && !comparison->needs_others; i++)
    comparison->needs_others =
        is_required(plan, i) && !is_class_predicate(plan->steps.items[i].clause->source->predicate);
  for (uint32_t i = 0; i < arcs.count && !comparison->has_others; i++) {
    const TermId predicate = arcs.items[i].predicate;
    comparison->has_others = inspector_slot(comparison->inspector, plan, predicate) &&
                             !is_class_predicate(inspector_term(comparison->inspector, predicate));
  }
}

static void compare(Comparison *comparison, Inspector *inspector, const Expr *expr, TermId node) {
  *comparison = (Comparison){.inspector = inspector};
  const Request request = {node, ARCS_MENTIONED, NO_TERM};
  Arcs arcs = {0};
  inspector_arcs(inspector, request, &arcs);
  list_classes(comparison, arcs);
  if (!comparison->class_count)
    return;
  list_shapes(comparison, expr, node);
  for (size_t i = 0; i < comparison->plan_count; i++)
    compare_classes(comparison, comparison->plans[i]);
  /* Evaluating may have dropped the arcs from a cache. */
  inspector_arcs(inspector, request, &arcs);
  for (size_t i = 0; i < comparison->plan_count; i++)
    compare_others(comparison, comparison->plans[i], arcs);
}

static void add_listed(GHashTable *listed, const Expr *expr) {
  if (expr && expr->kind == EXPR_REFERENCE)
    expr = expr->direct;
  if (!expr || expr->kind != EXPR_NODE)
    return;
  const NodeConstraint *constraint = expr->source->constraint;
  for (size_t i = 0; i < constraint->values.count; i++)
    if (constraint->values.items[i].kind == VALUES_TERM)
      g_hash_table_add(listed, GUINT_TO_POINTER(constraint->values.items[i].text->id));
}

static GHashTable *find_listed_classes(const Schema *schema) {
  GHashTable *listed = g_hash_table_new(NULL, NULL);
  Clauses constraints = {0};
  for (size_t i = 0; i < schema->exprs.count; i++) {
    constraints.count = 0;
    if (schema->exprs.items[i]->kind == EXPR_SHAPE)
      clause_constraints(schema->exprs.items[i]->clause, &constraints);
    for (size_t j = 0; j < constraints.count; j++)
      if (is_class_predicate(constraints.items[j]->source->predicate))
        add_listed(listed, constraints.items[j]->value);
  }
  vector_clear(&constraints);
  return listed;
}

bool is_listed_class(NodeClasses *classes, const Inspector *inspector, TermId class) {
  const Schema *schema = inspector_schema(inspector);
  const Term *known = terms_find_foreign(schema->document->terms, inspector_term(inspector, class));
  if (known && !classes->listed)
    classes->listed = find_listed_classes(schema);
  return known && g_hash_table_contains(classes->listed, GUINT_TO_POINTER(known->id));
}

/* Whether an ontology in the data puts the class somewhere else than `wanted` asks. */
static bool has_other_superclass(Inspector *inspector, const Expr *wanted, TermId class) {
  Comparison comparison;
  compare(&comparison, inspector, wanted, class);
  return comparison.wanted && !comparison.needs_others;
}

/* Of the classes that no constraint accepts, the likeliest one that is surely meant. */
static Arc choose_class(NodeClasses *classes, const Comparison *comparison, bool node_is_a_class) {
  Inspector *inspector = comparison->inspector;
  const Expr *wanted = comparison->wanted;
  const bool unrelated = comparison->needs_others && !comparison->has_others;
  Arc chosen = {0};
  int best = INT_MIN;
  for (size_t i = 0; i < comparison->class_count; i++) {
    const TermId class = comparison->classes[i].value;
    if (comparison->accepted[i])
      continue;
    const bool telling = wanted ? node_is_a_class || unrelated ||
                                      is_listed_class(classes, inspector, class) ||
                                      has_other_superclass(inspector, wanted, class)
                                : unrelated && !comparison->accepts_a_class &&
                                      is_listed_class(classes, inspector, class);
    const int score = telling && wanted ? closeness(inspector, wanted, class) : 0;
    if (telling && score > best) {
      best = score;
      chosen = comparison->classes[i];
    }
  }
  return chosen;
}

/* A question about a node with many triples, which many links may lead to, and its answer. */
typedef struct {
  NodeAndExpr key;
  Arc as_instance, as_class;
} ClassArcs;

Arc find_other_class(NodeClasses *classes, Inspector *inspector, const Fault *link) {
  const bool is_class =
      !link->inverse && is_class_predicate(inspector_term(inspector, link->arc.predicate));
  ClassArcs fresh = {.key = {link->arc.value, link->expr}};
  const ClassArcs *known = classes->answers ? g_hash_table_lookup(classes->answers, &fresh) : NULL;
  if (known)
    return is_class ? known->as_class : known->as_instance;
  Comparison comparison;
  compare(&comparison, inspector, link->expr, link->arc.value);
  Arcs arcs = {0};
  inspector_arcs(inspector, (Request){link->arc.value, ARCS_MENTIONED, NO_TERM}, &arcs);
  if (arcs.count < MANY_ARCS)
    return choose_class(classes, &comparison, is_class);
  fresh.as_instance = choose_class(classes, &comparison, false);
  fresh.as_class = choose_class(classes, &comparison, true);
  if (!classes->answers)
    classes->answers = node_and_expr_set_new();
  g_hash_table_add(classes->answers, arena_copy(&classes->arena, &fresh, sizeof fresh));
  return is_class ? fresh.as_class : fresh.as_instance;
}

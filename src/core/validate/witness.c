/* Finds a witness by a second look at a pair that holds. It follows the parts of the expression
 * that hold, on the one node, and divides the triples again at each shape. */
#include "core/graph/filter.h"
#include "core/validate/witness-private.h"

typedef struct {
  Inspector *inspector;
  shex_witness *witness;
  Numbers goals;    /* that the node must satisfy with all its triples, in the order found */
  GHashTable *seen; /* the same, as a set */
} WitnessBuilder;

/* The triples that an expression sees, and which restriction limits it to those, if any. */
typedef struct {
  Focus focus;
  const Term *restricted;
  const shex_division *parent;
} Sight;

static void add_expr(WitnessBuilder *finder, const Expr *expr, Sight scope);

static shex_triple_match match_of(const WitnessBuilder *finder, TermId node, Item item) {
  const Inspector *inspector = finder->inspector;
  return (shex_triple_match){
      .fate = SHEX_TRIPLE_UNMENTIONED,
      .inverse = !item.outgoing,
      .subject = inspector_term(inspector, item.outgoing ? node : item.arc.value),
      .predicate = inspector_term(inspector, item.arc.predicate),
      .object = inspector_term(inspector, item.outgoing ? item.arc.value : node),
      .names = finder->witness->schema_names,
      .data_where = graph_locate(inspector_graph(inspector), item.arc)};
}

static shex_triple_match match_of_entry(const WitnessBuilder *finder, const Division *division,
                                        size_t index) {
  const Candidacy *entry = &division->entries.items[index];
  const ShapePlan *plan = division->loan.plan;
  shex_triple_match match = match_of(finder, division->node, entry->item);
  if (division->leaves.items[index] == NO_STEP) {
    const bool needs_extra =
        is_mentioned(entry->slot, &entry->item) || (plan->closed && entry->item.outgoing);
    match.fate = needs_extra ? SHEX_TRIPLE_EXTRA : SHEX_TRIPLE_UNMENTIONED;
    return match;
  }
  const Step *step = &plan->steps.items[division->leaves.items[index]];
  const Disjunct *ancestor = plan->parts.items[step->part].ancestor;
  match.fate = SHEX_TRIPLE_TAKEN;
  match.constraint = step->clause->source;
  match.inverse = match.constraint->inverse;
  match.ancestor =
      ancestor ? label_term(inspector_schema(finder->inspector), ancestor->label) : NULL;
  return match;
}

/* Whether the plan has a say in the triple, so that it is sure to be among the entries. */
static bool is_read(const ShapePlan *plan, const Slot *slot, const Item *item) {
  return plan->closed || is_mentioned(slot, item);
}

/* A plan need not read the outgoing triples that it has no say in, so those are read here. */
static void list_matches(WitnessBuilder *finder, const Division *division, bool is_whole,
                         shex_division *out) {
  const ShapePlan *plan = division->loan.plan;
  const Entries *entries = &division->entries;
  Arcs arcs = {0};
  if (is_whole)
    inspector_arcs(finder->inspector, (Request){division->node, ARCS_OUT, NO_TERM}, &arcs);
  shex_triple_match *matches =
      arena_new(&finder->witness->arena, shex_triple_match, entries->count + arcs.count);
  out->matches.items = matches;
  for (size_t i = 0; i < entries->count; i++)
    if (!is_whole || is_read(plan, entries->items[i].slot, &entries->items[i].item))
      matches[out->matches.count++] = match_of_entry(finder, division, i);
  for (uint32_t i = 0; i < arcs.count; i++) {
    const Item item = {arcs.items[i], true, arcs.items[i].value == division->node, {1, 1}};
    if (!is_read(plan, inspector_slot(finder->inspector, plan, item.arc.predicate), &item))
      matches[out->matches.count++] = match_of(finder, division->node, item);
  }
}

static void add_shape(WitnessBuilder *finder, const Expr *shape, Sight scope) {
  const Schema *schema = inspector_schema(finder->inspector);
  g_auto(Division) division = {0};
  if (!inspector_divide(finder->inspector, shape, scope.focus, &division))
    return;
  shex_division *out = arena_new(&finder->witness->arena, shex_division, 1);
  *out = (shex_division){.shape = label_term(schema, shape->owner),
                         .where = shape->source->where,
                         .restricted = scope.restricted,
                         .parent = scope.parent};
  vector_push(&finder->witness->divisions, out);
  list_matches(finder, &division, !scope.focus.share, out);
  Items share = {0};
  for (size_t i = 0; i < division.loan.plan->restrictions.count; i++) {
    const Restriction *restriction = &division.loan.plan->restrictions.items[i];
    division_share(&division, restriction, &share);
    for (size_t j = 0; j < restriction->conjuncts.count; j++)
      add_expr(finder, restriction->conjuncts.items[j],
               (Sight){{division.node, &share}, label_term(schema, restriction->label), out});
  }
  vector_clear(&share);
}

/* Returns the index of the choice, or NO_CHOICE after an error. */
static uint32_t add_goal(WitnessBuilder *finder, GoalId goal, Sight scope) {
  const uint32_t choice = inspector_holding_choice(finder->inspector, goal, scope.focus);
  if (choice != NO_CHOICE)
    add_expr(finder,
             goal_choices(inspector_schema(finder->inspector), goal)->list.items[choice].expr,
             scope);
  return choice;
}

/* References on the whole node wait in a list, since a chain of them can be of any length. */
static void add_reference(WitnessBuilder *finder, const Expr *reference, Sight scope) {
  if (reference->direct)
    return;
  if (scope.focus.share)
    add_goal(finder, reference->goal, scope);
  else if (g_hash_table_add(finder->seen, GUINT_TO_POINTER(reference->goal)))
    vector_push(&finder->goals, reference->goal);
}

static void add_expr(WitnessBuilder *finder, const Expr *expr, Sight scope) {
  const Expr *operand = expr->kind == EXPR_OR
                            ? inspector_holding_operand(finder->inspector, expr, scope.focus)
                            : NULL;
  if (operand)
    add_expr(finder, operand, scope);
  else if (expr->kind == EXPR_SHAPE)
    add_shape(finder, expr, scope);
  else if (expr->kind == EXPR_REFERENCE)
    add_reference(finder, expr, scope);
  for (size_t i = 0; expr->kind == EXPR_AND && i < expr->operands.count; i++)
    add_expr(finder, expr->operands.items[i], scope);
}

static shex_witness *find_witness(Inspector *inspector, TermId node, GoalId goal) {
  const Schema *schema = inspector_schema(inspector);
  shex_witness *witness = g_new(shex_witness, 1);
  *witness = (shex_witness){.schema_names = schema_names(schema),
                            .data_names = graph_names(inspector_graph(inspector)),
                            .node = inspector_term(inspector, node),
                            .label = schema_goal_label(schema, goal)};
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  WitnessBuilder finder = {inspector, witness, {0}, seen};
  const Sight whole = {.focus = {node, NULL}};
  const uint32_t choice = add_goal(&finder, goal, whole);
  if (choice != NO_CHOICE)
    witness->descendant = label_term(schema, choice_descendant(schema, goal, choice));
  for (size_t i = 0; i < finder.goals.count; i++)
    add_goal(&finder, finder.goals.items[i], whole);
  vector_clear(&finder.goals);
  return witness;
}

shex_witness *witness_of_pair(shex_validator *validator, TermId node, GoalId goal, GError **error) {
  if (!graph_require_whole(validator_graph(validator), "a witness", error))
    return NULL;
  Inspector *inspector = inspector_start(validator);
  const bool holds = !inspector_failed_start_action(inspector) &&
                     inspector_verdict(inspector, node, goal) == TRUTH_YES;
  g_autoptr(shex_witness) witness = holds ? find_witness(inspector, node, goal) : NULL;
  graph_trim(inspector_graph(inspector));
  return inspector_finish(inspector, error) ? g_steal_pointer(&witness) : NULL;
}

void shex_witness_free(shex_witness *witness) {
  if (!witness)
    return;
  vector_clear(&witness->divisions);
  arena_clear(&witness->arena);
  g_free(witness);
}

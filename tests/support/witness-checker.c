#include "witness-checker.h"

#include "core/compile/compiled.h"
#include "core/schema/tree.h"
#include "core/validate/witness.h"

enum { MOST_TRIPLES = 64, MOST_PARTS = 16, MOST_OPERANDS = 16 };

/* Some of a node's triples: a bit for each. */
typedef uint64_t Set;

#define FOR_EACH_SUBSET(subset, set)                                                               \
  for (Set subset = (set), more = true; more; more = (subset) > 0, (subset) = ((subset)-1) & (set))

typedef struct {
  const Term *subject, *predicate, *object;
} Statement;

/* A node, and the shapes that are being tried on it and on the nodes that led to it. */
typedef struct Visit {
  shex_validator *validator;
  const Document *document;
  const Term *node;
  Statement triples[MOST_TRIPLES];
  unsigned count;
  const ShapeExpr *value; /* that the node is tried on */
  const struct Visit *from;
} Visit;

/* With a witness, each shape must have a division in it. Without, every division is tried. */
typedef struct {
  const Visit *visit;
  Set seen;
  bool is_value; /* labels are looked up, not unfolded */
  const shex_witness *witness;
  const shex_division *parent;
  const Term *restricted;
} Scope;

typedef struct {
  const ShapeExpr *items[MOST_OPERANDS];
  unsigned count;
} Operands;

/* The shape itself, with a NULL label, or an operand of an ancestor. */
typedef struct {
  const Term *label;
  Operands conjuncts;
  const ShapeExpr *main; /* a shape, a reference or NULL */
  Set given;
} Portion;

typedef struct {
  Scope scope;
  const Term *ancestor; /* that the shape must descend from, or NULL */
  const shex_division *division;
  const shex_triple_match *matches[MOST_TRIPLES];
  GHashTable *satisfying; /* from a constraint to its Set */
  unsigned count;
  Portion parts[MOST_PARTS];
} Attempt;

static bool holds(Scope scope, const ShapeExpr *expr);

static bool has(Set set, unsigned index) {
  return set >> index & 1;
}

static void add_arcs(Visit *visit, ArcScope scope, const Term *predicate) {
  Graph *graph = validator_graph(visit->validator);
  Arcs arcs;
  graph_arcs_now(graph, (Request){visit->node->id, scope, predicate ? predicate->id : NO_TERM},
                 &arcs, NULL);
  for (uint32_t i = 0; i < arcs.count; i++) {
    const Term *own = terms_get(graph_terms(graph), arcs.items[i].predicate);
    const Term *other = terms_get(graph_terms(graph), arcs.items[i].value);
    g_assert_cmpuint(visit->count, <, MOST_TRIPLES - 1);
    if (scope == ARCS_OUT)
      visit->triples[visit->count++] = (Statement){visit->node, own, other};
    else if (other != visit->node)
      visit->triples[visit->count++] = (Statement){other, own, visit->node};
  }
}

static Scope whole_node(Visit *visit) {
  const Terms *terms = graph_terms(validator_graph(visit->validator));
  add_arcs(visit, ARCS_OUT, NULL);
  for (TermId id = 1; id < terms_count(visit->document->terms); id++) {
    const bool may_be_predicate = id == RDF_TYPE || id >= VOCABULARY_SIZE;
    const Term *known =
        may_be_predicate ? terms_find_foreign(terms, terms_get(visit->document->terms, id)) : NULL;
    if (known && known->kind == TERM_IRI)
      add_arcs(visit, ARCS_IN, known);
  }
  return (Scope){.visit = visit, .seen = ((Set)1 << visit->count) - 1};
}

/* A nested shape can recur through its ancestors. On such a cycle it holds unless refuted. */
static bool value_holds(const Visit *from, const Term *node, const ShapeExpr *value) {
  Visit visit = {.validator = from->validator,
                 .document = from->document,
                 .node = node,
                 .value = value,
                 .from = from};
  for (const Visit *at = from; at; at = at->from)
    if (at->node == node && at->value == value)
      return true;
  Scope scope = whole_node(&visit);
  scope.is_value = true;
  return holds(scope, value);
}

typedef struct {
  Visitor visitor;
  const Term *label;
  const TripleExpr *found;
} IncludeFinder;

static void note_if_labelled(Visitor *visitor, TripleExpr *expr) {
  IncludeFinder *finder = (IncludeFinder *)visitor;
  if (expr->kind != TRIPLE_INCLUDE && expr->label == finder->label)
    finder->found = expr;
}

static const TripleExpr *resolved(const Attempt *attempt, const TripleExpr *expr) {
  if (!expr || expr->kind != TRIPLE_INCLUDE)
    return expr;
  IncludeFinder finder = {{NULL, note_if_labelled}, expr->label, NULL};
  visit_document(&finder.visitor, attempt->scope.visit->document);
  return finder.found;
}

static bool is_at(Location where, const char *file, unsigned line, unsigned column) {
  return g_strcmp0(where.file, file) == 0 && where.line == line && where.column == column;
}

typedef enum { MENTIONED, SATISFYING, TAKEN } Concern;

static bool is_taken_by(const shex_triple_match *match, const Portion *part,
                        const TripleExpr *constraint) {
  unsigned line = 0;
  unsigned column = 0;
  const char *file = match ? shex_triple_match_get_location(match, &line, &column) : NULL;
  return file && is_at(constraint->where, file, line, column) &&
         shex_triple_match_get_ancestor(match) == part->label &&
         shex_triple_match_is_inverse(match) == constraint->inverse;
}

static Set concerned_by_constraint(const Attempt *attempt, const TripleExpr *constraint,
                                   bool with_value) {
  const Visit *visit = attempt->scope.visit;
  const Set *known = with_value ? g_hash_table_lookup(attempt->satisfying, constraint) : NULL;
  Set found = known ? *known : 0;
  for (unsigned i = 0; !known && i < visit->count; i++) {
    const Statement triple = visit->triples[i];
    if (has(attempt->scope.seen, i) && term_equal(triple.predicate, constraint->predicate) &&
        (constraint->inverse ? triple.object : triple.subject) == visit->node &&
        (!with_value || !constraint->value ||
         value_holds(visit, constraint->inverse ? triple.subject : triple.object,
                     constraint->value)))
      found |= (Set)1 << i;
  }
  if (with_value && !known)
    g_hash_table_insert(attempt->satisfying, (gpointer)constraint, g_memdup2(&found, sizeof found));
  return found;
}

static Set concerned(const Attempt *attempt, const Portion *part, const TripleExpr *expr,
                     Concern concern) {
  expr = resolved(attempt, expr);
  Set found = 0;
  for (size_t i = 0; expr && i < expr->operands.count; i++)
    found |= concerned(attempt, part, expr->operands.items[i], concern);
  if (!expr || expr->kind != TRIPLE_CONSTRAINT)
    return found;
  found = concerned_by_constraint(attempt, expr, concern != MENTIONED);
  for (unsigned i = 0; concern == TAKEN && attempt->division && i < MOST_TRIPLES; i++)
    if (has(found, i) && !is_taken_by(attempt->matches[i], part, expr))
      found &= ~((Set)1 << i);
  return found;
}

static bool matches(const Attempt *attempt, const Portion *part, const TripleExpr *expr, Set set);

static bool matches_once(const Attempt *attempt, const Portion *part, const TripleExpr *group,
                         size_t first, Set set) {
  if (first == group->operands.count)
    return group->kind == TRIPLE_EACH_OF && !set;
  const TripleExpr *operand = group->operands.items[first];
  if (group->kind == TRIPLE_ONE_OF)
    return matches(attempt, part, operand, set) ||
           matches_once(attempt, part, group, first + 1, set);
  Set later = 0;
  for (size_t i = first + 1; i < group->operands.count; i++)
    later |= concerned(attempt, part, group->operands.items[i], TAKEN);
  const Set shared = set & later & concerned(attempt, part, operand, TAKEN);
  FOR_EACH_SUBSET(subset, shared) {
    const Set own = subset | (set & ~later);
    if (matches(attempt, part, operand, own) &&
        matches_once(attempt, part, group, first + 1, set & ~own))
      return true;
  }
  return false;
}

static bool repeats(const Attempt *attempt, const Portion *part, const TripleExpr *group,
                    int64_t done, Set set) {
  if (!set)
    return done >= group->min || matches_once(attempt, part, group, 0, 0);
  const Set forced = done + 1 == group->max ? set : set & -set;
  FOR_EACH_SUBSET(subset, set & ~forced) {
    if (done < group->max && matches_once(attempt, part, group, 0, forced | subset) &&
        repeats(attempt, part, group, done + 1, set & ~forced & ~subset))
      return true;
  }
  return false;
}

static bool matches(const Attempt *attempt, const Portion *part, const TripleExpr *expr, Set set) {
  expr = resolved(attempt, expr);
  if (set & ~concerned(attempt, part, expr, TAKEN))
    return false;
  if (expr && expr->kind == TRIPLE_CONSTRAINT)
    return expr->min <= __builtin_popcountll(set) && __builtin_popcountll(set) <= expr->max;
  return !expr || repeats(attempt, part, expr, 0, set);
}

static void flatten(const ShapeExpr *expr, ShapeExprKind kind, Operands *operands) {
  g_assert_cmpuint(operands->count, <, MOST_OPERANDS);
  if (expr->kind != kind)
    operands->items[operands->count++] = expr;
  for (size_t i = 0; expr->kind == kind && i < expr->operands.count; i++)
    flatten(expr->operands.items[i], kind, operands);
}

static int rank_as_main(const ShapeExpr *expr) {
  if (expr && expr->kind == SHAPE_DEFINITION)
    return expr->shape.extends.count ? 3 : 2;
  return expr && expr->kind == SHAPE_REFERENCE;
}

static Portion portion_of(const Term *label, const ShapeExpr *operand) {
  Portion part = {.label = label};
  flatten(operand, SHAPE_AND, &part.conjuncts);
  for (unsigned i = 0; i < part.conjuncts.count; i++)
    if (rank_as_main(part.conjuncts.items[i]) > rank_as_main(part.main))
      part.main = part.conjuncts.items[i];
  return part;
}

static const TripleExpr *body_of(const Portion *part) {
  return rank_as_main(part->main) >= 2 ? part->main->shape.expression : NULL;
}

static const Term *base_at(const Portion *part, size_t index) {
  if (rank_as_main(part->main) < 2)
    return part->main && !index ? part->main->label : NULL;
  const ShapeExprs extends = part->main->shape.extends;
  return index < extends.count ? extends.items[index]->label : NULL;
}

static unsigned find_part(const Attempt *attempt, const Term *label) {
  unsigned index = 1;
  while (index < attempt->count && attempt->parts[index].label != label)
    index++;
  return index;
}

/* The part at `index`, and those that it inherits from; with `by_extends`, as a descendant. */
static Set parts_above(const Attempt *attempt, unsigned index, bool by_extends) {
  const Portion *part = &attempt->parts[index];
  Set above = (Set)1 << index;
  for (size_t i = 0; base_at(part, i) && (!by_extends || rank_as_main(part->main) == 3); i++)
    above |= parts_above(attempt, find_part(attempt, base_at(part, i)), by_extends);
  return above;
}

static bool restriction_holds(Scope scope, const Portion *part) {
  for (unsigned i = 0; i < part->conjuncts.count; i++)
    if (part->conjuncts.items[i] != part->main && !holds(scope, part->conjuncts.items[i]))
      return false;
  return true;
}

static bool restrictions_hold(const Attempt *attempt) {
  for (unsigned index = 1; index < attempt->count; index++) {
    Scope scope = {attempt->scope.visit,       0, false, attempt->scope.witness, attempt->division,
                   attempt->parts[index].label};
    const Set above = parts_above(attempt, index, false);
    for (unsigned i = 1; i < attempt->count; i++)
      scope.seen |= has(above, i) ? attempt->parts[i].given : 0;
    if (!restriction_holds(scope, &attempt->parts[index]))
      return false;
  }
  return true;
}

static bool divides(Attempt *attempt, unsigned index, Set left) {
  if (index == attempt->count)
    return !left && restrictions_hold(attempt);
  Portion *part = &attempt->parts[index];
  const Set possible = left & concerned(attempt, part, body_of(part), TAKEN);
  const Set forced = attempt->division || index + 1 == attempt->count ? possible : 0;
  FOR_EACH_SUBSET(subset, possible & ~forced) {
    part->given = subset | forced;
    if (matches(attempt, part, body_of(part), part->given) &&
        divides(attempt, index + 1, left & ~part->given))
      return true;
  }
  return false;
}

static bool may_stay(const Attempt *attempt, unsigned index, bool mentioned) {
  const Shape *shape = &attempt->parts[0].main->shape;
  const Statement triple = attempt->scope.visit->triples[index];
  const shex_triple_match *match = attempt->matches[index];
  const bool needs_extra =
      mentioned || (shape->closed && triple.subject == attempt->scope.visit->node);
  bool extra = false;
  for (size_t i = 0; i < shape->extra.count; i++)
    extra |= term_equal(shape->extra.items[i], triple.predicate);
  if (match && shex_triple_match_get_fate(match) !=
                   (needs_extra ? SHEX_TRIPLE_EXTRA : SHEX_TRIPLE_UNMENTIONED))
    return false;
  return !needs_extra || (extra && (match || !attempt->division));
}

static bool holds_with_parts(Attempt *attempt) {
  if (attempt->ancestor &&
      !has(parts_above(attempt, 0, true), find_part(attempt, attempt->ancestor)))
    return false;
  Set mentioned = 0;
  Set satisfying = 0;
  for (const Portion *part = attempt->parts; part < attempt->parts + attempt->count; part++) {
    mentioned |= concerned(attempt, part, body_of(part), MENTIONED);
    satisfying |= concerned(attempt, part, body_of(part), SATISFYING);
  }
  for (unsigned i = 0; i < MOST_TRIPLES; i++)
    if (has(attempt->scope.seen & ~satisfying, i) && !may_stay(attempt, i, has(mentioned, i)))
      return false;
  return divides(attempt, 0, satisfying);
}

static Operands operands_of(const Document *document, const Term *label) {
  Operands operands = {0};
  for (size_t i = 0; i < document->declarations.count; i++)
    if (document->declarations.items[i].label == label)
      flatten(document->declarations.items[i].expression, SHAPE_OR, &operands);
  return operands;
}

/* Adds the bases of the part at `index`, then tries each operand of the next part's label. */
static bool holds_with_ancestors(Attempt *attempt, unsigned index) {
  const unsigned count = attempt->count;
  for (size_t i = 0; base_at(&attempt->parts[index], i); i++) {
    g_assert_cmpuint(attempt->count, <, MOST_PARTS);
    if (find_part(attempt, base_at(&attempt->parts[index], i)) == attempt->count)
      attempt->parts[attempt->count++].label = base_at(&attempt->parts[index], i);
  }
  bool found = index + 1 == attempt->count && holds_with_parts(attempt);
  const Term *next = index + 1 < attempt->count ? attempt->parts[index + 1].label : NULL;
  const Operands operands = operands_of(attempt->scope.visit->document, next);
  for (unsigned i = 0; !found && i < operands.count; i++) {
    attempt->parts[index + 1] = portion_of(next, operands.items[i]);
    found = holds_with_ancestors(attempt, index + 1);
  }
  attempt->count = count;
  return found;
}

/* Whether the division is of this shape here, and lists each triple once: all that a restriction
 * sees, or else all that go out. */
static bool adopt(Attempt *attempt, const shex_division *division, const ShapeExpr *shape) {
  const Scope scope = attempt->scope;
  unsigned line = 0;
  unsigned column = 0;
  const char *file = shex_division_get_location(division, &line, &column);
  if (!is_at(shape->where, file, line, column) ||
      shex_division_get_parent(division) != scope.parent ||
      shex_division_get_restricted(division) != scope.restricted)
    return false;
  size_t listed = 0;
  for (unsigned i = 0; i < scope.visit->count; i++) {
    const Statement triple = scope.visit->triples[i];
    attempt->matches[i] = NULL;
    for (size_t j = 0; has(scope.seen, i) && j < shex_division_get_match_count(division); j++) {
      const shex_triple_match *match = shex_division_get_match(division, j);
      if (shex_triple_match_get_subject(match) == triple.subject &&
          shex_triple_match_get_predicate(match) == triple.predicate &&
          shex_triple_match_get_object(match) == triple.object)
        attempt->matches[i] = match;
    }
    listed += attempt->matches[i] != NULL;
    if (has(scope.seen, i) && !attempt->matches[i] &&
        (scope.parent || triple.subject == scope.visit->node))
      return false;
  }
  attempt->division = division;
  return listed == shex_division_get_match_count(division);
}

static bool shape_holds(Scope scope, const ShapeExpr *shape, const Term *ancestor) {
  if (!shape->shape.expression && !shape->shape.extends.count && !shape->shape.closed)
    return !ancestor;
  g_autoptr(GHashTable) satisfying = g_hash_table_new_full(NULL, NULL, NULL, g_free);
  Attempt *attempt = &(Attempt){.scope = scope, .ancestor = ancestor, .satisfying = satisfying};
  attempt->parts[attempt->count++] = portion_of(NULL, shape);
  if (!scope.witness)
    return holds_with_ancestors(attempt, 0);
  for (size_t i = 0; i < shex_witness_get_division_count(scope.witness); i++)
    if (adopt(attempt, shex_witness_get_division(scope.witness, i), shape) &&
        holds_with_ancestors(attempt, 0))
      return true;
  return false;
}

/* Whether `label` holds by the definition of `provider`, or of any label if that is NULL. */
static bool label_holds(Scope scope, const Term *label, const Term *provider) {
  const Document *document = scope.visit->document;
  for (size_t i = 0; i < document->declarations.count; i++) {
    const Declaration *declaration = &document->declarations.items[i];
    if (declaration->abstract || (provider && declaration->label != provider))
      continue;
    if (declaration->label == label && holds(scope, declaration->expression))
      return true;
    const Operands operands =
        operands_of(document, declaration->label == label ? NULL : declaration->label);
    for (unsigned j = 0; j < operands.count; j++) {
      const Portion part = portion_of(NULL, operands.items[j]);
      if (rank_as_main(part.main) == 3 && shape_holds(scope, part.main, label) &&
          restriction_holds(scope, &part))
        return true;
    }
  }
  return false;
}

static Question question_for(const shex_validator *validator, const Term *node, const Term *label) {
  Question question = {.node = terms_import(graph_terms(validator_graph(validator)), node)->id};
  g_assert_true(schema_goal_for_term(validator_schema(validator), label, SHEX_MATCH_DESCENDANTS,
                                     &question.goal, NULL));
  return question;
}

static bool verdict(shex_validator *validator, const Term *node, const Term *label) {
  Question question = question_for(validator, node, label);
  return validator_ask(validator, &question, 1, NULL) && question.status == SHEX_STATUS_CONFORMANT;
}

static bool passes(const ShapeExpr *constraint, const Term *node) {
  NodeTest *test = node_test_new(constraint, NULL);
  NodeTester *tester = node_tester_new();
  const bool passed = node_test_run(test, tester, node) == NODE_PASSES;
  node_tester_free(tester);
  node_test_free(test);
  return passed;
}

static bool holds(Scope scope, const ShapeExpr *expr) {
  switch (expr->kind) {
  case SHAPE_NODE_CONSTRAINT:
    return passes(expr, scope.visit->node);
  case SHAPE_DEFINITION:
    return shape_holds(scope, expr, NULL);
  case SHAPE_REFERENCE:
    return scope.is_value ? verdict(scope.visit->validator, scope.visit->node, expr->label)
                          : label_holds(scope, expr->label, NULL);
  case SHAPE_NOT:
    scope.witness = NULL;
    return !holds(scope, expr->operands.items[0]);
  case SHAPE_EXTERNAL:
    return true;
  default:
    for (size_t i = 0; i < expr->operands.count; i++)
      if (holds(scope, expr->operands.items[i]) == (expr->kind == SHAPE_OR))
        return expr->kind == SHAPE_OR;
    return expr->kind == SHAPE_AND;
  }
}

bool witness_is_valid(shex_validator *validator, const shex_term *node, const shex_term *label,
                      const shex_witness *witness) {
  const Document *document = validator_schema(validator)->document;
  Visit visit = {.validator = validator, .document = document, .node = node};
  Scope scope = whole_node(&visit);
  scope.witness = witness;
  const Term *descendant = shex_witness_get_descendant(witness);
  if (!label && document->start->kind != SHAPE_REFERENCE)
    return !descendant && holds(scope, document->start);
  label = label ? label : document->start->label;
  return label_holds(scope, label, descendant ? descendant : label);
}

static Question question_at(const shex_validator *validator, const shex_report *report,
                            size_t index) {
  Question question = question_for(validator, shex_report_get_node(report, index),
                                   shex_report_get_label(report, index));
  question.status = shex_report_get_status(report, index);
  return question;
}

bool witness_fits_pair(shex_validator *validator, const shex_report *report, size_t index) {
  const Question pair = question_at(validator, report, index);
  g_autoptr(shex_witness) witness = witness_of_pair(validator, pair.node, pair.goal, NULL);
  if (pair.status != SHEX_STATUS_CONFORMANT)
    return !witness;
  return witness && witness_is_valid(validator, shex_report_get_node(report, index),
                                     shex_report_get_label(report, index), witness);
}

static void copy_triple(Graph *to, Statement triple) {
  Terms *terms = graph_terms(to);
  graph_add(to, terms_import(terms, triple.subject), terms_import(terms, triple.predicate),
            terms_import(terms, triple.object));
}

static void copy_some_triples(Graph *to, Graph *from, GRand *random) {
  const Terms *terms = graph_terms(from);
  for (TermId id = 1; id < terms_count(terms); id++) {
    Arcs arcs;
    graph_arcs_now(from, (Request){id, ARCS_OUT, NO_TERM}, &arcs, NULL);
    for (const Arc *arc = arcs.items; arc && arc < arcs.items + arcs.count; arc++)
      if (g_rand_boolean(random))
        copy_triple(to, (Statement){terms_get(terms, id), terms_get(terms, arc->predicate),
                                    terms_get(terms, arc->value)});
  }
}

bool pair_conforms_on_extract(shex_validator *validator, const shex_report *report, size_t index,
                              GRand *more) {
  const Question pair = question_at(validator, report, index);
  g_autoptr(shex_extract) extract = shex_extract_new(validator);
  g_assert_true(extract_add_pairs(extract, &pair, 1, NULL));
  g_autoptr(shex_graph) graph = shex_graph_new();
  for (size_t i = 0; i < shex_extract_get_count(extract); i++) {
    Statement triple;
    shex_extract_get_triple(extract, i, &triple.subject, &triple.predicate, &triple.object);
    copy_triple(graph, triple);
  }
  if (more)
    copy_some_triples(graph, validator_graph(validator), more);
  g_autoptr(shex_validator) again =
      shex_validator_new((Schema *)validator_schema(validator), graph);
  return verdict(again, shex_report_get_node(report, index), shex_report_get_label(report, index));
}

#include "core/explain/wording.h"

#include "core/base/nearest.h"
#include "core/explain/notes.h"
#include "core/explain/server-habits.h"
#include "core/schema/describe.h"

#include <inttypes.h>

enum { MOST_CONSTRAINTS_SHOWN = 4 };

typedef struct {
  Inspector *inspector;
  const Schema *schema;
  const Names *names;
  const Fault *fault;
  GString *out;
} FaultWriter;

void append_name(GString *out, const Inspector *inspector, const Term *term) {
  append_display_term(out, inspector_schema(inspector)->document->names,
                      graph_names(inspector_graph(inspector)), term);
}

void append_predicate(GString *out, const Inspector *inspector, const Term *predicate,
                      bool inverse) {
  g_string_append(out, inverse ? "^" : "");
  if (predicate->id == RDF_TYPE)
    g_string_append_c(out, 'a');
  else
    append_name(out, inspector, predicate);
}

static GString *say(const FaultWriter *writer, const char *text) {
  return g_string_append(writer->out, text);
}

static const Term *term(const FaultWriter *writer, TermId id) {
  return inspector_term(writer->inspector, id);
}

static const Term *predicate_of(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  if (fault->arc.predicate)
    return term(writer, fault->arc.predicate);
  return fault->clause && fault->clause->kind == TRIPLE_CONSTRAINT
             ? fault->clause->source->predicate
             : NULL;
}

static void say_predicate(const FaultWriter *writer) {
  append_predicate(writer->out, writer->inspector, predicate_of(writer), writer->fault->inverse);
}

/* The triple's predicate and value, or the node itself. */
static void say_subject(const FaultWriter *writer) {
  if (writer->fault->arc.value) {
    say_predicate(writer);
    say(writer, " ");
  }
  append_name(writer->out, writer->inspector, term(writer, fault_subject(writer->fault)));
  say(writer, " ");
}

/* A shape is shown with its triple expression, which describe_shape_expr leaves out. */
static void describe(const FaultWriter *writer, const char *before, const Expr *expr) {
  const ShapeExpr *source = expr->source;
  say(writer, before);
  if (source->kind != SHAPE_DEFINITION || !source->shape.expression || source->shape.closed ||
      source->shape.extra.count || source->shape.extends.count) {
    describe_shape_expr(writer->out, writer->names, source);
    return;
  }
  describe_triple_expr(say(writer, "{ "), writer->names, source->shape.expression);
  say(writer, " }");
}

static void say_target(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  if (fault->label != NO_LABEL)
    append_label(writer->out, writer->schema, fault->label);
  else
    say(writer, "the nested shape");
}

static void say_link(const FaultWriter *writer, uint32_t times) {
  if (writer->fault->arc.value) {
    say_predicate(writer);
    if (times > 1)
      g_string_append_printf(writer->out, " (%u times)", times);
    say(writer, " -> ");
  }
  append_name(writer->out, writer->inspector, term(writer, fault_subject(writer->fault)));
  say(writer, " does not conform to ");
  say_target(writer);
}

static void say_node_fault(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  say_subject(writer);
  if (fault->blames_link) {
    say(writer, "is a literal, expected a node that conforms to ");
    say_target(writer);
    return;
  }
  const Term *found = term(writer, fault_subject(fault));
  node_test_explain(fault->expr->test, inspector_tester(writer->inspector), found, writer->names,
                    writer->out);
  const char *habit = graph_runs_queries(inspector_graph(writer->inspector))
                          ? server_habit(fault->expr->source->constraint, found)
                          : NULL;
  if (habit)
    g_string_append_printf(writer->out, " (the endpoint may have changed it: %s)", habit);
}

static void say_wrong_link(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  say_predicate(writer);
  append_name(say(writer, " -> "), writer->inspector, term(writer, fault->arc.value));
  append_predicate(say(writer, " is the wrong kind of node ("), writer->inspector,
                   term(writer, fault->other_class.predicate), false);
  append_name(say(writer, " "), writer->inspector, term(writer, fault->other_class.value));
  describe(writer, "), expected ", fault->clause->value);
}

static void say_counts(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  const bool few = fault->found < fault->expected.low;
  const char *bound = few ? "at least " : "at most ";
  g_string_append_printf(writer->out, ": found %u", fault->found);
  if (fault->others)
    g_string_append_printf(writer->out, " (and %u that %s not match)", fault->others,
                           fault->others == 1 ? "does" : "do");
  g_string_append_printf(writer->out, ", expected %s%" PRId64,
                         fault->expected.low == fault->expected.high ? "" : bound,
                         few ? fault->expected.low : fault->expected.high);
  if (fault->shared_by)
    g_string_append_printf(writer->out, " for %u constraints together", fault->shared_by);
}

static void say_missing(const FaultWriter *writer) {
  say(writer, "missing ");
  if (writer->fault->shared_by || !writer->fault->clause->value)
    say_predicate(writer);
  else
    describe_triple_expr(writer->out, writer->names, writer->fault->clause->source);
  say_counts(writer);
}

static void say_excess(const FaultWriter *writer) {
  say(writer, "too many ");
  say_predicate(writer);
  append_name(say(writer, ", such as "), writer->inspector, term(writer, writer->fault->arc.value));
  say_counts(writer);
}

static void suggest_predicate(const FaultWriter *writer) {
  const ShapePlan *plan = shape_plan(writer->schema, writer->fault->expr);
  Nearest nearest = {.wanted = term_local_name(predicate_of(writer))};
  const Term *best = NULL;
  for (size_t i = 0; i < plan->slots.count; i++) {
    const Term *known = terms_get(writer->schema->document->terms, plan->slots.items[i].predicate);
    if (plan->slots.items[i].forward && nearest_offer(&nearest, term_local_name(known)))
      best = known;
  }
  if (!best)
    return;
  append_predicate(say(writer, "; did you mean "), writer->inspector, best, false);
  say(writer, "?");
}

static void say_closed(const FaultWriter *writer) {
  say_subject(writer);
  say(writer, "is not allowed in a CLOSED shape");
  suggest_predicate(writer);
}

static void say_group(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  if (fault->problem == GROUP_TWO_CHOSEN)
    g_string_append_printf(writer->out, "found both %s, expected one choice of ", fault->detail);
  else if (fault->problem == GROUP_NONE_CHOSEN)
    say(writer, "missing one choice of ");
  else
    g_string_append_printf(writer->out, "found %s, which do not fit ", fault->detail);
  describe_triple_expr(writer->out, writer->names, fault->clause->source);
}

static void say_division(const FaultWriter *writer) {
  say(writer, "no division of the ");
  if (writer->fault->clause) {
    g_string_append_printf(writer->out, "%u ", writer->fault->found);
    append_predicate(writer->out, writer->inspector, predicate_of(writer),
                     writer->fault->clause->source->inverse);
    say(writer, " ");
  }
  say(writer, "triples satisfies ");
}

static void say_partition(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  say_division(writer);
  if (fault->restricted || !fault->clause) {
    say(writer, fault->restricted ? "all the ancestors' restrictions at once" : "the shape");
    return;
  }
  const ShapePlan *plan = shape_plan(writer->schema, fault->expr);
  const Slot *slot = plan_find_slot(plan, fault->clause->source->predicate->id);
  for (size_t i = 0; i < MIN(slot->leaves.count, MOST_CONSTRAINTS_SHOWN); i++)
    describe_triple_expr(say(writer, i ? "; " : "all of "), writer->names,
                         plan->steps.items[slot->leaves.items[i]].clause->source);
  say(writer, slot->leaves.count > MOST_CONSTRAINTS_SHOWN ? "; ..." : "");
}

static void say_restriction(const FaultWriter *writer) {
  const bool contested = writer->fault->clause != NULL;
  if (contested)
    say_division(writer);
  append_label(say(writer, "the restriction of "), writer->schema, writer->fault->label);
  if (!contested)
    say(writer, " fails on the triples that it is given");
  else
    describe(writer, ": ", writer->fault->expr);
}

static void say_other(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  say_subject(writer);
  if (fault->kind == SHEX_VIOLATION_NEGATION) {
    describe(writer, "matches ", fault->expr->operands.items[0]);
    say(writer, ", which NOT forbids");
  } else if (fault->kind == SHEX_VIOLATION_ACTION) {
    say(writer, "fails a semantic action");
    if (fault->action)
      append_name(say(writer, " of "), writer->inspector, fault->action->name);
  } else if (fault->kind == SHEX_VIOLATION_EXTERNAL) {
    say(writer, "is refused by the handler of this EXTERNAL shape");
  } else {
    append_label(say(writer, "cannot conform to "), writer->schema, fault->label);
    say(writer, " itself, which is ABSTRACT");
  }
}

static void say_local(const FaultWriter *writer) {
  static void (*const by_kind[])(const FaultWriter *) = {
      [SHEX_VIOLATION_NODE_KIND] = say_node_fault, [SHEX_VIOLATION_DATATYPE] = say_node_fault,
      [SHEX_VIOLATION_FACET] = say_node_fault,     [SHEX_VIOLATION_VALUE_SET] = say_node_fault,
      [SHEX_VIOLATION_MISSING] = say_missing,      [SHEX_VIOLATION_EXCESS] = say_excess,
      [SHEX_VIOLATION_CLOSED] = say_closed,        [SHEX_VIOLATION_GROUP] = say_group,
      [SHEX_VIOLATION_PARTITION] = say_partition,  [SHEX_VIOLATION_RESTRICTION] = say_restriction,
      [SHEX_VIOLATION_LINK] = say_wrong_link};
  const shex_violation_kind kind = writer->fault->kind;
  (kind < G_N_ELEMENTS(by_kind) && by_kind[kind] ? by_kind[kind] : say_other)(writer);
}

static void say_pick(const FaultWriter *writer, Pick pick) {
  const TripleExpr *source = pick.constraint->source;
  append_predicate(say(writer, ", in the choice that "), writer->inspector, source->predicate,
                   source->inverse);
  if (lists_values(pick.constraint->value))
    append_name(say(writer, " "), writer->inspector, term(writer, pick.value));
  say(writer, " picks");
}

static void say_alternatives(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  if (fault->asked != NO_LABEL) {
    if (fault->alternatives > 1)
      g_string_append_printf(writer->out, ", the nearest of %u kinds of ", fault->alternatives);
    else
      say(writer, ", the only kind of ");
    append_label(writer->out, writer->schema, fault->asked);
  } else if (fault->alternatives) {
    g_string_append_printf(writer->out, ", %sthe nearest of %u alternatives",
                           fault->is_link ? "" : "in ", fault->alternatives);
  }
}

static void say_context(const FaultWriter *writer) {
  const Fault *fault = writer->fault;
  if (fault->kind != SHEX_VIOLATION_LINK)
    say_alternatives(writer);
  if (fault->picked_by.constraint)
    say_pick(writer, fault->picked_by);
  if (fault->inherited)
    append_label(say(writer, ", inherited from "), writer->schema, fault->clause->owner);
}

/* The constraint to point at: the test or shape that failed, or else the triple expression. */
static void locate(const FaultWriter *writer, Violation *violation) {
  const Fault *fault = writer->fault;
  const bool by_expr = !fault->clause || fault->kind == SHEX_VIOLATION_RESTRICTION ||
                       (fault->expr->kind != EXPR_SHAPE && !fault->is_link && !fault->blames_link);
  violation->where = by_expr ? fault->expr->source->where : fault->clause->source->where;
  violation->shape =
      label_term(writer->schema, by_expr ? fault->expr->owner : fault->clause->owner);
  if (fault->action)
    violation->where = fault->action->where;
  violation->shows_location = !fault->is_link || fault->label == NO_LABEL;
}

/* Where no triple is at fault, the node's first one shows where to look. */
static void locate_data(const FaultWriter *writer, Violation *violation) {
  const Fault *fault = writer->fault;
  Graph *graph = inspector_graph(writer->inspector);
  Arc arc = fault->arc;
  Arcs arcs = {0};
  if (!arc.value && !fault->is_link && graph_has_lines(graph))
    graph_arcs_now(graph, (Request){fault->node, ARCS_MENTIONED, NO_TERM}, &arcs, NULL);
  for (uint32_t i = 0; i < arcs.count; i++)
    arc.line = i ? MIN(arc.line, arcs.items[i].line) : arcs.items[i].line;
  violation->data_where = graph_locate(graph, arc);
  violation->shows_data_location = true;
}

Violation *word_fault(Inspector *inspector, const Fault *fault, uint32_t times) {
  const FaultWriter writer = {inspector, inspector_schema(inspector),
                              inspector_schema(inspector)->document->names, fault,
                              g_string_new(NULL)};
  if (fault->is_link)
    say_link(&writer, times);
  else
    say_local(&writer);
  say_context(&writer);
  Violation *violation = g_new(Violation, 1);
  *violation = (Violation){.kind = fault->kind,
                           .message = g_string_free(writer.out, FALSE),
                           .node = term(&writer, fault->node),
                           .predicate = predicate_of(&writer),
                           .value = term(&writer, fault->arc.value),
                           .inverse = fault->inverse,
                           .note = fault_note(writer.schema, fault),
                           .found = fault->found,
                           .expected = fault->expected};
  locate(&writer, violation);
  locate_data(&writer, violation);
  return violation;
}

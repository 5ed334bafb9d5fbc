/* The lines of a reason that are about a verdict itself, and no fault in the data. */
#include "core/explain/explain.h"
#include "core/explain/notes.h"
#include "core/explain/wording.h"

#include <inttypes.h>

Violation *word_pair(Inspector *inspector, TermId node, GoalId goal, Truth verdict) {
  static const char *const verbs[] = {[TRUTH_NO] = " does not conform to ",
                                      [TRUTH_MAYBE] = " is undecided for ",
                                      [TRUTH_YES] = " conforms to "};
  const Schema *schema = inspector_schema(inspector);
  const Term *label = schema_goal_label(schema, goal);
  const LabelId id = label ? schema->label_of[label->id] : NO_LABEL;
  GString *out = g_string_new(NULL);
  append_name(out, inspector, inspector_term(inspector, node));
  append_label(g_string_append(out, verbs[verdict]), schema, id);
  Violation *top = g_new(Violation, 1);
  *top =
      (Violation){.kind = verdict == TRUTH_MAYBE ? SHEX_VIOLATION_UNDECIDED : SHEX_VIOLATION_SHAPE,
                  .message = g_string_free(out, FALSE),
                  .note = label_note(schema, id),
                  .node = inspector_term(inspector, node),
                  .shape = label,
                  .where = label ? schema->labels.items[id].declaration->where
                                 : schema->document->start->where};
  return top;
}

Violation *word_undefined_goal(Inspector *inspector, TermId node, GoalId goal) {
  const Term *label = inspector_term(inspector, goal & ~UNDEFINED_GOAL);
  GString *out = g_string_new(NULL);
  append_name(out, inspector, inspector_term(inspector, node));
  append_name(g_string_append(out, " is undecided for "), inspector, label);
  Violation *violation = g_new(Violation, 1);
  *violation = (Violation){.kind = SHEX_VIOLATION_UNDECIDED,
                           .message = g_string_free(out, FALSE),
                           .node = inspector_term(inspector, node),
                           .shape = label};
  violation_append(violation, ", which the schema does not define");
  return violation;
}

Violation *word_start_action(Inspector *inspector, TermId node, const SemAct *action) {
  GString *out = g_string_new("the schema's start action fails: ");
  append_name(out, inspector, action->name);
  Violation *violation = g_new(Violation, 1);
  *violation = (Violation){.kind = SHEX_VIOLATION_ACTION,
                           .message = g_string_free(out, FALSE),
                           .node = inspector_term(inspector, node),
                           .where = action->where,
                           .shows_location = true};
  return violation;
}

Violation *word_undecided(Inspector *inspector, const UndecidedCause *cause) {
  const Term *node = inspector_term(inspector, cause->node);
  GString *out = g_string_new(NULL);
  if (node)
    append_name(out, inspector, node);
  if (cause->kind == UNDECIDED_STEPS)
    g_string_append_printf(out, " needs more than the budget of %" PRIu64 " search steps",
                           inspector_budget(inspector));
  else if (cause->kind == UNDECIDED_DEPTH)
    g_string_append(out, " meets references in a restriction that nest beyond the limit");
  else if (cause->kind == UNDECIDED_PATTERN)
    g_string_append(out, " takes the pattern beyond its match limit, which the step budget sets");
  else if (cause->kind == UNDECIDED_EXTERNAL)
    g_string_append(out, " was left undecided by the handler of this EXTERNAL shape");
  else if (cause->kind == UNDECIDED_UNDEFINED)
    append_name(g_string_append(out, " needs a shape that the schema does not define: "), inspector,
                cause->expr->undefined);
  else
    g_string_append_printf(out, " cannot be read: %s",
                           graph_why_unknowable(inspector_graph(inspector), cause->node));
  Violation *violation = g_new(Violation, 1);
  *violation = (Violation){.kind = SHEX_VIOLATION_UNDECIDED,
                           .message = g_string_free(out, FALSE),
                           .node = node,
                           .shows_location = true};
  if (cause->expr) {
    violation->where = cause->expr->source->where;
    violation->shape = label_term(inspector_schema(inspector), cause->expr->owner);
  }
  return violation;
}

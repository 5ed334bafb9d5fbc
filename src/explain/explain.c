/* Builds a reason of bounded size from the diagnoses along the way to each root cause. */
#include "explain/explain.h"

#include "explain/closeness.h"
#include "explain/root-cause.h"
#include "explain/wording.h"
#include "term/node.h"

/* Past FULL lines no further path is started, and past OVERFULL no further fault is listed. */
enum { DEEPEST_PATH = 14, FULL = 16, OVERFULL = 32 };

typedef struct {
  Inspector *inspector;
  VECTOR(const Diagnosis *) claimed; /* the roots that some path shown leads to */
  size_t lines;
} Explainer;

static Violation *add_cause(Explainer *explainer, Violation *parent, Violation *cause) {
  vector_push(&parent->causes, cause);
  explainer->lines++;
  return cause;
}

static Violation *add_omission(Explainer *explainer, Violation *parent, char *message) {
  Violation *omission = g_new(Violation, 1);
  *omission = (Violation){.kind = SHEX_VIOLATION_OMITTED,
                          .node = parent->value ? parent->value : parent->node,
                          .shape = parent->shape};
  omission->message = message;
  return add_cause(explainer, parent, omission);
}

static bool claim(Explainer *explainer, const Diagnosis *root) {
  for (size_t i = 0; i < explainer->claimed.count; i++)
    if (explainer->claimed.items[i] == root)
      return false;
  vector_push(&explainer->claimed, root);
  return true;
}

static void add_faults(Explainer *explainer, Violation *parent, const Diagnosis *diagnosis,
                       unsigned depth);

static void jump_to_root(Explainer *explainer, Violation *parent, const Diagnosis *from) {
  const Diagnosis *root = from->root;
  const Schema *schema = inspector_schema(explainer->inspector);
  const LabelId owner = root->expr->owner;
  Fault link = fault_at(root->node);
  link.kind = SHEX_VIOLATION_SHAPE;
  link.is_link = true;
  link.expr = root->expr;
  if (owner != NO_LABEL && schema->labels.items[owner].definition == root->expr)
    link.label = owner;
  parent =
      add_omission(explainer, parent, g_strdup_printf("... and, %u steps on:", from->distance));
  parent = add_cause(explainer, parent, word_fault(explainer->inspector, &link, 1));
  add_faults(explainer, parent, root, DEEPEST_PATH);
}

/* A link that only leads to another on the same node, as from START to a choice of shapes. */
static bool is_passage(const Fault *link, const Diagnosis *target) {
  return !link->arc.value && !link->alternatives && target->faults.count == 1 && target->next &&
         !target->link->arc.value;
}

static void add_path(Explainer *explainer, Violation *parent, const Fault *link,
                     const Diagnosis *target, unsigned depth) {
  uint32_t times = 1;
  for (unsigned skipped = 0; skipped < DEEPEST_PATH && is_passage(link, target); skipped++) {
    link = target->link;
    target = target->next;
  }
  if (target->run_length && same_predicate(target->link, link)) {
    times += target->run_length;
    link = target->run_end->link;
    target = target->run_end->next;
  }
  parent = add_cause(explainer, parent, word_fault(explainer->inspector, link, times));
  if (depth + 1 >= DEEPEST_PATH && target->distance > 1)
    jump_to_root(explainer, parent, target);
  else
    add_faults(explainer, parent, target, depth + 1);
}

/* Returns false if the link had to be left out, though it says something new. */
static bool follow(Explainer *explainer, Violation *parent, const Diagnosis *from,
                   const Fault *link, unsigned depth) {
  Diagnosis *target = diagnosis_of(explainer->inspector, fault_subject(link), link->expr);
  if (!from->next || link != from->link) {
    trace_to_root(explainer->inspector, target);
    if (!claim(explainer, target->root))
      return true;
    if (depth >= DEEPEST_PATH || explainer->lines >= FULL)
      return false;
  }
  add_path(explainer, parent, link, target, depth);
  return true;
}

/* Such a node is usually a misspelt one. An endpoint is spared the extra request. */
static bool has_no_triples(Inspector *inspector, const Diagnosis *diagnosis) {
  const Fault *first = diagnosis->faults.items;
  Arcs arcs = {0};
  return diagnosis->faults.count && first->kind == SHEX_VIOLATION_MISSING && !first->inverse &&
         !graph_runs_queries(inspector_graph(inspector)) &&
         inspector_arcs(inspector, (Request){diagnosis->node, ARCS_OUT, NO_TERM}, &arcs) &&
         !arcs.count;
}

static void add_faults(Explainer *explainer, Violation *parent, const Diagnosis *diagnosis,
                       unsigned depth) {
  if (has_no_triples(explainer->inspector, diagnosis)) {
    g_autofree char *message = parent->message;
    parent->message = g_strconcat(message, ", and has no triples", NULL);
  }
  Violation *restriction = parent;
  uint32_t omitted = diagnosis->omitted;
  for (size_t i = 0; i < diagnosis->faults.count; i++) {
    const Fault *fault = &diagnosis->faults.items[i];
    Violation *under = fault->in_restriction ? restriction : parent;
    if (fault->is_link) {
      omitted += !follow(explainer, under, diagnosis, fault, depth);
    } else if (i && explainer->lines >= OVERFULL) {
      omitted++;
    } else {
      Violation *cause = add_cause(explainer, under, word_fault(explainer->inspector, fault, 1));
      restriction = fault->in_restriction ? restriction : cause;
    }
  }
  if (omitted)
    add_omission(explainer, parent, g_strdup_printf("... and %u more", omitted));
}

/* The goal's own expression, or the link to its nearest descendant. */
static void add_reasons(Explainer *explainer, Violation *top, TermId node, GoalId goal) {
  Inspector *inspector = explainer->inspector;
  const Schema *schema = inspector_schema(inspector);
  const Expr *expr = schema->goals.items[goal].expr;
  Fault link = fault_at(node);
  if (!expr) {
    const LabelId label = goal % (GoalId)schema->labels.count;
    const bool exact = goal != label;
    link.label = exact ? label : nearest_descendant(inspector, label, node);
    link.kind = SHEX_VIOLATION_ALTERNATIVE;
    link.is_link =
        link.label != NO_LABEL && !schema->labels.items[link.label].declaration->abstract;
    link.label = link.is_link ? link.label : label;
    link.expr = expr = schema->labels.items[link.label].definition;
    if (link.label != label) {
      link.asked = label;
      link.alternatives = (uint32_t)goal_choices(schema, label)->list.count;
    }
    if (link.label != label || !link.is_link)
      top = add_cause(explainer, top, word_fault(inspector, &link, 1));
    if (!link.is_link)
      return;
  }
  Diagnosis *diagnosis = diagnosis_of(inspector, node, expr);
  trace_to_root(inspector, diagnosis);
  claim(explainer, diagnosis->root);
  add_faults(explainer, top, diagnosis, 0);
}

static Violation *new_heading(Inspector *inspector, TermId node, GoalId goal, bool undecided) {
  const Schema *schema = inspector_schema(inspector);
  const Term *label = schema_goal_label(schema, goal);
  const LabelId id = label ? schema->label_of[label->id] : NO_LABEL;
  Violation *top = g_new(Violation, 1);
  *top = (Violation){.kind = undecided ? SHEX_VIOLATION_UNDECIDED : SHEX_VIOLATION_SHAPE,
                     .node = inspector_term(inspector, node),
                     .shape = label,
                     .where = label ? schema->labels.items[id].declaration->where
                                    : schema->document->start->where};
  GString *out = g_string_new(NULL);
  append_name(out, inspector, top->node);
  append_label(g_string_append(out, undecided ? " is undecided for " : " does not conform to "),
               schema, id);
  top->message = g_string_free(out, FALSE);
  return top;
}

static Violation *explain_start_action(Inspector *inspector, TermId node, GoalId goal,
                                       const SemAct *action) {
  Violation *top = new_heading(inspector, node, goal, false);
  GString *out = g_string_new("the schema's start action fails: ");
  append_name(out, inspector, action->name);
  Violation *cause = g_new(Violation, 1);
  *cause = (Violation){.kind = SHEX_VIOLATION_ACTION,
                       .message = g_string_free(out, FALSE),
                       .node = top->node,
                       .where = action->where,
                       .shows_location = true};
  vector_push(&top->causes, cause);
  return top;
}

static Violation *explain_verdict(Inspector *inspector, TermId node, GoalId goal) {
  const SemAct *failed = inspector_failed_start_action(inspector);
  if (failed)
    return explain_start_action(inspector, node, goal, failed);
  const Truth truth = inspector_verdict(inspector, node, goal);
  if (truth == TRUTH_YES || inspector_has_failed(inspector))
    return NULL;
  Explainer explainer = {.inspector = inspector};
  Violation *top = new_heading(inspector, node, goal, truth == TRUTH_MAYBE);
  if (truth == TRUTH_MAYBE)
    add_cause(&explainer, top,
              word_undecided(inspector, inspector_why_undecided(inspector, node, goal)));
  else
    add_reasons(&explainer, top, node, goal);
  vector_clear(&explainer.claimed);
  return top;
}

shex_violation *explain_pair(shex_validator *validator, TermId node, GoalId goal, GError **error) {
  Inspector *inspector = inspector_start(validator);
  g_autoptr(shex_violation) top = explain_verdict(inspector, node, goal);
  return inspector_finish(inspector, error) ? g_steal_pointer(&top) : NULL;
}

shex_violation *shex_validator_explain(shex_validator *validator, librdf_node *node,
                                       const char *label, shex_match match, GError **error) {
  g_return_val_if_fail(validator && node, NULL);
  GoalId goal = 0;
  if (!schema_find_goal(validator_schema(validator), label, match, &goal, error))
    return NULL;
  validator_retry_undecided(validator);
  return explain_pair(validator, terms_from_node(graph_terms(validator_graph(validator)), node)->id,
                      goal, error);
}

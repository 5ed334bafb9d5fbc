/* Builds a reason of bounded size from the diagnoses along the way to each root cause. */
#include "core/explain/explain.h"

#include "core/explain/folding.h"
#include "core/explain/wording.h"

/* Past FULL lines no further path is started, and past OVERFULL no further fault is listed. */
enum { DEEPEST_PATH = 14, FULL = 16, OVERFULL = 32, MOST_FOLDED_LINES = 16 };

typedef struct {
  Inspector *inspector;
  VECTOR(const Diagnosis *) claimed; /* the roots that some path shown leads to */
  size_t lines;
  size_t folded_lines; /* violations that the text leaves out */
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

static void add_faults(Explainer *explainer, Violation *parent, Diagnosis *diagnosis,
                       unsigned depth);

static void jump_to_root(Explainer *explainer, Violation *parent, const Diagnosis *from) {
  Diagnosis *root = from->root;
  const Schema *schema = inspector_schema(explainer->inspector);
  const LabelId owner = root->of.expr->owner;
  Fault link = fault_at(root->of.node);
  link.kind = SHEX_VIOLATION_SHAPE;
  link.is_link = true;
  link.expr = root->of.expr;
  if (owner != NO_LABEL && schema->labels.items[owner].definition == root->of.expr)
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

static Violation *add_path(Explainer *explainer, Violation *parent, const Fault *link,
                           Diagnosis *target, unsigned depth) {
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
  Violation *step = add_cause(explainer, parent, word_fault(explainer->inspector, link, times));
  if (depth + 1 >= DEEPEST_PATH && target->distance > 1)
    jump_to_root(explainer, step, target);
  else
    add_faults(explainer, step, target, depth + 1);
  return step;
}

static Violation *add_last_step(Explainer *explainer, Violation *parent, const Fault *link,
                                const char *remark) {
  Violation *step = word_fault(explainer->inspector, link, 1);
  violation_append(step, remark);
  return add_cause(explainer, parent, step);
}

/* One diagnosis on its way into a reason. */
typedef struct {
  const Diagnosis *diagnosis;
  const ShownFault *next, *end;
  unsigned depth;
  uint32_t omitted;
} Listing;

/* Adds the path of a link, unless its root cause has been shown or there is no room. `needed` says
 * that nothing else accounts for `parent`. */
static Violation *follow(Explainer *explainer, Violation *parent, Listing *listing,
                         const ShownFault *shown, bool needed) {
  const Fault *link = shown->fault;
  Diagnosis *target = diagnosis_of(explainer->inspector, fault_subject(link), link->expr);
  const bool to_own_root = listing->diagnosis->next && link == listing->diagnosis->link;
  if (!claim(explainer, target->root) && !to_own_root)
    return needed ? add_last_step(explainer, parent, link, ", for a cause given above") : NULL;
  const bool too_deep = listing->depth >= DEEPEST_PATH;
  if (to_own_root || (!too_deep && (needed || explainer->lines < FULL)))
    return add_path(explainer, parent, link, target, listing->depth);
  explainer->claimed.count--;
  if (needed)
    return add_last_step(explainer, parent, link, "");
  listing->omitted += shown->folded ? 0 : 1 + shown->alike;
  return NULL;
}

static Violation *add_fault(Explainer *explainer, Violation *parent, Listing *listing,
                            const ShownFault *shown) {
  const bool needed = !parent->causes.count;
  if (shown->fault->is_link)
    return follow(explainer, parent, listing, shown, needed);
  if (needed || explainer->lines < OVERFULL)
    return add_cause(explainer, parent, word_fault(explainer->inspector, shown->fault, 1));
  listing->omitted += shown->folded ? 0 : 1 + shown->alike;
  return NULL;
}

/* Adds the next faults of the listing, as far as they are at `level` or under one that is. */
static void add_level(Explainer *explainer, Violation *parent, Listing *listing, unsigned level) {
  bool has_first = false; /* the fault that the next ones fold into is in the reason */
  while (listing->next < listing->end && listing->next->fault->level >= level) {
    const ShownFault *shown = listing->next++;
    if (shown->fault->level > level ||
        (shown->folded && (!has_first || explainer->folded_lines >= MOST_FOLDED_LINES)))
      continue;
    const size_t lines = explainer->lines;
    Violation *cause = add_fault(explainer, parent, listing, shown);
    has_first = shown->folded || cause;
    if (!cause)
      continue;
    cause->alike = shown->alike;
    cause->folded = shown->folded;
    add_level(explainer, cause, listing, level + 1);
    if (shown->folded) {
      explainer->folded_lines += explainer->lines - lines;
      explainer->lines = lines;
    }
  }
}

static void add_faults(Explainer *explainer, Violation *parent, Diagnosis *diagnosis,
                       unsigned depth) {
  if (fails_for_having_no_triples(explainer->inspector, diagnosis))
    violation_append(parent, HAS_NO_TRIPLES);
  const ShownFaults *shown = shown_faults(explainer->inspector, diagnosis);
  if (!shown->faults.count)
    return;
  Listing listing = {diagnosis, shown->faults.items, shown->faults.items + shown->faults.count,
                     depth, shown->omitted};
  add_level(explainer, parent, &listing, 0);
  if (listing.omitted)
    add_omission(explainer, parent, g_strdup_printf("... and %u more", listing.omitted));
}

static void add_reasons(Explainer *explainer, Violation *top, TermId node, GoalId goal) {
  Inspector *inspector = explainer->inspector;
  const Fault link = link_from_goal(inspector, node, goal);
  if (link.asked != NO_LABEL || !link.is_link)
    top = add_cause(explainer, top, word_fault(inspector, &link, 1));
  if (!link.is_link)
    return;
  Diagnosis *diagnosis = diagnosis_of(inspector, node, link.expr);
  trace_to_root(inspector, diagnosis);
  claim(explainer, diagnosis->root);
  add_faults(explainer, top, diagnosis, 0);
}

static Violation *explain_verdict(Inspector *inspector, TermId node, GoalId goal) {
  if (goal & UNDEFINED_GOAL)
    return word_undefined_goal(inspector, node, goal);
  const SemAct *failed = inspector_failed_start_action(inspector);
  if (failed) {
    Violation *top = word_pair(inspector, node, goal, TRUTH_NO);
    vector_push(&top->causes, word_start_action(inspector, node, failed));
    return top;
  }
  const Truth truth = inspector_verdict(inspector, node, goal);
  if (truth == TRUTH_YES || inspector_has_failed(inspector))
    return NULL;
  Explainer explainer = {.inspector = inspector};
  Violation *top = word_pair(inspector, node, goal, truth);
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

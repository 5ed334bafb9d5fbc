#include "store/check/checker.h"

#include "core/compile/compiled.h"
#include "report/report.h"
#include "store/check/walk-back.h"

#include <stdlib.h>

/* A smaller unit is not worth the query that tells whether the whole store is smaller still. */
enum { LARGE_UNIT = 64 };

/* After a larger unit, the view of the moment before starts afresh instead of catching up. */
enum { MOST_CHANGES_TO_FOLLOW = 4096 };

/* Which of the violations among the suspects a check reports. */
typedef enum { REPORT_NONE, REPORT_NEW, REPORT_ALL } Reported;

static bool is_by_context(const Checker *checker) {
  return checker->now != checker->union_view;
}

static bool remembers(const Checker *checker) {
  return !checker->before && checker->targets.count;
}

Checker *checker_new(Contents *contents, const Rules *rules, const StoreSettings *settings,
                     GError **error) {
  Checker *checker = g_new(Checker, 1);
  const uint64_t budget = settings->step_budget;
  View *union_view = view_new(contents, rules->schema, budget, NOW);
  *checker = (Checker){
      contents,
      .union_view = union_view,
      .now = rules->by_context ? view_new(contents, rules->schema, budget, NOW) : union_view,
      .before = contents->added ? view_new(contents, rules->schema, budget, BEFORE_UNIT) : NULL,
      .touched = settings->is_strict ? g_hash_table_new(NULL, NULL) : NULL,
      .suspects_all = true};
  if (rules->map && !targets_init(&checker->targets, rules->map, union_view, error))
    g_clear_pointer(&checker, checker_free);
  return checker;
}

void checker_free(Checker *checker) {
  if (!checker)
    return;
  dependents_free(checker->dependents);
  g_clear_pointer(&checker->touched, g_hash_table_unref);
  targets_clear(&checker->targets);
  if (is_by_context(checker))
    view_free(checker->now);
  view_free(checker->before);
  view_free(checker->union_view);
  g_free(checker);
}

void checker_forget(Checker *checker) {
  view_forget(checker->union_view);
  view_forget(checker->now);
  if (checker->before)
    view_forget(checker->before);
  checker->suspects_all = true;
  checker->knows_old = false;
}

/* The union view sees a triple once, in however many contexts and spellings the store has it. */
void checker_note_change(Checker *checker, Quad quad) {
  if (is_by_context(checker))
    view_note_change(checker->now, quad);
  if ((!remembers(checker) && !checker->union_view->source->has_read) ||
      quads_have_namesake(checker->contents->quads, quad))
    return;
  view_note_change(checker->union_view, quad);
  if (remembers(checker))
    targets_suspect_selected(&checker->targets, quad);
}

bool checker_settle(Checker *checker, GError **error) {
  if (!remembers(checker))
    return true;
  Questions moved = {0};
  const bool settled = validator_settle(checker->now->validator, &moved, error);
  targets_suspect_pairs(&checker->targets, &moved);
  checker->suspects_all |= !settled;
  vector_clear(&moved);
  return settled;
}

bool checker_touches_object(const Checker *checker, Quad triple) {
  const Schema *schema = validator_schema(checker->now->validator);
  const Term *predicate = terms_find_foreign(
      schema->document->terms, terms_get(checker->contents->terms, triple.parts[PREDICATE]));
  return predicate && schema->use_of[predicate->id] & USED_INVERSE;
}

static void note_touched(Checker *checker, const Quad *changed, size_t count) {
  if (!checker->touched)
    return;
  g_hash_table_remove_all(checker->touched);
  for (size_t i = 0; i < count; i++) {
    g_hash_table_add(checker->touched, GUINT_TO_POINTER(changed[i].parts[SUBJECT]));
    if (checker_touches_object(checker, changed[i]))
      g_hash_table_add(checker->touched, GUINT_TO_POINTER(changed[i].parts[OBJECT]));
  }
}

/* Nothing tells what a SPARQL selector depends on, so it runs again for each check. */
static bool check_group(Checker *checker, TargetGroup *group, Reported reported,
                        shex_report *report, GError **error) {
  const View *before = reported == REPORT_NEW ? checker->before : NULL;
  g_autoptr(GHashTable) queried_before = g_steal_pointer(&group->queried);
  if ((before && !group_run_queries(group, before, &queried_before, error)) ||
      !group_run_queries(group, checker->now, &group->queried, error))
    return false;
  node_set_list(queried_before, group->queried, &group->suspects);
  node_set_list(group->queried, queried_before, &group->suspects);
  if (reported == REPORT_NEW)
    node_set_list(checker->touched, NULL, &group->suspects);
  if (checker->suspects_all || reported == REPORT_ALL)
    node_set_list(group->old_violations, NULL, &group->suspects);
  if ((checker->suspects_all && !group_suspect_all(group, checker->now, error)) ||
      !group_check_suspects(group, checker->now, error) ||
      (before && !group_find_old_violations(group, before, queried_before, error)))
    return false;
  for (size_t i = 0; reported != REPORT_NONE && i < group->violations.count; i++) {
    const Question violation = group->violations.items[i];
    if (reported == REPORT_ALL || !node_set_has(group->old_violations, violation.node) ||
        node_set_has(checker->touched, violation.node))
      report_add(report, violation, group->expected);
  }
  return true;
}

static bool check_groups(Checker *checker, Reported reported, shex_report *report, GError **error) {
  bool checked = checker_settle(checker, error);
  for (size_t i = 0; checked && i < checker->targets.count; i++)
    checked = check_group(checker, &checker->targets.items[i], reported, report, error);
  checker->suspects_all |= !checked;
  return checked;
}

static void remember_violations(Checker *checker) {
  targets_accept_check(&checker->targets);
  checker->suspects_all = false;
  checker->knows_old = true;
}

bool checker_start_unit(Checker *checker, GError **error) {
  if (!remembers(checker) || checker->knows_old)
    return true;
  if (check_groups(checker, REPORT_NONE, NULL, error))
    remember_violations(checker);
  return checker->knows_old;
}

/* After an abandoned unit the suspects stay, and are checked at the start of the next. */
void checker_end_unit(Checker *checker, bool is_accepted) {
  const Changes *changes = &checker->contents->changes;
  View *before = is_accepted ? checker->before : NULL;
  if (remembers(checker) && changes->count && is_accepted)
    remember_violations(checker);
  else if (changes->count)
    checker->knows_old = false;
  if (before && changes->count > MOST_CHANGES_TO_FOLLOW)
    view_forget(before);
  for (size_t i = 0; before && before->source->has_read && i < changes->count; i++)
    view_note_change(before, changes->items[i].quad);
}

/* The reasons are taken at once, since the view may turn to another context next. */
static bool compare_groups(Checker *checker, Reported reported, shex_report *report,
                           GError **error) {
  view_name_graph(checker->now, report);
  const bool checked = check_groups(checker, reported, report, error);
  targets_forget_check(&checker->targets);
  return checked && report_keep_reasons(report, error);
}

static bool suspect_from_changes(Checker *checker, const Quad *changed, size_t count,
                                 GError **error) {
  if (!checker->dependents)
    checker->dependents = dependents_new(validator_schema(checker->now->validator),
                                         &checker->targets, checker->contents->terms);
  Questions moved = {0};
  const bool walked =
      walk_back(checker->dependents, checker->before, checker->now, changed, count, &moved, error);
  if (walked)
    targets_suspect_pairs(&checker->targets, &moved);
  for (size_t i = 0; walked && i < count; i++)
    targets_suspect_selected(&checker->targets, changed[i]);
  vector_clear(&moved);
  return walked;
}

/* Checking every target is cheaper where the changes outnumber the old statements. A context
 * without statements is no scope, and has no targets. */
static bool compare_scope(Checker *checker, TermId context, const Quad *changed, size_t count,
                          shex_report *broken, GError **error) {
  Contents *contents = checker->contents;
  checker->suspects_all = false;
  note_touched(checker, changed, count);
  if ((context || count >= LARGE_UNIT) &&
      !contents_read_if_few(contents, context, count, &checker->suspects_all, error))
    return false;
  const Quad any = {.parts[CONTEXT] = context};
  const bool may_be_empty = context && checker->suspects_all;
  if (may_be_empty && !contents_match_any(contents, NOW, any))
    return true;
  const bool is_new = may_be_empty && !contents_match_any(contents, BEFORE_UNIT, any);
  view_set_context(checker->before, context);
  view_set_context(checker->now, context);
  return (checker->suspects_all || suspect_from_changes(checker, changed, count, error)) &&
         compare_groups(checker, is_new ? REPORT_ALL : REPORT_NEW, broken, error);
}

static int compare_contexts(const void *left, const void *right) {
  const TermId a = ((const Quad *)left)->parts[CONTEXT];
  const TermId b = ((const Quad *)right)->parts[CONTEXT];
  return (a > b) - (a < b);
}

static bool compare_each_context(Checker *checker, QuadList *changed, shex_report *broken,
                                 GError **error) {
  qsort(changed->items, changed->count, sizeof(Quad), compare_contexts);
  for (size_t first = 0, end = 0; first < changed->count; first = end) {
    while (end < changed->count && !compare_contexts(&changed->items[first], &changed->items[end]))
      end++;
    if (!compare_scope(checker, context_of(changed->items[first]), changed->items + first,
                       end - first, broken, error))
      return false;
  }
  return true;
}

bool checker_check_unit(Checker *checker, shex_report *broken, GError **error) {
  const Contents *contents = checker->contents;
  if (!checker->targets.count || !contents->changes.count)
    return true;
  g_auto(QuadList) changed = {0};
  if (!remembers(checker) || checker->touched)
    contents_list_changed(contents, &changed);
  if (remembers(checker)) {
    note_touched(checker, changed.items, changed.count);
    return check_groups(checker, REPORT_NEW, broken, error) && report_keep_reasons(broken, error);
  }
  if (!changed.count)
    return true;
  return is_by_context(checker)
             ? compare_each_context(checker, &changed, broken, error)
             : compare_scope(checker, NO_TERM, changed.items, changed.count, broken, error);
}

static bool list_remembered(Checker *checker, shex_report *report, GError **error) {
  const bool listed =
      checker_start_unit(checker, error) && check_groups(checker, REPORT_ALL, report, error);
  if (listed && !checker->contents->changes.count)
    remember_violations(checker);
  return listed;
}

bool checker_list_violations(Checker *checker, shex_report *report, GError **error) {
  if (!checker->before || !checker->targets.count)
    return list_remembered(checker, report, error);
  checker->suspects_all = true;
  if (!is_by_context(checker))
    return compare_groups(checker, REPORT_ALL, report, error);
  TermIds contexts = {0};
  bool listed = contents_list_contexts(checker->contents, &contexts, error);
  for (size_t i = 0; listed && i < contexts.count; i++) {
    view_set_context(checker->now, contexts.items[i]);
    listed = compare_groups(checker, REPORT_ALL, report, error);
  }
  vector_clear(&contexts);
  return listed;
}

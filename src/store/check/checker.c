#include "store/check/checker.h"

#include "report/report.h"
#include "store/check/walk-back.h"

#include <stdlib.h>

/* A smaller unit is not worth the query that tells whether the whole store is smaller still. */
enum { LARGE_UNIT = 64 };

/* The review of one document. */
typedef struct {
  const Review *review;
  const Quad *changed;
  size_t change_count;
  bool checks_all;     /* every target, and not only those that the changes lead to */
  bool counts_old;     /* violations from before the unit are reported too */
  bool existed_before; /* a context without statements is no document, and has no targets */
  Questions moved;     /* the pairs whose verdict the unit has changed */
  shex_report *report;
} DocumentReview;

/* The review of one group of targets in it. */
typedef struct {
  GHashTable *queried_before, *queried_now;
  TermIds suspects;
  Questions violations, old_violations;
} GroupReview;

static void group_review_clear(GroupReview *state) {
  g_clear_pointer(&state->queried_before, g_hash_table_unref);
  g_clear_pointer(&state->queried_now, g_hash_table_unref);
  vector_clear(&state->suspects);
  vector_clear(&state->violations);
  vector_clear(&state->old_violations);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GroupReview, group_review_clear)

static bool compares_with_before(const DocumentReview *document) {
  return !document->counts_old && document->existed_before;
}

/* A target can only come to be in violation if it is new or its verdict has moved. */
static bool list_suspects(const DocumentReview *document, const TargetGroup *group,
                          GroupReview *state, GError **error) {
  const Review *review = document->review;
  if (!group_run_queries(group, review->now, &state->queried_now, error) ||
      (compares_with_before(document) &&
       !group_run_queries(group, review->before, &state->queried_before, error)))
    return false;
  if (document->checks_all)
    return group_list_targets(group, review->now, state->queried_now, &state->suspects, error);
  node_set_list(state->queried_now, state->queried_before, &state->suspects);
  for (size_t i = 0; i < document->change_count; i++)
    group_list_selected_by(group, document->changed[i], &state->suspects);
  for (size_t i = 0; i < document->moved.count; i++)
    if (document->moved.items[i].goal == group->goal)
      vector_push(&state->suspects, document->moved.items[i].node);
  return true;
}

static bool review_group(const DocumentReview *document, const TargetGroup *group, GError **error) {
  const Review *review = document->review;
  g_auto(GroupReview) state = {0};
  if (!list_suspects(document, group, &state, error) ||
      !group_find_violations(group, review->now, state.queried_now, &state.suspects,
                             &state.violations, error))
    return false;
  state.suspects.count = 0;
  for (size_t i = 0; compares_with_before(document) && i < state.violations.count; i++)
    vector_push(&state.suspects, state.violations.items[i].node);
  if (!group_find_violations(group, review->before, state.queried_before, &state.suspects,
                             &state.old_violations, error))
    return false;
  /* The old violations are among the others, and in the same order. */
  for (size_t i = 0, old = 0; i < state.violations.count; i++)
    if (old < state.old_violations.count &&
        state.old_violations.items[old].node == state.violations.items[i].node)
      old++;
    else
      report_add(document->report, state.violations.items[i], group->expected);
  return true;
}

/* The reasons are taken at once, since the view may turn to another context next. */
static bool review_groups(const DocumentReview *document, GError **error) {
  const Review *review = document->review;
  const TermId context = review->now->context;
  if (context)
    report_set_graph(document->report, context == DEFAULT_CONTEXT
                                           ? NULL
                                           : terms_get(review->now->contents->terms, context));
  for (size_t i = 0; i < review->targets->count; i++)
    if (!review_group(document, &review->targets->items[i], error))
      return false;
  return report_keep_reasons(document->report, error);
}

static bool walk_from_changes(Review *review, DocumentReview *document, GError **error) {
  if (!review->dependents)
    review->dependents = dependents_new(validator_schema(review->now->validator), review->targets,
                                        review->now->contents->terms);
  return walk_back(review->dependents, review->before, review->now, document->changed,
                   document->change_count, &document->moved, error);
}

/* Checking every target is cheaper where the changes outnumber the old statements. Any other
 * document has statements both before the unit and after it. */
static bool review_document(Review *review, TermId context, const Quad *changed, size_t count,
                            shex_report *broken, GError **error) {
  Contents *contents = review->now->contents;
  DocumentReview document = {review, changed, count, .existed_before = true, .report = broken};
  if ((context || count >= LARGE_UNIT) &&
      !contents_read_if_few(contents, context, count, &document.checks_all, error))
    return false;
  if (context && document.checks_all) {
    const Quad any = {.parts[CONTEXT] = context};
    if (!contents_match_any(contents, NOW, any))
      return true;
    document.existed_before = contents_match_any(contents, BEFORE_UNIT, any);
  }
  view_set_context(review->before, context);
  view_set_context(review->now, context);
  const bool reviewed = (document.checks_all || walk_from_changes(review, &document, error)) &&
                        review_groups(&document, error);
  vector_clear(&document.moved);
  return reviewed;
}

static int compare_contexts(const void *left, const void *right) {
  const TermId a = ((const Quad *)left)->parts[CONTEXT];
  const TermId b = ((const Quad *)right)->parts[CONTEXT];
  return (a > b) - (a < b);
}

bool review_unit(Review *review, shex_report *broken, GError **error) {
  const Contents *contents = review->now->contents;
  g_auto(QuadList) changed = {0};
  quad_cursor_drain(quads_find(contents->added, (Quad){0}), &changed);
  quad_cursor_drain(quads_find(contents->removed, (Quad){0}), &changed);
  if (!changed.count)
    return true;
  if (!review->by_context)
    return review_document(review, NO_TERM, changed.items, changed.count, broken, error);
  qsort(changed.items, changed.count, sizeof(Quad), compare_contexts);
  for (size_t first = 0, end = 0; first < changed.count; first = end) {
    while (end < changed.count && !compare_contexts(&changed.items[first], &changed.items[end]))
      end++;
    if (!review_document(review, context_of(changed.items[first]), changed.items + first,
                         end - first, broken, error))
      return false;
  }
  return true;
}

bool review_list_violations(Review *review, shex_report *report, GError **error) {
  Contents *contents = review->now->contents;
  const DocumentReview document = {review, .checks_all = true, .counts_old = true,
                                   .report = report};
  if (!review->by_context)
    return review_groups(&document, error);
  TermIds contexts = {0};
  bool listed = contents_list_contexts(contents, &contexts, error);
  for (size_t i = 0; listed && i < contexts.count; i++) {
    view_set_context(review->now, contexts.items[i]);
    listed = review_groups(&document, error);
  }
  vector_clear(&contexts);
  return listed;
}

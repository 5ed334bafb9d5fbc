#include "store/check/audit.h"

#include "report/report.h"
#include "store/database/stored-term.h"
#include "store/stored-rows.h"

/* A workspace of more statements is emptied between two pages. It is small, since that is quicker.
 */
enum { AUDIT_STATEMENTS = 100000, PAGE_TARGETS = 4096 };

typedef struct {
  TermId context, node; /* in the dictionary of the findings */
  uint32_t group;       /* NO_GROUP once it has been removed */
  uint32_t previous;    /* one more than the index of the node's finding before this one */
} FailedTarget;

#define NO_GROUP UINT32_MAX

struct Findings {
  Terms *terms;
  VECTOR(FailedTarget) list; /* those of one context together */
  VECTOR(uint32_t) latest;   /* by node: one more than the index of its last finding */
};

Findings *findings_new(void) {
  Findings *findings = g_new0(Findings, 1);
  findings->terms = terms_new();
  return findings;
}

void findings_free(Findings *findings) {
  if (!findings)
    return;
  terms_free(findings->terms);
  vector_clear(&findings->list);
  vector_clear(&findings->latest);
  g_free(findings);
}

/* A node's first finding in a context: of one group, or for NO_GROUP of any. NULL if there is none.
 */
static FailedTarget *find(const Findings *findings, const Term *context, const Term *node,
                          uint32_t group) {
  const Term *own = terms_find_foreign(findings->terms, node);
  uint32_t link = own && own->id < findings->latest.count ? findings->latest.items[own->id] : 0;
  for (FailedTarget *finding = NULL; link; link = finding->previous) {
    finding = &findings->list.items[link - 1];
    if (finding->group != NO_GROUP && (group == NO_GROUP || finding->group == group) &&
        term_equal(terms_get(findings->terms, finding->context), context))
      return finding;
  }
  return NULL;
}

void findings_remove_node(Findings *findings, const Term *context, const Term *node) {
  for (FailedTarget *finding; (finding = find(findings, context, node, NO_GROUP));)
    finding->group = NO_GROUP;
}

static void add_finding(Findings *findings, const Term *context, const Term *node, uint32_t group) {
  if (find(findings, context, node, group))
    return;
  const TermId id = terms_import(findings->terms, node)->id;
  vector_extend(&findings->latest, (size_t)id + 1);
  vector_push(&findings->list,
              (FailedTarget){context ? terms_import(findings->terms, context)->id : NO_TERM, id,
                             group, findings->latest.items[id]});
  findings->latest.items[id] = (uint32_t)findings->list.count;
}

typedef struct {
  Database *database;
  const Workspace *model;
  const StoreSettings *settings;
  Findings *findings;
  Workspace *scratch;
  size_t bound;        /* on the size of `scratch`; 0 until its first page has been checked */
  const Term *context; /* the one in hand, in the dictionary of the findings; or NULL */
  uint32_t group;      /* the one in hand */
} Audit;

/* The context of a pattern for a scope. `name` is of any dictionary. */
static TermId context_in(Workspace *workspace, const Term *name) {
  if (name)
    return terms_import(workspace->contents.terms, name)->id;
  return workspace->rules->by_context ? DEFAULT_CONTEXT : NO_TERM;
}

/* Where one page needs more than the usual bound, as in a large cycle, the next page is likely to
 * need the same statements. Then the bound is raised, lest each page read them again. */
static bool is_overgrown(const Workspace *workspace, size_t *bound) {
  const size_t size = workspace_size(workspace);
  if (!*bound)
    *bound = MAX(AUDIT_STATEMENTS, 2 * size);
  return size > *bound;
}

/* Readies the scratch workspace for the next page. Every id of it is void afterwards. */
static bool next_page(Audit *audit, GError **error) {
  if (!audit->scratch || is_overgrown(audit->scratch, &audit->bound)) {
    workspace_free(audit->scratch);
    audit->bound = 0;
    if (!(audit->scratch = workspace_new_like(audit->model, audit->settings, error)))
      return false;
    contents_read_from(&audit->scratch->contents, audit->database);
  }
  lazy_reader_start_task(audit->scratch->contents.lazy_reader);
  view_set_context(audit->scratch->checker->now, context_in(audit->scratch, audit->context));
  return true;
}

static TargetGroup *group_in_hand(const Audit *audit) {
  return &audit->scratch->checker->targets.items[audit->group];
}

static void keep_violations(const Audit *audit) {
  Checker *checker = audit->scratch->checker;
  const Questions *violations = &group_in_hand(audit)->violations;
  for (size_t i = 0; i < violations->count; i++)
    add_finding(audit->findings, audit->context,
                terms_get(checker->contents->terms, violations->items[i].node), audit->group);
  targets_forget_check(&checker->targets);
}

typedef struct {
  Audit *audit;
  Position focus;
  bool wants_iris;
  size_t rows;
} TargetRows;

static bool take_target(const StoredRow *row, void *data, GError **error G_GNUC_UNUSED) {
  TargetRows *targets = data;
  const StoredNode *node = &row->nodes[targets->focus];
  targets->rows++;
  if (!targets->wants_iris || node->kind == TERM_IRI)
    vector_push(&group_in_hand(targets->audit)->suspects,
                terms_from_stored(targets->audit->scratch->contents.terms, node)->id);
  return true;
}

/* Nodes that were written together tend to refer to each other, so that a page reads little else.
 */
static Cursor *open_targets(const Audit *audit, Pattern pattern, Position focus, GError **error) {
  const Quad quad = view_pattern(audit->scratch->checker->now, pattern, NO_TERM);
  StoredNode nodes[QUAD_PARTS];
  RowQuery query = query_for_quad(audit->scratch->contents.terms, quad, nodes);
  query.positions = 1U << focus;
  query.as_written = true;
  return database_open_cursor(audit->database, &query, error);
}

/* A literal in the pattern also finds others with its text, so each node is tested again. */
static bool audit_pattern(Audit *audit, Association association, GError **error) {
  TargetRows targets = {audit, association.pattern.focus == FOCUS_SUBJECT ? AT_SUBJECT : AT_OBJECT,
                        association.kind == SELECT_IRI_SUBJECTS, 0};
  Cursor *cursor = open_targets(audit, association.pattern, targets.focus, error);
  bool going = cursor != NULL;
  for (bool is_full = true; going && is_full;) {
    for (targets.rows = 0; going && is_full && targets.rows < PAGE_TARGETS;) {
      const size_t before = targets.rows;
      going = cursor_read_page(cursor, take_target, &targets, error);
      is_full = targets.rows - before == CURSOR_PAGE_ROWS;
    }
    going =
        going && group_check_suspects(group_in_hand(audit), audit->scratch->checker->now, error);
    if (going)
      keep_violations(audit);
    going = going && next_page(audit, error);
  }
  cursor_close(cursor);
  return going;
}

/* Nothing tells what a SPARQL selector will read, so it runs as a whole. */
static bool audit_group(Audit *audit, bool is_in_memory, GError **error) {
  TargetGroup *group = group_in_hand(audit);
  const View *view = audit->scratch->checker->now;
  if (!group_run_queries(group, view, &group->queried, error))
    return false;
  node_set_list(group->fixed, NULL, &group->suspects);
  node_set_list(group->queried, NULL, &group->suspects);
  if ((is_in_memory && !group_suspect_all(group, view, error)) ||
      !group_check_suspects(group, view, error))
    return false;
  keep_violations(audit);
  for (size_t i = 0; !is_in_memory && i < group_in_hand(audit)->patterns.count; i++)
    if (!audit_pattern(audit, group_in_hand(audit)->patterns.items[i], error))
      return false;
  return true;
}

/* A context without statements is no scope, and has no targets. */
static bool audit_scope(Audit *audit, GError **error) {
  if (!next_page(audit, error))
    return false;
  Contents *contents = &audit->scratch->contents;
  const TermId context = view_context(audit->scratch->checker->now);
  const size_t few = MIN(AUDIT_STATEMENTS, audit->settings->unit_size);
  bool is_few = false;
  if (context && !contents_read_if_few(contents, context, few, &is_few, error))
    return false;
  if (is_few && !quads_count_in(contents->quads, context))
    return true;
  for (audit->group = 0; audit->group < audit->scratch->checker->targets.count; audit->group++)
    if (!audit_group(audit, is_few, error))
      return false;
  return true;
}

static bool audit_each_context(Audit *audit, GError **error) {
  TermIds contexts = {0};
  bool going = database_list_contexts(audit->database, audit->findings->terms, &contexts, error) &&
               audit_scope(audit, error);
  for (size_t i = 0; going && i < contexts.count; i++) {
    audit->context = terms_get(audit->findings->terms, contexts.items[i]);
    going = audit_scope(audit, error);
  }
  vector_clear(&contexts);
  return going;
}

Findings *audit_database(Database *database, const Workspace *workspace,
                         const StoreSettings *settings, GError **error) {
  g_autoptr(Findings) findings = findings_new();
  Audit audit = {database, workspace, settings, .findings = findings};
  const bool audited =
      !workspace->checker->targets.count ||
      (workspace->rules->by_context ? audit_each_context : audit_scope)(&audit, error);
  workspace_free(audit.scratch);
  return audited ? g_steal_pointer(&findings) : NULL;
}

/* Reports findings of one context and one group. */
static bool report_page(const Findings *findings, const FailedTarget *page, size_t count,
                        const Findings *excused, Workspace *workspace, shex_report *report,
                        GError **error) {
  Checker *checker = workspace->checker;
  const TargetGroup *group = &checker->targets.items[page->group];
  const Term *name = terms_get(findings->terms, page->context);
  g_autofree Question *questions = g_new(Question, count);
  size_t asked = 0;
  for (size_t i = 0; i < count; i++) {
    const Term *node = terms_get(findings->terms, page[i].node);
    if (!excused || !find(excused, name, node, page->group))
      questions[asked++] = (Question){terms_import(workspace->contents.terms, node)->id,
                                      group->goal, SHEX_STATUS_ERROR};
  }
  if (!asked)
    return true;
  view_set_context(checker->now, context_in(workspace, name));
  view_name_graph(checker->now, report);
  lazy_reader_start_task(workspace->contents.lazy_reader);
  if (!validator_ask(checker->now->validator, questions, asked, error))
    return false;
  for (size_t i = 0; i < asked; i++)
    report_add(report, questions[i], group->expected);
  return report_keep_reasons(report, error);
}

bool findings_report(const Findings *findings, const Findings *excused, Workspace *workspace,
                     shex_report *report, GError **error) {
  const FailedTarget *list = findings->list.items;
  size_t bound = 0;
  for (size_t first = 0, end = 0; first < findings->list.count; first = end) {
    while (end < MIN(findings->list.count, first + PAGE_TARGETS) &&
           list[end].context == list[first].context && list[end].group == list[first].group)
      end++;
    if (!report_page(findings, list + first, end - first, excused, workspace, report, error))
      return false;
    bound = bound ? bound : MAX(AUDIT_STATEMENTS, 2 * quads_count(workspace->contents.quads));
    if (quads_count(workspace->contents.quads) > bound) {
      workspace_forget(workspace);
      bound = 0;
    }
  }
  return true;
}

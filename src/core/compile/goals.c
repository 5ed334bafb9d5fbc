#include "core/compile/compiled.h"
#include "core/syntax/iri.h"

#include <string.h>

enum { MOST_LABELS_LISTED = 20 };

const Names *schema_names(const shex_schema *schema) {
  return schema->document->names;
}

GoalId schema_goal_at(const shex_schema *schema G_GNUC_UNUSED, size_t index) {
  return (GoalId)index;
}

const Term *schema_goal_label(const shex_schema *schema, GoalId goal) {
  return goal < start_goal(schema) ? label_term(schema, goal % (GoalId)schema->labels.count) : NULL;
}

static void hint_at_all_labels(Diagnostic *diagnostic, const Schema *schema) {
  const size_t count = schema->declared_count;
  g_autoptr(GString) out = g_string_new(count ? "its labels are " : "it has no labels");
  for (LabelId id = 0; id < MIN(count, MOST_LABELS_LISTED); id++)
    append_label(g_string_append(out, id ? ", " : ""), schema, id);
  if (count > MOST_LABELS_LISTED)
    g_string_append_printf(out, " and %zu more", count - MOST_LABELS_LISTED);
  diagnostic_add_hint(diagnostic, "%s", out->str);
}

static bool refuse_label(const Schema *schema, const Term *label, GError **error) {
  g_autofree char *name = label ? schema_name_of(schema, label) : NULL;
  Diagnostic *problem =
      diagnostic_new(SHEX_CODE_LABEL, (Location){0}, "the schema has no %s%s",
                     label ? "shape " : "start shape, so name one", label ? name : "");
  if (!label || !hint_at_label(problem, schema, label))
    hint_at_all_labels(problem, schema);
  return fail_with(error, problem);
}

static GoalId goal_of(const Schema *schema, LabelId id, shex_match match) {
  const Label *label = &schema->labels.items[id];
  const bool same = !label->children.count && !label->declaration->abstract;
  return match == SHEX_MATCH_EXACT && !same ? exact_goal(schema, id) : id;
}

GoalId schema_exact_goal_at(const shex_schema *schema, size_t index) {
  return goal_of(schema, (LabelId)index, SHEX_MATCH_EXACT);
}

bool schema_goal_for_term(const shex_schema *schema, const Term *label, shex_match match,
                          GoalId *goal, GError **error) {
  const Expr *start = schema->goals.items[start_goal(schema)].expr;
  if (!label && start) {
    const bool exact = match == SHEX_MATCH_EXACT && start->kind == EXPR_REFERENCE;
    *goal = exact ? goal_of(schema, start->goal, match) : start_goal(schema);
    return true;
  }
  const Term *own = label ? terms_find_foreign(schema->document->terms, label) : NULL;
  if (!own || schema->label_of[own->id] >= schema->declared_count)
    return refuse_label(schema, label, error);
  *goal = goal_of(schema, schema->label_of[own->id], match);
  return true;
}

static const Term *find_label(const Schema *schema, TermKind kind, const char *text,
                              size_t length) {
  const Term *term = terms_find(schema->document->terms, kind, text, length, NULL);
  return term && schema->label_of[term->id] != NO_LABEL ? term : NULL;
}

/* The IRI that `<iri>`, `prefix:name` or a bare reference stands for. */
static void expand(GString *out, const Names *names, const char *label) {
  const size_t length = strlen(label);
  const char *colon = strchr(label, ':');
  const Prefix *prefix = colon ? names_find(names, label, (size_t)(colon - label)) : NULL;
  if (label[0] == '<' && label[length - 1] == '>')
    iri_resolve(out, names_get_base(names), label + 1, length - 2);
  else if (prefix)
    g_string_printf(out, "%s%s", prefix->iri, colon + 1);
  else
    iri_resolve(out, names_get_base(names), label, length);
}

bool schema_find_goal(const shex_schema *schema, const char *label, shex_match match, GoalId *goal,
                      GError **error) {
  if (!label || g_ascii_strcasecmp(label, "START") == 0)
    return schema_goal_for_term(schema, NULL, match, goal, error);
  const TermKind kind = g_str_has_prefix(label, "_:") ? TERM_BLANK : TERM_IRI;
  const char *text = kind == TERM_BLANK ? label + 2 : label;
  const Term *term = find_label(schema, kind, text, strlen(text));
  if (term)
    return schema_goal_for_term(schema, term, match, goal, error);
  g_autoptr(GString) expanded = g_string_new(text);
  if (kind == TERM_IRI)
    expand(expanded, schema_names(schema), label);
  term = find_label(schema, kind, expanded->str, expanded->len);
  g_autoptr(Terms) scratch = term ? NULL : terms_new();
  if (!term)
    term = terms_intern(scratch, kind, expanded->str, expanded->len, NULL);
  return schema_goal_for_term(schema, term, match, goal, error);
}

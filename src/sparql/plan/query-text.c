#include "sparql/plan/query-text.h"

#include "sparql/functions/builtins.h"

void append_pattern_term(const QueryText *text, PatternTerm term) {
  const Query *query = text->query;
  const char *name = query->variable_names.items[term.variable];
  if (term.constant == RDF_TYPE)
    g_string_append_c(text->out, 'a');
  else if (term.constant)
    append_display_term(text->out, query->names, text->fallback,
                        query_constant(query, term.constant));
  else if (name)
    g_string_append_printf(text->out, "?%s", name);
  else
    g_string_append_printf(text->out, "_:%u", term.variable);
}

static void append_path(const QueryText *text, const Path *path) {
  static const struct {
    const char *before, *between, *after;
  } MARKS[] = {[PATH_NEGATED] = {"!(", "|", ")"},  [PATH_INVERSE] = {"^", "", ""},
               [PATH_SEQUENCE] = {"(", "/", ")"},  [PATH_ALTERNATIVE] = {"(", "|", ")"},
               [PATH_ZERO_OR_ONE] = {"", "", "?"}, [PATH_ZERO_OR_MORE] = {"", "", "*"},
               [PATH_ONE_OR_MORE] = {"", "", "+"}};
  if (path->kind == PATH_LINK) {
    append_pattern_term(text, (PatternTerm){.constant = path->predicate});
    return;
  }
  g_string_append(text->out, MARKS[path->kind].before);
  for (size_t i = 0; i < path->parts.count; i++) {
    g_string_append(text->out, i ? MARKS[path->kind].between : "");
    append_path(text, path->parts.items[i]);
  }
  g_string_append(text->out, MARKS[path->kind].after);
}

void append_pattern(const QueryText *text, const Element *element) {
  for (size_t slot = 0; slot < SLOT_COUNT; slot++) {
    g_string_append(text->out, slot ? " " : "");
    if (slot == SLOT_PREDICATE && element->path)
      append_path(text, element->path);
    else
      append_pattern_term(text, element->triple.slots[slot]);
  }
}

static void append_arguments(const QueryText *text, ExpressionList arguments, size_t first,
                             const char *between) {
  g_string_append_c(text->out, '(');
  for (size_t i = first; i < arguments.count; i++) {
    g_string_append(text->out, i > first ? between : "");
    append_expression(text, arguments.items[i]);
  }
  g_string_append_c(text->out, ')');
}

static void append_builtin(const QueryText *text, const Expression *call) {
  const char *name = call->builtin->name;
  if (g_ascii_isalpha(*name)) {
    g_string_append(text->out, name);
    append_arguments(text, call->arguments, 0, ", ");
  } else if (call->arguments.count == 1) {
    g_string_append(text->out, name);
    append_expression(text, call->arguments.items[0]);
  } else {
    g_autofree char *between = g_strconcat(" ", name, " ", NULL);
    append_arguments(text, call->arguments, 0, between);
  }
}

void append_expression(const QueryText *text, const Expression *expression) {
  const ExpressionKind kind = expression->kind;
  if (expression->builtin) {
    append_builtin(text, expression);
  } else if (kind == EXPRESSION_OR || kind == EXPRESSION_AND) {
    append_arguments(text, expression->arguments, 0, kind == EXPRESSION_OR ? " || " : " && ");
  } else if (kind == EXPRESSION_IN) {
    append_expression(text, expression->arguments.items[0]);
    g_string_append(text->out, " IN ");
    append_arguments(text, expression->arguments, 1, ", ");
  } else if (kind == EXPRESSION_EXISTS) {
    g_string_append(text->out, "EXISTS");
  } else if (kind == EXPRESSION_IF || kind == EXPRESSION_COALESCE) {
    g_string_append(text->out, kind == EXPRESSION_IF ? "IF" : "COALESCE");
    append_arguments(text, expression->arguments, 0, ", ");
  } else {
    g_string_append(text->out, kind == EXPRESSION_BOUND ? "BOUND(" : "");
    append_pattern_term(text, expression->slot);
    g_string_append(text->out, kind == EXPRESSION_BOUND ? ")" : "");
    if (kind >= EXPRESSION_CAST)
      append_arguments(text, expression->arguments, 0, ", ");
  }
}

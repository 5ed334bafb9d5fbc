/* Writing ShExC: terms and node constraints. */
#include "core/base/escape.h"
#include "core/schema/shexc-pattern.h"
#include "core/schema/shexc-writer.h"
#include "core/syntax/iri.h"

enum { LINE_WIDTH = 100, BRIEF_PATTERN_BYTES = 80 };

/* What is left of an IRI after the base or its folder, if that resolves to the IRI again. */
static const char *relative_form(const char *base, const Term *iri) {
  const char *slash = base ? strrchr(base, '/') : NULL;
  if (!slash || slash == base || slash[-1] == '/')
    return NULL;
  const bool fragment = g_str_has_prefix(iri->text, base) && iri->text[strlen(base)] == '#';
  const size_t shared = fragment ? strlen(base) : (size_t)(slash + 1 - base);
  if (iri->length < shared || memcmp(iri->text, base, shared) != 0)
    return NULL;
  g_autoptr(GString) resolved = g_string_new(NULL);
  iri_resolve(resolved, base, iri->text + shared, iri->length - shared);
  return strcmp(resolved->str, iri->text) == 0 ? iri->text + shared : NULL;
}

void write_term(ShexcWriter *writer, const Term *term) {
  GString *out = writer->out;
  const size_t start = out->len;
  if (writer->brief) {
    append_display_term(out, writer->names, NULL, term);
    return;
  }
  append_short_term(out, writer->names, NULL, term);
  const char *relative =
      out->str[start] == '<' ? relative_form(names_get_base(writer->names), term) : NULL;
  if (relative) {
    append_iri(g_string_truncate(out, start), relative,
               term->length - (size_t)(relative - term->text));
    writer->uses_base = true;
  }
}

void insert_directives(const ShexcWriter *writer, size_t position) {
  g_autoptr(GString) head = g_string_new(NULL);
  for (size_t i = 0; i < names_count(writer->names); i++) {
    const Prefix *prefix = names_get(writer->names, i);
    g_string_append_printf(head, "PREFIX %s: ", prefix->name);
    append_iri(head, prefix->iri, prefix->iri_length);
    g_string_append_c(head, '\n');
  }
  if (writer->uses_base) {
    const char *base = names_get_base(writer->names);
    append_iri(g_string_append(head, "BASE "), base, strlen(base));
    g_string_append_c(head, '\n');
  }
  if (head->len && writer->out->len > position)
    g_string_append_c(head, '\n');
  g_string_insert(writer->out, (gssize)position, head->str);
}

static void write_keyword(ShexcWriter *writer, const char *name) {
  for (; *name; name++)
    g_string_append_c(writer->out, g_ascii_toupper(*name));
}

void write_new_line(ShexcWriter *writer) {
  if (writer->brief)
    g_string_append_c(writer->out, ' ');
  else
    g_string_append_printf(writer->out, "\n%*s", writer->indent * 2, "");
}

/* Appends the character at `at`, as \uXXXX if asked or if it is a control. Returns the next. */
static const char *append_visible(GString *out, const char *at, bool escaped) {
  const gunichar c = g_utf8_get_char(at);
  if (escaped || g_unichar_iscntrl(c))
    g_string_append_printf(out, "\\u%04X", c);
  else
    g_string_append_unichar(out, c);
  return g_utf8_next_char(at);
}

void append_code(GString *out, const Term *code) {
  for (const char *at = code->text; at < code->text + code->length;) {
    if (*at == '%' || *at == '\\')
      g_string_append_c(out, '\\');
    if (*at == '\n')
      g_string_append_c(out, *at++);
    else
      at = append_visible(out, at, false);
  }
}

/* "//" would start an annotation and a star after the slash a comment. */
static void write_pattern(ShexcWriter *writer, const NodeConstraint *constraint) {
  GString *out = writer->out;
  const char *start = constraint->pattern->text;
  const char *end = start + constraint->pattern->length;
  const char *flags = constraint->flags ? constraint->flags->text : "";
  g_string_append(out, start == end ? "/()" : "/");
  for (const char *at = start; at < end;) {
    if (writer->brief && at - start > BRIEF_PATTERN_BYTES) {
      g_string_append(out, "...");
      break;
    }
    if (at[0] == '\\' && is_pattern_escape(at[1])) {
      g_string_append_len(out, at, 2);
      at += 2;
      continue;
    }
    if (*at == '/')
      g_string_append_c(out, '\\');
    at = append_visible(out, at, !writer->brief && (*at == '\\' || (at == start && *at == '*')));
  }
  g_string_append_c(out, '/');
  if (start < end)
    append_field(out, flags);
}

static void write_stem(ShexcWriter *writer, const Term *text, bool is_stem) {
  if (text)
    write_term(writer, text);
  g_string_append(writer->out, !text ? "." : is_stem ? "~" : "");
}

static bool cut_short(ShexcWriter *writer, size_t index) {
  const bool cut = writer->brief && index == BRIEF_ITEMS;
  if (cut)
    g_string_append(writer->out, " ...");
  return cut;
}

static void write_value(ShexcWriter *writer, const Value *value) {
  write_stem(writer, value->text, value->is_stem);
  for (size_t i = 0; i < value->exclusions.count && !cut_short(writer, i); i++) {
    g_string_append(writer->out, " - ");
    write_stem(writer, value->exclusions.items[i].text, value->exclusions.items[i].is_stem);
  }
}

static size_t line_length(const GString *out) {
  size_t length = 0;
  while (length < out->len && length <= LINE_WIDTH && out->str[out->len - length - 1] != '\n')
    length++;
  return length;
}

/* Writes the values on one line, and returns false if they do not fit. */
static bool write_value_line(ShexcWriter *writer, const NodeConstraint *constraint) {
  for (size_t i = 0; i < constraint->values.count && !cut_short(writer, i); i++) {
    g_string_append(writer->out, i ? " " : "");
    write_value(writer, &constraint->values.items[i]);
    if (!writer->brief && i > 0 && line_length(writer->out) >= LINE_WIDTH)
      return false;
  }
  return true;
}

static void write_value_set(ShexcWriter *writer, const NodeConstraint *constraint) {
  const size_t start = g_string_append_c(writer->out, '[')->len;
  if (!write_value_line(writer, constraint)) {
    g_string_truncate(writer->out, start);
    writer->indent++;
    for (size_t i = 0; i < constraint->values.count; i++) {
      write_new_line(writer);
      write_value(writer, &constraint->values.items[i]);
    }
    writer->indent--;
    write_new_line(writer);
  }
  g_string_append_c(writer->out, ']');
}

static bool has_misplaced_number(const NodeConstraint *constraint) {
  bool numeric = false;
  for (Facet facet = FACET_MIN_INCLUSIVE; facet < FACET_COUNT; facet++)
    numeric |= constraint->facets[facet] != NULL;
  if (!numeric || constraint->has_values)
    return false;
  return constraint->datatype ? !is_numeric_datatype(constraint->datatype->id)
                              : constraint->kind != NODE_ANY && constraint->kind != NODE_LITERAL;
}

bool constraint_needs_and(const NodeConstraint *constraint) {
  const int heads =
      (constraint->kind != NODE_ANY) + (constraint->datatype != NULL) + constraint->has_values;
  return heads > 1 || has_misplaced_number(constraint);
}

static bool can_be_written(const NodeConstraint *constraint) {
  for (size_t i = 0; i < constraint->values.count; i++)
    if (!constraint->values.items[i].text && !constraint->values.items[i].exclusions.count)
      return false;
  return !constraint->flags ||
         strspn(constraint->flags->text, PATTERN_FLAGS) == constraint->flags->length;
}

static void separate(ShexcWriter *writer, size_t start, const char *separator) {
  if (writer->out->len > start)
    g_string_append(writer->out, separator);
}

static void write_facets(ShexcWriter *writer, const NodeConstraint *constraint, size_t start) {
  bool needs_and = has_misplaced_number(constraint);
  if (constraint->pattern) {
    separate(writer, start, " ");
    write_pattern(writer, constraint);
  }
  for (Facet facet = 0; facet < FACET_COUNT; facet++) {
    if (!constraint->facets[facet])
      continue;
    separate(writer, start, needs_and && facet_is_numeric(facet) ? " AND " : " ");
    needs_and &= !facet_is_numeric(facet);
    write_keyword(writer, facet_name(facet));
    g_string_append_c(writer->out, ' ');
    write_term(writer, constraint->facets[facet]);
  }
}

void write_node_constraint(ShexcWriter *writer, const ShapeExpr *expression) {
  const NodeConstraint *constraint = expression->constraint;
  const size_t start = writer->out->len;
  if (!can_be_written(constraint))
    writer->unfit = expression;
  if (constraint->kind != NODE_ANY)
    write_keyword(writer, node_kind_name(constraint->kind));
  if (constraint->datatype) {
    separate(writer, start, " AND ");
    write_term(writer, constraint->datatype);
  }
  if (constraint->has_values) {
    separate(writer, start, " AND ");
    write_value_set(writer, constraint);
  }
  write_facets(writer, constraint, start);
  if (writer->out->len == start)
    g_string_append(writer->out, writer->brief ? "." : "{ }");
}

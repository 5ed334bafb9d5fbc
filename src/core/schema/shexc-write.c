/* Writing ShExC: expressions and documents, in full or in brief. */
#include "core/schema/describe.h"
#include "core/schema/formats.h"
#include "core/schema/shexc-writer.h"

#include <inttypes.h>

static void write_shape_expr(ShexcWriter *writer, const ShapeExpr *expression, bool is_inline);
static void write_triple_expr(ShexcWriter *writer, const TripleExpr *parent,
                              const TripleExpr *expression);

static void write_text(ShexcWriter *writer, const char *text) {
  g_string_append(writer->out, text);
}

static void write_marked(ShexcWriter *writer, const char *mark, const Term *term) {
  write_text(writer, mark);
  write_term(writer, term);
}

static void write_predicate(ShexcWriter *writer, const char *mark, const Term *predicate) {
  write_text(writer, mark);
  if (predicate->id == RDF_TYPE)
    write_text(writer, "a");
  else
    write_term(writer, predicate);
}

static void write_action(ShexcWriter *writer, const SemAct *action) {
  write_marked(writer, "%", action->name);
  if (!action->code) {
    write_text(writer, " %");
    return;
  }
  write_text(writer, "{");
  append_code(writer->out, action->code);
  write_text(writer, "%}");
}

/* A single annotation or action stays on its expression's line. Several get a line each. */
static void write_extras(ShexcWriter *writer, const Annotations *annotations,
                         const SemActs *actions) {
  const size_t count = writer->brief ? 0 : annotations->count + actions->count;
  writer->indent++;
  for (size_t i = 0; i < count; i++) {
    if (count > 1)
      write_new_line(writer);
    else
      write_text(writer, " ");
    if (i < annotations->count) {
      write_predicate(writer, "// ", annotations->items[i].predicate);
      write_marked(writer, " ", annotations->items[i].object);
    } else {
      write_action(writer, &actions->items[i - annotations->count]);
    }
  }
  writer->indent--;
}

static void write_cardinality(ShexcWriter *writer, int64_t min, int64_t max) {
  if (max == UNBOUNDED && min <= 1)
    write_text(writer, min ? " +" : " *");
  else if (max == UNBOUNDED)
    g_string_append_printf(writer->out, " {%" PRId64 ",}", min);
  else if (max == 1)
    write_text(writer, min ? "" : " ?");
  else if (min == max)
    g_string_append_printf(writer->out, " {%" PRId64 "}", min);
  else
    g_string_append_printf(writer->out, " {%" PRId64 ",%" PRId64 "}", min, max);
}

static void write_block(ShexcWriter *writer, const TripleExpr *expression,
                        void (*write_inside)(ShexcWriter *writer, const TripleExpr *expression)) {
  writer->indent++;
  write_new_line(writer);
  write_inside(writer, expression);
  writer->indent--;
  write_new_line(writer);
}

static void write_operands(ShexcWriter *writer, const TripleExpr *group) {
  for (size_t i = 0; i < group->operands.count; i++) {
    if (i > 0) {
      write_text(writer, group->kind == TRIPLE_EACH_OF ? " ;" : "");
      write_new_line(writer);
      write_text(writer, group->kind == TRIPLE_EACH_OF ? "" : "| ");
    }
    if (writer->brief && (i == BRIEF_ITEMS || writer->indent > 2)) {
      write_text(writer, "...");
      return;
    }
    write_triple_expr(writer, group, group->operands.items[i]);
  }
}

static void write_triple_expr(ShexcWriter *writer, const TripleExpr *parent,
                              const TripleExpr *expression) {
  if (expression->kind == TRIPLE_INCLUDE) {
    write_marked(writer, "&", expression->label);
    return;
  }
  if (expression->label && !writer->brief) {
    write_marked(writer, "$", expression->label);
    write_text(writer, " ");
  }
  if (expression->kind == TRIPLE_CONSTRAINT) {
    write_predicate(writer, expression->inverse ? "^" : "", expression->predicate);
    write_text(writer, expression->value ? " " : " .");
    if (expression->value)
      write_shape_expr(writer, expression->value, true);
  } else if (triple_expr_needs_brackets(parent, expression)) {
    write_text(writer, "(");
    write_block(writer, expression, write_operands);
    write_text(writer, ")");
  } else {
    write_operands(writer, expression);
  }
  write_cardinality(writer, expression->min, expression->max);
  write_extras(writer, &expression->annotations, &expression->actions);
}

static void write_body(ShexcWriter *writer, const TripleExpr *expression) {
  write_triple_expr(writer, NULL, expression);
}

/* A lone constraint with nothing to break its line. */
static bool is_short(const TripleExpr *expression) {
  const ShapeExpr *value = expression->value;
  return !expression->operands.count && !expression->annotations.count &&
         !expression->actions.count &&
         (!value || value->kind == SHAPE_REFERENCE ||
          (value->kind == SHAPE_NODE_CONSTRAINT && value->constraint->values.count < 2));
}

static void write_shape(ShexcWriter *writer, const Shape *shape, bool is_inline) {
  for (size_t i = 0; i < shape->extends.count; i++) {
    write_marked(writer, "EXTENDS @", shape->extends.items[i]->label);
    write_text(writer, " ");
  }
  write_text(writer, shape->closed ? "CLOSED " : "");
  for (size_t i = 0; i < shape->extra.count; i++) {
    write_predicate(writer, i ? "" : "EXTRA ", shape->extra.items[i]);
    write_text(writer, " ");
  }
  if (!shape->expression || writer->brief) {
    write_text(writer, shape->expression ? "{ ... }" : "{ }");
  } else if (is_inline && is_short(shape->expression)) {
    write_text(writer, "{ ");
    write_body(writer, shape->expression);
    write_text(writer, " }");
  } else {
    write_text(writer, "{");
    write_block(writer, shape->expression, write_body);
    write_text(writer, "}");
  }
}

static void write_bracketed(ShexcWriter *writer, const ShapeExpr *expression) {
  write_text(writer, "(");
  write_shape_expr(writer, expression, false);
  write_text(writer, ")");
}

static void write_junction(ShexcWriter *writer, const ShapeExpr *junction, bool is_inline) {
  const char *word = junction->kind == SHAPE_OR ? "OR " : "AND ";
  const bool stacked = junction->operands.count > 3;
  write_text(writer, junction->kind == SHAPE_NOT ? "NOT " : "");
  writer->indent += stacked || writer->brief;
  for (size_t i = 0; i < junction->operands.count; i++) {
    const ShapeExpr *operand = junction->operands.items[i];
    if (i > 0 && stacked)
      write_new_line(writer);
    write_text(writer, i > 0 && !stacked ? " " : "");
    write_text(writer, i > 0 ? word : "");
    if (writer->brief && (i == BRIEF_ITEMS || writer->indent > 4)) {
      write_text(writer, "...");
      break;
    }
    if (shape_expr_needs_brackets(junction, operand) ||
        (junction->kind == SHAPE_NOT && operand->kind == SHAPE_NODE_CONSTRAINT &&
         constraint_needs_and(operand->constraint)))
      write_bracketed(writer, operand);
    else
      write_shape_expr(writer, operand, is_inline);
  }
  writer->indent -= stacked || writer->brief;
}

static void write_shape_expr(ShexcWriter *writer, const ShapeExpr *expression, bool is_inline) {
  if (is_inline && !writer->brief && (expression->annotations.count || expression->actions.count)) {
    write_bracketed(writer, expression);
    return;
  }
  if (expression->kind == SHAPE_REFERENCE)
    write_marked(writer, "@", expression->label);
  else if (expression->kind == SHAPE_NODE_CONSTRAINT)
    write_node_constraint(writer, expression);
  else if (expression->kind == SHAPE_DEFINITION)
    write_shape(writer, &expression->shape, is_inline);
  else if (expression->kind == SHAPE_EXTERNAL)
    write_text(writer, "EXTERNAL");
  else
    write_junction(writer, expression, is_inline);
  write_extras(writer, &expression->annotations, &expression->actions);
}

static void write_preamble(ShexcWriter *writer, const Document *document) {
  for (size_t i = 0; i < document->imports.count; i++) {
    /* The grammar has no prefixed name here. */
    g_autoptr(Names) base_only = names_new(names_get_base(document->names));
    writer->names = base_only;
    write_marked(writer, "IMPORT ", document->imports.items[i].iri);
    write_text(writer, "\n");
    writer->names = document->names;
  }
  for (size_t i = 0; i < document->start_actions.count; i++) {
    write_action(writer, &document->start_actions.items[i]);
    write_text(writer, "\n");
  }
  if (document->start) {
    write_text(writer, "start = ");
    write_shape_expr(writer, document->start, true);
    write_text(writer, "\n");
  }
}

bool shexc_write(GString *out, const Document *document, GError **error) {
  ShexcWriter writer = {.out = out, .names = document->names};
  const size_t start = out->len;
  write_preamble(&writer, document);
  for (size_t i = 0; i < document->declarations.count; i++) {
    const Declaration *declaration = &document->declarations.items[i];
    write_text(&writer, out->len > start ? "\n" : "");
    write_marked(&writer, declaration->abstract ? "ABSTRACT " : "", declaration->label);
    write_text(&writer, " ");
    write_shape_expr(&writer, declaration->expression, false);
    write_text(&writer, "\n");
  }
  insert_directives(&writer, start);
  return !writer.unfit ||
         fail_at(error, SHEX_CODE_UNSUPPORTED, writer.unfit->where,
                 "ShExC cannot express a wildcard without exclusions, or an unknown flag");
}

void describe_shape_expr(GString *out, const Names *names, const ShapeExpr *expression) {
  write_shape_expr(&(ShexcWriter){.out = out, .names = names, .brief = true}, expression, true);
}

void describe_triple_expr(GString *out, const Names *names, const TripleExpr *expression) {
  write_body(&(ShexcWriter){.out = out, .names = names, .brief = true}, expression);
}

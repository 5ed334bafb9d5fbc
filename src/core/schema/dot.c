/* A document as a Graphviz drawing: a box for each shape, arrows for references and EXTENDS. */
#include "core/base/escape.h"
#include "core/schema/describe.h"
#include "core/schema/formats.h"

enum { WIDEST_TEXT = 72, START_NODE = 0 };

typedef struct {
  Visitor visitor;
  GString *out;
  const Names *names;
  GHashTable *defined; /* labels that have a box */
  GHashTable *owners;  /* from the label of a triple expression to the declaration around it */
  GHashTable *drawn;   /* the lines of the edges so far */
  const Term *label;   /* of the declaration being drawn; NULL for the start shape */
} Drawing;

/* Graphviz gives a backslash meaning even inside its HTML-like labels. */
static void append_text(GString *out, const GString *text) {
  const bool cut = g_utf8_strlen(text->str, -1) > WIDEST_TEXT;
  g_autoptr(GString) shown = g_string_new_len(
      text->str, cut ? g_utf8_offset_to_pointer(text->str, WIDEST_TEXT) - text->str : -1);
  g_string_replace(shown, "\\", "\\\\", 0);
  append_xml(out, g_string_append(shown, cut ? "..." : "")->str);
}

static void append_name(GString *out, const Names *names, const char *mark, const Term *term) {
  g_autoptr(GString) text = g_string_new(mark);
  if (term->id == RDF_TYPE)
    g_string_append_c(text, 'a');
  else
    append_display_term(text, names, NULL, term);
  append_text(out, text);
}

static void append_row(Drawing *drawing, GString *text) {
  append_text(drawing->out, text);
  g_string_append(drawing->out, "<br align=\"left\"/>");
  g_string_truncate(text, 0);
}

static void append_shape_rows(Drawing *drawing, const Shape *shape, GString *text) {
  g_string_append(text, shape->closed ? "CLOSED " : "");
  for (size_t i = 0; i < shape->extra.count; i++) {
    append_display_term(g_string_append(text, i ? "" : "EXTRA "), drawing->names, NULL,
                        shape->extra.items[i]);
    g_string_append_c(text, ' ');
  }
  const TripleExpr *body = shape->expression;
  if (text->len || !body)
    append_row(drawing, g_string_append(text, body ? "" : "{ }"));
  const bool split = body && body->operands.count && !triple_expr_needs_brackets(NULL, body);
  for (size_t i = 0; body && i < (split ? body->operands.count : 1); i++) {
    g_string_append(text, i > 0 && body->kind == TRIPLE_ONE_OF ? "| " : "");
    describe_triple_expr(text, drawing->names, split ? body->operands.items[i] : body);
    append_row(drawing, text);
  }
}

/* Each conjunct gets a compartment. */
static void append_compartments(Drawing *drawing, const ShapeExpr *expression) {
  const bool is_conjunction = expression->kind == SHAPE_AND;
  for (size_t i = 0; i < (is_conjunction ? expression->operands.count : 1); i++) {
    const ShapeExpr *part = is_conjunction ? expression->operands.items[i] : expression;
    g_autoptr(GString) text = g_string_new(i ? "AND " : "");
    g_string_append(drawing->out, "\n    <tr><td align=\"left\">");
    if (part->kind == SHAPE_DEFINITION) {
      append_shape_rows(drawing, &part->shape, text);
    } else {
      describe_shape_expr(text, drawing->names, part);
      append_row(drawing, text);
    }
    g_string_append(drawing->out, "</td></tr>");
  }
}

static TermId node_of(const Term *label) {
  return label ? label->id : START_NODE;
}

static void draw_box(Drawing *drawing, bool abstract, const ShapeExpr *expression) {
  GString *out = drawing->out;
  g_string_append_printf(out,
                         "  n%u [label=<<table border=\"0\" cellborder=\"1\" cellspacing=\"0\" "
                         "cellpadding=\"4\">\n    <tr><td bgcolor=\"%s\">%s<b>",
                         node_of(drawing->label), abstract ? "#eeeeee" : "#dbe9f6",
                         abstract ? "<i>ABSTRACT</i><br/>" : "");
  if (drawing->label)
    append_name(out, drawing->names, "", drawing->label);
  g_string_append(out, drawing->label ? "</b></td></tr>" : "start</b></td></tr>");
  append_compartments(drawing, expression);
  g_string_append(out, "</table>>];\n");
}

/* A label that is imported or undefined gets an empty box. */
static void ensure_box(Drawing *drawing, const Term *label) {
  if (!g_hash_table_add(drawing->defined, (gpointer)label))
    return;
  g_string_append_printf(drawing->out, "  n%u [shape=box, style=dashed, label=<", label->id);
  append_name(drawing->out, drawing->names, "", label);
  g_string_append(drawing->out, ">];\n");
}

static void draw_edge(Drawing *drawing, const Term *target, const char *attributes, bool upward) {
  ensure_box(drawing, target);
  const TermId source = node_of(drawing->label);
  char *line = g_strdup_printf("  n%u -> n%u [%s];\n", upward ? target->id : source,
                               upward ? source : target->id, attributes);
  if (!g_hash_table_contains(drawing->drawn, line))
    g_string_append(drawing->out, line);
  g_hash_table_add(drawing->drawn, line);
}

/* The references in an expression, short of those inside its shapes. */
static void draw_references(Drawing *drawing, const ShapeExpr *expression, const char *attributes) {
  if (expression->kind == SHAPE_REFERENCE)
    draw_edge(drawing, expression->label, attributes, false);
  for (size_t i = 0; expression->kind <= SHAPE_NOT && i < expression->operands.count; i++)
    draw_references(drawing, expression->operands.items[i], attributes);
  for (size_t i = 0; expression->kind == SHAPE_DEFINITION && i < expression->shape.extends.count;
       i++) {
    const Term *parent = expression->shape.extends.items[i]->label;
    const bool inherits = !g_str_has_prefix(attributes, "label");
    draw_edge(drawing, parent,
              inherits ? "dir=back, arrowtail=empty, arrowsize=1.4, color=black, weight=10"
                       : attributes,
              inherits);
  }
}

static void draw_triple_edges(Visitor *visitor, TripleExpr *expression) {
  Drawing *drawing = (Drawing *)visitor;
  const bool includes = expression->kind == TRIPLE_INCLUDE;
  if (!includes && !expression->value)
    return;
  g_autoptr(GString) attributes = g_string_new("label=<");
  append_name(attributes, drawing->names,
              includes              ? "&"
              : expression->inverse ? "^"
                                    : "",
              includes ? expression->label : expression->predicate);
  g_string_append(attributes, includes ? ">, style=dotted" : ">");
  if (includes) {
    const Term *owner = g_hash_table_lookup(drawing->owners, expression->label);
    draw_edge(drawing, owner ? owner : expression->label, attributes->str, false);
  } else {
    draw_references(drawing, expression->value, attributes->str);
  }
}

static void note_owner(Visitor *visitor, TripleExpr *expression) {
  const Drawing *drawing = (Drawing *)visitor;
  if (expression->label && expression->kind != TRIPLE_INCLUDE)
    g_hash_table_insert(drawing->owners, (gpointer)expression->label, (gpointer)drawing->label);
}

static void draw_declaration(Drawing *drawing, const Declaration *declaration) {
  drawing->label = declaration->label;
  draw_box(drawing, declaration->abstract, declaration->expression);
  draw_references(drawing, declaration->expression, "style=dashed");
  visit_shape_expr(&drawing->visitor, declaration->expression);
}

void dot_write(GString *out, const Document *document) {
  g_autoptr(GHashTable) defined = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) owners = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) drawn = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  Drawing drawing = {
      {.triple_expr = note_owner}, out, document->names, defined, owners, drawn, NULL};
  for (size_t i = 0; i < document->declarations.count; i++) {
    drawing.label = document->declarations.items[i].label;
    g_hash_table_add(defined, (gpointer)drawing.label);
    visit_shape_expr(&drawing.visitor, document->declarations.items[i].expression);
  }
  drawing.visitor.triple_expr = draw_triple_edges;
  g_string_append(out,
                  "digraph schema {\n"
                  "  node [shape=plain, fontname=Helvetica, fontsize=11];\n"
                  "  edge [arrowhead=vee, color=\"#777777\", fontname=Helvetica, fontsize=10];\n");
  if (document->start)
    draw_declaration(&drawing, &(Declaration){.expression = document->start});
  for (size_t i = 0; i < document->declarations.count; i++)
    draw_declaration(&drawing, &document->declarations.items[i]);
  g_string_append(out, "}\n");
}

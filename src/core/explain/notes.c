#include "core/explain/notes.h"

#include "core/base/escape.h"

#define RDFS_NAMESPACE "http://www.w3.org/2000/01/rdf-schema#"

enum { LONGEST_NOTE = 400 };

static bool is_foreign(const Term *literal) {
  return literal->qualifier->kind == TERM_LANGUAGE &&
         !g_str_equal(literal->qualifier->text, "en") &&
         !g_str_has_prefix(literal->qualifier->text, "en-");
}

static bool is_text(const Annotation *annotation, const char *predicate) {
  return annotation->object->kind == TERM_LITERAL &&
         g_str_equal(annotation->predicate->text, predicate);
}

/* A long comment is often wrapped and indented in its file. */
static void append_on_one_line(GString *out, const char *text) {
  g_auto(GStrv) words = g_strsplit_set(text, " \t\r\n", -1);
  const char *separator = out->len ? "; " : "";
  for (char **word = words; *word; word++) {
    if (!**word)
      continue;
    append_field(g_string_append(out, separator), *word);
    separator = " ";
  }
}

/* Of translations, only the one in the language of the reasons is shown. */
static void append_texts(GString *out, Annotations annotations, const char *predicate) {
  bool has_english = false;
  for (size_t i = 0; i < annotations.count; i++)
    has_english |=
        is_text(&annotations.items[i], predicate) && !is_foreign(annotations.items[i].object);
  for (size_t i = 0; i < annotations.count; i++)
    if (is_text(&annotations.items[i], predicate) &&
        !(has_english && is_foreign(annotations.items[i].object)))
      append_on_one_line(out, annotations.items[i].object->text);
}

static void append_annotations(GString *out, Annotations annotations) {
  append_texts(out, annotations, "http://www.w3.org/ns/shacl#message");
  append_texts(out, annotations, RDFS_NAMESPACE "label");
  append_texts(out, annotations, RDFS_NAMESPACE "comment");
}

/* In `:S IRI AND { } // rdfs:comment "..."`, the annotation is on one operand. */
static void append_expr_annotations(GString *out, const ShapeExpr *expression) {
  append_annotations(out, expression->annotations);
  for (size_t i = 0; expression->kind == SHAPE_AND && i < expression->operands.count; i++)
    append_expr_annotations(out, expression->operands.items[i]);
}

/* Takes the string. */
static char *finish_note(GString *out) {
  if (g_utf8_strlen(out->str, (gssize)out->len) > LONGEST_NOTE) {
    g_string_truncate(out, (gsize)(g_utf8_offset_to_pointer(out->str, LONGEST_NOTE) - out->str));
    g_string_append(out, "...");
  }
  return g_string_free(out, out->len == 0);
}

static const ShapeExpr *definition_of(const Schema *schema, LabelId label) {
  return label == NO_LABEL ? schema->document->start
                           : schema->labels.items[label].declaration->expression;
}

char *label_note(const Schema *schema, LabelId label) {
  GString *out = g_string_new(NULL);
  const ShapeExpr *definition = definition_of(schema, label);
  if (definition)
    append_expr_annotations(out, definition);
  return finish_note(out);
}

char *fault_note(const Schema *schema, const Fault *fault) {
  GString *out = g_string_new(NULL);
  if (fault->clause)
    append_annotations(out, fault->clause->source->annotations);
  /* The shape that holds the constraint has its annotations on the line that names it. */
  const bool is_named = fault->expr->kind != EXPR_SHAPE || fault->is_link || fault->blames_link ||
                        fault->kind == SHEX_VIOLATION_RESTRICTION;
  /* The wrong kind of node is no nearer to one alternative than to another. */
  if (is_named && !(fault->kind == SHEX_VIOLATION_LINK && fault->alternatives))
    append_expr_annotations(out, fault->expr->source);
  if (fault->clause && fault->inherited && !out->len)
    append_expr_annotations(out, definition_of(schema, fault->clause->owner));
  return finish_note(out);
}

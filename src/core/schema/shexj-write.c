/* A document as ShExJ. */
#include "core/schema/formats.h"
#include "core/schema/numeral.h"
#include "core/schema/shexj-reader.h"
#include "core/syntax/json-writer.h"

static void add_shape_expr(JsonWriter *json, const ShapeExpr *expression);

static void open_typed(JsonWriter *json, const char *type) {
  json_write_open(json, '{');
  json_write_member(json, "type", type);
}

/* Writes a member with an item for each of `list`, unless that is empty. `add` writes one item. */
#define PUT_LIST(json, name, list, add)                                                            \
  if ((list)->count) {                                                                             \
    json_write_open(json_write_key(json, name), '[');                                              \
    for (size_t i = 0; i < (list)->count; i++)                                                     \
      add(json, (list)->items[i]);                                                                 \
    json_write_close(json, ']');                                                                   \
  }

/* An IRI, a label, a language or a lexical form. */
static void add_text(JsonWriter *json, const Term *term) {
  g_autofree char *label = term->kind == TERM_BLANK ? g_strconcat("_:", term->text, NULL) : NULL;
  json_write_string(json, label ? label : term->text, label ? strlen(label) : term->length);
}

/* Each put_ function writes a member, unless there is nothing to say. */
static void put_text(JsonWriter *json, const char *name, const Term *term) {
  if (term)
    add_text(json_write_key(json, name), term);
}

static void put_flag(JsonWriter *json, const char *name, bool flag) {
  if (flag)
    json_write_bare(json_write_key(json, name), "true");
}

static void put_numeral(JsonWriter *json, const char *name, const Term *numeral) {
  if (!numeral)
    return;
  g_autoptr(GString) text = g_string_new(NULL);
  append_json_numeral(text, numeral);
  json_write_bare(json_write_key(json, name), text->str);
}

static void put_shape_expr(JsonWriter *json, const char *name, const ShapeExpr *expression) {
  if (expression)
    add_shape_expr(json_write_key(json, name), expression);
}

static void add_object_value(JsonWriter *json, const Term *term) {
  if (term->kind != TERM_LITERAL) {
    add_text(json, term);
    return;
  }
  json_write_open(json, '{');
  put_text(json, "value", term);
  if (term->qualifier->id != XSD_STRING)
    put_text(json, term->qualifier->kind == TERM_IRI ? "type" : "language", term->qualifier);
  json_write_close(json, '}');
}

static void add_action(JsonWriter *json, SemAct action) {
  open_typed(json, "SemAct");
  put_text(json, "name", action.name);
  put_text(json, "code", action.code);
  json_write_close(json, '}');
}

static void add_annotation(JsonWriter *json, Annotation annotation) {
  open_typed(json, "Annotation");
  put_text(json, "predicate", annotation.predicate);
  add_object_value(json_write_key(json, "object"), annotation.object);
  json_write_close(json, '}');
}

static void put_extras(JsonWriter *json, const Annotations *annotations, const SemActs *actions) {
  PUT_LIST(json, "semActs", actions, add_action)
  PUT_LIST(json, "annotations", annotations, add_annotation)
}

/* Leaves the object open, for any exclusions. */
static void open_stem(JsonWriter *json, ValueKind kind, const Term *text, bool is_range) {
  open_typed(json, stem_type_name(kind, is_range));
  put_text(json, "stem", text);
  if (!text) {
    open_typed(json_write_key(json, "stem"), "Wildcard");
    json_write_close(json, '}');
  }
}

static void add_exclusion(JsonWriter *json, ValueKind kind, Exclusion exclusion) {
  if (!exclusion.is_stem) {
    add_text(json, exclusion.text);
    return;
  }
  open_stem(json, kind, exclusion.text, false);
  json_write_close(json, '}');
}

static void add_value(JsonWriter *json, const Value *value) {
  if (value->kind == VALUES_TERM) {
    add_object_value(json, value->text);
    return;
  }
  if (value->is_stem) {
    open_stem(json, value->kind, value->text, !value->text || value->exclusions.count);
  } else {
    open_typed(json, "Language");
    put_text(json, "languageTag", value->text);
  }
  if (value->exclusions.count) {
    json_write_open(json_write_key(json, "exclusions"), '[');
    for (size_t i = 0; i < value->exclusions.count; i++)
      add_exclusion(json, value->kind, value->exclusions.items[i]);
    json_write_close(json, ']');
  }
  json_write_close(json, '}');
}

static void put_node_constraint(JsonWriter *json, const NodeConstraint *constraint) {
  if (constraint->kind != NODE_ANY)
    json_write_member(json, "nodeKind", node_kind_name(constraint->kind));
  put_text(json, "datatype", constraint->datatype);
  put_text(json, "pattern", constraint->pattern);
  put_text(json, "flags", constraint->flags);
  for (Facet facet = 0; facet < FACET_COUNT; facet++)
    put_numeral(json, facet_name(facet), constraint->facets[facet]);
  if (!constraint->has_values)
    return;
  json_write_open(json_write_key(json, "values"), '[');
  for (size_t i = 0; i < constraint->values.count; i++)
    add_value(json, &constraint->values.items[i]);
  json_write_close(json, ']');
}

static void add_triple_expr(JsonWriter *json, const TripleExpr *expression) {
  if (expression->kind == TRIPLE_INCLUDE) {
    add_text(json, expression->label);
    return;
  }
  open_typed(json, triple_expr_type_name(expression->kind));
  put_text(json, "id", expression->label);
  put_flag(json, "inverse", expression->inverse);
  put_text(json, "predicate", expression->predicate);
  put_shape_expr(json, "valueExpr", expression->value);
  PUT_LIST(json, "expressions", &expression->operands, add_triple_expr)
  if (has_cardinality(expression)) {
    json_write_integer(json_write_key(json, "min"), expression->min);
    json_write_integer(json_write_key(json, "max"),
                       expression->max == UNBOUNDED ? -1 : expression->max);
  }
  put_extras(json, &expression->annotations, &expression->actions);
  json_write_close(json, '}');
}

static void put_shape(JsonWriter *json, const Shape *shape) {
  PUT_LIST(json, "extends", &shape->extends, add_shape_expr)
  put_flag(json, "closed", shape->closed);
  PUT_LIST(json, "extra", &shape->extra, add_text)
  if (shape->expression)
    add_triple_expr(json_write_key(json, "expression"), shape->expression);
}

static void add_shape_expr(JsonWriter *json, const ShapeExpr *expression) {
  if (expression->kind == SHAPE_REFERENCE) {
    add_text(json, expression->label);
    return;
  }
  open_typed(json, shape_expr_type_name(expression->kind));
  if (expression->kind == SHAPE_DEFINITION)
    put_shape(json, &expression->shape);
  else if (expression->kind == SHAPE_NODE_CONSTRAINT)
    put_node_constraint(json, expression->constraint);
  else if (expression->kind == SHAPE_NOT)
    put_shape_expr(json, "shapeExpr", expression->operands.items[0]);
  else if (expression->kind != SHAPE_EXTERNAL)
    PUT_LIST(json, "shapeExprs", &expression->operands, add_shape_expr)
  put_extras(json, &expression->annotations, &expression->actions);
  json_write_close(json, '}');
}

/* An IRI such as <xsd:a> would be read as a prefixed name, so its prefix is undefined again. */
static void add_context(JsonWriter *json, const Document *document) {
  static const char standard[] = "http://www.w3.org/ns/shex.jsonld";
  const char *undefined[SHEX_CONTEXT_PREFIX_COUNT + 1] = {0};
  size_t count = 0;
  for (TermId id = 1; id < terms_count(document->terms); id++) {
    const Term *term = terms_get(document->terms, id);
    for (size_t i = 0; term->kind == TERM_IRI && i < SHEX_CONTEXT_PREFIX_COUNT; i++) {
      const char *name = SHEX_CONTEXT_PREFIXES[i][0];
      if (g_str_has_prefix(term->text, name) && term->text[strlen(name)] == ':' &&
          !g_strv_contains(undefined, name))
        undefined[count++] = name;
    }
  }
  if (count)
    json_write_open(json, '[');
  json_write_string(json, standard, strlen(standard));
  if (!count)
    return;
  json_write_open(json, '{');
  for (size_t i = 0; i < count; i++)
    json_write_bare(json_write_key(json, undefined[i]), "null");
  json_write_close(json, '}');
  json_write_close(json, ']');
}

static void add_import(JsonWriter *json, Import import) {
  add_text(json, import.iri);
}

static void add_declaration(JsonWriter *json, Declaration declaration) {
  open_typed(json, "ShapeDecl");
  put_text(json, "id", declaration.label);
  put_flag(json, "abstract", declaration.abstract);
  put_shape_expr(json, "shapeExpr", declaration.expression);
  json_write_close(json, '}');
}

void shexj_write(GString *out, const Document *document) {
  g_autoptr(GString) text = g_string_new(NULL);
  JsonWriter *json = &(JsonWriter){.out = text, .style = JSON_INDENTED};
  json_write_open(json, '{');
  add_context(json_write_key(json, "@context"), document);
  json_write_member(json, "type", "Schema");
  PUT_LIST(json, "imports", &document->imports, add_import)
  PUT_LIST(json, "startActs", &document->start_actions, add_action)
  put_shape_expr(json, "start", document->start);
  PUT_LIST(json, "shapes", &document->declarations, add_declaration)
  json_write_close(json, '}');
  g_autofree char *printable = shex_printable(text->str);
  g_string_append_c(g_string_append(out, printable), '\n');
}

/* A document as ShExJ. */
#include "core/schema/formats.h"
#include "core/schema/numeral.h"
#include "core/schema/shexj-reader.h"

static json_object *shape_expr_json(const ShapeExpr *expression);

/* `name` is a literal. An absent `value` adds nothing. */
static void put(json_object *object, const char *name, json_object *value) {
  if (value)
    json_object_object_add_ex(object, name, value, JSON_C_OBJECT_KEY_IS_CONSTANT);
}

static void put_flag(json_object *object, const char *name, bool flag) {
  put(object, name, flag ? json_object_new_boolean(1) : NULL);
}

/* Adds to an array member, which comes to be with its first item. */
static void put_item(json_object *object, const char *name, json_object *item) {
  json_object *array = json_object_object_get(object, name);
  if (!array) {
    array = json_object_new_array_ext(2);
    put(object, name, array);
  }
  json_object_array_add(array, item);
}

static json_object *typed(const char *type) {
  json_object *object = json_object_new_object();
  put(object, "type", json_object_new_string(type));
  return object;
}

/* An IRI, a label, a language or a lexical form. */
static json_object *text_json(const Term *term) {
  if (!term || term->kind != TERM_BLANK)
    return term ? json_object_new_string_len(term->text, (int)term->length) : NULL;
  g_autofree char *label = g_strconcat("_:", term->text, NULL);
  return json_object_new_string(label);
}

static json_object *object_value_json(const Term *term) {
  if (term->kind != TERM_LITERAL)
    return text_json(term);
  json_object *object = json_object_new_object();
  put(object, "value", text_json(term));
  if (term->qualifier->id != XSD_STRING)
    put(object, term->qualifier->kind == TERM_IRI ? "type" : "language",
        text_json(term->qualifier));
  return object;
}

static json_object *numeral_json(const Term *numeral) {
  if (!numeral)
    return NULL;
  g_autoptr(GString) text = g_string_new(NULL);
  append_json_numeral(text, numeral);
  return json_number_new(text->str, text->len);
}

static void put_actions(json_object *object, const char *name, const SemActs *actions) {
  for (size_t i = 0; i < actions->count; i++) {
    json_object *action = typed("SemAct");
    put(action, "name", text_json(actions->items[i].name));
    put(action, "code", text_json(actions->items[i].code));
    put_item(object, name, action);
  }
}

static void put_extras(json_object *object, const Annotations *annotations,
                       const SemActs *actions) {
  put_actions(object, "semActs", actions);
  for (size_t i = 0; i < annotations->count; i++) {
    json_object *annotation = typed("Annotation");
    put(annotation, "predicate", text_json(annotations->items[i].predicate));
    put(annotation, "object", object_value_json(annotations->items[i].object));
    put_item(object, "annotations", annotation);
  }
}

static json_object *stem_json(ValueKind kind, const Term *text, bool is_range) {
  json_object *stem = typed(stem_type_name(kind, is_range));
  put(stem, "stem", text ? text_json(text) : typed("Wildcard"));
  return stem;
}

static json_object *value_json(const Value *value) {
  if (value->kind == VALUES_TERM)
    return object_value_json(value->text);
  if (!value->is_stem) {
    json_object *language = typed("Language");
    put(language, "languageTag", text_json(value->text));
    return language;
  }
  json_object *stem = stem_json(value->kind, value->text, !value->text || value->exclusions.count);
  for (size_t i = 0; i < value->exclusions.count; i++) {
    const Exclusion *exclusion = &value->exclusions.items[i];
    put_item(stem, "exclusions",
             exclusion->is_stem ? stem_json(value->kind, exclusion->text, false)
                                : text_json(exclusion->text));
  }
  return stem;
}

static void put_node_constraint(json_object *object, const NodeConstraint *constraint) {
  if (constraint->kind != NODE_ANY)
    put(object, "nodeKind", json_object_new_string(node_kind_name(constraint->kind)));
  put(object, "datatype", text_json(constraint->datatype));
  put(object, "pattern", text_json(constraint->pattern));
  put(object, "flags", text_json(constraint->flags));
  for (Facet facet = 0; facet < FACET_COUNT; facet++)
    put(object, facet_name(facet), numeral_json(constraint->facets[facet]));
  if (constraint->has_values)
    put(object, "values", json_object_new_array_ext((int)MAX(constraint->values.count, 1)));
  for (size_t i = 0; i < constraint->values.count; i++)
    put_item(object, "values", value_json(&constraint->values.items[i]));
}

static json_object *triple_expr_json(const TripleExpr *expression) {
  if (!expression || expression->kind == TRIPLE_INCLUDE)
    return expression ? text_json(expression->label) : NULL;
  json_object *object = typed(triple_expr_type_name(expression->kind));
  put(object, "id", text_json(expression->label));
  put_flag(object, "inverse", expression->inverse);
  put(object, "predicate", text_json(expression->predicate));
  put(object, "valueExpr", shape_expr_json(expression->value));
  for (size_t i = 0; i < expression->operands.count; i++)
    put_item(object, "expressions", triple_expr_json(expression->operands.items[i]));
  if (has_cardinality(expression)) {
    put(object, "min", json_object_new_int64(expression->min));
    put(object, "max", json_object_new_int64(expression->max == UNBOUNDED ? -1 : expression->max));
  }
  put_extras(object, &expression->annotations, &expression->actions);
  return object;
}

static void put_shape(json_object *object, const Shape *shape) {
  for (size_t i = 0; i < shape->extends.count; i++)
    put_item(object, "extends", text_json(shape->extends.items[i]->label));
  put_flag(object, "closed", shape->closed);
  for (size_t i = 0; i < shape->extra.count; i++)
    put_item(object, "extra", text_json(shape->extra.items[i]));
  put(object, "expression", triple_expr_json(shape->expression));
}

static json_object *shape_expr_json(const ShapeExpr *expression) {
  if (!expression || expression->kind == SHAPE_REFERENCE)
    return expression ? text_json(expression->label) : NULL;
  json_object *object = typed(shape_expr_type_name(expression->kind));
  if (expression->kind == SHAPE_DEFINITION)
    put_shape(object, &expression->shape);
  else if (expression->kind == SHAPE_NODE_CONSTRAINT)
    put_node_constraint(object, expression->constraint);
  else if (expression->kind == SHAPE_NOT)
    put(object, "shapeExpr", shape_expr_json(expression->operands.items[0]));
  else if (expression->kind != SHAPE_EXTERNAL)
    for (size_t i = 0; i < expression->operands.count; i++)
      put_item(object, "shapeExprs", shape_expr_json(expression->operands.items[i]));
  put_extras(object, &expression->annotations, &expression->actions);
  return object;
}

/* An IRI such as <xsd:a> would be read as a prefixed name, so its prefix is undefined again. */
static json_object *context_json(const Document *document) {
  g_autoptr(json_object) undefined = json_object_new_object();
  for (TermId id = 1; id < terms_count(document->terms); id++) {
    const Term *term = terms_get(document->terms, id);
    for (size_t i = 0; term->kind == TERM_IRI && i < SHEX_CONTEXT_PREFIX_COUNT; i++) {
      const char *name = SHEX_CONTEXT_PREFIXES[i][0];
      if (g_str_has_prefix(term->text, name) && term->text[strlen(name)] == ':')
        json_object_object_add(undefined, name, NULL);
    }
  }
  json_object *standard = json_object_new_string("http://www.w3.org/ns/shex.jsonld");
  if (!json_object_object_length(undefined))
    return standard;
  json_object *both = json_object_new_array();
  json_object_array_add(both, standard);
  json_object_array_add(both, g_steal_pointer(&undefined));
  return both;
}

json_object *shexj_build(const Document *document) {
  json_object *schema = json_object_new_object();
  put(schema, "@context", context_json(document));
  put(schema, "type", json_object_new_string("Schema"));
  for (size_t i = 0; i < document->imports.count; i++)
    put_item(schema, "imports", text_json(document->imports.items[i].iri));
  put_actions(schema, "startActs", &document->start_actions);
  put(schema, "start", shape_expr_json(document->start));
  for (size_t i = 0; i < document->declarations.count; i++) {
    const Declaration *declaration = &document->declarations.items[i];
    json_object *object = typed("ShapeDecl");
    put(object, "id", text_json(declaration->label));
    put_flag(object, "abstract", declaration->abstract);
    put(object, "shapeExpr", shape_expr_json(declaration->expression));
    put_item(schema, "shapes", object);
  }
  return schema;
}

/* Reading ShExJ: schemas, shape expressions and triple expressions. */
#include "core/base/problems.h"
#include "core/schema/formats.h"
#include "core/schema/numeral.h"
#include "core/schema/shexj-reader.h"

#include <string.h>

static ShapeExpr *read_shape_expr(ShexjReader *reader, Field field);

static bool check_object(ShexjReader *reader, Field field, const char *type, const char *members) {
  if (!field_has_type(field, type)) {
    g_autofree char *what = g_strdup_printf("the type \"%s\"", type);
    field_expected(reader, field, what);
  }
  field_allow(reader, field, members);
  return field.json && !reader->error;
}

static void read_actions(ShexjReader *reader, Field array, SemActs *actions) {
  FOR_EACH_FIELD (item, reader, array) {
    if (!check_object(reader, item, "SemAct", "name code"))
      return;
    SemAct action = {.where = item.where};
    action.name = field_iri(reader, field_required(reader, item, "name"));
    action.code = field_string(reader, field_member(reader, item, "code"));
    list_push(reader->document, actions, action);
  }
}

static void read_extras(ShexjReader *reader, Field object, Annotations *annotations,
                        SemActs *actions) {
  const Field array = field_member(reader, object, "annotations");
  FOR_EACH_FIELD (item, reader, array) {
    if (!check_object(reader, item, "Annotation", "predicate object"))
      return;
    Annotation annotation = {field_iri(reader, field_required(reader, item, "predicate")), NULL};
    annotation.object = read_object_value(reader, field_required(reader, item, "object"));
    list_push(reader->document, annotations, annotation);
  }
  read_actions(reader, field_member(reader, object, "semActs"), actions);
}

static void read_bound(ShexjReader *reader, Field field, bool is_max, int64_t *bound) {
  const char *text = field_number_text(field);
  if (is_max && g_strcmp0(text, "-1") == 0)
    *bound = UNBOUNDED;
  else if (!text || !parse_bound(text, strlen(text), bound))
    field_expected(reader, field, is_max ? "a count, or -1 for no limit," : "a count");
}

static void read_cardinality(ShexjReader *reader, Field object, TripleExpr *expression) {
  read_bound(reader, field_member(reader, object, "min"), false, &expression->min);
  read_bound(reader, field_member(reader, object, "max"), true, &expression->max);
  if (expression->max < expression->min)
    field_fail(reader, object, "\"max\" is below \"min\"; each is 1 unless given");
}

static TripleExpr *read_triple_expr(ShexjReader *reader, Field field);

static void read_triple_constraint(ShexjReader *reader, Field object, TripleExpr *constraint) {
  field_allow(reader, object, "id inverse predicate valueExpr min max semActs annotations");
  constraint->inverse = field_boolean(reader, field_member(reader, object, "inverse"));
  constraint->predicate = field_iri(reader, field_required(reader, object, "predicate"));
  constraint->value = read_shape_expr(reader, field_member(reader, object, "valueExpr"));
}

static void read_group(ShexjReader *reader, Field object, TripleExpr *group) {
  field_allow(reader, object, "id expressions min max semActs annotations");
  const Field operands = field_required_items(reader, object, "expressions");
  FOR_EACH_FIELD (item, reader, operands) {
    TripleExpr *operand = read_triple_expr(reader, item);
    list_push(reader->document, &group->operands, operand);
  }
}

static TripleExpr *read_triple_expr(ShexjReader *reader, Field field) {
  if (!field.json)
    return NULL;
  TripleExprKind kind = TRIPLE_EACH_OF;
  while (kind < TRIPLE_INCLUDE && !field_has_type(field, triple_expr_type_name(kind)))
    kind++;
  TripleExpr *result = triple_expr_new(reader->document, kind, field.where);
  if (kind == TRIPLE_INCLUDE) {
    if (!field_is_string(field))
      field_expected(reader, field, "a triple expression");
    result->label = field_label(reader, field);
    return result;
  }
  result->label = field_label(reader, field_member(reader, field, "id"));
  if (kind == TRIPLE_CONSTRAINT)
    read_triple_constraint(reader, field, result);
  else
    read_group(reader, field, result);
  read_cardinality(reader, field, result);
  read_extras(reader, field, &result->annotations, &result->actions);
  return reader->error ? NULL : triple_expr_simplify(reader->document, result);
}

static void read_shape(ShexjReader *reader, Field object, Shape *shape) {
  field_allow(reader, object, "id abstract extends closed extra expression semActs annotations");
  shape->closed = field_boolean(reader, field_member(reader, object, "closed"));
  const Field parents = field_member(reader, object, "extends");
  FOR_EACH_FIELD (item, reader, parents) {
    ShapeExpr *parent = read_shape_expr(reader, item);
    if (parent && parent->kind != SHAPE_REFERENCE)
      field_expected(reader, item, "the label of a declared shape");
    list_push(reader->document, &shape->extends, parent);
  }
  const Field extra = field_member(reader, object, "extra");
  FOR_EACH_FIELD (item, reader, extra) {
    const Term *predicate = field_iri(reader, item);
    list_push(reader->document, &shape->extra, predicate);
  }
  shape->expression = read_triple_expr(reader, field_member(reader, object, "expression"));
}

static ShapeExpr *read_junction(ShexjReader *reader, Field object, ShapeExpr *junction) {
  if (junction->kind == SHAPE_NOT) {
    field_allow(reader, object, "id abstract shapeExpr");
    ShapeExpr *operand = read_shape_expr(reader, field_required(reader, object, "shapeExpr"));
    list_push(reader->document, &junction->operands, operand);
    return junction;
  }
  field_allow(reader, object, "id abstract shapeExprs");
  const Field operands = field_required_items(reader, object, "shapeExprs");
  FOR_EACH_FIELD (item, reader, operands) {
    ShapeExpr *operand = read_shape_expr(reader, item);
    list_push(reader->document, &junction->operands, operand);
  }
  return junction->operands.count == 1 ? junction->operands.items[0] : junction;
}

/* Reads all but "id" and "abstract". */
static ShapeExpr *read_definition(ShexjReader *reader, Field field) {
  if (field_is_string(field))
    return shape_reference_new(reader->document, field_label(reader, field), field.where);
  ShapeExprKind kind = SHAPE_OR;
  while (kind < SHAPE_EXTERNAL && !field_has_type(field, shape_expr_type_name(kind)))
    kind++;
  if (!field_has_type(field, shape_expr_type_name(kind))) {
    field_expected(reader, field, "a shape expression");
    return NULL;
  }
  ShapeExpr *result = shape_expr_new(reader->document, kind, field.where);
  if (kind == SHAPE_EXTERNAL) {
    field_allow(reader, field, "id abstract");
  } else if (kind == SHAPE_REFERENCE) {
    field_allow(reader, field, "label");
    result->label = field_label(reader, field_required(reader, field, "label"));
  } else if (kind == SHAPE_NODE_CONSTRAINT) {
    read_node_constraint(reader, field, result->constraint);
  } else if (kind == SHAPE_DEFINITION) {
    read_shape(reader, field, &result->shape);
  } else {
    return read_junction(reader, field, result);
  }
  read_extras(reader, field, &result->annotations, &result->actions);
  return result;
}

static bool declares_itself(const ShexjReader *reader, Field field) {
  return field_member(reader, field, "id").json || field_member(reader, field, "abstract").json;
}

/* Either a ShapeDecl or, as in ShEx 2.1, a shape expression with an "id". Returns the label. */
static const Term *read_declaration(ShexjReader *reader, Field object) {
  Document *document = reader->document;
  if (!json_has_type(object.json, JSON_OBJECT))
    field_expected(reader, object, "a declaration");
  Declaration declaration = {.where = object.where};
  declaration.label = field_label(reader, field_required(reader, object, "id"));
  declaration.abstract = field_boolean(reader, field_member(reader, object, "abstract"));
  const Term *outer = reader->declaration;
  reader->declaration = declaration.label;
  const size_t index = document->declarations.count;
  vector_push(&document->declarations, declaration);
  Field body = object;
  if (field_has_type(object, "ShapeDecl")) {
    field_allow(reader, object, "id abstract shapeExpr");
    body = field_required(reader, object, "shapeExpr");
  }
  ShapeExpr *expression = body.json != object.json && declares_itself(reader, body)
                              ? read_shape_expr(reader, body)
                              : read_definition(reader, body);
  document->declarations.items[index].expression = expression;
  reader->declaration = outer;
  return declaration.label;
}

static ShapeExpr *read_shape_expr(ShexjReader *reader, Field field) {
  if (declares_itself(reader, field))
    return shape_reference_new(reader->document, read_declaration(reader, field), field.where);
  if (field_has_type(field, "ShapeExternal"))
    field_fail(reader, field, "a ShapeExternal must be the whole of a declaration");
  return read_definition(reader, field);
}

/* Lets the reader go on with the next part of the schema. */
static void set_error_aside(ShexjReader *reader, Problems *problems) {
  if (reader->error)
    problems_take_error(problems, g_steal_pointer(&reader->error));
}

/* Each declaration gives at most one error. After one in the head, the prefixes may be unknown. */
static void read_schema(ShexjReader *reader, Field schema, Problems *problems) {
  Document *document = reader->document;
  field_allow(reader, schema, "@context imports startActs start shapes");
  read_context(reader, field_member(reader, schema, "@context"));
  const Field imports = field_member(reader, schema, "imports");
  FOR_EACH_FIELD (item, reader, imports) {
    const Import import = {field_iri(reader, item), item.where};
    vector_push(&document->imports, import);
  }
  read_actions(reader, field_member(reader, schema, "startActs"), &document->start_actions);
  if (reader->error)
    return;
  document->start = read_shape_expr(reader, field_member(reader, schema, "start"));
  set_error_aside(reader, problems);
  const Field shapes = field_member(reader, schema, "shapes");
  FOR_EACH_FIELD (item, reader, shapes) {
    read_declaration(reader, item);
    set_error_aside(reader, problems);
  }
}

static const char *describe_other_json(const Json *root) {
  const Json *first = root->type == JSON_ARRAY && root->size > 1 ? root + 1 : root;
  if (json_member(first, "shapes"))
    return "JSON";
  if (json_member(first, "node") || json_member(first, "nodeSelector"))
    return "a shape map";
  const bool linked =
      json_member(first, "@context") || json_member(first, "@graph") || json_member(first, "@id");
  return linked ? "JSON-LD data" : "JSON";
}

bool shexj_read(Document *document, const Json *root, GError **error) {
  ShexjReader reader = {.document = document};
  Problems problems = {0};
  const Field schema = {root, "the schema", json_locate(root, document->file)};
  if (field_has_type(schema, "Schema"))
    read_schema(&reader, schema, &problems);
  else
    field_fail(&reader, schema, "this is %s, not a schema: ShExJ has \"type\": \"Schema\"",
               describe_other_json(root));
  g_clear_pointer(&reader.prefixes, g_hash_table_unref);
  set_error_aside(&reader, &problems);
  return problems_finish(&problems, error) && document_check_nesting(document, error);
}

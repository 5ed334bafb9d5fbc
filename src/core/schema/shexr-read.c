/* Reading ShExR: the graph is framed as ShExJ, whose reader then checks it. */
#include "core/base/limits.h"
#include "core/graph/graph.h"
#include "core/schema/formats.h"
#include "core/schema/shexr-properties.h"

#include <string.h>

/* A node that is used in several places is copied to each, within a budget. */
enum { DEEPEST = LIMIT_NESTING * 8 + 8, BYTES_PER_COPY = 256 };

typedef struct {
  bool declared; /* it is in sx:shapes */
  bool framed;
  bool open;     /* it is being framed */
  uint32_t list; /* the last list that had it as a cell, or 0 */
} Mark;

/* After the first error every function gives up, and may return NULL or an unfinished value. */
typedef struct {
  Graph *graph;
  Terms *terms;
  VECTOR(Mark) marks;
  bool keeps_blank_labels;
  int depth;
  size_t copying; /* how many of the open nodes were framed before */
  size_t copies;
  uint32_t lists; /* read so far */
  GError *error;
} Framer;

typedef VECTOR(Arc) ArcList;

static void refuse(Framer *framer, shex_code code, Arc arc, const char *problem) {
  if (framer->error)
    return;
  const Term *node = terms_get(framer->terms, arc.value);
  g_autoptr(GString) name = g_string_new(node->anonymous ? "this node" : "");
  if (!node->anonymous)
    append_display_term(name, graph_names(framer->graph), NULL, node);
  fail_at(&framer->error, code, graph_locate(framer->graph, arc), "%s %s", name->str, problem);
}

static Mark *mark_of(Framer *framer, TermId node) {
  vector_extend(&framer->marks, (size_t)node + 1);
  return &framer->marks.items[node];
}

static Arcs fetch(Framer *framer, Request request) {
  Arcs arcs = {0};
  if (!framer->error &&
      graph_arcs_now(framer->graph, request, &arcs, &framer->error) == FETCH_UNKNOWABLE)
    fail(&framer->error, SHEX_CODE_IO, "%s", graph_why_unknowable(framer->graph, request.node));
  return framer->error ? (Arcs){0} : arcs;
}

static Arcs arcs_of(Framer *framer, TermId node) {
  return fetch(framer, (Request){node, ARCS_OUT, NO_TERM});
}

/* The part of an IRI after the ShEx namespace, or NULL. */
static const char *local_name(const Framer *framer, TermId id) {
  const Term *term = terms_get(framer->terms, id);
  return term->kind == TERM_IRI && g_str_has_prefix(term->text, SHEXR_NAMESPACE) &&
                 strlen(term->text) == term->length
             ? term->text + strlen(SHEXR_NAMESPACE)
             : NULL;
}

static const char *type_of(Framer *framer, Arc to_node) {
  const Arcs arcs = arcs_of(framer, to_node.value);
  const char *type = NULL;
  for (uint32_t i = 0; i < arcs.count && arcs.items[i].predicate == RDF_TYPE; i++) {
    const char *local = local_name(framer, arcs.items[i].value);
    if (local && type)
      refuse(framer, SHEX_CODE_SYNTAX, to_node, "has two ShEx types");
    type = local ? local : type;
  }
  return type;
}

static void charge(Framer *framer, Arc arc) {
  framer->copies += 1 + terms_get(framer->terms, arc.value)->length / BYTES_PER_COPY;
  if (framer->copies > LIMIT_SHARED_COPIES)
    refuse(framer, SHEX_CODE_LIMIT, arc,
           "is in shared expressions that grow beyond the limit when written out; declare them");
}

/* Appends the items of the list that `arc` leads to. Early ShExR repeats the property instead. */
static void gather_items(Framer *framer, Arc arc, ArcList *items) {
  framer->lists++;
  for (size_t cell = 0; arc.value != RDF_NIL && !framer->error; cell++) {
    const Arcs arcs = arcs_of(framer, arc.value);
    Arc links[2] = {{0}};
    size_t count = 0;
    for (uint32_t i = 0; i < arcs.count; i++) {
      const TermId predicate = arcs.items[i].predicate;
      if (predicate == RDF_FIRST || predicate == RDF_REST) {
        links[predicate == RDF_REST] = arcs.items[i];
        count++;
      }
    }
    if (cell == 0 && count == 0) {
      vector_push(items, arc);
      return;
    }
    if (count != 2 || !links[0].value || !links[1].value)
      refuse(framer, SHEX_CODE_SYNTAX, arc, "is not a well-formed list");
    else if (mark_of(framer, arc.value)->list == framer->lists)
      refuse(framer, SHEX_CODE_SYNTAX, arc, "is a list that never ends");
    else if (mark_of(framer, arc.value)->list)
      charge(framer, links[0]);
    mark_of(framer, arc.value)->list = framer->lists;
    vector_push(items, links[0]);
    arc = links[1];
  }
}

static json_object *text_json(const Term *term) {
  g_autoptr(GString) text = g_string_new(term->kind == TERM_BLANK ? "_:" : "");
  g_string_append_len(text, term->text, term->length);
  return json_object_new_string_len(text->str, (int)text->len);
}

static json_object *literal_json(const Term *literal, bool as_scalar) {
  const TermId datatype = term_datatype(literal);
  const bool plain = as_scalar && literal->length && strlen(literal->text) == literal->length;
  const bool truth = strcmp(literal->text, "true") == 0 || strcmp(literal->text, "1") == 0;
  if (as_scalar && datatype == XSD_STRING)
    return text_json(literal);
  if (plain && is_numeric_datatype(literal->qualifier->id))
    return json_number_new(literal->text, literal->length);
  if (plain && datatype == XSD_BOOLEAN &&
      (truth || strcmp(literal->text, "false") == 0 || strcmp(literal->text, "0") == 0))
    return json_object_new_boolean(truth);
  if (as_scalar && datatype == XSD_ANY_URI)
    return text_json(literal);
  json_object *object = json_object_new_object();
  json_object_object_add(object, "value", text_json(literal));
  json_object_object_add(object, datatype == RDF_LANG_STRING ? "language" : "type",
                         text_json(literal->qualifier));
  return object;
}

static json_object *frame_value(Framer *framer, Arc arc, PropertyRole role);

static json_object *frame_items(Framer *framer, Property property, Arcs arcs) {
  ArcList items = {0};
  for (uint32_t i = 0; i < arcs.count; i++) {
    if (property.form == FORM_LIST)
      gather_items(framer, arcs.items[i], &items);
    else
      vector_push(&items, arcs.items[i]);
  }
  json_object *array = json_object_new_array_ext(2);
  for (size_t i = 0; i < items.count && !framer->error; i++)
    json_object_array_add(array, frame_value(framer, items.items[i], property.role));
  vector_clear(&items);
  return json_place(array, graph_locate(framer->graph, arcs.items[0]));
}

/* `arcs` all have one predicate. Those outside the ShEx namespace are someone else's business. */
static void frame_member(Framer *framer, json_object *object, Arcs arcs) {
  const char *local = local_name(framer, arcs.items[0].predicate);
  if (!local)
    return;
  const Property property = shexr_property(local);
  if ((property.form == FORM_SINGLE && arcs.count > 1) ||
      json_object_object_get(object, property.member)) {
    const Arc last = arcs.items[arcs.count - 1];
    refuse(framer, SHEX_CODE_SYNTAX, (Arc){0, last.predicate, last.line}, "is given twice");
    return;
  }
  json_object_object_add(object, property.member,
                         property.form == FORM_SINGLE
                             ? frame_value(framer, arcs.items[0], property.role)
                             : frame_items(framer, property, arcs));
}

static json_object *frame_node(Framer *framer, Arc arc, bool with_id) {
  const Mark before = *mark_of(framer, arc.value);
  if (before.open)
    refuse(framer, SHEX_CODE_SYNTAX, arc, "contains itself; list it in sx:shapes to refer to it");
  if (framer->depth > DEEPEST)
    refuse(framer, SHEX_CODE_LIMIT, arc, "is nested deeper than the limit");
  json_object *object = json_object_new_object();
  const char *type = type_of(framer, arc);
  if (type)
    json_object_object_add(object, "type", json_object_new_string(type));
  if (with_id)
    json_object_object_add(object, "id",
                           json_place(text_json(terms_get(framer->terms, arc.value)),
                                      graph_locate(framer->graph, arc)));
  *mark_of(framer, arc.value) =
      (Mark){before.declared, .framed = true, .open = true, .list = before.list};
  framer->depth++;
  framer->copying += before.framed;
  const Arcs arcs = arcs_of(framer, arc.value);
  framer->copies += framer->copying ? arcs.count : 0;
  for (uint32_t start = 0, end = 0; start < arcs.count && !framer->error; start = end) {
    while (end < arcs.count && arcs.items[end].predicate == arcs.items[start].predicate)
      end++;
    frame_member(framer, object, (Arcs){arcs.items + start, end - start});
  }
  framer->copying -= before.framed;
  framer->depth--;
  mark_of(framer, arc.value)->open = false;
  return json_place(object, graph_locate(framer->graph, arcs.count ? arcs.items[0] : arc));
}

/* Where every blank node has a label, as in N-Triples, only those used twice need to keep it. */
static bool is_labelled(Framer *framer, const Term *node) {
  if (node->kind == TERM_IRI || node->anonymous || framer->keeps_blank_labels)
    return !node->anonymous;
  const TermId expression = terms_iri(framer->terms, SHEXR_NAMESPACE "expression")->id;
  const uint32_t uses = fetch(framer, (Request){node->id, ARCS_IN, expression}).count;
  return uses + fetch(framer, (Request){node->id, ARCS_IN, RDF_FIRST}).count > 1;
}

static json_object *frame_resource(Framer *framer, Arc arc, PropertyRole role) {
  const Term *node = terms_get(framer->terms, arc.value);
  const Mark mark = *mark_of(framer, arc.value);
  if (role == ROLE_DECLARATION || role == ROLE_OBJECT)
    return frame_node(framer, arc, role == ROLE_DECLARATION);
  if (role == ROLE_KEYWORD && local_name(framer, arc.value))
    return json_object_new_string(local_name(framer, arc.value));
  if (role != ROLE_SHAPE_EXPR && role != ROLE_TRIPLE_EXPR)
    return node->kind == TERM_IRI ? text_json(node) : frame_node(framer, arc, false);
  const char *type = type_of(framer, arc);
  if (!type && !node->anonymous)
    return text_json(node);
  if (role == ROLE_SHAPE_EXPR)
    return mark.declared || g_strcmp0(type, "ShapeDecl") == 0 ? text_json(node)
                                                              : frame_node(framer, arc, false);
  const bool labelled = is_labelled(framer, node);
  return labelled && mark.framed ? text_json(node) : frame_node(framer, arc, labelled);
}

static json_object *frame_value(Framer *framer, Arc arc, PropertyRole role) {
  if (framer->copying)
    charge(framer, arc);
  if (framer->error)
    return NULL;
  const Term *term = terms_get(framer->terms, arc.value);
  json_object *value = term->kind == TERM_LITERAL
                           ? literal_json(term, role == ROLE_SCALAR || role == ROLE_EXCLUSION)
                           : frame_resource(framer, arc, role);
  return json_locate(value).line ? value : json_place(value, graph_locate(framer->graph, arc));
}

static void mark_declarations(Framer *framer, TermId schema) {
  const Arcs arcs = arcs_of(framer, schema);
  ArcList items = {0};
  for (uint32_t i = 0; i < arcs.count; i++)
    if (g_strcmp0(local_name(framer, arcs.items[i].predicate), "shapes") == 0)
      gather_items(framer, arcs.items[i], &items);
  framer->marks.count = 0; /* this reading of the list is not to count as one */
  for (size_t i = 0; i < items.count; i++)
    mark_of(framer, items.items[i].value)->declared = true;
  vector_clear(&items);
}

static json_object *frame_schema(Framer *framer, Location file) {
  const TermId type = terms_iri(framer->terms, SHEXR_NAMESPACE "Schema")->id;
  const Arcs schemas = fetch(framer, (Request){type, ARCS_IN, RDF_TYPE});
  if (framer->error)
    return NULL;
  if (schemas.count != 1) {
    fail_at(&framer->error, SHEX_CODE_SYNTAX, file, "%s",
            schemas.count ? "more than one node has the type sx:Schema"
                          : "this is RDF data, not a schema: no node has the type sx:Schema; "
                            "are the arguments swapped?");
    return NULL;
  }
  const Arc schema = schemas.items[0];
  framer->keeps_blank_labels = terms_get(framer->terms, schema.value)->anonymous;
  mark_declarations(framer, schema.value);
  return frame_node(framer, schema, false);
}

bool shexr_read(Document *document, shex_graph *graph, GError **error) {
  Framer framer = {.graph = graph, .terms = graph_terms(graph)};
  g_autoptr(json_object) schema = frame_schema(&framer, (Location){.file = document->file});
  vector_clear(&framer.marks);
  if (framer.error) {
    g_propagate_error(error, framer.error);
    return false;
  }
  names_merge(document->names, graph_names(graph));
  return shexj_read(document, schema, error);
}

/* Reading ShExR: the graph is framed as ShExJ, whose reader then checks it. */
#include "core/base/limits.h"
#include "core/graph/graph.h"
#include "core/schema/formats.h"
#include "core/schema/shexr-properties.h"
#include "core/xsd/datatype.h"

#include <string.h>

/* A node that is used in several places is copied to each, within a budget. */
enum { DEEPEST = LIMIT_NESTING * 8 + 8, BYTES_PER_COPY = 256 };

typedef struct {
  bool declared; /* it is in sx:shapes */
  bool framed;
  bool open;     /* it is being framed */
  uint32_t list; /* the last list that had it as a cell, or 0 */
} Mark;

/* After the first error every function gives up, and leaves the tree unfinished. */
typedef struct {
  Graph *graph;
  Terms *terms;
  JsonTree tree;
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

static void add_text(JsonTree *tree, const Term *term, Location where) {
  g_autoptr(GString) text = g_string_new(term->kind == TERM_BLANK ? "_:" : "");
  g_string_append_len(text, term->text, term->length);
  json_add(tree, JSON_STRING, text->str, text->len, where);
}

static void frame_text(Framer *framer, Arc arc) {
  add_text(&framer->tree, terms_get(framer->terms, arc.value), graph_locate(framer->graph, arc));
}

static void frame_literal(Framer *framer, Arc arc, bool as_scalar) {
  JsonTree *tree = &framer->tree;
  const Term *literal = terms_get(framer->terms, arc.value);
  const Location where = graph_locate(framer->graph, arc);
  const TermId datatype = term_datatype(literal);
  const bool plain = as_scalar && literal->length && strlen(literal->text) == literal->length;
  bool truth = false;
  if (as_scalar && (datatype == XSD_STRING || datatype == XSD_ANY_URI)) {
    frame_text(framer, arc);
  } else if (plain && is_numeric_datatype(literal->qualifier->id)) {
    json_add(tree, JSON_NUMBER, literal->text, literal->length, where);
  } else if (as_scalar && boolean_read(literal, &truth)) {
    const char *word = truth ? "true" : "false";
    json_add(tree, JSON_BOOLEAN, word, strlen(word), where);
  } else {
    const size_t object = json_open(tree, JSON_OBJECT, where);
    json_add_name(tree, "value");
    add_text(tree, literal, (Location){0});
    json_add_name(tree, datatype == RDF_LANG_STRING ? "language" : "type");
    add_text(tree, literal->qualifier, (Location){0});
    json_close(tree, object);
  }
}

static void frame_value(Framer *framer, Arc arc, PropertyRole role);

static void frame_items(Framer *framer, Property property, Arcs arcs) {
  ArcList items = {0};
  for (uint32_t i = 0; i < arcs.count; i++) {
    if (property.form == FORM_LIST)
      gather_items(framer, arcs.items[i], &items);
    else
      vector_push(&items, arcs.items[i]);
  }
  const size_t array =
      json_open(&framer->tree, JSON_ARRAY, graph_locate(framer->graph, arcs.items[0]));
  for (size_t i = 0; i < items.count && !framer->error; i++)
    frame_value(framer, items.items[i], property.role);
  json_close(&framer->tree, array);
  vector_clear(&items);
}

/* `arcs` all have one predicate. Those outside the ShEx namespace are someone else's business. */
static void frame_member(Framer *framer, size_t object, Arcs arcs) {
  const char *local = local_name(framer, arcs.items[0].predicate);
  if (!local)
    return;
  const Property property = shexr_property(local);
  json_close(&framer->tree, object); /* so that its members so far can be searched */
  if ((property.form == FORM_SINGLE && arcs.count > 1) ||
      json_member(&framer->tree.values.items[object], property.member)) {
    const Arc last = arcs.items[arcs.count - 1];
    refuse(framer, SHEX_CODE_SYNTAX, (Arc){0, last.predicate, last.line}, "is given twice");
    return;
  }
  json_add_name(&framer->tree, property.member);
  if (property.form == FORM_SINGLE)
    frame_value(framer, arcs.items[0], property.role);
  else
    frame_items(framer, property, arcs);
}

/* Opens the node's object, at its first triple if that has a line, and adds "type" and "id". */
static size_t open_node(Framer *framer, Arc arc, bool with_id) {
  JsonTree *tree = &framer->tree;
  const char *type = type_of(framer, arc);
  const Arcs arcs = arcs_of(framer, arc.value);
  const Location first = graph_locate(framer->graph, arcs.count ? arcs.items[0] : arc);
  const size_t object =
      json_open(tree, JSON_OBJECT, first.line ? first : graph_locate(framer->graph, arc));
  if (type) {
    json_add_name(tree, "type");
    json_add_name(tree, type);
  }
  if (with_id) {
    json_add_name(tree, "id");
    frame_text(framer, arc);
  }
  return object;
}

static void frame_node(Framer *framer, Arc arc, bool with_id) {
  const Mark before = *mark_of(framer, arc.value);
  if (before.open)
    refuse(framer, SHEX_CODE_SYNTAX, arc, "contains itself; list it in sx:shapes to refer to it");
  if (framer->depth > DEEPEST)
    refuse(framer, SHEX_CODE_LIMIT, arc, "is nested deeper than the limit");
  const size_t object = open_node(framer, arc, with_id);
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
  json_close(&framer->tree, object);
}

/* Where every blank node has a label, as in N-Triples, only those used twice need to keep it. */
static bool is_labelled(Framer *framer, const Term *node) {
  if (node->kind == TERM_IRI || node->anonymous || framer->keeps_blank_labels)
    return !node->anonymous;
  const TermId expression = terms_iri(framer->terms, SHEXR_NAMESPACE "expression")->id;
  const uint32_t uses = fetch(framer, (Request){node->id, ARCS_IN, expression}).count;
  return uses + fetch(framer, (Request){node->id, ARCS_IN, RDF_FIRST}).count > 1;
}

/* Whether a node in this role stands as its name alone. Sets `with_id` if it does not. */
static bool is_reference(Framer *framer, Arc arc, PropertyRole role, bool *with_id) {
  const Term *node = terms_get(framer->terms, arc.value);
  const Mark mark = *mark_of(framer, arc.value);
  *with_id = role == ROLE_DECLARATION;
  if (role == ROLE_DECLARATION || role == ROLE_OBJECT)
    return false;
  if (role != ROLE_SHAPE_EXPR && role != ROLE_TRIPLE_EXPR)
    return node->kind == TERM_IRI;
  const char *type = type_of(framer, arc);
  if (!type && !node->anonymous)
    return true;
  if (role == ROLE_SHAPE_EXPR)
    return mark.declared || g_strcmp0(type, "ShapeDecl") == 0;
  *with_id = is_labelled(framer, node);
  return *with_id && mark.framed;
}

static void frame_value(Framer *framer, Arc arc, PropertyRole role) {
  if (framer->copying)
    charge(framer, arc);
  if (framer->error)
    return;
  const char *keyword = role == ROLE_KEYWORD ? local_name(framer, arc.value) : NULL;
  bool with_id = false;
  if (terms_get(framer->terms, arc.value)->kind == TERM_LITERAL)
    frame_literal(framer, arc, role == ROLE_SCALAR || role == ROLE_EXCLUSION);
  else if (keyword)
    json_add(&framer->tree, JSON_STRING, keyword, strlen(keyword),
             graph_locate(framer->graph, arc));
  else if (is_reference(framer, arc, role, &with_id))
    frame_text(framer, arc);
  else
    frame_node(framer, arc, with_id);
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

static void frame_schema(Framer *framer, Location file) {
  const TermId type = terms_iri(framer->terms, SHEXR_NAMESPACE "Schema")->id;
  const Arcs schemas = fetch(framer, (Request){type, ARCS_IN, RDF_TYPE});
  if (framer->error)
    return;
  if (schemas.count != 1) {
    fail_at(&framer->error, SHEX_CODE_SYNTAX, file, "%s",
            schemas.count ? "more than one node has the type sx:Schema"
                          : "this is RDF data, not a schema: no node has the type sx:Schema; "
                            "are the arguments swapped?");
    return;
  }
  const Arc schema = schemas.items[0];
  framer->keeps_blank_labels = terms_get(framer->terms, schema.value)->anonymous;
  mark_declarations(framer, schema.value);
  frame_node(framer, schema, false);
}

bool shexr_read(Document *document, shex_graph *graph, GError **error) {
  Framer framer = {.graph = graph, .terms = graph_terms(graph)};
  frame_schema(&framer, (Location){.file = document->file});
  g_auto(JsonTree) tree = framer.tree;
  vector_clear(&framer.marks);
  if (framer.error) {
    g_propagate_error(error, framer.error);
    return false;
  }
  names_merge(document->names, graph_names(graph));
  return shexj_read(document, tree.values.items, error);
}

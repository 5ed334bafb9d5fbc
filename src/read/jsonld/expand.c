/* The Expansion Algorithm (5.1), for arrays and objects. */
#include "read/jsonld/expansion.h"

/* A JSON object while its keys are read. */
typedef struct {
  JsonElement element;
  const ActiveContext
      *type_context; /* in which its types are read: before their own contexts apply */
  bool is_value;
  unsigned keywords; /* the bits of those that it has */
  const Json *members[KEYWORD_COUNT];
  bool has_properties;
  ExpandedItem *node; /* made for its @id */
  ExpandedItems children;
  Expanded set; /* what @set expanded to */
} Object;

static bool is_free_floating(ExpandedKey key) {
  return key.keyword == KEYWORD_GRAPH || (!key.keyword && !key.predicate);
}

static bool add_types(Expansion *expansion, Object *object, const Json *value) {
  FOR_EACH_ITEM (name, value) {
    if (name->type != JSON_STRING)
      return expansion_fail(expansion, name, "invalid type value", "a @type must be a string");
    if (object->is_value)
      continue;
    ExpandedItem *type = reference_item(expansion, object->type_context, name, RELATIVE_TO_BOTH);
    type->predicate = RDF_TYPE;
    items_add(&object->children, type);
  }
  return true;
}

/* The nodes of @graph or @included. */
static bool add_nodes(Expansion *expansion, Object *object, JsonElement element, ItemRole role) {
  ExpandedItems nodes = {0};
  if (!expand_element(expansion, element, &nodes))
    return false;
  for (ExpandedItem *node = nodes.first; node; node = node->next) {
    if (node->kind != ITEM_NODE && role == ROLE_INCLUDED)
      return expansion_fail(expansion, element.json, "invalid @included value",
                            "only nodes can be included");
    node->role = role;
  }
  items_append(&object->children, nodes);
  return true;
}

static bool turn_round(Expansion *expansion, ExpandedItem *item, const Json *where) {
  item->role = item->role == ROLE_OBJECT ? ROLE_SUBJECT : ROLE_OBJECT;
  return item->kind == ITEM_NODE ||
         expansion_fail(expansion, where, "invalid reverse property value",
                        "a value or a list cannot be a subject");
}

static bool add_reverse_map(Expansion *expansion, Object *object, JsonElement map) {
  ExpandedItems holder = {0};
  if (map.json->type != JSON_OBJECT)
    return expansion_fail(expansion, map.json, "invalid @reverse value", "expected an object");
  if (!expand_element(expansion, map, &holder))
    return false;
  for (ExpandedItem *item = holder.first ? holder.first->children : NULL; item; item = item->next) {
    if (!turn_round(expansion, item, map.json))
      return false;
    items_add(&object->children, item);
  }
  return true;
}

static bool add_entries(Expansion *expansion, Object *object, const ActiveContext *context,
                        const Json *json);

/* Step 14. */
static bool add_nested(Expansion *expansion, Object *object, JsonElement nest) {
  const ActiveContext *context =
      apply_scoped(expansion, nest.context, nest.key.definition, SCOPE_PROPERTY);
  if (!context)
    return false;
  FOR_EACH_ITEM (nested, nest.json) {
    if (nested->type != JSON_OBJECT || has_keyword(expansion, context, nested, KEYWORD_VALUE))
      return expansion_fail(expansion, nested, "invalid @nest value",
                            "expected an object of properties");
    if (!add_entries(expansion, object, context, nested))
      return false;
  }
  return true;
}

static bool require_string(Expansion *expansion, const Json *value, const char *code) {
  return value->type == JSON_STRING || expansion_fail(expansion, value, code, "expected a string");
}

/* Step 13.4. */
static bool read_keyword(Expansion *expansion, Object *object, JsonElement entry) {
  const Json *value = entry.json;
  const JsonElement members = {entry.context, object->element.key, value, false};
  const JsonElement own = {entry.context, {.keyword = entry.key.keyword}, value, false};
  switch (entry.key.keyword) {
  case KEYWORD_ID:
    if (!require_string(expansion, value, "invalid @id value"))
      return false;
    object->node = reference_item(expansion, entry.context, value, RELATIVE_TO_BASE);
    return true;
  case KEYWORD_TYPE:
    return add_types(expansion, object, value);
  case KEYWORD_GRAPH:
    return add_nodes(expansion, object, own, ROLE_IN_GRAPH);
  case KEYWORD_INCLUDED:
    return add_nodes(expansion, object, own, ROLE_INCLUDED);
  case KEYWORD_REVERSE:
    return add_reverse_map(expansion, object, own);
  case KEYWORD_LANGUAGE:
    return json_is_name(value) ||
           expansion_fail(expansion, value, "invalid language-tagged string", "expected a string");
  case KEYWORD_INDEX:
    return require_string(expansion, value, "invalid @index value");
  case KEYWORD_DIRECTION:
    return json_is(value, "ltr") || json_is(value, "rtl") ||
           expansion_fail(expansion, value, "invalid base direction",
                          "expected \"ltr\" or \"rtl\"");
  case KEYWORD_LIST:
  case KEYWORD_SET:
    object->set = expand_element(expansion, members, &object->children);
    return object->set != EXPANDED_FAILED;
  default:
    return true;
  }
}

static bool add_keyword(Expansion *expansion, Object *object, const Json *name, JsonElement entry) {
  const unsigned repeatable = KEYWORD_BIT(TYPE) | KEYWORD_BIT(INCLUDED);
  const unsigned meaningful = repeatable | KEYWORD_BIT(ID) | KEYWORD_BIT(GRAPH) |
                              KEYWORD_BIT(REVERSE) | KEYWORD_BIT(VALUE) | KEYWORD_BIT(LANGUAGE) |
                              KEYWORD_BIT(INDEX) | KEYWORD_BIT(DIRECTION) | KEYWORD_BIT(LIST) |
                              KEYWORD_BIT(SET);
  const Keyword keyword = entry.key.keyword;
  if (object->element.key.keyword == KEYWORD_REVERSE)
    return expansion_fail(expansion, name, "invalid reverse property map",
                          "@reverse can hold no keyword");
  if (keyword == KEYWORD_NEST)
    return add_nested(expansion, object, entry);
  if (!(meaningful >> keyword & 1) ||
      (keyword == KEYWORD_LIST && is_free_floating(object->element.key))) {
    expansion_warn(expansion, name, "\"%.100s\" has no meaning here, and is left out", name->text);
    return true;
  }
  if (object->members[keyword] && (object->is_value || !(repeatable >> keyword & 1)))
    return expansion_fail(expansion, name, "colliding keywords",
                          "another key of this object is the same keyword");
  object->members[keyword] = entry.json;
  object->keywords |= 1U << keyword;
  return read_keyword(expansion, object, entry);
}

static bool add_property(Expansion *expansion, Object *object, const Json *name,
                         JsonElement entry) {
  const TermDefinition *definition = entry.key.definition;
  if (!entry.key.predicate) {
    /* A term that is defined as null is left out on purpose. */
    if (!definition)
      expansion_warn(expansion, name, "no context maps the key \"%.100s\", so it is left out",
                     name->text);
    return true;
  }
  if (entry.key.predicate == DROPPED)
    expansion_warn(expansion, name,
                   "the key \"%.100s\" maps to no well-formed IRI, so it is left out", name->text);
  ExpandedItems values = {0};
  const Expanded expanded = expand_property_value(expansion, entry, &values);
  for (ExpandedItem *value = values.first; value; value = value->next) {
    value->predicate = entry.key.predicate;
    if (definition && definition->is_reverse && !turn_round(expansion, value, entry.json))
      return false;
  }
  items_append(&object->children, values);
  object->has_properties |= expanded != EXPANDED_NULL;
  return expanded != EXPANDED_FAILED;
}

/* Step 13. */
static bool add_entries(Expansion *expansion, Object *object, const ActiveContext *context,
                        const Json *json) {
  FOR_EACH_KEY (name, json) {
    const JsonElement entry = {context, *find_key(expansion, context, name), name + 1, false};
    if (entry.key.keyword != KEYWORD_CONTEXT &&
        !(entry.key.keyword ? add_keyword : add_property)(expansion, object, name, entry))
      return false;
  }
  return true;
}

static bool has_only(const Object *object, unsigned keywords) {
  return !object->has_properties && !(object->keywords & ~keywords);
}

/* Steps 15 to 20. */
static Expanded finish_object(Expansion *expansion, Object *object, ExpandedItems *out) {
  const Json *json = object->element.json;
  const unsigned collection = object->keywords & (KEYWORD_BIT(LIST) | KEYWORD_BIT(SET));
  if (object->keywords & KEYWORD_BIT(VALUE)) {
    if (!has_only(object, KEYWORD_BIT(VALUE) | KEYWORD_BIT(TYPE) | KEYWORD_BIT(LANGUAGE) |
                              KEYWORD_BIT(DIRECTION) | KEYWORD_BIT(INDEX)))
      return expansion_fail(expansion, json, "invalid value object",
                            "an object with @value can have no @id and no properties");
    return expand_value_object(expansion, object->type_context, object->members, out);
  }
  if (collection) {
    if (!has_only(object, KEYWORD_BIT(LIST) | KEYWORD_BIT(INDEX)) &&
        !has_only(object, KEYWORD_BIT(SET) | KEYWORD_BIT(INDEX)))
      return expansion_fail(expansion, json, "invalid set or list object",
                            "only @index can stand beside @list or @set");
    if (collection == KEYWORD_BIT(LIST))
      items_wrap(expansion, &object->children, ITEM_LIST, json);
    items_append(out, object->children);
    return collection == KEYWORD_BIT(LIST) ? EXPANDED_ONE : object->set;
  }
  if (object->keywords && has_only(object, KEYWORD_BIT(LANGUAGE)))
    return EXPANDED_NULL;
  ExpandedItem *node = object->node ? object->node : item_new(expansion, ITEM_NODE, NO_TERM, json);
  node->line = json->line;
  node->children = object->children.first;
  node->is_graph_object =
      object->keywords & KEYWORD_BIT(GRAPH) &&
      has_only(object, KEYWORD_BIT(GRAPH) | KEYWORD_BIT(ID) | KEYWORD_BIT(INDEX));
  node->has_graph_alone = node->is_graph_object && has_only(object, KEYWORD_BIT(GRAPH));
  return items_add(out, node);
}

static Expanded expand_object(Expansion *expansion, JsonElement element, ExpandedItems *out) {
  const ActiveContext *type_context = context_of_object(expansion, element);
  const ActiveContext *context =
      type_context ? apply_types(expansion, type_context, element.json) : NULL;
  if (!context)
    return EXPANDED_FAILED;
  Object object = {.element = element,
                   .type_context = type_context,
                   .is_value = has_keyword(expansion, context, element.json, KEYWORD_VALUE)};
  if (!add_entries(expansion, &object, context, element.json))
    return EXPANDED_FAILED;
  return finish_object(expansion, &object, out);
}

static Expanded expand_array(Expansion *expansion, JsonElement array, ExpandedItems *out) {
  const TermDefinition *definition = array.key.definition;
  JsonElement element = array;
  FOR_EACH_ITEM (json, array.json) {
    ExpandedItems items = {0};
    element.json = json;
    const Expanded expanded = expand_element(expansion, element, &items);
    if (expanded == EXPANDED_FAILED)
      return expanded;
    if (expanded == EXPANDED_ARRAY && definition && definition->containers & KEYWORD_BIT(LIST))
      items_wrap(expansion, &items, ITEM_LIST, json);
    items_append(out, items);
  }
  return EXPANDED_ARRAY;
}

Expanded expand_element(Expansion *expansion, JsonElement element, ExpandedItems *out) {
  const Json *json = element.json;
  if (json->type >= JSON_ARRAY)
    return (json->type == JSON_ARRAY ? expand_array : expand_object)(expansion, element, out);
  if (json->type == JSON_NULL || is_free_floating(element.key))
    return EXPANDED_NULL;
  const TermDefinition *definition = element.key.definition;
  const ActiveContext *context =
      apply_scoped(expansion, element.context, definition, SCOPE_PROPERTY);
  if (!context)
    return EXPANDED_FAILED;
  /* The property's own context may define the property anew. */
  if (definition && context != element.context)
    definition = context_find(context, definition->term);
  return items_add(out, expand_scalar(expansion, context, definition, json));
}

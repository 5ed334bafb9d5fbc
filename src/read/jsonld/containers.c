/* The values of a property, by its container: steps 13.5 to 13.12 of the Expansion Algorithm. */
#include "read/jsonld/expansion.h"

static bool is_none(Expansion *expansion, const ActiveContext *context, const Json *key) {
  return context_expand(&expansion->processor, context, key, RELATIVE_TO_VOCABULARY).keyword ==
         KEYWORD_NONE;
}

static Expanded expand_language_map(Expansion *expansion, JsonElement map, ExpandedItems *out) {
  const char *direction = map.key.definition->direction;
  FOR_EACH_KEY (key, map.json) {
    const char *language = is_none(expansion, map.context, key) ? NULL : key->text;
    FOR_EACH_ITEM (string, key + 1) {
      if (string->type == JSON_NULL)
        continue;
      if (string->type != JSON_STRING)
        return expansion_fail(expansion, string, "invalid language map value",
                              "a language map can hold only strings");
      if (!items_add(out, string_item(expansion, string, language,
                                      direction ? direction : map.context->direction)))
        return EXPANDED_FAILED;
    }
  }
  return EXPANDED_ARRAY;
}

/* The context for the value of one key of an index, id or type map. */
static const ActiveContext *context_in_map(Expansion *expansion, JsonElement map, const Json *key) {
  const unsigned containers = map.key.definition->containers;
  if (!(containers & (KEYWORD_BIT(ID) | KEYWORD_BIT(TYPE))))
    return map.context;
  const ActiveContext *context = map.context->previous ? map.context->previous : map.context;
  const TermDefinition *type =
      containers & KEYWORD_BIT(TYPE) ? context_find(context, key->text) : NULL;
  if (!type || !type->scoped)
    return context;
  return context_apply(&expansion->processor, context, type->scoped, type->origin, SCOPE_EMBEDDED);
}

static void prepend_child(ExpandedItem *node, TermId predicate, ExpandedItem *child) {
  child->predicate = predicate;
  child->next = node->children;
  node->children = child;
}

/* Gives an item its key in the map, as the value of the property that the definition names. */
static bool add_index_property(Expansion *expansion, JsonElement map, const Json *key,
                               ExpandedItem *item) {
  const char *name = map.key.definition->index;
  if (item->kind == ITEM_VALUE)
    return expansion_fail(expansion, key, "invalid value object",
                          "a value cannot have this index as a property");
  const Json property = {.text = name,
                         .length = (uint32_t)strlen(name),
                         .type = JSON_STRING,
                         .line = key->line,
                         .column = key->column};
  const Meaning iri =
      context_expand(&expansion->processor, map.context, &property, RELATIVE_TO_VOCABULARY);
  const TermId predicate = is_well_formed_iri(iri) ? word_id(expansion, iri, &property) : DROPPED;
  ExpandedItem *value = expand_scalar(expansion, map.context, context_find(map.context, name), key);
  if (value && item->kind == ITEM_NODE)
    prepend_child(item, predicate, value);
  return value != NULL;
}

static bool apply_map_key(Expansion *expansion, JsonElement map, const Json *key,
                          ExpandedItem *item) {
  const TermDefinition *definition = map.key.definition;
  if (definition->index)
    return add_index_property(expansion, map, key, item);
  if (item->kind != ITEM_NODE)
    return true;
  if (definition->containers & KEYWORD_BIT(ID) && !item->id)
    item->id = node_id(
        expansion, context_expand(&expansion->processor, map.context, key, RELATIVE_TO_BASE), key);
  else if (definition->containers & KEYWORD_BIT(TYPE))
    prepend_child(item, RDF_TYPE, reference_item(expansion, map.context, key, RELATIVE_TO_BOTH));
  return true;
}

/* Takes the first item off a list, as a list of its own. */
static ExpandedItems take_first(ExpandedItems *items) {
  ExpandedItem *item = items->first;
  items->first = item->next;
  item->next = NULL;
  return (ExpandedItems){item, item};
}

static Expanded expand_keyed_map(Expansion *expansion, JsonElement map, ExpandedItems *out) {
  const bool holds_graphs = map.key.definition->containers & KEYWORD_BIT(GRAPH);
  FOR_EACH_KEY (key, map.json) {
    const JsonElement values = {context_in_map(expansion, map, key), map.key, key + 1, true};
    ExpandedItems items = {0};
    if (!values.context || !expand_element(expansion, values, &items))
      return EXPANDED_FAILED;
    const bool is_keyed = !is_none(expansion, map.context, key);
    while (items.first) {
      ExpandedItems one = take_first(&items);
      if (holds_graphs && !one.first->is_graph_object)
        items_wrap(expansion, &one, ITEM_NODE, key);
      if (is_keyed && !apply_map_key(expansion, map, key, one.first))
        return EXPANDED_FAILED;
      items_append(out, one);
    }
  }
  return EXPANDED_ARRAY;
}

Expanded expand_property_value(Expansion *expansion, JsonElement element, ExpandedItems *out) {
  const unsigned keyed = KEYWORD_BIT(INDEX) | KEYWORD_BIT(ID) | KEYWORD_BIT(TYPE);
  const TermDefinition *definition = element.key.definition;
  const unsigned containers = definition ? definition->containers : 0;
  const bool is_map = element.json->type == JSON_OBJECT;
  ExpandedItems items = {0};
  Expanded expanded = EXPANDED_FAILED;
  if (definition && definition->type.keyword == KEYWORD_JSON)
    expanded = items_add(&items, json_item(expansion, element.json));
  else if (is_map && containers & KEYWORD_BIT(LANGUAGE))
    expanded = expand_language_map(expansion, element, &items);
  else if (is_map && containers & keyed)
    expanded = expand_keyed_map(expansion, element, &items);
  else
    expanded = expand_element(expansion, element, &items);
  if (expanded == EXPANDED_FAILED || expanded == EXPANDED_NULL)
    return expanded;
  const bool is_list = expanded == EXPANDED_ONE && items.first && items.first->kind == ITEM_LIST;
  if (containers & KEYWORD_BIT(LIST) && !is_list)
    items_wrap(expansion, &items, ITEM_LIST, element.json);
  while (containers & KEYWORD_BIT(GRAPH) && !(containers & keyed) && items.first) {
    ExpandedItems one = take_first(&items);
    items_wrap(expansion, &one, ITEM_NODE, element.json);
    items_append(out, one);
  }
  items_append(out, items);
  return expanded;
}

/* Shape maps in JSON: an array of associations, or the results keyed by node that the ShEx test
 * suite uses. */
#include "core/shapemap/map.h"
#include "core/syntax/json.h"

#include <string.h>

static json_object *member(json_object *object, const char *name, const char *other_name) {
  if (!json_object_is_type(object, json_type_object))
    return NULL;
  json_object *value = json_object_object_get(object, name);
  return value || !other_name ? value : json_object_object_get(object, other_name);
}

static const char *string_of(json_object *value) {
  return json_object_is_type(value, json_type_string) ? json_object_get_string(value) : NULL;
}

/* FOCUS and START are written as strings, or as {"term": "FOCUS"}. */
static bool is_keyword(json_object *value, const char *keyword) {
  return g_strcmp0(string_of(value), keyword) == 0 ||
         g_strcmp0(string_of(member(value, "term", NULL)), keyword) == 0;
}

typedef struct {
  shex_map *map;
  Location where; /* of the association */
  GError **error;
} JsonMapReader;

static Location place_of(const JsonMapReader *reading, json_object *value) {
  return value ? json_locate(value) : reading->where;
}

static const char *describe(json_object *value) {
  if (string_of(value))
    return json_object_to_json_string(value);
  return value ? json_describe(value) : "none";
}

static bool refuse(const JsonMapReader *reading, json_object *found, const char *expected) {
  return fail_at(reading->error, SHEX_CODE_SYNTAX, place_of(reading, found),
                 "expected %s, found %s", expected, describe(found));
}

static const Name *read_term(const JsonMapReader *reading, json_object *value,
                             const char *expected);

static const Name *read_literal(const JsonMapReader *reading, json_object *object,
                                json_object *text) {
  const char *language = string_of(member(object, "language", "@language"));
  json_object *datatype = member(object, "type", "@type");
  Name *literal = map_new_name(reading->map, NAME_LITERAL, json_object_get_string(text),
                               (size_t)json_object_get_string_len(text), json_locate(object));
  if (language)
    literal->language = arena_string(&reading->map->arena, language, strlen(language));
  else if (datatype && !(literal->datatype = read_term(reading, datatype, "a datatype")))
    return NULL;
  return literal;
}

static const Name *read_term(const JsonMapReader *reading, json_object *value,
                             const char *expected) {
  json_object *text = member(value, "value", "@value");
  if (string_of(text))
    return read_literal(reading, value, text);
  if (member(value, "@id", NULL))
    value = member(value, "@id", NULL);
  if (!string_of(value)) {
    refuse(reading, value, expected);
    return NULL;
  }
  return map_read_term(reading->map, string_of(value), (size_t)json_object_get_string_len(value),
                       json_locate(value), reading->error);
}

static bool read_pattern(const JsonMapReader *reading, json_object *pattern, MapEntry *entry) {
  json_object *subject = member(pattern, "subject", NULL);
  json_object *object = member(pattern, "object", NULL);
  json_object *predicate = member(pattern, "predicate", NULL);
  if (is_keyword(subject, "FOCUS") == is_keyword(object, "FOCUS"))
    return fail_at(reading->error, SHEX_CODE_SYNTAX, json_locate(pattern),
                   "a pattern needs FOCUS as either its subject or its object");
  entry->kind = SELECT_PATTERN;
  entry->focus = is_keyword(subject, "FOCUS") ? FOCUS_SUBJECT : FOCUS_OBJECT;
  json_object *other = entry->focus == FOCUS_SUBJECT ? object : subject;
  if (other && !is_keyword(other, "_") && !(entry->node = read_term(reading, other, "a term")))
    return false;
  entry->predicate = is_keyword(predicate, "a")
                         ? map_new_name(reading->map, NAME_IRI, RDF_NAMESPACE "type",
                                        strlen(RDF_NAMESPACE "type"), json_locate(predicate))
                         : read_term(reading, predicate, "a predicate");
  return entry->predicate != NULL;
}

static bool read_selector(const JsonMapReader *reading, json_object *node, MapEntry *entry) {
  const char *query = string_of(member(node, "sparql", "lexical"));
  if (member(node, "predicate", NULL))
    return read_pattern(reading, node, entry);
  entry->kind = query ? SELECT_QUERY : SELECT_NODE;
  entry->node =
      query ? map_new_name(reading->map, NAME_LITERAL, query, strlen(query), json_locate(node))
            : read_term(reading, node, "a \"node\"");
  return entry->node != NULL;
}

static bool read_status(const JsonMapReader *reading, json_object *status, MapEntry *entry) {
  if (json_object_is_type(status, json_type_boolean))
    entry->expected =
        json_object_get_boolean(status) ? SHEX_STATUS_CONFORMANT : SHEX_STATUS_NONCONFORMANT;
  else if (!status || is_keyword(status, "conformant"))
    entry->expected = SHEX_STATUS_CONFORMANT;
  else if (is_keyword(status, "nonconformant"))
    entry->expected = SHEX_STATUS_NONCONFORMANT;
  else if (is_keyword(status, "undecided") || is_keyword(status, "unknown"))
    entry->expected = SHEX_STATUS_UNDECIDED;
  else
    return refuse(reading, status, "\"conformant\" or \"nonconformant\"");
  return true;
}

/* Adds `entry`, which has its selector, with the shape and status of `association`. */
static bool add_entry(const JsonMapReader *reading, json_object *association, MapEntry entry) {
  json_object *shape = member(association, "shape", "shapeLabel");
  const char *label = is_keyword(shape, "START") ? "START" : string_of(shape);
  if (!label)
    return refuse(reading, shape, "a \"shape\"");
  entry.label = map_read_label(reading->map, label, json_locate(shape), reading->error);
  if (!entry.label || !read_status(reading, member(association, "status", "result"), &entry))
    return false;
  vector_push(&reading->map->entries, entry);
  return true;
}

/* `node` is the key of the array, or NULL if each association has its own. */
static bool read_associations(JsonMapReader reading, json_object *array, const Name *node) {
  if (!json_object_is_type(array, json_type_array))
    return refuse(&reading, array, "a shape map: an array of {\"node\", \"shape\"}");
  for (size_t i = 0; i < json_object_array_length(array); i++) {
    json_object *association = json_object_array_get_idx(array, i);
    MapEntry entry = {.kind = SELECT_NODE, .node = node};
    reading.where = place_of(&reading, association);
    if ((!node && !read_selector(&reading, member(association, "node", "nodeSelector"), &entry)) ||
        !add_entry(&reading, association, entry))
      return false;
  }
  return true;
}

/* A map may end in a comma, in either syntax. */
static void blank_out_trailing_commas(Text *text) {
  char *comma = NULL;
  bool in_string = false;
  for (char *at = text->bytes; at < text->bytes + text->length; at++) {
    if (!in_string && comma && (*at == ']' || *at == '}'))
      *comma = ' ';
    if (!g_ascii_isspace(*at))
      comma = !in_string && *at == ',' ? at : NULL;
    in_string ^= *at == '"';
    at += in_string && *at == '\\';
  }
}

bool map_read_json(shex_map *map, Text *text, GError **error) {
  blank_out_trailing_commas(text);
  g_autoptr(json_object) root = json_parse(text, error);
  if (!root)
    return false;
  const JsonMapReader reading = {map, json_locate(root), error};
  if (!json_object_is_type(root, json_type_object))
    return read_associations(reading, root, NULL);
  const struct json_object_iterator end = json_object_iter_end(root);
  for (struct json_object_iterator at = json_object_iter_begin(root);
       !json_object_iter_equal(&at, &end); json_object_iter_next(&at)) {
    const char *key = json_object_iter_peek_name(&at);
    const Name *node = map_read_term(map, key, strlen(key), reading.where, error);
    if (!node || !read_associations(reading, json_object_iter_peek_value(&at), node))
      return false;
  }
  return true;
}

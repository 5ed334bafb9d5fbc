/* Shape maps in JSON: an array of associations, or the results keyed by node that the ShEx test
 * suite uses. */
#include "core/base/escape.h"
#include "core/shapemap/map.h"
#include "core/syntax/json-parser.h"

#include <string.h>

/* A null counts as absent. `other_name` is an alternative, or NULL. */
static const Json *member(const Json *object, const char *name, const char *other_name) {
  const Json *value = json_member(object, name);
  if (value && value->type != JSON_NULL)
    return value;
  return other_name ? member(object, other_name, NULL) : NULL;
}

static const char *string_of(const Json *value) {
  return json_has_type(value, JSON_STRING) ? value->text : NULL;
}

/* FOCUS and START are written as strings, or as {"term": "FOCUS"}. */
static bool is_keyword(const Json *value, const char *keyword) {
  return g_strcmp0(string_of(value), keyword) == 0 ||
         g_strcmp0(string_of(member(value, "term", NULL)), keyword) == 0;
}

typedef struct {
  shex_map *map;
  Location where; /* of the association */
  GError **error;
} JsonMapReader;

static Location place_of(const JsonMapReader *reading, const Json *value) {
  return value ? json_locate(value, reading->where.file) : reading->where;
}

static bool refuse(const JsonMapReader *reading, const Json *found, const char *expected) {
  g_autoptr(GString) what = g_string_new(NULL);
  if (string_of(found))
    append_quoted(what, found->text, found->length);
  else
    g_string_append(what, found && found->type != JSON_NULL ? json_describe(found) : "none");
  return fail_at(reading->error, SHEX_CODE_SYNTAX, place_of(reading, found),
                 "expected %s, found %s", expected, what->str);
}

static const Name *read_term(const JsonMapReader *reading, const Json *value, const char *expected);

static const Name *read_literal(const JsonMapReader *reading, const Json *object,
                                const Json *text) {
  const char *language = string_of(member(object, "language", "@language"));
  const Json *datatype = member(object, "type", "@type");
  Name *literal =
      map_new_name(reading->map, NAME_LITERAL, text->text, text->length, place_of(reading, object));
  if (language)
    literal->language = arena_string(&reading->map->arena, language, strlen(language));
  else if (datatype && !(literal->datatype = read_term(reading, datatype, "a datatype")))
    return NULL;
  return literal;
}

static const Name *read_term(const JsonMapReader *reading, const Json *value,
                             const char *expected) {
  const Json *text = member(value, "value", "@value");
  if (string_of(text))
    return read_literal(reading, value, text);
  if (member(value, "@id", NULL))
    value = member(value, "@id", NULL);
  if (!string_of(value)) {
    refuse(reading, value, expected);
    return NULL;
  }
  return map_read_term(reading->map, string_of(value), value->length, place_of(reading, value),
                       reading->error);
}

static bool read_pattern(const JsonMapReader *reading, const Json *pattern, MapEntry *entry) {
  const Json *subject = member(pattern, "subject", NULL);
  const Json *object = member(pattern, "object", NULL);
  const Json *predicate = member(pattern, "predicate", NULL);
  if (is_keyword(subject, "FOCUS") == is_keyword(object, "FOCUS"))
    return fail_at(reading->error, SHEX_CODE_SYNTAX, place_of(reading, pattern),
                   "a pattern needs FOCUS as either its subject or its object");
  entry->kind = SELECT_PATTERN;
  entry->focus = is_keyword(subject, "FOCUS") ? FOCUS_SUBJECT : FOCUS_OBJECT;
  const Json *other = entry->focus == FOCUS_SUBJECT ? object : subject;
  if (other && !is_keyword(other, "_") && !(entry->node = read_term(reading, other, "a term")))
    return false;
  entry->predicate = is_keyword(predicate, "a")
                         ? map_new_name(reading->map, NAME_IRI, RDF_NAMESPACE "type",
                                        strlen(RDF_NAMESPACE "type"), place_of(reading, predicate))
                         : read_term(reading, predicate, "a predicate");
  return entry->predicate != NULL;
}

static bool read_selector(const JsonMapReader *reading, const Json *node, MapEntry *entry) {
  const char *query = string_of(member(node, "sparql", "lexical"));
  if (member(node, "predicate", NULL))
    return read_pattern(reading, node, entry);
  entry->kind = query ? SELECT_QUERY : SELECT_NODE;
  entry->node = query ? map_new_name(reading->map, NAME_LITERAL, query, strlen(query),
                                     place_of(reading, node))
                      : read_term(reading, node, "a \"node\"");
  return entry->node != NULL;
}

static bool read_status(const JsonMapReader *reading, const Json *status, MapEntry *entry) {
  if (json_has_type(status, JSON_BOOLEAN))
    entry->expected = json_is_true(status) ? SHEX_STATUS_CONFORMANT : SHEX_STATUS_NONCONFORMANT;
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
static bool add_entry(const JsonMapReader *reading, const Json *association, MapEntry entry) {
  const Json *shape = member(association, "shape", "shapeLabel");
  const char *label = is_keyword(shape, "START") ? "START" : string_of(shape);
  if (!label)
    return refuse(reading, shape, "a \"shape\"");
  entry.label = map_read_label(reading->map, label, place_of(reading, shape), reading->error);
  if (!entry.label || !read_status(reading, member(association, "status", "result"), &entry))
    return false;
  vector_push(&reading->map->entries, entry);
  return true;
}

/* `node` is the key of the array, or NULL if each association has its own. */
static bool read_associations(JsonMapReader reading, const Json *array, const Name *node) {
  if (!json_has_type(array, JSON_ARRAY))
    return refuse(&reading, array, "a shape map: an array of {\"node\", \"shape\"}");
  FOR_EACH_ITEM (association, array) {
    MapEntry entry = {.kind = SELECT_NODE, .node = node};
    reading.where = place_of(&reading, association);
    if ((!node && !read_selector(&reading, member(association, "node", "nodeSelector"), &entry)) ||
        !add_entry(&reading, association, entry))
      return false;
  }
  return true;
}

bool map_read_json(shex_map *map, Text *text, GError **error) {
  g_auto(JsonTree) tree = {0};
  if (!json_parse_document(&tree, text, JSON_TRAILING_COMMAS, error))
    return false;
  const Json *root = tree.values.items;
  const JsonMapReader reading = {map, json_locate(root, text->name), error};
  if (root->type != JSON_OBJECT)
    return read_associations(reading, root, NULL);
  FOR_EACH_KEY (key, root) {
    const Name *node = map_read_term(map, key->text, key->length, reading.where, error);
    if (!node || !read_associations(reading, key + 1, node))
      return false;
  }
  return true;
}

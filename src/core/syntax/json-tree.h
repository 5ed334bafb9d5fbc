/* JSON as one array of values in document order, each with its place. Data can be large, and
 * json-c would take ten times the time and memory. */
#ifndef SHEX_CORE_SYNTAX_JSON_TREE_H
#define SHEX_CORE_SYNTAX_JSON_TREE_H

#include "core/base/vector.h"
#include "core/syntax/text.h"

typedef enum {
  JSON_NULL,
  JSON_BOOLEAN,
  JSON_NUMBER,
  JSON_STRING,
  JSON_ARRAY, /* its items follow it */
  JSON_OBJECT /* its keys follow it, each with its value after it */
} JsonType;

typedef struct {
  const char *text; /* of a scalar, unescaped; NUL follows it */
  uint32_t length;  /* of the text */
  uint32_t size;    /* how many entries of the array it takes, with all that it holds */
  uint32_t line;
  uint32_t column : 26;
  uint32_t type : 3; /* JsonType */
  uint32_t has_escapes : 1;
  uint32_t has_nul : 1;
  uint32_t is_replaced : 1; /* a key that its object gives again later; the last one counts */
} Json;

/* All zeroes is an empty tree. */
typedef struct {
  VECTOR(Json) values; /* the first is the root */
  bool has_replaced_keys;
} JsonTree;

enum { LIMIT_JSON_BYTES = 1 << 30, LIMIT_JSON_NESTING = 1000 };

/* Reads all of `text`, whose first character is at `start` of its file. The tree points into the
 * text's bytes, and changes them. */
bool json_tree_parse(JsonTree *tree, Text *text, Location start, GError **error);
void json_tree_clear(JsonTree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(JsonTree, json_tree_clear)

static inline const Json *json_after(const Json *value) {
  return value + value->size;
}

/* A value that is no array counts as an array of one item. */
#define FOR_EACH_ITEM(item, value)                                                                 \
  for (const Json *item = (value) + ((value)->type == JSON_ARRAY); (item) < json_after(value);     \
       (item) = json_after(item))

static inline const Json *json_key_from(const Json *key, const Json *object) {
  while (key < json_after(object) && key->is_replaced)
    key = json_after(key + 1);
  return key;
}

/* The value of a key is `key + 1`. */
#define FOR_EACH_KEY(key, object)                                                                  \
  for (const Json *key = json_key_from((object) + 1, object); (key) < json_after(object);          \
       (key) = json_key_from(json_after((key) + 1), object))

/* The value of a member, or NULL. `object` may be NULL, or no object. */
const Json *json_member(const Json *object, const char *name);

/* Whether the value is a string that can be used as a C string. */
static inline bool json_is_name(const Json *value) {
  return value->type == JSON_STRING && !value->has_nul;
}

static inline bool json_is(const Json *value, const char *string) {
  return json_is_name(value) && strcmp(value->text, string) == 0;
}

static inline bool json_is_true(const Json *value) {
  return value->type == JSON_BOOLEAN && value->text[0] == 't';
}

#endif

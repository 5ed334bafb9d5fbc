/* JSON as one array of values in document order, each with its place. */
#ifndef SHEX_CORE_SYNTAX_JSON_TREE_H
#define SHEX_CORE_SYNTAX_JSON_TREE_H

#include "core/base/arena.h"
#include "core/base/error.h"
#include "core/base/vector.h"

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
  VECTOR(Json) values;      /* the first is the root */
  const Json *first_repeat; /* the first key that its object has given before, or NULL */
  VECTOR(char) source;      /* the parser's copy of its text */
  Arena texts;              /* of the values that json_add made */
} JsonTree;

enum { JSON_LAST_COLUMN = (1 << 26) - 1 };

void json_tree_clear(JsonTree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(JsonTree, json_tree_clear)

/* A tree is built in document order, and a key is added as a string. Adding moves the values, so
 * json_open returns an index, which json_close takes once the contents are added. */
void json_add(JsonTree *tree, JsonType type, const char *text, size_t length, Location where);
size_t json_open(JsonTree *tree, JsonType type, Location where);

static inline void json_close(JsonTree *tree, size_t index) {
  tree->values.items[index].size = (uint32_t)(tree->values.count - index);
}

static inline void json_add_name(JsonTree *tree, const char *name) {
  json_add(tree, JSON_STRING, name, strlen(name), (Location){0});
}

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

/* A copy of a value and its texts. */
const Json *json_copy(Arena *arena, const Json *value);

/* For tables whose keys are values. Places do not count, and the order of keys does. */
guint json_hash(gconstpointer value);
gboolean json_equal(gconstpointer left, gconstpointer right);

/* Words for a message, such as "an array". */
const char *json_describe(const Json *value);

static inline Location json_locate(const Json *value, const char *file) {
  return location_at(file, value->line, value->column);
}

/* `value` may be NULL. */
static inline bool json_has_type(const Json *value, JsonType type) {
  return value && value->type == type;
}

/* Whether the value is a string that can be used as a C string. */
static inline bool json_is_name(const Json *value) {
  return json_has_type(value, JSON_STRING) && !value->has_nul;
}

static inline bool json_is(const Json *value, const char *string) {
  return json_is_name(value) && strcmp(value->text, string) == 0;
}

static inline bool json_is_true(const Json *value) {
  return value->type == JSON_BOOLEAN && value->text[0] == 't';
}

#endif

#include "core/syntax/json-tree.h"

#include "core/base/bytes.h"

void json_tree_clear(JsonTree *tree) {
  vector_clear(&tree->values);
  vector_clear(&tree->source);
  arena_clear(&tree->texts);
}

void json_add(JsonTree *tree, JsonType type, const char *text, size_t length, Location where) {
  vector_push(&tree->values, (Json){.text = arena_string(&tree->texts, text, length),
                                    .length = (uint32_t)length,
                                    .size = 1,
                                    .line = where.line,
                                    .column = MIN(where.column, JSON_LAST_COLUMN),
                                    .type = type,
                                    .has_nul = memchr(text, '\0', length) != NULL});
}

size_t json_open(JsonTree *tree, JsonType type, Location where) {
  json_add(tree, type, "", 0, where);
  return tree->values.count - 1;
}

const Json *json_member(const Json *object, const char *name) {
  if (!json_has_type(object, JSON_OBJECT))
    return NULL;
  const size_t length = strlen(name);
  FOR_EACH_KEY (key, object)
    if (key->length == length && same_bytes(key->text, name, length))
      return key + 1;
  return NULL;
}

const char *json_describe(const Json *value) {
  static const char *const words[] = {
      [JSON_NULL] = "null",       [JSON_BOOLEAN] = "a boolean", [JSON_NUMBER] = "a number",
      [JSON_STRING] = "a string", [JSON_ARRAY] = "an array",    [JSON_OBJECT] = "an object"};
  return words[value->type];
}

const Json *json_copy(Arena *arena, const Json *value) {
  Json *copy = arena_copy(arena, value, value->size * sizeof *value);
  for (Json *part = copy; part < copy + copy->size; part++)
    part->text = arena_string(arena, part->text, part->length);
  return copy;
}

guint json_hash(gconstpointer value) {
  guint hash = 0;
  for (const Json *part = value; part < json_after(value); part++)
    hash = hash * 31 + g_str_hash(part->text) + part->size;
  return hash;
}

gboolean json_equal(gconstpointer left, gconstpointer right) {
  const Json *b = right;
  for (const Json *a = left; a < json_after(left); a++, b++)
    if (a->type != b->type || a->size != b->size || a->length != b->length ||
        memcmp(a->text, b->text, a->length) != 0)
      return false;
  return true;
}

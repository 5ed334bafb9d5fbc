#include "core/shapemap/map.h"

#include "core/syntax/sniff.h"

#include <string.h>

static shex_map *map_new(const char *file) {
  shex_map *map = g_new0(shex_map, 1);
  map->file = file ? arena_string(&map->arena, file, strlen(file)) : NULL;
  return map;
}

void shex_map_free(shex_map *map) {
  if (!map)
    return;
  arena_clear(&map->arena);
  vector_clear(&map->entries);
  g_free(map);
}

Name *map_new_name(shex_map *map, NameKind kind, const char *text, size_t length, Location where) {
  Name *name = arena_new(&map->arena, Name, 1);
  name->kind = kind;
  name->length = (uint32_t)length;
  name->text = arena_string(&map->arena, text, length);
  name->where = location_in(map->file, where);
  return name;
}

static void add_likely_cause(GError *error, Content content) {
  if (content == CONTENT_UNKNOWN || content == CONTENT_SHAPE_MAP || content == CONTENT_JSON)
    return;
  error_add_note(error, "This looks like %s, not a shape map.", content_describe(content));
}

shex_map *map_from_text(Text *text, GError **error) {
  g_autoptr(Text) own = text;
  if (!text || !text_read_all(text, error))
    return NULL;
  g_autoptr(shex_map) map = map_new(text->name);
  const Content content = text_sniff(text);
  GError *failure = NULL;
  if ((content == CONTENT_JSON ? map_read_json : map_read_compact)(map, text, &failure))
    return g_steal_pointer(&map);
  if (!map->entries.count)
    add_likely_cause(failure, content);
  g_propagate_error(error, failure);
  return NULL;
}

void shex_map_set_match(shex_map *map, shex_match match) {
  g_return_if_fail(map);
  map->match = match;
}

void shex_map_set_allow_undefined(shex_map *map, bool allow) {
  g_return_if_fail(map);
  map->allows_undefined = allow;
}

void shex_map_set_shard(shex_map *map, uint32_t index, uint32_t count) {
  g_return_if_fail(map && index >= 1 && index <= count);
  map->shard = index;
  map->shard_count = count;
}

shex_map *shex_map_new_from_string(const char *text, gssize length, GError **error) {
  g_return_val_if_fail(text, NULL);
  return map_from_text(text_new(text, length, "<map>", error), error);
}

const Name *map_read_label(shex_map *map, const char *text, Location where, GError **error) {
  if (!text || g_ascii_strcasecmp(text, "START") == 0)
    return map_new_name(map, NAME_NONE, "", 0, where);
  const Name *label = map_read_term(map, text, strlen(text), where, error);
  if (!label || (label->kind != NAME_LITERAL && label->kind != NAME_TRIPLE))
    return label;
  fail_at(error, SHEX_CODE_SYNTAX, where, "the %s %s cannot be a shape label",
          label->kind == NAME_LITERAL ? "literal" : "triple term", text);
  return NULL;
}

shex_map *shex_map_new_for_node(const char *node, const char *label, GError **error) {
  g_autoptr(shex_map) map = map_new(NULL);
  MapEntry entry = {.kind = node ? SELECT_NODE : SELECT_IRI_SUBJECTS,
                    .expected = SHEX_STATUS_CONFORMANT};
  if (node && !(entry.node = map_read_term(map, node, strlen(node), (Location){0}, error)))
    return NULL;
  if (!(entry.label = map_read_label(map, label, (Location){0}, error)))
    return NULL;
  vector_push(&map->entries, entry);
  return g_steal_pointer(&map);
}

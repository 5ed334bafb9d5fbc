#include "tools/rdfshex/selection.h"

void selection_add(Selection *selection, GOptionContext *context) {
  const GOptionEntry entries[] = {
      LIST_OPTION("map", 'm', &selection->map_files, "FILE", "A shape map, compact or JSON"),
      LIST_OPTION("map-text", 'M', &selection->map_texts, "TEXT", "A shape map, given here"),
      LIST_OPTION("node", 'n', &selection->nodes, "NODE", "One node (default: every IRI subject)"),
      LIST_OPTION("shape", 'l', &selection->labels, "LABEL", "Its shape (default: START)"),
      TEXT_OPTION("shard", 0, &selection->shard, "I/N", "Of the selected pairs, only share I of N"),
      {0}};
  g_option_context_add_main_entries(context, entries, NULL);
}

void selection_clear(Selection *selection) {
  g_strfreev(selection->map_files);
  g_strfreev(selection->map_texts);
  g_strfreev(selection->nodes);
  g_strfreev(selection->labels);
  g_free(selection->shard);
}

static guint count_of(char **list) {
  return list ? g_strv_length(list) : 0;
}

static const char *first_of(char *const *list) {
  return list ? list[0] : NULL;
}

const char *selection_map_file(const Selection *selection) {
  return selection ? first_of(selection->map_files) : NULL;
}

static bool is_single(const Selection *selection) {
  return count_of(selection->map_files) + count_of(selection->map_texts) +
             MAX(count_of(selection->nodes), count_of(selection->labels)) <=
         1;
}

static bool parse_shard(const char *text, guint64 *index, guint64 *count) {
  g_auto(GStrv) parts = g_strsplit(text, "/", -1);
  return g_strv_length(parts) == 2 &&
         g_ascii_string_to_unsigned(parts[1], 10, 1, UINT32_MAX, count, NULL) &&
         g_ascii_string_to_unsigned(parts[0], 10, 1, *count, index, NULL);
}

static shex_map *read_map(const Selection *selection, shex_loader *loader, GError **error) {
  if (selection->map_files)
    return shex_map_new_with_loader(selection->map_files[0], loader, error);
  if (selection->map_texts)
    return shex_map_new_from_string(selection->map_texts[0], -1, error);
  return shex_map_new_for_node(first_of(selection->nodes), first_of(selection->labels), error);
}

shex_map *selection_read(const Selection *selection, bool exact, shex_loader *loader,
                         shex_map **own) {
  guint64 shard = 1;
  guint64 shards = 1;
  if (!is_single(selection)) {
    usage_error("select with one --map, one --map-text, or one --node and --shape");
    return NULL;
  }
  if (selection->shard && !parse_shard(selection->shard, &shard, &shards)) {
    usage_error("--shard takes I/N, with I from 1 to N, not '%s'", selection->shard);
    return NULL;
  }
  g_autoptr(GError) error = NULL;
  const bool is_empty =
      !selection->map_files && !selection->map_texts && !selection->nodes && !selection->labels;
  const bool uses_own = is_empty && *own;
  shex_map *map = uses_own ? g_steal_pointer(own) : read_map(selection, loader, &error);
  if (!map) {
    report_error(error);
    return NULL;
  }
  if (exact || !uses_own)
    shex_map_set_match(map, exact ? SHEX_MATCH_EXACT : SHEX_MATCH_DESCENDANTS);
  shex_map_set_allow_undefined(map, selection->allow_undefined);
  shex_map_set_shard(map, (uint32_t)shard, (uint32_t)shards);
  return map;
}

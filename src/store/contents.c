#include "store/contents.h"

/* The memory of a unit up to this size is kept for the next. */
enum { KEPT_CHANGES = 1024 };

void contents_set_use(Contents *contents, ContentsUse use) {
  quads_free(contents->quads);
  quads_free(contents->added);
  quads_free(contents->removed);
  contents->quads = quads_new(use.by_context);
  contents->added = use.keeps_before ? quads_new(use.by_context) : NULL;
  contents->removed = use.keeps_before ? quads_new(use.by_context) : NULL;
}

void contents_init(Contents *contents, ContentsUse use) {
  Graph *dictionary = shex_graph_new();
  *contents = (Contents){.dictionary = dictionary, .terms = graph_terms(dictionary)};
  contents_set_use(contents, use);
}

void contents_clear(Contents *contents) {
  lazy_reader_free(contents->lazy_reader);
  quads_free(contents->quads);
  quads_free(contents->added);
  quads_free(contents->removed);
  vector_clear(&contents->changes);
  shex_graph_unref(contents->dictionary);
}

void contents_read_from(Contents *contents, Database *database) {
  lazy_reader_free(contents->lazy_reader);
  contents->lazy_reader =
      database ? lazy_reader_new(database, contents->terms, contents->quads, contents->removed)
               : NULL;
}

void contents_forget(Contents *contents) {
  contents_end_unit(contents);
  quads_clear(contents->quads);
  if (contents->lazy_reader)
    lazy_reader_forget(contents->lazy_reader);
}

bool contents_read(Contents *contents, const Quad *patterns, size_t count, GError **error) {
  return !contents->lazy_reader || lazy_reader_read(contents->lazy_reader, patterns, count, error);
}

bool contents_read_if_few(Contents *contents, TermId context, size_t most, bool *is_few,
                          GError **error) {
  *is_few = true;
  if (contents->lazy_reader &&
      !lazy_reader_read_some(contents->lazy_reader, (Quad){.parts[CONTEXT] = context}, most, is_few,
                             error))
    return false;
  *is_few &=
      quads_count_in(contents->quads, context) + quads_count_in(contents->removed, context) <=
      most + quads_count_in(contents->added, context);
  return true;
}

bool contents_list_contexts(Contents *contents, TermIds *contexts, GError **error) {
  if (!contents_read(contents, &(Quad){0}, 1, error))
    return false;
  if (quads_count_in(contents->quads, DEFAULT_CONTEXT))
    vector_push(contexts, DEFAULT_CONTEXT);
  quads_list_terms(contents->quads, CONTEXT, contexts);
  return true;
}

/* Of any rows beyond the number that the unit has removed, one is still there. */
bool contents_has_match(Contents *contents, Quad pattern, bool *has_match, GError **error) {
  bool is_read;
  if (contents->lazy_reader && !quads_match_any(contents->quads, pattern) &&
      !lazy_reader_read_some(contents->lazy_reader, pattern, quads_count(contents->removed),
                             &is_read, error))
    return false;
  *has_match = quads_match_any(contents->quads, pattern);
  return true;
}

bool contents_list_named(Contents *contents, TermIds *contexts, GError **error) {
  TermIds stored = {0};
  bool listed =
      !contents->lazy_reader || lazy_reader_list_contexts(contents->lazy_reader, &stored, error);
  for (size_t i = 0; listed && i < stored.count; i++) {
    const TermId context = stored.items[i];
    bool is_left = true;
    if (quads_count_in(contents->removed, context))
      listed = contents_has_match(contents, (Quad){.parts[CONTEXT] = context}, &is_left, error);
    if (is_left && !quads_count_in(contents->quads, context))
      vector_push(contexts, context);
  }
  vector_clear(&stored);
  quads_list_terms(contents->quads, CONTEXT, contexts);
  return listed;
}

/* Without the net effect at hand, a quad has changed if it is in an odd number of changes. */
void contents_list_changed(const Contents *contents, QuadList *changed) {
  if (contents->added) {
    quad_cursor_drain(quads_find(contents->added, (Quad){0}), changed);
    quad_cursor_drain(quads_find(contents->removed, (Quad){0}), changed);
    return;
  }
  g_autoptr(GHashTable) odd = g_hash_table_new(quad_hash, quad_equal);
  Change *changes = contents->changes.items;
  for (size_t i = 0; i < contents->changes.count; i++)
    if (!g_hash_table_remove(odd, &changes[i].quad))
      g_hash_table_add(odd, &changes[i].quad);
  for (size_t i = 0; i < contents->changes.count; i++)
    if (g_hash_table_remove(odd, &changes[i].quad))
      vector_push(changed, changes[i].quad);
}

static bool apply(Contents *contents, Change change) {
  if (!(change.added ? quads_add : quads_remove)(contents->quads, change.quad))
    return false;
  if (contents->added &&
      !quads_remove(change.added ? contents->removed : contents->added, change.quad))
    quads_add(change.added ? contents->added : contents->removed, change.quad);
  return true;
}

bool contents_change(Contents *contents, Change change) {
  const bool applied = apply(contents, change);
  if (applied)
    vector_push(&contents->changes, change);
  return applied;
}

Change contents_undo(Contents *contents) {
  Change change = vector_pop(&contents->changes);
  change.added = !change.added;
  apply(contents, change);
  return change;
}

void contents_end_unit(Contents *contents) {
  Changes *changes = &contents->changes;
  const bool is_large = changes->capacity > KEPT_CHANGES;
  if (contents->added && is_large) {
    quads_clear(contents->added);
    quads_clear(contents->removed);
  }
  /* quads_clear would free the tables by term, which the next unit would have to make again. */
  for (size_t i = 0; contents->added && !is_large && i < changes->count; i++)
    quads_remove(changes->items[i].added ? contents->added : contents->removed,
                 changes->items[i].quad);
  changes->count = 0;
  if (is_large)
    vector_clear(changes);
}

static bool all_are_present(const Quads *some, const Quads *quads, bool is_present) {
  QuadCursor cursor = quads_find(some, (Quad){0});
  for (Quad quad; quad_cursor_next(&cursor, &quad);)
    if (quads_contain(quads, quad) != is_present)
      return false;
  return true;
}

bool contents_are_consistent(const Contents *contents) {
  return !contents->added || (all_are_present(contents->added, contents->quads, true) &&
                              all_are_present(contents->removed, contents->quads, false));
}

Matches contents_find(const Contents *contents, Moment moment, Quad pattern) {
  Matches matches = {.present = quads_find(contents->quads, pattern)};
  if (moment == BEFORE_UNIT) {
    matches.removed = quads_find(contents->removed, pattern);
    matches.hidden = contents->added;
  }
  return matches;
}

bool matches_next(Matches *matches, Quad *quad) {
  while (quad_cursor_next(&matches->present, quad))
    if (!matches->hidden || !quads_contain(matches->hidden, *quad))
      return true;
  return quad_cursor_next(&matches->removed, quad);
}

bool contents_match_any(const Contents *contents, Moment moment, Quad pattern) {
  if (moment == NOW)
    return quads_match_any(contents->quads, pattern);
  Matches matches = contents_find(contents, moment, pattern);
  Quad match;
  return matches_next(&matches, &match);
}

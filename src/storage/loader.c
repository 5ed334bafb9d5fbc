#include "storage/loader.h"

#include "remote/star.h"
#include "remote/stored-term.h"
#include "storage/stored-rows.h"

/* Costs are in rows of a pass over the whole database. A task that stays below CHEAP_TASK does not
 * even ask how large that is. */
enum { QUERY_COST = 40, NODE_COST = 2, ROW_COST = 2, CHEAP_TASK = 4000 };

struct Loader {
  Database *database;
  Terms *terms;
  Quads *quads;
  const Quads *removed;
  GHashTable *patterns; /* whose matches have all been read */
  bool has_all;
  uint64_t spent;       /* by this task */
  uint64_t cost_of_all; /* 0 until this task has asked */
  size_t rows_of_query;
};

Loader *loader_new(Database *database, Terms *terms, Quads *quads, const Quads *removed) {
  Loader *loader = g_new(Loader, 1);
  *loader = (Loader){database, terms, quads, removed,
                     .patterns = g_hash_table_new_full(quad_hash, quad_equal, g_free, NULL)};
  return loader;
}

void loader_free(Loader *loader) {
  if (loader)
    g_hash_table_unref(loader->patterns);
  g_free(loader);
}

void loader_start_task(Loader *loader) {
  loader->spent = loader->cost_of_all = 0;
}

bool loader_has_all(const Loader *loader) {
  return loader->has_all;
}

size_t loader_pattern_count(const Loader *loader) {
  return g_hash_table_size(loader->patterns);
}

void loader_forget(Loader *loader) {
  g_hash_table_remove_all(loader->patterns);
  loader->has_all = false;
}

/* The pattern that is read in place of a given one: a whole triple, or all of a subject. */
static Quad widened(Quad pattern) {
  pattern.spelling = NO_TERM;
  if (pattern.parts[SUBJECT] && !(pattern.parts[PREDICATE] && pattern.parts[OBJECT]))
    pattern.parts[PREDICATE] = pattern.parts[OBJECT] = NO_TERM;
  return pattern;
}

static bool was_read_in(const Loader *loader, Quad pattern, TermId context) {
  const TermId *parts = pattern.parts;
  const Quad wider[] = {{{parts[SUBJECT], NO_TERM, NO_TERM, context}, NO_TERM},
                        {{parts[SUBJECT], parts[PREDICATE], parts[OBJECT], context}, NO_TERM},
                        {{NO_TERM, parts[PREDICATE], parts[OBJECT], context}, NO_TERM},
                        {{NO_TERM, parts[PREDICATE], NO_TERM, context}, NO_TERM},
                        {{NO_TERM, NO_TERM, NO_TERM, context}, NO_TERM}};
  for (size_t i = 0; i < G_N_ELEMENTS(wider); i++)
    if (g_hash_table_contains(loader->patterns, &wider[i]))
      return true;
  return false;
}

static bool was_read(const Loader *loader, Quad pattern) {
  return loader->has_all || was_read_in(loader, pattern, NO_TERM) ||
         (pattern.parts[CONTEXT] && was_read_in(loader, pattern, pattern.parts[CONTEXT]));
}

static void remember(Loader *loader, Quad pattern) {
  if (!quad_equal(&pattern, &(Quad){0})) {
    g_hash_table_add(loader->patterns, g_memdup2(&pattern, sizeof pattern));
    return;
  }
  g_hash_table_remove_all(loader->patterns);
  loader->has_all = true;
}

static bool add_row(const StoredRow *row, void *data, GError **error G_GNUC_UNUSED) {
  Loader *loader = data;
  const Quad quad = quad_from_stored(loader->terms, row);
  if (!quads_contain(loader->removed, quad))
    quads_add(loader->quads, quad);
  loader->rows_of_query++;
  return true;
}

/* Patterns share a query if they differ only in this part, and not in its kind. */
static QuadPart listed_part(const Quad *pattern) {
  return pattern->parts[SUBJECT] ? SUBJECT : pattern->parts[OBJECT] ? OBJECT : PREDICATE;
}

/* Reads patterns that share a query. They count as read unless they have over `most` rows. */
static bool run_query(Loader *loader, const Quad *patterns, size_t count, size_t most,
                      GError **error) {
  const QuadPart listed = listed_part(patterns);
  g_autofree StoredNode *list = g_new(StoredNode, count);
  for (size_t i = 0; i < count; i++)
    list[i] = stored_from_quad(loader->terms, patterns[i], listed);
  StoredNode shared[QUAD_PARTS];
  RowQuery query = {.without_context = patterns->parts[CONTEXT] == DEFAULT_CONTEXT,
                    .positions = READ_QUAD,
                    .limit = most == SIZE_MAX ? 0 : most + 1};
  for (QuadPart part = 0; part < QUAD_PARTS; part++) {
    if (!patterns->parts[part] || patterns->parts[part] == DEFAULT_CONTEXT)
      continue;
    shared[part] = stored_from_quad(loader->terms, *patterns, part);
    query.allowed[part] =
        part == listed ? (NodeChoice){list, count} : (NodeChoice){&shared[part], 1};
  }
  loader->rows_of_query = 0;
  if (!database_read(loader->database, &query, add_row, loader, error))
    return false;
  loader->spent += QUERY_COST + loader->rows_of_query * ROW_COST;
  for (size_t i = 0; loader->rows_of_query <= most && i < count; i++)
    remember(loader, patterns[i]);
  return true;
}

static bool read_all_if_cheaper(Loader *loader, GError **error) {
  if (loader->has_all || loader->spent < CHEAP_TASK)
    return true;
  if (!loader->cost_of_all &&
      !database_estimate_count(loader->database, &loader->cost_of_all, error))
    return false;
  return loader->spent < loader->cost_of_all || run_query(loader, &(Quad){0}, 1, SIZE_MAX, error);
}

static int compare_numbers(uint32_t a, uint32_t b) {
  return (a > b) - (a < b);
}

static int compare_queries(const Terms *terms, const Quad *a, const Quad *b) {
  const QuadPart listed = listed_part(a);
  int order = compare_numbers(listed, listed_part(b));
  for (QuadPart part = 0; !order && part < QUAD_PARTS; part++)
    if (part != listed || !a->parts[part] || !b->parts[part])
      order = compare_numbers(a->parts[part], b->parts[part]);
    else
      order = compare_numbers(terms_get(terms, a->parts[part])->kind,
                              terms_get(terms, b->parts[part])->kind);
  return order;
}

static gint compare_patterns(gconstpointer left, gconstpointer right, gpointer terms) {
  const Quad *a = left;
  const Quad *b = right;
  const int order = compare_queries(terms, a, b);
  return order ? order : compare_numbers(a->parts[listed_part(a)], b->parts[listed_part(b)]);
}

static void sort_distinct(const Loader *loader, QuadList *patterns) {
  g_qsort_with_data(patterns->items, (gint)patterns->count, sizeof(Quad), compare_patterns,
                    loader->terms);
  size_t kept = 1;
  for (size_t i = 1; i < patterns->count; i++)
    if (!quad_equal(&patterns->items[i], &patterns->items[kept - 1]))
      patterns->items[kept++] = patterns->items[i];
  patterns->count = kept;
}

static bool is_literal(const Loader *loader, TermId node) {
  return node && terms_get(loader->terms, node)->kind == TERM_LITERAL;
}

static void list_unread(const Loader *loader, const Quad *patterns, size_t count,
                        QuadList *unread) {
  for (size_t i = 0; !loader->has_all && i < count; i++) {
    const Quad pattern = widened(patterns[i]);
    const bool is_repeat = unread->count && quad_equal(&pattern, &vector_last(unread));
    if (!is_repeat && !is_literal(loader, pattern.parts[SUBJECT]) && !was_read(loader, pattern))
      vector_push(unread, pattern);
  }
}

bool loader_read(Loader *loader, const Quad *patterns, size_t count, GError **error) {
  g_auto(QuadList) unread = {0};
  list_unread(loader, patterns, count, &unread);
  if (!unread.count)
    return true;
  sort_distinct(loader, &unread);
  loader->spent += unread.count * NODE_COST;
  for (size_t first = 0, end = 0; first < unread.count; first = end) {
    if (!read_all_if_cheaper(loader, error))
      return false;
    if (loader->has_all)
      break;
    while (end < MIN(unread.count, first + STAR_NODES) &&
           !compare_queries(loader->terms, &unread.items[first], &unread.items[end]))
      end++;
    if (!run_query(loader, unread.items + first, end - first, SIZE_MAX, error))
      return false;
  }
  return true;
}

bool loader_read_if_few(Loader *loader, TermId context, size_t most, bool *is_read,
                        GError **error) {
  const Quad pattern = {.parts[CONTEXT] = context};
  const bool succeeded = was_read(loader, pattern) ||
                         (read_all_if_cheaper(loader, error) &&
                          (loader->has_all || run_query(loader, &pattern, 1, most, error)));
  *is_read = was_read(loader, pattern);
  return succeeded;
}

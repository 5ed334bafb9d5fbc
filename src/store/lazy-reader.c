#include "store/lazy-reader.h"

#include "core/graph/arc-query.h"
#include "store/database/stored-term.h"
#include "store/stored-rows.h"

/* The unit of cost is one row of a pass over the whole database. A task that costs less than
 * CHEAP_TASK does not ask how many rows there are. */
enum { QUERY_COST = 40, NODE_COST = 2, ROW_COST = 2, CHEAP_TASK = 4000 };

struct LazyReader {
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

LazyReader *lazy_reader_new(Database *database, Terms *terms, Quads *quads, const Quads *removed) {
  LazyReader *reader = g_new(LazyReader, 1);
  *reader = (LazyReader){database, terms, quads, removed,
                         .patterns = g_hash_table_new_full(quad_hash, quad_equal, g_free, NULL)};
  return reader;
}

void lazy_reader_free(LazyReader *reader) {
  if (reader)
    g_hash_table_unref(reader->patterns);
  g_free(reader);
}

void lazy_reader_start_task(LazyReader *reader) {
  reader->spent = reader->cost_of_all = 0;
}

bool lazy_reader_has_all(const LazyReader *reader) {
  return reader->has_all;
}

size_t lazy_reader_pattern_count(const LazyReader *reader) {
  return g_hash_table_size(reader->patterns);
}

void lazy_reader_forget(LazyReader *reader) {
  g_hash_table_remove_all(reader->patterns);
  reader->has_all = false;
}

/* The pattern that is read in place of a given one: a whole triple, or all of a subject. */
static Quad widened(Quad pattern) {
  pattern.spelling = NO_TERM;
  if (pattern.parts[SUBJECT] && !(pattern.parts[PREDICATE] && pattern.parts[OBJECT]))
    pattern.parts[PREDICATE] = pattern.parts[OBJECT] = NO_TERM;
  return pattern;
}

static bool was_read_in(const LazyReader *reader, Quad pattern, TermId context) {
  const TermId *parts = pattern.parts;
  const Quad wider[] = {{{parts[SUBJECT], NO_TERM, NO_TERM, context}, NO_TERM},
                        {{parts[SUBJECT], parts[PREDICATE], parts[OBJECT], context}, NO_TERM},
                        {{NO_TERM, parts[PREDICATE], parts[OBJECT], context}, NO_TERM},
                        {{NO_TERM, parts[PREDICATE], NO_TERM, context}, NO_TERM},
                        {{NO_TERM, NO_TERM, NO_TERM, context}, NO_TERM}};
  for (size_t i = 0; i < G_N_ELEMENTS(wider); i++)
    if (g_hash_table_contains(reader->patterns, &wider[i]))
      return true;
  return false;
}

static bool was_read(const LazyReader *reader, Quad pattern) {
  return reader->has_all || was_read_in(reader, pattern, NO_TERM) ||
         (pattern.parts[CONTEXT] && was_read_in(reader, pattern, pattern.parts[CONTEXT]));
}

static void remember(LazyReader *reader, Quad pattern) {
  if (!quad_equal(&pattern, &(Quad){0})) {
    g_hash_table_add(reader->patterns, g_memdup2(&pattern, sizeof pattern));
    return;
  }
  g_hash_table_remove_all(reader->patterns);
  reader->has_all = true;
}

static bool add_row(const StoredRow *row, void *data, GError **error G_GNUC_UNUSED) {
  LazyReader *reader = data;
  const Quad quad = quad_from_stored(reader->terms, row);
  if (!quads_contain(reader->removed, quad))
    quads_add(reader->quads, quad);
  reader->rows_of_query++;
  return true;
}

/* Patterns share a query if they differ only in this part, and not in its kind. */
static QuadPart listed_part(const Quad *pattern) {
  return pattern->parts[SUBJECT] ? SUBJECT : pattern->parts[OBJECT] ? OBJECT : PREDICATE;
}

/* Reads patterns that share a query. They count as read unless they have over `most` rows. */
static bool run_query(LazyReader *reader, const Quad *patterns, size_t count, size_t most,
                      GError **error) {
  const QuadPart listed = listed_part(patterns);
  g_autofree StoredNode *list = g_new(StoredNode, count);
  for (size_t i = 0; i < count; i++)
    list[i] = stored_from_quad(reader->terms, patterns[i], listed);
  StoredNode shared[QUAD_PARTS];
  RowQuery query = query_for_quad(reader->terms, *patterns, shared);
  query.limit = most == SIZE_MAX ? 0 : most + 1;
  if (patterns->parts[listed])
    query.allowed[listed] = (NodeChoice){list, count};
  reader->rows_of_query = 0;
  if (!database_read(reader->database, &query, add_row, reader, error))
    return false;
  reader->spent += QUERY_COST + reader->rows_of_query * ROW_COST;
  for (size_t i = 0; reader->rows_of_query <= most && i < count; i++)
    remember(reader, patterns[i]);
  return true;
}

static bool read_all_if_cheaper(LazyReader *reader, GError **error) {
  if (reader->has_all || reader->spent < CHEAP_TASK)
    return true;
  if (!reader->cost_of_all &&
      !database_estimate_count(reader->database, &reader->cost_of_all, error))
    return false;
  return reader->spent < reader->cost_of_all || run_query(reader, &(Quad){0}, 1, SIZE_MAX, error);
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

static void sort_distinct(const LazyReader *reader, QuadList *patterns) {
  g_qsort_with_data(patterns->items, (gint)patterns->count, sizeof(Quad), compare_patterns,
                    reader->terms);
  size_t kept = 1;
  for (size_t i = 1; i < patterns->count; i++)
    if (!quad_equal(&patterns->items[i], &patterns->items[kept - 1]))
      patterns->items[kept++] = patterns->items[i];
  patterns->count = kept;
}

static bool is_literal(const LazyReader *reader, TermId node) {
  return node && terms_get(reader->terms, node)->kind == TERM_LITERAL;
}

static void list_unread(const LazyReader *reader, const Quad *patterns, size_t count,
                        QuadList *unread) {
  for (size_t i = 0; !reader->has_all && i < count; i++) {
    const Quad pattern = widened(patterns[i]);
    const bool is_repeat = unread->count && quad_equal(&pattern, &vector_last(unread));
    if (!is_repeat && !is_literal(reader, pattern.parts[SUBJECT]) && !was_read(reader, pattern))
      vector_push(unread, pattern);
  }
}

bool lazy_reader_read(LazyReader *reader, const Quad *patterns, size_t count, GError **error) {
  g_auto(QuadList) unread = {0};
  list_unread(reader, patterns, count, &unread);
  if (!unread.count)
    return true;
  sort_distinct(reader, &unread);
  reader->spent += unread.count * NODE_COST;
  for (size_t first = 0, end = 0; first < unread.count; first = end) {
    if (!read_all_if_cheaper(reader, error))
      return false;
    if (reader->has_all)
      break;
    while (end < MIN(unread.count, first + ARC_QUERY_NODES) &&
           !compare_queries(reader->terms, &unread.items[first], &unread.items[end]))
      end++;
    if (!run_query(reader, unread.items + first, end - first, SIZE_MAX, error))
      return false;
  }
  return true;
}

bool lazy_reader_read_some(LazyReader *reader, Quad pattern, size_t most, bool *is_read,
                           GError **error) {
  pattern.spelling = NO_TERM;
  const bool succeeded = was_read(reader, pattern) ||
                         (read_all_if_cheaper(reader, error) &&
                          (reader->has_all || run_query(reader, &pattern, 1, most, error)));
  *is_read = was_read(reader, pattern);
  return succeeded;
}

bool lazy_reader_list_contexts(LazyReader *reader, TermIds *contexts, GError **error) {
  return reader->has_all ||
         database_list_contexts(reader->database, reader->terms, contexts, error);
}

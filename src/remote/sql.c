#include "remote/sql.h"

#include "remote/star.h"

#include <dlfcn.h>
#include <inttypes.h>
#include <string.h>

enum { ROWS_BETWEEN_REPORTS = 1 << 14 };

typedef struct {
  Source source;
  Database *database;
  GHashTable *blank_keys; /* of the blank nodes read, since no index leads from a label to a key */
  uint32_t generation;    /* of the graph, when those were read */
  uint64_t rows;
} SqlSource;

/* One query. Its rows have the far end, then if needed the near end, then the predicate. */
typedef struct {
  SqlSource *self;
  const Star *star;
  TermIds *selected; /* for a pattern */
} Reading;

bool load_client(const char *library, const Symbol *symbols, size_t count, GError **error) {
  void *handle = dlopen(library, RTLD_LAZY | RTLD_LOCAL);
  for (size_t index = 0; handle && index < count; index++) {
    void *address = dlsym(handle, symbols[index].name);
    memcpy(symbols[index].pointer, &address, sizeof address);
    handle = address ? handle : NULL;
  }
  return handle ||
         fail(error, SHEX_ERROR_UNSUPPORTED, "this storage needs %s: %s", library, dlerror());
}

void database_free(Database *database) {
  if (!database)
    return;
  database->class->close(database);
  g_free(database->name);
  g_free(database->table);
  g_free(database);
}

static const Term *term_of(const SqlSource *self, TermId id) {
  return terms_get(graph_terms(self->source.graph), id);
}

static bool is_given(const char *column) {
  return column && *column;
}

static const Term *read_node(SqlSource *self, const char *const *columns) {
  Terms *terms = graph_terms(self->source.graph);
  const char *label = columns[COLUMN_BLANK];
  const char *text = columns[COLUMN_TEXT];
  if (columns[COLUMN_IRI])
    return terms_iri(terms, columns[COLUMN_IRI]);
  if (label) {
    const Term *blank = terms_intern(terms, TERM_BLANK, label, strlen(label), NULL);
    if (columns[COLUMN_BLANK_KEY])
      g_hash_table_insert(self->blank_keys, (gpointer)blank,
                          GSIZE_TO_POINTER(g_ascii_strtoull(columns[COLUMN_BLANK_KEY], NULL, 10)));
    return blank;
  }
  if (!text)
    return NULL;
  const char *language = columns[COLUMN_LANGUAGE];
  const char *datatype = columns[COLUMN_DATATYPE];
  const Term *qualifier = is_given(language)   ? terms_language(terms, language, strlen(language))
                          : is_given(datatype) ? terms_iri(terms, datatype)
                                               : terms_get(terms, XSD_STRING);
  return terms_intern(terms, TERM_LITERAL, text, strlen(text), qualifier);
}

static bool read_row(const char *const *columns, void *data, GError **error) {
  const Reading *reading = data;
  SqlSource *self = reading->self;
  const Star *star = reading->star;
  const Term *far = read_node(self, columns);
  const Term *near = star->count ? read_node(self, columns += NODE_COLUMNS) : far;
  const Term *predicate = star->answers ? read_node(self, columns + NODE_COLUMNS) : far;
  if (!far || !near || !predicate)
    return fail(error, SHEX_ERROR_IO, "%s: the store is damaged: a triple lacks one of its nodes",
                self->database->name);
  /* A literal is looked up by its text alone, which finds others too. */
  const ptrdiff_t index = star->count ? star_find(star, near->id) : 0;
  if (index >= 0 && star->answers)
    vector_push(&star->answers[index]->arcs, (Arc){predicate->id, far->id, 0});
  else if (index >= 0)
    vector_push(reading->selected, far->id);
  return ++self->rows % ROWS_BETWEEN_REPORTS != 0 ||
         graph_progress(self->source.graph, SHEX_PHASE_READING, self->rows, error);
}

static bool find_key(const SqlSource *self, const Term *node, uint64_t *key) {
  const DatabaseClass *class = self->database->class;
  if (node->kind != TERM_LITERAL && class->compute_key) {
    *key = class->compute_key(node);
    return true;
  }
  gpointer known = NULL;
  const bool found = g_hash_table_lookup_extended(self->blank_keys, node, NULL, &known);
  *key = GPOINTER_TO_SIZE(known);
  return found;
}

void append_sql_string(GString *sql, const char *text) {
  g_string_append_c(sql, '\'');
  for (; *text; text++)
    g_string_append_len(sql, *text == '\'' ? "''" : text, 1 + (*text == '\''));
  g_string_append_c(sql, '\'');
}

/* The nodes are of one kind. */
static void append_condition(GString *sql, const SqlSource *self, Position position,
                             const TermId *nodes, size_t count, bool may_use_index) {
  const DatabaseClass *class = self->database->class;
  const Term *first = term_of(self, nodes[0]);
  uint64_t key;
  bool by_key = true;
  for (size_t index = 0; by_key && index < count; index++)
    by_key = find_key(self, term_of(self, nodes[index]), &key);
  g_string_append_printf(sql, " AND %s%s IN (", may_use_index ? "" : "+",
                         class->keys[position][first->kind]);
  if (!by_key)
    g_string_append_printf(sql, "%s IN (", class->look_ups[first->kind]);
  for (size_t index = 0; index < count; index++) {
    const Term *node = term_of(self, nodes[index]);
    g_string_append(sql, index ? "," : "");
    if (by_key && find_key(self, node, &key))
      g_string_append_printf(sql, "%" PRIu64, key);
    else
      append_sql_string(sql, node->text);
  }
  g_string_append(sql, by_key ? ")" : "))");
}

static bool read_star(SqlSource *self, const Star *star, TermIds *selected, GError **error) {
  const DatabaseClass *class = self->database->class;
  const Position near = star->incoming ? AT_OBJECT : AT_SUBJECT;
  const Position order[] = {star->incoming ? AT_SUBJECT : AT_OBJECT, near, AT_PREDICATE};
  const size_t positions = star->answers ? 3 : star->count ? 2 : 1;
  g_autoptr(GString) sql = g_string_new(star->answers ? "SELECT " : "SELECT DISTINCT ");
  for (size_t index = 0; index < positions; index++)
    g_string_append_printf(sql, "%s%s", index ? ", " : "", class->columns[order[index]]);
  g_string_append_printf(sql, " FROM %s t", self->database->table);
  for (size_t index = 0; index < positions; index++)
    g_string_append_printf(sql, " %s", class->joins[order[index]]);
  g_string_append(sql, " WHERE 1 = 1");
  if (star->count)
    append_condition(sql, self, near, star->nodes, star->count, true);
  if (star->predicate)
    append_condition(sql, self, AT_PREDICATE, &star->predicate, 1, true);
  /* Reading a node's triples is quicker than a look-up for each predicate. */
  if (star->only)
    append_condition(sql, self, AT_PREDICATE, star->only->items, star->only->count, false);
  Reading reading = {self, star, selected};
  return class->query(self->database, sql->str, read_row, &reading, error);
}

static unsigned sort_of(Source *source G_GNUC_UNUSED, const Term *node) {
  return node->kind;
}

static bool answer_star(Source *source, const Star *star, GError **error) {
  return read_star((SqlSource *)source, star, NULL, error);
}

static SqlSource *refreshed(Source *source) {
  SqlSource *self = (SqlSource *)source;
  if (self->generation != graph_generation(source->graph))
    g_hash_table_remove_all(self->blank_keys);
  self->generation = graph_generation(source->graph);
  return self;
}

static bool sql_fetch(Source *source, const Request *requests, Answer *answers, size_t count,
                      const TermIds *mentioned, GError **error) {
  static const StarReader reader = {sort_of, answer_star};
  return fetch_by_stars(&reader, &refreshed(source)->source, requests, answers, count, mentioned,
                        error);
}

static bool sql_select(Source *source, Pattern pattern, TermIds *nodes, GError **error) {
  SqlSource *self = refreshed(source);
  const Star star = star_of_pattern(&pattern);
  if (star.count && !star.incoming && term_of(self, pattern.other)->kind == TERM_LITERAL)
    return true;
  return read_star(self, &star, nodes, error);
}

static void sql_free(Source *source) {
  SqlSource *self = (SqlSource *)source;
  database_free(self->database);
  g_hash_table_unref(self->blank_keys);
  g_free(self);
}

Source *sql_source_new(Database *database) {
  static const SourceClass class = {.fetch = sql_fetch, .select = sql_select, .free = sql_free};
  SqlSource *self = g_new(SqlSource, 1);
  *self = (SqlSource){.source = {.class = &class, .batch_size = STAR_NODES},
                      .database = database,
                      .blank_keys = g_hash_table_new(NULL, NULL)};
  return &self->source;
}

#include "core/explain/cause-table.h"

#include <stdlib.h>

static guint hash_cause(gconstpointer key) {
  const Cause *cause = key;
  return g_str_hash(cause->title) + cause->line * 31 + cause->column;
}

static gboolean same_cause(gconstpointer left, gconstpointer right) {
  const Cause *a = left;
  const Cause *b = right;
  return a->line == b->line && a->column == b->column && g_str_equal(a->title, b->title) &&
         g_strcmp0(a->file, b->file) == 0;
}

shex_causes *shex_causes_new(void) {
  CauseTable *table = g_new0(CauseTable, 1);
  table->known = g_hash_table_new(hash_cause, same_cause);
  return table;
}

void cause_example_clear(CauseExample *example) {
  g_free(example->node);
  g_free(example->short_node);
  g_free(example->message);
  g_free(example->graph);
  g_free(example->file);
}

static void cause_free(Cause *cause) {
  for (size_t i = 0; i < cause->example_count; i++)
    cause_example_clear(&cause->examples[i]);
  g_free(cause->title);
  g_free(cause->shape);
  g_free(cause->note);
  g_free(cause->file);
  g_free(cause);
}

void shex_causes_free(shex_causes *causes) {
  if (!causes)
    return;
  g_hash_table_unref(causes->known);
  while (causes->by_number.count)
    cause_free(vector_pop(&causes->by_number));
  vector_clear(&causes->by_number);
  vector_clear(&causes->by_size);
  g_free(causes);
}

Cause *cause_table_enter(CauseTable *table, const Cause *model) {
  Cause *cause = g_hash_table_lookup(table->known, model);
  if (cause)
    return cause;
  cause = g_new(Cause, 1);
  *cause = (Cause){.kind = model->kind,
                   .title = g_strdup(model->title),
                   .shape = g_strdup(model->shape),
                   .note = g_strdup(model->note),
                   .file = g_strdup(model->file),
                   .line = model->line,
                   .column = model->column,
                   .number = (uint32_t)table->by_number.count,
                   .counts_triples = model->counts_triples};
  vector_push(&table->by_number, cause);
  g_hash_table_add(table->known, cause);
  return cause;
}

static bool has_message(const Cause *cause, size_t count, const char *message) {
  for (size_t i = 0; i < count; i++)
    if (g_str_equal(cause->examples[i].message, message))
      return true;
  return false;
}

/* Where an example with this message would go, or MOST_EXAMPLES. Once there is no room, a new
 * message takes the place of one that repeats. */
static size_t place_for(const Cause *cause, const char *message) {
  if (cause->example_count < MOST_EXAMPLES || has_message(cause, MOST_EXAMPLES, message))
    return cause->example_count;
  size_t place = 1;
  while (place < MOST_EXAMPLES && !has_message(cause, place, cause->examples[place].message))
    place++;
  return place;
}

void cause_offer_example(Cause *cause, CauseExample example) {
  const size_t place = place_for(cause, example.message);
  if (place == MOST_EXAMPLES) {
    cause_example_clear(&example);
    return;
  }
  if (place == cause->example_count)
    cause->example_count++;
  else
    cause_example_clear(&cause->examples[place]);
  cause->examples[place] = example;
}

static CauseExample copy_example(const CauseExample *example, const char *file) {
  return (CauseExample){g_strdup(example->node),
                        g_strdup(example->short_node),
                        g_strdup(example->message),
                        g_strdup(example->graph),
                        g_strdup(example->file ? example->file : file),
                        example->line};
}

void cause_table_merge(CauseTable *table, const CauseTable *later, const char *file) {
  for (size_t i = 0; i < later->by_number.count; i++) {
    const Cause *other = later->by_number.items[i];
    Cause *cause = cause_table_enter(table, other);
    cause->targets += other->targets;
    cause->sole_targets += other->sole_targets;
    cause->faults += other->faults;
    for (size_t j = 0; j < other->example_count; j++)
      cause_offer_example(cause, copy_example(&other->examples[j], file));
  }
  table->targets += later->targets;
  table->unfinished += later->unfinished;
}

static int compare_sizes(const void *left, const void *right) {
  const Cause *a = *(Cause *const *)left;
  const Cause *b = *(Cause *const *)right;
  if (a->targets != b->targets)
    return a->targets > b->targets ? -1 : 1;
  if (a->sole_targets != b->sole_targets)
    return a->sole_targets > b->sole_targets ? -1 : 1;
  return a->number < b->number ? -1 : 1;
}

void cause_table_sort(CauseTable *table) {
  vector_assign(&table->by_size, &table->by_number);
  qsort(table->by_size.items, table->by_size.count, sizeof(Cause *), compare_sizes);
}

size_t shex_causes_get_target_count(const shex_causes *causes) {
  g_return_val_if_fail(causes, 0);
  return causes->targets;
}

size_t shex_causes_get_unfinished_count(const shex_causes *causes) {
  g_return_val_if_fail(causes, 0);
  return causes->unfinished;
}

size_t shex_causes_get_count(const shex_causes *causes) {
  g_return_val_if_fail(causes, 0);
  return causes->by_size.count;
}

const shex_cause *shex_causes_get(const shex_causes *causes, size_t index) {
  g_return_val_if_fail(causes && index < causes->by_size.count, NULL);
  return causes->by_size.items[index];
}

shex_violation_kind shex_cause_get_kind(const shex_cause *cause) {
  g_return_val_if_fail(cause, SHEX_VIOLATION_SHAPE);
  return cause->kind;
}

const char *shex_cause_get_title(const shex_cause *cause) {
  g_return_val_if_fail(cause, NULL);
  return cause->title;
}

const char *shex_cause_get_shape(const shex_cause *cause) {
  g_return_val_if_fail(cause, NULL);
  return cause->shape;
}

const char *shex_cause_get_note(const shex_cause *cause) {
  g_return_val_if_fail(cause, NULL);
  return cause->note;
}

const char *shex_cause_get_location(const shex_cause *cause, unsigned *line, unsigned *column) {
  g_return_val_if_fail(cause, NULL);
  if (line)
    *line = cause->line;
  if (column)
    *column = cause->column;
  return cause->file;
}

size_t shex_cause_get_target_count(const shex_cause *cause) {
  g_return_val_if_fail(cause, 0);
  return cause->targets;
}

size_t shex_cause_get_sole_count(const shex_cause *cause) {
  g_return_val_if_fail(cause, 0);
  return cause->sole_targets;
}

size_t shex_cause_get_fault_count(const shex_cause *cause) {
  g_return_val_if_fail(cause, 0);
  return cause->faults;
}

bool shex_cause_counts_triples(const shex_cause *cause) {
  g_return_val_if_fail(cause, false);
  return cause->counts_triples;
}

size_t shex_cause_get_example_count(const shex_cause *cause) {
  g_return_val_if_fail(cause, 0);
  return cause->example_count;
}

const char *shex_cause_get_example_node(const shex_cause *cause, size_t index) {
  g_return_val_if_fail(cause && index < cause->example_count, NULL);
  return cause->examples[index].node;
}

const char *shex_cause_get_example_message(const shex_cause *cause, size_t index) {
  g_return_val_if_fail(cause && index < cause->example_count, NULL);
  return cause->examples[index].message;
}

const char *shex_cause_get_example_location(const shex_cause *cause, size_t index, unsigned *line) {
  g_return_val_if_fail(cause && index < cause->example_count, NULL);
  if (line)
    *line = cause->examples[index].line;
  return cause->examples[index].file;
}

const char *shex_cause_get_example_graph(const shex_cause *cause, size_t index) {
  g_return_val_if_fail(cause && index < cause->example_count, NULL);
  return cause->examples[index].graph;
}

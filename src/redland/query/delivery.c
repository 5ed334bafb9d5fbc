/* The triples source from which a carrier reads an answer. */
#include "redland/query/carrier.h"

#include "core/base/memory.h"
#include "core/xsd/number.h"
#include "redland/cleanup.h"
#include "redland/node.h"
#include "redland/query/literal.h"
#include "redland/query/source-factory.h"

/* An answer in rasqal's values, and the row that rasqal has come to. It is reference counted. */
typedef struct {
  size_t width, count, row;
  VECTOR(rasqal_literal *) cells;
} DeliveredRows;

struct Delivery {
  rasqal_world *world;
  rasqal_triples_source_factory replaced;
  DeliveredRows *rows;
  rasqal_query *carrier; /* once it runs */
  int distinct;          /* its own, which is off meanwhile */
};

static void rows_clear(void *data) {
  DeliveredRows *rows = data;
  for (size_t i = 0; i < rows->cells.count; i++)
    rasqal_free_literal(rows->cells.items[i]);
  vector_clear(&rows->cells);
}

/* rasqal would respell a literal that it made with its datatype or language, so that is set
 * afterwards. */
static rasqal_literal *exact_value(const Term *term, rasqal_world *world, GError **error) {
  if (!term_check_for_librdf(term, error))
    return NULL;
  if (strlen(term->text) != term->length) {
    fail(error, SHEX_CODE_UNSUPPORTED,
         "a literal in the results holds U+0000, which rasqal cannot pass on; select "
         "ENCODE_FOR_URI of it");
    return NULL;
  }
  if (term->kind != TERM_LITERAL || term_datatype(term) == XSD_STRING)
    return term_to_rasqal(term, world);
  rasqal_literal *value =
      rasqal_new_string_literal(world, string_for_rasqal(term->text), NULL, NULL, NULL);
  if (term->qualifier->kind == TERM_LANGUAGE) {
    value->language = (char *)string_for_rasqal(language_spelling(term->qualifier));
    return value;
  }
  value->datatype =
      raptor_new_uri(rasqal_world_get_raptor(world), (const unsigned char *)term->qualifier->text);
  Number number;
  value->valid = !is_numeric_datatype(term_datatype(term)) || number_read(term, &number);
  return value;
}

static DeliveredRows *rows_new(rasqal_world *world, const Table *answer, const Terms *terms,
                               GError **error) {
  enum { BYTES_PER_CELL = 200 }; /* with what rasqal keeps of each row */
  MemoryWatch memory;
  memory_watch_init(&memory, 0);
  if (!memory_watch_reserve(&memory, (answer->cells.count + answer->count) * BYTES_PER_CELL, error))
    return NULL;
  DeliveredRows *rows = g_rc_box_new0(DeliveredRows);
  rows->width = answer->width;
  rows->count = answer->count;
  g_autoptr(GHashTable) made = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < answer->cells.count; i++) {
    const Term *term = terms_get(terms, answer->cells.items[i]);
    rasqal_literal *value = rasqal_new_literal_from_literal(g_hash_table_lookup(made, term));
    if (term && !value) {
      value = exact_value(term, world, error);
      if (!value) {
        g_rc_box_release_full(rows, rows_clear);
        return NULL;
      }
      g_hash_table_insert(made, (gpointer)term, value);
    }
    vector_push(&rows->cells, value);
  }
  return rows;
}

/* The matches of one triple of the carrier. */
typedef struct {
  DeliveredRows *rows;
  bool walks_rows;
  size_t column;
  size_t matches_done;
} Match;

static rasqal_triple_parts bind_match(rasqal_triples_match *handle G_GNUC_UNUSED, void *user_data,
                                      rasqal_variable *variables[4], rasqal_triple_parts parts) {
  const Match *match = user_data;
  DeliveredRows *rows = match->rows;
  if (match->walks_rows)
    rows->row = match->matches_done;
  else
    rasqal_variable_set_value(variables[SLOT_OBJECT],
                              rasqal_new_literal_from_literal(
                                  rows->cells.items[rows->row * rows->width + match->column]));
  return parts;
}

static void next_match(rasqal_triples_match *handle G_GNUC_UNUSED, void *user_data) {
  ((Match *)user_data)->matches_done++;
}

static int is_end(rasqal_triples_match *handle G_GNUC_UNUSED, void *user_data) {
  const Match *match = user_data;
  return match->matches_done >= (match->walks_rows ? match->rows->count : 1);
}

static void finish_match(rasqal_triples_match *handle G_GNUC_UNUSED, void *user_data) {
  g_free(user_data);
}

static int init_match(rasqal_triples_match *handle, rasqal_triples_source *source G_GNUC_UNUSED,
                      void *user_data, rasqal_triple_meta *meta, rasqal_triple *pattern) {
  Match *match = g_new(Match, 1);
  *match = (Match){*(DeliveredRows **)user_data, .walks_rows = meta->parts & RASQAL_TRIPLE_SUBJECT};
  meta->bindings[SLOT_OBJECT] = rasqal_literal_as_variable(pattern->object);
  if (meta->bindings[SLOT_OBJECT])
    match->column = carrier_column(pattern);
  handle->user_data = match;
  handle->bind_match = bind_match;
  handle->next_match = next_match;
  handle->is_end = is_end;
  handle->finish = finish_match;
  return 0;
}

static void free_source(void *user_data) {
  g_rc_box_release_full(*(DeliveredRows **)user_data, rows_clear);
}

static int new_source(rasqal_query *carrier, void *factory_data, void *user_data,
                      rasqal_triples_source *source) {
  Delivery *delivery = factory_data;
  delivery->carrier = carrier;
  delivery->distinct = rasqal_query_get_distinct(carrier);
  if (delivery->distinct)
    rasqal_query_set_distinct(carrier, 0);
  *(DeliveredRows **)user_data = g_rc_box_acquire(delivery->rows);
  source->version = 1;
  source->init_triples_match = init_match;
  source->free_triples_source = free_source;
  return 0;
}

static Delivery *deliver(rasqal_world *world, void *factory_data, const Table *answer,
                         const Terms *terms, GError **error) {
  DeliveredRows *rows = rows_new(world, answer, terms, error);
  if (!rows)
    return NULL;
  Delivery *delivery = g_new(Delivery, 1);
  *delivery = (Delivery){world, source_factory_get(world, factory_data), .rows = rows};
  source_factory_set(world,
                     (rasqal_triples_source_factory){.version = 1,
                                                     .user_data = delivery,
                                                     .user_data_size = sizeof(DeliveredRows *),
                                                     .new_triples_source = new_source});
  return delivery;
}

void delivery_end(Delivery *delivery) {
  if (!delivery)
    return;
  source_factory_set(delivery->world, delivery->replaced);
  if (delivery->distinct)
    rasqal_query_set_distinct(delivery->carrier, delivery->distinct);
  g_rc_box_release_full(delivery->rows, rows_clear);
  g_free(delivery);
}

static bool results_are(rasqal_query_results *results, const Table *answer, Terms *terms) {
  for (size_t row = 0; row < answer->count; row++, rasqal_query_results_next(results)) {
    if (rasqal_query_results_get_bindings_count(results) != (int)answer->width)
      return false;
    for (size_t i = 0; i < answer->width; i++) {
      rasqal_literal *value = rasqal_query_results_get_binding_value(results, (int)i);
      if ((value ? terms_from_rasqal(terms, value)->id : NO_TERM) != table_row(answer, row)[i])
        return false;
    }
  }
  return rasqal_query_results_finished(results);
}

/* Checks what the carrier needs of rasqal: that it matches triples in their order, and passes on
 * unbound values and the spelling of literals. */
static bool sample_arrives_whole(rasqal_world *world, void *factory_data) {
  const char *text = "SELECT DISTINCT ?a ?b {}";
  g_autoptr(Query) query = query_parse(text, NULL, NULL, NULL);
  g_autofree char *sample = carrier_text(query, text, SHEX_NAMESPACE);
  const TermId flag = terms_literal(query->constants, "1", 1, XSD_BOOLEAN)->id;
  g_auto(Table) answer = {.width = 2};
  memcpy(table_add_row(&answer), (const TermId[]){flag, NO_TERM}, 2 * sizeof flag);
  memcpy(table_add_row(&answer), (const TermId[]){NO_TERM, RDF_NIL}, 2 * sizeof flag);
  g_autoptr(rasqal_query) carrier = rasqal_new_query(world, "sparql", NULL);
  if (!carrier || rasqal_query_prepare(carrier, (const unsigned char *)sample, NULL))
    return false;
  g_autoptr(Delivery) delivery = deliver(world, factory_data, &answer, query->constants, NULL);
  g_autoptr(rasqal_query_results) results = delivery ? rasqal_query_execute(carrier) : NULL;
  return results && results_are(results, &answer, query->constants);
}

Delivery *delivery_begin(rasqal_world *world, void *factory_data, const Table *answer,
                         const Terms *terms, GError **error) {
  enum { WORKS = 1, BROKEN };
  static gsize outcome = 0;
  if (g_once_init_enter(&outcome))
    g_once_init_leave(&outcome, sample_arrives_whole(world, factory_data) ? WORKS : BROKEN);
  if (outcome == WORKS)
    return deliver(world, factory_data, answer, terms, error);
  fail(error, SHEX_CODE_UNSUPPORTED,
       "rasqal %s does not pass results on unchanged, as 0.9.33 does, so it cannot answer ShEx "
       "queries",
       rasqal_version_string);
  return NULL;
}

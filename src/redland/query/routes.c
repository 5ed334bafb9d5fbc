#include "redland/query/routes.h"

#include "redland/cleanup.h"
#include "redland/query/carrier.h"
#include "redland/query/model-data.h"
#include "redland/query/rasqal-data.h"

static char *base_or_default(raptor_uri *base) {
  if (base)
    return g_strdup((const char *)raptor_uri_as_string(base));
  unsigned char *folder = raptor_uri_filename_to_uri_string("");
  char *copy = g_strdup(folder ? (const char *)folder : "file:///");
  if (folder)
    raptor_free_memory(folder);
  return copy;
}

Query *parse_as_for_rasqal(const char *text, raptor_uri *base, GError **error) {
  g_autofree char *iri = base_or_default(base);
  return query_parse(text, iri, NULL, error);
}

static char *carrier_text_for(const Query *query, const char *text, raptor_uri *base) {
  g_autofree char *iri = base_or_default(base);
  return carrier_text(query, text, iri);
}

static bool refuse_carrier(GError **error) {
  return fail(
      error, SHEX_CODE_UNSUPPORTED,
      "rasqal cannot make results for this query; give its variables and prefixes plain names");
}

bool prepare_carrier(rasqal_query *carrier, const char *text, raptor_uri *base, GError **error) {
  g_autoptr(Query) query = parse_as_for_rasqal(text, base, error);
  if (!query)
    return false;
  g_autofree char *own = carrier_text_for(query, text, base);
  return !rasqal_query_prepare(carrier, (const unsigned char *)own, base) || refuse_carrier(error);
}

bool is_carrier(rasqal_query *query) {
  rasqal_world *world = NULL;
  g_autofree char *text = carrier_get_query(query, &world);
  return text != NULL;
}

/* `carrier` has what the program has set, and may be NULL. */
static AnswerOptions options_for(const Query *query, rasqal_query *carrier) {
  const int seed = carrier ? rasqal_query_get_feature(carrier, RASQAL_FEATURE_RAND_SEED) : 0;
  const bool is_offline = carrier && rasqal_query_get_feature(carrier, RASQAL_FEATURE_NO_NET);
  return (AnswerOptions){.range = carrier_range(query, carrier),
                         .allows_services = !is_offline,
                         .has_seed = seed != 0,
                         .seed = (uint32_t)seed};
}

rasqal_query_results *answer_on_rasqal(ShexAnswerer answerer, rasqal_query *carrier,
                                       GError **error) {
  const shex_sparql *settings = answerer.settings;
  rasqal_world *world = NULL;
  g_autofree char *text = carrier_get_query(carrier, &world);
  g_autoptr(Query) parsed = query_parse(text, NULL, NULL, error);
  if (parsed && parsed->form == FORM_SELECT)
    parsed->select.distinct = rasqal_query_get_distinct(carrier) != 0;
  g_autoptr(QueryData) data =
      parsed ? query_data_new_for_rasqal(carrier, world, settings->factory_data,
                                         settings->data_loader, error)
             : NULL;
  g_auto(Table) answer = {0};
  if (!data ||
      !answer_with_shex(answerer, parsed, data, options_for(parsed, carrier), &answer, error))
    return NULL;
  g_autoptr(Delivery) delivery =
      delivery_begin(world, settings->factory_data, &answer, data->terms, error);
  if (!delivery)
    return NULL;
  /* Only stored rows can be rewound. */
  rasqal_query_set_store_results(carrier, parsed->form == FORM_SELECT);
  rasqal_query_results *results = rasqal_query_execute(carrier);
  if (!results)
    refuse_carrier(error);
  return results;
}

/* In a model, FROM and FROM NAMED name contexts. */
static bool choose_contexts(const Query *query, QueryData *data, GError **error) {
  if ((query->from.count || query->from_named.count) && !data->source)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "FROM names a context, and the model has none; leave FROM out");
  return apply_dataset_clauses(query, data, error);
}

static librdf_query *new_carrier(librdf_world *world, const Query *query, const char *text,
                                 raptor_uri *base) {
  g_autofree char *own = carrier_text_for(query, text, base);
  return librdf_new_query(world, "sparql", NULL, (const unsigned char *)own, NULL);
}

/* The same query object may have run before on another storage, where rasqal prepared it. */
static bool make_carrier(librdf_query *intercepted, const char *text, raptor_uri *base,
                         GError **error) {
  if (is_carrier(inner_query(intercepted)))
    return true;
  renew_inner_query(intercepted);
  return prepare_carrier(inner_query(intercepted), text, base, error);
}

#define CARRIER_KEY "shex-carrier"

/* On a shex storage the hook sees this query too, and must not take it for the program's. */
static librdf_query_results *execute_carrier(librdf_query *carrier, librdf_model *model) {
  g_dataset_set_data(carrier, CARRIER_KEY, carrier);
  librdf_query_results *results = librdf_query_execute(carrier, model);
  g_dataset_remove_data(carrier, CARRIER_KEY);
  return results;
}

bool is_running_carrier(librdf_query *query) {
  return g_dataset_get_data(query, CARRIER_KEY) != NULL;
}

librdf_query_results *answer_on_model(ShexAnswerer answerer, librdf_model *model, const char *text,
                                      raptor_uri *base, librdf_query *intercepted, GError **error) {
  g_autoptr(Query) query = parse_as_for_rasqal(text, base, error);
  if (!query || (intercepted && !make_carrier(intercepted, text, base, error)))
    return NULL;
  g_autoptr(QueryData) data = query_data_new_for_model(model);
  const AnswerOptions options = options_for(query, intercepted ? inner_query(intercepted) : NULL);
  g_auto(Table) answer = {0};
  if (!choose_contexts(query, data, error) ||
      !answer_with_shex(answerer, query, data, options, &answer, error))
    return NULL;
  librdf_world *world = librdf_storage_get_world(librdf_model_get_storage(model));
  g_autoptr(librdf_query) carrier = intercepted ? NULL : new_carrier(world, query, text, base);
  g_autoptr(Delivery) delivery =
      delivery_begin(librdf_world_get_rasqal(world), world, &answer, data->terms, error);
  if (!delivery)
    return NULL;
  librdf_query_results *results = intercepted ? execute_inner_query(intercepted, model)
                                  : carrier   ? execute_carrier(carrier, model)
                                              : NULL;
  if (!results)
    refuse_carrier(error);
  return results;
}

librdf_query_results *execute_unchanged(librdf_query *intercepted, librdf_model *model) {
  if (is_carrier(inner_query(intercepted)))
    renew_inner_query(intercepted);
  return execute_inner_query(intercepted, model);
}

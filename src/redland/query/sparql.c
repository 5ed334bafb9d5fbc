/* The public functions. A query without our names is left to rasqal. */
#include "redland/cleanup.h"
#include "redland/query/hand-over.h"
#include "redland/query/routes.h"

bool shex_sparql_prepare(rasqal_query *query, const char *text, raptor_uri *base, GError **error) {
  g_return_val_if_fail(query && text, false);
  if (shex_sparql_is_needed(text, base))
    return prepare_carrier(query, text, base, error);
  return check_escapes_for_rasqal(text, error) &&
         (!rasqal_query_prepare(query, (const unsigned char *)text, base) ||
          fail(error, SHEX_CODE_SYNTAX, "the query is malformed"));
}

bool shex_sparql_prepare_own(rasqal_query *query, const char *text, raptor_uri *base,
                             GError **error) {
  g_return_val_if_fail(query && text, false);
  return prepare_carrier(query, text, base, error);
}

/* rasqal would give false for each call in a query that it has prepared itself. */
static bool check_is_rasqals(rasqal_query *query, GError **error) {
  g_autofree char *text = prepared_query_text(query, error);
  return text && (!shex_sparql_is_needed(text, NULL) ||
                  fail(error, SHEX_CODE_UNSUPPORTED,
                       "a query with ShEx names must be prepared with shex_sparql_prepare()"));
}

rasqal_query_results *shex_sparql_execute(const shex_sparql *sparql, rasqal_query *query,
                                          GError **error) {
  g_return_val_if_fail(sparql && query, NULL);
  if (is_carrier(query)) {
    return answer_on_rasqal((ShexAnswerer){sparql, NULL}, query, error);
  }
  if (!check_is_rasqals(query, error))
    return NULL;
  rasqal_query_results *results = rasqal_query_execute(query);
  if (!results)
    fail(error, SHEX_CODE_IO, "rasqal could not run the query");
  return results;
}

/* Does what librdf's own log handler does, since rasqal cannot give that handler back. */
static void forward_message(void *user_data, raptor_log_message *message) {
  if (message->level < RAPTOR_LOG_LEVEL_WARN)
    return;
  const librdf_log_level level =
      message->level == RAPTOR_LOG_LEVEL_WARN
          ? LIBRDF_LOG_WARN
          : (message->level == RAPTOR_LOG_LEVEL_ERROR ? LIBRDF_LOG_ERROR : LIBRDF_LOG_FATAL);
  librdf_log_simple(user_data, 0, level, LIBRDF_FROM_QUERY, message->locator, message->text);
}

typedef struct {
  librdf_world *world;
  char *first_error;
} Log;

static void keep_first_error(void *user_data, raptor_log_message *message) {
  Log *log = user_data;
  if (message->level >= RAPTOR_LOG_LEVEL_ERROR && !log->first_error)
    log->first_error = g_strdup(message->text);
  forward_message(log->world, message);
}

static librdf_query_results *leave_to_librdf(librdf_model *model, const char *text,
                                             librdf_uri *base, GError **error) {
  Log log = {librdf_storage_get_world(librdf_model_get_storage(model)), NULL};
  rasqal_world *rasqal = librdf_world_get_rasqal(log.world);
  g_autoptr(librdf_query) query =
      librdf_new_query(log.world, "sparql", NULL, (const unsigned char *)text, base);
  rasqal_world_set_log_handler(rasqal, &log, keep_first_error);
  librdf_query_results *results = query ? librdf_query_execute(query, model) : NULL;
  rasqal_world_set_log_handler(rasqal, log.world, forward_message);
  if (!results)
    fail(error, SHEX_CODE_SYNTAX, "%s",
         log.first_error ? log.first_error : "rasqal could not run the query");
  g_free(log.first_error);
  return results;
}

librdf_query_results *shex_sparql_query_model(const shex_sparql *sparql, librdf_model *model,
                                              const char *text, librdf_uri *base, GError **error) {
  g_return_val_if_fail(sparql && model && text, NULL);
  if (!shex_sparql_is_needed(text, base))
    return check_escapes_for_rasqal(text, error) ? leave_to_librdf(model, text, base, error) : NULL;
  return answer_on_model((ShexAnswerer){sparql, NULL}, model, text, base, NULL, error);
}

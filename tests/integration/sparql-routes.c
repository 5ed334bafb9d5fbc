/* Runs queries by one route, for sparql-compare.js.
 *
 *     sparql-routes ROUTE SCHEMA DATA <QUERIES
 *
 * Each line is a query. It gives "rows N" and the lines of support/answers.h, or "refused" and a
 * message on the same line. */
#include "../support/answers.h"
#include "redland/cleanup.h"
#include "sparql/selector.h"
#include "sparql/shex-functions.h"

#include <redland-shex/shex.h>
#include <stdlib.h>

typedef struct {
  const char *route, *schema_path, *data_path;
  shex_sparql *sparql;
  shex_graph *graph;
  librdf_world *world;
  librdf_model *model;
  GError *error;
} Setting;

static GPtrArray *run_on_rasqal(Setting *setting, const char *text) {
  g_autoptr(rasqal_world) world = rasqal_new_world();
  rasqal_world_set_raptor(world, librdf_world_get_raptor(setting->world));
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  if (!shex_sparql_prepare(query, text, NULL, &setting->error))
    return NULL;
  g_autoptr(librdf_uri) data = librdf_new_uri_from_filename(setting->world, setting->data_path);
  rasqal_query_add_data_graph(query, rasqal_new_data_graph_from_uri(world, data, NULL,
                                                                    RASQAL_DATA_GRAPH_BACKGROUND,
                                                                    NULL, NULL, NULL));
  g_autoptr(rasqal_query_results) results =
      shex_sparql_execute(setting->sparql, query, &setting->error);
  return results ? rasqal_answer_lines(results) : NULL;
}

static GPtrArray *run_selector(Setting *setting, const char *text) {
  TermIds nodes = {0};
  if (!query_select(setting->graph, NULL, text, &nodes, &setting->error))
    return NULL;
  GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
  for (size_t i = 0; i < nodes.count; i++)
    g_ptr_array_add(lines,
                    answer_cell("node", terms_get(graph_terms(setting->graph), nodes.items[i])));
  vector_clear(&nodes);
  return lines;
}

static GPtrArray *run_on_graph(Setting *setting, const char *text) {
  g_autoptr(shex_answer) answer =
      shex_sparql_query_graph(setting->sparql, setting->graph, text, NULL, &setting->error);
  if (!answer)
    return NULL;
  GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
  if (shex_answer_get_form(answer) == SHEX_ANSWER_ASK) {
    g_ptr_array_add(lines, g_strdup(shex_answer_get_boolean(answer) ? "true" : "false"));
    return lines;
  }
  for (size_t row = 0; row < shex_answer_get_row_count(answer); row++) {
    GPtrArray *cells = g_ptr_array_new();
    for (size_t column = 0; column < shex_answer_get_column_count(answer); column++)
      if (shex_answer_get_term(answer, row, column))
        g_ptr_array_add(cells, answer_cell(shex_answer_get_column_name(answer, column),
                                           shex_answer_get_term(answer, row, column)));
    g_ptr_array_add(lines, answer_row(cells));
  }
  return lines;
}

/* The store is the one that an earlier route has made. Each query starts with nothing read. */
static GPtrArray *run_on_store(Setting *setting, const char *text) {
  g_autofree char *name = g_strconcat(setting->data_path, ".db", NULL);
  g_autoptr(shex_graph) store = setting->graph =
      shex_graph_new_for_storage("sqlite", name, NULL, &setting->error);
  return store ? run_on_graph(setting, text) : NULL;
}

static GPtrArray *run_on_model(Setting *setting, const char *text) {
  g_autoptr(librdf_query) query =
      librdf_new_query(setting->world, "sparql", NULL, (const unsigned char *)text, NULL);
  g_autoptr(librdf_query_results) results =
      g_str_equal(setting->route, "shex_sparql_query_model")
          ? shex_sparql_query_model(setting->sparql, setting->model, text, NULL, &setting->error)
      : g_str_equal(setting->route, "librdf_query_execute")
          ? librdf_query_execute(query, setting->model)
          : librdf_model_query_execute(setting->model, query);
  return results ? librdf_answer_lines(results) : NULL;
}

static int keep_message(void *user_data, librdf_log_message *message) {
  Setting *setting = user_data;
  if (!setting->error && librdf_log_message_level(message) >= LIBRDF_LOG_ERROR)
    fail(&setting->error, SHEX_CODE_IO, "%s", librdf_log_message_message(message));
  return 1;
}

static bool add_quad(const shex_term *subject, const shex_term *predicate, const shex_term *object,
                     const shex_term *graph, void *user_data, GError **error) {
  const Setting *setting = user_data;
  librdf_world *world = setting->world;
  g_autoptr(librdf_statement) statement = librdf_new_statement_from_nodes(
      world, shex_term_to_node(subject, world), shex_term_to_node(predicate, world),
      shex_term_to_node(object, world));
  g_autoptr(librdf_node) context = graph ? shex_term_to_node(graph, world) : NULL;
  const int status = context
                         ? librdf_model_context_add_statement(setting->model, context, statement)
                         : librdf_model_add_statement(setting->model, statement);
  return status == 0 || fail(error, SHEX_CODE_IO, "the model refused a statement");
}

/* Between them the routes have a storage of librdf's, and ours in memory and over SQLite. */
static bool open_model(Setting *setting) {
  const bool is_stock = g_str_equal(setting->route, "shex_sparql_query_model");
  const bool is_sqlite = g_str_equal(setting->route, "librdf_model_query_execute");
  g_autofree char *name = g_strconcat(setting->data_path, ".db", NULL);
  g_autofree char *options =
      is_stock ? g_strdup("hash-type='memory',contexts='yes'")
               : g_strdup_printf("schema='%s',%s", setting->schema_path,
                                 is_sqlite ? "storage='sqlite',new='yes'" : "contexts='yes'");
  shex_storage_register(setting->world);
  g_autoptr(librdf_storage) storage =
      librdf_new_storage(setting->world, is_stock ? "hashes" : "shex", name, options);
  setting->model = storage ? librdf_new_model(setting->world, storage, NULL) : NULL;
  return setting->model && (is_stock || !librdf_model_transaction_start(setting->model)) &&
         shex_graph_foreach_quad(setting->graph, add_quad, setting, NULL) &&
         (is_stock || !librdf_model_transaction_commit(setting->model));
}

static void run_all(Setting *setting, GPtrArray *(*run)(Setting *, const char *)) {
  char *text = NULL;
  for (size_t size = 0; getline(&text, &size, stdin) > 0; fflush(stdout)) {
    g_clear_error(&setting->error);
    g_autoptr(GPtrArray) lines = run(setting, text);
    if (lines)
      printf("rows %u\n", lines->len);
    else
      printf("refused %s\n",
             setting->error ? g_strdelimit(setting->error->message, "\n", ' ') : "");
    for (guint i = 0; lines && i < lines->len; i++)
      puts(g_ptr_array_index(lines, i));
  }
  free(text);
}

int main(int argc, char **argv) {
  g_autoptr(shex_schema) schema = argc == 4 ? shex_schema_new_from_file(argv[2], NULL, NULL) : NULL;
  g_autoptr(shex_graph) graph = shex_graph_new();
  if (!schema || !shex_graph_read_file(graph, argv[3], NULL, NULL, NULL)) {
    fprintf(stderr, "usage: %s ROUTE SCHEMA DATA <QUERIES\n", argv[0]);
    return 2;
  }
  g_autoptr(shex_sparql) sparql = shex_sparql_new(schema);
  g_autoptr(librdf_world) world = librdf_new_world();
  Setting setting = {argv[1], argv[2], argv[3], sparql, graph, .world = world};
  librdf_world_open(world);
  librdf_world_set_logger(world, &setting, keep_message);
  sparql->keeps_written_order = g_str_equal(setting.route, "without the planner");
  bool opened = true;
  if (g_str_equal(setting.route, "shex_sparql_execute"))
    run_all(&setting, run_on_rasqal);
  else if (g_str_equal(setting.route, "selector"))
    run_all(&setting, run_selector);
  else if (g_str_equal(setting.route, "shex_sparql_query_graph") || sparql->keeps_written_order)
    run_all(&setting, run_on_graph);
  else if (g_str_equal(setting.route, "graph on SQLite"))
    run_all(&setting, run_on_store);
  else if ((opened = open_model(&setting)))
    run_all(&setting, run_on_model);
  else
    fprintf(stderr, "cannot fill the model: %s\n", setting.error ? setting.error->message : "");
  librdf_free_model(setting.model);
  g_clear_error(&setting.error);
  return opened ? 0 : 2;
}

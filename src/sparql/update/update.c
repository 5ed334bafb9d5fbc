/* The order of a request's operations, and those that work on whole graphs. */
#include "net/loader.h"
#include "read/read.h"
#include "sparql/update/update-run.h"

TermId update_new_blank(UpdateRun *run, Graph *graph) {
  if (!run->label_prefix)
    run->label_prefix = random_label_prefix();
  g_autofree char *label =
      g_strdup_printf("%sn%" G_GUINT64_FORMAT, run->label_prefix, ++run->blank_count);
  return terms_intern(graph_terms(graph), TERM_BLANK, label, strlen(label), NULL)->id;
}

TermId update_import(const UpdateRun *run, Graph *graph, const Term *term) {
  if (term->kind == TERM_LITERAL && run->target->as_written)
    term = run->target->as_written(run->target, term);
  return terms_import(graph_terms(graph), term)->id;
}

/* A graph's triples as statements of the graph `to`, with new blank nodes if they are a document's.
 */
typedef struct {
  UpdateRun *run;
  Graph *statements;
  const Term *to;
  GHashTable *new_blanks; /* by the document's node; NULL to keep the nodes */
  bool has_any;
} GraphCopy;

static TermId copy_term(GraphCopy *copy, const Term *term) {
  if (!copy->new_blanks)
    return update_import(copy->run, copy->statements, term);
  if (term->kind != TERM_BLANK)
    return terms_import(graph_terms(copy->statements), term)->id;
  if (!g_hash_table_contains(copy->new_blanks, term))
    g_hash_table_insert(copy->new_blanks, (gpointer)term,
                        GUINT_TO_POINTER(update_new_blank(copy->run, copy->statements)));
  return GPOINTER_TO_UINT(g_hash_table_lookup(copy->new_blanks, term));
}

/* A document's own named graphs stay, unless INTO names one for all of it. */
static bool copy_statement(const Term *subject, const Term *predicate, const Term *object,
                           const Term *graph, void *data, GError **error G_GNUC_UNUSED) {
  GraphCopy *copy = data;
  const Term *name = copy->to || !copy->new_blanks ? copy->to : graph;
  DataQuad quad = {.subject = copy_term(copy, subject),
                   .graph = name ? copy_term(copy, name) : NO_TERM};
  quad.predicate = copy_term(copy, predicate);
  quad.object = copy_term(copy, object);
  graph_add_quad(copy->statements, quad);
  copy->has_any = true;
  return true;
}

static bool read_document(const UpdateRun *run, const char *iri, Graph *document, GError **error) {
  shex_loader *loader = run->options->sparql->data_loader;
  shex_graph_set_loader(document, loader);
  if (is_web_url(iri))
    return shex_graph_read_file(document, iri, NULL, NULL, error);
  g_autoptr(Text) text = loader_open_iri(loader, iri, NULL, (const char *[]){NULL},
                                         run->options->forbids_files, error);
  return text && graph_read_text(document, text, NULL, NULL, error);
}

/* SILENT forgives only what fails before anything is written, and never a cancellation. */
static bool forgive(const Operation *operation, GError *failure, GError **error) {
  const bool is_forgiven = operation->is_silent && !error_is(failure, SHEX_CODE_CANCELLED);
  g_propagate_error(is_forgiven ? NULL : error, failure);
  return is_forgiven;
}

static bool load(UpdateRun *run, const Operation *operation, GError **error) {
  g_autoptr(shex_graph) document = shex_graph_new();
  shex_graph_keep_spelling(document);
  GError *failure = NULL;
  if (!read_document(run, operation->document->text, document, &failure))
    return forgive(operation, failure, error);
  g_autoptr(shex_graph) statements = shex_graph_new();
  g_autoptr(GHashTable) new_blanks = g_hash_table_new(NULL, NULL);
  GraphCopy copy = {run, statements, operation->to.name, new_blanks, false};
  return shex_graph_foreach_quad(document, copy_statement, &copy, error) &&
         run->target->add(run->target, statements, error);
}

static bool copy_graph(GraphCopy *copy, const Term *from, GError **error) {
  UpdateTarget *target = copy->run->target;
  shex_validator *validator = NULL;
  Graph *whole = target->lend(target, &validator, error);
  if (!whole)
    return false;
  Graph *part = shex_graph_new_for_graph(whole, from, error);
  const bool copied = part && shex_graph_foreach_quad(part, copy_statement, copy, error);
  shex_graph_unref(part);
  target->give_back(target);
  return copied;
}

/* Copying from a misspelt name would empty the destination, so a missing source is an error. */
static bool transfer(UpdateRun *run, const Operation *operation, GError **error) {
  const Term *from = operation->from.name;
  if (from == operation->to.name)
    return true;
  g_autoptr(shex_graph) statements = shex_graph_new();
  GraphCopy copy = {run, statements, operation->to.name, NULL, false};
  if (!copy_graph(&copy, from, error))
    return false;
  if (from && !copy.has_any && !g_hash_table_contains(run->created, from->text))
    return operation->is_silent ||
           fail(error, SHEX_CODE_LABEL, "there is no graph <%s>; SILENT lets that pass",
                from->text);
  UpdateTarget *target = run->target;
  return (operation->kind == OPERATION_ADD || target->clear(target, operation->to, error)) &&
         target->add(target, statements, error) &&
         (operation->kind != OPERATION_MOVE || target->clear(target, operation->from, error));
}

/* Returns a graph whose dictionary has the names, or NULL with the error set. */
static Graph *list_named_graphs(UpdateTarget *target, TermIds *names, GError **error) {
  shex_validator *validator = NULL;
  Graph *whole = target->lend(target, &validator, error);
  if (!whole)
    return NULL;
  const TermIds *all = graph_list_graphs(whole, error);
  Graph *holder = all ? shex_graph_new() : NULL;
  for (size_t i = 0; all && i < all->count; i++)
    if (all->items[i])
      vector_push(
          names,
          terms_import(graph_terms(holder), terms_get(graph_terms(whole), all->items[i]))->id);
  target->give_back(target);
  return holder;
}

static bool clear(UpdateRun *run, GraphSet graphs, GError **error) {
  if (graphs.name)
    g_hash_table_remove(run->created, graphs.name->text);
  if (graphs.kind != GRAPHS_NAMED)
    return run->target->clear(run->target, graphs, error);
  TermIds names = {0};
  g_autoptr(shex_graph) holder = list_named_graphs(run->target, &names, error);
  bool cleared = holder != NULL;
  for (size_t i = 0; cleared && i < names.count; i++)
    cleared =
        clear(run, (GraphSet){GRAPHS_ONE, terms_get(graph_terms(holder), names.items[i])}, error);
  vector_clear(&names);
  return cleared;
}

static bool create(UpdateRun *run, const Operation *operation, GError **error) {
  const Term *name = operation->to.name;
  TermIds names = {0};
  g_autoptr(shex_graph) holder = list_named_graphs(run->target, &names, error);
  vector_clear(&names);
  if (!holder)
    return false;
  const bool is_new = g_hash_table_add(run->created, (gpointer)name->text) &&
                      !terms_find_foreign(graph_terms(holder), name);
  return is_new || operation->is_silent ||
         fail(error, SHEX_CODE_UNSUPPORTED, "there is a graph <%s> already; SILENT lets that pass",
              name->text);
}

static bool run_operation(UpdateRun *run, const Operation *operation, GError **error) {
  switch (operation->kind) {
  case OPERATION_MODIFY:
    return update_modify(run, operation, error);
  case OPERATION_LOAD:
    return load(run, operation, error);
  case OPERATION_CLEAR:
    return clear(run, operation->to, error);
  case OPERATION_CREATE:
    return create(run, operation, error);
  default:
    return transfer(run, operation, error);
  }
}

bool update_run(const Update *update, UpdateTarget *target, const UpdateOptions *options,
                GError **error) {
  g_autoptr(GHashTable) created = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GError) failure = NULL;
  UpdateRun run = {target, options, .created = created};
  for (size_t i = 0; !failure && i < update->operations.count; i++)
    if (!run_operation(&run, &update->operations.items[i], &failure))
      fail_again(error, failure, update->operations.items[i].where);
  g_free(run.label_prefix);
  return !failure;
}

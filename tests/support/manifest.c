#include "manifest.h"

#include "support.h"

#include <string.h>

struct Manifest {
  Graph *graph;
  GPtrArray *entries;
  char *suite;     /* the folder above the manifest's */
  char *suite_iri; /* where that folder is published */
};

const Term *manifest_get(const Manifest *manifest, const Term *node, const char *property) {
  const Terms *terms = graph_terms(manifest->graph);
  Arcs arcs = {0};
  graph_arcs_now(manifest->graph, (Request){node->id, ARCS_OUT, NO_TERM}, &arcs, NULL);
  for (uint32_t i = 0; i < arcs.count; i++) {
    const char *hash = strrchr(terms_get(terms, arcs.items[i].predicate)->text, '#');
    if (hash && strcmp(hash + 1, property) == 0)
      return terms_get(terms, arcs.items[i].value);
  }
  return NULL;
}

GPtrArray *manifest_get_list(const Manifest *manifest, const Term *node, const char *property) {
  GPtrArray *items = g_ptr_array_new();
  for (const Term *cell = manifest_get(manifest, node, property); cell && cell->id != RDF_NIL;
       cell = manifest_get(manifest, cell, "rest"))
    g_ptr_array_add(items, (gpointer)manifest_get(manifest, cell, "first"));
  return items;
}

static const Term *read_root(Graph *graph, const char *path, const char *base) {
  g_autoptr(GError) error = NULL;
  if (!shex_graph_read_file(graph, path, "turtle", base, &error))
    g_error("%s", error->message);
  const Term *type = terms_iri(graph_terms(graph),
                               "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#Manifest");
  Arcs arcs = {0};
  graph_arcs_now(graph, (Request){type->id, ARCS_IN, RDF_TYPE}, &arcs, NULL);
  if (arcs.count != 1)
    g_error("%s is not one manifest", path);
  return terms_get(graph_terms(graph), arcs.items[0].value);
}

Manifest *manifest_read(const char *folder, size_t expected_count) {
  g_autofree char *relative = g_build_filename("suites", folder, NULL);
  g_autofree char *directory = shared_path(relative);
  g_autofree char *path = g_build_filename(directory, "manifest.ttl", NULL);
  Manifest *manifest = g_new0(Manifest, 1);
  manifest->graph = shex_graph_new();
  const Term *root = read_root(manifest->graph, path, NULL);
  const Term *base = manifest_get(manifest, root, "assumedTestBase");
  g_autofree char *published = NULL;
  if (base) {
    published = g_strconcat(base->text, "manifest.ttl", NULL);
    shex_graph_unref(manifest->graph);
    manifest->graph = shex_graph_new();
    root = read_root(manifest->graph, path, published);
  }
  g_autofree char *folder_iri = g_path_get_dirname(published ? published : root->text);
  manifest->suite_iri = g_path_get_dirname(folder_iri);
  manifest->suite = g_path_get_dirname(directory);
  manifest->entries = manifest_get_list(manifest, root, "entries");
  if (manifest->entries->len != expected_count)
    g_error("%s lists %u entries, not %zu", path, manifest->entries->len, expected_count);
  return manifest;
}

void manifest_free(Manifest *manifest) {
  if (!manifest)
    return;
  shex_graph_unref(manifest->graph);
  g_ptr_array_unref(manifest->entries);
  g_free(manifest->suite);
  g_free(manifest->suite_iri);
  g_free(manifest);
}

const Term *manifest_entry(const Manifest *manifest, size_t index) {
  return g_ptr_array_index(manifest->entries, index);
}

char *manifest_path(const Manifest *manifest, const Term *iri) {
  if (!iri)
    return NULL;
  ck_assert(g_str_has_prefix(iri->text, manifest->suite_iri));
  g_autofree char *relative = g_uri_unescape_string(iri->text + strlen(manifest->suite_iri), NULL);
  return g_build_filename(manifest->suite, relative, NULL);
}

ValidationCase validation_case(const Manifest *manifest, size_t index) {
  const Term *entry = manifest_entry(manifest, index);
  const Term *action = manifest_get(manifest, entry, "action");
  return (ValidationCase){
      .name = manifest_get(manifest, entry, "name")->text,
      .conforms = g_str_has_suffix(manifest_get(manifest, entry, "type")->text, "#ValidationTest"),
      .entry = entry,
      .schema = manifest_get(manifest, action, "schema"),
      .data = manifest_get(manifest, action, "data"),
      .externs = manifest_get(manifest, action, "shapeExterns"),
      .sem_acts = manifest_get(manifest, action, "semActs"),
      .focus = manifest_get(manifest, action, "focus"),
      .shape = manifest_get(manifest, action, "shape"),
      .map = manifest_get(manifest, action, "map"),
      .result = manifest_get(manifest, entry, "result")};
}

shex_graph *validation_case_data(const Manifest *manifest, const ValidationCase *test) {
  g_autofree char *path = manifest_path(manifest, test->data);
  g_autoptr(GError) error = NULL;
  shex_graph *graph = shex_graph_new();
  shex_graph_read_file(graph, path, NULL, test->data->text, &error);
  assert_no_error(error);
  return graph;
}

shex_schema *validation_case_schema(const Manifest *manifest, const ValidationCase *test) {
  g_autofree char *path = manifest_path(manifest, test->schema);
  g_autofree char *externs = manifest_path(manifest, test->externs);
  g_autofree char *sem_acts = manifest_path(manifest, test->sem_acts);
  g_autoptr(shex_schema_options) options = shex_schema_options_new();
  shex_schema_options_set_base(options, test->schema->text);
  shex_schema_options_set_externs(options, externs);
  shex_schema_options_set_sem_acts(options, sem_acts);
  g_autoptr(GError) error = NULL;
  shex_schema *schema = shex_schema_new_from_file(path, options, &error);
  assert_no_error(error);
  return schema;
}

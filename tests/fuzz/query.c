/* SPARQL text, rewritten for its ShEx calls, prepared and connected. It is never executed, since a
 * query can name files and hosts. */
#include "base/redland.h"
#include "fuzz.h"
#include "sparql/functions.h"
#include "sparql/guard.h"
#include "syntax/text.h"

/* rasqal's parser leaks the labels of blank nodes, and much else after a syntax error. */
__attribute__((visibility("default"))) const char *__lsan_default_suppressions(void);
const char *__lsan_default_suppressions(void) {
  return "leak:librasqal.so\nleak:libraptor2.so\n";
}

static size_t count_lines(const char *text) {
  size_t lines = 0;
  for (; *text; text++)
    lines += ends_line(text);
  return lines;
}

static void ignore(void *user_data G_GNUC_UNUSED, raptor_log_message *message G_GNUC_UNUSED) {
}

static void connect_calls(rasqal_query *query) {
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(
      "PREFIX : <http://example.org/> start = @:S :A { } :S EXTENDS @:A { }", -1, NULL, NULL);
  g_autoptr(shex_sparql) sparql = shex_sparql_new(schema);
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(Functions) functions =
      functions_connect(query, (Scope){.settings = sparql, .graph = graph}, &error);
  fuzz_outcome(functions, &error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_autofree char *text = g_strndup((const char *)data, size);
  g_autoptr(rasqal_world) world = rasqal_new_world();
  rasqal_world_open(world);
  rasqal_world_set_log_handler(world, NULL, ignore);
  g_autoptr(raptor_uri) base =
      raptor_new_uri(rasqal_world_get_raptor(world), (const unsigned char *)FUZZ_BASE);
  g_auto(Guarded) guarded = guard_calls(text, base);
  fuzz_require(count_lines(guarded.text) == count_lines(text), "the same lines", guarded.text);
  if (!shex_sparql_is_needed(text, base))
    return 0;
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  g_autoptr(GError) error = NULL;
  if (fuzz_outcome(shex_sparql_prepare(query, text, base, &error), &error))
    connect_calls(query);
  return 0;
}

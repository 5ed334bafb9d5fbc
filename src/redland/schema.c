/* Schemas from ShExR in a librdf model. */
#include "core/schema/formats.h"
#include "read/schema/load.h"

shex_document *shex_document_new_from_model(librdf_model *model, librdf_node *context,
                                            GError **error) {
  g_return_val_if_fail(model, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new_for_model(model, context, SHEX_ACCESS_AUTO);
  g_autoptr(shex_document) document = document_new(NULL, NULL);
  return shexr_read(document, graph, error) ? g_steal_pointer(&document) : NULL;
}

shex_schema *shex_schema_new_from_model(librdf_model *model, librdf_node *context,
                                        const shex_schema_options *options, GError **error) {
  g_return_val_if_fail(model, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new_for_model(model, context, SHEX_ACCESS_AUTO);
  return schema_new_from_graph(graph, options, error);
}

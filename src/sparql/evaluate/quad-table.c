#include "sparql/evaluate/quad-table.h"

#include "core/graph/named-graphs.h"
#include "core/graph/source.h"

typedef struct {
  GraphAttachment attachment;
  Table *table;
} KeptQuads;

void quad_table_release(Table *table) {
  if (table)
    g_rc_box_release_full(table, (GDestroyNotify)table_clear);
}

static void free_kept(GraphAttachment *attachment) {
  quad_table_release(((KeptQuads *)attachment)->table);
  g_free(attachment);
}

static Table *read_table(Graph *graph, GError **error) {
  DataQuads quads = {0};
  Table *table = graph_quads(graph, &quads, error) ? g_rc_box_new0(Table) : NULL;
  if (table)
    table->width = QUAD_WIDTH;
  for (size_t i = 0; table && i < quads.count; i++) {
    const DataQuad quad = quads.items[i];
    const TermId row[QUAD_WIDTH] = {quad.graph, quad.subject, quad.predicate, quad.object};
    if (quad.graph)
      memcpy(table_add_row(table), row, sizeof row);
  }
  vector_clear(&quads);
  return table;
}

Table *quad_table_of(Graph *graph, GError **error) {
  if (graph_source(graph))
    return read_table(graph, error);
  if (!graph_list_graphs(graph, error))
    return NULL;
  GraphAttachment **kept = graph_quad_table(graph);
  if (!*kept) {
    Table *table = read_table(graph, error);
    if (!table)
      return NULL;
    *kept = g_memdup2(&(KeptQuads){{free_kept}, table}, sizeof(KeptQuads));
  }
  return g_rc_box_acquire(((KeptQuads *)*kept)->table);
}

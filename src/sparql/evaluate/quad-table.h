/* The quads of a dataset's named graphs, as a table. */
#ifndef SHEX_SPARQL_EVALUATE_QUAD_TABLE_H
#define SHEX_SPARQL_EVALUATE_QUAD_TABLE_H

#include "sparql/evaluate/table.h"

enum { QUAD_GRAPH, QUAD_SUBJECT, QUAD_PREDICATE, QUAD_OBJECT, QUAD_WIDTH };

/* A new reference, or NULL after an error. A graph of files keeps the table, with the indexes that
 * searches give it, until it changes. */
Table *quad_table_of(Graph *graph, GError **error);

/* `table` may be NULL. */
void quad_table_release(Table *table);

#endif

/* From the cells of a reply to terms. */
#ifndef SHEX_SPARQL_ENDPOINT_SPARQL_TERMS_H
#define SHEX_SPARQL_ENDPOINT_SPARQL_TERMS_H

#include "core/graph/source.h"
#include "sparql/results/results.h"

/* Virtuoso's results round floats to six digits and write booleans as digits, while STR does
 * neither. To other servers this column changes nothing. */
#define EXACT_TEXT_COLUMN                                                                          \
  "(IF(DATATYPE(?o) IN (<" XSD_NAMESPACE "double>, <" XSD_NAMESPACE "float>, <" XSD_NAMESPACE      \
  "boolean>), STR(?o), \"\") AS ?text)"

/* Whether the results have a literal that needs that column. */
bool needs_exact_text(const Results *results);

/* Whether the cell is a blank node with a label like Virtuoso's. */
bool has_node_id(const Cell *cell);

/* Appends a triple for each row that has ?s, ?p or ?o. Its line tells apart the spellings
 * of the object, such as "x" and "x"^^xsd:string, which a server may count as two rows. Unless
 * `node_ids` is NULL, blank nodes with Virtuoso's labels keep them and are added to it; the others
 * are anonymous. */
void read_triples(const Results *results, Terms *terms, GHashTable *node_ids, Triples *triples);

#endif

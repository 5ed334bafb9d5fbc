/* Hands an answer to rasqal, so that programs get their usual results objects and formats.
 *
 * Only a query that rasqal runs can make such an object. So rasqal runs a carrier: a query of the
 * same form, with the same columns, prefixes and dataset clauses, whose pattern is
 *
 *     ?row <text> "the real query, in Base64" ; <column:0> ?a ; <column:1> ?b
 *
 * A triples source of ours matches the first triple once for each row of the answer, and each other
 * triple with that row's cell. rasqal evaluates nothing, and respells no term. The carrier
 * has DISTINCT only for the format that reports it: it is off while it runs. */
#ifndef SHEX_REDLAND_QUERY_CARRIER_H
#define SHEX_REDLAND_QUERY_CARRIER_H

#include "sparql/evaluate/table.h"
#include "sparql/parse/tree.h"

/* The carrier of `query`, which was parsed from `text` with `base`. */
char *carrier_text(const Query *query, const char *text, const char *base);

/* The text of the real query, with its base, and the carrier's world. NULL for any other query. */
char *carrier_get_query(rasqal_query *carrier, rasqal_world **world);

/* The rows that a carrier must be given. That of SELECT applies OFFSET and LIMIT itself, as
 * `carrier` has them now; with NULL, as the query has them. */
RowRange carrier_range(const Query *query, rasqal_query *carrier);

/* The column of the answer that a triple of the carrier, with a variable as its object, reads. */
size_t carrier_column(const rasqal_triple *triple);

/* While it lasts, the next query to run in the world reads the answer in place of its data. */
typedef struct Delivery Delivery;

/* Copies the answer. `factory_data` is the user data of the world's factory of triples sources.
 * Fails for a term that rasqal cannot hold. */
Delivery *delivery_begin(rasqal_world *world, void *factory_data, const Table *answer,
                         const Terms *terms, GError **error);

/* Call it before the carrier is freed. Results that were made meanwhile stay whole. */
void delivery_end(Delivery *delivery);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Delivery, delivery_end)

#endif

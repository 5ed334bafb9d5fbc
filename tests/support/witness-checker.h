/* Checks witnesses and extracts. The checker reads the schema's syntax tree and the witness's
 * public parts, and shares no code with src/compile or src/validate. It takes on trust only the
 * tests of node constraints, and the verdicts on the labels that values are asked for: those have
 * witnesses of their own. Semantic actions are taken to succeed. */
#ifndef TESTS_WITNESS_CHECKER_H
#define TESTS_WITNESS_CHECKER_H

#include <redland-shex/shex.h>
#include <redland-shex/witness.h>

/* Whether the witness proves that `node` conforms to `label`, which is NULL for START. */
bool witness_is_valid(shex_validator *validator, const shex_term *node, const shex_term *label,
                      const shex_witness *witness);

/* Whether a pair of the report conforms, with a valid witness, or else has no witness. */
bool witness_fits_pair(shex_validator *validator, const shex_report *report, size_t index);

/* Whether a pair that conforms does so again on its extract. With `more`, which may be NULL, the
 * extract gets some other triples of the graph too. */
bool pair_conforms_on_extract(shex_validator *validator, const shex_report *report, size_t index,
                              GRand *more);

#endif

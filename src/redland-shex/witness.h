/* Why a node conforms: how its triples are divided among a shape and its ancestors, and which
 * triples of the graph the verdict rests on. */
#ifndef REDLAND_SHEX_WITNESS_H
#define REDLAND_SHEX_WITNESS_H

#include <redland-shex/validator.h>
#include <stdio.h>

G_BEGIN_DECLS

/* One way in which a node conforms to a label; there may be others. It speaks of the node's own
 * triples: the values that these lead to have witnesses of their own. It must not outlive its
 * validator, and all that its functions return lives as long as it does unless they say so. */
typedef struct shex_witness shex_witness;

/* One shape's division of triples. A witness has one for each shape that had to hold: several for
 * an AND or for ancestors with restrictions, and none for a node constraint or a NOT. */
typedef struct shex_division shex_division;

/* What became of one triple in a division. */
typedef struct shex_triple_match shex_triple_match;

#ifndef SHEX_WITHOUT_REDLAND
/* The witness of a pair that conforms. For any other pair it is NULL, with `error` unset. `label`
 * is as for shex_validator_check, and may be NULL. Free it with shex_witness_free. */
SHEX_API SHEX_NULLABLE shex_witness *shex_validator_get_witness(shex_validator *validator,
                                                                librdf_node *node,
                                                                SHEX_NULLABLE const char *label,
                                                                shex_match match, GError **error);
#endif

/* Frees a witness, which may be NULL, with its divisions and matches. */
SHEX_API void shex_witness_free(SHEX_NULLABLE shex_witness *witness);

/* The descendant whose definition holds; NULL if the label's own does. */
SHEX_API SHEX_NULLABLE const shex_term *shex_witness_get_descendant(const shex_witness *witness);

/* How many divisions the witness has. */
SHEX_API size_t shex_witness_get_division_count(const shex_witness *witness);

/* The division at `index`, which is below the count. A restriction's follows that of its shape. */
SHEX_API const shex_division *shex_witness_get_division(const shex_witness *witness, size_t index);

/* The witness as indented lines, without a final newline. Free it with g_free. */
SHEX_API char *shex_witness_to_string(const shex_witness *witness);

/* The label in whose definition the shape stands; NULL in the start expression. */
SHEX_API SHEX_NULLABLE const shex_term *shex_division_get_shape(const shex_division *division);

/* The file of the shape, or NULL if that is unknown. `line` and `column` may be NULL, and get 0
 * where they are unknown. */
SHEX_API SHEX_NULLABLE const char *shex_division_get_location(const shex_division *division,
                                                              SHEX_NULLABLE unsigned *line,
                                                              SHEX_NULLABLE unsigned *column);

/* The ancestor whose restriction asks for the shape, which then has only the triples that were
 * given to that ancestor and to its own ancestors. NULL if the shape has all the node's triples. */
SHEX_API SHEX_NULLABLE const shex_term *shex_division_get_restricted(const shex_division *division);

/* The division that gave that ancestor its triples; NULL just where the ancestor is. */
SHEX_API SHEX_NULLABLE const shex_division *shex_division_get_parent(const shex_division *division);

/* How many triples the division has. Outside a restriction, these are all the outgoing triples, and
 * the incoming ones with the predicate of an inverse constraint. */
SHEX_API size_t shex_division_get_match_count(const shex_division *division);

/* The match at `index`, which is below the count. */
SHEX_API const shex_triple_match *shex_division_get_match(const shex_division *division,
                                                          size_t index);

typedef enum {
  SHEX_TRIPLE_TAKEN,      /* by a constraint */
  SHEX_TRIPLE_EXTRA,      /* left over, as it satisfies no constraint and its predicate is EXTRA */
  SHEX_TRIPLE_UNMENTIONED /* left over, as no constraint has its predicate and direction */
} shex_triple_fate;

/* "taken", "extra" or "unmentioned". The string is static. */
SHEX_API const char *shex_triple_fate_to_string(shex_triple_fate fate);

/* Whether a constraint took the triple, or why it was left over. */
SHEX_API shex_triple_fate shex_triple_match_get_fate(const shex_triple_match *match);

/* The triple's subject. */
SHEX_API const shex_term *shex_triple_match_get_subject(const shex_triple_match *match);

/* The triple's predicate. */
SHEX_API const shex_term *shex_triple_match_get_predicate(const shex_triple_match *match);

/* The triple's object. */
SHEX_API const shex_term *shex_triple_match_get_object(const shex_triple_match *match);

/* Whether the triple counts as an incoming one, of which the node is the object. */
SHEX_API bool shex_triple_match_is_inverse(const shex_triple_match *match);

/* The ancestor that took the triple; NULL if the shape itself did, or if it was left over. */
SHEX_API SHEX_NULLABLE const shex_term *
shex_triple_match_get_ancestor(const shex_triple_match *match);

/* The constraint that took the triple, as one line of ShExC; NULL if it was left over. Free it with
 * g_free. */
SHEX_API SHEX_NULLABLE char *shex_triple_match_get_constraint(const shex_triple_match *match);

/* The file of that constraint; NULL if there is none, or it is unknown. `line` and `column` may be
 * NULL, and get 0 where they are unknown. */
SHEX_API SHEX_NULLABLE const char *shex_triple_match_get_location(const shex_triple_match *match,
                                                                  SHEX_NULLABLE unsigned *line,
                                                                  SHEX_NULLABLE unsigned *column);

/* The data file of the triple, or NULL if that is unknown. `line` may be NULL. */
SHEX_API SHEX_NULLABLE const char *
shex_triple_match_get_data_location(const shex_triple_match *match, SHEX_NULLABLE unsigned *line);

/* The triples by which some pairs conform, through all references, and with those that a NOT or an
 * EXTRA rests on. The pairs conform again on these triples alone, and on any graph between them and
 * the whole. Each triple is there once, and the order is repeatable. An extract must not outlive
 * its validator. */
typedef struct shex_extract shex_extract;

/* An extract of no pairs. Free it with shex_extract_free. */
SHEX_API shex_extract *shex_extract_new(shex_validator *validator);

/* Frees an extract, which may be NULL. */
SHEX_API void shex_extract_free(SHEX_NULLABLE shex_extract *extract);

#ifndef SHEX_WITHOUT_REDLAND
/* Validates a pair as shex_validator_check does, and adds its triples if it conforms. What pairs
 * have in common is walked once. The data must not change between calls, and after
 * SHEX_STATUS_ERROR the extract may lack triples. */
SHEX_API shex_status shex_extract_add(shex_extract *extract, librdf_node *node,
                                      SHEX_NULLABLE const char *label, shex_match match,
                                      GError **error);
#endif

/* How many triples the extract has. */
SHEX_API size_t shex_extract_get_count(shex_extract *extract);

/* The terms of the triple at `index`, which is below the count. They belong to the graph. Adding a
 * pair changes the indices. */
SHEX_API void shex_extract_get_triple(shex_extract *extract, size_t index,
                                      const shex_term **subject, const shex_term **predicate,
                                      const shex_term **object);

/* Writes the triples as N-Triples, and flushes the stream. */
SHEX_API bool shex_extract_write(shex_extract *extract, FILE *stream, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_witness, shex_witness_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_extract, shex_extract_free)

G_END_DECLS

#endif

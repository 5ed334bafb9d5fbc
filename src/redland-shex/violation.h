/* Why a node does not conform, as text and as data. */
#ifndef REDLAND_SHEX_VIOLATION_H
#define REDLAND_SHEX_VIOLATION_H

#include <redland-shex/validator.h>

G_BEGIN_DECLS

/* A fault, with the faults that caused it. It must not outlive its validator. */
typedef struct shex_violation shex_violation;

/* Later releases may add kinds at the end. */
typedef enum {
  SHEX_VIOLATION_SHAPE,       /* the node fails a shape; see the causes */
  SHEX_VIOLATION_VALUE,       /* a triple's value fails a shape; see the causes */
  SHEX_VIOLATION_NODE_KIND,   /* not an IRI, a literal, ... */
  SHEX_VIOLATION_DATATYPE,    /* another datatype, or an invalid lexical form */
  SHEX_VIOLATION_FACET,       /* a length, range, digit count or pattern */
  SHEX_VIOLATION_VALUE_SET,   /* not among the listed values */
  SHEX_VIOLATION_MISSING,     /* too few triples */
  SHEX_VIOLATION_EXCESS,      /* too many triples */
  SHEX_VIOLATION_CLOSED,      /* a predicate that a CLOSED shape does not mention */
  SHEX_VIOLATION_GROUP,       /* the triples do not fit a choice or a repeated group */
  SHEX_VIOLATION_PARTITION,   /* no division of the triples satisfies all constraints */
  SHEX_VIOLATION_RESTRICTION, /* an ancestor's restriction fails */
  SHEX_VIOLATION_ALTERNATIVE, /* no operand of an OR, or no descendant, holds */
  SHEX_VIOLATION_NEGATION,    /* what is under a NOT holds */
  SHEX_VIOLATION_ACTION,      /* a semantic action failed */
  SHEX_VIOLATION_EXTERNAL,    /* the handler of an EXTERNAL shape said no */
  SHEX_VIOLATION_UNDECIDED,   /* the limit that prevented a verdict */
  SHEX_VIOLATION_OMITTED,     /* stands for faults or steps left out to keep the reason short */
  SHEX_VIOLATION_LINK         /* a triple leads to another kind of node altogether */
} shex_violation_kind;

#ifndef SHEX_WITHOUT_REDLAND
/* Why `node` does not conform to `label`, or is undecided. Returns NULL without an error if it
 * conforms. */
SHEX_API SHEX_NULLABLE shex_violation *shex_validator_explain(shex_validator *validator,
                                                              librdf_node *node,
                                                              SHEX_NULLABLE const char *label,
                                                              shex_match match, GError **error);

/* As shex_validator_check, with the reason in the same call. `*reason` becomes the caller's, and is
 * NULL if the pair conforms or there is an error. `label` may be NULL. */
SHEX_API shex_status shex_validator_check_with_reason(shex_validator *validator, librdf_node *node,
                                                      SHEX_NULLABLE const char *label,
                                                      shex_match match, shex_violation **reason,
                                                      GError **error);
#endif

/* Frees a violation that was returned as the caller's own, with its causes. */
SHEX_API void shex_violation_free(SHEX_NULLABLE shex_violation *violation);

/* What sort of fault it is. */
SHEX_API shex_violation_kind shex_violation_get_kind(const shex_violation *violation);

/* The kind's name in JSON output, such as "value-set". */
SHEX_API const char *shex_violation_kind_to_string(shex_violation_kind kind);

/* One line, in the schema's prefixes, without locations. */
SHEX_API const char *shex_violation_get_message(const shex_violation *violation);

/* What the schema's author says of the constraint or shape, in sh:message, rdfs:label and
 * rdfs:comment annotations, as one line. NULL if there are none. */
SHEX_API SHEX_NULLABLE const char *shex_violation_get_note(const shex_violation *violation);

/* For too few or too many triples: how many were found, and the cardinality, whose `max` is -1 if
 * it has no bound. Returns false, and sets nothing, for any other kind. */
SHEX_API bool shex_violation_get_counts(const shex_violation *violation, uint64_t *found,
                                        int64_t *min, int64_t *max);

/* How many more triples of the node fail the same constraint in the same way. The first few of
 * them follow this violation, and are folded. */
SHEX_API size_t shex_violation_get_alike_count(const shex_violation *violation);

/* Whether an earlier violation counts this one as alike, so that the text leaves it out. */
SHEX_API bool shex_violation_is_folded(const shex_violation *violation);

/* The node whose triples are at fault. */
SHEX_API const shex_term *shex_violation_get_node(const shex_violation *violation);

/* The predicate of the offending triple or constraint; NULL if there is none. */
SHEX_API SHEX_NULLABLE const shex_term *
shex_violation_get_predicate(const shex_violation *violation);

/* The other end of the offending triple; NULL if there is none. */
SHEX_API SHEX_NULLABLE const shex_term *shex_violation_get_value(const shex_violation *violation);

/* Whether the constraint is an inverse one, so that the value is the triple's subject. */
SHEX_API bool shex_violation_is_inverse(const shex_violation *violation);

/* The label whose definition holds the constraint, which may be an ancestor; NULL for START. */
SHEX_API SHEX_NULLABLE const shex_term *shex_violation_get_shape(const shex_violation *violation);

/* The constraint's file, or NULL. `line` and `column` may be NULL, and are 0 where unknown. */
SHEX_API SHEX_NULLABLE const char *shex_violation_get_location(const shex_violation *violation,
                                                               SHEX_NULLABLE unsigned *line,
                                                               SHEX_NULLABLE unsigned *column);

/* The offending triple's file, or NULL where the reader does not know. `line` may be NULL. */
SHEX_API SHEX_NULLABLE const char *shex_violation_get_data_location(const shex_violation *violation,
                                                                    SHEX_NULLABLE unsigned *line);

/* How many faults caused this one. */
SHEX_API size_t shex_violation_get_cause_count(const shex_violation *violation);

/* One of those, which lives as long as `violation`. */
SHEX_API const shex_violation *shex_violation_get_cause(const shex_violation *violation,
                                                        size_t index);

/* The violation and its causes as indented lines, without a final newline. */
SHEX_API char *shex_violation_to_string(const shex_violation *violation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_violation, shex_violation_free)

G_END_DECLS

#endif

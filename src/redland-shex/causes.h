/* Failures grouped by root cause: what to fix first. */
#ifndef REDLAND_SHEX_CAUSES_H
#define REDLAND_SHEX_CAUSES_H

#include <redland-shex/report.h>

G_BEGIN_DECLS

/* The root causes of the failures in any number of reports. A target is a pair that is not as its
 * map expects. This holds copies of all that it needs, so it may outlive the reports. */
typedef struct shex_causes shex_causes;

/* One kind of fault on one constraint. It lives as long as its shex_causes. */
typedef struct shex_cause shex_cause;

/* A table without causes. */
SHEX_API shex_causes *shex_causes_new(void);

/* Frees the table and its causes. */
SHEX_API void shex_causes_free(SHEX_NULLABLE shex_causes *causes);

/* Adds the targets of a report, in time proportional to the failed pairs that they lead to. `file`
 * names the report's data in examples, and may be NULL. A failure adds nothing. */
SHEX_API bool shex_causes_add(shex_causes *causes, const shex_report *report,
                              SHEX_NULLABLE const char *file, GError **error);

/* How many targets were added. */
SHEX_API size_t shex_causes_get_target_count(const shex_causes *causes);

/* How many of them may have further causes. A store or endpoint is searched only so far. */
SHEX_API size_t shex_causes_get_unfinished_count(const shex_causes *causes);

/* How many causes there are. */
SHEX_API size_t shex_causes_get_count(const shex_causes *causes);

/* A cause. The one that affects the most targets is at 0; adding a report may change the order. */
SHEX_API const shex_cause *shex_causes_get(const shex_causes *causes, size_t index);

/* The kind of fault. A pair that conforms against the map's expectation is a negation. */
SHEX_API shex_violation_kind shex_cause_get_kind(const shex_cause *cause);

/* The fault, the constraint and its shape, as one line without locations. */
SHEX_API const char *shex_cause_get_title(const shex_cause *cause);

/* The label whose definition holds the constraint, in N-Triples syntax, or "START". */
SHEX_API const char *shex_cause_get_shape(const shex_cause *cause);

/* As shex_violation_get_note, for the constraint or else its shape. NULL if there is none. */
SHEX_API SHEX_NULLABLE const char *shex_cause_get_note(const shex_cause *cause);

/* The constraint's file, or NULL. `line` and `column` may be NULL, and are 0 where unknown. */
SHEX_API SHEX_NULLABLE const char *shex_cause_get_location(const shex_cause *cause,
                                                           SHEX_NULLABLE unsigned *line,
                                                           SHEX_NULLABLE unsigned *column);

/* How many targets the cause affects. */
SHEX_API size_t shex_cause_get_target_count(const shex_cause *cause);

/* How many of those have no other cause. */
SHEX_API size_t shex_cause_get_sole_count(const shex_cause *cause);

/* How many triples are at fault, or else how many nodes. */
SHEX_API size_t shex_cause_get_fault_count(const shex_cause *cause);

/* Whether shex_cause_get_fault_count counts triples. */
SHEX_API bool shex_cause_counts_triples(const shex_cause *cause);

/* How many examples the cause has: from one to three, as unlike each other as could be found. */
SHEX_API size_t shex_cause_get_example_count(const shex_cause *cause);

/* The node whose triples are at fault in an example, in N-Triples syntax. */
SHEX_API const char *shex_cause_get_example_node(const shex_cause *cause, size_t index);

/* An example's fault, as shex_violation_get_message gives it. */
SHEX_API const char *shex_cause_get_example_message(const shex_cause *cause, size_t index);

/* An example's data file, or NULL. `line` may be NULL, and is 0 where unknown. */
SHEX_API SHEX_NULLABLE const char *shex_cause_get_example_location(const shex_cause *cause,
                                                                   size_t index,
                                                                   SHEX_NULLABLE unsigned *line);

/* The graph of an example, in N-Triples syntax or as "default". NULL if its report had no graphs.
 */
SHEX_API SHEX_NULLABLE const char *shex_cause_get_example_graph(const shex_cause *cause,
                                                                size_t index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_causes, shex_causes_free)

G_END_DECLS

#endif

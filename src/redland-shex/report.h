/* The verdicts on many pairs, and their output formats. */
#ifndef REDLAND_SHEX_REPORT_H
#define REDLAND_SHEX_REPORT_H

#include <redland-shex/map.h>
#include <redland-shex/violation.h>
#include <redland-shex/witness.h>
#include <stdio.h>

G_BEGIN_DECLS

/* Pairs with their verdicts, in a repeatable order. It must not outlive its validator. */
typedef struct shex_report shex_report;

/* The verdicts on every pair that `map` selects. */
SHEX_API shex_report *shex_validator_validate(shex_validator *validator, const shex_map *map,
                                              GError **error);

/* Receives a report, which lasts for the call. To stop, it sets `error` and returns false. */
typedef bool (*shex_report_func)(shex_report *report, void *user_data, GError **error);

/* The same pairs in the same order, in reports of at most `most` pairs. `func` gets each as soon as
 * it is decided, so a long run shows its results as they come. If nothing is selected, it gets one
 * empty report. */
SHEX_API bool shex_validator_validate_in_parts(shex_validator *validator, const shex_map *map,
                                               size_t most, shex_report_func func,
                                               SHEX_NULLABLE void *user_data, GError **error);

/* The maximal typing: every node of the graph with every label that it satisfies, and any pairs
 * left undecided. */
SHEX_API shex_report *shex_validator_get_typing(shex_validator *validator, GError **error);

/* The same, with each label's own definition alone. */
SHEX_API shex_report *shex_validator_get_exact_typing(shex_validator *validator, GError **error);

/* Frees the report. */
SHEX_API void shex_report_free(SHEX_NULLABLE shex_report *report);

/* How many pairs the report has. */
SHEX_API size_t shex_report_get_count(const shex_report *report);

/* The same, with the pairs that the map selected for other shards. */
SHEX_API size_t shex_report_get_selected_count(const shex_report *report);

/* A pair's node. */
SHEX_API const shex_term *shex_report_get_node(const shex_report *report, size_t index);

/* A pair's label; NULL for START. */
SHEX_API SHEX_NULLABLE const shex_term *shex_report_get_label(const shex_report *report,
                                                              size_t index);

/* A pair's verdict. */
SHEX_API shex_status shex_report_get_status(const shex_report *report, size_t index);

/* Says that all the pairs are of the graph `name` of a dataset, or with NULL of its default graph,
 * so that the output formats name it. The term must outlive the report. */
SHEX_API void shex_report_set_graph(shex_report *report, SHEX_NULLABLE const shex_term *name);

/* Whether the pairs come from graphs of a dataset that were each validated alone. */
SHEX_API bool shex_report_has_graphs(const shex_report *report);

/* The name of the graph that a pair was validated in. NULL for the default graph, and where the
 * report has no graphs. */
SHEX_API SHEX_NULLABLE const shex_term *shex_report_get_graph(const shex_report *report,
                                                              size_t index);

/* Whether the pair has a verdict, and it is the one that the map expects. */
SHEX_API bool shex_report_is_expected(const shex_report *report, size_t index);

/* The descendant through which a pair conforms; NULL if the label's own definition holds or the
 * pair does not conform. */
SHEX_API SHEX_NULLABLE const shex_term *shex_report_get_descendant(const shex_report *report,
                                                                   size_t index);

/* As shex_validator_explain, for one pair of the report. */
SHEX_API SHEX_NULLABLE shex_violation *shex_report_explain(const shex_report *report, size_t index,
                                                           GError **error);

/* As shex_validator_get_witness, for one pair of the report. Fails for a store's last report, whose
 * data may be gone. */
SHEX_API SHEX_NULLABLE shex_witness *shex_report_get_witness(const shex_report *report,
                                                             size_t index, GError **error);

/* The triples by which the report's conformant pairs conform. It fails where a witness would. */
SHEX_API shex_extract *shex_report_extract(const shex_report *report, GError **error);

typedef enum {
  SHEX_FORMAT_TEXT,
  SHEX_FORMAT_TSV,
  SHEX_FORMAT_JSON,
  SHEX_FORMAT_SHAPEMAP,
  SHEX_FORMAT_JUNIT,
  SHEX_FORMAT_CAUSES, /* the failures by root cause, as text */
  SHEX_FORMAT_HTML    /* one page. It quotes the schema and data files, if they can be read again */
} shex_format;

typedef enum {
  SHEX_WRITE_DEFAULT = 0,
  SHEX_WRITE_FAILURES_ONLY = 1, /* leaves out the pairs that are as expected */
  SHEX_WRITE_COLOUR = 2,        /* colours the text format for a terminal */
  SHEX_WRITE_WITNESSES = 4 /* adds those of conformant pairs to the text, JSON and JUnit formats */
} shex_write_flags;

/* Writes any number of reports to a stream as one document. */
typedef struct shex_writer shex_writer;

/* A writer, which the stream must outlive. */
SHEX_API shex_writer *shex_writer_new(FILE *stream, shex_format format, shex_write_flags flags);

/* Frees the writer, and leaves its stream open. */
SHEX_API void shex_writer_free(SHEX_NULLABLE shex_writer *writer);

/* Writes a report. `file` names its data, or is NULL. Reports come out in the order of
 * `position`, which counts from 0 without gaps; threads may call this in any order. */
SHEX_API bool shex_writer_add(shex_writer *writer, size_t position, const shex_report *report,
                              SHEX_NULLABLE const char *file, GError **error);

/* The same for one of several reports at a position, such as the graphs of one file. One thread
 * adds them in order, and then ends the position with shex_writer_add, shex_writer_add_error or
 * shex_writer_end. */
SHEX_API bool shex_writer_add_part(shex_writer *writer, size_t position, const shex_report *report,
                                   SHEX_NULLABLE const char *file, GError **error);

/* Ends a position, which may have had no report at all. */
SHEX_API void shex_writer_end(shex_writer *writer, size_t position);

/* Takes the place of the report on a file that could not be validated. */
SHEX_API void shex_writer_add_error(shex_writer *writer, size_t position, const char *file,
                                    const char *message);

/* Ends the document and flushes the stream. Fails if any write did. */
SHEX_API bool shex_writer_finish(shex_writer *writer, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_report, shex_report_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_writer, shex_writer_free)

G_END_DECLS

#endif
